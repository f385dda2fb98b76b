package org.nsbim.api;

/**
 * The fields of a solution on its boundary, with one point for each node and side of a crease: the value, the flux,
 * then what the kernel derives on the surface.
 */
public interface SurfaceSamples extends Samples {
    /**
     * Returns the mesh whose nodes are these points. It is cut open along creases and between surfaces, and wound so
     * that its normals point out of the domain.
     */
    Mesh mesh();

    /** Returns the unit normal at a point, out of the domain. */
    Vector3 normal(int index);

    /** Returns the name of the surface that a point belongs to. */
    String surface(int index);

    /**
     * Returns whether a side of an element lies on an edge of the part: a crease, a rim, or a border between surfaces or CAD faces.
     *
     * @param side k for the side from corner k to the next
     */
    boolean isEdge(int element, int side);

    /** Returns whether the flux and the other derivatives may grow without limit towards some edge. */
    boolean hasSingularEdge();

    @Override
    default int size() {
        return mesh().nodeCount();
    }

    @Override
    default Vector3 point(int index) {
        return mesh().node(index);
    }

    @Override
    default boolean inDomain(int index) {
        return true;
    }
}
