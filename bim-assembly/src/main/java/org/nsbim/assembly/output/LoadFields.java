package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.integral.PoleField;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.Folded;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.support.Workers;

/**
 * The value, or one derivative of it, that every load gives at some points of one region. The integrals of the unknowns'
 * columns serve all the loads, so hundreds cost little more than one.
 */
final class LoadFields {
    /** The columns that wait for a product, which then stay in the cache. */
    private static final int COLUMNS = 32;

    private final Model model;
    private final Region region;
    private final double[][] x;
    private final Densities densities;
    private final int parts;

    /** The unknowns are those of each load. */
    LoadFields(Model model, Region region, double[][] x) {
        this.model = model;
        this.region = region;
        this.x = x;
        densities = Folded.of(model.geometry().topology(), model.unknowns());
        parts = model.quantity().isComplex() ? 2 : 1;
    }

    /** Gives a visitor, for each point's index, the result of each load. The axis is that of the derivative, or {@link Pole#PLAIN}. */
    void visit(List<Vector3> points, int axis, Workers workers, ObjIntConsumer<Value[]> visitor) {
        int[] order = SpatialOrder.of(IntStream.range(0, points.size()).toArray(), points::get);
        int[] starts = SpatialOrder.tiles(order.length, LayerIntegrator.TILE);
        List<Green> greens = region.greens().stream()
                .map(part -> part.with(part.rules().forDerivatives()))
                .map(part -> axis == Pole.PLAIN ? part : SourceDerivative.of(model.quantity(), part, axis))
                .toList();
        List<SurfaceFunction> frames =
                Stream.of(x).map(own -> Trace.frame(model, own, region)).toList();
        boolean hasFrame = model.border().frames().stream().anyMatch(frame -> frame.holds(region));
        int size = model.quantity().components();
        workers.forEach(
                "reading the loads",
                points.isEmpty() ? 0 : starts.length - 1,
                () -> new LayerIntegrator(model.geometry().faces(), model.quantity()),
                (integrator, tile) -> {
                    int[] own = Arrays.copyOfRange(order, starts[tile], starts[tile + 1]);
                    double[][][] sums = new double[x.length][parts][own.length * size];
                    greens.forEach(green -> add(
                            integrator,
                            green,
                            IntStream.of(own)
                                    .mapToObj(i -> green.place(Target.at(points.get(i))))
                                    .toList(),
                            sums));
                    for (int j = 0; j < own.length; j++) {
                        int at = j * size;
                        Pole place = new Pole(points.get(own[j]), Value.zero(size), axis, 0, false);
                        Value[] results = new Value[x.length];
                        Arrays.setAll(results, load -> {
                            Value sum = Algebra.of(
                                    size,
                                    k -> new Complex(sums[load][0][at + k], parts == 2 ? sums[load][1][at + k] : 0));
                            return hasFrame
                                    ? sum.plus(place.sample(
                                            point -> frames.get(load).at(point, Vector3.ZERO), region.size()))
                                    : sum;
                        });
                        visitor.accept(results, own[j]);
                    }
                });
    }

    private void add(LayerIntegrator integrator, Green green, List<Target> targets, double[][][] sums) {
        int count = targets.size();
        List<double[][]> columns = new ArrayList<>();
        int[] unknowns = new int[COLUMNS];
        integrator.integrate(
                green,
                targets,
                region.carriers(green),
                densities,
                (unknown, planes) -> {
                    unknowns[columns.size()] = unknown;
                    columns.add(vector(planes, count));
                    if (columns.size() == COLUMNS) {
                        subtract(columns, unknowns, sums);
                    }
                },
                (load, planes) -> {
                    double[][] known = vector(planes, count);
                    IntStream.range(0, parts).forEach(part -> Columns.add(sums[load][part], -1, known[part]));
                });
        subtract(columns, unknowns, sums);
        PoleField field = new PoleField(model.quantity());
        field.aim(targets);
        for (int load = 0; load < sums.length; load++) {
            double[][] planes = new double[model.quantity().width()][count];
            Emitter.poles(model.load(load).sources(), region).forEach(pole -> field.add(green, pole, planes));
            Loops.interleave(planes, 0, count, sums[load], 0);
        }
    }

    private double[][] vector(double[][] planes, int count) {
        double[][] vector = new double[parts][count * model.quantity().components()];
        Loops.interleave(planes, 0, count, vector, 0);
        return vector;
    }

    /** Takes the product of the waiting columns with each load's unknowns from its sum, and lets the columns go. */
    private void subtract(List<double[][]> columns, int[] unknowns, double[][][] sums) {
        double[][][] matrix = columns.toArray(double[][][]::new);
        double[][] weights = new double[parts][matrix.length];
        for (int load = 0; load < sums.length; load++) {
            for (int i = 0; i < parts * matrix.length; i++) {
                weights[i % parts][i / parts] = -x[load][parts * unknowns[i / parts] + i % parts];
            }
            Columns.add(sums[load], matrix, 0, matrix.length, weights);
        }
        columns.clear();
    }
}
