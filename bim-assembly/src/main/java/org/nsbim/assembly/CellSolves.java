package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.SolveException;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Cuts;
import org.nsbim.assembly.cells.Displacement;
import org.nsbim.assembly.cells.Marking;
import org.nsbim.assembly.cells.Numbering;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.estimate.Focus;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.MeshDrawing;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.start.FirstCells;
import org.nsbim.assembly.symmetric.SymmetricAssembly;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.element.Triangle;

/** Takes the steps of one problem towards its accuracy, on cells that cover its mesh. */
final class CellSolves {
    /** The rules of the solve that checks a step are this many times looser. */
    private static final double LOOSER = 2;

    /** Below this {@link Stage#parity()}, the solve at two orders less would add nothing to the errors. */
    private static final double NO_PARITY = 0.01;

    /** The order of a mesh whose volumes and centroids are good for an accuracy of 1e-5. Twice that is good for any. */
    private static final int FAITHFUL = 4;

    /** From this many elements on, half the order is as good. */
    private static final int FINE = 2000;

    /** The part of the heap that the integrals of one step may take until the next. */
    private static final double KEPT = 0.27;

    /** The most unknowns of a first step in the symmetric form, which cannot be compressed. */
    private static final int MOST_SYMMETRIC = 12_000;

    private final KeptIntegrals kept;

    private final Model model;
    private final Strategy strategy;

    private final Singularities edges;
    private final Solver solver;

    private CellForm form;

    /** Starts from the system on the problem's own mesh. */
    CellSolves(BoundarySystem given, Strategy strategy, Solver solver, Monitor monitor) {
        this.strategy = strategy;
        this.solver = solver;
        kept = given.kept().forSteps(KEPT);
        model = faithful(given.model(), monitor);
        form = CellForm.of(model);
        // Any amplitudes of the floating and rigid walls show where their values may jump.
        double[] x = new Random(1)
                .doubles((long) model.size() * (model.quantity().isComplex() ? 2 : 1))
                .toArray();
        edges = new Singularities(model, load -> new Trace(model, x, load));
    }

    /** Returns the tolerance of the first step. */
    static double firstTolerance(Model model, Strategy strategy) {
        return Math.min(
                strategy.firstTolerance(model.sensitivity()),
                model.problem().settings().givenTolerance().orElse(1));
    }

    /** Returns a model whose mesh follows its true shape closely, since that tells what is inside, and gives the volumes. */
    private Model faithful(Model given, Monitor monitor) {
        Mesh mesh = MeshDrawing.realPart(given.geometry().mesh());
        int order = FAITHFUL * (strategy.accuracy() < 1e-5 ? 2 : 1) / (mesh.elementCount() > FINE ? 2 : 1);
        if (mesh.order() >= order
                || mesh.surfaces().stream()
                        .allMatch(surface ->
                                surface.projection().isEmpty() && surface.rims().isEmpty())) {
            return given;
        }
        Mesh closer = Meshes.withOrder(mesh, order);
        if (IntStream.range(0, closer.elementCount())
                .allMatch(element -> Triangle.of(closer, element, 1).bulge() == 0)) {
            return given;
        }
        Problem raised = Survey.onDerived(given.problem(), closer).build();
        return Model.of(raised, Survey.of(raised, true), monitor);
    }

    /** Returns the system of the first step. It settles the form, which is the direct one if the symmetric one cannot be solved. */
    StepSystem firstSystem(Monitor monitor) {
        double tolerance = firstTolerance(model, strategy);
        if (form == CellForm.SYMMETRIC) {
            List<Cell> cells = FirstCells.of(model, edges, tolerance, true);
            Problem problem = withTolerance(tolerance);
            Optional<SymmetricSystem> whole = symmetric(
                            problem, model.geometry().mesh(), cells, monitor)
                    .filter(system -> system.size() <= MOST_SYMMETRIC && solver.factorises(system, problem.settings()));
            if (whole.isPresent()) {
                return whole.get().size() <= problem.settings().maxUnknowns()
                        ? whole.get()
                        : system(budget().lowered(cells), tolerance, monitor);
            }
            form = CellForm.DIRECT;
        }
        return system(budget().lowered(FirstCells.of(model, edges, tolerance, false)), tolerance, monitor);
    }

    private Budget budget() {
        return new Budget(
                model.problem().settings().maxUnknowns(),
                cells -> form == CellForm.SYMMETRIC
                        ? system(model.problem(), model.geometry().mesh(), cells, kept, Monitor.NONE)
                                .size()
                        : Budget.unknowns(model, cells, form == CellForm.SUMMED));
    }

    /** Solves a system, and finds its errors.  */
    Stage solve(StepSystem system, Optional<Stage> before, Monitor monitor) {
        Stage stage = Stage.of(system.geometry(), solve(system, monitor), system.lower(), before, monitor);
        stage = strategy.dropsEdges(stage.history()) ? stage.withoutEdges() : stage;
        return strategy.needsCheck(stage.history()) ? checked(stage, monitor) : stage;
    }

    /** Refines the cells of a step for the answers that err most, or else its rules, and solves again. */
    Stage next(Stage stage, Monitor monitor) {
        List<Cell> cells = stage.geometry().cells();
        List<Strategy.Outcome> history = stage.history();
        double tighter = strategy.tolerance(stage.tolerance(), stage.errors().urgency());
        if (stage.isNoise() && tighter < stage.tolerance()) {
            return solve(system(cells, tighter, monitor), Optional.of(stage), monitor);
        }
        Focus focus = stage.errors().focus();
        List<List<Spectrum>> spectra = stage.indicators().forAnswers(focus);
        // A derivative errs by the root of the energy. So does a solid, where what is unresolved acts as a false load.
        Marking.Goal goal =
                strategy.goal(history, focus.isLocal() || model.quantity().components() > 1 ? 0.5 : 1);
        List<Cell> finer = budget().grown(
                        stage.errors().solution().statistics().unknowns(),
                        goal.growth(),
                        growth -> Marking.refined(
                                cells,
                                spectra,
                                goal.withGrowth(growth),
                                Cuts.FINEST * stage.geometry().diameter()));
        if (finer.equals(cells)) {
            throw new SolveException(
                    "the cells where the error lies are as small as they can be. The answer may have no limit.");
        }
        // The tolerance's own term in the errors is a bound, so it may take twice the share of a measured noise.
        double noise = Math.max(stage.noise().orElse(0), stage.errors().noise(List.of()) / 2);
        return solve(system(finer, strategy.tolerance(stage.tolerance(), noise), monitor), Optional.of(stage), monitor);
    }

    /** Solves a step again at one order less with coarser rules, which shows the error of its own rules apart from that of its orders. */
    Stage checked(Stage stage, Monitor follower) {
        Monitor monitor = new Relabelled(follower, " again, for the errors");
        StepSystem system = system(
                stage.geometry().cells().stream().map(Cell::lowered).toList(), LOOSER * stage.tolerance(), monitor);
        return Math.max(stage.parity(), form.alternation()) < NO_PARITY
                ? stage.checked(solve(system.alone(), monitor), Optional.empty(), 0)
                : stage.checked(solve(system, monitor), Optional.of(system.lower()), form.alternation());
    }

    /** Compares a solution with that on the same cells, once those have been moved onto another mesh with the same elements. */
    Comparison moved(Solved own, Mesh mesh, Displacement step, Monitor follower) {
        Monitor monitor = new Relabelled(follower, " on the smooth part");
        Problem problem = Survey.onDerived(own.problem(), mesh).build();
        MeshGeometry under = Survey.of(problem, true);
        if (under.topology().elementCount() != model.geometry().topology().elementCount()) {
            throw new SolveException("it is cut or joined differently.");
        }
        List<Cell> cells = step.of(((CellGeometry) own.model().geometry()).cells(), under.origin());
        return Comparison.of(
                own,
                solve(
                        system(problem, under, cells, new KeptIntegrals(0), monitor)
                                .alone(),
                        monitor));
    }

    private StepSystem system(
            Problem problem, MeshGeometry mesh, List<Cell> cells, KeptIntegrals integrals, Monitor monitor) {
        if (form == CellForm.SYMMETRIC) {
            return symmetric(problem, mesh, cells, monitor)
                    .orElseThrow(() -> new SolveException(
                            "the sides of its cells no longer pair up. Try solver: {rows: weighted}."));
        }
        CellGeometry geometry = new CellGeometry(mesh, cells);
        return new CellSystem(
                form == CellForm.SUMMED
                        ? Model.summed(problem, geometry, monitor)
                        : Model.of(problem, geometry, monitor),
                geometry,
                edges,
                integrals,
                solver,
                monitor);
    }

    private Optional<SymmetricSystem> symmetric(Problem problem, MeshGeometry mesh, List<Cell> cells, Monitor monitor) {
        Model own = Model.of(problem, new CellGeometry(mesh, cells, Numbering.apart(cells)), monitor);
        return SymmetricAssembly.of(own).map(assembly -> new SymmetricSystem(own, assembly, edges, solver, monitor));
    }

    private StepSystem system(List<Cell> cells, double tolerance, Monitor monitor) {
        budget().require(cells);
        return system(withTolerance(tolerance), model.geometry().mesh(), cells, kept, monitor);
    }

    private Problem withTolerance(double tolerance) {
        return model.problem().toBuilder()
                .settings(model.problem().settings().withTolerance(tolerance))
                .build();
    }

    private Solved solve(StepSystem system, Monitor monitor) {
        return (Solved) solver.solve((same, any) -> system, system.toSolve(), monitor);
    }
}
