package org.nsbim.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;

/** A mesh under repair, as its corners and the middles of its edges; a higher order is put back at the end. Its arrays are changed in place, and sides are numbered as in {@link Edges}. */
final class Draft {
    static final int REMADE = Integer.MAX_VALUE;

    /** 1, or 2 if there are middles. */
    final int order;

    final List<Surface> surfaces;
    final Bounds bounds;
    /** The error of the coordinates as stored: a few units in the last place, of a float if all of them are floats. */
    final double noise;

    double[] coordinates;
    int[] corners;
    /** The middle node of each side; empty for order 1. */
    int[] middles;

    int[] surfaceOf;
    /** Above order 2: the given element that each one is, its complement if it was reversed, or {@link #REMADE}. */
    int[] sources;

    private final Mesh given;

    private @Nullable Edges edges;

    Draft(Mesh mesh) {
        given = mesh;
        order = Math.min(2, mesh.order());
        sources = IntStream.range(0, mesh.order() > 2 ? mesh.elementCount() : 0).toArray();
        surfaces = mesh.surfaces();
        coordinates = mesh.coordinates();
        corners = Edges.triples(mesh, 0);
        middles = mesh.order() == 2
                ? Edges.triples(mesh, 3)
                : mesh.order() == 1 ? new int[0] : middles(mesh, coordinates);
        surfaceOf = mesh.surfaceIndices();
        bounds = Bounds.of(coordinates, corners);
        boolean floats = true;
        for (int i = 0; i < coordinates.length && floats; i++) {
            floats = (double) (float) coordinates[i] == coordinates[i];
        }
        noise = 4 * (floats ? (double) Math.ulp((float) bounds.reach()) : Math.ulp(bounds.reach()));
    }

    /** Moves one node of each edge to its middle, and returns those. */
    private static int[] middles(Mesh mesh, double[] coordinates) {
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        int[] middles = new int[3 * mesh.elementCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            Triangle triangle = Triangle.of(mesh, element, 1);
            for (int edge = 0; edge < 3; edge++) {
                int node = Math.min(
                        mesh.nodeOf(element, reference.onEdge(edge, 1)),
                        mesh.nodeOf(element, reference.onEdge(edge, mesh.order() - 1)));
                middles[3 * element + edge] = node;
                Vector3 middle = triangle.alongEdge(edge, 0.5);
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[3 * node + axis] = middle.get(axis);
                }
            }
        }
        return middles;
    }

    int nodeCount() {
        return coordinates.length / 3;
    }

    int elementCount() {
        return surfaceOf.length;
    }

    Vector3 node(int node) {
        return new Vector3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
    }

    double distance(int one, int other) {
        return node(one).minus(node(other)).norm();
    }

    double length(int side) {
        return distance(corners[side], corners[Edges.next(side)]);
    }

    Element element(int element) {
        Vector3[] offsets = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        for (int side = 3 * element; side < 3 * element + 3 && order == 2; side++) {
            offsets[side % 3] = node(middles[side]).minus(middleOf(side));
        }
        int at = 3 * element;
        return new Element(
                node(corners[at]), node(corners[at + 1]), node(corners[at + 2]), offsets[0], offsets[1], offsets[2]);
    }

    Vector3 middleOf(int side) {
        return Element.middle(node(corners[side]), node(corners[Edges.next(side)]));
    }

    /** Returns a place for a message: the middle of a side, and its surface. */
    String locate(int side) {
        return locate(middleOf(side), side / 3);
    }

    String locate(Vector3 point, int element) {
        return point + " on \"" + surfaces.get(surfaceOf[element]).name() + "\"";
    }

    Edges edges() {
        if (edges == null) {
            edges = new Edges(corners, nodeCount());
        }
        return edges;
    }

    /** Must follow any direct change of the corners. */
    void reconnect() {
        edges = null;
    }

    /** Replaces each corner by the node that stands for its set. */
    void merge(DisjointSets same) {
        for (int side = 0; side < corners.length; side++) {
            corners[side] = same.find(corners[side]);
        }
        reconnect();
    }

    void reverse(int element) {
        swap(corners, 3 * element + 1, 3 * element + 2);
        if (order == 2) {
            swap(middles, 3 * element, 3 * element + 2);
        }
        if (sources.length > 0 && sources[element] != REMADE) {
            sources[element] = ~sources[element];
        }
        reconnect();
    }

    private static void swap(int[] array, int one, int other) {
        int kept = array[one];
        array[one] = array[other];
        array[other] = kept;
    }

    void drop(BitSet elements) {
        if (elements.isEmpty()) {
            return;
        }
        int kept = 0;
        for (int element = elements.nextClearBit(0);
                element < elementCount();
                element = elements.nextClearBit(element + 1)) {
            System.arraycopy(corners, 3 * element, corners, 3 * kept, 3);
            if (order == 2) {
                System.arraycopy(middles, 3 * element, middles, 3 * kept, 3);
            }
            if (sources.length > 0) {
                sources[kept] = sources[element];
            }
            surfaceOf[kept++] = surfaceOf[element];
        }
        corners = Arrays.copyOf(corners, 3 * kept);
        middles = Arrays.copyOf(middles, order == 2 ? 3 * kept : 0);
        surfaceOf = Arrays.copyOf(surfaceOf, kept);
        reconnect();
    }

    BitSet usedNodes() {
        BitSet used = new BitSet(nodeCount());
        for (int node : corners) {
            used.set(node);
        }
        for (int node : middles) {
            used.set(node);
        }
        return used;
    }

    /** Drops the unused nodes, keeping the order of the rest. */
    void compact() {
        BitSet used = usedNodes();
        if (used.cardinality() == nodeCount()) {
            return;
        }
        int[] renumbered = new int[nodeCount()];
        int count = 0;
        for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
            System.arraycopy(coordinates, 3 * node, coordinates, 3 * count, 3);
            renumbered[node] = count++;
        }
        coordinates = Arrays.copyOf(coordinates, 3 * count);
        for (int side = 0; side < corners.length; side++) {
            corners[side] = renumbered[corners[side]];
        }
        for (int side = 0; side < middles.length; side++) {
            middles[side] = renumbered[middles[side]];
        }
        reconnect();
    }

    Mesh toMesh() {
        Mesh mesh = Mesh.of(order, coordinates, Edges.interleave(corners, middles), surfaceOf, surfaces);
        if (given.order() <= 2) {
            return mesh;
        }
        Mesh flat = Elevation.corners(mesh);
        return Elevation.of(flat, Edges.of(flat), given.order(), this::shape, false);
    }

    /** Returns the given shape of an element, moved as welding has moved its corners. */
    private Parametrisation shape(int element) {
        int source = sources[element];
        Element own = element(element);
        if (source == REMADE) {
            return own::point;
        }
        Triangle triangle = Triangle.of(given, source < 0 ? ~source : source, 1);
        Parametrisation shape = source < 0 ? (xi, eta) -> triangle.point(eta, xi) : triangle::point;
        Element moves = Element.flat(
                own.a().minus(shape.at(0, 0)),
                own.b().minus(shape.at(1, 0)),
                own.c().minus(shape.at(0, 1)));
        return (xi, eta) -> shape.at(xi, eta).plus(moves.point(xi, eta));
    }

    boolean isSheet(int element) {
        return surfaces.get(surfaceOf[element]).isSheet();
    }
}
