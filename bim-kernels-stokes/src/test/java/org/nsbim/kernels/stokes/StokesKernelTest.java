package org.nsbim.kernels.stokes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Continuum;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;

class StokesKernelTest {
    private static final Vector3 NORMAL = new Vector3(2, -1, 2).unit();

    private final Medium medium = new StokesKernel().medium(Parameters.of("viscosity", 3));

    @Test
    void refusesABackgroundThatCompresses() {
        assertThatThrownBy(
                        () -> medium.backgrounds().get(1).create(Parameters.of("gradient", 1, 0, 0, 0, 1, 0, 0, 0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("add up to 0, not 2");
    }

    @Test
    void shearHasTheStressOfNewtonsLaw() {
        LocalState shear = medium.backgrounds()
                .get(1)
                .create(Parameters.of("gradient", 0, 2, 0, 0, 0, 0, 0, 0, 0))
                .at(new Vector3(1, 5, 7));
        assertThat(shear.value().vector()).isEqualTo(new Vector3(10, 0, 0));
        assertThat(((Continuum) medium)
                        .stress(shear)
                        .minus(Value.of(0, 6, 0, 6, 0, 0, 0, 0, 0))
                        .norm())
                .isZero();
    }

    @Test
    void pressurePushesAgainstTheNormal() {
        Condition.Linear load = (Condition.Linear) condition("pressure", Parameters.of("pressure", 3));
        assertThat(load.c().at(Vector3.ZERO, NORMAL).minus(Value.of(-2, 1, -2)).norm())
                .isLessThan(1e-15);
    }

    @Test
    void slideHoldsTheNormalMotionAndFreesTheRest() {
        Condition.Linear slide = (Condition.Linear) condition("slide", Parameters.NONE.with("slide", "true"));
        Vector3 tangent = NORMAL.cross(Vector3.axis(0)).unit();
        Value onValue = slide.a().at(Vector3.ZERO, NORMAL);
        Value onFlux = slide.b().at(Vector3.ZERO, NORMAL);
        assertThat(onValue.dot(NORMAL.plus(tangent)).vector().minus(NORMAL).norm())
                .isLessThan(1e-15);
        assertThat(onFlux.dot(NORMAL.plus(tangent)).vector().minus(tangent).norm())
                .isLessThan(1e-15);
    }

    private Condition condition(String name, Parameters arguments) {
        return InputException.find("condition", name, medium.conditions(), Keyword::name)
                .create(arguments);
    }
}
