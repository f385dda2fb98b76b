package org.nsbim.solvers;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.Reusable;
import org.slf4j.LoggerFactory;

/**
 * One solve: picks a solver, assembles into its storage, runs it and checks its answer. It holds the matrix until it is
 * closed, and can solve for other loads until then.
 */
final class Solve implements AutoCloseable {
    private final SolverChoice choice;
    private final Settings settings;
    private final Monitor monitor;
    private @Nullable Assembly assembly;

    /** The last unknowns, as {@link Loads#toKeep} has them. */
    private List<double[]> last = List.of();

    private List<String> warnings = List.of();
    private boolean isKept = true;

    private record Answer(Loads loads, LinearSolver.Result result, Loads.Verdict verdict, long solveNanos) {}

    Solve(SolverChoice choice, Settings settings, Monitor monitor) {
        this.choice = choice;
        this.settings = settings;
        this.monitor = monitor;
    }

    /** Solves once, and closes. */
    Solution run(Supplier<DiscreteProblem> discretisation) {
        try (Solve self = this) {
            isKept = false;
            monitor.checkCancelled();
            long start = System.nanoTime();
            return self.first(discretisation.get(), List.of(), false, start);
        }
    }

    /**
     * Assembles a problem and solves it.
     *
     * @param guesses where an iteration may start
     * @param expectsMore whether to prepare for further data
     * @param start when the work on it began
     */
    Solution first(DiscreteProblem problem, List<double[]> guesses, boolean expectsMore, long start) {
        Planner planner = new Planner(choice, settings, problem, expectsMore);
        last = guesses;
        Answer answer = attempt(problem, planner.plan());
        Optional<Plan> fallback =
                answer.verdict().isStalled() ? planner.fallback(assembly().plan()) : Optional.empty();
        if (fallback.isPresent()) {
            LoggerFactory.getLogger(Bim.class)
                    .info(
                            "{} stalled, so {} takes over",
                            assembly().plan().solver(),
                            fallback.get().solver());
            close();
            answer = attempt(problem, fallback.get());
        }
        answer.verdict()
                .require(assembly().plan().linearSolver(), answer.result().iterations(), settings);
        warnings = assembly().check(answer.loads().unscaled(answer.result().unknowns())).stream()
                .toList();
        if (!isKept) {
            // The results take memory too.
            Plan plan = assembly().plan();
            close();
            return solution(problem, plan, answer, start);
        }
        if (expectsMore && assembly().isIntact() && problem instanceof Reusable reusable) {
            reusable.prepareForData(assembly().workers());
        }
        return solution(problem, assembly().plan(), answer, start);
    }

    /** Solves a problem that has the matrix of the first; empty if that is gone, or an iteration stalls on these loads. */
    Optional<Solution> again(Reusable problem, long start) {
        if (!assembly().isIntact()) {
            return Optional.empty();
        }
        Answer answer = solve(problem, problem.rightHandSides(assembly().workers()));
        return answer.verdict().isStalled()
                ? Optional.empty()
                : Optional.of(solution(problem, assembly().plan(), answer, start));
    }

    /** Returns the last unknowns, as guesses for another solve. */
    List<double[]> unknowns() {
        return last;
    }

    private Assembly assembly() {
        return Objects.requireNonNull(assembly);
    }

    private Answer attempt(DiscreteProblem problem, Plan plan) {
        assembly = new Assembly(problem, plan, settings, monitor);
        if (!problem.guesses().isEmpty()) {
            last = Loads.startingAt(problem.guesses());
        }
        return solve(problem, assembly.sides());
    }

    private Answer solve(DiscreteProblem problem, double[][] sides) {
        long start = System.nanoTime();
        Loads loads = new Loads(sides, assembly().plan().shape(), settings.tolerance(), problem.contrast(), last);
        monitor.checkCancelled();
        monitor.progress("solving", 0);
        Assembly.Found found = assembly().solve(loads, isKept);
        monitor.progress("solving", 1);
        return new Answer(loads, found.result(), loads.judge(found.residuals()), System.nanoTime() - start);
    }

    private Solution solution(DiscreteProblem problem, Plan plan, Answer answer, long start) {
        Solution.Statistics statistics = new Solution.Statistics(
                plan.unknowns(),
                plan.method(),
                plan.solver(),
                plan.operator(),
                answer.result().iterations(),
                answer.verdict().residual(),
                (System.nanoTime() - start - answer.solveNanos()) * 1e-9,
                answer.solveNanos() * 1e-9);
        last = answer.loads().toKeep(answer.result().unknowns());
        return problem.solution(last.subList(0, last.size() - 2).toArray(double[][]::new), statistics, warnings);
    }

    /** Frees the matrix. */
    @Override
    public void close() {
        if (assembly != null) {
            assembly.close();
            assembly = null;
        }
    }
}
