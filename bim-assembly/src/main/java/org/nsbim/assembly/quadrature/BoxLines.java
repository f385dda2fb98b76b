package org.nsbim.assembly.quadrature;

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

    private final Vector3 origin;
    private final double innerShare;

    /** For each side and axis, a parabola's three coefficients. They start at a corner, so a tiny box keeps its digits. */
    private final double[] sides = new double[36];

    private double x;
    private double y;
    private double z;
    private double along;
    private double length;
    private double around;

    /**
     * Takes the points at s = i / 2 and t = j / 2, at 3i + j.
     *
     * @param innerShare the length of the inner side, as a part of the outer one's
     */
    BoxLines(Vector3[] points, double innerShare) {
        this.innerShare = innerShare;
        origin = points[0];
        fit(INNER, points[0], points[1], points[2]);
        fit(OUTER, points[6], points[7], points[8]);
        fit(LEFT, points[0], points[3], points[6]);
        fit(RIGHT, points[2], points[5], points[8]);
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

    /** Takes a target, and the line along u that passes nearest to it. */
    void aimAt(double targetX, double targetY, double targetZ) {
        x = targetX - origin.x();
        y = targetY - origin.y();
        z = targetZ - origin.z();
        take(INNER, OUTER, 0.5, false);
        take(LEFT, RIGHT, along > 0.1 ? along : 0.1, false);
        take(INNER, OUTER, along, true);
    }

    /** Takes the line along v at some s. */
    void across(double s) {
        take(LEFT, RIGHT, s, true);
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

    /** Returns where the line comes nearest to the target, from 0 to 1. */
    double along() {
        return along;
    }

    double length() {
        return length;
    }

    /** Returns the way from one end of the line to the other through the target. */
    double around() {
        return around;
    }

    /** Returns the length of the line along v at some s, as a part of the outer side's. */
    double share(double s) {
        return innerShare + s * (1 - innerShare);
    }
}
