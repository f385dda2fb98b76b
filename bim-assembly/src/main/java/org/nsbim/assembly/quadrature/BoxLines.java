package org.nsbim.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;

/**
 * The lines of a {@link Box} that pass nearest to a target, on which a rule converges slowest. Each is taken as the chord
 * between two of the box's sides. This runs for every box and target, so it makes no objects.
 */
final class BoxLines {
    private static final int INNER = 0;
    private static final int OUTER = 9;
    private static final int LEFT = 18;
    private static final int RIGHT = 27;

    /** A box is a rectangle within this part of its shorter side. */
    private static final double SQUARE = 1e-3;

    private final Vector3 origin;

    /** For each side and axis, a parabola's three coefficients. They start at a corner, so a tiny box keeps its digits. */
    private final double[] sides = new double[36];

    /** If the box is a rectangle, its two directions and its normal, and then its two lengths. */
    private final double @Nullable [] frame;

    private double x;
    private double y;
    private double z;

    /** Where the target lies over the box, from 0 to 1 in each direction. */
    private double s;

    private double t;
    private double along;
    private double length;
    private double around;

    /** Takes the points that are i halves along u and j halves along v, at 3i + j. */
    BoxLines(Vector3[] points) {
        origin = points[0];
        fit(INNER, points[0], points[1], points[2]);
        fit(OUTER, points[6], points[7], points[8]);
        fit(LEFT, points[0], points[3], points[6]);
        fit(RIGHT, points[2], points[5], points[8]);
        frame = frame(points);
    }

    private static double @Nullable [] frame(Vector3[] points) {
        Vector3 u = points[6].minus(points[0]);
        Vector3 v = points[2].minus(points[0]);
        double slack = SQUARE * Math.min(u.norm(), v.norm());
        for (int k = 1; k < 9; k++) {
            int row = k / 3;
            if (!(points[k]
                            .minus(points[0])
                            .minus(u.times(row / 2.0))
                            .minus(v.times(k % 3 / 2.0))
                            .norm()
                    < slack)) {
                return null;
            }
        }
        Vector3 first = u.unit();
        Vector3 second = v.unit();
        Vector3 normal = first.cross(second);
        return Math.abs(first.dot(second)) * Math.max(u.norm(), v.norm()) < slack
                ? new double[] {
                    first.x(),
                    first.y(),
                    first.z(),
                    second.x(),
                    second.y(),
                    second.z(),
                    normal.x(),
                    normal.y(),
                    normal.z(),
                    u.norm(),
                    v.norm()
                }
                : null;
    }

    private void fit(int side, Vector3 start, Vector3 middle, Vector3 end) {
        for (int axis = 0; axis < 3; axis++) {
            double half = middle.get(axis) - start.get(axis);
            double whole = end.get(axis) - start.get(axis);
            sides[side + 3 * axis] = start.get(axis) - origin.get(axis);
            sides[side + 3 * axis + 1] = 4 * half - whole;
            sides[side + 3 * axis + 2] = 2 * whole - 4 * half;
        }
    }

    /** Takes a target. */
    void aimAt(double targetX, double targetY, double targetZ) {
        x = targetX - origin.x();
        y = targetY - origin.y();
        z = targetZ - origin.z();
        if (frame != null) {
            return;
        }
        s = 0.5;
        t = 0.5;
        if (step()) {
            step();
        }
    }

    private double at(int side, double place) {
        return sides[side] + place * (sides[side + 1] + place * sides[side + 2]);
    }

    /** Moves s and t to the target's foot on the plane of the two lines there, and returns whether that is near the box. */
    private boolean step() {
        double ax = at(INNER, t);
        double ay = at(INNER + 3, t);
        double az = at(INNER + 6, t);
        double ux = at(OUTER, t) - ax;
        double uy = at(OUTER + 3, t) - ay;
        double uz = at(OUTER + 6, t) - az;
        double vx = at(RIGHT, s) - at(LEFT, s);
        double vy = at(RIGHT + 3, s) - at(LEFT + 3, s);
        double vz = at(RIGHT + 6, s) - at(LEFT + 6, s);
        double dx = x - ax - s * ux;
        double dy = y - ay - s * uy;
        double dz = z - az - s * uz;
        double uu = ux * ux + uy * uy + uz * uz;
        double uv = ux * vx + uy * vy + uz * vz;
        double vv = vx * vx + vy * vy + vz * vz;
        double du = dx * ux + dy * uy + dz * uz;
        double dv = dx * vx + dy * vy + dz * vz;
        double inverse = 1 / (uu * vv - uv * uv);
        double nextS = s + (du * vv - dv * uv) * inverse;
        double nextT = t + (dv * uu - du * uv) * inverse;
        // The line across a wedge vanishes at its apex.
        s = nextS > 0.1 ? nextS < 1 ? nextS : 1 : 0.1;
        t = nextT > 0 ? nextT < 1 ? nextT : 1 : 0;
        return dx * dx + dy * dy + dz * dz < uu + vv;
    }

    /** Takes the line along a direction that passes nearest to the target. */
    void takeNearest(int direction) {
        if (frame != null) {
            inRectangle(frame, direction);
            return;
        }
        take(direction == 0 ? LEFT : INNER, direction == 0 ? RIGHT : OUTER, direction == 0 ? s : t, false);
        take(direction, along);
    }

    private void inRectangle(double[] own, int direction) {
        int other = 1 - direction;
        double at = x * own[3 * direction] + y * own[3 * direction + 1] + z * own[3 * direction + 2];
        double beside = x * own[3 * other] + y * own[3 * other + 1] + z * own[3 * other + 2];
        double height = x * own[6] + y * own[7] + z * own[8];
        double beyond = beside < 0 ? beside : beside > own[9 + other] ? beside - own[9 + other] : 0;
        double squared = height * height + beyond * beyond;
        length = own[9 + direction];
        around = Math.sqrt(at * at + squared) + Math.sqrt((length - at) * (length - at) + squared);
    }

    /** Takes the line along a direction that lies some way, from 0 to 1, along the other. */
    void take(int direction, double at) {
        take(direction == 0 ? INNER : LEFT, direction == 0 ? OUTER : RIGHT, at, true);
    }

    private void take(int first, int second, double at, boolean measures) {
        double[] c = sides;
        double ax = c[first] + at * (c[first + 1] + at * c[first + 2]) - x;
        double ay = c[first + 3] + at * (c[first + 4] + at * c[first + 5]) - y;
        double az = c[first + 6] + at * (c[first + 7] + at * c[first + 8]) - z;
        double bx = c[second] + at * (c[second + 1] + at * c[second + 2]) - x;
        double by = c[second + 3] + at * (c[second + 4] + at * c[second + 5]) - y;
        double bz = c[second + 6] + at * (c[second + 7] + at * c[second + 8]) - z;
        double dx = bx - ax;
        double dy = by - ay;
        double dz = bz - az;
        double squared = dx * dx + dy * dy + dz * dz;
        double foot = -(ax * dx + ay * dy + az * dz);
        along = foot <= 0 ? 0 : foot >= squared ? 1 : foot / squared;
        if (measures) {
            length = Math.sqrt(squared);
            around = Math.sqrt(ax * ax + ay * ay + az * az) + Math.sqrt(bx * bx + by * by + bz * bz);
        }
    }

    double length() {
        return length;
    }

    /** Returns the way from one end of the line to the other through the target. */
    double around() {
        return around;
    }
}
