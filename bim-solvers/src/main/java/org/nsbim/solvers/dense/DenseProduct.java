package org.nsbim.solvers.dense;

import org.jspecify.annotations.Nullable;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.support.Workers;

/**
 * The product of a dense matrix with many vectors, in one pass over the matrix.
 *
 * <p>Threads take strips of rows, and each row sums its columns in one order, so the bits do not depend on the
 * threads. A complex matrix multiplies the real and imaginary parts of x apart, as a real matrix of twice the height.
 */
public final class DenseProduct {
    /** The most numbers in a strip: its part of a panel and of the sums stays in the cache. */
    private static final int STRIP = 8192;

    private static final int SHORTEST_STRIP = 512;
    private static final int PANEL = 4;

    private DenseProduct() {}

    /** Returns A x for each vector. */
    public static double[][] multiply(DenseMatrix matrix, double[][] vectors, Workers workers, int threads) {
        int parts = matrix.isComplex() ? 2 : 1;
        int size = matrix.size();
        int length = parts * size;
        int rounds = 1 + (length - 1) / (STRIP * threads);
        int strips = Math.max(1, Math.min(rounds * threads, length / SHORTEST_STRIP));
        double[][] products = new double[vectors.length][length];
        double[][] imaginary = new double[vectors.length][parts == 2 ? length : 0];
        workers.forEach(strips, strip -> {
            int firstRow = (int) ((long) size * strip / strips);
            int endRow = (int) ((long) size * (strip + 1) / strips);
            int from = parts * firstRow;
            int to = parts * endRow;
            double[][] panel = new double[PANEL][];
            for (int j = 0; j < size; j += PANEL) {
                int count = Math.min(PANEL, size - j);
                if (areZero(vectors, parts * j, parts * (j + count))) {
                    continue;
                }
                for (int c = 0; c < count; c++) {
                    panel[c] = column(matrix, j + c, panel[c]);
                }
                for (int k = 0; k < vectors.length; k++) {
                    Vectors.combine(products[k], from, to, panel, count, vectors[k], parts * j, parts);
                    if (parts == 2) {
                        Vectors.combine(imaginary[k], from, to, panel, count, vectors[k], 2 * j + 1, 2);
                    }
                }
            }
        });
        if (parts == 2) {
            for (int k = 0; k < vectors.length; k++) {
                Vectors.add(products[k], 1, Vectors.timesI(imaginary[k]));
            }
        }
        return products;
    }

    private static boolean areZero(double[][] vectors, int from, int to) {
        for (double[] vector : vectors) {
            for (int i = from; i < to; i++) {
                if (vector[i] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a column to be read: the heap's own array, or else a copy in a spare array that an earlier call gave. */
    static double[] column(DenseMatrix matrix, int column, double @Nullable [] spare) {
        if (matrix instanceof HeapMatrix heap) {
            return heap.column(column);
        }
        double[] copy = spare == null ? new double[matrix.size() * (matrix.isComplex() ? 2 : 1)] : spare;
        matrix.read(column, 0, matrix.size(), copy);
        return copy;
    }
}
