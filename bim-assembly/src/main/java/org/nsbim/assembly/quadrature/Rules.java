package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * Chooses the rule for a triangle and a target. Levels below {@link #NEAR} are the fixed rules, in rising degree.
 *
 * <p>A fixed rule of degree p errs by about (ρ / 2D)^(p+1) on a triangle of radius ρ at the distance D, and as a
 * polynomial does on a wave for a kernel that oscillates or decays.
 */
public final class Rules {
    /** The level of a rule made for the one target. */
    public static final int NEAR = TriangleRule.LADDER.size();

    // The two bounds are those of an interval, which are pessimistic for a symmetric rule on a triangle. These factors
    // make the error of a solution follow the tolerance on spheres, cubes, thin plates and slender bars.
    private static final double POLE_FACTOR = 0.2;
    private static final double WAVE_SLACK = 10;

    private static final int PLAIN_LEVEL = TriangleRule.LADDER.indexOf(TriangleRule.SIX);

    private final boolean plain;
    private final int order;
    private final double tolerance;
    private final double rate;
    private final double range;
    private final double[] reach = new double[NEAR];
    private final NearRule near;
    private final PolarRule polar;
    private final Metric metric;

    private Rules(
            boolean plain,
            int order,
            double tolerance,
            double nearTolerance,
            double rate,
            boolean oscillates,
            boolean takesFinitePart,
            Metric metric) {
        this.metric = metric;
        this.plain = plain;
        this.order = order;
        this.tolerance = tolerance;
        this.rate = rate;
        range = oscillates ? Double.POSITIVE_INFINITY : -Math.log(tolerance) / rate;
        near = new NearRule(nearTolerance, rate, range, order);
        polar = new PolarRule(takesFinitePart ? nearTolerance : tolerance, rate, near, takesFinitePart);
        for (int level = 0; level < NEAR; level++) {
            int power = Math.max(1, fixed(level).degree() + 1 - spentOnBasis());
            double halfRatio = Math.pow(tolerance / (POLE_FACTOR * power), 1.0 / power);
            reach[level] = Math.max(1.3, halfRatio / 2 + 0.5 / halfRatio);
        }
    }

    /** Returns the degrees that the shape functions take from a rule. The factors above allow for quadratic ones. */
    private int spentOnBasis() {
        return Math.max(0, order - 2);
    }

    /**
     * Returns rules that follow a tolerance, for elements of an order.
     *
     * @param rate the kernel's wavenumber or rate of decay
     * @param oscillates whether the kernel keeps that rate at any distance
     */
    public static Rules adaptive(int order, double tolerance, double rate, boolean oscillates) {
        return new Rules(false, order, tolerance, tolerance, rate, oscillates, false, Metric.ROUND);
    }

    /** Returns these adaptive rules for an anisotropic medium. Their rate is then that in the stretched space. */
    public Rules in(Metric stretch) {
        return new Rules(false, order, tolerance, tolerance, rate, Double.isInfinite(range), false, stretch);
    }

    /** Returns one plain rule for every triangle and target. */
    public static Rules plain(int order) {
        return new Rules(true, order, 1e-6, 1e-6, 0, false, false, Metric.ROUND);
    }

    /** Returns adaptive rules for a kernel's derivatives, which magnify the error of a nearby triangle. */
    public Rules forDerivatives() {
        return new Rules(
                false,
                order,
                tolerance / 10,
                Math.max(1e-14, tolerance / 1e4),
                rate,
                Double.isInfinite(range),
                false,
                metric);
    }

    /** Returns the same for targets inside triangles, where the integrals of the derivatives are finite parts. */
    public Rules forFiniteParts() {
        return new Rules(
                false,
                order,
                tolerance / 10,
                Math.max(1e-14, tolerance / 100),
                rate,
                Double.isInfinite(range),
                true,
                metric);
    }

    /** Returns the relative error that they aim at. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the kernel's wavenumber or rate of decay. */
    public double rate() {
        return rate;
    }

    /** Returns the stretch after which they measure distances. */
    public Metric metric() {
        return metric;
    }

    /** Returns whether every triangle takes the one plain rule. */
    public boolean isPlain() {
        return plain;
    }

    /** Returns the rule of a level below {@link #NEAR}. */
    public static TriangleRule fixed(int level) {
        return TriangleRule.LADDER.get(level);
    }

    /** Gives, for each fixed rule, the squared distance from a triangle's centre beyond which it is good enough.
     * All are measured after the {@link #metric()}.
     */
    public void limits(Triangle triangle, double radius, double[] squared) {
        // The rule must also resolve the shape functions and the Jacobian, at any distance.
        double turn = 8 * triangle.bulge() / radius;
        int shape = Math.max(2 * Math.min(2, order), GaussRule.degreeForWave(turn, tolerance * WAVE_SLACK) - 1);
        double fold = Fold.of(triangle);
        if (fold < Fold.BENT) {
            shape = (int) Math.max(
                    shape, Math.min(100, GaussRule.degreeForPole(fold, -Math.log(tolerance * WAVE_SLACK))));
        }
        shape += spentOnBasis();
        int wave = GaussRule.degreeForWave(2 * rate * radius, tolerance * WAVE_SLACK) - 2 + order;
        for (int level = 0; level < NEAR; level++) {
            int degree = fixed(level).degree();
            double limit = reach[level] * radius + triangle.bulge();
            if (plain ? level < PLAIN_LEVEL : degree < shape) {
                limit = Double.POSITIVE_INFINITY;
            } else if (plain) {
                limit = 0;
            } else if (degree < wave) {
                limit = Math.max(limit, range + radius);
            }
            squared[level] = limit * limit;
        }
    }

    /** Returns the fixed rule for a target at infinity. */
    public TriangleRule distant(Triangle triangle, double radius) {
        double[] squared = new double[NEAR];
        limits(triangle, radius, squared);
        int level = 0;
        while (level < NEAR - 1 && Double.isInfinite(squared[level])) {
            level++;
        }
        return fixed(level);
    }

    /** Replaces a list's points with a rule for a target off the triangle, and returns the list. */
    public Points near(Triangle triangle, Vector3 target, Points into) {
        near.place(metric.map(triangle), metric.map(target), into.clear());
        return into.onto(triangle);
    }

    /** Takes word that the points which a list has gained since the last word are a rule, or a part of one, for some targets. */
    @FunctionalInterface
    public interface Sharing {
        /** Takes a range of an array of their indices. It may empty the list. */
        void share(int[] targets, int from, int to);
    }

    /**
     * Appends, on the reference triangle, rules for the first few of some targets off a triangle. It reorders them.
     *
     * @param stretched the coordinates of all targets along each axis, after the {@link #metric()}
     */
    public void addNear(
            Triangle triangle, double[][] stretched, int[] targets, int count, Points into, Sharing sharing) {
        near.share(metric.map(triangle), stretched, targets, count, into, sharing);
    }

    /** Replaces a list's points with a rule for a target at (ξ, η) on the triangle, and returns the list. */
    public Points touching(Triangle triangle, double xi, double eta, Points into) {
        addTouching(triangle, xi, eta, into.clear());
        return into.onto(triangle);
    }

    /** Appends that rule, on the reference triangle. */
    public void addTouching(Triangle triangle, double xi, double eta, Points into) {
        if (plain) {
            fixed(PLAIN_LEVEL).addTo(into);
        } else {
            polar.place(metric.map(triangle), xi, eta, into);
        }
    }

    /**
     * Replaces a list's points with a rule for what {@link #touching} lacks of the principal value of a function of order
     * 1 / r², and returns the list. They lie in the tangent plane, measured from the target, and so near to it that only
     * that order shows.
     */
    public Points principalPart(Triangle triangle, double xi, double eta, Points into) {
        polar.placeRim(metric.map(triangle), xi, eta, into.clear());
        double shrink = Math.min(1, tolerance / (rate * triangle.length()));
        Vector3[] corners = new Vector3[3];
        Arrays.setAll(
                corners,
                k -> triangle.tangent(xi, eta, Wedge.corner(k)[0] - xi, Wedge.corner(k)[1] - eta)
                        .times(shrink));
        return into.onto(new Triangle(ReferenceElement.even(1), corners, triangle.side()));
    }
}
