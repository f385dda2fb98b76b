package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Indices;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.SparseRows;
import org.nsbim.assembly.support.Workers;

/** The matrix R A P of a {@link Subspace}, for an A that has been assembled. */
final class LowerOperator implements Compression.Assembled {
    /** The lower columns that a thread takes at a time. Neighbours are sums of the same columns of A. */
    private static final int CHUNK = 192;

    private final Subspace space;
    private final DiscreteProblem whole;
    private final Compression.Assembled operator;

    LowerOperator(Subspace space, DiscreteProblem whole, Compression.Assembled operator) {
        this.space = space;
        this.whole = whole;
        this.operator = operator;
    }

    /** Writes it into a matrix, given A as one. */
    static void write(Subspace space, DenseMatrix from, DenseMatrix into, Workers workers) {
        int length = from.size() * (from.isComplex() ? 2 : 1);
        workers.forEach((into.size() + CHUNK - 1) / CHUNK, chunk -> {
            Map<Integer, double[]> copies = new HashMap<>();
            IntFunction<double[]> recent = from instanceof HeapMatrix heap
                    ? heap::column
                    : index -> copies.computeIfAbsent(index, any -> {
                        double[] numbers = new double[length];
                        from.read(index, 0, from.size(), numbers);
                        return numbers;
                    });
            double[][] sums = new double[SparseRows.AT_ONCE][length];
            for (int first = chunk * CHUNK; first < Math.min(into.size(), (chunk + 1) * CHUNK); first += sums.length) {
                int count = Math.min(sums.length, into.size() - first);
                for (int k = 0; k < count; k++) {
                    combine(space, first + k, recent, sums[k]);
                }
                double[][] tested = space.tested(sums);
                for (int k = 0; k < count; k++) {
                    into.write(first + k, 0, into.size(), tested[k]);
                }
            }
        });
    }

    /** Writes a column of A P, given those of A, and returns it. */
    private static double[] combine(Subspace space, int own, IntFunction<double[]> columns, double[] sum) {
        List<double[]> terms = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        Arrays.fill(sum, 0);
        space.columns.forEachIn(own, (row, index, re, im) -> {
            double[] column = columns.apply(index);
            terms.add(column);
            weights.add(re);
            for (int i = 0; im != 0 && i < sum.length; i += 2) {
                sum[i] -= im * column[i + 1];
                sum[i + 1] += im * column[i];
            }
        });
        Loops.addAll(sum, weights.build().toArray(), 0, terms.toArray(double[][]::new), 0, terms.size(), sum.length);
        return sum;
    }

    @Override
    public double[][] rightHandSides() {
        return space.tested(operator.rightHandSides());
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        return space.tested(operator.multiply(space.lifted(vectors)));
    }

    @Override
    public double[][] multiplyBorder(double[][] vectors) {
        return operator.multiplyBorder(space.lifted(vectors));
    }

    /** Returns, in rising order, the blocks of A that some rows of a sparse matrix name. */
    private int[] named(SparseRows matrix, int[] blocks) {
        IntStream.Builder all = IntStream.builder();
        IntStream.of(blocks)
                .forEach(block -> matrix.forEachIn(
                        block * whole.blockSize(), (row, column, re, im) -> all.add(column / whole.blockSize())));
        return Indices.distinct(all.build().toArray());
    }

    @Override
    public double[][] entries(int[] rowBlocks, int[] columnBlocks) {
        int size = whole.blockSize();
        int parts = whole.isComplex() ? 2 : 1;
        int[] rows = named(space.rows, rowBlocks);
        int[] columns = named(space.rows, columnBlocks);
        double[][] all = operator.entries(rows, columns);
        Entries local = new Entries();
        for (int i = 0; i < rowBlocks.length * size; i++) {
            int own = i;
            space.rows.forEachIn(
                    rowBlocks[i / size] * size + i % size,
                    (row, column, re, im) -> local.add(own, place(rows, column), Complex.of(re)));
        }
        SparseRows tests = new SparseRows(List.of(local), rowBlocks.length * size, parts);
        double[][] entries = new double[columnBlocks.length * size][parts * rowBlocks.length * size];
        for (int j = 0; j < entries.length; j++) {
            tests.multiply(
                    combine(
                            space,
                            columnBlocks[j / size] * size + j % size,
                            index -> all[place(columns, index)],
                            new double[all[0].length]),
                    0,
                    entries[j]);
        }
        return entries;
    }

    private int place(int[] blocks, int unknown) {
        return Arrays.binarySearch(blocks, unknown / whole.blockSize()) * whole.blockSize()
                + unknown % whole.blockSize();
    }

    @Override
    public Optional<String> check(double[][] unknowns) {
        return Optional.empty();
    }
}
