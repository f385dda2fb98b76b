package org.nsbim.kernels.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;

class LaplaceKernelTest {
    private final Medium medium = new LaplaceKernel().medium(Parameters.of("coefficient", 4));

    @Test
    void theCoefficientDividesThePotentialButNotTheFlux() {
        Block value = new Block(1);
        Block flux = new Block(1);
        medium.green(new Vector3(0, 0, 2), Vector3.axis(2), value, flux);
        assertThat(value.re(0, 0)).isCloseTo(1 / (32 * Math.PI), within(1e-16));
        assertThat(flux.re(0, 0)).isCloseTo(-1 / (16 * Math.PI), within(1e-16));
    }

    @Test
    void aFloatingConductorIsUnchargedUnlessTold() {
        Keyword<Condition> floating = medium.conditions().get(0);
        assertThat(((Condition.Rigid) floating.create(Parameters.NONE)).load()).isEqualTo(Value.of(0));
        assertThat(((Condition.Rigid) floating.create(Parameters.of("total_flux", 3))).load())
                .isEqualTo(Value.of(3));
    }

    @Test
    void addedMassPrescribesTheDensityTimesTheNormalVelocity() {
        Analysis addedMass = InputException.find("analysis", "added_mass", medium.analyses(), Analysis::name);
        Value aboutZ = addedMass.modes().get(5).shape().at(new Vector3(2, 0, 0), Vector3.axis(1));
        assertThat(aboutZ.scalar()).isEqualTo(8);
    }
}
