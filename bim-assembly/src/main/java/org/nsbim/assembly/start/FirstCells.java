package org.nsbim.assembly.start;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Cuts;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.RegionSum;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.mesh.adapt.Charts;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.topology.ElementTree;

/**
 * The cells of the first step, with the cuts that are plain to see before any solve: for the shape, under edges, for a wave, in long
 * thin solids, around probes at a wall, under sources, and under narrow loads.
 */
public final class FirstCells {
    /**
     * A solid that bends feels the ends of its cells over about its thickness. The Gauss points of a longer cell than this many
     * thicknesses miss that at every order, and so would the errors.
     */
    private static final double LONGEST = 12;

    /** From this many thicknesses on, such a cell gets a strip at each edge, whose unresolved field would act as a false load. */
    private static final double STRIPPED = 4;

    /** The most phase of a wave along a cell, in radians. */
    private static final double MOST_PHASE = 9;

    /** The ridge under an edge does not matter below this part of the accuracy, as a part of a cell. */
    private static final double NARROWEST = 0.3;

    /** Below this accuracy, a long cell gets a strip at each singular end, unless it is no wider than that for its length. */
    private static final double FINE = 0.005;

    private static final double SLIVER = 0.1;

    /** Cells are cut around probes at a wall if there are at most this many. */
    private static final int FEW_PROBES = 4;

    /** A transfer analysis needs no resolved peaks, so it makes the cuts under sources for at most this many places. */
    private static final int FEW_SOURCES = 16;

    /** A probe is at a wall within this part of an element's width. */
    private static final double AT_WALL = 0.01;

    /** The patch around it reaches this part of the width of its narrowest cell. */
    private static final double PATCH = 0.4;

    private final Model model;
    private final Problem problem;
    private final MeshGeometry geometry;
    private final double accuracy;

    private FirstCells(Model model) {
        this.model = model;
        problem = model.problem();
        geometry = model.geometry().mesh();
        accuracy = problem.settings().accuracy().orElseThrow();
    }

    /** Returns them for a model on a mesh, with their shapes held to a tolerance. */
    public static List<Cell> of(Model model, Singularities edges, double tolerance, boolean isSymmetric) {
        return new FirstCells(model).cells(edges, tolerance, isSymmetric);
    }

    private List<Cell> cells(Singularities edges, double tolerance, boolean isSymmetric) {
        List<Vector3> probes = probesAtWalls();
        IntToDoubleFunction strengths = RegionSum.strengths(model);
        FirstOrders orders = new FirstOrders(model, probes, strengths, isSymmetric);
        List<Cell> cells = Charts.of(geometry.welded(), geometry.topology()::isReal, edges::vertex).stream()
                .map(chart -> Cell.of(chart, orders.held(chart.elements().get(0)), geometry.origin(), tolerance))
                .toList();
        cells = Cuts.halved(cells, 2, Cuts.FEW, Cell::isTooLarge);
        if (edges.hasSingularEdge()) {
            cells = Cuts.made(
                    cells,
                    Cuts.ANY,
                    Cuts.FEW,
                    new Shadows(new CellGeometry(geometry, cells), NARROWEST * accuracy, strengths)::cut);
        }
        cells = Cuts.halved(cells, Cuts.ANY, Cuts.ANY, cell -> orders.wavenumber(cell) * cell.length() > MOST_PHASE);
        cells = isSymmetric
                ? withStrips(cells, orders.thickness(), orders.flexes() ? Sharpness.SINGULAR : Sharpness.EDGE)
                : inSolids(Cuts.made(cells, accuracy < FINE ? 1 : 0, Cuts.FEW, FirstCells::atEnds), orders.thickness());
        for (Vector3 probe : probes) {
            cells = around(cells, probe, isSymmetric);
        }
        cells = underSources(cells).stream().map(orders::of).toList();
        for (Model own : problem.analysis().isPresent() ? List.<Model>of() : model.alone()) {
            cells = DataCuts.made(own, cells);
        }
        return cells;
    }

    private static List<Cell> atEnds(Cell cell) {
        int along = cell.longer();
        return cell.isLongBesideEnd(along) && cell.length(1 - along) > SLIVER * cell.length()
                ? cell.cut(along, 0)
                : List.of(cell);
    }

    private static List<Cell> inSolids(List<Cell> start, double thickness) {
        return withStrips(
                Cuts.halved(start, Cuts.ANY, Cuts.FEW, cell -> cell.length() > LONGEST * thickness),
                thickness,
                Sharpness.EDGE);
    }

    /** Cuts a small patch out of the cells that hold a probe. The symmetric form ties each to its neighbours, so those are cut too. */
    private static List<Cell> around(List<Cell> cells, Vector3 probe, boolean isSymmetric) {
        double width = cells.stream()
                .filter(cell -> cell.isWithin(AT_WALL, probe))
                .mapToDouble(cell -> cell.face().width())
                .min()
                .orElse(0);
        double reach = isSymmetric ? width : PATCH * width;
        return Cuts.made(
                cells,
                isSymmetric ? 5 : 3,
                Cuts.FEW,
                cell -> cell.length() > 3 * reach
                                && cell.isWithin(isSymmetric ? 0.9 * reach / cell.length() : AT_WALL, probe)
                        ? cell.around(probe, reach)
                        : List.of(cell));
    }

    /** No order resolves the peak under a source before the cells there are small. */
    private List<Cell> underSources(List<Cell> cells) {
        List<Vector3> sources = model.alone().stream()
                .flatMap(own -> own.problem().sources().stream())
                .map(source -> source.position().minus(geometry.origin()))
                .distinct()
                .toList();
        return Cuts.halved(
                cells,
                problem.analysis().isPresent() && sources.size() > FEW_SOURCES ? 0 : Cuts.ANY,
                Cuts.FEW,
                cell -> cell.length() > Cuts.FINEST * geometry.diameter()
                        && sources.stream().anyMatch(source -> cell.isWithin(FirstOrders.NEAR, source)));
    }

    /** Returns the probes on walls at which derivatives are asked for, if they are few. They are measured as the cells are. */
    private List<Vector3> probesAtWalls() {
        List<String> named = problem.settings().answers();
        // Of a scalar kernel's derivatives, none counts at a probe unless it is named.
        boolean wantsDerivatives = named.isEmpty()
                ? problem.analysis().isEmpty() && model.quantity().components() > 1
                : model.alone().stream()
                        .flatMap(own -> own.problem().settings().answers().stream())
                        .anyMatch(path -> path.startsWith("probes"));
        return problem.probes().size() > FEW_PROBES || !wantsDerivatives
                ? List.of()
                : problem.probes().stream()
                        .filter(point -> Double.isFinite(point.norm()) && isAtWall(geometry.nearest(point)))
                        .map(point -> point.minus(geometry.origin()))
                        .toList();
    }

    private boolean isAtWall(ElementTree.Hit hit) {
        return hit.distance() < geometry.faces().width(hit.element()) * AT_WALL;
    }

    /** Gives each end that is so sharp a strip. A grading would use up the orders that a long cell needs to bend. */
    private static List<Cell> withStrips(List<Cell> start, double thickness, Sharpness least) {
        List<Cell> cells = start;
        for (int direction : new int[] {0, 1}) {
            cells = Cuts.made(
                    cells,
                    1,
                    Cuts.FEW,
                    cell -> cell.length(direction) > STRIPPED * thickness
                            ? cell.withEndStrips(direction, thickness, least)
                            : List.of(cell));
        }
        return cells;
    }
}
