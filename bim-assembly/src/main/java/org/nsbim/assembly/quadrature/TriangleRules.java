package org.nsbim.assembly.quadrature;

import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * The rules for triangles of one order.
 *
 * <p>A fixed rule of degree p errs by about (ρ / 2D)^(p+1) on a triangle of radius ρ at the distance D, and as a polynomial
 * does on a wave for a kernel that oscillates or decays.
 */
public final class TriangleRules {
    // The two bounds are those of an interval, which are pessimistic for a symmetric rule on a triangle. These factors
    // make the error of a solution follow the tolerance on spheres, cubes, thin plates and slender bars.
    private static final double POLE_FACTOR = 0.2;
    private static final double WAVE_SLACK = 10;

    private static final int PLAIN_LEVEL = TriangleRule.LADDER.indexOf(TriangleRule.SIX);
    private static final List<double[]> OUTLINE = List.of(Wedge.corner(0), Wedge.corner(1), Wedge.corner(2));

    private final Aim aim;
    private final boolean plain;
    private final int order;
    private final double range;
    private final double[] reach = new double[Ladder.NEAR];
    private final NearRule near;
    private final PolarRule polar;
    private final NearRule.Demand[] demands;

    /** Takes word that the points which a list has gained since the last word are a rule, or a part of one, for some targets. */
    @FunctionalInterface
    public interface Sharing {
        /** Takes a range of an array of their indices. It may empty the list. */
        void share(int[] targets, int from, int to);
    }

    TriangleRules(Aim aim, boolean plain, int order) {
        this.aim = aim;
        this.plain = plain;
        this.order = order;
        range = aim.range();
        near = aim.near(order);
        polar = aim.polar();
        int spare = Math.min(2, spentOnBasis());
        // The collapse of a wedge takes one degree along it.
        demands = new NearRule.Demand[] {
            new NearRule.Demand(2, order + 1, spare, Double.POSITIVE_INFINITY),
            new NearRule.Demand(2, order, spare, Double.POSITIVE_INFINITY)
        };
        for (int level = 0; level < Ladder.NEAR; level++) {
            int power = Math.max(1, fixed(level).degree() + 1 - spentOnBasis());
            double halfRatio = Math.pow(aim.tolerance() / (POLE_FACTOR * power), 1.0 / power);
            reach[level] = Math.max(1.3, halfRatio / 2 + 0.5 / halfRatio);
        }
    }

    /** Returns the degrees that the shape functions take from a rule. The factors above allow for quadratic ones. */
    private int spentOnBasis() {
        return Math.max(0, order - 2);
    }

    /** Returns the rule of a level of a {@link Ladder}. */
    public static TriangleRule fixed(int level) {
        return TriangleRule.LADDER.get(level);
    }

    /** Makes the ladder of a triangle, which has that radius after the stretch. */
    void fill(Ladder ladder, Triangle given, double radius) {
        Triangle triangle = aim.metric().map(given);
        double tolerance = aim.tolerance() * WAVE_SLACK;
        // The rule must also resolve the shape functions and the Jacobian, at any distance.
        double turn = 8 * triangle.bulge() / radius;
        int shape = Math.max(2 * Math.min(2, order), GaussRule.degreeForWave(turn, tolerance) - 1);
        double fold = Fold.of(triangle);
        if (fold < Fold.BENT) {
            shape = (int) Math.max(shape, Math.min(100, GaussRule.degreeForPole(fold, -Math.log(tolerance))));
        }
        shape += spentOnBasis();
        int wave = GaussRule.degreeForWave(2 * aim.rate() * radius, tolerance) - 2 + order;
        for (int level = 0; level < Ladder.NEAR; level++) {
            int degree = fixed(level).degree();
            double limit = reach[level] * radius + triangle.bulge();
            if (plain ? level < PLAIN_LEVEL : degree < shape) {
                limit = Double.POSITIVE_INFINITY;
            } else if (plain) {
                limit = 0;
            } else if (degree < wave) {
                limit = Math.max(limit, range + radius);
            }
            ladder.limits[level] = limit * limit;
            ladder.counts[0][level] = fixed(level).size();
            ladder.counts[1][level] = 1;
        }
    }

    /** Returns the fixed rule for a target at infinity. */
    TriangleRule distant(Triangle triangle, double radius) {
        Ladder ladder = new Ladder();
        fill(ladder, triangle, radius);
        int level = 0;
        while (level < Ladder.NEAR - 1 && Double.isInfinite(ladder.limits[level])) {
            level++;
        }
        return fixed(level);
    }

    private NearRule.Job job(Wedge wedge, Points into, Sharing sharing) {
        return new NearRule.Job() {
            @Override
            public NearRule.Demand demand(Box box, int direction) {
                return demands[direction];
            }

            @Override
            public void take(Box box, int countU, int countV, int[] targets, int from, int to) {
                GaussRule alongU = GaussRule.of(countU);
                GaussRule alongV = GaussRule.of(countV);
                double du = box.span(0);
                double dv = box.span(1);
                for (int i = 0; i < countU; i++) {
                    for (int j = 0; j < countV; j++) {
                        wedge.emit(
                                box.from(0) + du * alongU.points[i],
                                box.from(1) + dv * alongV.points[j],
                                du * dv * alongU.weights[i] * alongV.weights[j],
                                into);
                    }
                }
                sharing.share(targets, from, to);
            }
        };
    }

    /** Replaces a list's points with a rule for a target off the triangle, and returns the list. */
    public Points near(Triangle triangle, Vector3 target, Points into) {
        Triangle stretched = aim.metric().map(triangle);
        into.clear();
        for (Wedge wedge : wedges(stretched)) {
            near.cover(
                    Box.of(wedge.on(stretched), 0),
                    job(wedge, into, (targets, from, to) -> {}),
                    aim.metric().map(target));
        }
        return into.onto(triangle);
    }

    /**
     * Appends, on the reference triangle, rules for the first few of some targets off a triangle. It reorders them.
     *
     * @param xyz the coordinates of all targets along each axis, after the stretch
     */
    public void addNear(Triangle triangle, double[][] xyz, int[] targets, int count, Points into, Sharing sharing) {
        Triangle stretched = aim.metric().map(triangle);
        for (Wedge wedge : wedges(stretched)) {
            near.cover(Box.of(wedge.on(stretched), 0), job(wedge, into, sharing), xyz, targets, count);
        }
    }

    private static List<Wedge> wedges(Triangle triangle) {
        int shortest = 0;
        int longest = 0;
        for (int corner = 1; corner < 3; corner++) {
            shortest = triangle.edge(corner) < triangle.edge(shortest) ? corner : shortest;
            longest = triangle.edge(corner) > triangle.edge(longest) ? corner : longest;
        }
        if (triangle.edge(shortest) < 2 * triangle.width()) {
            return List.of(Wedge.of(Wedge.corner(shortest + 2), Wedge.corner(shortest), Wedge.corner(shortest + 1)));
        }
        // All edges are long, so no direction of a single wedge would run across it. Cut along the altitude.
        Vector3 base = triangle.corner(longest + 1).minus(triangle.corner(longest));
        double t = Math.max(
                0,
                Math.min(
                        1,
                        triangle.corner(longest + 2)
                                        .minus(triangle.corner(longest))
                                        .dot(base)
                                / base.dot(base)));
        double[] from = Wedge.corner(longest);
        double[] to = Wedge.corner(longest + 1);
        double[] foot = {from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])};
        return List.of(Wedge.of(from, foot, Wedge.corner(longest + 2)), Wedge.of(to, foot, Wedge.corner(longest + 2)));
    }

    /** Returns the whole triangle as the hub of a point on it, after the stretch. */
    Hub hub(Triangle given, double xi, double eta) {
        Triangle triangle = aim.metric().map(given);
        return new Hub(
                xi,
                eta,
                OUTLINE,
                triangle.tangent(xi, eta, 1, 0),
                triangle.tangent(xi, eta, 0, 1),
                Hub.bend(xi, eta, (place, step) -> triangle.tangent(place.x(), place.y(), step.x(), step.y())),
                order,
                order,
                aim.rate() * triangle.length() + 48 * triangle.bulge() / triangle.length());
    }

    /** Appends a rule for a target at (ξ, η) on a triangle, on the reference triangle, and returns the list. */
    public Points addTouching(Triangle given, double xi, double eta, Points into) {
        if (plain) {
            fixed(PLAIN_LEVEL).addTo(into);
            return into;
        }
        Triangle triangle = aim.metric().map(given);
        Hub hub = hub(given, xi, eta);
        // Polar coordinates hold only as far as the triangle is near its tangent plane.
        double fold = Fold.of(triangle);
        double core = fold < Fold.BENT ? Math.max(1e-3, (fold - 1) / Fold.BENT) : 1;
        polar.place(hub, core, into);
        for (Wedge wedge : core < 1 ? hub.wedges() : List.<Wedge>of()) {
            near.cover(
                    Box.of(wedge.on(triangle), core),
                    job(wedge, into, (targets, from, to) -> {}),
                    triangle.point(xi, eta));
        }
        return into;
    }
}
