package org.nsbim.validation;

/**
 * One comparison with what theory demands. Its numbers are NaN if it could not be made.
 *
 * @param name what must hold
 * @param outcome whether it does
 * @param computed a telling number: one entry of a result, or an observed order of convergence
 * @param exact what that number should be
 * @param error the relative error of the whole result; for an order, by how much it falls short
 * @param limit the largest error that passes
 * @param message for a failure, where to look for the mistake; otherwise details, or nothing
 * @param seconds the wall time that it took
 */
public record Check(
        String name,
        Outcome outcome,
        double computed,
        double exact,
        double error,
        double limit,
        String message,
        double seconds) {
    /** How a check ended. */
    public enum Outcome {
        /** The error is within the limit. */
        PASSED,
        /** The error is beyond the limit, or the code under test threw an exception. */
        FAILED,
        /** It does not apply, or it rests on a check that failed. */
        SKIPPED
    }
}
