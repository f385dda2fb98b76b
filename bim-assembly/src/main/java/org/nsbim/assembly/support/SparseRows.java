package org.nsbim.assembly.support;

import java.util.List;

/** Scattered entries of a matrix, sorted by row. */
public final class SparseRows {
    /** This many vectors share one pass over the entries. */
    public static final int AT_ONCE = 4;

    private final int parts;
    private final int[] starts;
    private final int[] columns;
    private final double[] numbers;

    /** Sorts the entries of that many rows, whose numbers have that many parts. */
    public SparseRows(List<Entries> all, int size, int parts) {
        this.parts = parts;
        int[] ends = new int[size + 1];
        all.forEach(entries -> entries.forEach((row, column, re, im) -> ends[row + 1]++));
        for (int row = 0; row < size; row++) {
            ends[row + 1] += ends[row];
        }
        starts = ends.clone();
        int[] places = new int[ends[size]];
        double[] values = new double[parts * ends[size]];
        all.forEach(entries -> entries.forEach((row, column, re, im) -> {
            int at = ends[row]++;
            places[at] = column;
            values[parts * at + parts - 1] = im;
            values[parts * at] = re;
        }));
        columns = places;
        numbers = values;
    }

    /** Adds the product's rows from one on to a vector that starts with that row. */
    public void multiply(double[] x, int firstRow, double[] y) {
        for (int row = firstRow; row < starts.length - 1; row++) {
            double re = 0;
            double im = 0;
            if (parts == 1) {
                for (int at = starts[row]; at < starts[row + 1]; at++) {
                    re += numbers[at] * x[columns[at]];
                }
                y[row - firstRow] += re;
                continue;
            }
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                int from = 2 * columns[at];
                re += numbers[2 * at] * x[from] - numbers[2 * at + 1] * x[from + 1];
                im += numbers[2 * at] * x[from + 1] + numbers[2 * at + 1] * x[from];
            }
            y[2 * (row - firstRow)] += re;
            y[2 * (row - firstRow) + 1] += im;
        }
    }

    /** Returns the product with each of some vectors. */
    public double[][] multiply(double[][] vectors) {
        double[][] products = new double[vectors.length][parts * (starts.length - 1)];
        int k = 0;
        for (; parts == 1 && k + AT_ONCE <= vectors.length; k += AT_ONCE) {
            multiplyFour(vectors[k], vectors[k + 1], vectors[k + 2], vectors[k + 3], products, k);
        }
        for (; k < vectors.length; k++) {
            multiply(vectors[k], 0, products[k]);
        }
        return products;
    }

    private void multiplyFour(double[] a, double[] b, double[] c, double[] d, double[][] products, int first) {
        for (int row = 0; row < starts.length - 1; row++) {
            double ofA = 0;
            double ofB = 0;
            double ofC = 0;
            double ofD = 0;
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                int column = columns[at];
                ofA += numbers[at] * a[column];
                ofB += numbers[at] * b[column];
                ofC += numbers[at] * c[column];
                ofD += numbers[at] * d[column];
            }
            products[first][row] = ofA;
            products[first + 1][row] = ofB;
            products[first + 2][row] = ofC;
            products[first + 3][row] = ofD;
        }
    }

    /** Visits the entries of a row. */
    public void forEachIn(int row, Entries.Visitor visitor) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            visitor.accept(row, columns[at], numbers[parts * at], parts == 2 ? numbers[2 * at + 1] : 0);
        }
    }
}
