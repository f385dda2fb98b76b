package org.nsbim.assembly.compression;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.integral.Target;

/** Compares a compressed product with plain quadrature over the whole boundary, at a few seeded targets. */
final class SpotCheck {
    private static final int TARGETS = 32;
    private static final int CHUNKS = 16;

    private SpotCheck() {}

    /**
     * Returns the largest difference, relative to the sum of the magnitudes of the row's terms.
     *
     * @param vector a vector of columns
     * @param product its compressed integrals, in the tree's order
     */
    static double error(Layout layout, double[][] vector, double[][] product, Workers workers) {
        Integrand integrand = layout.integrand;
        int count = Math.min(TARGETS, layout.targetCount());
        SplittableRandom random = new SplittableRandom(1);
        int[] places = IntStream.range(0, count)
                .map(i -> (int) ((i + random.nextDouble()) * layout.targetCount() / count))
                .toArray();
        List<Target> targets = IntStream.of(places).mapToObj(layout::target).toList();
        int components = integrand.components();
        List<Cluster> leaves = layout.faceTree.leaves();
        double[][][] sums = new double[CHUNKS][integrand.parts()][count * components];
        double[][] sizes = new double[CHUNKS][count];
        workers.forEach(CHUNKS, integrand::newIntegrator, (integrator, chunk) -> {
            for (Cluster leaf : leaves.subList(leaves.size() * chunk / CHUNKS, leaves.size() * (chunk + 1) / CHUNKS)) {
                Panel panel = layout.panel(leaf);
                double[][][] columns = panel.integrate(integrator, integrand.green(), targets);
                double[][] weights = Columns.gather(vector, panel.columns);
                Columns.add(sums[chunk], columns, 0, columns.length, weights);
                for (int i = 0; i < columns.length; i++) {
                    for (int j = 0; j < count * components; j++) {
                        sizes[chunk][j / components] += size(weights, i) * size(columns[i], j);
                    }
                }
            }
        });
        double[] rowSizes = new double[count];
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            Columns.add(rowSizes, 1, sizes[chunk]);
            for (int part = 0; chunk > 0 && part < product.length; part++) {
                Columns.add(sums[0][part], 1, sums[chunk][part]);
            }
        }
        // In a shadow the terms are small, and the error is that of the lit side.
        double typical = Arrays.stream(rowSizes).average().orElse(0);
        double worst = 0;
        for (int j = 0; j < count * components; j++) {
            for (int part = 0; part < product.length; part++) {
                double miss = Math.abs(
                        sums[0][part][j] - product[part][places[j / components] * components + j % components]);
                worst = Math.max(worst, miss == 0 ? 0 : miss / Math.max(typical, rowSizes[j / components]));
            }
        }
        return worst;
    }

    private static double size(double[][] vector, int index) {
        return Math.abs(vector[0][index]) + (vector.length == 2 ? Math.abs(vector[1][index]) : 0);
    }
}
