package org.nsbim.assembly.support;

/**
 * The matrix A of a system, however it is stored. Complex vectors alternate real and imaginary parts.
 */
public interface Operator {
    /** Returns A x for each vector. */
    double[][] multiply(double[][] vectors);

    /** Returns the border's rows of A x for each vector, at much less cost than the whole. */
    double[][] multiplyBorder(double[][] vectors);

    /** Returns the entries in some blocks of rows and of unknowns, by columns. Threads may call it at once. */
    double[][] entries(int[] rowBlocks, int[] columnBlocks);
}
