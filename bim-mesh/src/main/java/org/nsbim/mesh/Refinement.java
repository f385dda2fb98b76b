package org.nsbim.mesh;

import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Elevation;

/** Changes the order of meshes, within the limits on their size. */
final class Refinement {
    private Refinement() {}

    static void checkOrder(int order) {
        if (order < 1 || order > Mesh.MAX_ORDER) {
            throw new InputException("order must be from 1 to " + Mesh.MAX_ORDER + ", not " + order);
        }
    }

    static void checkSize(String what, double elements, String setting) {
        if (elements > Meshes.MAX_ELEMENTS) {
            String count = elements < 1e15 ? Long.toString((long) elements) : "more than 1e15";
            throw new InputException(what + " would have " + count + " elements, but the limit is "
                    + Meshes.MAX_ELEMENTS + ". Lower \"" + setting + "\".");
        }
    }

    /** Above order 2, a mesh may have as many nodes as the largest quadratic one. */
    static void checkNodes(double elements, int order) {
        if (order > 2 && elements * order * order > 4.0 * Meshes.MAX_ELEMENTS) {
            throw new InputException("the mesh would have " + (long) elements + " elements of order " + order
                    + ", but the limit at that order is " + 4 * Meshes.MAX_ELEMENTS / (order * order)
                    + ". Lower \"order\", or use a coarser mesh.");
        }
    }

    /** Returns the mesh of another order on the same corners, with its other nodes on the true shape if that is known. */
    static Mesh withOrder(Mesh mesh, int order) {
        checkNodes(mesh.elementCount(), order);
        if (order == 1) {
            return Elevation.corners(mesh);
        }
        // The true shape is spaced more evenly from curved elements than from flat ones.
        Mesh from = mesh.order() == 1 && order > 2 ? withOrder(mesh, 2) : mesh;
        Mesh flat = from.order() == 1 ? from : Elevation.corners(from);
        return Elevation.of(flat, Edges.of(flat), order, element -> Elevation.shapeOf(from, element), true);
    }
}
