package org.nsbim.assembly.quadrature;

import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * A rule for a triangle near the target. It halves cells of a collapsed square, in one direction at a time, until a
 * small product rule meets the tolerance on each. So a sliver is cut along its length alone, and the cost grows with
 * the logarithm of the distance.
 */
final class NearRule {
    // Only a target on the triangle, or a wave far too short for it, reaches these limits.
    private static final int DEEPEST = 100;
    private static final int LARGEST = 500_000;

    private final double tolerance;
    private final double digits;
    private final int mostPoints;
    private final double rate;
    private final double range;

    /** The rate is the kernel's wavenumber or rate of decay, which no longer matters beyond the range. */
    NearRule(double tolerance, double rate, double range, int order) {
        this.range = range;
        this.tolerance = tolerance;
        this.rate = rate;
        digits = -Math.log(tolerance);
        mostPoints = (int) (0.6 * digits) + 3 + (order - 1) / 2;
    }

    void place(Triangle triangle, Vector3 target, Points into) {
        int shortest = 0;
        int longest = 0;
        for (int corner = 1; corner < 3; corner++) {
            shortest = triangle.edge(corner) < triangle.edge(shortest) ? corner : shortest;
            longest = triangle.edge(corner) > triangle.edge(longest) ? corner : longest;
        }
        if (triangle.edge(shortest) < 2 * triangle.width()) {
            Wedge whole = Wedge.of(Wedge.corner(shortest + 2), Wedge.corner(shortest), Wedge.corner(shortest + 1));
            new Cover(triangle, whole, target, into).cell(0, 1, 0, 1, 0);
            return;
        }
        // All edges are long, so no direction of a single wedge would run across it. Cut along the altitude.
        Vector3 start = triangle.corner(longest);
        double t = fraction(triangle.corner((longest + 2) % 3), start, triangle.corner((longest + 1) % 3));
        double[] from = Wedge.corner(longest);
        double[] to = Wedge.corner(longest + 1);
        double[] foot = {from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])};
        for (double[] apex : List.of(from, to)) {
            new Cover(triangle, Wedge.of(apex, foot, Wedge.corner(longest + 2)), target, into).cell(0, 1, 0, 1, 0);
        }
    }

    /** Covers the part of a wedge beyond some distance from its apex. */
    void placeBeyond(Triangle triangle, Wedge wedge, double from, Vector3 target, Points into) {
        new Cover(triangle, wedge, target, into).cell(from, 1, 0, 1, 0);
    }

    /** Returns where on a segment, from 0 to 1, it comes nearest to a point. */
    private static double fraction(Vector3 point, Vector3 start, Vector3 end) {
        Vector3 along = end.minus(start);
        double t = point.minus(start).dot(along) / along.dot(along);
        return t > 0 ? Math.min(t, 1) : 0;
    }

    private final class Cover {
        private final Triangle triangle;
        private final Wedge wedge;
        private final Vector3 target;
        private final Points into;
        private final boolean isBent;

        Cover(Triangle triangle, Wedge wedge, Vector3 target, Points into) {
            this.triangle = triangle;
            this.wedge = wedge;
            this.target = target;
            this.into = into;
            isBent = Fold.of(triangle) < Fold.BENT;
        }

        private Vector3 at(double u, double v) {
            return triangle.point(wedge.xiAt(u, v), wedge.etaAt(u, v));
        }

        void cell(double u0, double u1, double v0, double v1, int depth) {
            double du = u1 - u0;
            double dv = v1 - v0;
            // The lines of each direction that pass nearest to the target converge slowest.
            double u = u0 + du * Math.max(0.1, fraction(target, at(u0, v0 + dv / 2), at(u1, v0 + dv / 2)));
            double v = v0 + dv * fraction(target, at(u, v0), at(u, v1));
            Vector3 inner = at(u0, v);
            Vector3 outer = at(u1, v);
            u = u0 + du * fraction(target, inner, outer);
            double sagU = triangle.sag(
                    du * (wedge.toXi() + v * wedge.alongXi()), du * (wedge.toEta() + v * wedge.alongEta()));
            double sagV = triangle.sag(u1 * dv * wedge.alongXi(), u1 * dv * wedge.alongEta());
            Vector3 left = at(u1, v0);
            Vector3 right = at(u1, v1);
            double degreeU = degree(inner, outer, sagU);
            double degreeV = degree(left, right, sagV);
            if (u > 1e-6 * u1 && u < u1) {
                degreeV = Math.max(degreeV, degree(at(u, v0), at(u, v1), sagV * u * u / (u1 * u1)));
            }
            if (isBent) {
                Vector3[] across = {across(u0, v0), across(u1, v0), across(u0, v1), across(u1, v1)};
                degreeU = Math.max(degreeU, fold(across[0], across[1], across[2], across[3]));
                degreeV = Math.max(degreeV, fold(across[0], across[2], across[1], across[3]));
            }
            int countU = count(degreeU + 1);
            int countV = count(degreeV);
            if (depth == DEEPEST || into.size() > LARGEST || Math.max(countU, countV) <= mostPoints) {
                emit(
                        u0,
                        du,
                        GaussRule.of(Math.min(countU, mostPoints)),
                        v0,
                        dv,
                        GaussRule.of(Math.min(countV, mostPoints)));
            } else if (countV <= mostPoints
                    || (countU > mostPoints
                            && outer.minus(inner).norm() > right.minus(left).norm())) {
                cell(u0, u0 + du / 2, v0, v1, depth + 1);
                cell(u0 + du / 2, u1, v0, v1, depth + 1);
            } else {
                cell(u0, u1, v0, v0 + dv / 2, depth + 1);
                cell(u0, u1, v0 + dv / 2, v1, depth + 1);
            }
        }

        private Vector3 across(double u, double v) {
            return triangle.across(wedge.xiAt(u, v), wedge.etaAt(u, v));
        }

        /** Returns the degree that the worse of two lines needs. */
        private double fold(Vector3 start, Vector3 end, Vector3 otherStart, Vector3 otherEnd) {
            return GaussRule.degreeForPole(
                    Math.min(Fold.between(start, end), Fold.between(otherStart, otherEnd)), digits);
        }

        private double degree(Vector3 start, Vector3 end, double sag) {
            double length = end.minus(start).norm();
            double around = target.minus(start).norm() + target.minus(end).norm() - 2 * sag;
            // A bowed line has a Jacobian that varies like a wave of the angle that it turns through.
            double phase = (around - length > 2 * range ? 0 : rate * length) + 32 * sag / length;
            return Math.max(
                    GaussRule.degreeForPole(around / length, digits), GaussRule.degreeForWave(phase, tolerance));
        }

        private int count(double degree) {
            return (int) Math.min(1000, Math.ceil((degree + triangle.order()) / 2));
        }

        private void emit(double u0, double du, GaussRule ruleU, double v0, double dv, GaussRule ruleV) {
            for (int i = 0; i < ruleU.points.length; i++) {
                for (int j = 0; j < ruleV.points.length; j++) {
                    double weight = du * dv * ruleU.weights[i] * ruleV.weights[j];
                    wedge.emit(u0 + du * ruleU.points[i], v0 + dv * ruleV.points[j], weight, into);
                }
            }
        }
    }
}
