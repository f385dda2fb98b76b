package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.quadrature.Grading;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Loops;

/** What the value of each column jumps by along some seams of one side, at the points of a rule. */
final class Jumps {

    /** A jump below this part of a column's values is rounding. */
    private static final double ROUNDING = 1e-10;

    final GridSide side;
    final double[] places;

    /** The curl of a unit jump at each point, times its weight. */
    final Vector3[] steps;

    final ColumnShapes shapes;

    /** Takes the seams, the part of each that this side carries, the points on each, and the columns' values on any square. */
    Jumps(
            List<Seam> seams,
            ToDoubleFunction<Seam> shares,
            int count,
            Function<DensityGrid, SortedMap<Integer, double[][]>> values) {
        side = seams.get(0).own();
        places = new double[count * seams.size()];
        steps = new Vector3[places.length];
        Axis rule = Axis.of(new Grading(2, 2), count - 1);
        SortedMap<Integer, double[][]> jumps = new TreeMap<>();
        Map<Integer, Double> sizes = new HashMap<>();
        for (int index = 0; index < seams.size(); index++) {
            Seam seam = seams.get(index);
            int first = index * count;
            for (int i = 0; i < count; i++) {
                places[first + i] =
                        seam.from() + (seam.to() - seam.from()) * rule.grading().at(rule.node(i));
                steps[first + i] = side.curlOfStep(places[first + i])
                        .times(shares.applyAsDouble(seam) * (seam.to() - seam.from()) * rule.share(i));
            }
            double[] own = Arrays.copyOfRange(places, first, first + count);
            add(side, own, first, 1, values.apply(side.square()), jumps, sizes);
            add(
                    seam.other(),
                    seam.opposite(own),
                    first,
                    -1,
                    values.apply(seam.other().square()),
                    jumps,
                    sizes);
        }
        jumps.forEach((column, all) -> Stream.of(all)
                .filter(jump -> MathArrays.safeNorm(jump) <= ROUNDING * Objects.requireNonNull(sizes.get(column)))
                .forEach(jump -> Arrays.fill(jump, 0)));
        shapes = new ColumnShapes(jumps);
    }

    private void add(
            GridSide from,
            double[] at,
            int first,
            int sign,
            SortedMap<Integer, double[][]> values,
            SortedMap<Integer, double[][]> jumps,
            Map<Integer, Double> sizes) {
        double[][] weights = DoubleStream.of(at).mapToObj(from::shapes).toArray(double[][]::new);
        double[] traces = new double[at.length];
        values.forEach((column, nodal) -> {
            double[][] own = jumps.computeIfAbsent(column, any -> Columns.zero(nodal.length, places.length));
            for (int component = 0; component < nodal.length; component++) {
                double size = Math.sqrt(Loops.dot(nodal[component], nodal[component]));
                if (size > 0) {
                    sizes.merge(column, size, Math::max);
                    Loops.dots(weights, nodal[component], 0, 0, nodal[component].length, traces);
                    for (int i = 0; i < at.length; i++) {
                        own[component][first + i] += sign * traces[i];
                    }
                }
            }
            sizes.putIfAbsent(column, 0.0);
        });
    }

    /** Adds a multiple of the integral of the product of each two jumps. */
    void addPenalty(double factor, Entries into) {
        double[] lengths = Stream.of(steps).mapToDouble(Vector3::norm).toArray();
        double[][] products = new double[shapes.count()][shapes.count()];
        for (int i = 0; i < products.length; i++) {
            double[] weighted = MathArrays.ebeMultiply(lengths, shapes.values.get(i));
            Arrays.setAll(products[i], j -> Loops.dot(weighted, shapes.values.get(j)));
        }
        shapes.addProducts(shapes, products, factor, into);
    }
}
