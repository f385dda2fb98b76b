package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.smooth.EvenNodes;

/** A STEP, BREP, IGES or .geo file, which gives a mesh of any order. */
public final class CadFile {
    /** The endings of such files' names, in lower case. */
    public static final Set<String> EXTENSIONS = Set.of("step", "stp", "brep", "iges", "igs", "geo");

    /** From this order on, elements are as large as the curvature and the edges allow. */
    private static final int HIGH = 5;

    /** The elements around a full circle, below that order and from it on. */
    private static final int[] PER_CIRCLE = {12, 10};

    /** A mesh that cuts itself is made again with elements of half the size, so that there are this many tries. */
    private static final int TRIES = 3;

    /** Lets the solids of an assembly share the faces at which they touch, and names each after its product. */
    private static final String ASSEMBLY = """
        SetFactory("OpenCASCADE");
        solids() = Volume{:};
        If (#solids() > 1)
          For i In {0 : #solids() - 1}
            name~{i} = Sprintf("solid_%g", i + 1);
            product = StrRelative(Str(Volume{solids(i)}));
            If (StrLen(product) > 0 && !StrFind(product, "Open CASCADE"))
              name~{i} = StrCat(StrReplace(product, ".", "_"), " & ", name~{i});
            EndIf
            box~{i}() = BoundingBox Volume{solids(i)};
          EndFor
          BooleanFragments{Volume{solids()}; Delete;}{}
          pieces() = Volume{:};
          If (#pieces() != #solids())
            Error("its solids overlap. Cut one out of the other");
          Else
            // A solid that holds another takes a new number, so each piece is known by its box.
            For k In {0 : #pieces() - 1}
              own() = BoundingBox Volume{pieces(k)};
              least = 1e300;
              For step In {0 : #solids() - 1}
                i = (k + step) % #solids();
                miss = 0;
                For side In {0 : 5}
                  miss += Abs(own(side) - box~{i}(side));
                EndFor
                If (miss < least / 2 && least > 1e-5 * (own(3) - own(0)))
                  least = miss;
                  best = i;
                EndIf
              EndFor
              Physical Volume(Str(name~{best})) = {pieces(k)};
            EndFor
          EndIf
        EndIf
        """;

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
     * @throws InputException if the file is a script that may not run, or Gmsh is missing, fails or takes too long
     */
    public static Mesh mesh(Path part, int order, boolean allowsScripts, Gmsh gmsh, Function<Path, Mesh> reader)
            throws IOException {
        String name = String.valueOf(part.getFileName());
        boolean isScript = extension(name).equals("geo");
        if (isScript && !allowsScripts) {
            throw new InputException(part
                    + ": a .geo file is a program, which can run any command. If you trust it, add --allow-scripts.");
        }
        Path folder = Files.createTempDirectory("nsbim-cad").toAbsolutePath();
        try {
            // Gmsh also runs the script NAME.opt that lies beside a file, so it sees data only as a copy.
            Path input = isScript ? part.toAbsolutePath() : Files.copy(part, folder.resolve("part." + extension(name)));
            // The reader names what is in no group after the file.
            Path named = Files.createDirectory(folder.resolve("named"))
                    .resolve(name.substring(0, name.lastIndexOf('.')) + ".msh");
            List<String> assembly = isScript
                    ? List.of()
                    : List.of(
                            Files.writeString(folder.resolve("assembly.geo"), ASSEMBLY)
                                    .toString(),
                            "-save_all");
            for (int attempt = 0; ; attempt++) {
                gmsh.mesh(
                        part,
                        input,
                        Stream.concat(assembly.stream(), options(extension(name), order, attempt).stream())
                                .toList(),
                        folder.resolve("mesh.msh"));
                Mesh mesh = read(
                        part,
                        Files.move(folder.resolve("mesh.msh"), named, StandardCopyOption.REPLACE_EXISTING),
                        reader);
                Mesh even = order > 2 ? EvenNodes.of(mesh) : mesh;
                MeshCheck check = MeshCheck.of(even);
                if (attempt + 1 == TRIES || check.problems().isEmpty() || !check.closed()) {
                    return even;
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static Mesh read(Path part, Path mesh, Function<Path, Mesh> reader) {
        try {
            return reader.apply(mesh);
        } catch (InputException unreadable) {
            throw new InputException(
                    String.valueOf(unreadable.getMessage()).replace(mesh.toString(), part + ", as Gmsh meshed it"),
                    unreadable);
        }
    }

    private static List<String> options(String extension, int order, int attempt) {
        List<String> options = new ArrayList<>(
                List.of("-order", String.valueOf(order), "-clscale", String.valueOf(Math.scalb(1.0, -attempt))));
        options.addAll(
                List.of("-setnumber", "Mesh.MeshSizeFromCurvature", String.valueOf(PER_CIRCLE[order < HIGH ? 0 : 1])));
        if (order >= HIGH && attempt == 0) {
            options.addAll(List.of("-setnumber", "Mesh.MeshSizeFromPoints", "0"));
        }
        if (extension.startsWith("ig")) {
            // IGES holds loose faces.
            options.addAll(List.of("-setnumber", "Geometry.OCCSewFaces", "1"));
        }
        return options;
    }
}
