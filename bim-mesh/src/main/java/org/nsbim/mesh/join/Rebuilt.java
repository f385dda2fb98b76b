package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;

/** Collects the elements of a changed mesh, each as its corners and its shape. Nodes keep their numbers meanwhile. */
final class Rebuilt {
    private final Mesh given;
    private final List<Vector3> points = new ArrayList<>();
    private final Map<Integer, Integer> merged = new HashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Surface> surfaces;

    private record Piece(List<Integer> corners, int surface, Parametrisation shape) {}

    Rebuilt(Mesh given) {
        this.given = given;
        surfaces = new ArrayList<>(given.surfaces());
        IntStream.range(0, given.nodeCount()).mapToObj(given::node).forEach(points::add);
    }

    Vector3 point(int node) {
        return points.get(node);
    }

    int addNode(Vector3 point) {
        points.add(point);
        return points.size() - 1;
    }

    int addSurface(Surface surface) {
        surfaces.add(surface);
        return surfaces.size() - 1;
    }

    /** Makes two nodes one, and returns whether they were apart. */
    boolean merge(int one, int other) {
        int first = resolve(one);
        int second = resolve(other);
        if (first != second) {
            merged.put(Math.max(first, second), Math.min(first, second));
        }
        return first != second;
    }

    int resolve(int node) {
        int at = node;
        while (merged.containsKey(at)) {
            at = merged.get(at);
        }
        return at;
    }

    void keep(int element) {
        add(
                List.of(given.nodeOf(element, 0), given.nodeOf(element, 1), given.nodeOf(element, 2)),
                given.surfaceOf(element),
                Elevation.shapeOf(given, element));
    }

    void add(List<Integer> corners, int surface, Parametrisation shape) {
        pieces.add(new Piece(corners, surface, shape));
    }

    Mesh toMesh() {
        double[] coordinates = new double[3 * points.size()];
        Arrays.setAll(coordinates, i -> points.get(i / 3).get(i % 3));
        Mesh flat = Elevation.corners(Mesh.of(
                1,
                coordinates,
                pieces.stream()
                        .flatMap(piece -> piece.corners.stream())
                        .mapToInt(this::resolve)
                        .toArray(),
                pieces.stream().mapToInt(Piece::surface).toArray(),
                surfaces));
        return given.order() == 1
                ? flat
                : Elevation.of(flat, Edges.of(flat), given.order(), element -> moved(flat, element), true);
    }

    /** A shape follows its corners, which may lie a little off it. */
    private Parametrisation moved(Mesh flat, int element) {
        Parametrisation shape = pieces.get(element).shape;
        Element corners = Element.of(flat, element);
        Element moves = Element.flat(
                corners.a().minus(shape.at(0, 0)),
                corners.b().minus(shape.at(1, 0)),
                corners.c().minus(shape.at(0, 1)));
        return (xi, eta) -> shape.at(xi, eta).plus(moves.point(xi, eta));
    }
}
