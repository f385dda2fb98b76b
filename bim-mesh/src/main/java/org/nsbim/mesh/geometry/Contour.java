package org.nsbim.mesh.geometry;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nsbim.mesh.element.ReferenceElement;

/**
 * How the zeros of a smooth function run through a triangle. The quadratic through its corners and the middles of its edges
 * lies between its coefficients in Bernstein's basis, so even a loop that is far smaller than the samples' spacing shows.
 */
public enum Contour {
    /** The function keeps its sign. */
    NONE,
    /** One nearly straight line parts the corners of either sign. */
    PLAIN,
    /** Smaller triangles must tell. */
    UNCLEAR;

    /** The places at which the function is sampled. */
    public static final ReferenceElement SAMPLES = ReferenceElement.even(4);

    private static final ReferenceElement QUADRATIC = ReferenceElement.even(2);
    private static final double[][] INTERPOLATION = QUADRATIC.valuesAt(SAMPLES);

    /** Between the samples, as at the tip of a cone, the quadratic may miss by this many times more than at them. */
    private static final double UNSEEN = 4;

    /**
     * Classifies a function by its values at the {@link #SAMPLES}.
     *
     * @param slack within which a value has no sign
     * @param radius the least radius of a plain line, as a part of the triangle's size
     */
    public static Contour of(double[] samples, double slack, double radius) {
        double[] nodal = new double[6];
        Arrays.setAll(nodal, i -> samples[i < 3 ? i : SAMPLES.onEdge(i - 3, 2)]);
        double miss = UNSEEN * miss(nodal, samples);
        double low = Math.min(nodal[0], Math.min(nodal[1], nodal[2]));
        double high = Math.max(nodal[0], Math.max(nodal[1], nodal[2]));
        double least = low;
        double most = high;
        double bend = 0;
        boolean bulges = false;
        for (int edge = 0; edge < 3; edge++) {
            double from = nodal[edge];
            double to = nodal[(edge + 1) % 3];
            double control = 2 * nodal[3 + edge] - (from + to) / 2;
            least = Math.min(least, control);
            most = Math.max(most, control);
            bend = Math.max(bend, Math.abs(control - nodal[3 + edge]));
            bulges |= (Math.min(from, to) >= -slack && control < -slack)
                    || (Math.max(from, to) <= slack && control > slack);
        }
        if (!(least - miss < -slack && most + miss > slack)) {
            return NONE;
        }
        if (bulges || (4 + 8 * radius) * (bend + miss) > high - low) {
            return UNCLEAR;
        }
        if (low < -slack && high > slack) {
            return PLAIN;
        }
        // A function this straight is nearest to zero on the outline, where the samples show it.
        DoubleSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
        return range.getMin() < -slack && range.getMax() > slack ? UNCLEAR : NONE;
    }

    private static double miss(double[] nodal, double[] samples) {
        double miss = 0;
        for (int i = 0; i < samples.length; i++) {
            double rest = samples[i];
            for (int k = 0; k < nodal.length; k++) {
                rest -= INTERPOLATION[i][k] * nodal[k];
            }
            miss = Math.max(miss, Math.abs(rest));
        }
        return miss;
    }

    /** Returns where a function is zero between two arguments at which it has opposite signs. It may jump there. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        UnivariateFunction defined = at -> {
            double value = function.applyAsDouble(at);
            return Double.isNaN(value) ? 0 : value;
        };
        return new BrentSolver(0, 1e-14, 0).solve(Integer.MAX_VALUE, defined, from, to);
    }
}
