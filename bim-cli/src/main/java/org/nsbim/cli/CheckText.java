package org.nsbim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.results.PartCheck;
import org.nsbim.mesh.MeshCheck;

/** What {@code bim check} prints for people. */
final class CheckText {
    private static final int MOST_ROWS = 40;

    /** The small faces of a part, such as its holes, are those that a case selects. */
    private static final int MOST_FACES = 200;

    private CheckText() {}

    static void print(PrintWriter out, Path file, PartCheck part) {
        MeshCheck check = part.check();
        int order = check.mesh().order();
        Vector3 size = check.max().minus(check.min());
        out.println(Printable.of(file));
        fact(out, "nodes", check.nodes());
        fact(
                out,
                "elements",
                check.elements()
                        + (order == 1
                                ? " flat triangles"
                                : order == 2 ? " six-node triangles" : " triangles of order " + order));
        fact(out, "closed", check.closed() ? "yes" : "no");
        fact(out, "components", check.components());
        fact(
                out,
                "size",
                Value.of(size.x()) + " x " + Value.of(size.y()) + " x " + Value.of(size.z()) + ", in the file's units");
        part.unit()
                .ifPresent(unit ->
                        fact(out, "unit", unit + (unit.equals("mm") ? "" : ", so a case must give the key unit")));
        fact(out, "bounding box", part.place(check.min()) + " to " + part.place(check.max()));
        fact(out, "area", Value.of(check.area()));
        fact(out, "volume", volume(check.volume()));

        int width = check.surfaces().stream()
                .mapToInt(surface -> surface.name().length())
                .reduce(12, Math::max);
        String surfaceRow = "  %-" + width + "s %9s %12s%n";
        out.printf("%nSurfaces%n" + surfaceRow, "name", "elements", "area");
        for (MeshCheck.SurfaceSize surface : largest(check.surfaces(), MeshCheck.SurfaceSize::area)) {
            out.printf(surfaceRow, Printable.of(surface.name()), surface.elements(), Value.of(surface.area()));
        }
        printRest(out, check.surfaces().size());

        if (check.components() > 1) {
            printParts(out, check.parts());
        }

        printIfAny(
                out,
                "Regions, with their volumes",
                check.regions().entrySet().stream()
                        .map(region -> region.getKey() + ": " + Value.of(region.getValue()))
                        .toList());
        printIfAny(out, "Sheets, or open surfaces that could be", check.sheets());
        printIfAny(
                out,
                "Junctions, with their lengths",
                check.junctions().entrySet().stream()
                        .map(junction -> String.join(", ", junction.getKey()) + ": " + Value.of(junction.getValue()))
                        .toList());
        if (part.faces().isEmpty()) {
            printPatches(out, part);
        } else {
            printFaces(out, part.pieces());
        }
        printList(out, "Repairs", part.repairs());
        printList(out, "Problems", check.problems());
        out.printf(
                "%n%s%n",
                check.problems().isEmpty() ? "This mesh can be solved on." : "Mend the problems before a solve.");
    }

    private static void printPatches(PrintWriter out, PartCheck part) {
        List<MeshCheck.Patch> patches = part.check().patches();
        List<List<String>> rows = part.pieces();
        String format = "  %-12s %9s %12s  %-40s %s%n";
        out.printf("%nSmooth patches, between creases above %s degrees%n", Value.of(Surface.DEFAULT_CREASE_ANGLE));
        out.printf(format, rows.get(0).toArray());
        largest(patches, MeshCheck.Patch::area)
                .forEach(patch -> out.printf(format, rows.get(patch.number()).toArray()));
        printRest(out, patches.size());
    }

    private static void printFaces(PrintWriter out, List<List<String>> all) {
        List<List<String>> rows = all.stream()
                .limit(MOST_FACES + 1)
                .map(row -> row.stream().map(Printable::of).toList())
                .toList();
        String format = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "  %-" + width + "s")
                .collect(Collectors.joining());
        out.printf("%nFaces%n");
        rows.forEach(row ->
                out.println(String.format(Locale.ROOT, format, row.toArray()).stripTrailing()));
        if (all.size() > rows.size()) {
            out.println("  and " + (all.size() - rows.size()) + " more, which --json and --picture list");
        }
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

    private static void printIfAny(PrintWriter out, String title, List<String> items) {
        if (!items.isEmpty()) {
            printList(out, title, items.stream().limit(MOST_ROWS).toList());
        }
        if (items.size() > MOST_ROWS) {
            out.println("  and " + (items.size() - MOST_ROWS) + " more, which --json lists");
        }
    }

    private static void printList(PrintWriter out, String title, List<String> items) {
        out.printf("%n%s%n", title);
        (items.isEmpty() ? List.of("none") : items).forEach(item -> out.println("  " + Printable.of(item)));
    }
}
