package org.nsbim.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/** Adds and removes the nodes in the middle of edges. */
final class Refinement {
    private Refinement() {}

    static void checkOrder(int order) {
        if (order != 1 && order != 2) {
            throw new InputException("order must be 1 or 2, not " + order);
        }
    }

    static void checkSize(String what, double elements, String setting) {
        if (elements > Meshes.MAX_ELEMENTS) {
            String count = elements < 1e15 ? Long.toString((long) elements) : "more than 1e15";
            throw new InputException(what + " would have " + count + " elements, but the limit is "
                    + Meshes.MAX_ELEMENTS + ". Lower \"" + setting + "\".");
        }
    }

    /** Returns the mesh of order 2 on the same corners, with its middles on the chords or on the true shape. */
    static Mesh raise(Mesh mesh) {
        Edges edges = Edges.of(mesh);
        return raise(mesh, edges, side -> Element.middle(mesh.node(edges.from(side)), mesh.node(edges.to(side))));
    }

    /**
     * Adds a node to each edge of a mesh of order 1: at the place given for its first side, and from there onto the
     * true shape of each surface along it in turn, which brings a rim onto both.
     */
    static Mesh raise(Mesh mesh, Edges edges, IntFunction<Vector3> middleOfSide) {
        int[] middles = new int[edges.sides()];
        int count = mesh.nodeCount();
        for (int side = 0; side < middles.length; side++) {
            middles[side] = edges.first(side) == side ? count++ : middles[edges.first(side)];
        }
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * count);
        List<TrueShape> shapes = mesh.surfaces().stream().map(TrueShape::of).toList();
        for (int side = 0; side < middles.length; side++) {
            int first = edges.first(side);
            int at = 3 * middles[side];
            if (first != side && mesh.surfaceOf(first / 3) == mesh.surfaceOf(side / 3)) {
                continue;
            }
            Vector3 point = first == side
                    ? middleOfSide.apply(side)
                    : new Vector3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
            Vector3 placed = shapes.get(mesh.surfaceOf(side / 3))
                    .place(point, mesh.node(edges.from(side)), mesh.node(edges.to(side)));
            for (int axis = 0; axis < 3; axis++) {
                coordinates[at + axis] = placed.get(axis);
            }
        }
        int[] elements = Edges.interleave(mesh.elements(), middles);
        return Mesh.of(2, coordinates, elements, mesh.surfaceIndices(), mesh.surfaces());
    }

    /** Returns the mesh of order 1 on the corners. */
    static Mesh lower(Mesh mesh) {
        int[] corners = Edges.triples(mesh, 0);
        BitSet used = new BitSet();
        Arrays.stream(corners).forEach(used::set);
        double[] from = mesh.coordinates();
        double[] coordinates = new double[3 * used.cardinality()];
        int[] renumbered = new int[mesh.nodeCount()];
        for (int node = used.nextSetBit(0), count = 0; node >= 0; node = used.nextSetBit(node + 1)) {
            System.arraycopy(from, 3 * node, coordinates, 3 * count, 3);
            renumbered[node] = count++;
        }
        Arrays.setAll(corners, side -> renumbered[corners[side]]);
        return Mesh.of(1, coordinates, corners, mesh.surfaceIndices(), mesh.surfaces());
    }

    /** Splits element e into the elements 4e to 4e + 3. */
    static Mesh quarter(Mesh mesh) {
        Mesh parent = mesh.order() == 1 ? raise(mesh) : mesh;
        int[] corners = new int[12 * mesh.elementCount()];
        Arrays.setAll(corners, side -> parent.nodeOf(side / 12, Element.quarterNode(side / 3 % 4, side % 3)));
        int[] surfaceOf = new int[4 * mesh.elementCount()];
        Arrays.setAll(surfaceOf, element -> mesh.surfaceOf(element / 4));
        Mesh flat = Mesh.of(1, parent.coordinates(), corners, surfaceOf, mesh.surfaces());
        if (mesh.order() == 1) {
            return flat;
        }
        return raise(
                flat,
                Edges.of(flat),
                side -> Element.of(parent, side / 12)
                        .quarter(side / 3 % 4)
                        .point(Element.xi(3 + side % 3), Element.eta(3 + side % 3)));
    }
}
