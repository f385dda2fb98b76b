package org.nsbim.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Settings;
import org.nsbim.api.SolveException;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.SystemShape;
import org.nsbim.solvers.dense.Vectors;

/**
 * The right-hand sides, and the residuals that they must reach.
 *
 * <p>Each is scaled by a power of two to order one, so that no norm overflows. A random one is added, the sentinel: a
 * singular system may have solutions for the real loads, and a small residual would pass any of them, but it has none
 * for the sentinel, of which about 1/√n lies outside the range.
 */
final class Loads {
    /** How far below the tolerance an iteration aims, since the error can exceed the residual. */
    private static final double MARGIN = 0.01;

    private static final double ROUNDING = 1e-14;

    private final double[][] vectors;
    private final List<double[]> kept;
    private final int[] exponents;
    private final double tolerance;
    private final double goal;
    private final double sentinelGoal;

    /** What an earlier solve kept gives the sentinel, so that its answer is a guess too. */
    Loads(double[][] rightHandSides, SystemShape shape, double tolerance, double contrast, List<double[]> kept) {
        this.kept = kept.size() == rightHandSides.length + 2 ? kept : List.of();
        this.tolerance = tolerance;
        goal = Math.max(ROUNDING, MARGIN * tolerance / Math.max(1, MARGIN * contrast));
        sentinelGoal = Math.max(tolerance / 2, 1e-3 / Math.sqrt(shape.length()));
        exponents = new int[rightHandSides.length];
        vectors = new double[rightHandSides.length + 1][];
        for (int k = 0; k < exponents.length; k++) {
            double largest = 0;
            for (double entry : rightHandSides[k]) {
                largest = Math.max(largest, Math.abs(entry));
            }
            if (!Double.isFinite(largest)) {
                throw notFinite("right-hand side");
            }
            exponents[k] = largest == 0 ? 0 : Math.getExponent(largest);
            vectors[k] = scaled(rightHandSides[k], -exponents[k]);
        }
        vectors[exponents.length] = this.kept.isEmpty() ? sentinel(shape.length()) : kept.get(kept.size() - 1);
    }

    static SolveException notFinite(String part) {
        return new SolveException("the solve cannot converge: the system's " + part + " has entries that are not"
                + " finite. Look for parameters or boundary data of extreme size, and for degenerate elements.");
    }

    private static double[] sentinel(int length) {
        return Vectors.random(length, 1);
    }

    /** Returns guesses for the real loads as an earlier solve would have kept them. */
    static List<double[]> startingAt(List<double[]> guesses) {
        int length = guesses.get(0).length;
        return Stream.concat(guesses.stream(), Stream.of(new double[length], sentinel(length)))
                .toList();
    }

    double[][] vectors() {
        return vectors;
    }

    double goal(int load) {
        return load == exponents.length ? sentinelGoal : goal;
    }

    /** Returns the unknowns of the real loads, at their own scale. */
    double[][] unscaled(double[][] unknowns) {
        double[][] result = new double[exponents.length][];
        Arrays.setAll(result, k -> scaled(unknowns[k], exponents[k]));
        if (!Stream.of(result).allMatch(Vectors::isFinite)) {
            throw notFinite("solution");
        }
        return result;
    }

    /** Returns the unknowns of the real loads at their own scale, then those of the sentinel, and the sentinel itself. */
    List<double[]> toKeep(double[][] unknowns) {
        return Stream.concat(
                        Stream.of(unscaled(unknowns)), Stream.of(unknowns[exponents.length], vectors[exponents.length]))
                .toList();
    }

    /** Returns what the earlier solve found, as guesses; none if it had another number of loads. */
    List<double[]> guesses() {
        return IntStream.range(0, kept.isEmpty() ? 0 : vectors.length)
                .mapToObj(k -> scaled(kept.get(k), k < exponents.length ? -exponents[k] : 0))
                .toList();
    }

    /** Judges the norm of b − Ax for each load. */
    Verdict judge(double[] residuals) {
        double[] relative = new double[vectors.length];
        Arrays.setAll(relative, k -> residuals[k] == 0 ? 0 : residuals[k] / Vectors.norm(vectors[k]));
        double worst = Arrays.stream(relative, 0, exponents.length).max().orElse(0);
        double sentinel = relative[exponents.length];
        return new Verdict(worst, worst <= tolerance, sentinel <= 2 * sentinelGoal);
    }

    private static double[] scaled(double[] vector, int exponent) {
        double[] result = new double[vector.length];
        Arrays.setAll(result, i -> Math.scalb(vector[i], exponent));
        return result;
    }

    /**
     * What the residuals say.
     *
     * @param residual the largest relative one among the real loads
     * @param converged whether that meets the tolerance
     * @param regular whether the sentinel was solved
     */
    record Verdict(double residual, boolean converged, boolean regular) {
        private static final String SINGULAR = "Check that the conditions fix the solution, that no elements"
                + " coincide or are degenerate, and that the parameters are not at a resonance.";

        boolean isStalled() {
            return !converged || !regular;
        }

        void require(LinearSolver solver, int iterations, Settings settings) {
            if (!isStalled()) {
                return;
            }
            String failure = solver.name() + " did not converge"
                    + (solver.isDirect() ? "" : " in " + iterations + (iterations == 1 ? " iteration" : " iterations"));
            String figures = String.format(
                    Locale.ROOT, "the residual is %.1e and the tolerance is %.1e", residual, settings.tolerance());
            if (solver.isDirect()) {
                throw new SolveException(
                        regular
                                ? failure + ": " + figures + ". Try a larger tolerance, or another method."
                                : failure + " to one solution: the system is singular, or the solver is at fault. "
                                        + SINGULAR);
            }
            String limit = iterations >= settings.maxIterations() ? "a larger max_iterations" : "a larger tolerance";
            throw new SolveException(
                    converged
                            ? failure + " on the load that tests for a singular system, so the solution may not be"
                                    + " the only one. Try method: direct, or a larger max_iterations. " + SINGULAR
                            : failure + ": " + figures + ". Try " + limit
                                    + ", or method: direct, which also tells whether the system is singular.");
        }
    }
}
