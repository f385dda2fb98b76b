package org.nsbim.api;

/** A valid problem that could not be solved: it does not converge, or it does not fit in memory. */
public final class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates an exception with a message that says what to try. */
    public SolveException(String message) {
        super(message);
    }

    /** Creates an exception with a message that says what to try, and what caused it. */
    public SolveException(String message, Throwable cause) {
        super(message, cause);
    }
}
