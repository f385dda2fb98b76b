package org.nsbim.mesh.adapt;

/** How a solution may behave at an edge or a corner of the boundary. */
public enum Sharpness {
    /** The boundary and its conditions go on. */
    SMOOTH,
    /** They do, but another edge passes close by, under which the solution changes quickly. */
    RIDGE,
    /** Two faces of one surface meet with no crease, and only the curvature may jump. */
    JOINT,

    /** A crease or a border at which derivatives are expected to stay finite. */
    EDGE,
    /** Derivatives may be infinite, but grow too slowly for a grading to pay. */
    FAINT,
    /** They may grow quickly. */
    SINGULAR,
    /** They grow as one over the root of the distance, as at the rim of a sheet. */
    KNIFE;

    /** Returns whether derivatives may grow so quickly that it shows in the answers. */
    public boolean isSingular() {
        return compareTo(SINGULAR) >= 0;
    }

    /** Returns whether cells are graded towards it. */
    public boolean isGraded() {
        return this == RIDGE || isSingular();
    }

    /** Returns the sharper of two. */
    public Sharpness or(Sharpness other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
