package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;

/** All regions have one frequency, however it is given. */
class RegionFrequencyTest {
    private static final Parameters AIR = Parameters.of("sound_speed", 343).with("density", 1.2);
    private static final Parameters SLOW = Parameters.of("sound_speed", 200).with("density", 2);

    private static Problem.Builder drop(Parameters around, Parameters own) {
        return Problem.builder(Cases.BIM.kernel("helmholtz"), Domain.EXTERIOR, Shapes.sphere(1, 1, 4))
                .parameters(around)
                .region("sphere", own);
    }

    static Stream<List<Parameters>> waysToSayIt() {
        return Stream.of(
                List.of(AIR.with("wavenumber", 1), SLOW),
                List.of(AIR.with("frequency", 343 / (2 * Math.PI)), SLOW),
                List.of(AIR.with("wavenumber", 1), SLOW.with("wavenumber", 1.715)));
    }

    /** The reference is the series for a fluid sphere. */
    @ParameterizedTest
    @MethodSource("waysToSayIt")
    void aSlowDropScattersAsTheSeriesSays(List<Parameters> given) {
        Solution solution =
                solve(drop(given.get(0), given.get(1)).background("plane_wave", Parameters.of("direction", 0, 0, 1)));
        assertThat(error(solution.farField(List.of(Cases.Z)).get(0), Value.of(new Complex(0.53358906, 0.11665516))))
                .isLessThan(1e-3);
    }

    /** In a ball whose wall moves inwards at 1, p = −iωρ j₀(kr) / (k j₀′(k)). Here ω = 343, and the region's k is 2. */
    @Test
    void aWallMovesAtTheFrequencyAroundItsRegion() {
        Solution solution =
                solve(Problem.builder(Cases.BIM.kernel("helmholtz"), Domain.INTERIOR, Shapes.sphere(1, 1, 4))
                        .parameters(AIR.with("wavenumber", 1))
                        .region("sphere", Parameters.of("wavenumber", 2))
                        .boundary(Cases.ALL, Condition.named("wall_velocity", SurfaceFunction.constant(1))));
        Value exact = Value.of(new Complex(0, -343 * 1.2 / (Math.cos(2) - Math.sin(2) / 2)));
        assertThat(error(solution.probe(List.of(Vector3.ZERO)), "pressure", point -> exact))
                .isLessThan(1e-3);
    }

    @Test
    void anotherFrequencyIsRefused() {
        assertThatThrownBy(() -> drop(AIR.with("wavenumber", 1), SLOW.with("wavenumber", 1))
                        .build())
                .hasMessageContainingAll("200", "343", "only one");
        assertThatThrownBy(() -> drop(AIR.with("frequency", 50), SLOW.with("frequency", 60))
                        .build())
                .hasMessageContaining("frequency is the same in all regions");
        assertThatThrownBy(() -> Cases.inside("waves", Cases.sphere(1))
                        .parameter("period", 5)
                        .region("sphere", Parameters.of("period", 6))
                        .build())
                .hasMessageContaining("period is the same in all regions");
    }
}
