package org.nsbim.assembly.hmatrix;

import java.util.Arrays;
import org.nsbim.api.Complex;
import org.nsbim.assembly.support.Columns;

/** Vectors in echelon form: each is one at its own pivot, and zero at the pivots before it. */
final class Echelon {
    private static final int GROUP = 4;

    private final double[][][] vectors;
    private final int[] pivots;
    private final double[][] weights;
    private int rank;

    Echelon(int parts, int capacity) {
        vectors = new double[capacity][][];
        pivots = new int[capacity];
        weights = new double[parts][capacity];
    }

    int rank() {
        return rank;
    }

    int[] pivots() {
        return Arrays.copyOf(pivots, rank);
    }

    /** Makes a vector zero at the pivots, given that it is so at the first few already. */
    void reduce(double[][] vector, int done) {
        for (int first = done; first < rank; first += GROUP) {
            int end = Math.min(rank, first + GROUP);
            for (int i = first; i < end; i++) {
                weigh(vector, first, i);
            }
            Columns.add(vector, vectors, first, end, weights);
        }
    }

    /** Finds the weight that clears one pivot, after the vectors of its group that come before it. */
    private void weigh(double[][] vector, int first, int index) {
        int pivot = pivots[index];
        boolean complex = vector.length == 2;
        double re = vector[0][pivot];
        double im = complex ? vector[1][pivot] : 0;
        for (int i = first; i < index; i++) {
            re += weights[0][i] * vectors[i][0][pivot];
            if (complex) {
                re -= weights[1][i] * vectors[i][1][pivot];
                im += weights[0][i] * vectors[i][1][pivot] + weights[1][i] * vectors[i][0][pivot];
            }
        }
        weights[vector.length - 1][index] = -im;
        weights[0][index] = -re;
    }

    /** Appends a reduced vector, which it scales and keeps. */
    void add(double[][] vector, int pivot) {
        double[] re = vector[0];
        if (vector.length == 1) {
            double factor = 1 / re[pivot];
            for (int j = 0; j < re.length; j++) {
                re[j] *= factor;
            }
        } else {
            double[] im = vector[1];
            Complex factor = Complex.ONE.dividedBy(new Complex(re[pivot], im[pivot]));
            for (int j = 0; j < re.length; j++) {
                double real = re[j] * factor.re() - im[j] * factor.im();
                im[j] = re[j] * factor.im() + im[j] * factor.re();
                re[j] = real;
            }
        }
        vectors[rank] = vector;
        pivots[rank++] = pivot;
    }

    /** Makes each vector zero at every pivot but its own, and returns them: they interpolate from the pivots. */
    double[][][] cardinal() {
        for (int i = rank - 2; i >= 0; i--) {
            for (int part = 0; part < weights.length; part++) {
                for (int later = i + 1; later < rank; later++) {
                    weights[part][later] = -vectors[i][part][pivots[later]];
                }
            }
            Columns.add(vectors[i], vectors, i + 1, rank, weights);
        }
        return Arrays.copyOf(vectors, rank);
    }
}
