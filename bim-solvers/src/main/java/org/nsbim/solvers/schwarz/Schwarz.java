package org.nsbim.solvers.schwarz;

import java.util.Arrays;
import org.nsbim.assembly.Workers;
import org.nsbim.solvers.dense.Vectors;

/**
 * Restricted additive Schwarz. Each core of unknowns takes its rows of the inverse of the matrix of a neighbourhood.
 *
 * <p>With P that map and [A B; C D] a bordered matrix, the border is solved through D − C P B. Neither A nor D need
 * be regular.
 */
final class Schwarz {
    // In real unknowns, which set the cost.
    private static final int CORE = 72;
    private static final int NEAR = 96;

    private static final class Patch {
        final int[] unknowns;
        final int rows;
        final double[][] inverse;

        Patch(int[] unknowns, int rows, double[][] inverse) {
            this.unknowns = unknowns;
            this.rows = rows;
            this.inverse = inverse;
        }
    }

    private final Workers workers;
    private final Patch[] patches;
    private final int leading;
    private final double[][] borderRows;
    private final double[][] solvedBorder;
    private final double[][] schurInverse;

    /** Builds the preconditioner. */
    Schwarz(BlockEntries system, Workers workers) {
        this.workers = workers;
        int width = system.blockLength();
        leading = system.blocks() * width;
        Neighbourhoods neighbourhoods = new Neighbourhoods(system, CORE / width);
        Patch[] built = new Patch[neighbourhoods.count()];
        workers.forEach(built.length, core -> {
            int[] blocks = neighbourhoods.blocks(core, NEAR / width);
            int[] unknowns = new int[blocks.length * width];
            Arrays.setAll(unknowns, i -> blocks[i / width] * width + i % width);
            int rows = neighbourhoods.coreSize(core) * width;
            built[core] = new Patch(unknowns, rows, PartialInverse.of(system.entries(blocks, blocks), rows));
        });
        patches = built;

        int border = system.length() - leading;
        double[][] columns = new double[border][];
        borderRows = new double[border][];
        for (int k = 0; k < border; k++) {
            columns[k] = system.borderColumn(leading + k);
            borderRows[k] = system.borderRow(leading + k);
        }
        solvedBorder = solveLocally(built, columns, workers);
        double[][] schur = new double[border][];
        for (int k = 0; k < border; k++) {
            schur[k] = borderResidual(borderRows, columns[k], solvedBorder[k]);
        }
        schurInverse = PartialInverse.of(schur, border);
    }

    /** Estimates the bytes that it takes for that many real unknowns. */
    static double bytes(int length) {
        return 1.1 * Double.BYTES * length * Math.min(length, CORE + NEAR);
    }

    /** Returns the approximate inverse times each vector. */
    double[][] apply(double[][] vectors) {
        double[][] results = solveLocally(patches, vectors, workers);
        int border = borderRows.length;
        for (int k = 0; k < vectors.length; k++) {
            double[] tail = new double[border];
            double[] residual = borderResidual(borderRows, vectors[k], results[k]);
            Vectors.combine(tail, 0, border, schurInverse, border, residual, 0, 1);
            System.arraycopy(tail, 0, results[k], leading, border);
            Vectors.scale(tail, -1);
            Vectors.combine(results[k], 0, leading, solvedBorder, border, tail, 0, 1);
        }
        return results;
    }

    /** Returns P times the leading part of each vector, with zeros in the border. */
    private static double[][] solveLocally(Patch[] patches, double[][] vectors, Workers workers) {
        double[][] results = new double[vectors.length][];
        Arrays.setAll(results, k -> new double[vectors[k].length]);
        workers.forEach(patches.length, index -> {
            Patch patch = patches[index];
            int[] unknowns = patch.unknowns;
            double[] local = new double[unknowns.length];
            double[] core = new double[patch.rows];
            for (int k = 0; k < vectors.length; k++) {
                for (int i = 0; i < local.length; i++) {
                    local[i] = vectors[k][unknowns[i]];
                }
                Arrays.fill(core, 0);
                Vectors.combine(core, 0, core.length, patch.inverse, local.length, local, 0, 1);
                for (int i = 0; i < core.length; i++) {
                    results[k][unknowns[local.length - core.length + i]] = core[i];
                }
            }
        });
        return results;
    }

    /** Returns the border's part of b − A x. */
    private static double[] borderResidual(double[][] rows, double[] b, double[] x) {
        double[] residual = new double[rows.length];
        Arrays.setAll(residual, i -> b[b.length - rows.length + i] - Vectors.dot(rows[i], x));
        return residual;
    }
}
