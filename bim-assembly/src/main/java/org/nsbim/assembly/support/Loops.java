package org.nsbim.assembly.support;

import java.util.Arrays;

/** Loops over the first few entries of real arrays, in the forms that the JIT makes quickest. */
public final class Loops {
    private Loops() {}

    /** Sets the differences to a number minus each of some others. */
    public static void subtract(double[] difference, double from, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            difference[j] = from - x[j];
        }
    }

    /** Multiplies each number by a factor of its own. The factors start at some place. */
    public static void multiply(double[] product, double[] factors, int from, int count) {
        for (int j = 0; j < count; j++) {
            product[j] *= factors[from + j];
        }
    }

    /** Sets a product to a multiple of an array. */
    public static void scale(double[] product, double a, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            product[j] = a * x[j];
        }
    }

    /** Sets each product to a multiple of those of two arrays. */
    public static void product(double[] product, double a, double[] x, double[] y, int count) {
        for (int j = 0; j < count; j++) {
            product[j] = a * x[j] * y[j];
        }
    }

    /** Adds a multiple of one array. */
    public static void add(double[] sum, double a, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            sum[j] += a * x[j];
        }
    }

    /** Adds multiples of three arrays. */
    public static void add(double[] sum, double a, double[] x, double b, double[] y, double c, double[] z, int count) {
        for (int j = 0; j < count; j++) {
            sum[j] += a * x[j] + b * y[j] + c * z[j];
        }
    }

    /** Adds multiples of four arrays, which is the most that still vectorises. */
    public static void add(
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

    /** Sets a sum to a combination of as many arrays as there are weights. */
    public static void combine(double[] sum, double[] weights, double[][] x, int count) {
        Arrays.fill(sum, 0, count, 0);
        addAll(sum, weights, 0, x, 0, weights.length, count);
    }

    /** Adds a combination of some terms, whose weights and whose arrays each start at some place. */
    public static void addAll(
            double[] sum, double[] weights, int weight, double[][] x, int array, int terms, int count) {
        int w = weight;
        int k = array;
        for (int left = terms, size; left > 0; left -= size, w += size, k += size) {
            size = left < 3 ? 1 : left <= 9 && left % 3 == 0 ? 3 : Math.min(4, left);
            if (size == 4) {
                add(
                        sum,
                        weights[w],
                        x[k],
                        weights[w + 1],
                        x[k + 1],
                        weights[w + 2],
                        x[k + 2],
                        weights[w + 3],
                        x[k + 3],
                        count);
            } else if (size == 3) {
                add(sum, weights[w], x[k], weights[w + 1], x[k + 1], weights[w + 2], x[k + 2], count);
            } else {
                add(sum, weights[w], x[k], count);
            }
        }
    }

    /**
     * Sets each product to Σ rows[i][j] x[j + shift], over a range of j. The JIT vectorises no such sum, so several run
     * side by side to keep the processor busy.
     */
    public static void dots(double[][] rows, double[] x, int shift, int from, int to, double[] products) {
        int i = 0;
        for (; i + 6 <= rows.length; i += 6) {
            sixDots(rows, i, x, shift, from, to, products);
        }
        for (; i + 3 <= rows.length; i += 3) {
            threeDots(rows, i, x, shift, from, to, products);
        }
        for (; i < rows.length; i++) {
            double[] row = rows[i];
            double sum = 0;
            for (int j = from; j < to; j++) {
                sum += row[j] * x[j + shift];
            }
            products[i] = sum;
        }
    }

    private static void threeDots(double[][] rows, int i, double[] x, int shift, int from, int to, double[] products) {
        double[] r0 = rows[i];
        double[] r1 = rows[i + 1];
        double[] r2 = rows[i + 2];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        for (int j = from; j < to; j++) {
            double entry = x[j + shift];
            s0 += r0[j] * entry;
            s1 += r1[j] * entry;
            s2 += r2[j] * entry;
        }
        products[i] = s0;
        products[i + 1] = s1;
        products[i + 2] = s2;
    }

    private static void sixDots(double[][] rows, int i, double[] x, int shift, int from, int to, double[] products) {
        double[] r0 = rows[i];
        double[] r1 = rows[i + 1];
        double[] r2 = rows[i + 2];
        double[] r3 = rows[i + 3];
        double[] r4 = rows[i + 4];
        double[] r5 = rows[i + 5];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        for (int j = from; j < to; j++) {
            double entry = x[j + shift];
            s0 += r0[j] * entry;
            s1 += r1[j] * entry;
            s2 += r2[j] * entry;
            s3 += r3[j] * entry;
            s4 += r4[j] * entry;
            s5 += r5[j] * entry;
        }
        products[i] = s0;
        products[i + 1] = s1;
        products[i + 2] = s2;
        products[i + 3] = s3;
        products[i + 4] = s4;
        products[i + 5] = s5;
    }

    /** Adds a run of targets of some planes to a vector in which each target's components follow one another. */
    public static void interleave(double[][] planes, int from, int count, double[][] vector, int first) {
        int components = planes.length / vector.length;
        for (int plane = 0; plane < planes.length; plane++) {
            double[] source = planes[plane];
            double[] to = vector[plane % vector.length];
            int at = first * components + plane / vector.length;
            for (int j = 0; j < count; j++) {
                to[at + j * components] += source[from + j];
            }
        }
    }

    /** Returns the sum of the products of all of one array with the start of another. */
    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
