package org.nsbim.assembly.hmatrix;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.SparseRows;
import org.nsbim.assembly.support.Workers;

/** A model's system: compressed integrals, plus the local terms. */
final class CompressedMatrix implements Compression.Assembled {
    /** The loads that share a product. */
    private static final int LOADS_AT_ONCE = 16;

    /** Both sides of a check have the quadrature's error, so it fails only at this many tolerances. */
    private static final double LATITUDE = 10;

    private final Model model;
    private final List<CompressedRows> integrals;
    private final Workers workers;
    private final int size;
    private final int parts;
    private final int loads;
    private final double[][] sides;
    private final SparseRows local;
    private final List<Submatrices> submatrices;

    CompressedMatrix(Model model, Rows rows, List<CompressedRows> integrals, Workers workers) {
        this.model = model;
        this.integrals = integrals;
        this.workers = workers;
        size = model.size();
        parts = model.quantity().isComplex() ? 2 : 1;
        double[][] known = rows.newIntegrals();
        loads = known.length;
        for (int first = 0; first < loads; first += LOADS_AT_ONCE) {
            double[][] products = Arrays.copyOfRange(known, first, Math.min(loads, first + LOADS_AT_ONCE));
            double[][][] units = new double[products.length][parts][size + loads];
            for (int k = 0; k < units.length; k++) {
                units[k][0][size + first + k] = 1;
            }
            integrals.forEach(each -> each.multiply(units, 0, products, workers));
        }
        local = new SparseRows(rows.complete(known, workers), size, parts);
        sides = Arrays.copyOf(known, model.unknowns().loadCount());
        submatrices = integrals.stream()
                .filter(each -> !each.equations.isBorder())
                .map(Submatrices::new)
                .toList();
    }

    @Override
    public double[][] rightHandSides() {
        return sides;
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        return multiply(vectors, 0);
    }

    @Override
    public double[][] multiplyBorder(double[][] vectors) {
        return multiply(vectors, model.border().first());
    }

    private double[][] multiply(double[][] vectors, int firstRow) {
        double[][] products = new double[vectors.length][parts * (size - firstRow)];
        for (int first = 0; first < vectors.length; first += LOADS_AT_ONCE) {
            int end = Math.min(vectors.length, first + LOADS_AT_ONCE);
            double[][][] columns =
                    Arrays.stream(vectors, first, end).map(this::columns).toArray(double[][][]::new);
            for (CompressedRows rows : integrals) {
                if (firstRow == 0 || rows.equations.isBorder()) {
                    rows.multiply(columns, firstRow, Arrays.copyOfRange(products, first, end), workers);
                }
            }
        }
        workers.forEach(vectors.length, k -> local.multiply(vectors[k], firstRow, products[k]));
        return products;
    }

    /** Returns a vector of the system as one of columns, with no load. */
    private double[][] columns(double[] vector) {
        double[][] columns = new double[parts][size + loads];
        for (int part = 0; part < parts; part++) {
            for (int i = 0; i < size; i++) {
                columns[part][i] = vector[parts * i + part];
            }
        }
        return columns;
    }

    @Override
    public double[][] entries(int[] rowBlocks, int[] columnBlocks) {
        int components = model.quantity().components();
        Map<Integer, Integer> wanted = new HashMap<>();
        for (int i = 0; i < columnBlocks.length; i++) {
            wanted.put(columnBlocks[i], i);
        }
        double[][] matrix = Columns.zero(columnBlocks.length * components, rowBlocks.length * components * parts);
        submatrices.forEach(each -> each.add(rowBlocks, columnBlocks, matrix));
        for (int i = 0; i < rowBlocks.length * components; i++) {
            int at = parts * i;
            local.forEachIn(rowBlocks[i / components] * components + i % components, (row, column, re, im) -> {
                Integer block = wanted.get(column / components);
                if (block != null) {
                    double[] entries = matrix[block * components + column % components];
                    entries[at] += re;
                    entries[at + parts - 1] += im;
                }
            });
        }
        return matrix;
    }

    @Override
    public Optional<String> check(double[][] unknowns) {
        double[] sum = new double[parts * size];
        Stream.of(unknowns).forEach(x -> Columns.add(sum, 1, x));
        double[][] vector = columns(sum);
        Arrays.fill(vector[0], size, size + unknowns.length, 1);
        double error = integrals.stream()
                .mapToDouble(rows -> rows.spotError(vector, workers))
                .max()
                .orElse(0);
        double tolerance = model.problem().settings().tolerance();
        return error <= LATITUDE * tolerance
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The compressed operator disagrees with uncompressed rows by %.1e, and the tolerance is %.1e,"
                                + " so the results may be less accurate than that. Try a smaller tolerance, or operator: dense.",
                        error,
                        tolerance));
    }
}
