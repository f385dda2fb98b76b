package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.io.cad.labels.CadLabels;
import org.nsbim.io.text.Encoding;
import org.nsbim.io.text.Names;
import org.nsbim.mesh.cad.CadMesh;
import org.nsbim.mesh.cad.CadShapes;
import org.nsbim.mesh.cad.brep.CadModel;

/** A STEP, BREP, IGES or .geo file, which gives a mesh of any order. */
public final class CadFile {
    /** The endings of such files' names, in lower case. */
    public static final Set<String> EXTENSIONS = Set.of("step", "stp", "brep", "iges", "igs", "geo");

    /** The text of a model is held in memory. */
    private static final long MOST_BYTES = 1L << 29;

    private CadFile() {}

    /** Returns the ending of a name, in lower case. */
    public static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /**
     * Meshes a file.
     *
     * @param allowsScripts whether a .geo file may run
     * @param reader reads an MSH file
     * @throws InputException if the file is a script that may not run, or is malformed, or has a face that cannot be
     *     meshed; or if Gmsh is needed and is missing, fails or takes too long
     */
    public static CadPart read(
            Path part, CadRequest request, boolean allowsScripts, Gmsh gmsh, Function<Path, Mesh> reader)
            throws IOException {
        String extension = extension(String.valueOf(part.getFileName()));
        if (extension.equals("geo") && !allowsScripts) {
            throw new InputException(part
                    + ": a .geo file is a program, which can run any command. If you trust it, add --allow-scripts.");
        }
        try (GmshFolder folder = new GmshFolder(part, gmsh, reader)) {
            Optional<NamedFaces> named = faces(folder, extension);
            if (named.isEmpty()) {
                return CadPart.of(GmshMesh.of(folder, part.toAbsolutePath(), request.order(false), request.size()));
            }
            CadLabels labels = labels(part, extension, named.get().model());
            // The part is meshed in millimetres, whatever unit the user reads its other lengths in.
            String unit =
                    labels.unitSymbol().filter(symbol -> !symbol.equals("mm")).isPresent() ? " (in mm)" : "";
            CadPart meshed = mesh(folder, named.get(), request, unit);
            return new CadPart(
                    meshed.mesh(),
                    meshed.model(),
                    Stream.concat(named.get().healings().stream(), meshed.healings().stream())
                            .toList(),
                    labels);
        }
    }

    /** Returns a file's exact faces, unless it is a script that Gmsh must mesh. */
    private static Optional<NamedFaces> faces(GmshFolder folder, String extension) throws IOException {
        Path part = folder.part();
        if (extension.equals("geo")) {
            return GeoScript.setsOwnMesh(text(part, part.toString())) ? Optional.empty() : GeoScript.run(folder);
        }
        Optional<CadModel> plain = extension.equals("brep")
                ? Optional.of(model(part, part.toString())).filter(model -> !Conversion.mayNeedJoining(model))
                : Optional.empty();
        Conversion converted =
                plain.isPresent() ? new Conversion(plain.get(), List.of()) : Conversion.of(folder, extension);
        return Optional.of(NamedFaces.of(
                        converted.model(),
                        Names.normal(folder.stem()).replaceAll("\\p{Cc}", " ").strip())
                .with(converted.healings()));
    }

    private static CadLabels labels(Path part, String extension, CadModel model) throws IOException {
        if (extension.equals("geo") || extension.equals("brep")) {
            return CadLabels.NONE;
        }
        String bytes = text(part, part.toString());
        try {
            return extension.startsWith("ig")
                    ? CadLabels.ofIges(bytes)
                    : CadLabels.ofStep(
                            Encoding.decodeNarrow(bytes.getBytes(StandardCharsets.ISO_8859_1), 0, bytes.length()),
                            model);
        } catch (InputException tooLarge) {
            throw new InputException(part + ": " + tooLarge.getMessage(), tooLarge);
        }
    }

    private static String text(Path file, String label) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new InputException(label + ": it has more than " + (MOST_BYTES >> 20) + " MB. Simplify the part.");
        }
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    /** Reads a BREP file, which messages know by a label. */
    static CadModel model(Path file, String label) throws IOException {
        String text = text(file, label);
        try {
            return CadModel.read(text);
        } catch (InputException malformed) {
            String cause = String.valueOf(malformed.getMessage());
            throw new InputException(label + (cause.startsWith("line ") ? " " : ": ") + cause, malformed);
        }
    }

    /** Takes the words that follow a remark with lengths in it. */
    private static CadPart mesh(GmshFolder folder, NamedFaces named, CadRequest request, String unit)
            throws IOException {
        CadShapes shapes = new CadShapes(named.model());
        CadMesh own;
        try {
            own = CadMesh.of(
                    shapes,
                    named.surfaces(),
                    request.order(true),
                    request.size(named.model().size()),
                    request.steps());
        } catch (CadMesh.Failure failure) {
            return resort(folder, named, shapes, request, failure.getMessage() + unit);
        } catch (InputException refusal) {
            throw new InputException(folder.part() + ": " + refusal.getMessage(), refusal);
        }
        try {
            if (own.problem().isPresent() && !own.isPartsFault()) {
                return resort(
                        folder,
                        named,
                        shapes,
                        request,
                        "in our own " + own.problem().get() + unit);
            }
        } catch (InputException noBetter) {
            // So the fault is the part's, and a check or a solve will report it in the terms of the case.
        }
        return new CadPart(
                own.mesh(),
                Optional.of(named.model()),
                own.healings().stream().map(line -> line + unit).toList());
    }

    /** Cells must meet along edges, so Gmsh meshes all the faces if it meshes one. */
    private static CadPart resort(
            GmshFolder folder, NamedFaces named, CadShapes shapes, CadRequest request, String reason)
            throws IOException {
        String cause;
        try {
            Mesh mesh = shapes.attachTo(GmshMesh.of(folder, named, request.order(true), request.size()), Set.of());
            Optional<String> problem = CadMesh.problem(mesh);
            if (problem.isEmpty()) {
                return new CadPart(mesh, Optional.of(named.model()), List.of("took Gmsh's mesh, since " + reason));
            }
            cause = "In Gmsh's mesh, " + problem.get();
        } catch (InputException refusal) {
            cause = String.valueOf(refusal.getMessage()).replace(folder.part() + ": ", "");
        }
        throw new InputException(folder.part() + ": " + reason + ". Mend or simplify the part there. " + cause);
    }
}
