package org.nsbim.api;

import java.util.concurrent.CancellationException;

/** Follows a solve, and may cancel it. Its methods are called from the solve's worker threads too. */
@FunctionalInterface
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = (stage, fraction) -> {};

    /**
     * Takes a report of progress. Calls do not overlap.
     *
     * @param stage what is being done, such as {@code assembling}
     * @param fraction how much of that stage is done, from 0 to 1
     */
    void progress(String stage, double fraction);

    /** Takes each solve on the way to {@link Settings#accuracy()}, as soon as it is done. */
    default void refined(Refinement.Step step) {}

    /**
     * Takes the solution of a step that has not reached the accuracy, just before {@link #refined} and the next step.
     * Its errors are computed when they are asked for.
     */
    default void fellShort(Solution soFar) {}

    /** Returns whether the solve should end, which it then does with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Ends the work if it was cancelled, or if the calling thread was interrupted.
     *
     * @throws CancellationException in either case
     */
    default void checkCancelled() {
        if (isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the solve was cancelled");
        }
    }
}
