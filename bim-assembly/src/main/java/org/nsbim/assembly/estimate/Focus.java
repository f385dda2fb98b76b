package org.nsbim.assembly.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;

/**
 * Where the answers that err most are made.
 *
 * @param works the relative error of each that is the work of one load in another, by the two loads
 * @param near the points around which some are, in the user's coordinates
 * @param isLocal whether all are derivatives at those points
 */
public record Focus(Map<List<Integer>, Double> works, List<Vector3> near, boolean isLocal) {
    /** Of more points than this, an even sample stands for the rest. */
    private static final int MOST_POINTS = 500;

    /** Keeps a sample of the points. */
    public Focus {
        List<Vector3> all = near;
        near = IntStream.range(0, all.size())
                .filter(i -> i % (1 + all.size() / MOST_POINTS) == 0)
                .mapToObj(all::get)
                .toList();
        isLocal &= !all.isEmpty();
    }

    /**
     * Returns what multiplies the energy of each real element's error, so that half of the whole lies where it is felt at
     * the points, or all of it if they alone matter. A residual is felt at a distance as a source of a higher order is.
     */
    public double[] gains(Geometry geometry, double[] energies) {
        double[] felt = new double[energies.length];
        for (int i = 0; i < felt.length && !near.isEmpty(); i++) {
            Vector3 centre = geometry.faces().centre(i).plus(geometry.origin());
            double radius = geometry.faces().radius(i);
            double width = geometry.faces().width(i);
            double distance = near.stream()
                    .mapToDouble(point -> point.minus(centre).norm())
                    .min()
                    .orElseThrow();
            // A derivative errs by the density of the energy.
            felt[i] = Math.pow(radius / Math.max(radius, distance), isLocal ? 8 : 4)
                    / (isLocal ? radius * width * width : 1);
        }
        double scale = StatUtils.sum(energies) / (MathArrays.linearCombination(felt, energies) + Double.MIN_NORMAL);
        return DoubleStream.of(felt)
                .map(each -> (isLocal ? 0 : 1) + (each > 0 ? scale * each : 0))
                .toArray();
    }
}
