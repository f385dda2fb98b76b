package org.nsbim.io.fit;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The polynomials up to some degree that are orthonormal over some weighted places. They are made by Arnoldi's recurrence. */
final class Polynomials {
    private final double first;

    /** What each polynomial times the place has of each one up to the next. */
    private final double[][] recurrence;

    /** Each one at the places, times their weights. */
    final double[][] weighted;

    Polynomials(double[] places, double[] weights, int degree) {
        first = 1 / Math.sqrt(dot(weights, weights));
        recurrence = new double[degree][];
        weighted = new double[degree + 1][];
        weighted[0] = DoubleStream.of(weights).map(weight -> weight * first).toArray();
        for (int k = 0; k < degree; k++) {
            double[] last = weighted[k];
            double[] next = IntStream.range(0, places.length)
                    .mapToDouble(i -> places[i] * last[i])
                    .toArray();
            recurrence[k] = new double[k + 2];
            // A second pass takes out what rounding has left.
            for (int pass = 0; pass < 2 * (k + 1); pass++) {
                int j = pass % (k + 1);
                double part = dot(weighted[j], next);
                recurrence[k][j] += part;
                for (int i = 0; i < next.length; i++) {
                    next[i] -= part * weighted[j][i];
                }
            }
            double norm = Math.sqrt(dot(next, next));
            recurrence[k][k + 1] = norm;
            weighted[k + 1] = DoubleStream.of(next).map(entry -> entry / norm).toArray();
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Returns each one at a place. */
    double[] at(double place) {
        double[] values = new double[weighted.length];
        values[0] = first;
        for (int k = 0; k < recurrence.length; k++) {
            double next = place * values[k];
            for (int j = 0; j <= k; j++) {
                next -= recurrence[k][j] * values[j];
            }
            values[k + 1] = next / recurrence[k][k + 1];
        }
        return values;
    }

    /** Takes out of a complex vector, with an entry for each place, what the weighted polynomials can give of it. */
    void project(double[] vector, int from) {
        for (double[] own : weighted) {
            for (int part = from; part < from + 2; part++) {
                double amount = 0;
                for (int i = 0; i < own.length; i++) {
                    amount += own[i] * vector[part + 2 * i];
                }
                for (int i = 0; i < own.length; i++) {
                    vector[part + 2 * i] -= amount * own[i];
                }
            }
        }
    }
}
