package org.nsbim.assembly.integral;

import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Points;

/** Integrates one face for the targets that need a rule of their own. Their points share batches. */
final class NearPass {
    private static final int CAPACITY = 512;

    private final Planes planes;
    private final Sums sums;
    private final double[][] weights;
    private final double[][] integrals;
    private final int[] runTarget = new int[CAPACITY];
    private final int[] runEnd = new int[CAPACITY];
    private int runs;
    private int filled;

    NearPass(Quantity quantity, int nodes, Sums sums) {
        planes = new Planes(quantity, CAPACITY);
        this.sums = sums;
        weights = new double[nodes][CAPACITY];
        integrals = new double[nodes][planes.layers[0].length];
    }

    void add(Green green, Visit visit, Points points, int target, Vector3 position) {
        for (int from = 0; from < points.size(); ) {
            int count = Math.min(points.size() - from, CAPACITY - filled);
            points.copyTo(planes.batch, filled, from, count, position);
            for (int local = 0; local < weights.length; local++) {
                System.arraycopy(points.weights(local), from, weights[local], filled, count);
            }
            from += count;
            filled += count;
            runTarget[runs] = target;
            runEnd[runs++] = filled;
            if (filled == CAPACITY) {
                flush(green, visit);
            }
        }
    }

    void flush(Green green, Visit visit) {
        if (filled == 0) {
            return;
        }
        visit.evaluate(green, planes.batch, filled);
        for (int layer = 0; layer < 2; layer++) {
            for (int run = 0; visit.needs[layer] && run < runs; run++) {
                reduce(layer, run == 0 ? 0 : runEnd[run - 1], runEnd[run]);
                addToNodes(visit, layer, runTarget[run]);
                addToLoads(visit, layer, runTarget[run]);
            }
        }
        filled = 0;
        runs = 0;
    }

    private void reduce(int layer, int from, int to) {
        double sign = 1 - 2 * layer;
        for (int local = 0; local < weights.length; local += 3) {
            double[] wa = weights[local];
            double[] wb = weights[local + 1];
            double[] wc = weights[local + 2];
            for (int plane = 0; plane < planes.layers[layer].length; plane++) {
                double[] kernel = planes.layers[layer][plane];
                double a = 0;
                double b = 0;
                double c = 0;
                for (int j = from; j < to; j++) {
                    a += wa[j] * kernel[j];
                    b += wb[j] * kernel[j];
                    c += wc[j] * kernel[j];
                }
                integrals[local][plane] = sign * a;
                integrals[local + 1][plane] = sign * b;
                integrals[local + 2][plane] = sign * c;
            }
        }
    }

    private void addToNodes(Visit visit, int layer, int target) {
        for (int local = 0; local < weights.length; local++) {
            double[][] to = visit.nodes[local].layers[layer];
            for (int plane = 0; plane < to.length; plane++) {
                to[plane][target] += integrals[local][plane];
            }
        }
    }

    private void addToLoads(Visit visit, int layer, int target) {
        for (FaceLoad load : visit.loads) {
            Value[] data = load.data(layer);
            if (data == null) {
                continue;
            }
            double[][] to = sums.load(load.load());
            for (int local = 0; local < data.length; local++) {
                for (int k = 0; k < sums.components; k++) {
                    double re = data[local].re(k);
                    double im = data[local].im(k);
                    for (int at = 0; re != 0 && at < to.length; at++) {
                        to[at][target] += re * integrals[local][k * to.length + at];
                    }
                    for (int at = 0; im != 0 && at < to.length; at++) {
                        to[at][target] += (at % 2 == 0 ? -im : im) * integrals[local][k * to.length + (at ^ 1)];
                    }
                }
            }
        }
    }
}
