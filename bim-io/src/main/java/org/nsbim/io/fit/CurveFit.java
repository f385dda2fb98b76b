package org.nsbim.io.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;

/**
 * One rational fit to several numbers of a sweep, which share their resonances. It has the least degree that follows them within
 * their noise, and is checked against the fits that each leave out one of the solved steps.
 */
public final class CurveFit {
    /** The fewest steps that can be fitted and checked. */
    public static final int FEWEST = 3;

    /** Stated errors are cautious, so a fit follows the samples to this part of theirs. */
    private static final double CLOSE = 0.6;

    /** The fit that has every sample is trusted to this part of how far the others stray from it. */
    private static final double TRUST = 0.5;

    private final double[] places;

    private final Rational whole;
    private final List<Complex[]> atSamples;
    private final List<Rational> partial;

    /**
     * A number between the solved steps.
     *
     * @param value what the fit gives
     * @param ofFit by how much the fit may be off, if the steps are right
     * @param ofSteps what their errors add; NaN if they state none
     */
    public record Estimate(Complex value, double ofFit, double ofSteps) {}

    /** Fits some numbers, given at rising places. */
    public CurveFit(double[] places, List<Series> all) {
        this.places = places.clone();

        Rational.Data data = data(all);
        int components = Math.max(1, data.vectors()[0].length / 2);
        Rational fit = new Rational(data, 0, any -> Complex.ONE);
        Rational best = fit;
        int chosen = 0;
        double least = misfit(fit, all, places.length - 1);
        // Each fit must keep enough samples when one is left out.
        for (int degree = 1; least > CLOSE && components * (places.length - 2 - degree) >= degree; degree++) {
            fit = new Rational(data, degree, fit::denominator);
            double misfit = misfit(fit, all, places.length - 1 - degree - (double) degree / components);
            if (misfit < least) {
                least = misfit;
                best = fit;
                chosen = degree;
            }
        }
        whole = best;
        int degree = chosen;
        atSamples = sharesAtSamples(whole);
        partial = IntStream.range(0, places.length)
                .mapToObj(absent -> new Rational(data.without(absent), degree, whole::denominator))
                .toList();
    }

    private double scaled(double place) {
        return (place - places[0]) / (places[places.length - 1] - places[0]) - 0.5;
    }

    /** Scales each number by its usual noise, and keeps only as many components as tell the samples apart. */
    private Rational.Data data(List<Series> all) {
        double[][] scaled = new double[places.length][2 * all.size()];
        double[][] noises = new double[places.length][all.size()];
        for (int k = 0; k < all.size(); k++) {
            double[] noise = IntStream.range(0, places.length)
                    .mapToDouble(all.get(k)::noise)
                    .toArray();
            double usual = Series.median(DoubleStream.of(noise));
            for (int i = 0; i < places.length; i++) {
                ComplexVectors.set(scaled[i], k, all.get(k).value(i).times(1 / usual));
                noises[i][k] = noise[i] / usual;
            }
        }
        Complex[][] triangle = ComplexVectors.triangle(scaled, CLOSE);
        List<Complex[]> rows = IntStream.range(0, places.length)
                .filter(i -> triangle[i][i].re() > 0)
                .mapToObj(i -> triangle[i])
                .toList();
        double[][] vectors = new double[places.length][2 * rows.size()];
        for (int i = 0; i < places.length; i++) {
            for (int k = 0; k < rows.size(); k++) {
                ComplexVectors.set(vectors[i], k, rows.get(k)[i]);
            }
        }
        return new Rational.Data(
                DoubleStream.of(places).map(this::scaled).toArray(),
                vectors,
                Stream.of(noises)
                        .mapToDouble(own -> 1 / DoubleStream.of(own).average().orElse(1))
                        .toArray());
    }

    private List<Complex[]> sharesAtSamples(Rational fit) {
        return DoubleStream.of(places)
                .mapToObj(place -> fit.shares(scaled(place)))
                .toList();
    }

    /** Returns the root mean square miss over the noise, of the number that a fit follows least. */
    private double misfit(Rational fit, List<Series> all, double freedom) {
        List<Complex[]> shares = sharesAtSamples(fit);
        return all.stream()
                .mapToDouble(series -> Math.sqrt(IntStream.range(0, places.length)
                                .mapToDouble(i -> Math.pow(miss(shares, series, i) / series.noise(i), 2))
                                .sum()
                        / freedom))
                .max()
                .orElse(0);
    }

    private static double miss(List<Complex[]> shares, Series series, int sample) {
        return series.combined(shares.get(sample)).minus(series.value(sample)).abs();
    }

    /** Returns the estimate of any number at a place between the samples. What it misses of those beside the place counts in full. */
    public Function<Series, Estimate> at(double place) {
        Complex[] shares = whole.shares(scaled(place));
        List<Complex[]> others =
                partial.stream().map(each -> each.shares(scaled(place))).toList();
        int next = -Arrays.binarySearch(places, place) - 1;
        return series -> {
            Complex value = series.combined(shares);
            double spread = others.stream()
                    .mapToDouble(own -> series.combined(own).minus(value).abs())
                    .max()
                    .orElseThrow();
            double missed = IntStream.of(next - 1, next)
                    .mapToDouble(i -> miss(atSamples, series, i)
                            * Math.min(1, value.abs() / series.value(i).abs()))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            double ofSteps = Math.sqrt(IntStream.range(0, shares.length)
                    .mapToDouble(i -> Math.pow(shares[i].abs() * series.error(i), 2))
                    .sum());
            return new Estimate(
                    value, Double.isNaN(spread) ? Double.POSITIVE_INFINITY : Math.max(TRUST * spread, missed), ofSteps);
        };
    }
}
