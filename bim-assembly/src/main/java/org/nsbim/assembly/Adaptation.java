package org.nsbim.assembly;
import org.nsbim.mesh.adapt.Charts;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;
import java.util.ArrayList;
import org.nsbim.api.solver.Assembler;
import org.nsbim.assembly.estimate.Assessed;
import org.nsbim.assembly.estimate.Assessment;
import java.util.concurrent.CancellationException;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.api.solver.Discretisation;
import java.util.function.DoubleFunction;
import org.nsbim.assembly.estimate.Focus;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.api.InputException;
import java.util.stream.IntStream;
import java.util.List;
import org.nsbim.assembly.cells.Marking;
import org.nsbim.api.Mesh;
import org.nsbim.assembly.output.MeshDrawing;
import org.nsbim.api.Monitor;
import java.util.Optional;
import org.nsbim.api.Problem;
import org.nsbim.assembly.estimate.Request;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.cells.Spectrum;
import java.util.stream.Stream;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.api.Value;
import org.nsbim.api.Refinement;

/** Solves one problem on better and better cells, until its answers are as accurate as its settings ask or something stops it. */
public final class Adaptation {
    private static final Optional<String> INTERRUPTED = Optional.of("it was interrupted.");

    private final Problem given;
    private final Assembler assembler;
    private final Solver solver;
    private final Monitor monitor;
    private final BoundarySystem onMesh;
    private final double accuracy;
    private final Strategy strategy;
    private final long start = System.nanoTime();
    private final List<Refinement.Step> steps = new ArrayList<>();

    /**
     * Starts from the problem's own mesh, repaired.
     *
     * @throws InputException if the problem is not valid
     */
    public Adaptation(Problem problem, Assembler assembler, Solver solver, Monitor monitor) {
        if (problem.settings().quadrature() == Settings.Quadrature.PLAIN) {
            throw new InputException("plain quadrature ignores the tolerance and fails on thin elements, so it cannot"
                            + " reach an accuracy. Remove one of the two.")
                    .about("accuracy");
        }
        if (!(assembler.discretise(problem, monitor) instanceof BoundarySystem system)) {
            throw new InputException("an accuracy needs the systems of the shared assembler, and this assembler gives its own").about("accuracy");
        }
        onMesh = system;
        given = system.model().problem();
        this.assembler = assembler;
        this.solver = solver;
        this.monitor = monitor;
        accuracy = problem.settings().accuracy().orElseThrow();
        strategy = new Strategy(accuracy);
    }

    /** Returns the system of the first step. */
    public Discretisation firstSystem() {
        if (isLarge()) {
            return onMesh;
        }
        CellSolves solves = new CellSolves(onMesh.model(), solver, monitor);
        return solves.system(solves.firstCells(), solves.firstTolerance(), monitor);
    }

    /** Returns the solution. Its {@link Solution#refinement()} tells whether the accuracy was reached. */
    public Solution run() {
        return (isLarge() ? asGiven() : Optional.<Solution>empty()).orElseGet(this::refine);
    }

    private Solution refine() {
        Debug.say("start");
        CellSolves solves = new CellSolves(onMesh.model(), solver, monitor);
        ShapeError shape = new ShapeError(MeshDrawing.realPart(onMesh.model().geometry().mesh()), given.kernel().value().components(), accuracy, this::solveOn);
        double tolerance = solves.firstTolerance();
        Stage stage = solves.solve(checked(solves.system(solves.firstCells(), tolerance, monitor)), false, monitor);
        List<Strategy.Outcome> history = new ArrayList<>();
        
        boolean dropsEdges = false;
        Monitor timed = new Deadline();
        while (true) {
            history.add(stage.outcome()); Debug.say("worst " + stage.errors().debug());
 if (history.size() >= Integer.getInteger("steps", 99)) return last(stage, shape, Optional.empty());
            int number = steps.size();
            try {
                if (!dropsEdges && strategy.dropsEdges(history)) {
                    dropsEdges = true;
                    stage = stage.with(stage.errors().withoutEdges());
                }
                if (stage.errors().largest() <= accuracy) {
 List<Comparison> checks = solves.checked(stage, number == 0 ? monitor : timed);
 tolerance = strategy.tolerance(tolerance, stage.errors().noise(checks.get(0)));
 Debug.say("checked " + stage.errors().largest() + " rules " + stage.errors().noise(checks.get(0)) + " parity " + stage.parity());
 for (Comparison check : checks) stage = stage.with(stage.errors().and(check));
 }
                history.set(history.size() - 1, stage.outcome()); Debug.say("error " + stage.errors().largest() + " " + stage.errors().worstName());
                Optional<String> obstacle = stage.errors().largest() <= accuracy ? Optional.empty() : strategy.obstacle(history);
                if (stage.errors().largest() <= accuracy || obstacle.isPresent()) {
                    return last(stage, shape, obstacle);
                }
                steps.add(step(stage.errors()));
                monitor.fellShort(finish(stage, shape, INTERRUPTED));
                monitor.refined(steps.get(number));
                stage = solves.solve(solves.system(finer(stage, history, solves), tolerance, timed), dropsEdges, timed);
            } catch (SolveException | InputException | CancellationException stop) {
                monitor.checkCancelled();
                return steps.size() > number ? finish(stage, shape, obstacle(stop)) : last(stage, shape, obstacle(stop));
            }
        }
    }

    /** Returns the cells of the next step, which grow less if the budget of unknowns demands that. */
    private List<Cell> finer(Stage stage, List<Strategy.Outcome> history, CellSolves solves) {
        Focus focus = stage.errors().focus();
        List<Cell> cells = stage.geometry().cells();
        List<List<Spectrum>> spectra = stage.indicators().forAnswers(focus);
        Marking.Goal goal = strategy.goal(history, focus.isLocal() || given.kernel().value().components() > 1 ? 0.5 : 1);
 Debug.say("goal " + goal);
        DoubleFunction<List<Cell>> marked = growth -> Marking.refined(cells, spectra, goal.withGrowth(growth), Strategy.FINEST * stage.geometry().diameter());
        List<Cell> finer = marked.apply(goal.growth());
        for (double growth = Math.min(goal.growth(), (double) given.settings().maxUnknowns() / stage.outcome().unknowns());
                growth > 1.1 && solves.isOverBudget(finer);
                growth = Math.pow(growth, 0.8)) {
            finer = marked.apply(growth);
        }
        if (finer.equals(cells)) {
            throw new SolveException("the cells where the error lies are as small as they can be. The answer may have no limit.");
        }
        return finer;
    }

    private <T extends Discretisation> T checked(T system) {
        if (!given.settings().answers().isEmpty()) {
            Request.check(system);
        }
        return system;
    }

    /** Returns whether the mesh is so large that a plain solve comes first. */
    private boolean isLarge() {
        Mesh mesh = onMesh.model().geometry().mesh().welded();
        return mesh.order() <= 2
                && mesh.surfaces().stream().allMatch(surface -> surface.face().isEmpty())
                && SecondSolve.isLarge(onMesh.size(), mesh.order())
                && onMesh.size() <= given.settings().maxUnknowns()
 && 4 * Charts.of(mesh, onMesh.model().geometry().topology()::isReal, corner -> new Vertex(corner, Sharpness.SMOOTH, Sharpness.SMOOTH)).size() > onMesh.model().geometry().topology().shown().length;
    }

    private Solved solve(Assembler chosen, Problem.Builder problem, double tolerance) {
        return (Solved) solver.solve(chosen, problem.settings(given.settings().withTolerance(tolerance)).build(), monitor);
    }

    private Solved solveOn(Mesh elements) {
        return solve(SharedAssembler.forDerived(assembler, false), Survey.onDerived(given, elements), CellSolves.firstTolerance(onMesh.model()));
    }

    /** Returns the plain solve, if it meets the accuracy. */
    private Optional<Solution> asGiven() {
        checked(onMesh);
        Solved solved = solve(assembler, given.toBuilder(), Math.min(given.settings().tolerance(), CellSolves.firstTolerance(onMesh.model())));
        SecondSolve.Finding finding = SecondSolve.of(solved, assembler, solver, monitor);
        return finding.assessment().flatMap(errors -> {
            boolean isMet = errors.largest() <= accuracy;
            steps.add(step(errors));
            Solution solution = present(new Verdict(accuracy, errors, errors, isMet ? Optional.empty() : INTERRUPTED), finding.warnings());
            if (!isMet) {
                monitor.fellShort(solution);
            }
            monitor.refined(steps.get(0));
            return Optional.of(solution).filter(any -> isMet);
        });
    }

    private Optional<String> obstacle(RuntimeException stop) {
        return Optional.of(
                stop instanceof CancellationException
                        ? "the time ran out, at max_seconds = " + Value.of(given.settings().maxSeconds()) + "."
                        : String.valueOf(stop.getMessage()));
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    private Refinement.Step step(Assessment errors) {
        Geometry geometry = errors.solution().model().geometry();
        int[] real = IntStream.range(0, geometry.topology().elementCount()).filter(geometry.topology()::isReal).toArray();
        return new Refinement.Step(
                steps.size() + 1,
                real.length,
                IntStream.of(real).map(face -> geometry.faces().get(face).order()).max().orElseThrow(),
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
        Assessment whole = shape.price().comparison().map(stage.errors()::and).orElse(stage.errors());
        Debug.say("finish");
        return present(
                new Verdict(accuracy, shape.isShown() ? whole : stage.errors(), whole, obstacle),
                Stream.concat(shape.price().warnings().stream(), onMesh.model().geometry().mesh().warnings().stream()).toList());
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
