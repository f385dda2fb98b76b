package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.quadrature.Core;
import org.nsbim.assembly.quadrature.LineRule;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.QuadRules;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * Integrates the planes of a {@link Coupling} against the shape functions of one square's grid, at the points of a rule on
 * another. Its sums run along one direction at a time, in loops over many targets and planes. An instance is one thread's.
 *
 * <p>It returns an array for each target, which the next call overwrites. At (i · planes + plane) · n + j, that has the integral
 * for the node (i, j) of a grid with n nodes in its second direction.
 */
final class InnerSums implements QuadRules.Parts {

    private static final int CAPACITY = 1024;

    private final Green green;
    private final Coupling coupling;
    private final Batch batch;
    private final Points points = new Points();
    private final Points targets = new Points();

    /** The solid angle's kernel with the normal at the source, and with that at the target. */
    private final double[][] angles = new double[2][CAPACITY];

    private final double[] cubes = new double[CAPACITY];
    private final double[][] all;
    private final Room lines = new Room();
    private final Room halves = new Room();
    private final Room turned = new Room();
    private final Room sums = new Room();

    private @Nullable QuadFace source;
    private int planes;

    private double[][] results = {};
    private double[] areas = {};

    InnerSums(Green green, Coupling coupling, Quantity quantity) {
        this.green = green;
        this.coupling = coupling;
        batch = new Batch(quantity, CAPACITY);
        all = new double[coupling.entries + 2][];
        Arrays.setAll(
                all,
                plane -> plane < coupling.entries
                        ? batch.value(coupling.row(plane), coupling.column(plane))
                        : angles[plane - coupling.entries]);
    }

    private void start(Carrier target, LineRule first, LineRule second, Carrier over) {
        source = over.square.grid;
        planes = coupling.planes(target, over);
        targets.onGrid(target.square.grid, first, second);
        areas = areas.length < targets.size() ? new double[targets.size()] : areas;
        for (int i = 0; i < targets.size(); i++) {
            areas[i] = targets.weights()[i] / (first.weight(i / second.size()) * second.weight(i % second.size()));
        }
        results = sums.zero(targets.size(), planes * source.size());
    }

    /** Integrates by one rule for all the points of a target's. */
    double[][] far(Carrier target, List<LineRule> rule, Carrier over) {
        start(target, rule.get(0), rule.get(1), over);
        List<LineRule> own = over.far(target);
        take(own.get(0), own.get(1), IntStream.range(0, targets.size()).toArray(), 0, targets.size());
        return results;
    }

    /** Integrates by the rules that each point of a target's outer rule needs. */
    double[][] near(Carrier target, Carrier over) {
        QuadFace face = over.square.grid;
        start(target, target.outer(0).line(), target.outer(1).line(), over);
        QuadRules rules = green.rules().ofQuads();
        @Nullable Core[] cores = new Core[targets.size()];
        double[][] stretched = new double[3][cores.length];
        int count = target.outer(1).line().size();
        for (int i = 0; i < cores.length; i++) {
            Vector3 point = green.rules().metric().map(targets.pointAt(i));
            for (int axis = 0; axis < 3; axis++) {
                stretched[axis][i] = point.get(axis);
            }
            if (target.equals(over)) {
                Core core = rules.core(
                        face, target.outer(0).place(i / count), target.outer(1).place(i % count));
                cores[i] = core;
                addScattered(face, i, rules.within(face, core, points));
            }
        }
        // Faces meet only to a tolerance, so a point that lies this near to a side may lie on the next face.
        double finest = green.rules().tolerance() * target.width;
        rules.cover(
                face,
                stretched,
                IntStream.range(0, cores.length).toArray(),
                cores.length,
                point -> cores[point],
                finest,
                this);
        return results;
    }

    /** Returns the arrays that {@link #near} would, with whatever they last held. */
    double[][] room(Carrier target, Carrier over) {
        return sums.of(target.outerPoints(), coupling.planes(target, over) * over.square.grid.size());
    }

    private void addScattered(QuadFace face, int target, Points rule) {

        int along = face.axis(1).size();
        double[] dots = new double[face.size()];
        double[][] shapes = new double[dots.length][];
        Arrays.setAll(shapes, node -> rule.shape(Layer.FLUX, node));
        double[] weights = new double[rule.size()];
        Arrays.setAll(weights, i -> rule.weights()[i] / rule.jacobian(i));
        int[] one = {target};
        for (int from = 0; from < rule.size(); from += CAPACITY) {
            int count = Math.min(CAPACITY, rule.size() - from);
            for (int i = 0; i < count; i++) {
                measure(from + i, rule.jacobian(from + i), one, 0, 1, i);
            }
            evaluate(count);
            for (int plane = 0; plane < planes; plane++) {
                Loops.multiply(all[plane], weights, from, count);
                Loops.dots(shapes, all[plane], -from, from, from + count, dots);
                for (int node = 0; node < dots.length; node++) {
                    results[target][(node / along * planes + plane) * along + node % along] += dots[node];
                }
            }
        }
    }

    /** Writes one point into the batch from some place on, as each of a run of targets sees it. */
    private void measure(int point, double area, int[] some, int from, int count, int at) {
        double x = points.position(0)[point];
        double y = points.position(1)[point];
        double z = points.position(2)[point];
        double[] tx = targets.position(0);
        double[] ty = targets.position(1);
        double[] tz = targets.position(2);
        double[] rx = batch.r(0);
        double[] ry = batch.r(1);
        double[] rz = batch.r(2);
        for (int i = 0; i < count; i++) {
            int target = some[from + i];
            rx[at + i] = x - tx[target];
            ry[at + i] = y - ty[target];
            rz[at + i] = z - tz[target];
        }
        if (planes > coupling.entries) {
            double nx = -area * points.normal(0)[point];
            double ny = -area * points.normal(1)[point];
            double nz = -area * points.normal(2)[point];
            double[] angle = angles[0];
            for (int i = at; i < at + count; i++) {
                angle[i] = rx[i] * nx + ry[i] * ny + rz[i] * nz;
            }
        }
        for (int i = 0; planes > coupling.entries + 1 && i < count; i++) {
            int target = some[from + i];
            angles[1][at + i] = areas[target]
                    * (rx[at + i] * targets.normal(0)[target]
                            + ry[at + i] * targets.normal(1)[target]
                            + rz[at + i] * targets.normal(2)[target]);
        }
    }

    private void evaluate(int count) {

        batch.request(count, true, false);
        green.function().accept(batch);
        if (planes > coupling.entries) {
            inverseCubes(batch.r(0), batch.r(1), batch.r(2), cubes, count);
        }
        for (int plane = coupling.entries; plane < planes; plane++) {
            Loops.product(all[plane], 1 / (4 * Math.PI), all[plane], cubes, count);
        }
    }

    private static void inverseCubes(double[] x, double[] y, double[] z, double[] into, int count) {
        for (int j = 0; j < count; j++) {
            double square = x[j] * x[j] + y[j] * y[j] + z[j] * z[j];
            into[j] = 1 / (square * Math.sqrt(square));
        }
    }

    @Override
    public void take(LineRule first, LineRule second, int[] some, int from, int to) {
        points.onGrid(Objects.requireNonNull(source), first, second);
        int parts = (to - from - 1) / (CAPACITY / points.size()) + 1;
        for (int part = 0; part < parts; part++) {
            int start = from + part * (to - from) / parts;
            int count = from + (part + 1) * (to - from) / parts - start;
            for (int j = 0; j < second.size(); j++) {
                for (int i = 0; i < first.size(); i++) {
                    int point = i * second.size() + j;
                    measure(
                            point,
                            points.weights()[point] / (first.weight(i) * second.weight(j)),
                            some,
                            start,
                            count,
                            (j * first.size() + i) * count);
                }
            }
            evaluate(points.size() * count);
            sumAcross(first, sumAlong(second, first.size() * count), second.moments().length, some, start, count);
        }
    }

    /** Returns an array for each node of the second direction, by the plane, the point of the first, and the target. */
    private double[][] sumAlong(LineRule second, int length) {
        double[][] rows = lines.of(second.size(), planes * length);
        for (int j = 0; j < second.size(); j++) {
            for (int plane = 0; plane < planes; plane++) {
                System.arraycopy(all[plane], j * length, rows[j], plane * length, length);
            }
        }
        double[][] moments = second.moments();
        double[][] done = halves.of(moments.length, planes * length);
        for (int node = 0; node < moments.length; node++) {
            Loops.combine(done[node], moments[node], rows, planes * length);
        }
        return done;
    }

    private void sumAcross(LineRule first, double[][] done, int along, int[] some, int from, int count) {
        int width = planes * along;
        double[][] rows = turned.of(first.size() + 1, count * width);
        for (int node = 0; node < along; node++) {
            turn(done[node], rows, first.size(), count, node, along);
        }
        double[][] moments = first.moments();
        double[] sum = rows[first.size()];
        for (int node = 0; node < moments.length; node++) {
            Loops.combine(sum, moments[node], rows, count * width);
            for (int i = 0; i < count; i++) {
                add(sum, i * width, results[some[from + i]], node * width, width);
            }
        }
    }

    private void turn(double[] from, double[][] rows, int lineCount, int count, int node, int along) {
        int width = planes * along;
        for (int line = 0; line < lineCount; line++) {
            double[] row = rows[line];
            for (int i = 0; i < count; i++) {
                for (int plane = 0, at = line * count + i, to = i * width + node;
                        plane < planes;
                        plane++, at += lineCount * count, to += along) {
                    row[to] = from[at];
                }
            }
        }
    }

    private static void add(double[] from, int start, double[] to, int at, int count) {
        for (int i = 0; i < count; i++) {
            to[at + i] += from[start + i];
        }
    }
}
