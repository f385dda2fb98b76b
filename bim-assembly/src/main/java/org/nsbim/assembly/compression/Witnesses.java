package org.nsbim.assembly.compression;

import java.util.SplittableRandom;
import org.nsbim.api.Vector3;

/**
 * Samples of all that is far from a cluster, on which its skeleton is chosen. Every far cluster gives some, however
 * small it is, and they are then ordered so that each is the least like those before it.
 */
final class Witnesses {
    /** The nearest level gives this part of the number wanted evenly, and as many again from close by. */
    private static final double POOL = 0.6;

    /** The part of a level's samples that the next level out gives. */
    private static final double THINNING = 0.6;

    /** How much a difference in direction counts between points that are infinitely far. */
    private static final double DIRECTION = 0.25;

    private final Cluster cluster;
    private final Draw draw;
    private final SplittableRandom random;
    private final Sites pool = new Sites();

    /** Gives a point of an item of the other tree. */
    @FunctionalInterface
    interface Draw {
        void add(int place, SplittableRandom random, Sites into);
    }

    private Witnesses(Cluster cluster, Draw draw) {
        this.cluster = cluster;
        this.draw = draw;
        random = new SplittableRandom(cluster.index);
    }

    /** Returns that many, or fewer if there are no more that differ. */
    static Sites of(Cluster cluster, int wanted, Draw draw) {
        Witnesses witnesses = new Witnesses(cluster, draw);
        double share = POOL * wanted;
        for (Cluster around = cluster; around != null; around = around.parent) {
            for (Cluster far : around.far) {
                double count = share / around.far.size();
                witnesses.spread(far, (int) Math.ceil(count));
                if (count >= 1) {
                    witnesses.spread(witnesses.facing(far, (int) count), (int) count);
                }
            }
            share *= around.far.isEmpty() ? 1 : THINNING;
        }
        return witnesses.mostUnlike(wanted);
    }

    /** Draws evenly in space, and not by the count of items, which grading would skew. */
    private void spread(Cluster from, int count) {
        if (from.isLeaf()) {
            for (int i = 0; i < count; i++) {
                draw.add(from.from + (int) ((i + random.nextDouble()) * from.size() / count), random, pool);
            }
            return;
        }
        int first = (count + random.nextInt(2)) / 2;
        for (int child = 0; child < 2; child++) {
            Cluster half = from.children.get(child);
            Cluster other = from.children.get(1 - child);
            int own = child == 0 ? first : count - first;
            // What a half has too few items for goes to the other as well.
            int more = own + (other.size() < half.size() ? Math.max(0, count - own - other.size()) : 0);
            if (more > 0) {
                spread(half, more);
            }
        }
    }

    /** Returns the part that faces the cluster, where its field varies most. */
    private Cluster facing(Cluster far, int count) {
        Cluster part = far;
        while (!part.isLeaf() && 4 * part.radius > far.radius && part.size() > 4 * count) {
            part = part.children.get(part.children.get(0).gap(cluster) < part.children.get(1).gap(cluster) ? 0 : 1);
        }
        return part;
    }

    /** Distance is measured after an inversion in the cluster's ball, in which its field varies about evenly. */
    private Sites mostUnlike(int wanted) {
        int count = pool.size();
        double[] x = new double[count];
        double[] y = new double[count];
        double[] z = new double[count];
        double[] apart = new double[count];
        for (int j = 0; j < count; j++) {
            Vector3 offset = pool.point(j).minus(cluster.centre);
            double distance = offset.norm();
            double scale = (DIRECTION + cluster.radius / distance) / distance;
            x[j] = scale * offset.x();
            y[j] = scale * offset.y();
            z[j] = scale * offset.z();
            apart[j] = 100 + scale * distance;
        }
        Sites chosen = new Sites();
        for (int next = largest(apart); chosen.size() < wanted && apart[next] > 0; next = largest(apart)) {
            chosen.add(pool, next);
            approach(apart, x, y, z, next);
        }
        return chosen;
    }

    private static void approach(double[] apart, double[] x, double[] y, double[] z, int chosen) {
        double a = x[chosen];
        double b = y[chosen];
        double c = z[chosen];
        for (int j = 0; j < apart.length; j++) {
            apart[j] = Math.min(apart[j], (x[j] - a) * (x[j] - a) + (y[j] - b) * (y[j] - b) + (z[j] - c) * (z[j] - c));
        }
    }

    private static int largest(double[] numbers) {
        int best = 0;
        double most = -1;
        for (int j = 0; j < numbers.length; j++) {
            if (numbers[j] > most) {
                most = numbers[j];
                best = j;
            }
        }
        return best;
    }
}
