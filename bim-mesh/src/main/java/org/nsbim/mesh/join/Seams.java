package org.nsbim.mesh.join;

/** How wide a gap along open edges may be, and still be closed. */
public enum Seams {
    /** What the rounding of a file leaves. It is closed wherever it is found. */
    NARROW(1e-5, 1e-2),
    /**
     * What patches leave that were meshed apart, or written to four digits. The gap between two sheets, or between the
     * rims of a thin wall, may be as small. So it is closed only where the mesh would be refused for a hole.
     */
    WIDE(1e-3, 1e-1);

    private final double ofMesh;
    private final double ofEdge;

    Seams(double ofMesh, double ofEdge) {
        this.ofMesh = ofMesh;
        this.ofEdge = ofEdge;
    }

    /** Returns the widest gap as a fraction of the diagonal of the mesh. */
    public double ofMesh() {
        return ofMesh;
    }

    /** Returns it as a fraction of the edges beside it, which keeps small holes in large meshes open. */
    public double ofEdge() {
        return ofEdge;
    }

    /** Returns what holds beside an element, which may be a sheet's. */
    public Seams beside(boolean isSheet) {
        return isSheet ? NARROW : this;
    }
}
