package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * Rules for a triangle near its targets. It halves boxes of a collapsed square, in one direction at a time, until a
 * small product rule meets the tolerance on each. So a sliver is cut along its length alone, and the cost grows with
 * the logarithm of the distance. Targets that need about the same rule on a box share its points.
 */
final class NearRule {
    // Only a target on the triangle, or a wave far too short for it, reaches these limits.
    private static final int DEEPEST = 100;
    private static final int LARGEST = 500_000;

    /** A target is sorted by what it needs, which stands above this many bits of its index. */
    private static final int INDEX_BITS = 16;

    private static final int HALVE_U = 1 << 12;
    private static final int HALVE_V = HALVE_U + 1;

    private final double tolerance;
    private final double digits;
    private final int mostPoints;

    /** The modes of a field above the quadratic ones are small, so beside a pole a rule may fall this many degrees short on them. */
    private final int spare;

    private final double rate;
    private final double range;

    /** For each degree, the least major axis of {@link GaussRule#degreeForPole} that it is enough for. */
    private final double[] leastAxis;

    /** The rate is the kernel's wavenumber or rate of decay, which no longer matters beyond the range. */
    NearRule(double tolerance, double rate, double range, int order) {
        this.range = range;
        this.tolerance = tolerance;
        this.rate = rate;
        digits = -Math.log(tolerance);
        spare = Math.max(0, Math.min(2, order - 2));
        mostPoints = (int) (0.6 * digits) + 7 + (order - 1) / 2;
        leastAxis = IntStream.rangeClosed(0, 2 * mostPoints + spare)
                .mapToDouble(degree -> Math.cosh(digits / degree))
                .toArray();
    }

    /** Appends a rule for one target. */
    void place(Triangle triangle, Vector3 target, Points into) {
        share(triangle, coordinates(target), new int[1], 1, into, (targets, from, to) -> {});
    }

    /** Appends one for the part of a wedge beyond some distance from its apex. */
    void placeBeyond(Triangle triangle, Wedge wedge, double from, Vector3 target, Points into) {
        new Cover(triangle, coordinates(target), new int[1], into, (targets, first, last) -> {})
                .cover(Box.of(triangle, wedge, from), 0, 1, 0);
    }

    private static double[][] coordinates(Vector3 point) {
        return new double[][] {{point.x()}, {point.y()}, {point.z()}};
    }

    /** Appends rules for the first few of some targets, which it reorders, and tells after each who shares it. */
    void share(Triangle triangle, double[][] xyz, int[] targets, int count, Points into, Rules.Sharing sharing) {
        for (Wedge wedge : wedges(triangle)) {
            new Cover(triangle, xyz, targets, into, sharing).cover(Box.of(triangle, wedge, 0), 0, count, 0);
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

    /**
     * What the lines of one direction need of a rule.
     *
     * @param sag how far they bow
     * @param spent the degrees that the shape functions and the collapse take
     * @param least the points that the shape needs
     * @param withWave those that it needs with the kernel's wave
     */
    private record Lines(double sag, int spent, int least, int withWave) {}

    private final class Cover {
        private final Triangle triangle;

        private final double[][] xyz;
        private final int[] targets;
        private final Points into;
        private final Rules.Sharing sharing;
        private final boolean isBent;
        private long budget = LARGEST;

        Cover(Triangle triangle, double[][] xyz, int[] targets, Points into, Rules.Sharing sharing) {
            this.triangle = triangle;

            this.xyz = xyz;
            this.targets = targets;
            this.into = into;
            this.sharing = sharing;
            isBent = Fold.of(triangle) < Fold.BENT;
        }

        void cover(Box box, int from, int to, int depth) {
            budget += depth == 0 ? (long) LARGEST * (to - from - 1) / 10 : 0;
            Lines[] lines = lines(box);
            BoxLines nearest = box.lines();
            boolean isLast = depth == DEEPEST || budget < 0;
            for (int i = from; i < to; i++) {
                int target = targets[i];
                nearest.aimAt(xyz[0][target], xyz[1][target], xyz[2][target]);
                targets[i] |= need(box, nearest, lines[0], lines[1], isLast) << INDEX_BITS;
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
                if (need < HALVE_U) {
                    box.emit(GaussRule.of(countU), GaussRule.of(countV), into);
                    budget -= (long) countU * countV;
                    sharing.share(targets, first, last);
                } else {
                    cover(box.half(need == HALVE_U, 0), first, last, depth + 1);
                    cover(box.half(need == HALVE_U, 1), first, last, depth + 1);
                }
            }
        }

        private Lines[] lines(Box box) {
            double[] folds = isBent ? box.folds() : new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
            return new Lines[] {
                lines(box.lengthU(), box.sagU(), folds[0], triangle.order() + 1),
                lines(box.lengthV(), box.sagV(), folds[1], triangle.order())
            };
        }

        /** A bowed line has a Jacobian that varies like a wave of the angle that it turns through. */
        private Lines lines(double length, double sag, double fold, int spent) {
            double turn = 32 * sag / length;
            int least = Math.max(forAxis(fold, spent, 1), (GaussRule.degreeForWave(turn, tolerance) + spent + 1) / 2);
            int withWave =
                    rate == 0 ? least : (GaussRule.degreeForWave(rate * length + turn, tolerance) + spent + 1) / 2;
            return new Lines(sag, spent, least, Math.max(least, withWave));
        }

        /** Returns the fewest points, from some on, for a pole on an ellipse; one too many if the most will not do. */
        private int forAxis(double majorAxis, int spent, int least) {
            int count = Math.max(least, spent / 2 + 1);
            while (count <= mostPoints && !(majorAxis >= leastAxis[2 * count - spent + spare])) {
                count++;
            }
            return count;
        }

        private int count(Lines lines, double sag, BoxLines line) {
            double around = line.around() - 2 * sag;
            return forAxis(
                    around / line.length(),
                    lines.spent,
                    around - line.length() > 2 * range ? lines.least : lines.withWave);
        }

        /** Returns the points that a target needs in each direction, or the direction to halve, as one sortable number. */
        private int need(Box box, BoxLines nearest, Lines alongU, Lines alongV, boolean isLast) {
            double s = nearest.along();
            int countU = count(alongU, alongU.sag, nearest);
            if (countU > mostPoints && box.lengthU() > box.lengthV() && !isLast) {
                return HALVE_U;
            }
            nearest.across(1);
            int countV = count(alongV, alongV.sag, nearest);
            double share = nearest.share(s);
            if (share > 1e-6 && s < 1) {
                nearest.across(s);
                countV = Math.max(countV, count(alongV, alongV.sag * share * share, nearest));
            }
            if (isLast || Math.max(countU, countV) <= mostPoints) {
                return code(Math.min(countU, mostPoints), Math.min(countV, mostPoints));
            }
            return countV <= mostPoints ? HALVE_U : HALVE_V;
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
        return other >= HALVE_U ? code == other : code >> 2 == other >> 2;
    }
}
