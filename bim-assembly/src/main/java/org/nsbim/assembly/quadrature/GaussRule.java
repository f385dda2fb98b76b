package org.nsbim.assembly.quadrature;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/** A Gauss-Legendre rule on [0, 1], and estimates of how many points one needs. */
final class GaussRule {
    static final int MOST_POINTS = 48;

    private static final AtomicReferenceArray<@Nullable GaussRule> RULES = new AtomicReferenceArray<>(MOST_POINTS + 1);

    final double[] points;
    final double[] weights;

    private GaussRule(int count) {
        // Threads cannot share a factory, whose cache is not safe for them.
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
        points = IntStream.range(0, count).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, count).mapToDouble(rule::getWeight).toArray();
    }

    static GaussRule of(int count) {
        int capped = Math.min(count, MOST_POINTS);
        GaussRule rule = RULES.get(capped);
        if (rule == null) {
            rule = new GaussRule(capped);
            RULES.set(capped, rule);
        }
        return rule;
    }

    /**
     * Returns the degree of polynomial that matches a function to exp(−digits), where its nearest singularity lies on
     * the ellipse whose foci are the interval's ends and whose major axis is that many intervals long.
     */
    static double degreeForPole(double majorAxis, double digits) {
        return majorAxis <= 1
                ? Double.POSITIVE_INFINITY
                : digits / Math.log(majorAxis + Math.sqrt(majorAxis * majorAxis - 1));
    }

    /** Returns the least p at which (phase / 4)^p / p!, the error on a wave of that phase, falls below a tolerance. */
    static int degreeForWave(double phase, double tolerance) {
        int degree = 0;
        for (double error = 1; error > tolerance && degree < 2 * MOST_POINTS; ) {
            error *= phase / 4 / ++degree;
        }
        return degree;
    }
}
