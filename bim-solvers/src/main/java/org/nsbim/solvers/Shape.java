package org.nsbim.solvers;

import org.nsbim.api.solver.SystemShape;
import org.nsbim.assembly.DiscreteProblem;

/** The dimensions of a system, with the right-hand side that tests for singularity among its loads. */
record Shape(int size, boolean isComplex, int loads) implements SystemShape {
    static Shape of(DiscreteProblem problem) {
        return new Shape(problem.size(), problem.isComplex(), problem.loads() + 1);
    }
}
