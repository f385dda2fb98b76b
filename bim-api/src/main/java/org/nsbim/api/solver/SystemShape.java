package org.nsbim.api.solver;

/** What is known of a linear system before it is assembled. Only the framework implements it. */
public interface SystemShape {
    /** Returns the number of unknowns. */
    int size();

    /** Returns whether the system is complex. */
    boolean isComplex();

    /** Returns the number of right-hand sides. */
    int loads();

    /** Returns the length of a vector's array: the size, or twice that for a complex system. */
    default int length() {
        return isComplex() ? 2 * size() : size();
    }

    /** Returns the bytes that one copy of the matrix takes. It is dense for a direct solver, and may be compressed for others. */
    default double matrixBytes() {
        return (double) Double.BYTES * length() * size();
    }
}
