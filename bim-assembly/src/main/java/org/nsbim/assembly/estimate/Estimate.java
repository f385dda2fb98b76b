package org.nsbim.assembly.estimate;

import java.util.Arrays;
import org.nsbim.api.ErrorEstimate;

/** An estimated error, shared among the elements. */
public final class Estimate implements ErrorEstimate {
    private final double relative;
    private final double[] parts;

    /** The square of each element's part is in proportion to its weight; to nothing, if all weights are zero. */
    public Estimate(double relative, double[] weights) {
        this.relative = relative;
        double sum = Arrays.stream(weights).sum();
        parts = Arrays.stream(weights)
                .map(weight -> relative * Math.sqrt(sum > 0 ? weight / sum : 1.0 / weights.length))
                .toArray();
    }

    @Override
    public double relative() {
        return relative;
    }

    @Override
    public double onElement(int element) {
        return parts[element];
    }
}
