package org.nsbim.assembly.quadrature;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Hadamard's finite part of ∫ G(s) / s² ds from 0 to 1, as weights at the Gauss points, by the polynomial through them.
 * The finite part of a surface integral leaves out a small ball, which along a ray ρ = a s + b s² adds G′(0) ln a +
 * G(0) b / a (Guiggiani et al., J. Appl. Mech. 59 (1992) 604).
 */
final class FinitePart {
    private static final AtomicReferenceArray<@Nullable FinitePart> RULES =
            new AtomicReferenceArray<>(GaussRule.MOST_POINTS + 1);

    private final double[] points;
    private final double[] integral;
    private final double[] value;
    private final double[] slope;

    private FinitePart(GaussRule gauss) {
        points = gauss.points;
        integral = new double[points.length];
        value = new double[points.length];
        slope = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            value[i] = 1;
            for (int k = 0; k < points.length; k++) {
                value[i] *= k == i ? 1 : points[k] / (points[k] - points[i]);
                slope[i] -= k == i ? 0 : 1 / points[k];
            }
            slope[i] *= value[i];
            integral[i] = -value[i];
            for (int k = 0; k < points.length; k++) {
                integral[i] += gauss.weights[k]
                        * ((k == i ? 1 : 0) - value[i] - slope[i] * points[k])
                        / (points[k] * points[k]);
            }
        }
    }

    static FinitePart on(GaussRule gauss) {
        FinitePart rule = RULES.get(gauss.points.length);
        if (rule == null) {
            rule = new FinitePart(gauss);
            RULES.set(gauss.points.length, rule);
        }
        return rule;
    }

    /** Returns the weight of the whole integrand G / s² at a point, given ln a and b / a. */
    double weight(int point, double logarithm, double bend) {
        return points[point] * points[point] * (integral[point] + slope[point] * logarithm + value[point] * bend);
    }
}
