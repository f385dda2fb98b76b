package org.nsbim.mesh.cad.brep;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/** The parameter of a curve on [0, 1], as a smooth function of the fraction of its length. */
public final class ArcLength {
    /** Speeds that differ by less than this part are one. */
    private static final double EVEN = 1e-7;

    private final double[] lengths;

    /** The parameter's slope by the length at each sample; none where the speed is even. */
    private final double[] slopes;

    /** Measures a curve over some equal steps of its parameter. */
    public ArcLength(DoubleFunction<Vector3> curve, int steps) {
        lengths = new double[steps + 1];
        Vector3 from = curve.apply(0);
        boolean isEven = true;
        for (int k = 1; k <= steps; k++) {
            Vector3 middle = curve.apply((k - 0.5) / steps);
            Vector3 to = curve.apply((double) k / steps);
            double halves = middle.minus(from).norm() + to.minus(middle).norm();
            double length = halves + (halves - to.minus(from).norm()) / 3;
            lengths[k] = lengths[k - 1] + length;
            isEven &= Math.abs(length - lengths[1]) <= EVEN * length;
            from = to;
        }
        slopes = new double[isEven ? 0 : steps + 1];
        Arrays.setAll(slopes, k -> {
            double before = Math.max(0, k - 1e-4) / steps;
            double after = Math.min(steps, k + 1e-4) / steps;
            return (after - before)
                    / curve.apply(after).minus(curve.apply(before)).norm();
        });
    }

    /** Returns the length of the whole curve. */
    public double length() {
        return lengths[lengths.length - 1];
    }

    /** Returns the parameter at a fraction of the length, by Hermite's cubic with slopes that keep it monotone. */
    public double parameter(double fraction) {
        if (slopes.length == 0 || !(fraction > 0 && fraction < 1)) {
            return fraction;
        }
        int steps = lengths.length - 1;
        int found = Arrays.binarySearch(lengths, fraction * length());
        if (found >= 0) {
            return (double) found / steps;
        }
        int k = -found - 2;
        double width = lengths[k + 1] - lengths[k];
        double x = (fraction * length() - lengths[k]) / width;
        double start = Math.min(3, slopes[k] * width * steps);
        double end = Math.min(3, slopes[k + 1] * width * steps);
        return (k + x + x * (1 - x) * ((start - 1) * (1 - x) - (end - 1) * x)) / steps;
    }

    /** Returns the angle between two vectors, which is zero if either is. */
    public static double angle(Vector3 one, Vector3 other) {
        double sine = one.cross(other).norm();
        double cosine = one.dot(other);
        return sine == 0 && cosine >= 0 ? 0 : Math.atan2(sine, cosine);
    }
}
