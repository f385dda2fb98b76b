package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Ladder;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.support.Loops;

/** The targets of one call of the integrator, and for the face in hand, the level of rule that each takes. */
final class Tile {
    /** What a point of a target's own rule costs, in points of the tile's rule. */
    private static final int NEAR_COST = 6;

    /** What a vector loop costs to start, in targets. */
    private static final int LOOP_COST = 32;

    /** Targets are bounded in runs of this many, so that a face looks only at the runs near it. */
    private static final int RUN = 16;

    /** A target lies in a plane if it is this near, for the size of its coordinates. */
    private static final double IN_PLANE = 1e-14;

    /** The first {@link #exceptions} entries are the targets that the tile's rule leaves out. */
    final int[] excepted;

    /** The level of each of those. */
    final int[] levels;

    int count;
    int exceptions;

    /** The targets' coordinates along each axis. */
    final double[][] coordinates;

    /** The same after the rules' stretch. */
    final double[][] stretched;

    private final double[] x;

    private final double[] y;
    private final double[] z;
    private final double[] balls;
    private Ladder ladder = new Ladder();
    private final int[] census = new int[Ladder.NEAR + 1];

    Tile(int capacity) {
        coordinates = new double[3][capacity];
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        stretched = new double[][] {x, y, z};
        excepted = new int[capacity];
        levels = new int[capacity];
        balls = new double[4 * (capacity / RUN + 2)];
    }

    void start(List<Target> targets, Metric metric) {
        count = targets.size();
        for (int j = 0; j < count; j++) {
            Vector3 given = targets.get(j).point();
            coordinates[0][j] = given.x();
            coordinates[1][j] = given.y();
            coordinates[2][j] = given.z();
            Vector3 point = metric.map(given);
            x[j] = point.x();
            y[j] = point.y();
            z[j] = point.z();
        }
        bound(0, 0, count);
        for (int from = 0; from < count; from += RUN) {
            bound(1 + from / RUN, from, Math.min(count, from + RUN));
        }
    }

    private void bound(int ball, int from, int to) {
        Vector3 centre = Vector3.ZERO;
        for (int j = from; j < to; j++) {
            centre = centre.plus(new Vector3(x[j], y[j], z[j]).times(1.0 / (to - from)));
        }
        double squared = 0;
        for (int j = from; j < to; j++) {
            squared = Math.max(squared, squaredDistance(j, centre));
        }
        balls[4 * ball] = centre.x();
        balls[4 * ball + 1] = centre.y();
        balls[4 * ball + 2] = centre.z();
        balls[4 * ball + 3] = Math.sqrt(squared);
    }

    private double squaredDistance(int j, Vector3 point) {
        double dx = x[j] - point.x();
        double dy = y[j] - point.y();
        double dz = z[j] - point.z();
        return dx * dx + dy * dy + dz * dz;
    }

    private double squaredDistanceOfBall(int ball, Vector3 point) {
        double dx = balls[4 * ball] - point.x();
        double dy = balls[4 * ball + 1] - point.y();
        double dz = balls[4 * ball + 2] - point.z();
        return dx * dx + dy * dy + dz * dz;
    }

    /** Sets a batch's arguments to a point of a face, measured from each target. */
    void measure(Vector3 point, Batch batch) {
        Loops.subtract(batch.r(0), point.x(), coordinates[0], count);
        Loops.subtract(batch.r(1), point.y(), coordinates[1], count);
        Loops.subtract(batch.r(2), point.z(), coordinates[2], count);
    }

    /** Returns the cheapest level for the whole tile, or −1 for none, and lists the targets that need a higher one. */
    int choose(Ladder ofFace, Vector3 centre) {
        ladder = ofFace;
        double apart = Math.sqrt(squaredDistanceOfBall(0, centre));
        double nearest = Math.max(0, apart - balls[3]);
        int lowest = level((apart + balls[3]) * (apart + balls[3]));
        exceptions = 0;
        if (lowest < Ladder.NEAR && nearest * nearest >= ladder.limit(lowest)) {
            return lowest;
        }
        takeCensus(centre);
        int base = cheapest(lowest);
        listWithin(centre, base < 0 ? Double.POSITIVE_INFINITY : ladder.limit(base));
        return base;
    }

    /** Counts the targets of each level roughly, with a quarter of each run nearer than its centre. */
    private void takeCensus(Vector3 centre) {
        Arrays.fill(census, 0);
        for (int from = 0, ball = 1; from < count; from += RUN, ball++) {
            double apart = Math.sqrt(squaredDistanceOfBall(ball, centre));
            double nearer = Math.max(0, apart - balls[4 * ball + 3] / 2);
            int size = Math.min(RUN, count - from);
            census[level(nearer * nearer)] += size / 4;
            census[level(apart * apart)] += size - size / 4;
        }
    }

    private void listWithin(Vector3 centre, double squaredLimit) {
        double limit = Math.sqrt(squaredLimit);
        for (int from = 0, ball = 1; from < count; from += RUN, ball++) {
            double reach = limit + balls[4 * ball + 3];
            int to = squaredDistanceOfBall(ball, centre) > reach * reach ? from : Math.min(count, from + RUN);
            for (int j = from; j < to; j++) {
                double squared = squaredDistance(j, centre);
                if (squared < squaredLimit) {
                    excepted[exceptions++] = j;
                    levels[j] = level(squared);
                }
            }
        }
    }

    /** Takes the targets that lie in a flat face's plane off the list of exceptions. */
    void dropInPlane(Face face) {
        Vector3 centre = face.centre();
        Vector3 normal = face.centralNormal();
        double level = centre.dot(normal);
        double slack = IN_PLANE * (centre.norm() + face.length());
        int kept = 0;
        for (int i = 0; i < exceptions; i++) {
            int j = excepted[i];
            double height = coordinates[0][j] * normal.x()
                    + coordinates[1][j] * normal.y()
                    + coordinates[2][j] * normal.z()
                    - level;
            if (Math.abs(height) > slack) {
                excepted[kept++] = j;
            }
        }
        exceptions = kept;
    }

    private int level(double squaredDistance) {
        int level = 0;
        while (level < Ladder.NEAR && squaredDistance < ladder.limit(level)) {
            level++;
        }
        return level;
    }

    private int cheapest(int lowest) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        int above = 0;
        for (int level = Ladder.NEAR - 1;
                level >= (census[lowest] == 0 || lowest == Ladder.NEAR ? -1 : lowest);
                level--) {
            int size = level < 0 ? 0 : ladder.size(level);
            if (above + size * (count + LOOP_COST) < least && (level < 0 || Double.isFinite(ladder.limit(level)))) {
                least = above + size * (count + LOOP_COST);
                best = level;
            }
            above += level < 0 ? 0 : census[level] * (size + 6) * NEAR_COST;
        }
        return best;
    }
}
