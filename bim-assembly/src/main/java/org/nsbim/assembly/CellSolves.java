package org.nsbim.assembly;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.estimate.Comparison;
import java.util.stream.IntStream;
import org.nsbim.assembly.dense.KeptIntegrals;
import java.util.List;
import org.nsbim.api.Mesh;
import org.nsbim.assembly.output.MeshDrawing;
import org.nsbim.mesh.Meshes;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.api.Monitor;
import org.nsbim.assembly.cells.Numbering;
import java.util.Optional;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.api.Problem;
import java.util.Random;
import org.nsbim.api.Settings;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Trace;

/** Solves one problem on cells that cover its mesh. */
final class CellSolves {


    /** Noise is measured against a solve at this many times the tolerance, and is taken to be that part of their difference. */
    private static final double LOOSER = 2;





    /** The order of a mesh whose volumes and centroids are good for an accuracy of 1e-5. Twice that is good for any. */
    private static final int FAITHFUL = 4;

    /** From this many elements on, half the order is as good. */
    private static final int FINE = 2000;

    /** The part of the heap that the integrals of one step may take until the next. */
 private static final double KEPT = 0.27;

 private final Model model;
    
/** They are its own, so that no result depends on an earlier solve. */
 private final KeptIntegrals kept = new KeptIntegrals(KEPT);

    private final Singularities edges;
    private final Solver solver;
    private final double firstTolerance;

    /** Starts from the model on the problem's own mesh. */
    CellSolves(Model given, Solver solver, Monitor monitor) {
        this.solver = solver;
        
        model = faithful(given, monitor);
        firstTolerance = firstTolerance(model);
        // Any amplitudes of the floating and rigid walls show where their values may jump.
        double[] x = new Random(1).doubles((long) model.size() * (model.quantity().isComplex() ? 2 : 1)).toArray();
        edges = new Singularities(model, load -> new Trace(model, x, load));
    }

    /** Returns the tolerance of the first step. */
    static double firstTolerance(Model model) {
        Settings settings = model.problem().settings();
        double most = new Strategy(settings.accuracy().orElseThrow()).firstTolerance(model.sensitivity());
        return Math.min(most, settings.givenTolerance().orElse(1));
    }

    /** Returns a model whose mesh follows its true shape closely, since that tells what is inside, and gives the volumes. */
    private static Model faithful(Model given, Monitor monitor) {
        Mesh mesh = MeshDrawing.realPart(given.geometry().mesh());
        int order = FAITHFUL * (given.problem().settings().accuracy().orElseThrow() < 1e-5 ? 2 : 1) / (mesh.elementCount() > FINE ? 2 : 1);
        if (mesh.order() >= order || mesh.surfaces().stream().allMatch(surface -> surface.projection().isEmpty() && surface.rims().isEmpty())) {
            return given;
        }
        Problem raised = Survey.onDerived(given.problem(), Meshes.withOrder(mesh, order)).build();
        return new Model(raised, Survey.of(raised, true), monitor);
    }

    double firstTolerance() {
        return firstTolerance;
    }

    /** Returns the cells of the first step, at lower orders if the budget of unknowns demands that. */
    List<Cell> firstCells() {
        List<Cell> cells = FirstCells.of(model, edges, firstTolerance);
        for (int most = Axis.MAX_ORDER; most > 0 && isOverBudget(cells); most--) {
            int order = most;
            cells = cells.stream()
                    .map(cell -> cell.withOrder(0, Math.min(order, cell.order(0))).withOrder(1, Math.min(order, cell.order(1))))
                    .toList();
        }
        return cells;
    }

    /** Returns whether some cells have more unknowns than the settings allow. */
    boolean isOverBudget(List<Cell> cells) {
        int most = model.problem().settings().maxUnknowns();
        if (most == Integer.MAX_VALUE) {
            return false;
        }
        int[][] nodes = Numbering.of(cells);
        long count = IntStream.range(0, nodes.length)
                .flatMap(cell -> {
                    int sides = model.geometry().topology().patch(cells.get(cell).elements().get(0)).back() == Partition.NONE ? 1 : 2;
                    return IntStream.range(0, sides * nodes[cell].length).map(i -> 2 * nodes[cell][i / sides] + i % sides);
                })
                .distinct()
                .count();
        return count * model.quantity().components() + model.size() - model.border().first() > most;
    }

    private Model on(CellGeometry geometry, double tolerance, Monitor monitor) {
        Problem problem = model.problem();
        return new Model(problem.toBuilder().settings(problem.settings().withTolerance(tolerance)).build(), geometry, monitor);
    }

    /** Returns the system on some cells. */
    CellSystem system(List<Cell> cells, double tolerance, Monitor monitor) {
        CellGeometry geometry = new CellGeometry(model.geometry().mesh(), cells);
        CellSystem system = new CellSystem(on(geometry, tolerance, monitor), geometry, edges, kept, solver, monitor);
        int most = model.problem().settings().maxUnknowns();
        if (system.size() > most) {
            throw new SolveException("its " + cells.size() + " cells have " + system.size() + " unknowns, and max_unknowns is " + most + ".");
        }
        return system;
    }

    /**
     * Solves a system, and finds its errors.
     *
     * @param noise what shows the error that its tolerance causes, if that was measured
     * @param dropsEdges whether derivatives at all edges have been seen to have no limit
     */
Stage solve(CellSystem system, boolean dropsEdges, Monitor monitor) {
 Debug.say("solving " + system.size());
 Solved solved = solve(system, monitor);
 Debug.say("solved");
 Stage stage = Stage.of((CellGeometry) system.model().geometry(), solved, system.lower(), dropsEdges, monitor);
 if (System.getenv("FULL") != null) checked(stage, monitor); else Debug.stage(solved, List.of(system.lower()), stage.indicators(), stage.geometry());
 return stage;
 }

 private Solved solve(BoundarySystem system, Monitor monitor) {
   return (Solved) solver.solve((same, any) -> system, system.model().problem(), monitor);
 }

    /** Solves a stage again with coarser rules, which shows the error of its own apart from that of its orders. */
List<Comparison> checked(Stage stage, Monitor follower) {
 Monitor monitor = new Relabelled(follower, " again, for the errors");
 List<Cell> lowered = stage.geometry().cells().stream().map(Cell::lowered).toList();
 double tolerance = LOOSER * stage.solution().problem().settings().tolerance();
 if (stage.parity() < 0.01 && System.getenv("FULL") == null) {
   Model loose = on(new CellGeometry(model.geometry().mesh(), lowered), tolerance, monitor);
   return List.of(stage.byRules(solve(new BoundarySystem(loose, false, kept, Optional.of(edges), monitor), monitor)));
 }
 CellSystem system = system(lowered, tolerance, monitor);
 Solved apart = solve(system, monitor);
 Debug.stage(stage.solution(), List.of(stage.lower(), apart, system.lower()), stage.indicators(), stage.geometry());
 return List.of(stage.byRules(apart), new Comparison(apart, system.lower(), stage.parity()));
 }
}
