package org.nsbim.assembly;

import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.Assembler;

/** Solves one problem as it is, with no estimate of its error. */
@FunctionalInterface
public interface Solver {
    /**
     * Returns the solution.
     *
     * @throws org.nsbim.api.InputException if the problem is not valid
     * @throws org.nsbim.api.SolveException if it cannot be solved
     */
    Solution solve(Assembler assembler, Problem problem, Monitor monitor);

    /** Returns whether it would factorise a system under some settings, and not iterate on it. */
    default boolean factorises(DiscreteProblem system, Settings settings) {
        return true;
    }
}
