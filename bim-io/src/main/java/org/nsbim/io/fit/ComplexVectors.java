package org.nsbim.io.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nsbim.api.Complex;

/** The linear algebra of a fit, on vectors that alternate real and imaginary parts. */
final class ComplexVectors {
    private static final double ROUNDING = 1e-15;
    private static final int INVERSE_ITERATIONS = 4;

    private ComplexVectors() {}

    static void set(double[] vector, int index, Complex number) {
        vector[2 * index] = number.re();
        vector[2 * index + 1] = number.im();
    }

    /** Returns the inner product, with the first vector conjugated. */
    private static Complex dot(double[] first, double[] second) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < first.length; i += 2) {
            re += first[i] * second[i] + first[i + 1] * second[i + 1];
            im += first[i] * second[i + 1] - first[i + 1] * second[i];
        }
        return new Complex(re, im);
    }

    private static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector).re());
    }

    private static void add(double[] sum, Complex factor, double[] vector) {
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += factor.re() * vector[i] - factor.im() * vector[i + 1];
            sum[i + 1] += factor.re() * vector[i + 1] + factor.im() * vector[i];
        }
    }

    /** Returns the triangle R of some columns, by Gram and Schmidt. What a column adds is dropped if it is below some size. */
    static Complex[][] triangle(double[][] columns, double negligible) {
        Complex[][] triangle = new Complex[columns.length][columns.length];
        double[][] basis = new double[columns.length][];
        for (int k = 0; k < columns.length; k++) {
            Arrays.fill(triangle[k], Complex.ZERO);
            double[] rest = columns[k].clone();
            for (int j = 0; j < k; j++) {
                triangle[j][k] = dot(basis[j], rest);
                add(rest, triangle[j][k].times(-1), basis[j]);
            }
            double norm = norm(rest);
            triangle[k][k] = Complex.of(norm > negligible ? norm : 0);
            basis[k] = new double[rest.length];
            add(basis[k], Complex.of(norm > negligible ? 1 / norm : 0), rest);
        }
        return triangle;
    }

    /** Returns the unit vector of weights with which some columns add up to the least. */
    static Complex[] leastCombination(double[][] columns) {
        int size = columns.length;
        double least = ROUNDING
                        * Stream.of(columns)
                                .mapToDouble(ComplexVectors::norm)
                                .max()
                                .orElseThrow()
                + Math.sqrt(Double.MIN_NORMAL);
        Complex[][] triangle = triangle(columns, least);
        Complex[] weights = new Complex[size];
        Arrays.setAll(weights, k -> new Complex(Math.cos(k * k), 0));
        for (int round = 0; round < INVERSE_ITERATIONS; round++) {
            for (int k = 0; k < size; k++) {
                for (int j = 0; j < k; j++) {
                    weights[k] = weights[k].minus(triangle[j][k].conjugate().times(weights[j]));
                }
                weights[k] = weights[k].times(1 / Math.max(least, triangle[k][k].re()));
            }
            normalise(weights);
            for (int k = size - 1; k >= 0; k--) {
                for (int j = k + 1; j < size; j++) {
                    weights[k] = weights[k].minus(triangle[k][j].times(weights[j]));
                }
                weights[k] = weights[k].times(1 / Math.max(least, triangle[k][k].re()));
            }
            normalise(weights);
        }
        return weights;
    }

    private static void normalise(Complex[] weights) {
        double norm = Stream.of(weights).mapToDouble(Complex::abs).reduce(0, Math::hypot);
        Arrays.setAll(weights, k -> weights[k].times(1 / norm));
    }
}
