package org.nsbim.solvers.mtj;

import java.util.function.Function;
import no.uib.cipr.matrix.AbstractMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.MatrixSingularException;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.AbstractIterationMonitor;
import no.uib.cipr.matrix.sparse.IterativeSolver;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.solvers.dense.Vectors;
import org.nsbim.solvers.krylov.Stopping;

/**
 * Runs one of MTJ's iterations on A M y = b, for one right-hand side after another.
 *
 * <p>MTJ preconditions on the left, so its residual would not be the true one; here it sees only the product A M. Its
 * GMRES drops the running cycle when its monitor throws at the limit; this monitor says "converged" instead.
 */
final class MtjIteration {
    private MtjIteration() {}

    static LinearSolver.Result solve(LinearSystem system, Function<Vector, IterativeSolver> method) {
        Netlib.preferJava();
        double[][] vectors = system.rightHandSides();
        int iterations = 0;
        for (int k = 0; k < vectors.length; k++) {
            double norm = Vectors.norm(vectors[k]);
            if (norm > 0) {
                DenseVector y = new DenseVector(system.length());
                Watch watch = new Watch(system, k, norm);
                IterativeSolver solver = method.apply(y);
                solver.setIterationMonitor(watch);
                try {
                    solver.solve(new Preconditioned(system), new DenseVector(vectors[k], false), y);
                } catch (IterativeSolverNotConvergedException | MatrixSingularException breakdown) {
                    // y holds the last iterate, which the check of the true residual will judge.
                }
                vectors[k] = y.getData();
                iterations = Math.max(iterations, watch.taken());
            }
        }
        return LinearSolver.Result.of(system.precondition(vectors), iterations);
    }

    private static final class Preconditioned extends AbstractMatrix {
        private final LinearSystem system;

        Preconditioned(LinearSystem system) {
            super(system.length(), system.length());
            this.system = system;
        }

        @Override
        public Vector multAdd(double alpha, Vector x, Vector y) {
            double[][] product = system.multiply(system.precondition(new double[][] {Matrices.getArray(x)}));
            return y.add(alpha, new DenseVector(product[0], false));
        }
    }

    private static final class Watch extends AbstractIterationMonitor {
        private final LinearSystem system;
        private final int load;
        private final double loadNorm;
        private final Stopping stopping;
        private double gained;

        Watch(LinearSystem system, int load, double loadNorm) {
            this.system = system;
            this.load = load;
            this.loadNorm = loadNorm;
            stopping = new Stopping(system, load);
        }

        /** MTJ counts a restart as an iteration, and not a last half step. */
        int taken() {
            return Math.max(1, Math.min(iter, system.maxIterations()));
        }

        @Override
        protected boolean convergedI(double norm, Vector x) {
            return convergedI(norm);
        }

        @Override
        protected boolean convergedI(double norm) {
            gained = Math.max(gained, stopping.progress(norm / loadNorm));
            system.monitor().progress("solving", (load + gained) / system.loads());
            return stopping.isDue(iter, norm / loadNorm);
        }
    }
}
