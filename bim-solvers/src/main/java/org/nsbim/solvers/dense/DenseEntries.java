package org.nsbim.solvers.dense;

import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.solvers.schwarz.BlockEntries;

/** The entries of a dense matrix, for the preconditioner. */
public final class DenseEntries implements BlockEntries {
    private final DiscreteProblem problem;
    private final DenseMatrix matrix;
    private final int parts;

    /** Views a problem's assembled matrix. */
    public DenseEntries(DiscreteProblem problem, DenseMatrix matrix) {
        this.problem = problem;
        this.matrix = matrix;
        parts = matrix.isComplex() ? 2 : 1;
    }

    @Override
    public int blocks() {
        return problem.blocks();
    }

    @Override
    public int blockLength() {
        return parts * problem.blockSize();
    }

    @Override
    public int length() {
        return parts * matrix.size();
    }

    @Override
    public Vector3 position(int block) {
        return problem.position(block);
    }

    @Override
    public double[][] entries(int[] rowBlocks, int[] columnBlocks) {
        int width = blockLength();
        double[][] entries = new double[columnBlocks.length * width][];
        double[] column = null;
        for (int c = 0; c < entries.length; c += parts) {
            column = DenseProduct.column(matrix, (columnBlocks[c / width] * width + c % width) / parts, column);
            double[] picked = new double[rowBlocks.length * width];
            for (int r = 0; r < rowBlocks.length; r++) {
                for (int i = 0; i < width; i++) {
                    picked[r * width + i] = column[rowBlocks[r] * width + i];
                }
            }
            entries[c] = picked;
            if (parts == 2) {
                entries[c + 1] = Vectors.timesI(picked);
            }
        }
        return entries;
    }

    @Override
    public double[][] combinedColumns(int[] columnBlocks, double[][] weights) {
        int width = blockLength();
        double[][] sums = new double[weights.length * width][length()];
        double[][] panel = new double[4][];
        for (int component = 0; component < width; component += parts) {
            for (int first = 0; first < columnBlocks.length; first += panel.length) {
                int count = Math.min(panel.length, columnBlocks.length - first);
                for (int c = 0; c < count; c++) {
                    panel[c] = DenseProduct.column(
                            matrix, (columnBlocks[first + c] * width + component) / parts, panel[c]);
                }
                for (int set = 0; set < weights.length; set++) {
                    Vectors.combine(sums[set * width + component], 0, length(), panel, count, weights[set], first, 1);
                }
            }
        }
        for (int k = 0; parts == 2 && k < sums.length; k += 2) {
            sums[k + 1] = Vectors.timesI(sums[k]);
        }
        return sums;
    }

    @Override
    public double[] borderColumn(int index) {
        double[] column = DenseProduct.column(matrix, index / parts, null);
        return index % parts == 0 ? column.clone() : Vectors.timesI(column);
    }

    @Override
    public double[] borderRow(int index) {
        double[] row = new double[length()];
        double[] entry = new double[parts];
        for (int j = 0; j < matrix.size(); j++) {
            matrix.read(j, index / parts, 1, entry);
            row[parts * j] = entry[index % parts];
            if (parts == 2) {
                row[2 * j + 1] = index % 2 == 0 ? -entry[1] : entry[0];
            }
        }
        return row;
    }
}
