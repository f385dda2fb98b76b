package org.nsbim.mesh.cad.brep;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nsbim.api.Vector3;

/** The B-splines of one direction. Beyond its ends a basis that is not periodic goes on as a polynomial. */
final class SplineBasis {
    /** OpenCASCADE's own limit. */
    private static final int MOST_DEGREE = 25;

    private final int degree;
    private final int poles;
    private final double[] knots;
    private final double period;

    private SplineBasis(int degree, int poles, double[] knots, double period) {
        this.degree = degree;
        this.poles = poles;
        this.knots = knots;
        this.period = period;
    }

    static int readDegree(BrepWords words) {
        int degree = words.integer();
        if (degree < 1 || degree > MOST_DEGREE) {
            throw words.mistake("the degree of a spline is from 1 to " + MOST_DEGREE + ", not " + degree);
        }
        return degree;
    }

    static SplineBasis bezier(int degree) {
        double[] knots = new double[2 * degree + 2];
        Arrays.fill(knots, degree + 1, knots.length, 1);
        return new SplineBasis(degree, degree + 1, knots, 0);
    }

    /** Reads so many distinct knots, each with its multiplicity. */
    static SplineBasis read(BrepWords words, int degree, int poles, int distinct, boolean isPeriodic) {
        DoubleStream.Builder repeated = DoubleStream.builder();
        int multiplicity = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < distinct; k++) {
            double knot = words.number();
            multiplicity = words.integer();
            if (knot < last || multiplicity < 1 || multiplicity > degree + 1) {
                throw words.mistake("the knots of a spline must rise, each at most once more often than its degree");
            }
            last = knot;
            DoubleStream.generate(() -> knot).limit(multiplicity).forEach(repeated);
        }
        double[] given = repeated.build().toArray();
        if (poles < 2 || given.length != poles + (isPeriodic ? multiplicity : degree + 1)) {
            throw words.mistake("a spline's " + given.length + " knots do not fit its " + poles + " poles");
        }
        if (!isPeriodic) {
            return new SplineBasis(degree, poles, given, 0);
        }
        double period = last - given[0];
        int before = degree + 1 - multiplicity;
        double[] knots = new double[before + poles + degree + 1];
        Arrays.setAll(knots, i -> given[Math.floorMod(i - before, poles)] + period * Math.floorDiv(i - before, poles));
        return new SplineBasis(degree, poles, knots, period);
    }

    /** Reads poles as x, y, z and 1, each times its weight. */
    static double[] readPoles(BrepWords words, long count, int dimensions, boolean isRational) {
        double[] poles = new double[4 * words.fitting(count)];
        for (int at = 0; at < poles.length; at += 4) {
            Vector3 pole = words.vector(dimensions);
            poles[at + 3] = isRational ? words.number() : 1;
            for (int axis = 0; axis < 3; axis++) {
                poles[at + axis] = pole.get(axis) * poles[at + 3];
            }
        }
        return poles;
    }

    Vector3 curve(double[] weighted, double t) {
        double[] values = new double[degree + 1];
        double[] sum = new double[4];
        add(weighted, 0, evaluate(t, values), values, 1, sum);
        return divided(sum);
    }

    /** Returns a point of the surface whose rows of poles this basis blends, and another runs along. */
    Vector3 surface(SplineBasis alongRows, double[] weighted, double u, double v) {
        double[] across = new double[degree + 1];
        double[] along = new double[alongRows.degree + 1];
        int row = evaluate(u, across);
        int column = alongRows.evaluate(v, along);
        double[] sum = new double[4];
        for (int k = 0; k <= degree; k++) {
            alongRows.add(weighted, (row + k) % poles * alongRows.poles, column, along, across[k], sum);
        }
        return divided(sum);
    }

    private void add(double[] weighted, int row, int first, double[] values, double factor, double[] sum) {
        for (int k = 0; k <= degree; k++) {
            int at = 4 * (row + (first + k < poles ? first + k : (first + k) % poles));
            double weight = factor * values[k];
            sum[0] += weight * weighted[at];
            sum[1] += weight * weighted[at + 1];
            sum[2] += weight * weighted[at + 2];
            sum[3] += weight * weighted[at + 3];
        }
    }

    private static Vector3 divided(double[] sum) {
        return new Vector3(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
    }

    /** Fills in the splines that do not vanish, by the recurrence of Cox and de Boor, and returns the first one's pole. */
    private int evaluate(double given, double[] values) {
        double t = period > 0 ? given - period * Math.floor((given - knots[degree]) / period) : given;
        int span = degree;
        for (int high = knots.length - degree - 2; span < high; ) {
            int middle = (span + high + 1) >>> 1;
            if (knots[middle] <= t) {
                span = middle;
            } else {
                high = middle - 1;
            }
        }
        while (span > degree && knots[span] == knots[span + 1]) {
            span--;
        }
        values[0] = 1;
        for (int level = 1; level <= degree; level++) {
            double carried = 0;
            for (int k = 0; k < level; k++) {
                double right = knots[span + k + 1];
                double left = knots[span + k + 1 - level];
                double share = values[k] / (right - left);
                values[k] = carried + (right - t) * share;
                carried = (t - left) * share;
            }
            values[level] = carried;
        }
        return span - degree;
    }
}
