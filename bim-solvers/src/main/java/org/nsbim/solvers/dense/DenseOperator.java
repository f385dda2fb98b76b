package org.nsbim.solvers.dense;

import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.support.Operator;
import org.nsbim.assembly.support.Workers;

/** A matrix with every entry stored. */
public final class DenseOperator implements Operator {
    private final DenseMatrix matrix;
    private final Workers workers;
    private final int threads;
    private final int parts;
    private final int blockSize;
    private final int leading;

    /** Views a problem's matrix. */
    public DenseOperator(DiscreteProblem problem, DenseMatrix matrix, Workers workers, int threads) {
        this.matrix = matrix;
        this.workers = workers;
        this.threads = threads;
        parts = matrix.isComplex() ? 2 : 1;
        blockSize = problem.blockSize();
        leading = problem.blocks() * blockSize;
    }

    /** Returns the storage. */
    public DenseMatrix matrix() {
        return matrix;
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        return DenseProduct.multiply(matrix, vectors, workers, threads);
    }

    @Override
    public double[][] multiplyBorder(double[][] vectors) {
        int rows = matrix.size() - leading;
        double[][] products = new double[vectors.length][parts * rows];
        double[] column = new double[parts * rows];
        for (int j = 0; j < matrix.size(); j++) {
            matrix.read(j, leading, rows, column);
            for (int k = 0; k < vectors.length; k++) {
                Vectors.add(products[k], vectors[k][parts * j], column);
                if (parts == 2) {
                    Vectors.add(products[k], vectors[k][2 * j + 1], Vectors.timesI(column));
                }
            }
        }
        return products;
    }

    @Override
    public double[][] entries(int[] rowBlocks, int[] columnBlocks) {
        int height = parts * blockSize;
        double[][] entries = new double[columnBlocks.length * blockSize][rowBlocks.length * height];
        double[] column = null;
        for (int c = 0; c < entries.length; c++) {
            column = DenseProduct.column(matrix, columnBlocks[c / blockSize] * blockSize + c % blockSize, column);
            for (int r = 0; r < rowBlocks.length; r++) {
                for (int i = 0; i < height; i++) {
                    entries[c][r * height + i] = column[rowBlocks[r] * height + i];
                }
            }
        }
        return entries;
    }
}
