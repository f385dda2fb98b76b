package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.Value;
import org.nsbim.api.solver.Assembler;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.assembly.estimate.Assessed;
import org.nsbim.assembly.estimate.Assessment;
import org.nsbim.assembly.estimate.Request;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Solved;
import org.nsbim.mesh.adapt.AdaptiveMesh;

/**
 * Solves one problem on better and better meshes, until its answers are as accurate as its settings ask or something
 * stops it. {@link Strategy} chooses each move, and {@link Stage} makes it.
 */
public final class Adaptation {
    /** The first tolerance, as a part of the accuracy, where nothing magnifies it. The moves measure whether the problem needs less. */
    private static final double FIRST_TOLERANCE = 0.03;

    /** CAD is solved at this order before it is cut. */
    private static final int UNCUT_CAD = 4;

    private static final Optional<String> INTERRUPTED = Optional.of("it was interrupted.");

    private final Problem given;
    private final Remeshed solves;
    private final Monitor monitor;
    private final Geometry geometry;
    private final Mesh welded;
    private final boolean isCad;
    private final double accuracy;
    private final double tolerance;
    private final long start = System.nanoTime();
    private final List<Refinement.Step> steps = new ArrayList<>();

    /**
     * Starts from the problem's own mesh, repaired.
     *
     * @throws InputException if the mesh is not valid
     */
    public Adaptation(Problem problem, Assembler assembler, Solver solver, Monitor monitor) {
        Settings settings = problem.settings();
        if (settings.quadrature() == Settings.Quadrature.PLAIN) {
            throw new InputException("plain quadrature ignores the tolerance and fails on thin elements, so it cannot"
                            + " reach an accuracy. Remove one of the two.")
                    .about("accuracy");
        }
        given = problem;
        solves = new Remeshed(problem, assembler, solver, monitor);
        this.monitor = monitor;
        geometry = Survey.of(problem);
        welded = Solved.meshOf(geometry);
        isCad = welded.order() == Mesh.MAX_ORDER
                || welded.surfaces().stream().anyMatch(surface -> surface.face().isPresent());
        accuracy = settings.accuracy().orElseThrow();
        double guess = FIRST_TOLERANCE * accuracy / new Model(problem, geometry, monitor).sensitivity();
        tolerance = Math.min(
                Math.min(settings.givenTolerance().orElse(1), FIRST_TOLERANCE * accuracy),
                Math.max(guess, Settings.DEFAULT.tolerance()));
    }

    /**
     * A mesh is first solved at the two orders that a plain solve takes, unless lower ones may do. On the long cells of CAD, a
     * stress that is probed on a wall is of no use at order 2.
     */
    private int firstOrder() {
        return !isCad
                ? Math.min(3, welded.order() + 1)
                : FirstMesh.probesAtWalls(geometry, given).isEmpty() ? 3 : 4;
    }

    /** A mesh is first solved as it is given, unless a source may lie between its elements and the true shape. */
    private boolean startsPrepared() {
        return isCad || !given.sources().isEmpty();
    }

    /** Returns the larger system of the first step. */
    public Discretisation firstSystem() {
        return large().orElseGet(() -> {
            AdaptiveMesh uncut = AdaptiveMesh.of(welded);
            AdaptiveMesh first = startsPrepared() ? FirstMesh.of(uncut, geometry, given) : uncut;
            return solves.system(first.mesh(withinBudget(first)), tolerance);
        });
    }

    /** Returns the first order, or the highest below it that the budget of unknowns allows. */
    private int withinBudget(AdaptiveMesh first) {
        int most = given.settings().maxUnknowns();
        int order = firstOrder();
        while (order > 2
                && most < Integer.MAX_VALUE
                && solves.system(first.mesh(order), tolerance).size() > most) {
            order--;
        }
        return order;
    }

    /** Returns the solution. Its {@link Solution#refinement()} tells whether the accuracy was reached. */
    public Solution run() {
        return large().flatMap(this::asGiven).orElseGet(this::refine);
    }

    private Problem plain() {
        return given.toBuilder()
                .settings(
                        given.settings().withTolerance(Math.min(given.settings().tolerance(), tolerance)))
                .build();
    }

    /** Returns the system of a mesh that is so large that a plain solve finds its errors without a higher order. */
    private Optional<Discretisation> large() {
        int order = welded.order();
        int atMost = welded.elementCount()
                * welded.nodesPerElement()
                * 2
                * given.kernel().value().components();
        return Optional.of(solves.assembler())
                .filter(any -> !isCad && order < firstOrder() && SecondSolve.isLarge(atMost, order))
                .map(assembler -> assembler.discretise(plain(), monitor))
                .filter(system -> SecondSolve.isLarge(system.size(), order)
                        && system.size() <= given.settings().maxUnknowns());
    }

    /** Returns the plain solve, if it meets the accuracy. */
    private Optional<Solution> asGiven(Discretisation system) {
        check(() -> system);
        SecondSolve.Finding finding =
                SecondSolve.of(solves.solve(system, plain()), solves.assembler(), solves.solver(), monitor);
        return finding.assessment().flatMap(errors -> {
            boolean isMet = errors.largest() <= accuracy;
            steps.add(step(errors));
            Verdict verdict = new Verdict(accuracy, errors, errors, isMet ? Optional.empty() : INTERRUPTED);
            Solution solution = present(verdict, finding.warnings());
            if (!isMet) {
                monitor.fellShort(solution);
            }
            monitor.refined(steps.get(0));
            return Optional.of(solution).filter(any -> isMet);
        });
    }

    private void check(Supplier<Discretisation> system) {
        if (!given.settings().answers().isEmpty()) {
            Request.check(system.get());
        }
    }

    private Solution refine() {
        AdaptiveMesh uncut = AdaptiveMesh.of(welded);
        AdaptiveMesh prepared = FirstMesh.of(uncut, geometry, given);
        AdaptiveMesh first = startsPrepared() ? prepared : uncut;
        Strategy strategy = new Strategy(
                accuracy,
                given.settings().maxUnknowns(),
                isCad ? UNCUT_CAD : welded.order() + 1,
                first.mesh().elementCount() == prepared.mesh().elementCount());
        ShapeError shape = new ShapeError(uncut, welded.order(), accuracy, solves);
        check(() -> solves.system(first.mesh(2), tolerance));
        Stage stage = Stage.first(first, solves.pair(first, withinBudget(first), tolerance), monitor);
        Remeshed timed = solves.followedBy(new Deadline());
        List<Outcome> history = new ArrayList<>(List.of(stage.outcome(new Move.Start())));
        while (true) {
            shape.keep(stage);
            Move move = strategy.next(history);

            if (move instanceof Move.Stop stop) {
                return last(stage, shape, stop.obstacle());
            }
            if (move.isStep()) {
                steps.add(step(stage.errors()));
                monitor.fellShort(finish(stage, shape, INTERRUPTED));
                monitor.refined(steps.get(steps.size() - 1));
            }
            try {
                stage = stage.after(move, prepared, timed);
            } catch (SolveException | InputException | CancellationException stop) {
                monitor.checkCancelled();
                Optional<String> obstacle = Optional.of(obstacle(stop));
                return move.isStep() ? finish(stage, shape, obstacle) : last(stage, shape, obstacle);
            }
            history.add(stage.outcome(move));
        }
    }

    private String obstacle(RuntimeException stop) {
        return stop instanceof CancellationException
                ? "the time ran out, at max_seconds = "
                        + Value.of(given.settings().maxSeconds()) + "."
                : (stop instanceof InputException ? "a finer mesh is not valid: " : "") + stop.getMessage();
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    private Refinement.Step step(Assessment errors) {
        Mesh mesh = errors.solution().mesh();
        return new Refinement.Step(
                steps.size() + 1,
                mesh.elementCount(),
                mesh.order(),
                errors.solution().statistics().unknowns(),
                errors.worstName(),
                errors.worstNumber(),
                errors.largest(),
                seconds());
    }

    /** Reports a stage as the last step, and returns its solution. */
    private Solution last(Stage stage, ShapeError shape, Optional<String> obstacle) {
        steps.add(step(stage.errors()));
        monitor.refined(steps.get(steps.size() - 1));
        return finish(stage, shape, obstacle);
    }

    /** Returns a stage's solution, whose errors now count the shape of the file too. */
    private Solution finish(Stage stage, ShapeError shape, Optional<String> obstacle) {
        ShapeError.Price price = shape.of(stage);
        Assessment whole = price.comparison().map(stage.errors()::and).orElse(stage.errors());
        return present(
                new Verdict(accuracy, shape.isShown() ? whole : stage.errors(), whole, obstacle),
                Stream.concat(price.warnings().stream(), geometry.warnings().stream())
                        .toList());
    }

    private Solution present(Verdict verdict, List<String> warnings) {
        return new Assessed(
                verdict.whole(),
                Optional.of(new Refinement(accuracy, verdict.isConverged(), steps)),
                Stream.concat(verdict.warning().stream(), warnings.stream()).toList());
    }

    /** The user's monitor, which also cancels when the time is up. */
    private final class Deadline implements Monitor {
        @Override
        public void progress(String stage, double fraction) {
            monitor.progress(stage, fraction);
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCancelled() || seconds() > given.settings().maxSeconds();
        }
    }
}
