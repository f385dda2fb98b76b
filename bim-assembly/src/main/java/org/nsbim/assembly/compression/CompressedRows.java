package org.nsbim.assembly.compression;

import org.nsbim.api.Complex;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.system.Equations;

/** The integrals of one set of equations, compressed. Twins are targets of their own, and are folded in afterwards. */
final class CompressedRows {
    final Equations equations;
    final Layout layout;
    private final Integrand integrand;
    final LayerOperator operator;

    /** The place in the tree's order of each target, then of each twin. */
    private final int[] places;

    /** The leaf of each target, then of each twin. */
    private final Cluster[] leaves;

    CompressedRows(Equations equations, Layout layout, Workers workers) {
        this.equations = equations;
        this.layout = layout;
        integrand = layout.integrand;
        operator = new LayerOperator(layout, workers);
        places = new int[layout.targetCount()];
        leaves = new Cluster[places.length];
        for (Cluster leaf : layout.targetTree.leaves()) {
            for (int place = leaf.from; place < leaf.to; place++) {
                places[layout.targetTree.item(place)] = place;
                leaves[layout.targetTree.item(place)] = leaf;
            }
        }
    }

    /** Returns the leaf of a target or a twin. */
    Cluster leaf(int point) {
        return leaves[point];
    }

    /** Returns the place of a target or a twin within its leaf. */
    int offset(int point) {
        return places[point] - leaves[point].from;
    }

    /** Adds these rows of the product with vectors of columns to vectors of the system that start with some row. */
    void multiply(double[][][] vectors, int firstRow, double[][] products, Workers workers) {
        double[][][] sums = operator.multiply(vectors, workers);
        for (int k = 0; k < vectors.length; k++) {
            for (int point = 0; point < places.length; point++) {
                int target = point % equations.targets().size();
                int row = equations.firstRow() + target * equations.width() - firstRow;
                fold(equations.factor(point), sums[k], places[point] * integrand.components(), products[k], row);
            }
        }
    }

    /** Adds some columns' integrals at a target or a twin to the rows of their equation, each in a vector of its own. */
    void fold(int point, double[][][] columns, int[] chosen, int from, double[][] vectors, int row) {
        Complex factor = equations.factor(point);
        for (int i = 0; i < chosen.length; i++) {
            fold(factor, columns[chosen[i]], from, vectors[i], row);
        }
    }

    private void fold(Complex factor, double[][] integrals, int from, double[] vector, int row) {
        for (int k = 0; k < equations.width(); k++) {
            double re = integrals[0][from + k];
            if (integrals.length == 1) {
                vector[row + k] += factor.re() * re;
            } else {
                double im = integrals[1][from + k];
                vector[2 * (row + k)] += factor.re() * re - factor.im() * im;
                vector[2 * (row + k) + 1] += factor.re() * im + factor.im() * re;
            }
        }
    }

    /** Returns the largest error of a few rows for a vector of columns, relative to the size of their terms. */
    double spotError(double[][] vector, Workers workers) {
        return SpotCheck.error(layout, vector, operator.multiply(new double[][][] {vector}, workers)[0], workers);
    }
}
