package org.nsbim.solvers;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.solvers.dense.Vectors;

/**
 * An orthonormal basis of some right-hand sides, for an iteration to solve in their place. What one adds to those before it needs only
 * the digits that show in it. So ten forces on one surface cost as much as three, and waves from nearby directions little more than one.
 */
final class Span {
    private final boolean isComplex;
    private final double[][] basis;

    /** Each side's coefficient of each basis vector up to its own. */
    private final Complex[][] coefficients;

    private final double[] goals;

    /** Takes the sides, and the relative residual that each must reach. */
    Span(double[][] sides, boolean isComplex, IntToDoubleFunction wanted) {
        this.isComplex = isComplex;
        basis = new double[sides.length][];
        coefficients = new Complex[sides.length][];
        goals = new double[sides.length];
        double[] allowed = new double[sides.length];
        for (int k = 0; k < sides.length; k++) {
            allowed[k] = wanted.applyAsDouble(k) * Vectors.norm(sides[k]);
            add(k, sides[k].clone(), allowed[k] / 2);
        }
        Arrays.setAll(
                goals,
                j -> IntStream.range(j, sides.length)
                        .filter(k -> coefficients[k][j].abs() > 0)
                        .mapToDouble(k -> allowed[k] / coefficients[k][j].abs())
                        .reduce(0.5, Math::min));
        // The residuals of several basis vectors add up in one side.
        double excess = IntStream.range(0, sides.length)
                .filter(k -> allowed[k] > 0)
                .mapToDouble(k -> Math.sqrt(IntStream.rangeClosed(0, k)
                        .mapToDouble(j -> Math.pow(coefficients[k][j].abs() * goals[j] / allowed[k], 2))
                        .sum()))
                .reduce(1, Math::max);
        Vectors.scale(goals, 1 / excess);
    }

    /** Adds what a side has beyond those before it, or zero if that is negligible. */
    private void add(int k, double[] rest, double negligible) {
        coefficients[k] = new Complex[k + 1];
        Arrays.fill(coefficients[k], Complex.ZERO);
        for (int j = 0; j < k; j++) {
            if (coefficients[j][j].abs() > 0) {
                coefficients[k][j] = new Complex(
                        Vectors.dot(basis[j], rest), isComplex ? Vectors.dot(Vectors.timesI(basis[j]), rest) : 0);
                addMultiple(rest, coefficients[k][j].times(-1), basis[j]);
            }
        }
        double norm = Vectors.norm(rest);
        boolean counts = !(norm <= negligible);
        coefficients[k][k] = Complex.of(counts ? norm : 0);
        Vectors.scale(rest, counts ? 1 / norm : 0);
        basis[k] = rest;
    }

    private void addMultiple(double[] sum, Complex factor, double[] vector) {
        Vectors.add(sum, factor.re(), vector);
        if (factor.im() != 0) {
            Vectors.add(sum, factor.im(), Vectors.timesI(vector));
        }
    }

    /** Returns one vector for each side. It is zero if the side adds nothing. */
    double[][] basis() {
        return basis;
    }

    /** Returns the relative residual that one of those must reach. */
    double goal(int index) {
        return goals[index];
    }

    /** Returns the solutions of the sides, given those of the basis. */
    double[][] combined(double[][] solutions) {
        double[][] sums = new double[solutions.length][solutions[0].length];
        for (int k = 0; k < sums.length; k++) {
            for (int j = 0; j <= k; j++) {
                if (coefficients[k][j].abs() > 0) {
                    addMultiple(sums[k], coefficients[k][j], solutions[j]);
                }
            }
        }
        return sums;
    }
}
