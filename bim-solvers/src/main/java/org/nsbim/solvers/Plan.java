package org.nsbim.solvers;

import org.nsbim.api.Settings;
import org.nsbim.api.solver.LinearSolver;

/** How a problem would be solved. */
public final class Plan {
    private final Shape shape;
    private final LinearSolver solver;

    Plan(Shape shape, LinearSolver solver) {
        this.shape = shape;
        this.solver = solver;
    }

    /** Returns the size of the linear system. */
    public int unknowns() {
        return shape.size();
    }

    /** Returns an estimate of the memory that the matrix and the solver take, on and off the heap. */
    public long bytes() {
        return (long) Memory.Need.of(solver, shape).total();
    }

    /** Returns {@code direct} or {@code iterative}. */
    public String method() {
        return SolverChoice.method(solver);
    }

    /** Returns the solver's name. */
    public String solver() {
        return solver.name();
    }

    /** Returns how the matrix would be stored; never {@code AUTO}. */
    public Settings.Operator operator() {
        return shape.operator();
    }

    Shape shape() {
        return shape;
    }

    LinearSolver linearSolver() {
        return solver;
    }

    @Override
    public String toString() {
        return unknowns() + " unknowns, " + Memory.text((double) bytes()) + ", " + method() + " (" + solver() + ")";
    }
}
