package org.nsbim.solvers.krylov;

import org.nsbim.api.solver.LinearSystem;

/** When an iteration on one right-hand side ends, and how far it has come. Residuals are relative. */
public final class Stopping {
    private static final int GRACE = 10;

    private final double tolerance;
    private final double goal;
    private int limit;

    /** Follows the settings of a system. */
    public Stopping(LinearSystem system, int rightHandSide) {
        tolerance = system.tolerance();
        goal = system.goal(rightHandSide);
        limit = system.maxIterations();
    }

    /** Returns whether to stop. To go from the tolerance to the goal may cost as much again as to reach it did. */
    public boolean isDue(int iterations, double residual) {
        if (residual <= tolerance) {
            limit = (int) Math.min(limit, 2L * iterations + GRACE);
        }
        return !(residual > goal) || iterations >= limit;
    }

    /** Returns the part of the digits that has been gained. */
    public double progress(double residual) {
        return residual < 1 ? Math.min(1, Math.log(residual) / Math.log(goal)) : 0;
    }
}
