package org.nsbim.solvers;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.support.Operator;
import org.nsbim.assembly.support.Workers;
import org.nsbim.solvers.dense.DenseOperator;
import org.nsbim.solvers.dense.RowSketch;
import org.nsbim.solvers.dense.Vectors;
import org.nsbim.solvers.schwarz.BlockEntries;
import org.nsbim.solvers.schwarz.TwoLevel;

/** An assembled system, as a solver sees it. */
final class AssembledSystem implements LinearSystem {
    private final DiscreteProblem problem;
    private final Shape shape;
    private final Operator operator;
    private final Loads loads;
    private final Settings settings;
    private final Workers workers;
    private final Monitor monitor;
    private @Nullable TwoLevel preconditioner;

    AssembledSystem(
            DiscreteProblem problem,
            Shape shape,
            Operator operator,
            Loads loads,
            Settings settings,
            Workers workers,
            Monitor monitor) {
        this.problem = problem;
        this.shape = shape;
        this.operator = operator;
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
        if (!Vectors.isFinite(norms) && !Vectors.isFinite(multiply(new double[][] {Vectors.random(length(), 0)})[0])) {
            throw Loads.notFinite("matrix");
        }
        return norms;
    }

    /** Returns what can check residuals once the matrix has been overwritten. */
    RowSketch sketch() {
        RowSketch sketch = new RowSketch(matrix().orElseThrow(), loads.vectors(), workers);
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
        return shape.size();
    }

    @Override
    public boolean isComplex() {
        return shape.isComplex();
    }

    @Override
    public double matrixBytes() {
        return shape.matrixBytes();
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
        return operator.multiply(vectors);
    }

    @Override
    public double[][] precondition(double[][] vectors) {
        if (preconditioner == null) {
            preconditioner = new TwoLevel(new BlockEntries(problem, operator), shape.hasCoarseSpace(), workers);
        }
        return preconditioner.apply(vectors);
    }

    @Override
    public Optional<DenseMatrix> matrix() {
        return operator instanceof DenseOperator dense ? Optional.of(dense.matrix()) : Optional.empty();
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
