package org.nsbim.solvers;

import java.util.List;
import org.nsbim.api.Settings;
import org.nsbim.api.solver.LinearSolver;

/** How a problem would be solved. */
public final class Plan {
    private final Shape shape;
    private final LinearSolver solver;

    private final List<String> warnings;

    Plan(Shape shape, LinearSolver solver, List<String> warnings) {
        this.shape = shape;
        this.solver = solver;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the warnings that are known before the solve: repairs, free modes, a mesh too coarse for a wavelength. */
    public List<String> warnings() {
        return warnings;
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
