package org.nsbim.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;

/** A rectangle of a {@link Square}, whose sides are known in space as parabolas. Direction 0 is u, and 1 is v. */
final class Box {
    private static final double[] NO_FOLDS = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};

    private final Square square;
    private final double u0;
    private final double du;
    private final double v0;
    private final double dv;

    /** The points that are i halves along u and j halves along v, at 3i + j. */
    private final Vector3[] points;

    private final double[] lengths;
    private final double[] sags;
    private volatile double @Nullable [] folds;

    /** Takes the points that are known, and finds the rest. */
    private Box(Square square, double u0, double du, double v0, double dv, @Nullable Vector3[] known) {
        this.square = square;
        this.u0 = u0;
        this.du = du;
        this.v0 = v0;
        this.dv = dv;
        points = new Vector3[9];
        for (int k = 0; k < 9; k++) {
            int row = k / 3;
            Vector3 point = known[k];
            points[k] = point != null ? point : square.point(u0 + du * row / 2, v0 + dv * (k % 3) / 2);
        }
        lengths = new double[] {Math.max(side(0, 0), side(0, 1)), Math.max(side(1, 0), side(1, 1))};
        // A wedge's inner side is the shorter, so its middle line stands in for that.
        sags = square.degree() == 1
                ? new double[2]
                : new double[] {
                    Math.max(sag(0, 3, u0 + du / 4, v0), sag(2, 3, u0 + du / 4, v0 + dv)),
                    Math.max(
                            sag(6, 1, u0 + du, v0 + dv / 4),
                            side(1, 0) < side(1, 1) / 1.5
                                    ? sag(3, 1, u0 + du / 2, v0 + dv / 4)
                                    : sag(0, 1, u0, v0 + dv / 4))
                };
    }

    /** Returns the part of a square beyond some u. */
    static Box of(Square square, double from) {
        return new Box(square, from, 1 - from, 0, 1, new Vector3[9]);
    }

    /** Returns half 0 or 1 of a direction. */
    Box half(int direction, int which) {
        Vector3[] known = new Vector3[9];
        int along = direction == 0 ? 3 : 1;
        for (int line = 0; line < 3; line++) {
            int first = line * (4 - along);
            known[first] = points[first + which * along];
            known[first + 2 * along] = points[first + (which + 1) * along];
        }
        return direction == 0
                ? new Box(square, u0 + which * du / 2, du / 2, v0, dv, known)
                : new Box(square, u0, du, v0 + which * dv / 2, dv / 2, known);
    }

    /** Returns the lines of both directions, which follow one target at a time. */
    BoxLines lines() {
        return new BoxLines(points);
    }

    /** Returns where it starts in the square. */
    double from(int direction) {
        return direction == 0 ? u0 : v0;
    }

    /** Returns its extent in the square. */
    double span(int direction) {
        return direction == 0 ? du : dv;
    }

    /** Returns the chord of the side along a direction that lies at the start (0) or the end (1) of the other. */
    double side(int direction, int end) {
        return direction == 0
                ? points[6 + 2 * end].minus(points[2 * end]).norm()
                : points[6 * end + 2].minus(points[6 * end]).norm();
    }

    /** Returns the longer of those. */
    double length(int direction) {
        return lengths[direction];
    }

    /** Returns how far a line along a direction bows, at most. */
    double sag(int direction) {
        return sags[direction];
    }

    /** Returns how far a line through three of the points bows, given its first quarter, which shows an S. */
    private double sag(int first, int step, double u, double v) {
        Vector3 middle = points[first + step].minus(points[first]);
        Vector3 end = points[first + 2 * step].minus(points[first]);
        double bow = middle.minus(end.times(0.5)).norm();
        if (square.degree() == 2) {
            return bow;
        }
        Vector3 quarter = square.point(u, v).minus(points[first]);
        // An S turns through about five times the angle of an arc of the same height.
        return bow
                + 5 * quarter.minus(middle.times(0.75)).plus(end.times(0.125)).norm();
    }

    /** Returns the least {@link Fold} of its sides along a direction. Threads may race here, and then find equal ones. */
    double fold(int direction) {
        double[] known = square.isBent() ? folds : NO_FOLDS;
        if (known == null) {
            Vector3[] across = new Vector3[4];
            for (int corner = 0; corner < 4; corner++) {
                across[corner] = square.across(u0 + du * (corner & 1), v0 + dv * (corner >> 1));
            }
            known = new double[] {
                Math.min(Fold.between(across[0], across[1]), Fold.between(across[2], across[3])),
                Math.min(Fold.between(across[0], across[2]), Fold.between(across[1], across[3]))
            };
            folds = known;
        }
        return known[direction];
    }
}
