package org.nsbim.solvers.dense;

import java.util.SplittableRandom;

/** Arithmetic on real vectors. */
public final class Vectors {
    private Vectors() {}

    /** Returns independent numbers of mean zero and variance one, the same for the same seed. */
    public static double[] random(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] vector = new double[length];
        for (int i = 0; i < length; i++) {
            vector[i] = Math.sqrt(12) * (random.nextDouble() - 0.5);
        }
        return vector;
    }

    /** Returns the sum of products. Four partial sums keep the processor's pipeline full. */
    public static double dot(double[] x, double[] y) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Returns the Euclidean norm. */
    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Adds a multiple of x to y. */
    public static void add(double[] y, double factor, double[] x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Adds the columns, each times its weight, to the entries of y in a range. The weights lie a stride apart. */
    public static void combine(
            double[] y, int from, int to, double[][] columns, int count, double[] weights, int first, int stride) {
        int j = 0;
        for (; j < count - 3; j += 4) {
            int at = first + j * stride;
            addFour(
                    y,
                    from,
                    to,
                    columns,
                    j,
                    weights[at],
                    weights[at + stride],
                    weights[at + 2 * stride],
                    weights[at + 3 * stride]);
        }
        for (; j < count; j++) {
            add(y, from, to, weights[first + j * stride], columns[j]);
        }
    }

    /** Adds a multiple of x to the entries of y in a range. */
    public static void add(double[] y, int from, int to, double factor, double[] x) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    // Four columns are the most that the JIT still vectorises in one loop.
    private static void addFour(
            double[] y, int from, int to, double[][] columns, int j, double w0, double w1, double w2, double w3) {
        double[] a0 = columns[j];
        double[] a1 = columns[j + 1];
        double[] a2 = columns[j + 2];
        double[] a3 = columns[j + 3];
        for (int i = from; i < to; i++) {
            y[i] += (w0 * a0[i] + w1 * a1[i]) + (w2 * a2[i] + w3 * a3[i]);
        }
    }

    /** Multiplies x by a factor. */
    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** Returns i x, for a vector that alternates real and imaginary parts. */
    public static double[] timesI(double[] x) {
        double[] result = new double[x.length];
        for (int i = 0; i < x.length; i += 2) {
            result[i] = -x[i + 1];
            result[i + 1] = x[i];
        }
        return result;
    }

    /** Returns whether no entry is infinite or NaN. */
    public static boolean isFinite(double[] x) {
        for (double entry : x) {
            if (!Double.isFinite(entry)) {
                return false;
            }
        }
        return true;
    }
}
