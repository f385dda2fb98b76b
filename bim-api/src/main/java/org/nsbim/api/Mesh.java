package org.nsbim.api;

import java.util.List;
import java.util.Objects;

/**
 * Triangles in named surfaces, all of one order p from 1 to {@link #MAX_ORDER}. An element is the polynomial through
 * (p + 1)(p + 2) / 2 nodes that are evenly spaced on the reference triangle, in the order of Gmsh and VTK: its corners,
 * then p − 1 nodes along each of its edges 0-1, 1-2 and 2-0, then the inner nodes, listed as an element of order p − 3.
 *
 * <p>A mesh may be wound either way and may repeat nodes. A solve repairs that, and refuses an opening in any surface
 * that is not a {@linkplain Surface#asSheet() sheet}.
 */
public final class Mesh {
    /** The highest order of a mesh. */
    public static final int MAX_ORDER = 8;

    private final int order;
    private final double[] coordinates;
    private final int[] elements;
    private final int[] surfaceOf;
    private final List<Surface> surfaces;

    private Mesh(int order, double[] coordinates, int[] elements, int[] surfaceOf, List<Surface> surfaces) {
        this.order = order;
        this.coordinates = coordinates;
        this.elements = elements;
        this.surfaceOf = surfaceOf;
        this.surfaces = surfaces;
    }

    /**
     * Returns flat triangles in one faceted surface.
     *
     * @param name the surface's name
     * @param coordinates x, y and z of each node in turn
     * @param triangles three node indices for each element in turn, counted from 0
     * @throws InputException if the arrays do not describe a mesh
     */
    public static Mesh of(String name, double[] coordinates, int[] triangles) {
        return of(1, coordinates, triangles, new int[triangles.length / 3], List.of(Surface.faceted(name)));
    }

    /**
     * Returns a mesh with copies of the arrays.
     *
     * @param order from 1 to {@link #MAX_ORDER}
     * @param coordinates x, y and z of each node in turn
     * @param elements the node indices of each element in turn, counted from 0
     * @param surfaceOf for each element, the index of its surface
     * @param surfaces the surfaces. Those of one name count as one in conditions and results
     * @throws InputException if the arrays do not describe a mesh
     */
    public static Mesh of(int order, double[] coordinates, int[] elements, int[] surfaceOf, List<Surface> surfaces) {
        Mesh mesh = new Mesh(order, coordinates.clone(), elements.clone(), surfaceOf.clone(), List.copyOf(surfaces));
        mesh.check();
        return mesh;
    }

    /**
     * Returns the same elements with their nodes elsewhere. Its surfaces no longer know a true shape.
     *
     * @param positions x, y and z of each node in turn
     * @throws InputException if they are not one finite point for each node
     */
    public Mesh moved(double[] positions) {
        if (positions.length != coordinates.length) {
            throw new InputException("the mesh has " + nodeCount() + " nodes, so it takes " + coordinates.length
                    + " coordinates, not " + positions.length);
        }
        return of(
                order,
                positions,
                elements,
                surfaceOf,
                surfaces.stream().map(Surface::withoutProjection).toList());
    }

    private void check() {
        if (order < 1 || order > MAX_ORDER) {
            throw new InputException("the order of a mesh is from 1 to " + MAX_ORDER + ", not " + order);
        }
        if (coordinates.length % 3 != 0 || elements.length != (long) surfaceOf.length * nodesPerElement()) {
            throw new InputException("a mesh of order " + order + " takes 3 coordinates a node and " + nodesPerElement()
                    + " indices an element, but has " + coordinates.length + " coordinates, and " + elements.length
                    + " indices for " + surfaceOf.length + " elements");
        }
        for (int i = 0; i < coordinates.length; i++) {
            if (!Double.isFinite(coordinates[i])) {
                throw new InputException("node " + i / 3 + " has the coordinate " + coordinates[i]);
            }
        }
        checkIndices(elements, nodesPerElement(), nodeCount(), "node");
        checkIndices(surfaceOf, 1, surfaces.size(), "surface");
    }

    private static void checkIndices(int[] indices, int perElement, int count, String kind) {
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= count) {
                throw new InputException("element " + i / perElement + " refers to " + kind + " " + indices[i]
                        + ", but they run from 0 to " + (count - 1));
            }
        }
    }

    /** Returns the degree of the elements and of the fields on them: 1 for flat triangles, 2 for quadratic ones. */
    public int order() {
        return order;
    }

    /** Returns 3 for order 1, 6 for order 2, and (p + 1)(p + 2) / 2 for order p. */
    public int nodesPerElement() {
        return (order + 1) * (order + 2) / 2;
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return coordinates.length / 3;
    }

    /** Returns the number of elements. */
    public int elementCount() {
        return surfaceOf.length;
    }

    /** Returns the position of a node. */
    public Vector3 node(int node) {
        return new Vector3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
    }

    /** Returns the index of an element's node, counted from 0 within the element. */
    public int nodeOf(int element, int local) {
        return elements[element * nodesPerElement() + Objects.checkIndex(local, nodesPerElement())];
    }

    /** Returns the index in {@link #surfaces()} of an element's surface. */
    public int surfaceOf(int element) {
        return surfaceOf[element];
    }

    /** Returns the surfaces. */
    public List<Surface> surfaces() {
        return surfaces;
    }

    /** Returns a copy of x, y and z of each node in turn. */
    public double[] coordinates() {
        return coordinates.clone();
    }

    /** Returns a copy of the node indices of each element in turn. */
    public int[] elements() {
        return elements.clone();
    }

    /** Returns a copy of each element's surface index. */
    public int[] surfaceIndices() {
        return surfaceOf.clone();
    }
}
