package org.nsbim.assembly;
import org.nsbim.mesh.element.Bounds;
import java.util.stream.Collectors;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Rules;
import java.util.function.Function;
import java.util.HashMap;
import java.util.Map;
import org.nsbim.assembly.cells.Shadows;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.mesh.adapt.Charts;
import java.util.DoubleSummaryStatistics;
import org.nsbim.mesh.topology.ElementTree;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.geometry.Geometry;
import java.util.HashSet;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import org.nsbim.assembly.support.Layer;
import java.util.List;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.api.Monitor;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.quadrature.Points;
import java.util.function.Predicate;
import org.nsbim.api.Problem;
import org.nsbim.assembly.conditions.Resolution;
import java.util.Set;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.api.Source;
import java.util.stream.Stream;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * The cells of the first step, with the cuts that are plain to see before any solve: for the shape, for a wave, in long thin
 * solids, around probes at a wall, under sources, and under narrow loads.
 */
final class FirstCells {
    /**
     * A solid that bends feels the ends of its cells over about its thickness. The Gauss points of a longer cell than this
     * many thicknesses miss that at every order, and so would the errors.
     */
    private static final double LONGEST = 12;

    /** The most phase of a wave along a cell, in radians, and that which each further order follows. */
    private static final double MOST_PHASE = 9;



    /** No kind of cut but a wave's adds more cells than this, which keeps the first step quick. */
    private static final int MOST_ADDED = 600;

    /** The ridge under an edge does not matter below this part of the accuracy, as a part of a cell. */
 private static final double NARROWEST = 0.3;

 /** A direction is short below this part of the root of its body's area, and then starts one order lower. */
    private static final double SHORT = 0.04;

    /** Cells are cut around probes at a wall if there are at most this many. */
    private static final int FEW_PROBES = 4;

    /** A transfer analysis needs no resolved peaks, so it makes the cuts under sources for at most this many places. */
    private static final int FEW_SOURCES = 16;

    /** A probe is at a wall within this part of an element's width. */
    private static final double AT_WALL = 0.01;

    /** A cell follows the field of a source that is this part of its length away. */
    private static final double CLEAR = 0.35;

    /** Cells are too large for a load if they miss this part of its mean square. */
    private static final double MISSED = 0.3;

    private final Model model;
    private final Problem problem;
    private final MeshGeometry geometry;
 private final List<Extent> walls;
 /** The box of a named surface, and the root of its area. */
 private record Extent(Bounds box, double size) {}

    private FirstCells(Model model) {
        this.model = model;
        problem = model.problem();
        geometry = model.geometry().mesh();
 Faces faces = geometry.faces();
 walls = IntStream.of(geometry.topology().shown()).filter(face -> !geometry.topology().patch(face).isInterface()).boxed()
   .collect(Collectors.groupingBy(face -> geometry.topology().surface(face).name())).values().stream()
   .map(own -> new Extent(Bounds.around(own.stream().map(faces::centre).toList()), Math.sqrt(own.stream().mapToDouble(face -> faces.get(face).area()).sum()))).toList();
 }

    /** Returns them for a model on a mesh, with their shapes held to a tolerance. */
    static List<Cell> of(Model model, Singularities edges, double tolerance) {
        FirstCells first = new FirstCells(model);
        MeshGeometry geometry = first.geometry;
        List<Cell> cells = Charts.of(geometry.welded(), geometry.topology()::isReal, edges::vertex).stream()
                .map(chart -> Cell.of(chart, (Boolean.getBoolean("lock") || model.quantity().components() > 1) && first.hasUnknownValue(chart.elements().get(0)), geometry.origin(), tolerance))
                .toList();
        Debug.say("charts " + cells.size()); Debug.cells("charts", cells); cells = halved(cells, 2, MOST_ADDED, Cell::isTooLarge); Debug.say("shape " + cells.size()); Debug.cells("shape", cells);
 if (edges.hasSingularEdge()) {
   cells = cut(cells, Integer.MAX_VALUE, MOST_ADDED, new Shadows(new CellGeometry(geometry, cells), NARROWEST * first.problem.settings().accuracy().orElseThrow())::cut);
 }
        cells = halved(cells, Integer.MAX_VALUE, Integer.MAX_VALUE, cell -> first.wavenumber(cell) * length(cell) > MOST_PHASE);
        if (first.problem.settings().accuracy().orElseThrow() < Double.parseDouble(System.getProperty("pre", "0.005"))) cells = cut(cells, 1, MOST_ADDED, cell -> cell.isLongBesideEnd(longer(cell)) && cell.length(1 - longer(cell)) > Double.parseDouble(System.getProperty("pww", "0.1")) * length(cell) ? cell.cut(longer(cell)) : List.of(cell));
 Debug.say("shadows " + cells.size()); Debug.cells("shadows", cells); double longest = first.longestInSolids();
        cells = halved(cells, Integer.MAX_VALUE, MOST_ADDED, cell -> length(cell) > longest);
        Debug.say("solids " + cells.size()); Debug.cells("solids", cells);
        double thickness = longest / LONGEST;
        for (int direction : new int[] {0, 1}) {
            cells = cut(cells, 1, MOST_ADDED, cell -> cell.length(direction) > Double.parseDouble(System.getProperty("es", "4")) * thickness ? cell.withEndStrips(direction, Double.parseDouble(System.getProperty("ew", "1")) * thickness) : List.of(cell));
        }
        Debug.say("ends " + cells.size()); Debug.cells("ends", cells);
        List<Vector3> probes = first.probesAtWalls(); for (Vector3 probe : probes) { cells = first.around(cells, probe); }
        List<Vector3> sources = first.problem.sources().stream().map(Source::position).distinct().toList();
        cells = first.near(cells, first.problem.analysis().isPresent() && sources.size() > FEW_SOURCES ? List.of() : sources, Integer.MAX_VALUE);
        cells = cells.stream().map(cell -> first.ordered(cell, thickness, first.isNear(cell, probes, Double.parseDouble(System.getProperty("on", "0.01"))) ? Integer.getInteger("po", 4) : first.isNear(cell, probes, CLEAR) ? Integer.getInteger("pn", 4) : 0)).toList();
        return first.problem.analysis().isPresent() ? cells : first.underData(cells);
    }

    private static int longer(Cell cell) {
        return cell.length(1) > cell.length(0) ? 1 : 0;
    }

    private static double length(Cell cell) {
        return cell.length(longer(cell));
    }

/** Halves the cells that pass a test across their length. */
 private static List<Cell> halved(List<Cell> start, int rounds, int added, Predicate<Cell> isTooLong) {
   return cut(start, rounds, added, cell -> isTooLong.test(cell) ? cell.parted(longer(cell), 0.5) : List.of(cell));
 }

 /** Cuts cells and their parts for at most some rounds, and while that adds at most some cells. */
 private static List<Cell> cut(List<Cell> start, int rounds, int added, Function<Cell, List<Cell>> parts) {
   Map<Cell, List<Cell>> known = new HashMap<>();
   List<Cell> cells = start;
   for (int round = 0; round < rounds; round++) {
     List<Cell> finer = cells.stream().flatMap(cell -> known.computeIfAbsent(cell, parts).stream()).toList();
     if (finer.size() == cells.size() || finer.size() - start.size() > added) {
       break;
     }
     cells = finer;
   }
   return cells;
 }

 private boolean hasUnknownValue(int face) {
   return model.unknowns().isUnknown(face, Layer.VALUE) || (model.quantity().components() > 1 && model.regionOf(face).isBounded());
 }

    /** No order resolves the peak under a source, or a derivative beside a wall, before the cells there are small. */
    private List<Cell> near(List<Cell> cells, List<Vector3> points, int rounds) {
        return halved(cells, points.isEmpty() ? 0 : rounds, MOST_ADDED, cell -> length(cell) > Strategy.FINEST * geometry.diameter() && isNear(cell, points, CLEAR));
    }

    private boolean isNear(Cell cell, List<Vector3> points, double part) { double reach = part * length(cell);
        return points.stream()
                .map(point -> point.minus(geometry.origin()))
                .filter(point -> point.minus(cell.face().centre()).norm() < reach + cell.face().radius(Metric.ROUND))
                .anyMatch(point -> point.minus(cell.face().point(cell.face().foot(point))).norm() < reach);
    }

    /** Returns the largest of the regions beside a cell. */
    private double wavenumber(Cell cell) {
        Patch patch = geometry.topology().patch(cell.elements().get(0));
        return IntStream.of(patch.front(), patch.back())
                .filter(volume -> volume != Partition.NONE)
                .mapToObj(model.regions()::get)
                .mapToDouble(region -> region.wavenumber() == 0 ? 0 : Resolution.wavenumber(region, cell.face()))
                .max()
                .orElseThrow();
    }

    /** A value varies more than a flux does, and a second singular end takes an order more. */
    private Cell ordered(Cell cell, double thickness, int more) {
        int face = cell.elements().get(0);
        double size = scale(cell);
        int usual = hasUnknownValue(face) ? Integer.getInteger("uv", 3) : Integer.getInteger("uf", 2);
        Cell own = cell;
        for (int direction = 0; direction < cell.directions(); direction++) {
            double length = cell.length(direction);
            double small = Math.min(1e-2, problem.settings().accuracy().orElseThrow()) * size; int order = length < (cell.isPlain(direction) ? 4 : 1.3) * small && model.quantity().components() == 1 ? 1 : length < 4 * small ? usual - 1 : Math.max(usual, cell.leastGraded(direction));
            order += (length > Double.parseDouble(System.getProperty("bend", "1")) * thickness && hasUnknownValue(face) ? 1 : 0); own = own.withOrder(direction, Math.min(cell.highestOrder(), Math.max(Math.max(order, more), forWave(wavenumber(cell) * length))));
        }
        return own;
    }

    /** Returns the probes on walls at which derivatives are asked for, if they are few. */
    private List<Vector3> probesAtWalls() {
        List<String> named = problem.settings().answers();
        // Of a scalar kernel's derivatives, none counts at a probe unless it is named.
        boolean wantsDerivatives = named.isEmpty()
                ? problem.analysis().isEmpty() && model.quantity().components() > 1
                : named.stream().anyMatch(path -> path.startsWith("probes"));
        return problem.probes().size() > FEW_PROBES || !wantsDerivatives
                ? List.of()
                : problem.probes().stream().filter(point -> Double.isFinite(point.norm()) && isAtWall(geometry.nearest(point))).toList();
    }

    private boolean isAtWall(ElementTree.Hit hit) {
        return hit.distance() < geometry.faces().width(hit.element()) * AT_WALL;
    }

    /** A plate of volume V and area A is 2V / A thick, and a rod 4V / A. It is infinite for a scalar kernel, which does not bend. */
    private double longestInSolids() {
        return IntStream.range(0, model.quantity().components() > 1 ? model.regions().size() : 0)
                .boxed()
                .flatMap(volume -> geometry.topology().hulls(volume).stream())
                .filter(hull -> hull.volume() > 0)
                .mapToDouble(hull -> LONGEST * 4 * hull.volume() / hull.area())
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** No order resolves a load before the cells there are about as small as it is. */
    private List<Cell> underData(List<Cell> start) {
        List<Cell> cells = start;
        for (int before = 0; model.unknowns().varies() && before < cells.size(); ) {
            before = cells.size();
            Set<Cell> coarse = missing(new CellGeometry(geometry, cells));
            cells = halved(cells, 1, MOST_ADDED - before + start.size(), cell -> coarse.contains(cell) && length(cell) > Strategy.FINEST * geometry.diameter());
        }
        return cells;
    }

    /** Returns the cells that miss the most of a layer's data, if too much of those is missed. */
    private Set<Cell> missing(CellGeometry cells) {
        Unknowns data = new Model(problem, cells, Monitor.NONE).unknowns();
        int[] faces = cells.topology().shown();
        Set<Cell> coarse = new HashSet<>();
        for (Layer layer : Layer.BOTH) {
            IntToDoubleFunction missed = face -> layer == Layer.VALUE ? data.shortfall(face).value() : data.shortfall(face).flux();
            DoubleSummaryStatistics lack = IntStream.of(faces).mapToDouble(missed).summaryStatistics();
            if (lack.getSum() > 0 && lack.getSum() > MISSED * (lack.getSum() + held(cells, data, layer))) {
                IntStream.of(faces).filter(face -> missed.applyAsDouble(face) > MISSED * lack.getMax()).mapToObj(cells::cell).forEach(coarse::add);
            }
        }
        return coarse;
    }

    /** Returns the integral of the square of a layer's data, as the faces hold them. */
    private static double held(Geometry cells, Unknowns data, Layer layer) {
        FaceRule rule = new FaceRule(cells.faces());
        double sum = 0;
        for (int face : cells.topology().shown()) {
            for (FaceLoad load : data.loads(face)) {
                Value[] nodal = load.data(layer);
                Points points = rule.on(face);
                for (int i = 0; nodal != null && i < points.size(); i++) {
                    sum += points.weights()[i] * Math.pow(points.interpolate(i, Layer.VALUE, nodal).norm(), 2);
                }
            }
        }
        return sum;
    }

    /** Returns the order that follows a wave of some phase to the root of the accuracy, whose square a weighted row leaves. */
    private int forWave(double phase) {
        return Rules.degreeForWave(phase, Math.sqrt(problem.settings().accuracy().orElseThrow()) / Double.parseDouble(System.getProperty("wv", "2")));
    }

    /** Cuts a small patch out of the cells that hold a probe. */
    private List<Cell> around(List<Cell> cells, Vector3 probe) {
        Predicate<Cell> holds = cell -> isNear(cell, List.of(probe), AT_WALL);
        double reach = Double.parseDouble(System.getProperty("pw", "0.4")) * cells.stream().filter(holds).mapToDouble(cell -> cell.face().width()).min().orElse(0);
        return cut(cells, 3, MOST_ADDED, cell -> holds.test(cell) && length(cell) > 3 * reach ? cell.around(longer(cell), probe.minus(geometry.origin()), reach) : List.of(cell));
    }

    /** Returns the length beside which a cell is small: that of its body, or of a named wall and the way to it. */
    private double scale(Cell cell) {
        Vector3 centre = cell.face().centre();
        return walls.stream()
                .mapToDouble(wall -> wall.size + Math.max(0, centre.minus(wall.box.min().plus(wall.box.max()).times(0.5)).norm() - wall.box.size() / 2))
                .reduce(Math.sqrt(geometry.body(geometry.topology().patch(cell.elements().get(0)).body()).area()), Math::min);
    }
}
