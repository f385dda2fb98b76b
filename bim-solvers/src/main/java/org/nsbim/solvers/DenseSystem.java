package org.nsbim.solvers;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.Workers;
import org.nsbim.solvers.dense.DenseEntries;
import org.nsbim.solvers.dense.DenseProduct;
import org.nsbim.solvers.dense.RowSketch;
import org.nsbim.solvers.dense.Vectors;
import org.nsbim.solvers.schwarz.TwoLevel;

/** A system with every entry stored, as a solver sees it. */
final class DenseSystem implements LinearSystem {
    private final DiscreteProblem problem;
    private final DenseMatrix matrix;
    private final Loads loads;
    private final Settings settings;
    private final Workers workers;
    private final Monitor monitor;
    private @Nullable TwoLevel preconditioner;

    DenseSystem(
            DiscreteProblem problem,
            DenseMatrix matrix,
            Loads loads,
            Settings settings,
            Workers workers,
            Monitor monitor) {
        this.problem = problem;
        this.matrix = matrix;
        this.loads = loads;
        this.settings = settings;
        this.workers = workers;
        this.monitor = monitor;
    }

    /** Returns the norm of b − Ax for each load. */
    double[] residuals(double[][] unknowns) {
        double[][] products = multiply(unknowns);
        double[] norms = new double[products.length];
        for (int k = 0; k < norms.length; k++) {
            Vectors.add(products[k], -1, loads.vectors()[k]);
            norms[k] = Vectors.norm(products[k]);
        }
        if (!Vectors.isFinite(norms) && !Vectors.isFinite(multiply(new double[1][length()])[0])) {
            throw Loads.notFinite("matrix");
        }
        return norms;
    }

    /** Returns what can check residuals once the matrix has been overwritten. */
    RowSketch sketch() {
        RowSketch sketch = new RowSketch(matrix, loads.vectors(), workers);
        if (!sketch.isFinite()) {
            throw Loads.notFinite("matrix");
        }
        return sketch;
    }

    Loads.Verdict judge(double[] residuals) {
        return loads.judge(residuals);
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public boolean isComplex() {
        return matrix.isComplex();
    }

    @Override
    public int loads() {
        return loads.vectors().length;
    }

    @Override
    public double[][] rightHandSides() {
        return Stream.of(loads.vectors()).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        monitor.checkCancelled();
        return DenseProduct.multiply(matrix, vectors, workers, threads());
    }

    @Override
    public double[][] precondition(double[][] vectors) {
        if (preconditioner == null) {
            preconditioner = new TwoLevel(new DenseEntries(problem, matrix), workers);
        }
        return preconditioner.apply(vectors);
    }

    @Override
    public Optional<DenseMatrix> matrix() {
        return Optional.of(matrix);
    }

    @Override
    public double tolerance() {
        return settings.tolerance();
    }

    @Override
    public double goal(int rightHandSide) {
        return loads.goal(rightHandSide);
    }

    @Override
    public int maxIterations() {
        return settings.maxIterations();
    }

    @Override
    public int threads() {
        return settings.threads();
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }
}
