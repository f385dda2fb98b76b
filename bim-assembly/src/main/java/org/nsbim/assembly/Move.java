package org.nsbim.assembly;

import java.util.Optional;

/** What the way to an accuracy does next. */
sealed interface Move {
    /** Solves on the first mesh. */
    record Start() implements Move {}

    /** Raises the order by one. */
    record Raise() implements Move {}

    /** Makes the cuts that need no solve to see, as {@link FirstMesh} has them. */
    record Prepare() implements Move {}

    /**
     * Cuts a layer along the singular edges.
     *
     * @param share the part of the indicators whose elements are cut as well
     * @param grading the layer's width, as a part of the one that it is cut from
     */
    record Layer(double share, double grading) implements Move {}

    /** Halves the elements that hold a share of the indicators. */
    record Halve(double share) implements Move {}

    /** Solves the mesh before the last layer again, at the present order. That is no step of its own. */
    record Recheck() implements Move {}

    /** Solves the lower order again at a smaller tolerance, to see how much of the error is noise. Nor is that. */
    record Measure() implements Move {}

    /** Solves again at a smaller tolerance. */
    record Tighten(double tolerance) implements Move {}

    /** Takes the derivatives at all edges to have no limit. That needs no solve. */
    record DropEdges() implements Move {}

    /** Ends, with the reason if the accuracy was not reached. */
    record Stop(Optional<String> obstacle) implements Move {}

    /** Returns whether it gives a new solution. */
    default boolean isStep() {
        return !(this instanceof Recheck || this instanceof Measure || this instanceof DropEdges);
    }
}
