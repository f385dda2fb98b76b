package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.Pieces;

/** Splits the elements that have another's corner on one of their edges. Either the corner or the edge is at an opening or a junction. */
final class HangingNodes {
    private final Mesh mesh;
    private final Edges edges;
    private final Rebuilt into;
    private final Seams seams;
    private final double size;

    /** By the first side of an edge, the nodes on it by their places along that side. */
    private final Map<Integer, TreeMap<Double, Integer>> stops = new HashMap<>();

    private final BitSet found = new BitSet();

    /** A point of an element's outline, with its place (ξ, η, 0) and, as bits, the edges that it lies on. */
    private record Vertex(int node, Vector3 place, int edges) {}

    HangingNodes(Mesh mesh, Edges edges, Seams seams, double size) {
        this.seams = seams;
        this.size = size;
        this.mesh = mesh;
        this.edges = edges;
        into = new Rebuilt(mesh);
        BitSet loose = new BitSet();
        Map<Integer, Curve> curves = new HashMap<>();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.twin(side) < 0) {
                loose.set(edges.from(side));
                loose.set(edges.to(side));
                curves.computeIfAbsent(edges.first(side), first -> Curve.of(mesh, edges, first));
            }
        }
        if (loose.isEmpty()) {
            return;
        }
        Map<Integer, Double> reaches = new TreeMap<>();
        for (int side = 0; side < edges.sides(); side++) {
            reaches.merge(
                    edges.from(side),
                    widest(side, Triangle.of(mesh, side / 3, 1).width()),
                    Math::min);
        }
        Pieces pieces = Pieces.of(mesh);
        BoxTree tree = new BoxTree(pieces.mesh());
        double bulge =
                curves.values().stream().mapToDouble(curve -> curve.bulge).max().orElseThrow();
        reaches.forEach((node, reach) ->
                tree.visit(box -> tree.distance(box, mesh.node(node)) <= reach + bulge, piece -> {
                    for (int k = 0; k < 3; k++) {
                        int first = edges.first(3 * pieces.element(piece) + k);
                        if (loose.get(node) || edges.twin(first) < 0) {
                            offer(
                                    node,
                                    reach,
                                    first,
                                    curves.computeIfAbsent(first, any -> Curve.of(mesh, edges, first)));
                        }
                    }
                }));
    }

    /** Returns the widest gap that is closed beside a side, where a length is that of its element. */
    private double widest(int side, double length) {
        Seams own = seams.beside(Surfaces.of(mesh, side / 3).isSheet());
        return Math.min(own.ofMesh() * size, own.ofEdge() * length);
    }

    private void offer(int node, double reach, int first, Curve curve) {
        if (IntStream.of(edges.all(first))
                .anyMatch(side -> IntStream.range(0, 3).anyMatch(k -> mesh.nodeOf(side / 3, k) == node))) {
            return;
        }
        double tolerance = Math.min(reach, widest(first, curve.chord.norm()));
        for (int end : List.of(curve.from, curve.to)) {
            if (mesh.node(end).minus(mesh.node(node)).norm() <= tolerance && into.merge(end, node)) {
                found.set(node);
            }
        }
        curve.find(mesh.node(node), tolerance).ifPresent(t -> {
            stops.computeIfAbsent(first, any -> new TreeMap<>()).put(t, node);
            found.set(node);
        });
    }

    /** Returns how many nodes hang, and where the first is. */
    String describe() {
        return found.cardinality() + (found.cardinality() == 1 ? " hanging node" : " hanging nodes") + ", the first at "
                + mesh.node(found.nextSetBit(0));
    }

    /** Returns the changed mesh, if any node hangs. */
    Optional<Mesh> result() {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        IntStream.range(0, mesh.elementCount()).forEach(this::split);
        return Optional.of(into.toMesh());
    }

    private List<Vertex> outline(int element) {
        List<Vertex> outline = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int side = 3 * element + k;
            outline.add(new Vertex(edges.from(side), place(k, 0), 1 << k | 1 << ((k + 2) % 3)));
            boolean isAlike = edges.from(side) == edges.from(edges.first(side));
            TreeMap<Double, Integer> own = stops.getOrDefault(edges.first(side), new TreeMap<>());
            for (Map.Entry<Double, Integer> stop : (isAlike ? own : own.descendingMap()).entrySet()) {
                int node = into.resolve(stop.getValue());
                if (node != into.resolve(outline.get(outline.size() - 1).node)
                        && node != into.resolve(edges.to(side))) {
                    outline.add(new Vertex(node, place(k, isAlike ? stop.getKey() : 1 - stop.getKey()), 1 << k));
                }
            }
        }
        return outline;
    }

    private static Vector3 place(int edge, double t) {
        return new Vector3(ReferenceElement.xiAlong(edge, t), ReferenceElement.etaAlong(edge, t), 0);
    }

    /** Cuts off the corner with the shortest diagonal, until one triangle is left. */
    private void split(int element) {
        List<Vertex> outline = outline(element);
        Parametrisation whole = Elevation.shapeOf(mesh, element);
        while (outline.size() >= 3) {
            int count = outline.size();
            IntFunction<Vertex> at = k -> outline.get((k + count) % count);
            int ear = count == 3
                    ? 1
                    : IntStream.range(0, count)
                            .filter(k -> (at.apply(k - 1).edges & at.apply(k + 1).edges) == 0)
                            .boxed()
                            .min(Comparator.comparingDouble(k -> into.point(at.apply(k - 1).node)
                                    .minus(into.point(at.apply(k + 1).node))
                                    .norm()))
                            .orElseThrow();
            List<Vertex> piece = List.of(at.apply(ear - 1), at.apply(ear), at.apply(ear + 1));
            Element places = Element.flat(piece.get(0).place, piece.get(1).place, piece.get(2).place);
            into.add(
                    piece.stream().map(Vertex::node).toList(),
                    mesh.surfaceOf(element),
                    (xi, eta) -> whole.at(
                            places.point(xi, eta).x(), places.point(xi, eta).y()));
            outline.remove(ear);
        }
    }
}
