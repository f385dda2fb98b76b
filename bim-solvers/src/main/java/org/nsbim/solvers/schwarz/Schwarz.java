package org.nsbim.solvers.schwarz;

import java.util.Arrays;
import org.nsbim.assembly.support.Workers;
import org.nsbim.solvers.dense.Vectors;

/**
 * Restricted additive Schwarz. Each core of unknowns takes its rows of the inverse of the matrix of a neighbourhood.
 * Its far points, if it has any, let it cancel the far field of a first-kind operator at every scale.
 *
 * <p>The {@link Border} takes the unknowns that belong to no point.
 */
final class Schwarz {
    // In real unknowns, which set the cost.
    private static final int CORE = 72;
    private static final int NEAR = 96;

    // In points. A compressed operator has to evaluate entries, so more neighbours cost more than they save.
    private static final int FAR = 8;
    private static final int MOST_CORE_WITH_FAR = 48;
    private static final int MOST_NEAR_WITH_FAR = 32;

    /** From this order on, the neighbourhoods of a real scalar are that many times as large. A vector's double at order 3, and here again. */
    private static final int HIGH_ORDER = 5;

    private static final int WIDER = 3;

    private static final class Subdomain {
        final int[] unknowns;
        final int rows;
        final double[][] inverse;

        Subdomain(int[] unknowns, int rows, double[][] inverse) {
            this.unknowns = unknowns;
            this.rows = rows;
            this.inverse = inverse;
        }
    }

    private final Border border;

    /** Builds the preconditioner. */
    Schwarz(BlockEntries system, boolean withFarPoints, Workers workers) {

        int width = system.blockLength();
        // A neighbourhood must hold whole elements, since a weighted row takes all of an element's nodes.
        int scale = scale(system);
        Neighbourhoods neighbourhoods =
                new Neighbourhoods(system, scale * Math.min(withFarPoints ? MOST_CORE_WITH_FAR : CORE, CORE / width));
        int far = system.problem().isLocal() ? 0 : FAR;
        Subdomain[] built = new Subdomain[neighbourhoods.count()];
        workers.forEach(built.length, core -> {
            int[] blocks = withFarPoints
                    ? neighbourhoods.blocks(core, scale * Math.min(scale * MOST_NEAR_WITH_FAR, NEAR / width), far)
                    : neighbourhoods.blocks(core, scale * NEAR / width, 0);
            int[] unknowns = new int[blocks.length * width];
            Arrays.setAll(unknowns, i -> blocks[i / width] * width + i % width);
            int rows = neighbourhoods.coreSize(core) * width;
            built[core] = new Subdomain(unknowns, rows, PartialInverse.of(system.entries(blocks, blocks), rows));
        });

        border = new Border(system, vectors -> solveLocally(built, vectors, workers));
    }

    private static int scale(BlockEntries system) {
        int order = system.problem().order();
        if (system.problem().blockSize() > 1) {
            return order < 3 ? 1 : order < HIGH_ORDER ? 2 : 4;
        }
        return order >= HIGH_ORDER && system.blockLength() == 1 ? WIDER : 1;
    }

    /** Estimates the bytes that it takes for that many real unknowns. */
    static double bytes(int length) {
        return 1.1 * Double.BYTES * length * Math.min(length, CORE + NEAR);
    }

    /** Returns the approximate inverse times each vector. */
    double[][] apply(double[][] vectors) {
        return border.apply(vectors);
    }

    /** Returns P times the leading part of each vector, with zeros in the border. */
    private static double[][] solveLocally(Subdomain[] subdomains, double[][] vectors, Workers workers) {
        double[][] results = new double[vectors.length][];
        Arrays.setAll(results, k -> new double[vectors[k].length]);
        workers.forEach(subdomains.length, index -> {
            Subdomain subdomain = subdomains[index];
            int[] unknowns = subdomain.unknowns;
            double[] local = new double[unknowns.length];
            double[] core = new double[subdomain.rows];
            for (int k = 0; k < vectors.length; k++) {
                for (int i = 0; i < local.length; i++) {
                    local[i] = vectors[k][unknowns[i]];
                }
                Arrays.fill(core, 0);
                Vectors.combine(core, 0, core.length, subdomain.inverse, local.length, local, 0, 1);
                for (int i = 0; i < core.length; i++) {
                    results[k][unknowns[local.length - core.length + i]] = core[i];
                }
            }
        });
        return results;
    }
}
