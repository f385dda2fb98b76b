package org.nsbim.kernels.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;

class ElasticKernelTest {
    private final Kernel kernel = new ElasticKernel();

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, 0, 0.3, 0.5})
    void tensionStretchesByHookesLaw(double nu) {
        Medium medium = kernel.medium(Parameters.of("young_modulus", 5).with("poisson_ratio", nu));
        Value tension = Value.of(0, 0, 0, 0, 0, 0, 0, 0, 10);
        LocalState state = medium.backgrounds()
                .get(0)
                .create(Parameters.NONE.with("stress", tension))
                .at(new Vector3(1, 1, 1));
        List<DerivedField> derived = medium.derivedFields(kernel.value());
        assertThat(state.value().minus(Value.of(-2 * nu, -2 * nu, 2)).norm()).isLessThan(1e-13);
        assertThat(derived.get(0).formula().apply(state).minus(tension).norm()).isLessThan(1e-13);
        assertThat(derived.get(1).formula().apply(state).scalar()).isCloseTo(10, within(1e-13));
    }

    @Test
    void thePressureLevelIsFreeOnlyWhenIncompressible() {
        assertThat(solid(0.499).nullModes()).hasSize(6);
        assertThat(solid(0.5).nullModes()).hasSize(7);
    }

    @Test
    void needsExactlyOneModulus() {
        Parameters ratio = Parameters.of("poisson_ratio", 0.3);
        assertThatThrownBy(() -> kernel.medium(ratio)).hasMessageContaining("both are missing");
        assertThatThrownBy(() -> kernel.medium(ratio.with("young_modulus", 1).with("shear_modulus", 1)))
                .hasMessageContaining("not both");
    }

    @Test
    void refusesAnUnsymmetricStress() {
        assertThatThrownBy(() ->
                        solid(0.3).backgrounds().get(0).create(Parameters.of("stress", 0, 1, 0, 0, 0, 0, 0, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("xy entry is 1 and its yx entry is 0");
    }

    private Medium solid(double nu) {
        return kernel.medium(Parameters.of("shear_modulus", 1).with("poisson_ratio", nu));
    }
}
