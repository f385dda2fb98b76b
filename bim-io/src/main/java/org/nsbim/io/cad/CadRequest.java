package org.nsbim.io.cad;

import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;

/**
 * What mesh of a CAD file is wanted.
 *
 * @param size the longest side of a cell, or infinity to leave it to the order
 * @param isRefined whether the mesh will be refined or raised in order, so that it must hold more of the shape than its own order does
 * @param isStatic whether the field is a real scalar, which neither bends nor waves, and so allows longer cells
 */
public record CadRequest(int order, double size, boolean isRefined, boolean isStatic) {
    /** Refinement follows the exact surfaces, and cells of this order tell it enough of how they lie on those. */
    private static final int BEFORE_REFINING = 4;

    /** Below this order an element cannot follow a field along a long cell. */
    private static final int HIGH = 3;

    /** At the lower orders, the steps from node to node along a part's diagonal. */
    private static final int STEPS = 20;

    /** Checks the numbers. */
    public CadRequest {
        if (order < 1 || order > Mesh.MAX_ORDER) {
            throw new InputException("order must be from 1 to " + Mesh.MAX_ORDER + ", not " + order);
        }
        if (!(size > 0)) {
            throw new InputException("size must be above 0, not " + size);
        }
    }

    /** Creates a request for any field. */
    public CadRequest(int order, double size, boolean isRefined) {
        this(order, size, isRefined, false);
    }

    /** Returns the request for the mesh of a file on which its patches are numbered, whatever mesh a case solves on. */
    public static CadRequest forNumbering(String file) {
        // Gmsh's elements of higher orders are slow to make and to check.
        return new CadRequest(
                CadFile.extension(file).equals("geo") ? 2 : BEFORE_REFINING, Double.POSITIVE_INFINITY, false);
    }

    /** Returns the request for the mesh from which an accuracy starts. */
    public static CadRequest forAccuracy(double size, boolean isStatic) {
        return new CadRequest(BEFORE_REFINING, size, true, isStatic);
    }

    /** Returns the longest side of a cell on a part of some diagonal. */
    double size(double diagonal) {
        return order >= HIGH || Double.isFinite(size) ? size : order * diagonal / STEPS;
    }

    /** Returns how many of the longest cells make a part's diagonal. */
    int steps() {
        return isStatic ? 3 : 4;
    }

    /** Returns the order at which to mesh a part whose exact surfaces are known, or else one whose are not. */
    int order(boolean isExact) {
        return !isRefined ? order : isExact ? BEFORE_REFINING : Mesh.MAX_ORDER;
    }
}
