package org.nsbim.io.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;

/** One number of a sweep, in each of some solved steps. */
public final class Series {
    private final List<Complex> values;
    private final double[] errors;
    private final double[] noises;
    private final double usual;

    /**
     * Takes the number and its stated error, which is NaN if it has none.
     *
     * @param roughness by how much of its size a step may stray from a smooth curve
     * @param doubt by how many times its error it may stray too. That is none if the steps share their mesh
     */
    public Series(List<Complex> values, double[] errors, double roughness, double doubt) {
        this.values = List.copyOf(values);
        this.errors = errors.clone();
        usual = median(values.stream().mapToDouble(Complex::abs));
        // A fit need not follow a step that is far better than asked.
        noises = IntStream.range(0, errors.length)
                .mapToDouble(i -> Math.max(
                        roughness / 4 * Math.max(values.get(i).abs(), usual / 100),
                        errors[i] > 0 ? doubt * errors[i] : 0))
                .toArray();
    }

    /** Returns it in a step. */
    public Complex value(int step) {
        return values.get(step);
    }

    /** Returns its stated error there. */
    public double error(int step) {
        return errors[step];
    }

    /** Returns how far from a smooth curve it may lie there. */
    public double noise(int step) {
        return noises[step];
    }

    /** Returns the median of its magnitudes. */
    public double usual() {
        return usual;
    }

    /** Returns whether most of its steps cannot tell it from zero. */
    public boolean isNothing() {
        return usual == 0 || usual <= 2 * median(DoubleStream.of(errors));
    }

    Complex combined(Complex[] shares) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < shares.length; i++) {
            Complex value = values.get(i);
            re += shares[i].re() * value.re() - shares[i].im() * value.im();
            im += shares[i].re() * value.im() + shares[i].im() * value.re();
        }
        return new Complex(re, im);
    }

    static double median(DoubleStream numbers) {
        double[] sorted = numbers.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
