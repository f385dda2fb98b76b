package org.nsbim.solvers.mtj;

import no.uib.cipr.matrix.sparse.BiCGstab;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.api.solver.SystemShape;

/** MTJ's BiCGstab, which keeps few vectors and makes two products an iteration. */
public final class MtjBiCgStab implements LinearSolver {
    /** Creates the solver. */
    public MtjBiCgStab() {}

    @Override
    public String name() {
        return "mtj-bicgstab";
    }

    @Override
    public boolean isDirect() {
        return false;
    }

    @Override
    public double workspaceBytes(SystemShape shape) {
        return 12.0 * Double.BYTES * shape.length();
    }

    @Override
    public Result solve(LinearSystem system) {
        return MtjIteration.solve(system, BiCGstab::new);
    }
}
