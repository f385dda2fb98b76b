package org.nsbim.api.solver;

import java.util.Arrays;

/**
 * The default storage, on the heap. One array a column has no limit on the size, and lets the JIT vectorise products. A
 * solver that overwrites the matrix in Java can name it as its {@link LinearSolver#storage()}.
 */
public final class HeapMatrix implements DenseMatrix {
    private final double[][] columns;
    private final int parts;

    /** Creates a zero matrix. */
    public HeapMatrix(int size, boolean complex) {
        parts = complex ? 2 : 1;
        columns = new double[size][size * parts];
    }

    /** Returns the array that holds a column, and no copy of it. */
    public double[] column(int column) {
        return columns[column];
    }

    @Override
    public int size() {
        return columns.length;
    }

    @Override
    public boolean isComplex() {
        return parts == 2;
    }

    @Override
    public void write(int column, int firstRow, int rows, double[] from) {
        System.arraycopy(from, 0, columns[column], firstRow * parts, rows * parts);
    }

    @Override
    public void read(int column, int firstRow, int rows, double[] into) {
        System.arraycopy(columns[column], firstRow * parts, into, 0, rows * parts);
    }

    @Override
    public void close() {
        Arrays.fill(columns, new double[0]);
    }
}
