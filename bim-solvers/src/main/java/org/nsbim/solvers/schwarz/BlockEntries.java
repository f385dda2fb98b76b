package org.nsbim.solvers.schwarz;

import org.nsbim.api.Vector3;

/**
 * All that the preconditioner reads of an operator: blocks of unknowns with positions, and then a border. It is in
 * real terms, where a complex unknown is two and an entry a + ib is [a −b; b a]. Threads may call it at once.
 */
public interface BlockEntries {
    /** Returns the number of blocks. */
    int blocks();

    /** Returns the real unknowns in a block. */
    int blockLength();

    /** Returns the real unknowns in all, with the border. */
    int length();

    /** Returns where a block's unknowns are. */
    Vector3 position(int block);

    /** Returns a new matrix, by columns, of the entries in these rows and columns. */
    double[][] entries(int[] rowBlocks, int[] columnBlocks);

    /**
     * Returns sums of these blocks' whole columns: for each set of weights, which has one for each block, a sum for
     * each unknown of a block in turn.
     */
    double[][] combinedColumns(int[] columnBlocks, double[][] weights);

    /** Returns a copy of the whole column of an unknown that is in the border. */
    double[] borderColumn(int index);

    /** Returns a copy of the whole row of an unknown that is in the border. */
    double[] borderRow(int index);
}
