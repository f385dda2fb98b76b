package org.nsbim.solvers.schwarz;

import java.util.stream.Stream;
import org.nsbim.assembly.Workers;
import org.nsbim.solvers.dense.Vectors;

/** The preconditioner: a correction in the coarse space, then overlapping Schwarz on what that leaves. */
public final class TwoLevel {
    private final CoarseSpace coarse;
    private final Schwarz local;
    private final Workers workers;

    /** Builds it. */
    public TwoLevel(BlockEntries system, Workers workers) {
        this.workers = workers;
        coarse = new CoarseSpace(system, workers);
        local = new Schwarz(system, workers);
    }

    /** Estimates the bytes that it takes for that many real unknowns. */
    public static double bytes(int length) {
        return CoarseSpace.bytes(length) + Schwarz.bytes(length);
    }

    /** Returns the approximate inverse times each vector. */
    public double[][] apply(double[][] vectors) {
        double[][] residuals = Stream.of(vectors).map(double[]::clone).toArray(double[][]::new);
        double[][] corrections = new double[vectors.length][];
        workers.forEach(vectors.length, k -> corrections[k] = coarse.correct(residuals[k]));
        double[][] results = local.apply(residuals);
        for (int k = 0; k < results.length; k++) {
            Vectors.add(results[k], 1, corrections[k]);
        }
        return results;
    }
}
