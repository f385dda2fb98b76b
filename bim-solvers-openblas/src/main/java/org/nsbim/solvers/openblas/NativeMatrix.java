package org.nsbim.solvers.openblas;

import java.util.Objects;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.DenseMatrix;

/** A matrix outside the heap, by columns. */
final class NativeMatrix implements DenseMatrix {
    private final int size;
    private final int parts;
    private final Pointer memory;

    NativeMatrix(int size, boolean complex) {
        this.size = size;
        parts = complex ? 2 : 1;
        memory = zeros((long) size * size * parts);
    }

    /** Returns room for that many doubles, which JavaCPP neither counts against the heap's limit nor frees. */
    static Pointer zeros(long doubles) {
        Pointer memory = Pointer.calloc(doubles, Double.BYTES);
        if (Pointer.isNull(memory)) {
            throw new SolveException("not enough memory: the machine refused "
                    + (1 + doubles * Double.BYTES / 1_000_000) + " MB. Use a coarser mesh.");
        }
        return memory;
    }

    /** Returns a pointer to an entry by its address: complex routines would take a position to count bytes. */
    DoublePointer at(int row, int column) {
        if (memory.isNull()) {
            throw new IllegalStateException("the matrix is closed");
        }
        return new DoublePointer(memory).getPointer(((long) column * size + row) * parts);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isComplex() {
        return parts == 2;
    }

    @Override
    public void write(int column, int firstRow, int rows, double[] from) {
        checked(column, firstRow, rows, from).put(from, 0, rows * parts);
    }

    @Override
    public void read(int column, int firstRow, int rows, double[] into) {
        checked(column, firstRow, rows, into).get(into, 0, rows * parts);
    }

    private DoublePointer checked(int column, int firstRow, int rows, double[] array) {
        Objects.checkFromIndexSize(0, rows * parts, array.length);
        return at(Objects.checkFromIndexSize(firstRow, rows, size), Objects.checkIndex(column, size));
    }

    @Override
    public void close() {
        Pointer.free(memory);
        memory.setNull();
    }
}
