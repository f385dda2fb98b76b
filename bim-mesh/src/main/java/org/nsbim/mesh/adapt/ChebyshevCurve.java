package org.nsbim.mesh.adapt;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/** The polynomial through a costly curve's values at Chebyshev's points of [0, 1], by the barycentric formula. */
final class ChebyshevCurve {
    /** This follows an arc of 60 degrees to rounding. */
    private static final int DEGREE = 12;

    private static final double[] PLACES = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(k -> (1 - StrictMath.cos(Math.PI * k / DEGREE)) / 2)
            .toArray();

    private final Vector3 from;
    private final Vector3 to;

    /** The steps from the chord to the curve; none if it is straight. */
    private final Vector3[] bows;

    /** Takes a curve and its ends, which are kept to the last bit. */
    ChebyshevCurve(DoubleFunction<Vector3> curve, Vector3 from, Vector3 to) {
        this(curve, from, to, rounding(from, to));
    }

    /** The same, for a curve that is straight if it strays by no more than a distance. */
    ChebyshevCurve(DoubleFunction<Vector3> curve, Vector3 from, Vector3 to, double rounding) {
        this.from = from;
        this.to = to;
        DoubleFunction<Vector3> bow = t -> curve.apply(t).minus(onChord(t));
        bows = new Vector3[bow.apply(0.3).norm() + bow.apply(0.8).norm() > rounding ? DEGREE + 1 : 0];
        Arrays.setAll(bows, k -> k % DEGREE == 0 ? Vector3.ZERO : bow.apply(PLACES[k]));
    }

    /** Returns the distance within which points between two others cannot be told apart. */
    static double rounding(Vector3 from, Vector3 to) {
        return 1e-11 * to.minus(from).norm() + 1e-14 * from.norm();
    }

    private Vector3 onChord(double t) {
        return t == 1 ? to : from.plus(to.minus(from).times(t));
    }

    Vector3 at(double t) {
        double x = 0;
        double y = 0;
        double z = 0;
        double sum = 0;
        for (int k = 0; k < bows.length; k++) {
            if (t == PLACES[k]) {
                return onChord(t).plus(bows[k]);
            }
            double weight = (k % DEGREE == 0 ? 0.5 : 1) * (k % 2 == 0 ? 1 : -1) / (t - PLACES[k]);
            x += weight * bows[k].x();
            y += weight * bows[k].y();
            z += weight * bows[k].z();
            sum += weight;
        }
        return bows.length == 0 ? onChord(t) : onChord(t).plus(new Vector3(x / sum, y / sum, z / sum));
    }
}
