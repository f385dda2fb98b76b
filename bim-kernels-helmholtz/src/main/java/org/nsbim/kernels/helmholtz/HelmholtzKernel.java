package org.nsbim.kernels.helmholtz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** The Helmholtz equation ∇²p + k²p = 0, with the flux ∂p/∂n and the time dependence exp(−iωt). */
public final class HelmholtzKernel implements Kernel {
    private static final String WAVENUMBER = "wavenumber";
    private static final String FREQUENCY = "frequency";
    private static final String SOUND_SPEED = "sound_speed";
    private static final String DENSITY = "density";
    private static final String GREEN_FUNCTION = "green_function";
    private static final String REFERENCE = "reference_pressure";

    /** Numbers that are typed with four digits agree this well. */
    private static final double SAME_FREQUENCY = 1e-3;

    @Override
    public String name() {
        return "helmholtz";
    }

    @Override
    public String description() {
        return "time-harmonic sound: radiation, scattering and enclosures";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.scalar(WAVENUMBER, "k, with Im k > 0 in a lossy medium; or give frequency and sound_speed")
                        .complex()
                        .within("0 or above", k -> k >= 0)
                        .optional()
                        .followingFrequency()
                        .example(2),
                Parameter.scalar(FREQUENCY, "the frequency, in cycles for each unit of time")
                        .within("0 or above", f -> f >= 0)
                        .common()
                        .optional(),
                Parameter.scalar(SOUND_SPEED, "the speed of sound c, with Im c < 0 in a lossy medium")
                        .complex()
                        .positive()
                        .optional(),
                Parameter.scalar(
                                DENSITY,
                                "the fluid's density, for wall_velocity, impedance and the radiated power; Im > 0 in a porous medium")
                        .complex()
                        .positive()
                        .optional(),
                Parameter.choice(
                        GREEN_FUNCTION,
                        "outgoing is exp(ikr)/r; standing is cos(kr)/r, for interior domains only",
                        "outgoing",
                        "standing"),
                Parameter.scalar(REFERENCE, "the rms pressure of 0 dB")
                        .positive()
                        .byDefault(20e-6));
    }

    @Override
    public Quantity value() {
        return Quantity.scalar("pressure").complex();
    }

    @Override
    public Quantity flux() {
        return Quantity.scalar("flux").complex();
    }

    @Override
    public Medium medium(Parameters parameters) {
        Complex k = wavenumber(parameters);
        return medium(parameters, k, angularFrequency(parameters, k));
    }

    /** A region has the frequency of its surroundings, so its own speed of sound gives it its own wavenumber. */
    @Override
    public Medium inRegion(Parameters around, Parameters own) {
        Parameters all = around.with(own);
        Complex k = wavenumber(all);
        OptionalDouble omega = angularFrequency(around, wavenumber(around));
        if (!own.has(SOUND_SPEED)) {
            return medium(all, k, omega);
        }
        Complex speed = own.value(SOUND_SPEED).get(0);
        if (!own.has(WAVENUMBER)) {
            return medium(all, Complex.of(omega.orElseThrow()).dividedBy(speed), omega);
        }
        double implied = k.times(speed).re();
        if (Math.abs(implied - omega.orElseThrow()) > SAME_FREQUENCY * omega.orElseThrow()) {
            throw new InputException("the region's wavenumber and sound_speed make the angular frequency "
                            + Value.of(implied) + ", but that around it is " + Value.of(omega.orElseThrow())
                            + ". Give the region only one of the two.")
                    .about(WAVENUMBER);
        }
        return medium(all, k, omega);
    }

    private static Medium medium(Parameters parameters, Complex k, OptionalDouble omega) {
        boolean standing = parameters.word(GREEN_FUNCTION).equals("standing");
        if (standing && k.im() != 0) {
            throw new InputException("the standing Green's function needs a real wavenumber, not " + k
                            + ". Use green_function: outgoing.")
                    .about(GREEN_FUNCTION);
        }
        Optional<Complex> density = Optional.of(DENSITY)
                .filter(parameters::has)
                .map(name -> parameters.value(name).get(0));
        if (density.filter(own -> own.im() < 0).isPresent()) {
            throw amplifying(parameters, DENSITY, "0 or above");
        }
        return new AcousticFluid(k, standing, new Inertia(omega, density), parameters.real(REFERENCE));
    }

    private static Complex wavenumber(Parameters given) {
        if (given.has(SOUND_SPEED) && given.value(SOUND_SPEED).im(0) > 0) {
            throw amplifying(given, SOUND_SPEED, "0 or below");
        }
        if (given.has(WAVENUMBER)) {
            if (given.has(FREQUENCY)) {
                throw new InputException("give wavenumber, or frequency with sound_speed, not both").about(FREQUENCY);
            }
            if (given.value(WAVENUMBER).im(0) < 0) {
                throw amplifying(given, WAVENUMBER, "0 or above");
            }
            return given.value(WAVENUMBER).get(0);
        }
        if (!given.has(FREQUENCY)) {
            throw new InputException("give wavenumber, or frequency with sound_speed");
        }
        if (!given.has(SOUND_SPEED)) {
            throw new InputException("sound_speed is missing: frequency needs it to make a wavenumber")
                    .about(FREQUENCY);
        }
        return Complex.of(2 * Math.PI * given.real(FREQUENCY))
                .dividedBy(given.value(SOUND_SPEED).get(0));
    }

    private static InputException amplifying(Parameters given, String name, String range) {
        return new InputException("the imaginary part of " + name + " must be " + range + ", not "
                        + Value.of(given.value(name).im(0))
                        + ", or waves would grow as they travel. The time dependence is exp(-iwt).")
                .about(name);
    }

    private static OptionalDouble angularFrequency(Parameters given, Complex k) {
        if (given.has(FREQUENCY)) {
            return OptionalDouble.of(2 * Math.PI * given.real(FREQUENCY));
        }
        return given.has(SOUND_SPEED)
                ? OptionalDouble.of(k.times(given.value(SOUND_SPEED).get(0)).re())
                : OptionalDouble.empty();
    }
}
