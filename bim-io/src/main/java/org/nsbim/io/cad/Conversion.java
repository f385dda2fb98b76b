package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.element.Bounds;

/**
 * A model whose solids share the faces at which they touch, as Gmsh makes it of a STEP, IGES or BREP file.
 *
 * @param healings a line for each change to the file's solids
 */
record Conversion(CadModel model, List<String> healings) {

    /** Boxes that come within this part of their sizes may hold solids that touch. */
    private static final double NEAR = 1e-2;

    private static final String JOINING = """
            solids() = Volume{:};
            If (#solids() > 1)
              Save "apart.brep";
              BooleanFragments{Volume{:}; Delete;}{}
            EndIf
            Save "joined.brep";
            """;

    private static final String GIVEN = """
            SetFactory("OpenCASCADE");
            Merge "given.brep";
            solids() = Volume{:};
            """;

    /** Lists the volume and the box of each solid. */
    private static final String MEASURING = """
            For i In {0 : #solids() - 1}
              b() = BoundingBox Volume{solids(i)};
              Printf("%.17g %.17g %.17g %.17g %.17g %.17g %.17g", Mass Volume{solids(i)}, b(0), b(1), b(2), b(3), b(4), b(5)) >> "solids.txt";
            EndFor
            """;

    /** A solid as Gmsh lists it, which may be twice. */
    private record Listed(int index, double volume, Bounds box) {
        static Listed parse(int index, String line) {
            double[] at = Stream.of(line.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Listed(
                    index,
                    Math.abs(at[0]),
                    Bounds.around(List.of(new Vector3(at[1], at[2], at[3]), new Vector3(at[4], at[5], at[6]))));
        }
    }

    /** What tells a solid from the others, also when those have been cut out of it. */
    private record Outside(Bounds box, double area, Vector3 centroid) {
        static List<Outside> ofAll(CadModel model) {
            return IntStream.rangeClosed(1, model.solidCount())
                    .mapToObj(solid -> of(model, solid))
                    .toList();
        }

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

    static Conversion of(GmshFolder folder, String extension) throws IOException {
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
        if (!Files.exists(folder.file("apart.brep"))) {
            return new Conversion(joined, List.of());
        }
        CadModel apart = folder.model("apart.brep");
        if (apart.solidCount() == joined.solidCount() && looseFaces(joined) <= looseFaces(apart)) {
            return new Conversion(inOrderOf(apart, joined), List.of());
        }
        List<String> healings = cutOverlaps(folder);
        joined = folder.model("joined.brep");
        CadModel cut = Files.exists(folder.file("apart.brep")) ? folder.model("apart.brep") : joined;
        if (joined.solidCount() < cut.solidCount() || looseFaces(joined) > looseFaces(apart)) {
            throw new InputException(folder.part() + ": Gmsh destroys a solid when it joins those that touch or overlap"
                    + joined.faces().stream()
                            .filter(face -> face.solids().isEmpty())
                            .findFirst()
                            .map(face -> ", near " + face.point() + (extension.equals("brep") ? "" : " in mm"))
                            .orElse("")
                    + ". Unite the solids in the program that made them.");
        }
        return new Conversion(inOrderOf(apart, joined), healings);
    }

    private static long looseFaces(CadModel model) {
        return model.faces().stream().filter(face -> face.solids().isEmpty()).count();
    }

    /**
     * Joins the solids anew, and returns a remark on it. Space that several fill goes to the smallest, as it does if that
     * lies wholly within the others.
     */
    private static List<String> cutOverlaps(GmshFolder folder) throws IOException {
        Files.move(folder.file("apart.brep"), folder.file("given.brep"));
        folder.convert(List.of(), GIVEN + MEASURING, "solids.txt");
        List<String> lines = Files.readAllLines(folder.file("solids.txt"));
        List<Listed> largestFirst = IntStream.range(0, lines.size())
                .mapToObj(index -> Listed.parse(index, lines.get(index)))
                .sorted(Comparator.comparingDouble(solid -> -solid.volume))
                .toList();
        StringBuilder script = new StringBuilder(GIVEN);
        List<Listed> cut = new ArrayList<>();
        for (Listed solid : largestFirst) {
            String smaller = largestFirst.stream()
                    .skip(largestFirst.indexOf(solid) + 1L)
                    .filter(other -> meet(solid.box, other.box))
                    .map(other -> "solids(" + other.index + ")")
                    .collect(Collectors.joining(", "));
            if (!smaller.isEmpty()) {
                script.append(cutting(solid.index, smaller));
                cut.add(solid);
            }
        }
        folder.convert(List.of(), script + JOINING, "joined.brep");
        List<String> left = cut.isEmpty() ? List.of() : Files.readAllLines(folder.file("left.txt"));
        IntToDoubleFunction loss = k -> 1 - Math.abs(Double.parseDouble(left.get(k))) / cut.get(k).volume;
        return IntStream.range(0, left.size()).boxed().max(Comparator.comparingDouble(loss::applyAsDouble)).stream()
                .map(k -> String.format(
                        Locale.ROOT,
                        "cut solids out of the larger ones that they overlap, of which the file's solid %d lost the most: %.3g%% of its volume",
                        cut.get(k).index + 1,
                        100 * loss.applyAsDouble(k)))
                .toList();
    }

    /** Returns a script that cuts some solids out of another, and lists the volume that is left of it. */
    private static String cutting(int solid, String others) {
        return """
                rest() = BooleanDifference{Volume{solids(%s)}; Delete;}{Volume{%s};};
                left = 0;
                For i In {0 : #rest() - 1}
                  left += Mass Volume{rest(i)};
                EndFor
                Printf("%%.17g", left) >> "left.txt";
                """.formatted(solid, others);
    }

    /** Joining gives some solids new numbers. If a cut has left one in pieces, all but one of those come last. */
    private static CadModel inOrderOf(CadModel apart, CadModel joined) {
        List<Outside> before = Outside.ofAll(apart);
        List<Outside> after = Outside.ofAll(joined);
        IntStream pieces = IntStream.range(0, after.size());
        if (before.size() > after.size()) {
            int[] origins = Matching.of(after, before, Outside::distanceTo);
            return joined.reordered(pieces.boxed()
                    .sorted(Comparator.comparingInt(piece -> origins[piece]))
                    .map(piece -> piece + 1)
                    .toList());
        }
        return joined.reordered(IntStream.concat(IntStream.of(Matching.of(before, after, Outside::distanceTo)), pieces)
                .distinct()
                .mapToObj(piece -> piece + 1)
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
