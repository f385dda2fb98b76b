package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Pieces;

/**
 * Meshes flat faces again where they lie on each other, or where a sheet ends on one, so that they have the same elements.
 * The faces beside them are left with hanging nodes.
 */
final class Imprint {
    private final Mesh mesh;
    private final Edges edges;
    private final double tolerance;
    private final FlatRegions planes;
    private final DisjointSets groups;
    private final BitSet remeshed = new BitSet();

    /** The open edges that lie on each face. */
    private final Map<Integer, Set<Integer>> rims = new HashMap<>();

    private String place = "";

    Imprint(Mesh mesh, Edges edges, double tolerance) {
        this.mesh = mesh;
        this.edges = edges;
        this.tolerance = tolerance;
        planes = new FlatRegions(mesh, edges, tolerance);
        groups = new DisjointSets(planes.count());
        List<List<Integer>> overlaps = new ArrayList<>();
        planes.forEachOverlap((one, other) -> overlaps.add(List.of(one, other)));
        for (List<Integer> pair : overlaps) {
            groups.join(planes.faceOf(pair.get(0)), planes.faceOf(pair.get(1)));
            mark(pair.get(0), pair.get(1));
            mark(pair.get(1), pair.get(0));
        }
        int[] open = IntStream.range(0, edges.sides())
                .filter(side -> edges.isOpen(side))
                .toArray();
        if (open.length > 0) {
            Pieces pieces = Pieces.of(mesh);
            BoxTree tree = new BoxTree(pieces.mesh());
            IntStream.of(open).forEach(side -> findUnder(side, pieces, tree));
        }
    }

    private void mark(int element, int by) {
        if (remeshed.isEmpty()) {
            place = "\"" + Surfaces.of(mesh, by).name() + "\" and " + Surfaces.locate(mesh, element);
        }
        remeshed.set(planes.faceOf(element));
    }

    private void findUnder(int side, Pieces pieces, BoxTree tree) {
        Curve rim = Curve.of(mesh, edges, side);
        Vector3 middle = rim.at(0.5);
        Vector3 beside = Triangle.of(mesh, side / 3, 1).centre();
        tree.visit(box -> tree.distance(box, middle) <= rim.chord.norm() / 2 + tolerance, piece -> {
            int element = pieces.element(piece);
            int face = planes.faceOf(element);
            if (planes.isFlat(element)
                    && !planes.holds(face, beside)
                    && Stream.of(rim.start, middle, rim.at(1)).allMatch(point -> planes.holds(face, point))) {
                rims.computeIfAbsent(face, any -> new TreeSet<>()).add(side);
                if (planes.isCut(element, rim.start, rim.at(1))) {
                    mark(element, side / 3);
                }
            }
        });
    }

    /** Returns the two surfaces and the place of the first overlap. */
    String place() {
        return place;
    }

    /** Returns the changed mesh, unless there is nothing to do or it cannot be done. */
    Optional<Mesh> result() {
        if (remeshed.isEmpty() || IntStream.range(0, edges.sides()).anyMatch(this::isFold)) {
            return Optional.empty();
        }
        Rebuilt into = new Rebuilt(mesh);
        IntStream.range(0, mesh.elementCount())
                .filter(element -> !remeshed.get(planes.faceOf(element)))
                .forEach(into::keep);
        Map<Integer, List<Integer>> byGroup = remeshed.stream()
                .boxed()
                .collect(Collectors.groupingBy(groups::find, TreeMap::new, Collectors.toList()));
        return byGroup.values().stream().allMatch(faces -> remesh(faces, into))
                ? Optional.of(into.toMesh())
                : Optional.empty();
    }

    /** Two faces that lie on each other across their common edge are one surface that folds over, which is a defect. */
    private boolean isFold(int side) {
        int face = planes.faceOf(side / 3);
        int other = planes.faceOf(Math.max(0, edges.twin(side)) / 3);
        return edges.twin(side) >= 0
                && face != other
                && groups.find(face) == groups.find(other)
                && planes.normal(face).dot(planes.normal(other)) < 0;
    }

    private IntStream sides(int face) {
        return planes.elements(face).stream().flatMapToInt(element -> IntStream.range(3 * element, 3 * element + 3));
    }

    private boolean remesh(List<Integer> faces, Rebuilt into) {
        Map<Integer, List<Curve>> outlines = new LinkedHashMap<>();
        faces.forEach(face -> outlines.put(
                face,
                sides(face)
                        .filter(side -> edges.twin(side) < 0 || planes.faceOf(edges.twin(side) / 3) != face)
                        .mapToObj(side -> Curve.of(mesh, edges, side))
                        .toList()));
        Vector3 normal = planes.normal(faces.get(0));
        Overlay overlay = new Overlay(
                into,
                Stream.concat(
                                outlines.values().stream().flatMap(List::stream),
                                faces.stream()
                                        .flatMap(face -> rims.getOrDefault(face, Set.of()).stream())
                                        .distinct()
                                        .map(side -> Curve.of(mesh, edges, side)))
                        .toList(),
                normal,
                tolerance);
        if (!overlay.isSound()) {
            return false;
        }
        // The finer face keeps its nodes.
        Map<Integer, Double> spacings = new TreeMap<>();
        faces.stream()
                .flatMapToInt(this::sides)
                .forEach(side -> spacings.merge(
                        edges.from(side),
                        mesh.node(edges.to(side))
                                .minus(mesh.node(edges.from(side)))
                                .norm(),
                        Math::min));
        spacings.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(node -> overlay.offer(mesh.node(node.getKey()), node.getValue()));
        outlines.forEach(
                (face, outline) -> overlay.improve(outline, planes.normal(face).dot(normal) > 0));
        return outlines.entrySet().stream()
                .allMatch(face -> overlay.fill(
                        face.getValue(),
                        planes.normal(face.getKey()).dot(normal) > 0,
                        mesh.surfaceOf(planes.elements(face.getKey()).get(0))));
    }
}
