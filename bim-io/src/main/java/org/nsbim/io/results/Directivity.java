package org.nsbim.io.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.Monitor;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Medium;

/**
 * The magnitude of the far field around the three coordinate planes.
 *
 * <p>A direction costs a pass over the mesh, so few are computed. Around a circle the squared magnitude is a Fourier
 * series that ends soon after the wavenumber times the diameter, and the rest are interpolated from it.
 *
 * @param cuts for each plane, the magnitude at equal angles from its first axis towards its second
 */
record Directivity(Map<String, List<Double>> cuts) {
    static final int ANGLES = 720;
    private static final double NEGLIGIBLE = 1e-5;

    /** Returns the directivity, where the domain is unbounded and the kernel radiates. */
    static Optional<Directivity> of(Solution solution, Monitor monitor) {
        Medium medium = solution.problem().medium();
        if (solution.problem().domain() != Domain.EXTERIOR
                || medium.farField(Vector3.axis(0)).isEmpty()) {
            return Optional.empty();
        }
        double across = 2 * medium.wavenumber() * Extent.of(solution.mesh()).radius();
        int degree = (int) Math.min(ANGLES, across + 4 * Math.cbrt(across) + 3);
        Map<String, List<Double>> cuts = new LinkedHashMap<>();
        for (String plane : List.of("xy", "xz", "yz")) {
            monitor.checkCancelled();
            monitor.progress("far field", cuts.size() / 3.0);
            cuts.put(plane, cut(count -> squares(solution, plane, count), degree));
        }
        monitor.progress("far field", 1);
        return Optional.of(new Directivity(cuts));
    }

    double largest() {
        return cuts.values().stream().flatMap(List::stream).max(Double::compare).orElse(0.0);
    }

    private static double[] squares(Solution solution, String plane, int count) {
        Vector3 first = Vector3.axis(plane.charAt(0) - 'x');
        Vector3 second = Vector3.axis(plane.charAt(1) - 'x');
        Field amplitude = solution.farField(IntStream.range(0, count)
                .mapToDouble(i -> 2 * Math.PI * i / count)
                .mapToObj(angle -> first.times(Math.cos(angle)).plus(second.times(Math.sin(angle))))
                .toList());
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(amplitude.get(i).norm(), 2))
                .toArray();
    }

    /** Returns the magnitudes around a circle, from squares at as many equal angles as the series turns out to need. */
    static List<Double> cut(IntFunction<double[]> squaresAt, int expectedDegree) {
        for (int degree = expectedDegree; 2 * degree + 1 < ANGLES; degree *= 2) {
            Complex[] series = series(squaresAt.apply(2 * degree + 1));
            if (series[degree].abs() + series[degree - 1].abs() <= NEGLIGIBLE * series[0].abs()) {
                return IntStream.range(0, ANGLES)
                        .mapToObj(i -> Math.sqrt(Math.max(0, sum(series, 2 * Math.PI * i / ANGLES))))
                        .toList();
            }
        }
        return Arrays.stream(squaresAt.apply(ANGLES)).mapToObj(Math::sqrt).toList();
    }

    private static Complex[] series(double[] samples) {
        Complex[] series = new Complex[samples.length / 2 + 1];
        for (int n = 0; n < series.length; n++) {
            Complex turn = new Complex(0, -2 * Math.PI * n / samples.length).exp();
            Complex sum = Complex.ZERO;
            for (int i = samples.length - 1; i >= 0; i--) {
                sum = sum.times(turn).plus(Complex.of(samples[i]));
            }
            series[n] = sum.times((n == 0 ? 1.0 : 2.0) / samples.length);
        }
        return series;
    }

    private static double sum(Complex[] series, double angle) {
        Complex turn = new Complex(0, angle).exp();
        Complex sum = Complex.ZERO;
        for (int n = series.length - 1; n >= 0; n--) {
            sum = sum.times(turn).plus(series[n]);
        }
        return sum.re();
    }
}
