package org.nsbim.assembly.start;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.conditions.Resolution;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Bounds;

/** The orders of the first step's cells. They are the least at which the order below still tells the error. */
final class FirstOrders {
    /** A point is near a cell within this part of its length. */
    static final double NEAR = 0.35;

    /** A flux starts at this order. A value varies more, and starts one higher, unless it counts less than that order gains. */
    private static final int OF_FLUX = 2;

    private static final double WEAK = 0.25;

    /** The order below this holds a cubic, as a beam that bends and a derivative at a wall need. */
    private static final int CUBIC_BELOW = 4;

    /** A grading uses up the low orders of a value, so along a slender cell that ends at a singular edge it starts at this one. */
    private static final int FROM_EDGE = 5;

    /** A solid bends along a cell of this many thicknesses. Along that many, a stress beside a probe takes one order more. */
    private static final double BENDS = 1.3;

    private static final double LONG = 2;

    /** The shear across a channel's wall is more than a parabola if that is this many thicknesses wide. */
    private static final double WIDE = 0.8;

    /** A cell of this part of the model spans much of a deflection, which is a quartic under an even load. */
    private static final double SPANS = 0.3;

    /** A direction is short, and then tiny, below these multiples of the accuracy times its {@link #scale}. Each takes an order off. */
    private static final double SHORT = 4;

    private static final double TINY = 1.3;

    /** Below this accuracy, a vector kernel starts one order higher, since no first step would do without. */
    private static final double FINE = 5e-4;

    /** A looser accuracy makes no more directions short. */
    private static final double LOOSEST = 1e-2;

    private final Model model;
    private final MeshGeometry geometry;
    private final List<Vector3> probes;
    private final IntToDoubleFunction strengths;
    private final double accuracy;
    private final boolean isSymmetric;

    /** Whether the symmetric form is to bend a part, rather than to carry a flow through it. */
    private final boolean flexes;

    private final double thickness;
    private final List<Extent> walls;

    /** Where a named wall lies, and the root of its area. */
    private record Extent(Vector3 middle, double radius, double size) {
        static Extent of(Faces faces, List<Integer> own) {
            Bounds box = Bounds.around(own.stream().map(faces::centre).toList());
            return new Extent(
                    box.min().plus(box.max()).times(0.5),
                    box.size() / 2,
                    Math.sqrt(own.stream()
                            .mapToDouble(face -> faces.get(face).area())
                            .sum()));
        }
    }

    /** Takes a model on a mesh, the points on its walls at which derivatives are wanted, and how much each face's value counts. */
    FirstOrders(Model model, List<Vector3> probes, IntToDoubleFunction strengths, boolean isSymmetric) {
        this.isSymmetric = isSymmetric;
        flexes = isSymmetric && !Slenderness.isChannel(model);
        this.strengths = strengths;
        this.model = model;
        this.probes = probes;
        geometry = model.geometry().mesh();
        accuracy = model.problem().settings().accuracy().orElseThrow();
        Topology topology = geometry.topology();
        thickness = Slenderness.thickness(model);
        walls = IntStream.of(topology.shown())
                .filter(face -> !topology.patch(face).isInterface())
                .boxed()
                .collect(Collectors.groupingBy(face -> topology.surface(face).name()))
                .values()
                .stream()
                .map(own -> Extent.of(geometry.faces(), own))
                .toList();
    }

    private boolean isVector() {
        return model.quantity().components() > 1;
    }

    boolean flexes() {
        return flexes;
    }

    /** Returns its {@link Slenderness#thickness}. */
    double thickness() {
        return thickness;
    }

    /** Returns the degree of a value that the cells on a face of the mesh must hold, however they are graded. */
    int held(int face) {
        return flexes
                ? 2
                : isVector()
                                && (model.unknowns().isUnknown(face, Layer.VALUE)
                                        || model.regionOf(face).isBounded())
                        ? 1
                        : 0;
    }

    /** Returns the largest of the regions beside a cell. */
    double wavenumber(Cell cell) {
        Patch patch = geometry.topology().patch(cell.elements().get(0));
        return IntStream.of(patch.front(), patch.back())
                .filter(volume -> volume != Partition.NONE)
                .mapToObj(model.regions()::get)
                .mapToDouble(region -> region.wavenumber() == 0 ? 0 : Resolution.wavenumber(region, cell.face()))
                .max()
                .orElseThrow();
    }

    /** Returns a cell with its orders. */
    Cell of(Cell cell) {
        boolean isAtProbe = probes.stream().anyMatch(probe -> cell.isWithin(NEAR, probe));
        int forDigits = isVector() && accuracy < FINE ? 1 : 0;
        Cell own = cell;
        for (int direction = 0; direction < cell.directions(); direction++) {
            // A weighted row leaves the square of what the cell misses of a wave.
            int forWave = Rules.degreeForWave(wavenumber(cell) * cell.length(direction), Math.sqrt(accuracy) / 2);
            int least = isAtProbe ? CUBIC_BELOW + (cell.length(direction) > LONG * thickness ? 1 : 0) : 0;
            own = own.withOrder(
                    direction,
                    Math.min(
                            cell.highestOrder(),
                            Math.max(Math.max(order(cell, direction), least) + forDigits, forWave)));
        }
        return own;
    }

    private int order(Cell cell, int direction) {
        int face = cell.elements().get(0);
        double length = cell.length(direction);
        double shortness = length / (Math.min(LOOSEST, accuracy) * scale(cell));
        int usual = OF_FLUX
                + (held(face) > 0
                                || (model.unknowns().isUnknown(face, Layer.VALUE)
                                        && strengths.applyAsDouble(face) > WEAK)
                        ? 1
                        : 0);
        if (shortness < SHORT && !(isSymmetric && !flexes && cell.spansFace(direction))) {
            return !isVector() && (shortness < TINY || cell.isPlain(direction)) ? 1 : usual - 1;
        }
        boolean isLongFromEdge = !isVector()
                && !model.unknowns().isUnknown(face, Layer.FLUX)
                && cell.gradedEnds(direction) == 1
                && cell.isSlender(direction);
        boolean bends = length > BENDS * thickness && model.unknowns().isUnknown(face, Layer.VALUE);
        if (flexes) {
            return bends ? ofBending(cell, direction) : cell.turns(direction) ? CUBIC_BELOW : usual;
        }
        return Math.max(
                isLongFromEdge ? FROM_EDGE : cell.leastGraded(direction),
                bends ? CUBIC_BELOW : isSymmetric && !cell.isTriangle() ? ofChannel(cell, direction) : usual);
    }

    /** The symmetric form is given orders in place of cuts. Between two held ends, a profile needs a quartic too. */
    private int ofBending(Cell cell, int direction) {
        double part = cell.length(direction) / geometry.diameter();
        return CUBIC_BELOW + (part > SPANS ? 2 : part > SPANS / 2 || cell.gradedEnds(direction) == 2 ? 1 : 0);
    }

    /** Returns the length beside which a cell is small: that of its body, or of a named wall and the way to it. */
    private double scale(Cell cell) {
        Vector3 centre = cell.face().centre();
        int body = geometry.topology().patch(cell.elements().get(0)).body();
        return walls.stream()
                .mapToDouble(wall ->
                        wall.size + Math.max(0, centre.minus(wall.middle).norm() - wall.radius))
                .reduce(Math.sqrt(geometry.body(body).area()), Math::min);
    }

    /**
     * The shear across a wall is even, so only an even order shows its error. Along a flat wall, the pressure is nearly linear.
     * Along a slender cell it changes so much that two orders less must hold it too.
     */
    private int ofChannel(Cell cell, int direction) {
        if (cell.turns(direction) || (cell.spansFace(direction) && cell.length(direction) > WIDE * thickness)) {
            return CUBIC_BELOW;
        }
        boolean isAlong =
                cell.spansFace(1 - direction) && !cell.spansFace(direction) && cell.gradedEnds(direction) == 0;
        return isAlong && !cell.isSlender(direction) ? OF_FLUX : OF_FLUX + 1;
    }
}
