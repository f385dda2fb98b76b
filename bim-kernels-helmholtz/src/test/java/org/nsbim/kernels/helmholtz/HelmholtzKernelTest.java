package org.nsbim.kernels.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

class HelmholtzKernelTest {
    private static final Kernel KERNEL = new HelmholtzKernel();
    private static final Parameters AIR =
            Parameters.of("frequency", 100).with("sound_speed", 343).with("density", 1.2);
    private static final Vector3 UP = Vector3.axis(2);

    /** A wave that leaves a wall at z = 0 has p = ρc v there, and one that enters a wall with Z = ρc is absorbed. */
    @Test
    void wallsHaveTheSignsOfAPlaneWave() {
        Medium air = medium(AIR);
        LocalState wave = air.backgrounds()
                .get(0)
                .create(Parameters.of("direction", 0, 0, 2).with("amplitude", 1.2 * 343))
                .at(Vector3.ZERO);
        assertThat(residual(air.conditions().get(0).create(Parameters.of("wall_velocity", 1)), wave, UP.times(-1)))
                .isLessThan(1e-9);
        assertThat(residual(air.conditions().get(1).create(Parameters.of("impedance", 1.2 * 343)), wave, UP))
                .isLessThan(1e-9);
    }

    @Test
    void wallsSayWhichParameterTheyLack() {
        Parameters velocity = Parameters.of("wall_velocity", 1);
        Parameters k = Parameters.of("wavenumber", 1);
        assertThatThrownBy(() -> medium(k).conditions().get(0).create(velocity))
                .hasMessageContaining("Add density and sound_speed to");
        assertThatThrownBy(() ->
                        medium(k.with("sound_speed", 1)).conditions().get(0).create(velocity))
                .hasMessageContaining("Add density to");
    }

    @Test
    void refusesParametersThatDoNotGoTogether() {
        assertThatThrownBy(() -> medium(Parameters.NONE)).hasMessageContaining("give wavenumber, or frequency");
        assertThatThrownBy(() -> medium(AIR.with("wavenumber", 1))).hasMessageContaining("not both");
        assertThatThrownBy(() -> medium(Parameters.of("frequency", 1))).hasMessageContaining("sound_speed is missing");
        assertThatThrownBy(() -> medium(Parameters.NONE.with("wavenumber", Value.of(new Complex(1, -1)))))
                .hasMessageContaining("imaginary part of wavenumber");
        assertThatThrownBy(() -> medium(AIR.with("green_function", "standing")).checkDomain(Domain.EXTERIOR))
                .hasMessageContaining("interior");
    }

    @Test
    void theConstantIsFreeOnlyAtRest() {
        assertThat(medium(Parameters.of("wavenumber", 0)).nullModes()).hasSize(1);
        assertThat(medium(Parameters.of("wavenumber", 1e-9)).nullModes()).isEmpty();
    }

    @Test
    void onePascalRmsIs94Decibels() {
        DerivedField level = medium(AIR).derivedFields(KERNEL.value()).get(1);
        Function<Complex, Double> decibels = p -> level.formula()
                .apply(new LocalState(Value.of(p), Value.zero(3), Complex.ZERO))
                .scalar();
        assertThat(decibels.apply(new Complex(1, 1))).isCloseTo(93.9794, within(1e-4));
        assertThat(decibels.apply(Complex.ZERO)).isEqualTo(-200);
    }

    private static double residual(Condition condition, LocalState state, Vector3 n) {
        Condition.Linear wall = (Condition.Linear) condition;
        return wall.a()
                .at(Vector3.ZERO, n)
                .times(state.value().get(0))
                .plus(wall.b().at(Vector3.ZERO, n).times(state.gradient().dot(n).get(0)))
                .minus(wall.c().at(Vector3.ZERO, n))
                .norm();
    }

    private static Medium medium(Parameters given) {
        return KERNEL.medium(Parameter.complete(KERNEL.parameters(), given));
    }
}
