package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;

/** Collects triangular pieces of a mesh's elements, and makes a mesh of the same order from them. */
final class Subdivision {
    private final Mesh whole;
    private final List<Vector3> nodes = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    /** A corner of a piece: its node, and its place (ξ, η, 0) in the element. */
    record Corner(int node, Vector3 place) {
        /** Returns the corner at some fraction of the way along a side. */
        static Corner along(int side, double fraction, int node) {
            return new Corner(
                    node,
                    new Vector3(
                            ReferenceElement.xiAlong(side % 3, fraction),
                            ReferenceElement.etaAlong(side % 3, fraction),
                            0));
        }
    }

    private record Piece(int element, List<Corner> corners, Parametrisation shape) {}

    /** Starts with the mesh's nodes, and no pieces. */
    Subdivision(Mesh whole) {
        this.whole = whole;
        IntStream.range(0, whole.nodeCount()).mapToObj(whole::node).forEach(nodes::add);
    }

    /** Returns the place in the element of a point of a straight piece. */
    static Vector3 placeIn(List<Corner> piece, double xi, double eta) {
        return Element.flat(piece.get(0).place, piece.get(1).place, piece.get(2).place)
                .point(xi, eta);
    }

    /** Returns the index of a new node. */
    int addNode(Vector3 point) {
        nodes.add(point);
        return nodes.size() - 1;
    }

    Vector3 node(int node) {
        return nodes.get(node);
    }

    void move(int node, Vector3 point) {
        nodes.set(node, point);
    }

    /** Adds the pieces that fan out from the first corner of an outline in an element, each with its shape. */
    void addFan(int element, List<Corner> outline, Function<List<Corner>, Parametrisation> shapes) {
        for (int k = 2; k < outline.size(); k++) {
            List<Corner> piece = List.of(outline.get(0), outline.get(k - 1), outline.get(k));
            pieces.add(new Piece(element, piece, shapes.apply(piece)));
        }
    }

    /** Returns the pieces in their order, with new nodes on the true shapes of some surfaces. */
    Mesh mesh(List<Surface> surfaces) {
        double[] coordinates = new double[3 * nodes.size()];
        Arrays.setAll(coordinates, i -> nodes.get(i / 3).get(i % 3));
        Mesh flat = Elevation.corners(Mesh.of(
                1,
                coordinates,
                pieces.stream()
                        .flatMapToInt(piece -> piece.corners.stream().mapToInt(Corner::node))
                        .toArray(),
                pieces.stream()
                        .mapToInt(piece -> whole.surfaceOf(piece.element))
                        .toArray(),
                surfaces));
        return whole.order() == 1
                ? flat
                : Elevation.of(flat, Edges.of(flat), whole.order(), piece -> pieces.get(piece).shape, true);
    }
}
