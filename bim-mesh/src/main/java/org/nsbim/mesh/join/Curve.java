package org.nsbim.mesh.join;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;

/** One edge of a mesh as the curve that it stands for, from t = 0 to 1. */
final class Curve {
    private static final int NEWTON_STEPS = 12;
    private static final double STEP = 1e-6;

    final int from;
    final int to;
    final Vector3 start;
    final Vector3 chord;

    /** How far its middle lies from that of its chord. */
    final double bulge;

    /** How far it may lie from the true curve, which another mesh of the same part follows in its own way. */
    final double doubt;

    private final DoubleFunction<Vector3> shape;

    private Curve(int from, int to, Vector3 start, Vector3 end, DoubleFunction<Vector3> shape, boolean isTrue) {
        this.from = from;
        this.to = to;
        this.start = start;
        this.shape = shape;
        chord = end.minus(start);
        bulge = bow(0.5, 0, 1).norm();
        // A parabola misses an arc by about this much.
        doubt = isTrue ? 0 : 2 * Math.pow(bulge, 3) / chord.dot(chord);
    }

    static Curve of(Mesh mesh, Edges edges, int side) {
        Triangle element = Triangle.of(mesh, side / 3, 1);
        UnaryOperator<Vector3> onto = TrueShape.ofEdge(mesh, edges, side);
        return new Curve(
                edges.from(side),
                edges.to(side),
                element.corner(side % 3),
                element.corner(side % 3 + 1),
                t -> onto.apply(element.alongEdge(side % 3, t)),
                Surfaces.of(mesh, side / 3).projection().isPresent());
    }

    static Curve straight(int from, int to, Vector3 start, Vector3 end) {
        return new Curve(from, to, start, end, t -> start.plus(end.minus(start).times(t)), true);
    }

    Curve reversed() {
        return new Curve(to, from, start.plus(chord), start, t -> at(1 - t), doubt == 0);
    }

    Vector3 at(double t) {
        return shape.apply(t);
    }

    private Vector3 tangent(double t) {
        return bulge < 1e-12 * chord.norm()
                ? chord
                : at(t + STEP).minus(at(t - STEP)).times(0.5 / STEP);
    }

    /** Returns the step from the chord of a part of it to the curve, at a fraction of the way along that part. */
    Vector3 bow(double fraction, double first, double last) {
        return at(first + fraction * (last - first))
                .minus(at(first).times(1 - fraction).plus(at(last).times(fraction)));
    }

    /** Returns where a point lies on it between its ends, if it does to within a tolerance. */
    OptionalDouble find(Vector3 point, double tolerance) {
        double t = point.minus(start).dot(chord) / chord.dot(chord);
        if (t <= 0 || t >= 1 || start.plus(chord.times(t)).minus(point).norm() > 2 * bulge + tolerance) {
            return OptionalDouble.empty();
        }
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Vector3 along = tangent(t);
            t += point.minus(at(t)).dot(along) / along.dot(along);
        }
        boolean isBetween = Math.min(t, 1 - t) * chord.norm() > tolerance;
        return isBetween && at(t).minus(point).norm() <= tolerance + doubt
                ? OptionalDouble.of(t)
                : OptionalDouble.empty();
    }

    /** Returns where it crosses another in the plane with that normal, if it does, starting from near some place on each. */
    Optional<Vector3> crossing(double guess, Curve other, double otherGuess, Vector3 normal) {
        double s = guess;
        double t = otherGuess;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Vector3 miss = other.at(t).minus(at(s));
            Vector3 own = tangent(s);
            Vector3 others = other.tangent(t);
            double across = own.cross(others).dot(normal);
            s += miss.cross(others).dot(normal) / across;
            t += miss.cross(own).dot(normal) / across;
        }
        return s > 0 && s < 1 && t > 0 && t < 1 ? Optional.of(at(s)) : Optional.empty();
    }
}
