package org.nsbim.assembly.quadrature;

/** The polynomials that are one at one of some points and zero at the others. */
final class Lagrange {
    private final double[] points;
    private final double[] scales;

    Lagrange(double[] points) {
        this.points = points;
        scales = new double[points.length];
        for (int k = 0; k < points.length; k++) {
            scales[k] = 1 / product(points[k], k, k);
        }
    }

    /** Returns the product of the steps to x from all the points but two. */
    private double product(double x, int one, int other) {
        double product = 1;
        for (int i = 0; i < points.length; i++) {
            product *= i == one || i == other ? 1 : x - points[i];
        }
        return product;
    }

    double[] values(double x) {
        double[] values = new double[points.length];
        double before = 1;
        for (int k = 0; k < values.length; k++) {
            values[k] = scales[k] * before;
            before *= x - points[k];
        }
        double after = 1;
        for (int k = values.length - 1; k >= 0; k--) {
            values[k] *= after;
            after *= x - points[k];
        }
        return values;
    }

    double[] slopes(double x) {
        double[] slopes = new double[points.length];
        for (int k = 0; k < slopes.length; k++) {
            for (int i = 0; i < slopes.length; i++) {
                slopes[k] += i == k ? 0 : scales[k] * product(x, k, i);
            }
        }
        return slopes;
    }

    /** Writes each at a run of places. */
    void values(double[] x, int from, int count, double[][] into) {
        for (int j = 0; j < count; j++) {
            double before = 1;
            for (int k = 0; k < points.length; k++) {
                into[k][j] = scales[k] * before;
                before *= x[from + j] - points[k];
            }
            double after = 1;
            for (int k = points.length - 1; k >= 0; k--) {
                into[k][j] *= after;
                after *= x[from + j] - points[k];
            }
        }
    }
}
