package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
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
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.MeshDrawing;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.adapt.Charts;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;

/** Solves one problem on better and better cells, until its answers are as accurate as its settings ask or something stops it. */
public final class Adaptation {
    private static final Optional<String> INTERRUPTED = Optional.of("it was interrupted.");

    /** Cells are far fewer than a mesh's elements if each covers this many. */
    private static final int MERGED = 4;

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
            throw new InputException(
                            "an accuracy needs the systems of the shared assembler, and this assembler gives its own")
                    .about("accuracy");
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
        return isLarge() ? onMesh : new CellSolves(onMesh, strategy, solver, monitor).firstSystem(monitor);
    }

    /** Returns the solution. Its {@link Solution#refinement()} tells whether the accuracy was reached. */
    public Solution run() {
        return (isLarge() ? asGiven() : Optional.<Solution>empty()).orElseGet(this::refine);
    }

    private Solution refine() {
        CellSolves solves = new CellSolves(onMesh, strategy, solver, monitor);
        Monitor timed = new Deadline();
        Stage stage = solves.solve(checked(solves.firstSystem(monitor)), Optional.empty(), monitor);

        while (true) {
            Refinement.Step step = step(stage.errors());
            steps.add(step);
            if (strategy.isMet(stage.errors().largest())) {

                monitor.refined(step);
                return finish(stage, shape(stage, solves), Optional.empty());
            }
            monitor.fellShort(finish(stage, ShapeError.NONE, INTERRUPTED));
            monitor.refined(step);
            try {
                strategy.obstacle(stage.history()).ifPresent(cause -> {
                    throw new SolveException(cause);
                });
                stage = solves.next(stage, timed);
            } catch (SolveException | InputException | CancellationException stop) {
                monitor.checkCancelled();
                Stage last = stoppedShort(stage, solves, timed);
                return finish(last, shape(last, solves), obstacle(stop));
            }
        }
    }

    /**
     * A result that stops short counts the error of its rules too, unless the time or the memory is gone. It vouches for no derivative at
     * an edge that was not settling.
     */
    private Stage stoppedShort(Stage last, CellSolves solves, Monitor timed) {
        Stage stage = strategy.isStuckAtEdges(last.history(), 1) ? last.withoutEdges() : last;
        try {
            return stage.noise().isPresent() ? stage : solves.checked(stage, timed);
        } catch (SolveException | CancellationException stop) {
            monitor.checkCancelled();
            return stage;
        }
    }

    private <T extends Discretisation> T checked(T system) {
        if (!given.settings().answers().isEmpty()) {
            Request.check(system);
        }
        return system;
    }

    /** Returns whether a plain solve comes first: the mesh is large, and few of its elements would merge into cells. */
    private boolean isLarge() {
        Mesh mesh = onMesh.model().geometry().mesh().welded();
        Topology topology = onMesh.model().geometry().topology();
        return mesh.order() <= 2
                && mesh.surfaces().stream().allMatch(surface -> surface.face().isEmpty())
                && SecondSolve.isLarge(onMesh.model())
                && onMesh.size() <= given.settings().maxUnknowns()
                && MERGED
                                * Charts.of(
                                                mesh,
                                                topology::isReal,
                                                corner -> new Vertex(corner, Sharpness.SMOOTH, Sharpness.SMOOTH))
                                        .size()
                        > topology.shown().length;
    }

    /** Returns the plain solve, if it meets the accuracy. */
    private Optional<Solution> asGiven() {
        checked(onMesh);
        double tolerance = Math.min(given.settings().tolerance(), CellSolves.firstTolerance(onMesh.model(), strategy));
        Solved solved = (Solved) solver.solve(
                assembler,
                given.toBuilder()
                        .settings(given.settings().withTolerance(tolerance))
                        .build(),
                monitor);
        SecondSolve.Finding finding = SecondSolve.of(solved, assembler, solver, monitor);
        return finding.assessment().flatMap(errors -> {
            boolean isMet = strategy.isMet(errors.largest());
            steps.add(step(errors));
            Solution solution = present(
                    new Verdict(accuracy, errors, errors, isMet ? Optional.empty() : INTERRUPTED), finding.warnings());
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
                        ? "the time ran out, at max_seconds = "
                                + Value.of(given.settings().maxSeconds()) + "."
                        : String.valueOf(stop.getMessage()));
    }

    private double seconds() {
        return (System.nanoTime() - start) * 1e-9;
    }

    private Refinement.Step step(Assessment errors) {
        Geometry geometry = errors.solution().model().geometry();
        int[] real = IntStream.range(0, geometry.topology().elementCount())
                .filter(geometry.topology()::isReal)
                .toArray();
        return new Refinement.Step(
                steps.size() + 1,
                real.length,
                IntStream.of(real)
                        .map(face -> geometry.faces().get(face).order())
                        .max()
                        .orElseThrow(),
                errors.solution().statistics().unknowns(),
                errors.worstName(),
                errors.worstNumber(),
                errors.largest(),
                seconds());
    }

    private ShapeError shape(Stage stage, CellSolves solves) {
        return ShapeError.of(
                MeshDrawing.realPart(onMesh.model().geometry().mesh()),
                accuracy,
                (smooth, step) -> solves.moved(stage.plainest(), smooth, step, monitor));
    }

    /** Returns a stage's solution, whose errors now count the shape of the file too. */
    private Solution finish(Stage stage, ShapeError shape, Optional<String> obstacle) {
        Assessment whole = shape.comparison().map(stage.errors()::and).orElse(stage.errors());
        return present(
                new Verdict(accuracy, shape.isShown() ? whole : stage.errors(), whole, obstacle),
                Stream.concat(shape.warnings().stream(), onMesh.model().geometry().mesh().warnings().stream())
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
