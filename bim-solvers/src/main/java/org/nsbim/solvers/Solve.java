package org.nsbim.solvers;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.Workers;
import org.nsbim.solvers.dense.HeapMatrix;
import org.slf4j.LoggerFactory;

/** One solve: picks a solver, assembles into its storage, runs it and checks its answer. */
final class Solve {
    private final SolverChoice choice;
    private final Settings settings;
    private final Monitor monitor;

    private record Answer(LinearSolver solver, LinearSolver.Result result, Loads.Verdict verdict) {}

    private record Statistics(
            int unknowns,
            String method,
            String solver,
            Settings.Operator operator,
            int iterations,
            double residual,
            double assembleSeconds,
            double solveSeconds)
            implements Solution.Statistics {}

    Solve(SolverChoice choice, Settings settings, Monitor monitor) {
        this.choice = choice;
        this.settings = settings;
        this.monitor = monitor;
    }

    Solution run(Supplier<DiscreteProblem> discretisation) {
        monitor.checkCancelled();
        long start = System.nanoTime();
        DiscreteProblem problem = discretisation.get();
        Shape shape = Shape.of(problem);
        LinearSolver solver = choice.pick(settings.method(), shape, new Memory());
        double[][] unknowns;
        Statistics statistics;
        try (Workers workers = new Workers(settings.threads(), monitor);
                DenseMatrix matrix = allocate(solver, shape)) {
            Loads loads = new Loads(problem.assemble(matrix, monitor), shape, settings.tolerance());
            long assembled = System.nanoTime();
            Answer answer = attempt(solver, new DenseSystem(problem, matrix, loads, settings, workers, monitor));
            if (answer.verdict().isStalled()
                    && !solver.isDirect()
                    && solver.storage().isEmpty()) {
                Optional<LinearSolver> direct = choice.fallback(settings.method(), shape, new Memory());
                if (direct.isPresent()) {
                    LoggerFactory.getLogger(Bim.class)
                            .info(
                                    "{} stalled, so {} takes over",
                                    solver.name(),
                                    direct.get().name());
                    try (DenseMatrix copy = allocate(direct.get(), shape)) {
                        copy(matrix, copy, shape);
                        answer = attempt(
                                direct.get(), new DenseSystem(problem, copy, loads, settings, workers, monitor));
                    }
                }
            }
            answer.verdict().require(answer.solver(), answer.result().iterations(), settings);
            unknowns = loads.unscaled(answer.result().unknowns());
            statistics = new Statistics(
                    shape.size(),
                    SolverChoice.method(answer.solver()),
                    answer.solver().name(),
                    Settings.Operator.DENSE,
                    answer.result().iterations(),
                    answer.verdict().residual(),
                    (assembled - start) * 1e-9,
                    (System.nanoTime() - assembled) * 1e-9);
        }
        return problem.solution(unknowns, statistics);
    }

    private Answer attempt(LinearSolver solver, DenseSystem system) {
        monitor.checkCancelled();
        monitor.progress("solving", 0);
        Function<double[][], double[]> residuals =
                solver.storage().isPresent() ? system.sketch()::residuals : system::residuals;
        LinearSolver.Result result = solver.solve(system);
        monitor.checkCancelled();
        double[][] unknowns = result.unknowns();
        if (unknowns.length != system.loads() || Stream.of(unknowns).anyMatch(x -> x.length != system.length())) {
            throw new SolveException("the solver " + solver.name() + " must return " + system.loads() + " vectors of "
                    + system.length() + " numbers, one for each right-hand side.");
        }
        Loads.Verdict verdict = system.judge(residuals.apply(unknowns));
        monitor.progress("solving", 1);
        return new Answer(solver, result, verdict);
    }

    private static DenseMatrix allocate(LinearSolver solver, Shape shape) {
        return solver.storage().orElse(HeapMatrix::new).allocate(shape.size(), shape.isComplex());
    }

    private void copy(DenseMatrix from, DenseMatrix to, Shape shape) {
        double[] column = new double[shape.length()];
        for (int j = 0; j < shape.size(); j++) {
            monitor.checkCancelled();
            from.read(j, 0, shape.size(), column);
            to.write(j, 0, shape.size(), column);
        }
    }
}
