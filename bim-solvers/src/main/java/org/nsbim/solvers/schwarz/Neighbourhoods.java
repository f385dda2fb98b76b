package org.nsbim.solvers.schwarz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * Splits points into compact cores, and finds the points that each core is solved with: its nearest neighbours, and
 * a sample of the rest that thins with distance.
 */
final class Neighbourhoods {
    private final double[][] points;
    private final int[] order;
    private final Box root;
    private final List<Box> cores = new ArrayList<>();

    /** A node of a k-d tree: a range of {@code order}, and the bounds of its points. */
    private final class Box {
        final int from;
        final int to;
        final double[] low = new double[3];
        final double[] high = new double[3];
        final List<Box> halves;

        Box(int from, int to, int coreCount) {
            this.from = from;
            this.to = to;
            int longest = 0;
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Double.POSITIVE_INFINITY;
                high[axis] = Double.NEGATIVE_INFINITY;
                for (int i = from; i < to; i++) {
                    low[axis] = Math.min(low[axis], points[order[i]][axis]);
                    high[axis] = Math.max(high[axis], points[order[i]][axis]);
                }
                longest = high[axis] - low[axis] > high[longest] - low[longest] ? axis : longest;
            }
            if (coreCount == 1) {
                cores.add(this);
            }
            if (to - from <= 1) {
                halves = List.of();
                return;
            }
            sort(from, to, longest, low[longest], high[longest]);
            int left = coreCount / 2;
            int middle = coreCount > 1 ? from + (int) ((long) (to - from) * left / coreCount) : (from + to) / 2;
            halves = List.of(new Box(from, middle, left), new Box(middle, to, coreCount > 1 ? coreCount - left : 0));
        }

        double distance(Box other) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                double below = low[axis] - other.high[axis];
                double gap = below > 0 ? below : other.low[axis] - high[axis];
                sum += gap > 0 ? gap * gap : 0;
            }
            return sum;
        }
    }

    private record Visit(Box box, double key) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return Double.compare(key, other.key);
        }
    }

    Neighbourhoods(BlockEntries system, int coreSize) {
        points = new double[system.blocks()][];
        for (int block = 0; block < points.length; block++) {
            Vector3 position = system.position(block);
            points[block] = new double[] {position.x(), position.y(), position.z()};
        }
        order = IntStream.range(0, points.length).toArray();
        root = new Box(0, points.length, (points.length + coreSize - 1) / coreSize);
    }

    int count() {
        return cores.size();
    }

    int coreSize(int core) {
        return cores.get(core).to - cores.get(core).from;
    }

    /** Returns the blocks of a neighbourhood, with the core's last. */
    int[] blocks(int core, int near, int far) {
        Box own = cores.get(core);
        Set<Integer> blocks = new LinkedHashSet<>();
        for (int i = own.from; i < own.to; i++) {
            blocks.add(order[i]);
        }
        addNearest(own, blocks, blocks.size() + near);
        addSample(own, blocks, blocks.size() + far);
        int[] reversed = new int[blocks.size()];
        int at = reversed.length;
        for (int block : blocks) {
            reversed[--at] = block;
        }
        return reversed;
    }

    /** Adds the points that are nearest to any point of the core. */
    private void addNearest(Box core, Set<Integer> blocks, int limit) {
        PriorityQueue<Visit> queue = new PriorityQueue<>();
        queue.add(new Visit(root, 0));
        while (blocks.size() < limit && !queue.isEmpty()) {
            Box box = queue.remove().box();
            if (box.halves.isEmpty()) {
                blocks.add(order[box.from]);
            }
            for (Box half : box.halves) {
                if (half != core) {
                    queue.add(new Visit(half, distance(core, half)));
                }
            }
        }
    }

    /** Adds a point from each of some boxes that cover the rest, splitting first those that look largest. */
    private void addSample(Box core, Set<Integer> blocks, int limit) {
        double[] centre = new double[3];
        Arrays.setAll(centre, axis -> (core.low[axis] + core.high[axis]) / 2);
        PriorityQueue<Visit> queue = new PriorityQueue<>();
        queue.add(new Visit(root, 0));
        while (blocks.size() < limit && !queue.isEmpty()) {
            Box box = queue.remove().box();
            blocks.add(order[(box.from + box.to) / 2]);
            for (Box half : box.halves) {
                double extent = 0;
                double away = Double.MIN_NORMAL;
                for (int axis = 0; axis < 3; axis++) {
                    double width = half.high[axis] - half.low[axis];
                    double offset = (half.high[axis] + half.low[axis]) / 2 - centre[axis];
                    extent += width * width;
                    away += offset * offset;
                }
                queue.add(new Visit(half, -extent / away));
            }
        }
    }

    /** Returns the squared distance from a core's points to a single point, and a lower bound for a larger box. */
    private double distance(Box core, Box other) {
        if (!other.halves.isEmpty()) {
            return core.distance(other);
        }
        double[] point = other.low;
        double least = Double.POSITIVE_INFINITY;
        for (int i = core.from; i < core.to; i++) {
            double[] own = points[order[i]];
            double x = own[0] - point[0];
            double y = own[1] - point[1];
            double z = own[2] - point[2];
            double squared = x * x + y * y + z * z;
            least = squared < least ? squared : least;
        }
        return least;
    }

    /** Sorts a range by one coordinate, rounded to 31 bits of its extent. */
    private void sort(int from, int to, int axis, double low, double high) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] =
                    (long) ((points[order[i]][axis] - low) / (high - low) * Integer.MAX_VALUE) << 32 | order[i];
        }
        Arrays.sort(keys);
        for (int i = from; i < to; i++) {
            order[i] = (int) keys[i - from];
        }
    }
}
