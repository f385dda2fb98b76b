package org.nsbim.io.fit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;

/**
 * The rational function of some degree that is nearest to the samples of a vector, with one denominator for all its components. It is
 * found by the iteration of Sanathanan and Koerner, which weighs a linear problem by the last denominator.
 */
final class Rational {
    private static final int ITERATIONS = 3;

    private final Polynomials below;
    private final Complex[] denominator;
    private final Polynomials above;

    /** What multiplies each sample on its way into the numerator. */
    private final Complex[] factors;

    /**
     * Samples of a vector.
     *
     * @param places where each is taken, within about one of zero; no two alike
     * @param vectors each one's components
     * @param weights how much each counts. One of zero is left out
     */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Data(double[] places, double[][] vectors, double[] weights) {
        Data without(int sample) {
            double[] others = weights.clone();
            others[sample] = 0;
            return new Data(places, vectors, others);
        }
    }

    /** Fits them, starting from a guess at the denominator. */
    Rational(Data data, int degree, DoubleFunction<Complex> guess) {
        double[] weights = weights(data, guess);
        Polynomials basis = new Polynomials(data.places, weights, degree);
        Complex[] coefficients = least(data, basis);
        for (int round = 1; round < ITERATIONS; round++) {
            Polynomials before = basis;
            Complex[] found = coefficients;
            basis = new Polynomials(data.places, weights(data, place -> sum(found, before.at(place))), degree);
            coefficients = least(data, basis);
        }
        below = basis;
        denominator = coefficients;
        double[] last = weights(data, this::denominator);
        above = new Polynomials(data.places, last, degree);
        factors = new Complex[last.length];
        Arrays.setAll(factors, i -> denominator(data.places[i]).times(last[i]));
    }

    private static double[] weights(Data data, DoubleFunction<Complex> denominator) {
        double[] sizes = DoubleStream.of(data.places)
                .map(place -> denominator.apply(place).abs())
                .toArray();
        double largest = DoubleStream.of(sizes).max().orElseThrow();
        return IntStream.range(0, sizes.length)
                .mapToDouble(i -> data.weights[i] / (sizes[i] / largest + Math.ulp(1.0)))
                .toArray();
    }

    /** Returns the denominator whose products with the samples are nearest to polynomials. */
    private static Complex[] least(Data data, Polynomials basis) {
        int count = data.places.length;
        int components = data.vectors[0].length / 2;
        double[][] columns = new double[basis.weighted.length][2 * count * components];
        for (int k = 0; k < columns.length; k++) {
            for (int c = 0; c < components; c++) {
                for (int i = 0; i < 2 * count; i++) {
                    columns[k][2 * count * c + i] = basis.weighted[k][i / 2] * data.vectors[i / 2][2 * c + i % 2];
                }
                basis.project(columns[k], 2 * count * c);
            }
        }
        return ComplexVectors.leastCombination(columns);
    }

    private static Complex sum(Complex[] coefficients, double[] polynomials) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < polynomials.length; k++) {
            sum = sum.plus(coefficients[k].times(polynomials[k]));
        }
        return sum;
    }

    Complex denominator(double place) {
        return sum(denominator, below.at(place));
    }

    /** Returns what each sample adds to its value at a place. */
    Complex[] shares(double place) {
        double[] polynomials = above.at(place);
        Complex inverse = Complex.ONE.dividedBy(denominator(place));
        Complex[] shares = new Complex[factors.length];
        for (int i = 0; i < shares.length; i++) {
            double sum = 0;
            for (int k = 0; k < polynomials.length; k++) {
                sum += polynomials[k] * above.weighted[k][i];
            }
            shares[i] = factors[i].times(inverse).times(sum);
        }
        return shares;
    }
}
