package org.nsbim.assembly.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * A rule for a triangle that holds the target. The subtracted integrand is bounded there, but depends on the direction
 * of approach, so Gauss rules are collapsed onto the target. Along the far edge the points follow a sinh curve about
 * the foot of the perpendicular, which keeps the convergence on slivers.
 */
final class PolarRule {
    private static final double LONGEST_PANEL = 4;

    /** The step of a central difference of the tangent. */
    private static final double STEP = 1e-4;

    private final double tolerance;
    private final double rate;
    private final NearRule near;
    private final boolean takesFinitePart;

    /** It may take the finite part of an integrand of order 1 / r³, for a target inside the triangle. */
    PolarRule(double tolerance, double rate, NearRule near, boolean takesFinitePart) {
        this.takesFinitePart = takesFinitePart;
        this.near = near;
        this.tolerance = tolerance;
        this.rate = rate;
    }

    /** Takes one ray of a wedge: where it ends along the far edge, its weight, and the rule along it. */
    @FunctionalInterface
    private interface Rays {
        void accept(double v, double weight, GaussRule radial);
    }

    private static List<Wedge> wedges(double xi, double eta) {
        List<Wedge> wedges = new ArrayList<>();
        for (int edge = 0; edge < 3; edge++) {
            Wedge wedge = Wedge.of(new double[] {xi, eta}, Wedge.corner(edge), Wedge.corner(edge + 1));
            if (wedge.jacobian() > 1e-12) {
                wedges.add(wedge);
            }
        }
        return wedges;
    }

    void place(Triangle triangle, double xi, double eta, Points into) {
        // Polar coordinates hold only as far as the triangle is near its tangent plane.
        double fold = Fold.of(triangle);
        double core = fold < Fold.BENT ? Math.max(1e-3, (fold - 1) / Fold.BENT) : 1;
        for (Wedge wedge : wedges(xi, eta)) {
            sweep(triangle, wedge, (v, weight, radial) -> {
                if (takesFinitePart) {
                    emitFinitePart(triangle, wedge, core, v, weight, radial, into);
                }
                for (int i = 0; !takesFinitePart && i < radial.points.length; i++) {
                    wedge.emit(core * radial.points[i], v, core * weight * radial.weights[i], into);
                }
            });
            if (core < 1) {
                near.placeBeyond(triangle, wedge, core, triangle.point(xi, eta), into);
            }
        }
    }

    /**
     * Appends the end of each ray. Along one of length ρ, an integrand a / u has the principal value a ln ρ, and the
     * rule gives a Σ wᵢ / uᵢ. The weights are the difference. The unit of ρ is free, since a sums to zero round the target.
     */
    void placeRim(Triangle triangle, double xi, double eta, Points into) {
        Vector3 byXi = triangle.tangent(xi, eta, 1, 0).times(1 / triangle.width());
        Vector3 byEta = triangle.tangent(xi, eta, 0, 1).times(1 / triangle.width());
        for (Wedge wedge : wedges(xi, eta)) {
            sweep(triangle, wedge, (v, weight, radial) -> {
                double lack = Math.log(byXi.times(wedge.xiAt(1, v) - xi)
                        .plus(byEta.times(wedge.etaAt(1, v) - eta))
                        .norm());
                for (int i = 0; i < radial.points.length; i++) {
                    lack -= radial.weights[i] / radial.points[i];
                }
                wedge.emit(1, v, weight * lack, into);
            });
        }
    }

    private void sweep(Triangle triangle, Wedge wedge, Rays rays) {
        Vector3 to = triangle.tangent(wedge.xi(), wedge.eta(), wedge.toXi(), wedge.toEta());
        Vector3 along = triangle.tangent(wedge.xi(), wedge.eta(), wedge.alongXi(), wedge.alongEta());
        double foot = -to.dot(along) / along.dot(along);
        double height = to.plus(along.times(foot)).norm() / along.norm();
        double first = asinh(-foot / height);
        double span = asinh((1 - foot) / height) - first;
        double phase = rate * triangle.length() + 48 * triangle.bulge() / triangle.length();
        int wave = phase == 0 ? 0 : GaussRule.degreeForWave(phase, tolerance);
        GaussRule radial = GaussRule.of((wave + triangle.order() + 3) / (takesFinitePart ? 1 : 2));
        int panels = (int) Math.ceil(span / LONGEST_PANEL);
        double step = span / panels;
        for (int panel = 0; panel < panels; panel++) {
            double start = first + panel * step;
            // The poles of the integrand lie at ±iπ/2, and the shape functions grow exponentially.
            double majorAxis = (distanceToPole(start) + distanceToPole(start + step)) / step;
            double degree = Math.max(
                    GaussRule.degreeForPole(majorAxis, -Math.log(tolerance)) + triangle.order() + 1,
                    GaussRule.degreeForWave(step * triangle.order() + phase, tolerance));
            GaussRule angular = GaussRule.of((int) Math.ceil(degree / 2));
            for (int j = 0; j < angular.points.length; j++) {
                double growth = Math.exp(start + step * angular.points[j]);
                double v = foot + height * (growth - 1 / growth) / 2;
                double weight = height * (growth + 1 / growth) / 2 * step * angular.weights[j];
                rays.accept(v, weight, radial);
            }
        }
    }

    private static void emitFinitePart(
            Triangle triangle, Wedge wedge, double core, double v, double weight, GaussRule radial, Points into) {
        double dXi = core * (wedge.toXi() + v * wedge.alongXi());
        double dEta = core * (wedge.toEta() + v * wedge.alongEta());
        Vector3 tangent = triangle.tangent(wedge.xi(), wedge.eta(), dXi, dEta);
        Vector3 turn = triangle.tangent(wedge.xi() + STEP * dXi, wedge.eta() + STEP * dEta, dXi, dEta)
                .minus(triangle.tangent(wedge.xi() - STEP * dXi, wedge.eta() - STEP * dEta, dXi, dEta));
        double bend = turn.dot(tangent) / (4 * STEP * tangent.dot(tangent));
        // The term in the logarithm sums to zero round the target, so any unit of length will do.
        double logarithm = Math.log(tangent.norm() / triangle.width());
        FinitePart rule = FinitePart.on(radial);
        for (int i = 0; i < radial.points.length; i++) {
            wedge.emit(core * radial.points[i], v, core * weight * rule.weight(i, logarithm, bend), into);
        }
    }

    private static double distanceToPole(double tau) {
        return Math.sqrt(tau * tau + Math.PI * Math.PI / 4);
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
