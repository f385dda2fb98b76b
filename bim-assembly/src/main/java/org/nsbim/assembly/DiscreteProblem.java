package org.nsbim.assembly;

import java.util.List;
import org.nsbim.api.Monitor;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;

/**
 * A problem as a linear system A x = b, with one right-hand side for each load.
 *
 * <p>Rows and unknowns come in blocks, one block for each collocation point, in an order that keeps neighbours close.
 * The few after the last block are a border: rigid motions, free modes, volume changes. A block's rows have the unit
 * of the kernel's value, and unknowns are scaled so that diagonal blocks are of order one. Complex vectors alternate
 * real and imaginary parts.
 */
public interface DiscreteProblem {
    /** Returns the number of unknowns. */
    int size();

    /** Returns whether the system is complex. */
    boolean isComplex();

    /** Returns the number of right-hand sides. */
    int loads();

    /**
     * Returns the ratio between the largest and the smallest parts of the solution that matter: that of the stiffest
     * and the softest region. An iteration must go that much further.
     */
    default double contrast() {
        return 1;
    }

    /** Returns the number of unknowns in a block: 1 or 3. */
    int blockSize();

    /** Returns the number of blocks. */
    int blocks();

    /** Returns where a block's unknowns are. */
    Vector3 position(int block);

    /** Returns the index of the body that an unknown belongs to. One of the border acts mostly on that body. */
    int body(int unknown);

    /** Writes A into a zero matrix of this size, and returns the right-hand sides. */
    double[][] assemble(DenseMatrix matrix, Monitor monitor);

    /** Lays out A in compressed form, which takes much less than its assembly. */
    Compression compression();

    /** Returns the results, given x for each right-hand side, and what the user should know of the solve. */
    Solution solution(double[][] unknowns, Solution.Statistics statistics, List<String> warnings);
}
