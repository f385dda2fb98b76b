package org.nsbim.assembly.hmatrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.nsbim.api.Quantity;
import org.nsbim.assembly.support.Columns;

/**
 * Chooses rows and columns of a sampled matrix, whose cross reproduces every column that was offered. It pivots on
 * scalars, and always in a column that is about the largest left, so zero blocks and singular 3×3 blocks hide nothing.
 * A column is reduced only when it comes to the head of the queue.
 */
final class Cross {
    /** A column is good enough as a pivot if it is this part of the largest. */
    private static final double LARGE_ENOUGH = 0.4;

    /** A kernel gives all components of a point at once, so a point that is in the cross already is preferred. */
    private static final double PREFERENCE = 8;

    private final int components;
    private final int[] rows;
    private final boolean favoursRows;
    private final double[] rowMerit;
    private final Echelon echelon;
    private final BitSet chosenSites = new BitSet();
    private final IntStream.Builder chosenColumns = IntStream.builder();

    /** One column: the field of a component of a source, and the factor that makes it relative to a row. */
    static final class Sample implements Comparable<Sample> {
        private final int entry;
        private final double[][] vector;
        private final double weight;
        private int reduced;
        private double priority;

        Sample(int entry, double[][] vector, double weight) {
            this.entry = entry;
            this.vector = vector;
            this.weight = weight;
        }

        @Override
        public int compareTo(Sample other) {
            return Double.compare(other.priority, priority);
        }
    }

    /** The rows are entries of a skeleton. Whole points are preferred among the rows, or else among the columns. */
    Cross(Quantity quantity, int[] rows, boolean favoursRows) {
        this.rows = rows;
        this.favoursRows = favoursRows;
        components = quantity.components();
        echelon = new Echelon(quantity.isComplex() ? 2 : 1, rows.length);
        rowMerit = new double[rows.length];
        Arrays.fill(rowMerit, 1);
    }

    int rank() {
        return echelon.rank();
    }

    /** Returns the chosen rows' places. */
    int[] rows() {
        return echelon.pivots();
    }

    /** Returns the chosen columns' entries. It ends the choice. */
    int[] columns() {
        return chosenColumns.build().toArray();
    }

    /** Returns the matrix that takes the chosen rows to all rows. It ends the choice. */
    double[][][] interpolation() {
        return echelon.cardinal();
    }

    /** Grows until no sample is missed by more than a threshold. */
    void offer(List<Sample> samples, double threshold) {

        PriorityQueue<Sample> queue = new PriorityQueue<>();
        for (Sample sample : samples) {
            if (update(sample, threshold)) {
                queue.add(sample);
            }
        }
        while (!queue.isEmpty() && rank() < rows.length) {
            Sample sample = queue.remove();
            if (!update(sample, threshold)) {
                continue;
            }
            if (queue.isEmpty() || sample.priority >= LARGE_ENOUGH * queue.element().priority) {
                choose(sample, queue);
            } else {
                queue.add(sample);
            }
        }
    }

    private boolean update(Sample sample, double threshold) {
        echelon.reduce(sample.vector, sample.reduced);
        sample.reduced = rank();
        double size = sample.weight * Columns.norm(sample.vector);
        sample.priority = chosenSites.get(sample.entry / components) ? PREFERENCE * size : size;
        return size > threshold;
    }

    private void choose(Sample sample, PriorityQueue<Sample> queue) {
        int pivot = 0;
        double best = -1;
        double[] re = sample.vector[0];
        double[] im = sample.vector[sample.vector.length - 1];
        for (int row = 0; row < rows.length; row++) {
            double merit = rowMerit[row] * (Math.abs(re[row]) + Math.abs(im[row]));
            if (merit > best) {
                best = merit;
                pivot = row;
            }
        }
        if (!(best > 0)) {
            return;
        }
        echelon.add(sample.vector, pivot);
        chosenColumns.add(sample.entry);
        rowMerit[pivot] = 0;
        int site = sample.entry / components;
        if (components > 1 && favoursRows) {
            for (int row = 0; row < rows.length; row++) {
                rowMerit[row] = rowMerit[row] > 0 && rows[row] / components == rows[pivot] / components
                        ? PREFERENCE
                        : rowMerit[row];
            }
        } else if (components > 1 && !chosenSites.get(site)) {
            chosenSites.set(site);
            for (Sample sibling : queue.stream()
                    .filter(other -> other.entry / components == site)
                    .toList()) {
                queue.remove(sibling);
                sibling.priority *= PREFERENCE;
                queue.add(sibling);
            }
        }
    }
}
