package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/**
 * A curve between two vertices, by the fraction of its length. A vertex is known by its position. The curve is bent to
 * reach both, since a file leaves small gaps there.
 */
public final class CadEdge {
    /** A step along the samples turns by about this many radians at most. */
    private static final double SAMPLED_TURN = 0.1;

    private static final int FEWEST_STEPS = 24;
    private static final int MOST_STEPS = 3072;

    private final DoubleFunction<Vector3> curve;
    private final Vector3 from;
    private final Vector3 to;
    private final Vector3 startGap;
    private final Vector3 endGap;
    private final List<Vector3> samples;
    private final double length;
    private final double turn;

    /** Takes a curve on [0, 1] whose speed is about even. */
    public CadEdge(DoubleFunction<Vector3> curve, Vector3 from, Vector3 to) {
        this.curve = curve;
        this.from = from;
        this.to = to;
        startGap = from.minus(curve.apply(0));
        endGap = to.minus(curve.apply(1));
        samples = sample(this::at);
        length = length(samples);
        turn = turn(samples);
    }

    /** Returns the edge that stands for a side of a surface's parameters that is one point in space. */
    public static CadEdge pole(Vector3 point) {
        return new CadEdge(any -> point, point, point);
    }

    /** Returns points at equal steps of a curve's parameter, which are close enough to show its shape. */
    static List<Vector3> sample(DoubleFunction<Vector3> curve) {
        for (int steps = FEWEST_STEPS; ; steps *= 2) {
            List<Vector3> points = new ArrayList<>();
            for (int k = 0; k <= steps; k++) {
                points.add(curve.apply((double) k / steps));
            }
            // A helix whose pitch divides the step would look straight, but for a point off that beat.
            Vector3 between = curve.apply(0.382 / steps);
            double detour = between.minus(points.get(0)).norm()
                    + between.minus(points.get(1)).norm();
            if (steps >= MOST_STEPS
                    || !(turn(points) > SAMPLED_TURN * steps
                            || detour > 2 * points.get(1).minus(points.get(0)).norm())) {
                return points;
            }
        }
    }

    private static double length(List<Vector3> points) {
        double sum = 0;
        for (int k = 1; k < points.size(); k++) {
            sum += points.get(k).minus(points.get(k - 1)).norm();
        }
        return sum;
    }

    static double turn(List<Vector3> points) {
        double sum = 0;
        for (int k = 2; k < points.size(); k++) {
            sum += ArcLength.angle(
                    points.get(k).minus(points.get(k - 1)), points.get(k - 1).minus(points.get(k - 2)));
        }
        return sum;
    }

    /** Returns the point at a fraction of the way. */
    public Vector3 at(double s) {
        return s == 0
                ? from
                : s == 1 ? to : curve.apply(s).plus(startGap.times(1 - s)).plus(endGap.times(s));
    }

    /** Returns the derivative of the point by the fraction. */
    public Vector3 tangent(double s) {
        double step = 1e-4 / steps();
        double before = Math.max(0, s - step);
        double after = Math.min(1, s + step);
        return at(after).minus(at(before)).times(1 / (after - before));
    }

    /** Returns the first vertex. */
    public Vector3 from() {
        return from;
    }

    /** Returns the last vertex. */
    public Vector3 to() {
        return to;
    }

    /** Returns the length, to about three digits. */
    public double length() {
        return length;
    }

    /** Returns about the angle by which it turns in all. */
    public double turn() {
        return turn;
    }

    /** Returns whether it is a {@linkplain #pole pole}. */
    public boolean isPole() {
        return length == 0;
    }

    /** Returns how many equal steps show its shape. */
    public int steps() {
        return samples.size() - 1;
    }

    /** Returns the points at those steps. */
    public List<Vector3> samples() {
        return samples;
    }

    /** Returns the distance to a point. */
    public double distanceTo(Vector3 point) {
        return at(nearest(point)).minus(point).norm();
    }

    /** Returns the fraction at which it comes nearest to a point. */
    public double nearest(Vector3 point) {
        double s = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < steps() && !isPole(); k++) {
            Vector3 step = samples.get(k + 1).minus(samples.get(k));
            Vector3 arm = point.minus(samples.get(k));
            double along = Math.max(0, Math.min(1, arm.dot(step) / step.dot(step)));
            Vector3 miss = arm.minus(step.times(along));
            if (miss.dot(miss) < least) {
                least = miss.dot(miss);
                s = (k + along) / steps();
            }
        }
        Vector3 miss = point.minus(at(s));
        for (int round = 0; round < 12 && !isPole(); round++) {
            Vector3 tangent = tangent(s);
            double next = Math.max(0, Math.min(1, s + miss.dot(tangent) / tangent.dot(tangent)));
            Vector3 nextMiss = point.minus(at(next));
            if (!(nextMiss.norm() < miss.norm())) {
                break;
            }
            s = next;
            miss = nextMiss;
        }
        return s;
    }
}
