package org.nsbim.solvers.schwarz;

import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.assembly.support.Workers;
import org.nsbim.solvers.dense.Vectors;

/**
 * The preconditioner: a correction in the coarse space, then overlapping Schwarz on what that leaves. Without the coarse
 * space, whose size is fixed, far points in each neighbourhood stand in for it.
 */
public final class TwoLevel {
    private final Optional<CoarseSpace> coarse;
    private final Schwarz local;
    private final Workers workers;

    /** Builds it. */
    public TwoLevel(BlockEntries system, boolean withCoarseSpace, Workers workers) {
        this.workers = workers;
        coarse = withCoarseSpace ? Optional.of(new CoarseSpace(system)) : Optional.empty();
        local = new Schwarz(system, !withCoarseSpace, workers);
    }

    /** Estimates the bytes that it takes for that many real unknowns. */
    public static double bytes(int length, boolean withCoarseSpace) {
        return (withCoarseSpace ? CoarseSpace.bytes(length) : 0) + Schwarz.bytes(length);
    }

    /** Returns the approximate inverse times each vector. */
    public double[][] apply(double[][] vectors) {
        if (coarse.isEmpty()) {
            return local.apply(vectors);
        }
        double[][] residuals = Stream.of(vectors).map(double[]::clone).toArray(double[][]::new);
        double[][] corrections = new double[vectors.length][];
        workers.forEach(vectors.length, k -> corrections[k] = coarse.get().correct(residuals[k]));
        double[][] results = local.apply(residuals);
        for (int k = 0; k < results.length; k++) {
            Vectors.add(results[k], 1, corrections[k]);
        }
        return results;
    }
}
