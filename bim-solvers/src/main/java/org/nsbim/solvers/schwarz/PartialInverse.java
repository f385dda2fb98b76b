package org.nsbim.solvers.schwarz;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.solvers.dense.Vectors;

/**
 * The last rows of a small matrix's inverse, by Gaussian elimination.
 *
 * <p>It is not a solver: a pivot that vanishes is replaced by one, so that a singular matrix, such as that of a whole
 * floating body, gives the inverse of a regular matrix that differs from it in low rank.
 */
final class PartialInverse {
    private static final double VANISHING = 1e-10;

    private PartialInverse() {}

    /** Returns that many last rows of the inverse, by columns. The matrix, given by columns, is overwritten. */
    static double[][] of(double[][] matrix, int rows) {
        int size = matrix.length;
        int[] order = IntStream.range(0, size).toArray();
        double[] weights = new double[size];
        // P A = L U, a column at a time, four finished columns of L to a pass.
        double[][] four = new double[4][];
        double[] spare = new double[size];
        for (int j = 0; j < size; j++) {
            double[] column = spare;
            spare = matrix[j];
            double largest = 0;
            for (int i = 0; i < size; i++) {
                column[i] = spare[order[i]];
                largest = Math.max(largest, Math.abs(column[i]));
            }
            matrix[j] = column;
            for (int k = 0; k < j; k += 4) {
                int count = Math.min(4, j - k);
                for (int c = 0; c < count; c++) {
                    four[c] = matrix[k + c];
                    weights[c] = -column[k + c];
                    for (int i = k + c + 1; i < k + count; i++) {
                        column[i] += weights[c] * four[c][i];
                    }
                }
                Vectors.combine(column, k + count, size, four, count, weights, 0, 1);
            }
            pivot(matrix, j, order, largest);
        }
        return invert(matrix, order, rows);
    }

    private static void pivot(double[][] matrix, int j, int[] order, double scale) {
        double[] column = matrix[j];
        int best = j;
        for (int i = j + 1; i < column.length; i++) {
            if (Math.abs(column[i]) > Math.abs(column[best])) {
                best = i;
            }
        }
        if (best != j) {
            for (int k = 0; k <= j; k++) {
                double entry = matrix[k][j];
                matrix[k][j] = matrix[k][best];
                matrix[k][best] = entry;
            }
            int row = order[j];
            order[j] = order[best];
            order[best] = row;
        }
        if (Math.abs(column[j]) <= VANISHING * scale) {
            column[j] = scale > 0 ? scale : 1;
        }
        double inverse = 1 / column[j];
        for (int i = j + 1; i < column.length; i++) {
            column[i] *= inverse;
        }
    }

    /** Returns the last rows of U⁻¹ L⁻¹ P. Those of U⁻¹ are zero but for their last columns. */
    private static double[][] invert(double[][] factors, int[] order, int rows) {
        int size = factors.length;
        int first = size - rows;
        double[][] work = new double[size][rows];
        double[][] last = Arrays.copyOfRange(work, first, size);
        for (int j = 0; j < rows; j++) {
            Vectors.combine(last[j], 0, j, last, j, factors[first + j], first, 1);
            last[j][j] = -1;
            Vectors.scale(last[j], -1 / factors[first + j][first + j]);
        }
        double[][] reversed = new double[size][];
        double[][] inverse = new double[size][];
        for (int j = size - 1; j >= 0; j--) {
            Vectors.scale(work[j], -1);
            Vectors.combine(work[j], 0, rows, reversed, size - 1 - j, factors[j], size - 1, -1);
            Vectors.scale(work[j], -1);
            reversed[size - 1 - j] = work[j];
            inverse[order[j]] = work[j];
        }
        return inverse;
    }
}
