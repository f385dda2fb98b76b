package org.nsbim.solvers.schwarz;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nsbim.solvers.dense.Vectors;

/**
 * The last rows of a small matrix's inverse, by Gaussian elimination.
 *
 * <p>It is not a solver: a singular matrix, such as that of a whole floating body, has its diagonal shifted a little.
 * Unlike a replaced pivot, that keeps the real form of a complex matrix complex.
 */
final class PartialInverse {
    private static final double VANISHING = 1e-10;
    private static final double SHIFT = 1e-3;

    private PartialInverse() {}

    /** Returns that many last rows of the inverse, by columns. The matrix, given by columns, may be changed. */
    static double[][] of(double[][] matrix, int rows) {
        double[][] factors = new double[matrix.length][matrix.length];
        int[] order = new int[matrix.length];
        for (double shift = SHIFT; !factorise(matrix, factors, order); shift *= 10) {
            double scale = Stream.of(matrix).mapToDouble(Vectors::norm).max().orElse(0);
            for (int j = 0; j < matrix.length; j++) {
                matrix[j][j] += scale > 0 ? shift * scale : 1;
            }
        }
        return invert(factors, order, rows);
    }

    /** Finds P A = L U a column at a time, with four finished columns to a pass. Fails if a pivot vanishes. */
    private static boolean factorise(double[][] matrix, double[][] factors, int[] order) {
        int size = matrix.length;
        Arrays.setAll(order, i -> i);
        double[] weights = new double[4];
        double[][] four = new double[4][];
        for (int j = 0; j < size; j++) {
            double[] column = factors[j];
            for (int i = 0; i < size; i++) {
                column[i] = matrix[j][order[i]];
            }
            for (int k = 0; k < j; k += 4) {
                int count = Math.min(4, j - k);
                for (int c = 0; c < count; c++) {
                    four[c] = factors[k + c];
                    weights[c] = -column[k + c];
                    for (int i = k + c + 1; i < k + count; i++) {
                        column[i] += weights[c] * four[c][i];
                    }
                }
                Vectors.combine(column, k + count, size, four, count, weights, 0, 1);
            }
            pivot(factors, j, order);
            if (Math.abs(column[j]) <= VANISHING * Vectors.norm(matrix[j]) && Vectors.isFinite(matrix[j])) {
                return false;
            }
            double inverse = 1 / column[j];
            for (int i = j + 1; i < size; i++) {
                column[i] *= inverse;
            }
        }
        return true;
    }

    private static void pivot(double[][] factors, int j, int[] order) {
        double[] column = factors[j];
        int best = j;
        for (int i = j + 1; i < column.length; i++) {
            if (Math.abs(column[i]) > Math.abs(column[best])) {
                best = i;
            }
        }
        for (int k = 0; k <= j && best != j; k++) {
            double entry = factors[k][j];
            factors[k][j] = factors[k][best];
            factors[k][best] = entry;
        }
        int row = order[j];
        order[j] = order[best];
        order[best] = row;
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
