package org.nsbim.kernels.waves;

import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Parameter;

/**
 * The water, and the regular wave on it.
 *
 * @param omega the angular frequency, from zero to infinity with both included
 * @param gravity g
 * @param density ρ
 * @param heading the way that the wave travels, in degrees from x towards y
 */
record Sea(double omega, double gravity, double density, double heading) {
    /** Parameters are finite, so this stands for an infinite frequency or period, as it does for WAMIT's period. */
    static final double INFINITE = -1;

    private static final String OMEGA = "omega";
    private static final String PERIOD = "period";

    static final List<Parameter> PARAMETERS = List.of(
            upToInfinity(OMEGA, "the angular frequency; or give period").example(3),
            upToInfinity(PERIOD, "the wave's period, 2 pi / omega"),
            Parameter.scalar("gravity", "the acceleration of gravity, along -z")
                    .positive()
                    .common()
                    .byDefault(9.81),
            Parameter.scalar("density", "the water's density").positive().byDefault(1025),
            Parameter.scalar("heading", "the way that the incident wave travels, in degrees from x towards y")
                    .common()
                    .byDefault(0));

    private static Parameter upToInfinity(String name, String description) {
        return Parameter.scalar(name, description)
                .within("0 or above, or -1 for infinity", number -> number >= 0 || number == INFINITE)
                .common()
                .optional();
    }

    static Sea of(Parameters given) {
        if (given.has(OMEGA) && given.has(PERIOD)) {
            throw new InputException("give omega or period, not both").about(PERIOD);
        }
        if (!given.has(OMEGA) && !given.has(PERIOD)) {
            throw new InputException("give omega or period");
        }
        double omega = given.has(OMEGA) ? extended(given.real(OMEGA)) : 2 * Math.PI / extended(given.real(PERIOD));
        return new Sea(omega, given.real("gravity"), given.real("density"), given.real("heading"));
    }

    private static double extended(double number) {
        return number == INFINITE ? Double.POSITIVE_INFINITY : Math.abs(number);
    }

    /** Returns k = ω² / g. */
    double wavenumber() {
        return omega * omega / gravity;
    }

    /** Returns whether the frequency is infinite, so that the pressure is zero on the surface. */
    boolean isInfinite() {
        return Double.isInfinite(wavenumber());
    }

    /** Returns whether the frequency lies between its two limits, at which no waves travel. */
    boolean hasWaves() {
        return wavenumber() > 0 && !isInfinite();
    }

    /** Returns ρg. */
    double specificWeight() {
        return density * gravity;
    }

    /** Returns p = ρgA exp(kz + ik d·x), whose elevation at the origin is A. Infinitely short waves reach no depth. */
    Background incidentWave(Complex amplitude, double degrees) {
        if (isInfinite()) {
            return point -> new LocalState(Value.zero(1), Value.zero(3), Complex.ZERO);
        }
        double k = wavenumber();
        double kx = k * Math.cos(Math.toRadians(degrees));
        double ky = k * Math.sin(Math.toRadians(degrees));
        Value exponent = Value.of(new Complex(0, kx), new Complex(0, ky), Complex.of(k));
        return point -> {
            Complex pressure = exponent.dot(point).get(0).exp().times(amplitude).times(specificWeight());
            return new LocalState(Value.of(pressure), exponent.times(pressure), Complex.ZERO);
        };
    }
}
