package org.nsbim.solvers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.support.Operator;
import org.nsbim.assembly.support.Workers;
import org.nsbim.solvers.dense.DenseOperator;
import org.slf4j.LoggerFactory;

/** One solve: picks a solver, assembles into its storage, runs it and checks its answer. */
final class Solve {
    private final SolverChoice choice;
    private final Settings settings;
    private final Monitor monitor;

    private record Answer(
            Plan plan,
            Loads loads,
            LinearSolver.Result result,
            Loads.Verdict verdict,
            List<String> warnings,
            long solveNanos) {}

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
        Planner planner = new Planner(choice, settings, problem);
        Answer answer = attempt(problem, planner.plan());
        Optional<Plan> fallback = answer.verdict().isStalled() ? planner.fallback(answer.plan()) : Optional.empty();
        if (fallback.isPresent()) {
            LoggerFactory.getLogger(Bim.class)
                    .info(
                            "{} stalled, so {} takes over",
                            answer.plan().solver(),
                            fallback.get().solver());
            answer = attempt(problem, fallback.get());
        }
        Plan plan = answer.plan();
        answer.verdict().require(plan.linearSolver(), answer.result().iterations(), settings);
        Statistics statistics = new Statistics(
                plan.unknowns(),
                plan.method(),
                plan.solver(),
                plan.operator(),
                answer.result().iterations(),
                answer.verdict().residual(),
                (System.nanoTime() - start - answer.solveNanos()) * 1e-9,
                answer.solveNanos() * 1e-9);
        return problem.solution(answer.loads().unscaled(answer.result().unknowns()), statistics, answer.warnings());
    }

    private Answer attempt(DiscreteProblem problem, Plan plan) {
        try (Workers workers = new Workers(settings.threads(), monitor)) {
            if (plan.operator() == Settings.Operator.COMPRESSED) {
                Compression.Assembled operator = problem.compression().assemble(workers);
                return solve(problem, plan, operator, operator.rightHandSides(), operator::check, workers);
            }
            try (DenseMatrix matrix = plan.linearSolver()
                    .storage()
                    .orElse(HeapMatrix::new)
                    .allocate(problem.size(), problem.isComplex())) {
                Operator operator = new DenseOperator(problem, matrix, workers, settings.threads());
                return solve(
                        problem, plan, operator, problem.assemble(matrix, monitor), x -> Optional.empty(), workers);
            }
        }
    }

    private Answer solve(
            DiscreteProblem problem,
            Plan plan,
            Operator operator,
            double[][] sides,
            Function<double[][], Optional<String>> check,
            Workers workers) {
        long start = System.nanoTime();
        LinearSolver solver = plan.linearSolver();
        Loads loads = new Loads(sides, plan.shape(), settings.tolerance(), problem.contrast());
        AssembledSystem system =
                new AssembledSystem(problem, plan.shape(), operator, loads, settings, workers, monitor);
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
        List<String> warnings = verdict.isStalled()
                ? List.of()
                : check.apply(loads.unscaled(unknowns)).stream().toList();
        monitor.progress("solving", 1);
        return new Answer(plan, loads, result, verdict, warnings, System.nanoTime() - start);
    }
}
