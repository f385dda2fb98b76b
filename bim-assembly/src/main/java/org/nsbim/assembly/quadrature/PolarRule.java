package org.nsbim.assembly.quadrature;

import org.nsbim.api.Vector3;

/**
 * A rule for the {@link Hub} of a target. The subtracted integrand is bounded there, but depends on the direction
 * of approach, so Gauss rules are collapsed onto the target. Along the far edge the points follow a sinh curve about
 * the foot of the perpendicular, which keeps the convergence on slivers.
 */
final class PolarRule {
    private static final double LONGEST_PANEL = 4;

    private final double tolerance;

    private final boolean takesFinitePart;

    /** It may take the finite part of an integrand of order 1 / r³, for a target inside the hub. */
    PolarRule(double tolerance, boolean takesFinitePart) {
        this.takesFinitePart = takesFinitePart;
        this.tolerance = tolerance;
    }

    /** Takes one ray of a wedge: where it ends along the far edge, its weight, and the rule along it. */
    @FunctionalInterface
    private interface Rays {
        void accept(double v, double weight, GaussRule radial);
    }

    /** Appends a rule for the part of each wedge within some share of the way to its far edge. */
    void place(Hub hub, double core, Points into) {
        for (Wedge wedge : hub.wedges()) {
            sweep(hub, wedge, (v, weight, radial) -> {
                if (takesFinitePart) {
                    emitFinitePart(hub, wedge, core, v, weight, radial, into);
                }
                for (int i = 0; !takesFinitePart && i < radial.points.length; i++) {
                    wedge.emit(core * radial.points[i], v, core * weight * radial.weights[i], into);
                }
            });
        }
    }

    /**
     * Appends the end of each ray. Along one of length ρ, an integrand a / u has the principal value a ln ρ, and the
     * rule gives a Σ wᵢ / uᵢ. The weights are the difference. The unit of ρ is free, since a sums to zero round the target.
     */
    void placeRim(Hub hub, Points into) {
        for (Wedge wedge : hub.wedges()) {
            sweep(hub, wedge, (v, weight, radial) -> {
                double lack = logarithm(hub, hub.tangent(wedge.xiAt(1, v) - hub.xi(), wedge.etaAt(1, v) - hub.eta()));
                for (int i = 0; i < radial.points.length; i++) {
                    lack -= radial.weights[i] / radial.points[i];
                }
                wedge.emit(1, v, weight * lack, into);
            });
        }
    }

    /** Terms in the logarithm of a ray's length sum to zero round the target, so any unit will do. */
    private static double logarithm(Hub hub, Vector3 ray) {
        return Math.log(ray.norm() / Math.sqrt(hub.byXi().cross(hub.byEta()).norm()));
    }

    private void sweep(Hub hub, Wedge wedge, Rays rays) {
        Vector3 to = hub.tangent(wedge.toXi(), wedge.toEta());
        Vector3 along = hub.tangent(wedge.alongXi(), wedge.alongEta());
        double foot = -to.dot(along) / along.dot(along);
        double height = to.plus(along.times(foot)).norm() / along.norm();
        double first = asinh(-foot / height);
        double span = asinh((1 - foot) / height) - first;
        double phase = hub.phase();
        int wave = phase == 0 ? 0 : GaussRule.degreeForWave(phase, tolerance);
        GaussRule radial = GaussRule.of((wave + hub.radial() + 3) / (takesFinitePart ? 1 : 2));
        int panels = (int) Math.ceil(span / LONGEST_PANEL);
        double step = span / panels;
        for (int panel = 0; panel < panels; panel++) {
            double start = first + panel * step;
            // The poles of the integrand lie at ±iπ/2, and the shape functions grow exponentially.
            double majorAxis = (distanceToPole(start) + distanceToPole(start + step)) / step;
            double degree = Math.max(
                    GaussRule.degreeForPole(majorAxis, -Math.log(tolerance)) + hub.order() + 1,
                    GaussRule.degreeForWave(step * hub.order() + phase, tolerance));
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
            Hub hub, Wedge wedge, double core, double v, double weight, GaussRule radial, Points into) {
        double dXi = core * (wedge.toXi() + v * wedge.alongXi());
        double dEta = core * (wedge.toEta() + v * wedge.alongEta());
        Vector3 tangent = hub.tangent(dXi, dEta);
        double bend = hub.bend().apply(new Vector3(dXi, dEta, 0)).dot(tangent) / (2 * tangent.dot(tangent));
        double logarithm = logarithm(hub, tangent);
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
