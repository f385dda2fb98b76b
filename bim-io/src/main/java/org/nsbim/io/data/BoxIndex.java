package org.nsbim.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/** Finds the items nearest to a point, by a tree of their bounding boxes along the axes. It is immutable. */
final class BoxIndex {
    private static final int LEAF = 8;

    /** More than the rows that a file has for one point, where several faces meet. */
    private static final int FEW = 7;

    /** The least x, y and z, then the greatest, of each item in turn. */
    private final double[] items;
    /** The same for the branches, of which 2i and 2i + 1 halve the items of i. */
    private final double[] branches;

    private final int[] order;

    /** Each item is given by some points, whose box holds it. */
    BoxIndex(int count, IntFunction<List<Vector3>> hull) {
        items = empty(count);
        for (int item = 0; item < count; item++) {
            for (Vector3 point : hull.apply(item)) {
                for (int axis = 0; axis < 3; axis++) {
                    widen(items, item, axis, point.get(axis), point.get(axis));
                }
            }
        }
        order = IntStream.range(0, count).toArray();
        branches = empty(4 * Integer.highestOneBit(count / LEAF + 1));
        build(1, 0, count);
    }

    private static double[] empty(int count) {
        double[] boxes = new double[6 * count];
        Arrays.setAll(boxes, i -> i % 6 < 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        return boxes;
    }

    private static void widen(double[] boxes, int box, int axis, double least, double most) {
        boxes[6 * box + axis] = Math.min(boxes[6 * box + axis], least);
        boxes[6 * box + 3 + axis] = Math.max(boxes[6 * box + 3 + axis], most);
    }

    private void build(int branch, int from, int to) {
        for (int place = from; place < to; place++) {
            for (int axis = 0; axis < 3; axis++) {
                widen(branches, branch, axis, items[6 * order[place] + axis], items[6 * order[place] + 3 + axis]);
            }
        }
        if (to - from <= LEAF) {
            return;
        }
        int longest = 0;
        for (int axis = 1; axis < 3; axis++) {
            longest = side(branch, axis) > side(branch, longest) ? axis : longest;
        }
        // A float's bits sort as it does when it is not negative, so one primitive sort carries the items along.
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            int item = order[from + i];
            double middle = (items[6 * item + longest] + items[6 * item + 3 + longest]) / 2;
            keys[i] = (long) Float.floatToIntBits((float) (middle - branches[6 * branch + longest])) << 32 | item;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            order[from + i] = (int) keys[i];
        }
        build(2 * branch, from, (from + to) >>> 1);
        build(2 * branch + 1, (from + to) >>> 1, to);
    }

    private double side(int branch, int axis) {
        return branches[6 * branch + 3 + axis] - branches[6 * branch + axis];
    }

    /** Returns the diagonal of the box around all items. */
    double diagonal() {
        return new Vector3(side(1, 0), side(1, 1), side(1, 2)).norm();
    }

    private static double distance(double[] boxes, int box, Vector3 point) {
        int at = 6 * box;
        double x = Math.max(0, Math.max(boxes[at] - point.x(), point.x() - boxes[at + 3]));
        double y = Math.max(0, Math.max(boxes[at + 1] - point.y(), point.y() - boxes[at + 4]));
        double z = Math.max(0, Math.max(boxes[at + 2] - point.z(), point.z() - boxes[at + 5]));
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Visits the items whose boxes are within a reach of a point, roughly the nearest first. The reach may shrink. */
    void visit(Vector3 point, DoubleSupplier reach, IntConsumer action) {
        visit(1, 0, order.length, point, reach, action);
    }

    private void visit(int branch, int from, int to, Vector3 point, DoubleSupplier reach, IntConsumer action) {
        if (distance(branches, branch, point) > reach.getAsDouble()) {
            return;
        }
        if (to - from <= LEAF) {
            for (int place = from; place < to; place++) {
                if (distance(items, order[place], point) <= reach.getAsDouble()) {
                    action.accept(order[place]);
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        boolean lowFirst = distance(branches, 2 * branch, point) <= distance(branches, 2 * branch + 1, point);
        for (boolean low : new boolean[] {lowFirst, !lowFirst}) {
            visit(2 * branch + (low ? 0 : 1), low ? from : middle, low ? middle : to, point, reach, action);
        }
    }

    /** Returns the distance within which a point has {@link #FEW} items, each at a place in its box. */
    double reach(Vector3 point, IntFunction<Vector3> place) {
        IntToDoubleFunction distance = item -> place.apply(item).minus(point).norm();
        return Arrays.stream(least(point, FEW, distance))
                .mapToDouble(distance)
                .max()
                .orElseThrow();
    }

    /** Returns the items of least cost, the least first. No cost is below the box's distance; an infinite one rules an item out. */
    int[] least(Vector3 point, int most, IntToDoubleFunction cost) {
        double[] costs = new double[most + 1];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        int[] found = new int[most + 1];
        visit(point, () -> costs[most - 1], item -> {
            double own = cost.applyAsDouble(item);
            int at = most;
            for (; at > 0 && costs[at - 1] > own; at--) {
                costs[at] = costs[at - 1];
                found[at] = found[at - 1];
            }
            costs[at] = own;
            found[at] = item;
        });
        int count = 0;
        while (count < most && costs[count] < Double.POSITIVE_INFINITY) {
            count++;
        }
        return Arrays.copyOf(found, count);
    }
}
