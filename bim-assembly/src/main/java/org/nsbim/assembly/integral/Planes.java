package org.nsbim.assembly.integral;

import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Batch;

/** The planes of a batch by one index, 2·(entry) + part for a complex kernel, and the vector loops over them. */
public final class Planes {
    final Batch batch;

    /** The planes of the flux T, then those of the Green's function U. */
    final double[][][] layers;

    Planes(Quantity quantity, int capacity) {
        this(quantity, new Batch(quantity, capacity));
    }

    Planes(Quantity quantity, Batch batch) {
        this.batch = batch;
        layers = of(batch, quantity);
    }

    static double[][][] of(Batch batch, Quantity quantity) {
        int size = quantity.components();
        double[][][] layers = new double[2][size * quantity.width()][];
        int plane = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                layers[0][plane] = batch.flux(row, column);
                layers[1][plane++] = batch.value(row, column);
                if (quantity.isComplex()) {
                    layers[0][plane] = batch.fluxIm(row, column);
                    layers[1][plane++] = batch.valueIm(row, column);
                }
            }
        }
        return layers;
    }

    /** Sets the first few differences to a number minus each of some others. */
    public static void subtract(double[] difference, double from, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            difference[j] = from - x[j];
        }
    }

    static void add(double[] sum, double a, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            sum[j] += a * x[j];
        }
    }

    static void add(double[] sum, double a, double[] x, double b, double[] y, double c, double[] z, int count) {
        for (int j = 0; j < count; j++) {
            sum[j] += a * x[j] + b * y[j] + c * z[j];
        }
    }

    static void add(
            double[] sum,
            double a,
            double[] x,
            double b,
            double[] y,
            double c,
            double[] z,
            double d,
            double[] w,
            int count) {
        for (int j = 0; j < count; j++) {
            sum[j] += (a * x[j] + b * y[j]) + (c * z[j] + d * w[j]);
        }
    }
}
