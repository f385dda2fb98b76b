package org.nsbim.kernels.waves;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Table;
import org.nsbim.api.kernel.FinishedSolve;

/**
 * One solve of the {@link Hydrodynamics} analysis in WAMIT's terms, for its length scale ULEN = 1.
 *
 * @param sea the solve's parameters
 * @param solve its results
 */
record WamitStep(Sea sea, FinishedSolve solve) {
    /** Returns the period, which is −1 at zero frequency. */
    double period() {
        return sea.hasWaves() ? 2 * Math.PI / sea.omega() : sea.isInfinite() ? 0 : Sea.INFINITE;
    }

    /** Returns the number of modes. */
    int size() {
        return table(Hydrodynamics.DAMPING).rows().size();
    }

    /** Returns I J A/ρ B/ρω for each entry, with no damping at the two limits. */
    Stream<String> coefficients() {
        return byEntry((i, j) -> sea.hasWaves()
                ? reals(addedMass(i, j), entry(Hydrodynamics.DAMPING, i, j).re() / (sea.density() * sea.omega()))
                : reals(addedMass(i, j)));
    }

    private double addedMass(int row, int column) {
        return entry(Hydrodynamics.ADDED_MASS, row, column).re() / sea.density();
    }

    /** Returns C/ρg of the buoyancy alone, since the programs that read these files add the weight themselves. */
    double stiffness(int row, int column) {
        boolean hasWeight = solve.tables().containsKey(Hydrodynamics.OF_BUOYANCY);
        return entry(hasWeight ? Hydrodynamics.OF_BUOYANCY : Hydrodynamics.STIFFNESS, row, column)
                        .re()
                / sea.specificWeight();
    }

    /** Returns X/ρg. WAMIT's time dependence is exp(+iωt), so its amplitudes are the conjugates of ours. */
    Complex excitation(int row) {
        return entry(Hydrodynamics.EXCITATION, row, 0).conjugate().times(1 / sea.specificWeight());
    }

    /** Returns I, then the modulus of the excitation and its phase in degrees. */
    String polarExcitation(int row) {
        Complex x = excitation(row);
        return mode(row) + reals(x.abs(), Math.toDegrees(Math.atan2(x.im(), x.re())));
    }

    /** Returns a line for each entry of a matrix, which starts with I and J. */
    Stream<String> byEntry(Table.Entries<String> rest) {
        int size = size();
        return IntStream.range(0, size * size)
                .mapToObj(k -> mode(k / size) + mode(k % size) + rest.at(k / size, k % size));
    }

    Table table(String name) {
        return Objects.requireNonNull(solve.tables().get(name), name);
    }

    private Complex entry(String name, int row, int column) {
        return table(name).get(row, column).get(0);
    }

    /** Returns numbers in Fortran's format ES14.6. */
    static String reals(double... numbers) {
        return DoubleStream.of(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, " %13.6E", number + 0.0))
                .collect(Collectors.joining());
    }

    /** Modes count from 1, six to a body. */
    private static String mode(int row) {
        return String.format(Locale.ROOT, " %5d", row + 1);
    }
}
