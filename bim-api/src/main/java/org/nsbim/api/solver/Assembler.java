package org.nsbim.api.solver;

import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;

/**
 * Turns a problem into a linear system. One instance serves concurrent solves.
 *
 * <p>A program may replace the shared assembler through Guice, or wrap it: to change a problem on its way in, to watch
 * or alter the matrix, or to assemble it elsewhere.
 */
@FunctionalInterface
public interface Assembler {
    /**
     * Returns a problem's system, not yet assembled.
     *
     * @throws org.nsbim.api.InputException if the problem is not valid
     */
    Discretisation discretise(Problem problem, Monitor monitor);
}
