package org.nsbim.validation;

/** One comparison with what theory demands. Its numbers are NaN if it could not be made. */
public final class Check {
    private final String name;
    private final Outcome outcome;
    private final double computed;
    private final double exact;
    private final double error;
    private final double limit;
    private final String message;
    private final double seconds;

    Check(
            String name,
            Outcome outcome,
            double computed,
            double exact,
            double error,
            double limit,
            String message,
            double seconds) {
        this.name = name;
        this.outcome = outcome;
        this.computed = computed;
        this.exact = exact;
        this.error = error;
        this.limit = limit;
        this.message = message;
        this.seconds = seconds;
    }

    /** Returns what must hold. */
    public String name() {
        return name;
    }

    /** Returns whether it does. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns a telling number: one entry of a result, or an observed order of convergence. */
    public double computed() {
        return computed;
    }

    /** Returns what that number should be. */
    public double exact() {
        return exact;
    }

    /** Returns the relative error of the whole result; for an order, by how much it falls short. */
    public double error() {
        return error;
    }

    /** Returns the largest error that passes. */
    public double limit() {
        return limit;
    }

    /** Returns where to look for the mistake, for a failure; otherwise details, or nothing. */
    public String message() {
        return message;
    }

    /** Returns the wall time that it took. */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return name + ": " + outcome + (message.isEmpty() ? "" : " (" + message + ")");
    }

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
