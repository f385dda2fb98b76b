package org.nsbim.solvers;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.support.Operator;
import org.nsbim.assembly.support.Workers;
import org.nsbim.solvers.dense.DenseOperator;
import org.nsbim.solvers.dense.RowSketch;
import org.nsbim.solvers.dense.Vectors;
import org.nsbim.solvers.schwarz.BlockEntries;
import org.nsbim.solvers.schwarz.TwoLevel;

/** An assembled matrix with its preconditioner or its factors, which solves for any right-hand sides until it is closed. */
final class Assembly implements AutoCloseable {
    private final DiscreteProblem problem;
    private final Plan plan;
    private final Settings settings;
    private final Monitor monitor;
    private final Workers workers;
    private final Operator operator;
    private final double[][] sides;
    private final Optional<DenseMatrix> matrix;
    private @Nullable TwoLevel preconditioner;
    private @Nullable RowSketch sketch;
    private Optional<LinearSolver.Factors> factors = Optional.empty();

    /** What a solver found, with the norm of b − Ax for each right-hand side. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Found(LinearSolver.Result result, double[] residuals) {}

    /** Assembles a problem's matrix into the storage of a plan. */
    Assembly(DiscreteProblem problem, Plan plan, Settings settings, Monitor monitor) {
        this.problem = problem;
        this.plan = plan;
        this.settings = settings;
        this.monitor = monitor;
        matrix = plan.operator() == Settings.Operator.COMPRESSED
                ? Optional.empty()
                : Optional.of(plan.linearSolver()
                        .storage()
                        .orElse(HeapMatrix::new)
                        .allocate(problem.size(), problem.isComplex()));
        workers = new Workers(settings.threads(), monitor);
        try {
            if (matrix.isPresent()) {
                operator = new DenseOperator(problem, matrix.get(), workers, settings.threads());
                sides = plan.linearSolver().storage().isEmpty()
                        ? problem.assembleForReading((HeapMatrix) matrix.get(), monitor)
                        : problem.assemble(matrix.get(), monitor);
            } else {
                Compression.Assembled compressed = problem.compression().assemble(workers);
                operator = compressed;
                sides = compressed.rightHandSides();
            }
        } catch (RuntimeException | Error failure) {
            matrix.ifPresent(DenseMatrix::close);
            workers.close();
            throw failure;
        }
    }

    Plan plan() {
        return plan;
    }

    Monitor monitor() {
        return monitor;
    }

    Workers workers() {
        return workers;
    }

    Optional<DenseMatrix> matrix() {
        return matrix;
    }

    /** Returns the right-hand sides of the problem that was assembled. */
    double[][] sides() {
        return sides;
    }

    /** Returns a warning if a compressed operator errs on the unknowns of those. */
    Optional<String> check(double[][] unknowns) {
        return operator instanceof Compression.Assembled compressed ? compressed.check(unknowns) : Optional.empty();
    }

    /** Returns whether it can solve again. A solver may have overwritten its own storage. */
    boolean isIntact() {
        return factors.isPresent() || plan.linearSolver().storage().isEmpty();
    }

    double[][] multiply(double[][] vectors) {
        monitor.checkCancelled();
        return operator.multiply(vectors);
    }

    double[][] precondition(double[][] vectors) {
        if (preconditioner == null) {
            preconditioner = new TwoLevel(
                    new BlockEntries(problem, operator), plan.shape().hasCoarseSpace(), workers);
        }
        return preconditioner.apply(vectors);
    }

    /** Solves for some loads, from their guesses if they have any. It may keep its factors for more solves. */
    Found solve(Loads loads, boolean keepsFactors) {
        List<double[]> guesses = loads.guesses();
        LinearSolver solver = plan.linearSolver();
        double[][] vectors = loads.vectors();
        if (solver.storage().isPresent() && sketch == null) {
            sketch = new RowSketch(matrix.orElseThrow(), workers);
            if (!sketch.isFinite()) {
                throw Loads.notFinite("matrix");
            }
        }
        AssembledSystem system = new AssembledSystem(this, vectors, loads::goal, settings);
        factors = factors.or(() -> keepsFactors ? solver.factor(system) : Optional.empty());
        LinearSolver.Result result;
        if (factors.isPresent()) {
            result = LinearSolver.Result.of(system.rightHandSides(), 0);
            factors.get().solve(result.unknowns());
        } else {
            result = solver.isDirect() || sketch != null
                    ? run(system)
                    : guesses.isEmpty() ? iterate(vectors, loads::goal) : correct(loads, guesses);
        }
        return new Found(
                result,
                sketch != null ? sketch.residuals(vectors, result.unknowns()) : residuals(vectors, result.unknowns()));
    }

    private LinearSolver.Result run(AssembledSystem system) {
        LinearSolver.Result result = plan.linearSolver().solve(system);
        monitor.checkCancelled();
        if (result.unknowns().length != system.loads()
                || Stream.of(result.unknowns()).anyMatch(x -> x.length != system.length())) {
            throw new SolveException("the solver " + plan.solver() + " must return " + system.loads() + " vectors of "
                    + system.length() + " numbers, one for each right-hand side.");
        }
        return result;
    }

    private LinearSolver.Result iterate(double[][] sides, IntToDoubleFunction goals) {
        Span span = new Span(sides, plan.shape().isComplex(), goals);
        LinearSolver.Result result = run(new AssembledSystem(this, span.basis(), span::goal, settings));
        return LinearSolver.Result.of(span.combined(result.unknowns()), result.iterations());
    }

    /** Solves for what the guesses leave. One that leaves more than zero would is dropped. */
    private LinearSolver.Result correct(Loads loads, List<double[]> guesses) {
        double[][] left = differences(loads.vectors(), guesses.toArray(double[][]::new));
        double[] parts = new double[left.length];
        for (int k = 0; k < left.length; k++) {
            parts[k] = Vectors.norm(left[k]) / Vectors.norm(loads.vectors()[k]);
            left[k] = parts[k] <= loads.goal(k)
                    ? new double[left[k].length]
                    : parts[k] < 1 ? left[k] : loads.vectors()[k];
        }
        LinearSolver.Result result = iterate(left, k -> Math.min(0.5, loads.goal(k) / (parts[k] < 1 ? parts[k] : 1)));
        IntStream.range(0, left.length)
                .filter(k -> parts[k] < 1)
                .forEach(k -> Vectors.add(result.unknowns()[k], 1, guesses.get(k)));
        return result;
    }

    /** Returns b − Ax for each load. */
    private double[][] differences(double[][] loads, double[][] unknowns) {
        double[][] products = multiply(unknowns);
        for (int k = 0; k < products.length; k++) {
            Vectors.scale(products[k], -1);
            Vectors.add(products[k], 1, loads[k]);
        }
        return products;
    }

    private double[] residuals(double[][] loads, double[][] unknowns) {
        double[] norms = Stream.of(differences(loads, unknowns))
                .mapToDouble(Vectors::norm)
                .toArray();
        if (!Vectors.isFinite(norms)
                && !Vectors.isFinite(multiply(new double[][] {Vectors.random(loads[0].length, 0)})[0])) {
            throw Loads.notFinite("matrix");
        }
        return norms;
    }

    @Override
    public void close() {
        factors.ifPresent(LinearSolver.Factors::close);
        matrix.ifPresent(DenseMatrix::close);
        workers.close();
    }
}
