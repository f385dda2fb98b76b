package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;

/** The rules for quadrilaterals. All are products of a rule in each direction, but for that of the hub of a target on one. */
public final class QuadRules {
    /** The distances from a face's centre, in its radii, at which the levels of a {@link Ladder} begin. */
    private static final double[] REACHES = {40, 20, 12, 8, 6, 4.7, 3.8, 3.1, 2.6, 2.2, 1.9, 1.65, 1.45};

    /** The order that the largest rule on a box allows for. */
    private static final int USUAL_ORDER = 3;

    private final Aim aim;
    private final NearRule far;
    private final NearRule near;
    private final PolarRule polar;

    /** Takes the rules of a face's parts. */
    @FunctionalInterface
    public interface Parts {
        /** Takes the product rule that a range of an array of targets share on one part. */
        void take(LineRule first, LineRule second, int[] targets, int from, int to);
    }

    QuadRules(Aim aim) {
        this.aim = aim;
        far = new NearRule(aim.tolerance(), aim.rate(), aim.range(), USUAL_ORDER);
        near = aim.near(USUAL_ORDER);
        polar = aim.polar();
    }

    /** At a graded end the rule interpolates the rest of the integrand, so each point gives one degree and not two. */
    private static NearRule.Demand demand(QuadFace face, Box box, int direction) {
        Axis axis = face.axis(direction);
        int taper = face.shape().isAffine() ? 0 : 1;
        double from = box.from(direction);
        double span = box.span(direction);
        return axis.isSingularOn(from, span)
                ? new NearRule.Demand(1, taper, 0, Double.POSITIVE_INFINITY)
                : new NearRule.Demand(
                        2,
                        axis.order() + taper,
                        Math.max(0, Math.min(2, axis.order() - 2)),
                        1 + 2 * axis.clearance(from, span) / span);
    }

    void fill(Ladder ladder, QuadFace face) {
        QuadShape shape = face.shape().in(aim.metric());
        Box box = shape.whole();
        Arrays.fill(ladder.limits, 0);
        for (int direction = 0; direction < 2; direction++) {
            NearRule.Lines lines = far.lines(box, direction, demand(face, box, direction));
            // The middle of any line lies within this distance of the centre.
            double aside = box.length(1 - direction) / 2 + shape.bulge();
            for (int level = 0; level < Ladder.NEAR; level++) {
                double distance = REACHES[level] * shape.radius();
                int count = far.count(lines, box.length(direction), 2 * (distance - aside));
                ladder.counts[direction][level] = count;
                ladder.limits[level] = Math.max(
                        ladder.limits[level],
                        count > far.mostPoints() ? Double.POSITIVE_INFINITY : distance * distance);
            }
        }
    }

    /** Gives the one rule of a level of a face's ladder to some targets. */
    public void share(QuadFace face, Ladder ladder, int level, int[] targets, int count, Parts parts) {
        parts.take(ofLevel(face, ladder, level, 0), ofLevel(face, ladder, level, 1), targets, 0, count);
    }

    /** Returns one direction of that rule. */
    public LineRule ofLevel(QuadFace face, Ladder ladder, int level, int direction) {
        return face.axis(direction).part(0, 1, ladder.counts[direction][level]);
    }

    /**
     * Gives rules for the first few of some targets, which it reorders.
     *
     * @param xyz the coordinates of all targets along each axis, after the stretch
     * @param cores for each target that lies on the face, the part that these rules leave out
     * @param finest the length of a part that is not halved, however near a target is
     */
    public void cover(
            QuadFace face,
            double[][] xyz,
            int[] targets,
            int count,
            IntFunction<@Nullable Core> cores,
            double finest,
            Parts parts) {
        near.cover(face.shape().in(aim.metric()).whole(), job(face, cores, finest, parts), xyz, targets, count);
    }

    /** Gives the rules for one target off the face. */
    void cover(QuadFace face, Vector3 target, Parts parts) {
        near.cover(
                face.shape().in(aim.metric()).whole(),
                job(face, any -> null, 0, parts),
                aim.metric().map(target));
    }

    private static NearRule.Job job(QuadFace face, IntFunction<@Nullable Core> cores, double finest, Parts parts) {
        return new NearRule.Job() {
            @Override
            public double finest() {
                return finest;
            }

            @Override
            public NearRule.Demand demand(Box box, int direction) {
                return QuadRules.demand(face, box, direction);
            }

            @Override
            public int claim(Box box, int target) {
                Core core = cores.apply(target);
                return core == null ? NearRule.RULE : core.claim(box);
            }

            @Override
            public void take(Box box, int countU, int countV, int[] targets, int from, int to) {
                parts.take(
                        face.axis(0).part(box.from(0), box.span(0), countU),
                        face.axis(1).part(box.from(1), box.span(1), countV),
                        targets,
                        from,
                        to);
            }
        };
    }

    /** Returns the part around a point of a face that {@link #within} integrates. */
    public Core core(QuadFace face, double xi, double eta) {
        return new Core(face, aim, xi, eta);
    }

    /** Replaces a list's points with the rule for a core, and returns the list. */
    public Points within(QuadFace face, Core core, Points into) {
        polar.place(core.hub(), 1, into.clear());
        return into.onto(face);
    }
}
