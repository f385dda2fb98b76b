package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Workers;

/**
 * The symmetric form between all {@link FaceColumns}. That between the unknowns goes to a matrix, and each further column has an
 * array over all the columns: a load that of what it gives, and a trial that of what it takes.
 */
final class FormMatrix {

    /** The matrix is transposed in blocks of this many columns, which stay in the cache. */
    private static final int BLOCK = 128;

    private final DenseMatrix matrix;
    private final int size;
    private final int firstTrial;
    private final double[][] further;
    private final double[] buffer;
    private final List<Runnable> waiting = new ArrayList<>();

    FormMatrix(DenseMatrix matrix, FaceColumns columns) {
        this.matrix = matrix;
        size = matrix.size();
        firstTrial = columns.ofTrial(0);
        further = Columns.zero(columns.count() - size, columns.count());
        buffer = new double[size];
    }

    /** Adds the sums of a source's shapes to their columns, and, once {@link #mirror} has run, to their rows too. */
    void add(ColumnShapes shapes, double[][] strip, int components) {
        for (int term = 0, end; term < shapes.columns.length; term = end) {
            int column = shapes.columns[term];
            double[] to = column < size ? buffer : further[column - size];
            if (column < size) {
                matrix.read(column, 0, size, buffer);
            }
            for (end = term; end < shapes.columns.length && shapes.columns[end] == column; end++) {
                double[] sums = strip[shapes.shapes[end] * components + shapes.components[end]];
                Loops.add(to, shapes.factors[end], sums, to.length);
                for (int other = 0; other < further.length; other++) {
                    further[other][column] += shapes.factors[end] * sums[size + other];
                }
            }
            if (column < size) {
                matrix.write(column, 0, size, buffer);
            }
        }
    }

    /** Adds such sums to their columns alone. They must be zero in most rows, since they wait for {@link #mirror}. */
    void addOnce(ColumnShapes shapes, double[][] strip, int components) {
        boolean[] isUsed = new boolean[size + further.length];
        for (double[] sums : strip) {
            for (int row = 0; row < isUsed.length; row++) {
                isUsed[row] |= sums[row] != 0;
            }
        }
        int[] rows =
                IntStream.range(0, isUsed.length).filter(row -> isUsed[row]).toArray();
        double[][] kept = Columns.gather(strip, rows);
        double[] sum = new double[rows.length];
        waiting.add(() -> {
            for (int term = 0, end; term < shapes.columns.length; term = end) {
                Arrays.fill(sum, 0);
                for (end = term; end < shapes.columns.length && shapes.columns[end] == shapes.columns[term]; end++) {
                    Columns.add(
                            sum, shapes.factors[end], kept[shapes.shapes[end] * components + shapes.components[end]]);
                }
                add(rows, shapes.columns[term], sum);
            }
        });
    }

    private void add(int[] rows, int column, double[] entries) {
        int done = 0;
        if (column < size) {
            matrix.read(column, 0, size, buffer);
            for (; done < rows.length && rows[done] < size; done++) {
                buffer[rows[done]] += entries[done];
            }
            matrix.write(column, 0, size, buffer);
        }
        for (; done < rows.length; done++) {
            add(rows[done], column, entries[done]);
        }
    }

    /** Adds its transpose to the matrix, and then what was to be added once. */
    void mirror(Workers workers) {
        workers.forEach((size + BLOCK - 1) / BLOCK, () -> new double[2][BLOCK][BLOCK], (room, block) -> {
            for (int other = 0; other <= block; other++) {
                mirror(block * BLOCK, other * BLOCK, room[0], room[1]);
            }
        });
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    private void mirror(int first, int second, double[][] upper, double[][] lower) {
        int width = Math.min(BLOCK, size - first);
        int height = Math.min(BLOCK, size - second);
        for (int j = 0; j < width; j++) {
            matrix.read(first + j, second, height, upper[j]);
        }
        for (int i = 0; i < height; i++) {
            double[] column = lower[i];
            matrix.read(second + i, first, width, column);
            for (int j = 0; j < width; j++) {
                column[j] += upper[j][i];
                upper[j][i] = column[j];
            }
            matrix.write(second + i, first, width, column);
        }
        for (int j = 0; j < width; j++) {
            matrix.write(first + j, second, height, upper[j]);
        }
    }

    /** Adds to one entry, after {@link #mirror}. A load is never a row, nor a trial a column. */
    void add(int row, int column, double entry) {
        if (column >= firstTrial || (row >= size && row < firstTrial)) {
            return;
        }
        if (column >= size) {
            further[column - size][row] += entry;
        } else if (row >= size) {
            further[row - size][column] += entry;
        } else {
            matrix.read(column, row, 1, buffer);
            buffer[0] += entry;
            matrix.write(column, row, 1, buffer);
        }
    }

    /** Returns what a load gives in a row. */
    double entry(int row, int load) {
        return further[load - size][row];
    }

    /** Returns the right-hand sides of the first few loads. */
    double[][] sides(int loads) {
        return IntStream.range(0, loads)
                .mapToObj(load -> MathArrays.scale(-1, Arrays.copyOf(further[load], size)))
                .toArray(double[][]::new);
    }

    /** Returns what one load and its first few unknowns leave in the row of each trial. */
    double[] residuals(int load, double[] unknowns) {
        return IntStream.range(firstTrial, size + further.length)
                .mapToDouble(trial -> further[load][trial] + Loops.dot(unknowns, further[trial - size]))
                .toArray();
    }
}
