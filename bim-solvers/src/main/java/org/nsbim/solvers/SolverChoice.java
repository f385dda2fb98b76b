package org.nsbim.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.LinearSolver;
import org.slf4j.LoggerFactory;

/** Picks the solver for a method: the one it names, or the quickest of its kind that fits and can run. */
final class SolverChoice {
    static final List<String> METHODS = List.of("auto", "direct", "iterative");

    private final List<LinearSolver> solvers;
    private final boolean fixed;

    private SolverChoice(List<LinearSolver> solvers, boolean fixed) {
        this.solvers = solvers;
        this.fixed = fixed;
    }

    static SolverChoice among(List<LinearSolver> solvers) {
        return new SolverChoice(List.copyOf(solvers), false);
    }

    static SolverChoice always(LinearSolver solver) {
        return new SolverChoice(List.of(solver), true);
    }

    static String method(LinearSolver solver) {
        return solver.isDirect() ? "direct" : "iterative";
    }

    List<LinearSolver> solvers() {
        return solvers;
    }

    /** Returns whether a method leaves a solver that needs only products with the matrix. */
    boolean admitsCompression(String method, Shape shape) {
        return usable(method, shape).stream().anyMatch(SolverChoice::isMatrixFree);
    }

    private static boolean isMatrixFree(LinearSolver solver) {
        return !solver.isDirect() && solver.storage().isEmpty();
    }

    private List<LinearSolver> usable(String method, Shape shape) {
        return (fixed ? solvers : candidates(method, shape))
                .stream()
                        .filter(solver -> shape.operator() == Settings.Operator.DENSE || isMatrixFree(solver))
                        .toList();
    }

    Optional<LinearSolver> find(String method, Shape shape, Memory memory) {
        return firstThatRuns(usable(method, shape), shape, memory);
    }

    /** Returns why no solver was found, with some advice. */
    SolveException refusal(String method, Shape shape, Memory memory, String advice) {
        List<LinearSolver> candidates = usable(method, shape);

        LinearSolver smallest = candidates.stream()
                .filter(solver -> !memory.fits(Memory.Need.of(solver, shape)))
                .min(Comparator.comparingDouble(
                        solver -> Memory.Need.of(solver, shape).total()))
                .orElseThrow(() -> cannotRun(method, candidates));
        Optional<LinearSolver> other = fixed || method.equals("auto") ? Optional.empty() : find("auto", shape, memory);
        return memory.refusal(
                shape.size() + " unknowns, with a " + shape.operator().name().toLowerCase(Locale.ROOT) + " matrix and "
                        + smallest.name() + ",",
                Memory.Need.of(smallest, shape),
                other.map(solver -> " The method " + solver.name() + " would fit.")
                                .orElse("")
                        + advice);
    }

    /** Returns the direct solver that takes over if an iteration stalls: only where the choice was left open. */
    Optional<LinearSolver> fallback(String method, Shape shape, Memory memory) {
        return fixed || !method.equals("auto")
                ? Optional.empty()
                : firstThatRuns(candidates("direct", shape), shape, memory);
    }

    private List<LinearSolver> candidates(String method, Shape shape) {
        if (METHODS.contains(method)) {
            List<LinearSolver> ofKind = solvers.stream()
                    .filter(solver -> method.equals("auto") || method.equals(method(solver)))
                    .sorted(Comparator.comparingDouble(solver -> solver.seconds(shape)))
                    .toList();
            List<LinearSolver> timed = ofKind.stream()
                    .filter(solver -> Double.isFinite(solver.seconds(shape)))
                    .toList();
            return timed.isEmpty() ? ofKind : timed;
        }
        List<LinearSolver> named =
                solvers.stream().filter(solver -> solver.name().equals(method)).toList();
        if (named.isEmpty()) {
            List<String> known = Stream.concat(
                            METHODS.stream(), solvers.stream().map(LinearSolver::name))
                    .toList();
            throw InputException.unknown("method", method, known).about("solver", "method");
        }
        return named;
    }

    private static Optional<LinearSolver> firstThatRuns(List<LinearSolver> solvers, Shape shape, Memory memory) {
        for (LinearSolver solver : solvers) {
            if (memory.fits(Memory.Need.of(solver, shape))) {
                Optional<String> reason = solver.whyUnavailable();
                if (reason.isEmpty()) {
                    return Optional.of(solver);
                }
                if (solvers.size() > 1) {
                    LoggerFactory.getLogger(Bim.class).warn("Not using {}: {}", solver.name(), reason.get());
                }
            }
        }
        return Optional.empty();
    }

    private static SolveException cannotRun(String method, List<LinearSolver> candidates) {
        String reasons = candidates.stream()
                .map(solver -> solver.name() + " cannot run: "
                        + solver.whyUnavailable().orElse("it did not fit in memory"))
                .collect(Collectors.joining("; "));
        return new SolveException((reasons.isEmpty() ? "there is no solver for the method " + method : reasons)
                + ". Choose another method, such as auto.");
    }
}
