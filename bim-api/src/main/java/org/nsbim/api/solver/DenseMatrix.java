package org.nsbim.api.solver;

/**
 * Storage for a square matrix, by columns. It starts as zero. A complex entry takes two numbers in a row, the real
 * part first. Threads may read and write parts that do not overlap at the same time.
 */
public interface DenseMatrix extends AutoCloseable {
    /** Returns the number of rows, and of columns. */
    int size();

    /** Returns whether the entries are complex. */
    boolean isComplex();

    /** Sets that many entries of a column, from a first row on, to the start of an array. */
    void write(int column, int firstRow, int rows, double[] from);

    /** Copies that many entries of a column, from a first row on, to the start of an array. */
    void read(int column, int firstRow, int rows, double[] into);

    /** Frees the storage. */
    @Override
    default void close() {}
}
