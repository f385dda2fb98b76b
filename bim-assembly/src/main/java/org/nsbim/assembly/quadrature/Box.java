package org.nsbim.assembly.quadrature;

import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/** A rectangle of a {@link Wedge}'s square, whose sides are known in space as parabolas. s and t run over it as u and v do. */
final class Box {
    private final Triangle triangle;
    private final Wedge wedge;
    private final double u0;
    private final double du;
    private final double v0;
    private final double dv;

    /** The points at s = i / 2 and t = j / 2, at 3i + j. */
    private final Vector3[] points;

    private final double lengthU;
    private final double lengthV;

    /** Takes the points that are known, and finds the rest. */
    private Box(Triangle triangle, Wedge wedge, double u0, double du, double v0, double dv, @Nullable Vector3[] known) {
        this.triangle = triangle;
        this.wedge = wedge;
        this.u0 = u0;
        this.du = du;
        this.v0 = v0;
        this.dv = dv;
        points = new Vector3[9];
        for (int k = 0; k < 9; k++) {
            int row = k / 3;
            double u = u0 + du * row / 2;
            double v = v0 + dv * (k % 3) / 2;
            Vector3 point = known[k];
            points[k] = point != null ? point : triangle.point(wedge.xiAt(u, v), wedge.etaAt(u, v));
        }
        lengthU = Math.max(
                points[6].minus(points[0]).norm(), points[8].minus(points[2]).norm());
        lengthV = Math.max(
                points[8].minus(points[6]).norm(), points[2].minus(points[0]).norm());
    }

    /** Returns the part of a wedge beyond some distance from its apex. */
    static Box of(Triangle triangle, Wedge wedge, double from) {
        return new Box(triangle, wedge, from, 1 - from, 0, 1, new Vector3[9]);
    }

    /** Returns half 0 or 1, across u or across v. */
    Box half(boolean inU, int which) {
        Vector3[] known = new Vector3[9];
        int along = inU ? 3 : 1;
        for (int line = 0; line < 3; line++) {
            int first = line * (4 - along);
            known[first] = points[first + which * along];
            known[first + 2 * along] = points[first + (which + 1) * along];
        }
        return inU
                ? new Box(triangle, wedge, u0 + which * du / 2, du / 2, v0, dv, known)
                : new Box(triangle, wedge, u0, du, v0 + which * dv / 2, dv / 2, known);
    }

    /** Returns the lines of both directions, which follow one target at a time. */
    BoxLines lines() {
        return new BoxLines(points, u0 / (u0 + du));
    }

    double lengthU() {
        return lengthU;
    }

    double lengthV() {
        return lengthV;
    }

    /** Returns how far a line along u bows, at most. */
    double sagU() {
        return Math.max(sag(0, 3, u0 + du / 4, v0), sag(2, 3, u0 + du / 4, v0 + dv));
    }

    /** Returns how far the outer side bows, or the line halfway to it if that is more. */
    double sagV() {
        return Math.max(sag(6, 1, u0 + du, v0 + dv / 4), sag(3, 1, u0 + du / 2, v0 + dv / 4));
    }

    /** Returns how far a line through three of the points bows, given its first quarter, which shows an S. */
    private double sag(int first, int step, double u, double v) {
        if (triangle.bulge() == 0) {
            return 0;
        }
        Vector3 middle = points[first + step].minus(points[first]);
        Vector3 end = points[first + 2 * step].minus(points[first]);
        double bow = middle.minus(end.times(0.5)).norm();
        if (triangle.degree() == 2) {
            return bow;
        }
        Vector3 quarter = triangle.point(wedge.xiAt(u, v), wedge.etaAt(u, v)).minus(points[first]);
        // An S turns through about five times the angle of an arc of the same height.
        return bow
                + 5 * quarter.minus(middle.times(0.75)).plus(end.times(0.125)).norm();
    }

    /** Returns the least {@link Fold} of its sides along u, and of those along v. */
    double[] folds() {
        Vector3[] across = new Vector3[4];
        for (int corner = 0; corner < 4; corner++) {
            double u = u0 + du * (corner & 1);
            double v = v0 + dv * (corner >> 1);
            across[corner] = triangle.across(wedge.xiAt(u, v), wedge.etaAt(u, v));
        }
        return new double[] {
            Math.min(Fold.between(across[0], across[1]), Fold.between(across[2], across[3])),
            Math.min(Fold.between(across[0], across[2]), Fold.between(across[1], across[3]))
        };
    }

    /** Appends the points of a product rule. */
    void emit(GaussRule alongU, GaussRule alongV, Points into) {
        for (int i = 0; i < alongU.points.length; i++) {
            for (int j = 0; j < alongV.points.length; j++) {
                double weight = du * dv * alongU.weights[i] * alongV.weights[j];
                wedge.emit(u0 + du * alongU.points[i], v0 + dv * alongV.points[j], weight, into);
            }
        }
    }
}
