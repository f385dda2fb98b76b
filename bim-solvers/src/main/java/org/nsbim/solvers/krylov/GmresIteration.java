package org.nsbim.solvers.krylov;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nsbim.solvers.dense.Vectors;

/**
 * Restarted GMRES on one right-hand side, preconditioned on the right. The caller makes the products, so that it can
 * make those of many iterations at once: each step is {@link #request}, M, {@link #operand}, A, {@link #accept}.
 *
 * <p>A cycle ends with a step that computes the true residual, and counts only if that fell.
 */
final class GmresIteration {
    /** A cycle that leaves more than this of the residual has stalled. */
    private static final double STALL = 0.9;

    private final double[] load;
    private final double loadNorm;
    private final boolean complex;
    private final int restart;
    private final Stopping stopping;
    private double[] best;
    private double[] trial;
    private double residual = 1;
    private int iterations;
    private @Nullable Arnoldi cycle;
    private boolean checking;

    GmresIteration(double[] load, boolean complex, int restart, Stopping stopping) {
        this.load = load;
        this.complex = complex;
        this.restart = restart;
        this.stopping = stopping;
        loadNorm = Vectors.norm(load);
        best = new double[load.length];
        trial = best;
        cycle = loadNorm > 0 ? new Arnoldi(load.clone(), complex) : null;
    }

    boolean isRunning() {
        return cycle != null;
    }

    double[] request() {
        Arnoldi running = Objects.requireNonNull(cycle);
        return checking ? running.correction() : running.newest();
    }

    double[] operand(double[] preconditioned) {
        if (checking) {
            trial = preconditioned;
            Vectors.add(trial, 1, best);
        }
        return preconditioned;
    }

    void accept(double[] product) {
        Arnoldi running = Objects.requireNonNull(cycle);
        if (!checking) {
            running.extend(product);
            checking = stopping.isDue(++iterations, running.residual() / loadNorm)
                    || running.isExhausted()
                    || running.steps() >= restart;
            return;
        }
        Vectors.scale(product, -1);
        Vectors.add(product, 1, load);
        double reached = Vectors.norm(product) / loadNorm;
        boolean goesOn = reached < STALL * residual && !stopping.isDue(iterations, reached);
        if (reached < residual) {
            residual = reached;
            best = trial;
        }
        checking = false;
        cycle = goesOn ? new Arnoldi(product, complex) : null;
    }

    double progress() {
        return cycle == null ? 1 : stopping.progress(cycle.residual() / loadNorm);
    }

    double[] unknowns() {
        return best;
    }

    int iterations() {
        return iterations;
    }
}
