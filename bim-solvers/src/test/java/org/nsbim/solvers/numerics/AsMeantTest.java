package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Problems that could be taken for others. */
class AsMeantTest {

    @ParameterizedTest
    @CsvSource({"body1, rest", "hull, hull.keel"})
    void aConditionOnASurfaceStaysOffTheRestOfItsBody(String named, String other) {
        Mesh mesh = Meshes.select(Meshes.named(Cases.sphere(1), other), named, (centre, normal) -> centre.z() > 0.3);
        Solution solution = solve(
                outside("laplace", mesh).boundary(named, Condition.value(1)).boundary(ALL, Condition.value(0)));
        assertThat(solution.surfaces().get(other).mean("potential").scalar()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6})
    void aSourceInAStiffRegionIsHeard(double contrast) {
        Solution solution = solve(outside("helmholtz", Cases.sphere(3))
                .parameter("wavenumber", 0)
                .parameter("density", contrast)
                .region("sphere", Parameters.of("density", 1))
                .background("point_source", Parameters.of("position", 0, 0, 0.2)));
        assertThat(solution.probe(List.of(Cases.Z.times(2))).field("pressure").re(0, 0))
                .isCloseTo(contrast / 2, withinPercentage(0.2));
    }

    @Test
    void millimetresAreRefusedBeforeAnyWork() {
        Problem.Builder head = outside("helmholtz", Shapes.sphere(90, 4, 1))
                .parameter("wavenumber", 18)
                .boundary(ALL, Condition.flux(1));
        assertThatThrownBy(() -> Cases.BIM.plan(head.build()))
                .hasMessageContainingAll("wavelengths", "frequency", "unit")
                .hasMessageNotContaining("scale:");
        assertThatThrownBy(() -> solve(head.settings(Settings.DEFAULT.withAccuracy(1e-2))))
                .hasMessageContaining("unit");
    }
}
