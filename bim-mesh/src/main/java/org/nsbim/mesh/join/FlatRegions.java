package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;

/** The flat faces of a mesh, and which of them lie on each other. A face is connected, and of one surface. */
final class FlatRegions {
    /** Faces of one plane differ by less than this in a mixture of their normal and their offset. */
    private static final double WINDOW = 2e-4;

    private static final Vector3 ASKEW = new Vector3(0.31, 0.57, 0.76);

    private final Mesh mesh;
    private final double tolerance;
    private final BitSet flat = new BitSet();
    private final int[] faceOf;
    private final List<List<Integer>> faces = new ArrayList<>();
    private final Vector3[] normals;

    FlatRegions(Mesh mesh, Edges edges, double tolerance) {
        this.mesh = mesh;
        this.tolerance = tolerance;
        IntStream.range(0, mesh.elementCount()).filter(this::isPlanar).forEach(flat::set);
        DisjointSets connected = new DisjointSets(mesh.elementCount());
        for (int side = 0; side < edges.sides(); side++) {
            int other = edges.twin(side) / 3;
            if (edges.twin(side) > side
                    && flat.get(side / 3)
                    && flat.get(other)
                    && mesh.surfaceOf(other) == mesh.surfaceOf(side / 3)
                    && continues(side / 3, other)) {
                connected.join(side / 3, other);
            }
        }
        faceOf = connected.labels();
        normals = new Vector3[DisjointSets.count(faceOf)];
        Arrays.fill(normals, Vector3.ZERO);
        Stream.generate(ArrayList<Integer>::new).limit(normals.length).forEach(faces::add);
        for (int element = 0; element < faceOf.length; element++) {
            faces.get(faceOf[element]).add(element);
            normals[faceOf[element]] = normals[faceOf[element]].plus(across(element));
        }
        Arrays.setAll(normals, face -> normals[face].unit());
        // Small steps can add up to a bend.
        IntStream.range(0, normals.length)
                .filter(face -> faces.get(face).size() > 1 && !liesIn(face, face))
                .forEach(face -> faces.get(face).forEach(flat::clear));
    }

    private Vector3 corner(int element, int corner) {
        return mesh.node(mesh.nodeOf(element, corner % 3));
    }

    private Vector3 across(int element) {
        return corner(element, 1)
                .minus(corner(element, 0))
                .cross(corner(element, 2).minus(corner(element, 0)));
    }

    private boolean isPlanar(int element) {
        Vector3 normal = across(element).unit();
        Vector3 middle = corner(element, 0)
                .plus(corner(element, 1))
                .plus(corner(element, 2))
                .times(1.0 / 3);
        Predicate<Vector3> isLevel = point -> Math.abs(point.minus(middle).dot(normal)) <= tolerance;
        return isLevel.test(TrueShape.of(Surfaces.of(mesh, element)).apply(middle))
                && IntStream.range(3, mesh.nodesPerElement())
                        .allMatch(local -> isLevel.test(mesh.node(mesh.nodeOf(element, local))));
    }

    private boolean continues(int one, int other) {
        int larger = across(one).norm() > across(other).norm() ? one : other;
        Vector3 normal = across(larger).unit();
        return across(one).dot(across(other)) > 0
                && IntStream.range(0, 3)
                        .allMatch(k -> Math.abs(corner(one + other - larger, k)
                                        .minus(corner(larger, 0))
                                        .dot(normal))
                                <= tolerance);
    }

    private boolean liesIn(int face, int plane) {
        return faces.get(face).stream()
                .allMatch(element -> IntStream.range(0, 3).allMatch(k -> holds(plane, corner(element, k))));
    }

    /** Returns whether a point lies in a face's plane. */
    boolean holds(int face, Vector3 point) {
        return Math.abs(point.minus(corner(faces.get(face).get(0), 0)).dot(normals[face])) <= tolerance;
    }

    int count() {
        return faces.size();
    }

    boolean isFlat(int element) {
        return flat.get(element);
    }

    int faceOf(int element) {
        return faceOf[element];
    }

    List<Integer> elements(int face) {
        return faces.get(face);
    }

    Vector3 normal(int face) {
        return normals[face];
    }

    /** Visits two elements of faces that overlap, for each pair that does and has not the same corners. */
    void forEachOverlap(BiConsumer<Integer, Integer> visitor) {
        Bounds bounds = Bounds.of(mesh.coordinates(), mesh.elements());
        double[] keys = new double[count()];
        Arrays.setAll(
                keys,
                face -> Math.abs(normals[face].dot(ASKEW.plus(
                        corner(faces.get(face).get(0), 0).minus(bounds.min()).times(1 / bounds.size())))));
        int[] sorted = IntStream.range(0, count())
                .filter(face -> flat.get(faces.get(face).get(0)))
                .boxed()
                .sorted(Comparator.comparingDouble(face -> keys[face]))
                .mapToInt(Integer::intValue)
                .toArray();
        BitSet taken = new BitSet();
        for (int i = 0; i < sorted.length; i = taken.nextClearBit(i + 1)) {
            int first = sorted[i];
            List<Integer> elements = new ArrayList<>(faces.get(first));
            for (int j = i + 1; j < sorted.length && keys[sorted[j]] < keys[first] + WINDOW; j++) {
                int face = sorted[j];
                if (!taken.get(j)
                        && Math.abs(normals[face].dot(normals[first])) > 1 - WINDOW * WINDOW
                        && (liesIn(face, first) || liesIn(first, face))) {
                    taken.set(j);
                    elements.addAll(faces.get(face));
                }
            }
            if (elements.size() > faces.get(first).size()) {
                findOverlaps(elements, normals[first], visitor);
            }
        }
    }

    private void findOverlaps(List<Integer> elements, Vector3 normal, BiConsumer<Integer, Integer> visitor) {
        Vector3 u = normal.cross(corner(elements.get(0), 1).minus(corner(elements.get(0), 0)))
                .unit();
        Vector3 v = normal.cross(u);
        Sweep.forEach(
                elements,
                element -> Sweep.box(
                        corners(element).stream()
                                .map(point -> new Vector3(point.dot(u), point.dot(v), 0))
                                .toList(),
                        -tolerance),
                (one, other) -> {
                    if (faceOf[one] != faceOf[other]
                            && !corners(one).containsAll(corners(other))
                            && !parts(one, corners(other))
                            && !parts(other, corners(one))) {
                        visitor.accept(one, other);
                    }
                });
    }

    private List<Vector3> corners(int element) {
        return List.of(corner(element, 0), corner(element, 1), corner(element, 2));
    }

    /** Returns whether some points in an element's plane all lie beyond one of its edges, or on it. */
    private boolean parts(int element, List<Vector3> points) {
        return IntStream.range(0, 3).anyMatch(k -> {
            Vector3 inwards = across(element)
                    .cross(corner(element, k + 1).minus(corner(element, k)))
                    .unit();
            return points.stream()
                    .allMatch(point -> point.minus(corner(element, k)).dot(inwards) <= tolerance);
        });
    }

    /** Returns whether a segment in an element's plane passes through its inside. */
    boolean isCut(int element, Vector3 from, Vector3 to) {
        Vector3 sideways = across(element).cross(to.minus(from)).unit();
        DoubleSummaryStatistics sides = corners(element).stream()
                .mapToDouble(point -> point.minus(from).dot(sideways))
                .summaryStatistics();
        return sides.getMin() < -tolerance && sides.getMax() > tolerance && !parts(element, List.of(from, to));
    }
}
