package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * Rules for a square near its targets. It halves boxes, in one direction at a time, until a small product rule meets the
 * tolerance on each. So a sliver is cut along its length alone, and the cost grows with the logarithm of the distance.
 * Targets that need about the same rule on a box share its points.
 */
final class NearRule {
    // Only a target on the face, or a wave far too short for it, reaches these limits.
    private static final int DEEPEST = 100;
    private static final int LARGEST = 500_000;

    /** A target is sorted by what it needs, which stands above this many bits of its index. */
    private static final int INDEX_BITS = 16;

    /** What a target needs of a box, in place of a rule: its halves in direction 0 or 1, which is added, or nothing. */
    static final int HALVES = 1 << 12;

    static final int NOTHING = HALVES + 2;

    /** It needs a rule, if one will do. */
    static final int RULE = -1;

    /** A side that is this many times as long as the opposite one may need more points than a nearer line. */
    private static final double TAPERED = 1.3;

    private final double tolerance;
    private final int mostPoints;
    private final double rate;
    private final double range;

    /** For each degree, the least major axis of {@link GaussRule#degreeForPole} that it is enough for. */
    private final double[] leastAxis;

    /**
     * What the shape functions take from the rule of one direction of a box.
     *
     * @param gain the degrees that each point gives
     * @param spent the degrees that are lost to them
     * @param spare those of that which may be spared beside a pole, since the highest modes of a field are small
     * @param majorAxis that of their own nearest singularity
     */
    record Demand(int gain, int spent, int spare, double majorAxis) {}

    /** What is covered, and what becomes of its boxes. */
    interface Job {
        Demand demand(Box box, int direction);

        /** Returns {@link #RULE}, unless another rule takes some of the box for that target. */
        default int claim(Box box, int target) {
            return RULE;
        }

        /** Returns the length of a box that is not halved for a rule's sake. */
        default double finest() {
            return 0;
        }

        /** Takes the numbers of points that a range of the targets share on a box. */
        void take(Box box, int countU, int countV, int[] targets, int from, int to);
    }

    /**
     * What the lines of one direction of a box need of a rule.
     *
     * @param least the points that the shape needs
     * @param withWave those that it needs with the kernel's wave
     * @param longest the end of the other direction at which they are much the longest, or −1
     */
    record Lines(Demand demand, double length, double sag, int least, int withWave, int longest) {}

    /** The rate is the kernel's wavenumber or rate of decay, which no longer matters beyond the range. */
    NearRule(double tolerance, double rate, double range, int order) {
        this.range = range;
        this.tolerance = tolerance;
        this.rate = rate;
        double digits = -Math.log(tolerance);
        mostPoints = Math.min(31, (int) (0.6 * digits) + 7 + (order - 1) / 2);
        leastAxis = IntStream.rangeClosed(0, 2 * mostPoints + 2)
                .mapToDouble(degree -> Math.cosh(digits / degree))
                .toArray();
    }

    /** Returns the most points of a rule in one direction. A count above that asks for a smaller box. */
    int mostPoints() {
        return mostPoints;
    }

    /** Covers a box for the first few of some targets, which it reorders. Their coordinates are given along each axis. */
    void cover(Box box, Job job, double[][] xyz, int[] targets, int count) {
        new Cover(job, xyz, targets, LARGEST + (long) LARGEST * (count - 1) / 10).cover(box, 0, count, 0);
    }

    /** Does the same for one target. */
    void cover(Box box, Job job, Vector3 target) {
        cover(box, job, new double[][] {{target.x()}, {target.y()}, {target.z()}}, new int[1], 1);
    }

    /** A bowed line has a Jacobian that varies like a wave of the angle that it turns through. */
    Lines lines(Box box, int direction, Demand demand) {
        double length = box.length(direction);
        double turn = 32 * box.sag(direction) / length;
        // Beside a fold the Jacobian is as small as the box is, so a small box there adds less than the tolerance.
        double fold =
                box.span(direction) * box.span(direction) > tolerance ? box.fold(direction) : Double.POSITIVE_INFINITY;
        int least = Math.max(forAxis(fold, demand, 1), forWave(turn, demand));
        while (least <= mostPoints && demand.majorAxis < leastAxis[2 * least]) {
            least++;
        }
        int longest =
                TAPERED * box.side(direction, 0) < length ? 1 : TAPERED * box.side(direction, 1) < length ? 0 : -1;
        return new Lines(
                demand,
                length,
                box.sag(direction),
                least,
                rate == 0 ? least : Math.max(least, forWave(rate * length + turn, demand)),
                longest);
    }

    private int forWave(double phase, Demand demand) {
        return (GaussRule.degreeForWave(phase, tolerance) + demand.spent + demand.gain - 1) / demand.gain;
    }

    /** Returns the fewest points, from some on, for a pole on an ellipse; one too many if the most will not do. */
    private int forAxis(double majorAxis, Demand demand, int least) {
        int count = Math.max(least, demand.spent / demand.gain + 1);
        while (count <= mostPoints && !(majorAxis >= leastAxis[demand.gain * count - demand.spent + demand.spare])) {
            count++;
        }
        return count;
    }

    /** Returns the points for a line of some length, given the way from one of its ends to the other through a target. */
    int count(Lines lines, double length, double way) {
        double share = length / lines.length;
        double around = way - 2 * lines.sag * share * share;
        return forAxis(around / length, lines.demand, around - length > 2 * range ? lines.least : lines.withWave);
    }

    private final class Cover {
        private final Job job;
        private final double[][] xyz;
        private final int[] targets;
        private long budget;

        Cover(Job job, double[][] xyz, int[] targets, long budget) {
            this.job = job;
            this.xyz = xyz;
            this.targets = targets;
            this.budget = budget;
        }

        void cover(Box box, int from, int to, int depth) {
            Lines alongU = lines(box, 0, job.demand(box, 0));
            Lines alongV = lines(box, 1, job.demand(box, 1));
            BoxLines nearest = box.lines();
            boolean isLast = depth == DEEPEST || budget < 0 || Math.max(alongU.length, alongV.length) < job.finest();
            for (int i = from; i < to; i++) {
                int target = targets[i];
                int need = job.claim(box, target);
                if (need == RULE) {
                    nearest.aimAt(xyz[0][target], xyz[1][target], xyz[2][target]);
                    need = need(nearest, alongU, alongV, isLast);
                }
                targets[i] |= need << INDEX_BITS;
            }
            Arrays.sort(targets, from, to);
            for (int first = from, last; first < to; first = last) {
                int need = targets[first] >> INDEX_BITS;
                int countU = 0;
                int countV = 0;
                for (last = first; last < to && sameGroup(targets[last] >> INDEX_BITS, need); last++) {
                    countU = Math.max(countU, countU(targets[last] >> INDEX_BITS));
                    countV = Math.max(countV, countV(targets[last] >> INDEX_BITS));
                    targets[last] &= (1 << INDEX_BITS) - 1;
                }
                if (need < HALVES) {
                    budget -= (long) countU * countV;
                    job.take(box, countU, countV, targets, first, last);
                } else if (need < NOTHING) {
                    cover(box.half(need - HALVES, 0), first, last, depth + 1);
                    cover(box.half(need - HALVES, 1), first, last, depth + 1);
                }
            }
        }

        private int points(BoxLines nearest, int direction, Lines lines) {
            nearest.takeNearest(direction);
            int count = nearest.length() > 1e-6 * lines.length ? count(lines, nearest.length(), nearest.around()) : 1;
            if (lines.longest >= 0) {
                nearest.take(direction, lines.longest);
                count = Math.max(count, count(lines, nearest.length(), nearest.around()));
            }
            return count;
        }

        /** Returns the points that a target needs in each direction, or the direction to halve, as one sortable number. */
        private int need(BoxLines nearest, Lines alongU, Lines alongV, boolean isLast) {
            int countU = points(nearest, 0, alongU);
            if (countU > mostPoints && alongU.length > alongV.length && !isLast) {
                return HALVES;
            }
            int countV = points(nearest, 1, alongV);
            if (isLast || Math.max(countU, countV) <= mostPoints) {
                return code(Math.min(countU, mostPoints), Math.min(countV, mostPoints));
            }
            return countV <= mostPoints ? HALVES : HALVES + 1;
        }
    }

    // Counts that differ only in their last bit share a rule, so those bits sort last.
    private static int code(int countU, int countV) {
        return (countU >> 1) << 7 | (countV >> 1) << 2 | (countU & 1) << 1 | (countV & 1);
    }

    private static int countU(int code) {
        return (code >> 7) << 1 | (code >> 1 & 1);
    }

    private static int countV(int code) {
        return (code >> 2 & 31) << 1 | (code & 1);
    }

    private static boolean sameGroup(int code, int other) {
        return other >= HALVES ? code == other : code >> 2 == other >> 2;
    }
}
