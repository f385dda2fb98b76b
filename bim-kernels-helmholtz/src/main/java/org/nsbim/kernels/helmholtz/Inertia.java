package org.nsbim.kernels.helmholtz;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Parameter;

/**
 * What turns a pressure gradient into a velocity, by Euler's equation ∇p = iωρ v. A case need not give it.
 *
 * @param angularFrequency ω
 * @param density ρ
 */
record Inertia(OptionalDouble angularFrequency, Optional<Complex> density) {
    /** Returns ωρ, if both are known. */
    Optional<Complex> omegaRho() {
        return density.filter(any -> angularFrequency.isPresent())
                .map(rho -> rho.times(angularFrequency.getAsDouble()));
    }

    /** Returns the conditions on a wall's motion. The normal points out of the fluid, so ∂p/∂n = iωρ v·n. */
    List<Keyword<Condition>> conditions() {
        return List.of(
                Keyword.of(
                        Parameter.scalar("wall_velocity", "the wall's normal velocity, positive into the fluid")
                                .complex()
                                .varying(),
                        given -> moving(given.function("wall_velocity"))),
                Keyword.of(
                        Parameter.scalar("impedance", "Z = p / (v·n); a passive wall has Re Z >= 0")
                                .complex()
                                .varying(),
                        given -> yielding(given.function("impedance"))));
    }

    private Condition moving(SurfaceFunction velocity) {
        Complex factor = required("wall_velocity").times(new Complex(0, -1));
        return Condition.flux(SurfaceFunction.of(point -> velocity.at(point).times(factor)));
    }

    /** iωρ p − Z ∂p/∂n = 0. Where Z = 0 that is p = 0, at ω = 0 too. */
    private Condition yielding(SurfaceFunction impedance) {
        Value factor = Value.of(required("impedance").times(Complex.I));
        return Condition.robin(
                SurfaceFunction.of(point -> impedance.at(point).norm() == 0 ? Value.of(1) : factor),
                SurfaceFunction.of(point -> impedance.at(point).times(-1)),
                SurfaceFunction.constant(0));
    }

    private Complex required(String condition) {
        return omegaRho().orElseThrow(() -> {
            String missing = angularFrequency.isPresent()
                    ? "density"
                    : density.isPresent() ? "sound_speed" : "density and sound_speed";
            return new InputException(condition + " needs the fluid's density and the frequency. Add " + missing
                            + " to the parameters.")
                    .about(condition);
        });
    }
}
