package org.nsbim.assembly;

/**
 * What was known after one move towards an accuracy. Errors are relative, and those of the worst answer.
 *
 * @param move the move
 * @param order that of the solution
 * @param unknowns the size of its system
 * @param tolerance that of its solve
 * @param error its error
 * @param ofOrder the part of that which two orders show. The rest shows across the last layer
 * @param offEdges its error without the derivatives at edges
 * @param noise the part that the tolerance causes, if the move measured it, and otherwise 0
 * @param spread where the error lies
 */
record Outcome(
        Move move,
        int order,
        int unknowns,
        double tolerance,
        double error,
        double ofOrder,
        double offEdges,
        double noise,
        Spread spread) {
    /**
     * Where an error lies.
     *
     * @param hasSingularEdge whether the solution has such an edge
     * @param rough the share of the error on elements where raising the order gains little
     * @param elements the part of the elements that hold nearly all of it
     * @param isLocal whether only derivatives at some points fall short
     */
    record Spread(boolean hasSingularEdge, double rough, double elements, boolean isLocal) {}
}
