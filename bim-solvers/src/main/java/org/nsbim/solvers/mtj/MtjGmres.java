package org.nsbim.solvers.mtj;

import no.uib.cipr.matrix.sparse.GMRES;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.api.solver.SystemShape;

/** MTJ's restarted GMRES. */
public final class MtjGmres implements LinearSolver {
    private static final int RESTART = 300;

    /** Creates the solver. */
    public MtjGmres() {}

    @Override
    public String name() {
        return "mtj-gmres";
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public double workspaceBytes(SystemShape shape) {
        return (RESTART + 6.0) * Double.BYTES * shape.length();
    }

    @Override
    public Result solve(LinearSystem system) {
        return MtjIteration.solve(system, template -> new GMRES(template, Math.min(RESTART, system.length())));
    }
}
