package org.nsbim.api;

/** The side of the mesh on which the equation holds. Across each nested surface it changes sides. */
public enum Domain {
    /** Outside the outermost surfaces, to infinity. */
    EXTERIOR,
    /** Inside the outermost surfaces. */
    INTERIOR
}
