package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.element.Bounds;

/** Has Gmsh turn a STEP, IGES or BREP file into a model whose solids share the faces at which they touch. */
final class Conversion {
    /** Boxes that come within this part of their sizes may hold solids that touch. */
    private static final double NEAR = 1e-2;

    private static final String JOINING = """
        solids() = Volume{:};
        If (#solids() > 1)
          Save "apart.brep";
          BooleanFragments{Volume{:}; Delete;}{}
          pieces() = Volume{:};
          If (#pieces() != #solids())
            Error("its solids overlap. Cut one out of the other");
          EndIf
        EndIf
        Save "joined.brep";
        """;

    /** What tells a solid from the others, also when those have been cut out of it. */
    private record Outside(Bounds box, double area, Vector3 centroid) {
        static Outside of(CadModel model, int solid) {
            List<CadFace> shell = model.outerShell(solid);
            double area = shell.stream().mapToDouble(CadFace::area).sum();
            Vector3 centroid = shell.stream()
                    .map(face -> face.centroid().times(face.area() / area))
                    .reduce(Vector3.ZERO, Vector3::plus);
            return new Outside(CadModel.bounds(shell), area, centroid);
        }

        double distanceTo(Outside other) {
            return box.min().minus(other.box.min()).norm()
                    + box.max().minus(other.box.max()).norm()
                    + centroid.minus(other.centroid).norm()
                    + Math.abs(Math.sqrt(area) - Math.sqrt(other.area));
        }
    }

    private Conversion() {}

    static CadModel of(GmshFolder folder, String extension) throws IOException {
        // Gmsh also runs the script NAME.opt that lies beside a file, so it sees data only as a copy.
        String copy = "part." + extension;
        Files.copy(folder.part(), folder.file(copy));
        // IGES holds loose faces.
        String sewing = extension.startsWith("ig") ? "Geometry.OCCSewFaces = 1;\n" : "";
        folder.convert(
                List.of(),
                "SetFactory(\"OpenCASCADE\");\n" + sewing + "Merge \"" + copy + "\";\n" + JOINING,
                "joined.brep");
        CadModel joined = folder.model("joined.brep");
        return Files.exists(folder.file("apart.brep")) ? inOrderOf(folder.model("apart.brep"), joined) : joined;
    }

    /** Joining gives some solids new numbers. */
    private static CadModel inOrderOf(CadModel apart, CadModel joined) {
        if (apart.solidCount() != joined.solidCount()) {
            return joined;
        }
        List<Outside> before = IntStream.rangeClosed(1, apart.solidCount())
                .mapToObj(solid -> Outside.of(apart, solid))
                .toList();
        List<Outside> after = IntStream.rangeClosed(1, apart.solidCount())
                .mapToObj(solid -> Outside.of(joined, solid))
                .toList();
        return joined.reordered(IntStream.of(Matching.of(before, after, Outside::distanceTo))
                .mapToObj(index -> index + 1)
                .toList());
    }

    /** Returns whether a model has solids that may touch or hold each other, and none that share a face already. */
    static boolean mayNeedJoining(CadModel model) {
        if (model.faces().stream().anyMatch(face -> face.solids().size() > 1)) {
            return false;
        }
        List<Bounds> boxes = IntStream.rangeClosed(1, model.solidCount())
                .mapToObj(solid -> CadModel.bounds(model.facesOf(solid)))
                .toList();
        return IntStream.range(0, boxes.size())
                .anyMatch(one -> boxes.subList(0, one).stream().anyMatch(other -> meet(boxes.get(one), other)));
    }

    /** The boxes are those of samples, so a round solid reaches a little beyond its own. */
    private static boolean meet(Bounds one, Bounds other) {
        double margin = NEAR * (one.size() + other.size());
        return IntStream.range(0, 3)
                .allMatch(axis -> one.min().get(axis) < other.max().get(axis) + margin
                        && other.min().get(axis) < one.max().get(axis) + margin);
    }
}
