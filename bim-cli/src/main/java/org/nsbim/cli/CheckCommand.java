package org.nsbim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.mesh.MeshCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code bim check}. */
@Command(name = "check", description = "Say what is in a mesh, what a solve would repair, and what stops a solve.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 40;

    @Parameters(paramLabel = "MESH", description = "The mesh file.")
    private Path file;

    @Option(names = "--json", description = "Print JSON, with every surface and patch.")
    private boolean json;

    @Mixin
    private Plugins plugins;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        int order;
        MeshCheck check;
        try {
            Mesh mesh = MeshFiles.load(plugins.loader()).read(file);
            order = mesh.order();
            check = MeshCheck.of(mesh);
        } catch (InputException refusal) {
            if (json) {
                printRefusal(out, String.valueOf(refusal.getMessage()));
            }
            throw refusal;
        }
        if (json) {
            printJson(out, check, order);
        } else {
            printText(out, check, order);
        }
        out.flush();
        return check.problems().isEmpty() ? Status.DONE : Status.BAD_INPUT;
    }

    private void printText(PrintWriter out, MeshCheck check, int order) {
        Vector3 size = check.max().minus(check.min());
        out.println(file);
        fact(out, "nodes", check.nodes());
        fact(out, "elements", check.elements() + (order == 1 ? " flat triangles" : " six-node triangles"));
        fact(out, "closed", check.closed() ? "yes" : "no");
        fact(out, "components", check.components());
        fact(
                out,
                "size",
                Value.of(size.x()) + " x " + Value.of(size.y()) + " x " + Value.of(size.z()) + ", in the file's units");
        fact(out, "bounding box", check.min() + " to " + check.max());
        fact(out, "area", Value.of(check.area()));
        fact(out, "volume", volume(check.volume()));

        int width = check.surfaces().stream()
                .mapToInt(surface -> surface.name().length())
                .reduce(12, Math::max);
        String surfaceRow = "  %-" + width + "s %9s %12s%n";
        out.printf("%nSurfaces%n" + surfaceRow, "name", "elements", "area");
        for (MeshCheck.SurfaceSize surface : largest(check.surfaces(), MeshCheck.SurfaceSize::area)) {
            out.printf(surfaceRow, surface.name(), surface.elements(), Value.of(surface.area()));
        }
        printRest(out, check.surfaces().size());

        if (check.components() > 1) {
            printParts(out, check.parts());
        }

        List<MeshCheck.Patch> patches = check.patches();
        String patchRow = "  %-12s %9s %12s  %-40s %s%n";
        out.printf("%nSmooth patches, between creases above %s degrees%n", Value.of(Surface.DEFAULT_CREASE_ANGLE));
        out.printf(patchRow, "patch", "elements", "area", "centroid", "mean normal out of the solid");
        for (MeshCheck.Patch patch : largest(patches, MeshCheck.Patch::area)) {
            Vector3 centroid = rounded(patch.centroid(), 1e-6 * size.norm());
            out.printf(
                    patchRow,
                    patch.number(),
                    patch.elements(),
                    Value.of(patch.area()),
                    centroid,
                    rounded(patch.normal(), 1e-3));
        }
        printRest(out, patches.size());

        printList(out, "Repairs", check.repairs());
        printList(out, "Problems", check.problems());
        out.printf(
                "%n%s%n",
                check.problems().isEmpty() ? "This mesh can be solved on." : "Mend the problems before a solve.");
    }

    private static void printParts(PrintWriter out, List<MeshCheck.Part> parts) {
        String row = "  %-12s %9s %12s %12s%n";
        out.printf("%nComponents%n" + row, "inside", "elements", "area", "volume");
        for (MeshCheck.Part part : largest(parts, MeshCheck.Part::area)) {
            String inside = part.depth() == 0 ? "no other" : part.depth() + (part.depth() == 1 ? " other" : " others");
            out.printf(row, inside, part.elements(), Value.of(part.area()), volume(part.volume()));
        }
        printRest(out, parts.size());
    }

    private static String volume(double volume) {
        return Double.isNaN(volume) ? "none" : Value.of(volume).toString();
    }

    private static void fact(PrintWriter out, String name, Object value) {
        out.printf("  %-13s %s%n", name, value);
    }

    /** Returns as many of the largest rows as are shown, in their order. */
    private static <T> List<T> largest(List<T> rows, ToDoubleFunction<T> area) {
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -area.applyAsDouble(rows.get(row))))
                .limit(MOST_ROWS)
                .sorted()
                .map(rows::get)
                .toList();
    }

    private static void printRest(PrintWriter out, int rows) {
        if (rows > MOST_ROWS) {
            out.println("  and " + (rows - MOST_ROWS) + " smaller ones, which --json lists");
        }
    }

    /** Rounds to the power of ten below a resolution, so that noise prints as 0. */
    private static Vector3 rounded(Vector3 vector, double resolution) {
        double unit = Math.pow(10, Math.floor(Math.log10(resolution)));
        return new Vector3(Math.rint(vector.x() / unit), Math.rint(vector.y() / unit), Math.rint(vector.z() / unit))
                .times(unit);
    }

    private static void printList(PrintWriter out, String title, List<String> items) {
        out.printf("%n%s%n", title);
        (items.isEmpty() ? List.of("none") : items).forEach(item -> out.println("  " + item));
    }

    /** Escapes keep names whole, whatever the console's encoding. */
    private static JsonGenerator generator(PrintWriter out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(out)
                .useDefaultPrettyPrinter();
    }

    private static void printJson(PrintWriter out, MeshCheck check, int order) throws IOException {
        try (JsonGenerator to = generator(out)) {
            to.writeStartObject();
            to.writeNumberField("nodes", check.nodes());
            to.writeNumberField("elements", check.elements());
            to.writeNumberField("order", order);
            to.writeBooleanField("closed", check.closed());
            to.writeNumberField("components", check.components());
            writeNumber(to, "area", check.area());
            writeNumber(to, "volume", check.volume());
            to.writeObjectFieldStart("bounding_box");
            writeVector(to, "min", check.min());
            writeVector(to, "max", check.max());
            to.writeEndObject();
            to.writeObjectFieldStart("surfaces");
            for (MeshCheck.SurfaceSize surface : check.surfaces()) {
                to.writeObjectFieldStart(surface.name());
                to.writeNumberField("elements", surface.elements());
                writeNumber(to, "area", surface.area());
                to.writeEndObject();
            }
            to.writeEndObject();
            to.writeArrayFieldStart("parts");
            for (MeshCheck.Part part : check.parts()) {
                to.writeStartObject();
                to.writeNumberField("elements", part.elements());
                writeNumber(to, "area", part.area());
                writeNumber(to, "volume", part.volume());
                to.writeNumberField("depth", part.depth());
                to.writeEndObject();
            }
            to.writeEndArray();
            to.writeArrayFieldStart("patches");
            for (MeshCheck.Patch patch : check.patches()) {
                to.writeStartObject();
                to.writeNumberField("patch", patch.number());
                to.writeNumberField("elements", patch.elements());
                writeNumber(to, "area", patch.area());
                writeVector(to, "centroid", patch.centroid());
                writeVector(to, "normal", patch.normal());
                to.writeEndObject();
            }
            to.writeEndArray();
            writeEnd(to, check.repairs(), check.problems());
        }
    }

    /** A file that cannot be read has the keys that scripts rely on too. */
    private static void printRefusal(PrintWriter out, String problem) throws IOException {
        try (JsonGenerator to = generator(out)) {
            to.writeStartObject();
            for (String key : List.of("nodes", "elements", "closed", "components", "area", "volume")) {
                to.writeNullField(key);
            }
            to.writeObjectFieldStart("surfaces");
            to.writeEndObject();
            writeEnd(to, List.of(), List.of(problem));
        }
    }

    private static void writeEnd(JsonGenerator to, List<String> repairs, List<String> problems) throws IOException {
        to.writeFieldName("repairs");
        to.writeArray(repairs.toArray(String[]::new), 0, repairs.size());
        to.writeFieldName("problems");
        to.writeArray(problems.toArray(String[]::new), 0, problems.size());
        to.writeEndObject();
        to.writeRaw(System.lineSeparator());
    }

    private static void writeNumber(JsonGenerator to, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            to.writeNumberField(name, value);
        } else {
            to.writeNullField(name);
        }
    }

    private static void writeVector(JsonGenerator to, String name, Vector3 vector) throws IOException {
        to.writeFieldName(name);
        if (Double.isFinite(vector.norm())) {
            to.writeArray(new double[] {vector.x(), vector.y(), vector.z()}, 0, 3);
        } else {
            to.writeNull();
        }
    }
}
