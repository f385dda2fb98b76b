package org.nsbim.assembly.hmatrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.RowSums;
import org.nsbim.assembly.support.Workers;

/** The integrals of one set of equations, compressed. Each leaf of test points holds its own part of its rows. */
final class CompressedRows {
    final Equations equations;
    final Layout layout;
    final LayerOperator operator;

    private final int components;
    private final List<Cluster> leaves;
    private final Cluster[] leafOfPlace;
    private final int firstRow;
    /** The range of {@code places} for each row from the first on. */
    private final int[] starts;
    /** The places in the tree's order of the test points that enter each block of rows. */
    private final int[] places;

    CompressedRows(Equations equations, Layout layout, Workers workers) {
        this.equations = equations;
        this.layout = layout;
        components = layout.integrand.components();
        operator = new LayerOperator(layout, workers);
        leaves = layout.targetTree.leaves();
        leafOfPlace = new Cluster[layout.testCount()];
        leaves.forEach(leaf -> Arrays.fill(leafOfPlace, leaf.from, leaf.to, leaf));
        var range = equations.tests().stream()
                .flatMapToInt(test -> IntStream.of(test.rows()))
                .summaryStatistics();
        firstRow = range.getMin();
        int[] ends = new int[range.getMax() - firstRow + 2];
        equations.tests().forEach(test -> IntStream.of(test.rows()).forEach(row -> ends[row - range.getMin() + 1]++));
        Arrays.setAll(ends, i -> ends[i] + (i == 0 ? 0 : ends[i - 1]));
        starts = ends.clone();
        places = new int[ends[ends.length - 1]];
        for (int place = 0; place < layout.testCount(); place++) {
            for (int row : layout.test(place).rows()) {
                places[ends[row - firstRow]++] = place;
            }
        }
    }

    /** Returns the places of the test points that enter the block that starts with a row; none for another's row. */
    IntStream places(int row) {
        int at = row - firstRow;
        return at < 0 || at + 1 >= starts.length
                ? IntStream.empty()
                : Arrays.stream(places, starts[at], starts[at + 1]);
    }

    /** Returns the leaf of the test points at a place. */
    Cluster leaf(int place) {
        return leafOfPlace[place];
    }

    /** Adds these rows of the product with vectors of columns to vectors of the system that start with some row. */
    void multiply(double[][][] vectors, int from, double[][] products, Workers workers) {
        double[][][] sums = operator.multiply(vectors, workers);
        for (int k = 0; k < vectors.length; k++) {
            for (Cluster leaf : leaves) {
                RowSums rows = layout.rows(leaf);
                for (int block = 0; block < rows.size(); block++) {
                    add(sums[k], (layout.first(leaf) + block) * components, products[k], rows.row(block) - from);
                }
            }
        }
    }

    /** Adds one block of some integrals to a vector of the system. */
    void add(double[][] integrals, int from, double[] vector, int row) {
        int parts = integrals.length;
        for (int part = 0; part < parts; part++) {
            for (int k = 0; k < equations.width(); k++) {
                vector[parts * (row + k) + part] += integrals[part][from + k];
            }
        }
    }

    /** Returns the largest error of a few rows for a vector of columns, relative to the size of their terms. */
    double spotError(double[][] vector, Workers workers) {
        return SpotCheck.error(this, vector, operator.multiply(new double[][][] {vector}, workers)[0], workers);
    }
}
