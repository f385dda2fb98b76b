package org.nsbim.api;

import java.util.List;

/**
 * The solves by which a requested accuracy was sought.
 *
 * @param accuracy the relative error that was asked for
 * @param isConverged whether it was reached. If not, the solution is the best there was, and a warning says why
 * @param steps the solves in turn. The last is the solution's own
 */
public record Refinement(double accuracy, boolean isConverged, List<Step> steps) {
    /** Creates a record with a copy of the steps. */
    public Refinement {
        steps = List.copyOf(steps);
    }

    /**
     * One solve.
     *
     * @param number its place, counted from 1
     * @param elements the number of elements
     * @param order their order
     * @param unknowns the size of the system
     * @param label the {@linkplain AnswerPath path} of the answer that has the largest relative error
     * @param answer that answer, or its magnitude if it is complex
     * @param error that error
     * @param seconds the wall time since the first step began
     */
    public record Step(
            int number,
            int elements,
            int order,
            int unknowns,
            String label,
            double answer,
            double error,
            double seconds) {}
}
