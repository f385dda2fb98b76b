package org.nsbim.assembly.integral;

import java.util.Arrays;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * Integrates one face by one rule for all targets at once. Every loop runs over the targets and has no reduction, so it
 * vectorises. Three or four points are summed in each pass over an accumulator.
 */
final class FarPass {
    private final Planes[] group = new Planes[4];
    private final Sums sums;
    private final double[] re = new double[4];
    private final double[] im = new double[4];

    /** For each node, its shape function times the weight at each point of the group. */
    private final double[][] shares;

    private int size;

    FarPass(Quantity quantity, int capacity, int nodes, Sums sums) {
        shares = new double[nodes][4];
        Batch first = new Batch(quantity, capacity);
        Arrays.setAll(group, i -> new Planes(quantity, i == 0 ? first : first.sibling()));
        this.sums = sums;
    }

    void run(Green green, Visit visit, Points points, Tile tile) {
        int count = tile.count;
        green.setHeights(group[0].batch, tile.coordinates, count);
        for (int first = 0; first < points.size(); first += size) {
            int left = points.size() - first;
            size = left <= 9 && left % 3 == 0 ? 3 : Math.min(4, left);
            for (int i = 0; i < size; i++) {
                Batch batch = group[i].batch;
                tile.measure(points.pointAt(first + i), batch);
                for (int axis = 0; axis < 3 && (first + i == 0 || visit.shape.bulge() > 0); axis++) {
                    Arrays.fill(batch.n(axis), 0, count, points.normal(axis)[first + i]);
                }
                visit.evaluate(green, batch, count);
            }

            for (Layer layer : Layer.BOTH) {
                if (visit.needs(layer)) {
                    for (int local = 0; local < visit.nodes.length; local++) {
                        double[] shape = points.shape(layer, local);
                        for (int i = 0; i < size; i++) {
                            shares[local][i] = points.weights()[first + i] * shape[first + i];
                        }
                    }
                    blank(layer, tile.excepted, tile.exceptions);
                    addToNodes(visit, layer, count);
                    addToLoads(visit, layer, count);
                }
            }
        }
    }

    private void blank(Layer layer, int[] skipped, int skips) {
        for (int point = 0; point < size; point++) {
            double[][] planes = group[point].layers[layer.index];
            for (int plane = 0; plane < planes.length; plane++) {
                for (int i = 0; i < skips && sums.standIn(layer, plane) == plane; i++) {
                    planes[plane][skipped[i]] = 0;
                }
            }
        }
    }

    private void addToNodes(Visit visit, Layer layer, int count) {
        double sign = layer.sign;
        for (int plane = 0; plane < group[0].layers[layer.index].length; plane++) {
            for (int local = 0; local < visit.nodes.length && sums.standIn(layer, plane) == plane; local++) {
                double[][] to = visit.nodes[local].layers[layer.index];
                if (to.length > 0) {
                    add(to[plane], sign, shares[local], layer, plane, count);
                }
            }
        }
    }

    private void addToLoads(Visit visit, Layer layer, int count) {
        double sign = layer.sign;
        for (FaceLoad load : visit.loads) {
            Value[] data = load.data(layer);
            if (data == null) {
                continue;
            }
            double[][] to = sums.load(load.load());
            for (int k = 0; k < sums.components; k++) {
                boolean isLoaded = weigh(data, k);
                for (int at = 0; isLoaded && at < to.length; at++) {
                    add(to[at], sign, re, layer, k * to.length + at, count);
                    if (sums.parts == 2) {
                        add(to[at], at % 2 == 0 ? -sign : sign, im, layer, k * to.length + (at ^ 1), count);
                    }
                }
            }
        }
    }

    /** Weighs one component of some data at the group's points, and returns whether any of it is not zero. */
    private boolean weigh(Value[] data, int component) {
        boolean isLoaded = false;
        for (int i = 0; i < 4; i++) {
            re[i] = 0;
            im[i] = 0;
        }
        for (int local = 0; local < data.length; local++) {
            double real = data[local].re(component);
            double imaginary = data[local].im(component);
            for (int i = 0; i < size && (real != 0 || imaginary != 0); i++) {
                re[i] += shares[local][i] * real;
                im[i] += shares[local][i] * imaginary;
                isLoaded = true;
            }
        }
        return isLoaded;
    }

    private void add(double[] sum, double sign, double[] weights, Layer layer, int plane, int count) {
        if (size < 3) {
            for (int i = 0; i < size; i++) {
                Loops.add(sum, sign * weights[i], group[i].layers[layer.index][sums.standIn(layer, plane)], count);
            }
            return;
        }
        double a = sign * weights[0];
        double b = sign * weights[1];
        double c = sign * weights[2];
        double d = size == 4 ? sign * weights[3] : 0;
        int own = sums.standIn(layer, plane);
        double[] x = group[0].layers[layer.index][own];
        double[] y = group[1].layers[layer.index][own];
        double[] z = group[2].layers[layer.index][own];
        if (d != 0) {
            Loops.add(sum, a, x, b, y, c, z, d, group[3].layers[layer.index][own], count);
        } else if (a != 0 || b != 0 || c != 0) {
            Loops.add(sum, a, x, b, y, c, z, count);
        }
    }
}
