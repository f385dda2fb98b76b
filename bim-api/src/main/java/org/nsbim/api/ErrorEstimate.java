package org.nsbim.api;

/** How far a solution is from that of the exact equation. Only the framework implements it. */
public interface ErrorEstimate {
    /**
     * Returns the estimated relative error: the root mean square error of the value or of the flux, whichever is the
     * larger beside its own size.
     */
    double relative();

    /**
     * Returns the part that arises on an element of {@link Solution#mesh()}, which is also that element of {@link
     * SurfaceSamples#mesh()}. The squares of the parts add up to the square of {@link #relative()}.
     */
    double onElement(int element);
}
