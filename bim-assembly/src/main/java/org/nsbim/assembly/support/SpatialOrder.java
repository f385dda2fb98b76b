package org.nsbim.assembly.support;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nsbim.api.Vector3;

/** Orders items so that each half of any range, down to a few items, is compact in space. */
public final class SpatialOrder {
    private static final int SMALLEST = 4;

    private final int[] items;
    private final double[][] coordinates;

    private SpatialOrder(int[] items, IntFunction<Vector3> position) {
        this.items = items;
        coordinates = new double[3][items.length];
        for (int i = 0; i < items.length; i++) {
            Vector3 point = position.apply(items[i]);
            for (int axis = 0; axis < 3; axis++) {
                coordinates[axis][i] = point.get(axis);
            }
        }
    }

    /** Returns the items in that order. */
    public static int[] of(int[] items, IntFunction<Vector3> position) {
        SpatialOrder order = new SpatialOrder(items.clone(), position);
        order.sort(0, items.length);
        return order.items;
    }

    /** Returns the starts of the compact ranges of at most that size, then the count. */
    public static int[] tiles(int count, int largest) {
        int[] starts = {0, count};
        for (int size = count; size > largest; size = (size + 1) / 2) {
            int[] coarse = starts;
            starts = new int[2 * coarse.length - 1];
            Arrays.setAll(starts, i -> (coarse[i / 2] + coarse[(i + 1) / 2]) >>> 1);
        }
        return starts;
    }

    private void sort(int from, int to) {
        if (to - from <= SMALLEST) {
            return;
        }
        int longest = 0;
        double extent = -1;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = Math.min(least, coordinates[axis][i]);
                most = Math.max(most, coordinates[axis][i]);
            }
            if (most - least > extent) {
                extent = most - least;
                longest = axis;
            }
        }
        int middle = (from + to) >>> 1;
        select(coordinates[longest], from, to - 1, middle);
        sort(from, middle);
        sort(middle, to);
    }

    /** Hoare's selection. */
    private void select(double[] keys, int first, int last, int wanted) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[wanted];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < wanted ? i : low;
            high = wanted < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
        for (double[] axis : coordinates) {
            double coordinate = axis[i];
            axis[i] = axis[j];
            axis[j] = coordinate;
        }
    }
}
