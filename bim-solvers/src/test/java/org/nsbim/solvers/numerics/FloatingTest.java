package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class FloatingTest {
    private static final Mesh CUBE = Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 2);
    private static final Condition SLIDE = Condition.named("slide", Parameters.NONE.with("slide", "true"));

    @Test
    void anUnsupportedShellSwellsAsLameSays() {
        Solution solution = solve(inside(
                        "elastic",
                        Meshes.merge(List.of(ball("inner", 1, 2, Vector3.ZERO), ball("outer", 2, 2, Vector3.ZERO))))
                .boundary("inner", Condition.named("pressure", SurfaceFunction.constant(1)))
                .boundary("outer", Condition.flux(0, 0, 0)));
        assertThat(error(
                        solution,
                        "displacement",
                        (x, n) -> Value.of(x.times((0.4 + 5.2 / Math.pow(x.norm(), 3)) / 18.2))))
                .isLessThan(5e-3);
        assertThat(solution.warnings().get(0)).contains("floating", "zero mean");
    }

    @Test
    void rollersLeaveOnlyTheirOwnModesFree() {
        Solution solution = solve(inside("elastic", CUBE)
                .boundary("zmin", SLIDE)
                .boundary("zmax", Condition.flux(0, 0, 2.6))
                .boundary(ALL, Condition.flux(0, 0, 0)));
        assertThat(error(solution, "displacement", (x, n) -> Value.of(-0.3 * x.x(), -0.3 * x.y(), x.z() + 0.5)))
                .isLessThan(1e-5);
        assertThat(solution.warnings())
                .singleElement()
                .asString()
                .contains("rotation about z")
                .doesNotContain("rotation about x");
    }

    @Test
    void aSleeveLeavesTheTurnAboutItsAxisFree() {
        Solution solution = solve(inside("elastic", Shapes.cylinder(1, 1, 2, 2))
                .boundary("wall", SLIDE)
                .boundary("bottom", SLIDE)
                .boundary("top", Condition.flux(0, 0, 3.5)));
        assertThat(error(solution, "displacement", (x, n) -> Value.of(0, 0, x.z() + 0.5)))
                .isLessThan(5e-3);
        assertThat(solution.warnings().get(0)).contains("rotation about z");
    }

    @Test
    void aChannelHasAPressureOfZeroMean() {
        Solution solution =
                solve(inside("stokes", CUBE).boundary(ALL, Condition.value((x, n) -> Value.of(-x.y() * x.y(), 0, 0))));
        Samples probes = solution.probe(
                List.of(new Vector3(0.25, 0.1, 0), new Vector3(-0.4, 0.3, 0.2), new Vector3(0.5, 0.2, 0.1)));
        assertThat(error(probes, "pressure", x -> Value.of(-2 * x.x()))).isLessThan(1e-3);
    }

    @Test
    void aWeakRobinConditionIsNotFloating() {
        Solution solution = solve(inside("laplace", CUBE)
                .boundary(
                        ALL,
                        Condition.robin(
                                SurfaceFunction.constant(1e-5),
                                SurfaceFunction.constant(1),
                                SurfaceFunction.constant(1))));
        assertThat(error(solution, "potential", SurfaceFunction.constant(1e5))).isLessThan(1e-5);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void loadsOutOfBalanceAreRefusedWithTheImbalance() {
        assertThatThrownBy(() -> solve(inside("laplace", CUBE)
                        .boundary("xmin", Condition.flux(1))
                        .boundary("xmax", Condition.flux(-0.99))
                        .boundary(ALL, Condition.flux(0))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("out of balance", "0.01");
        assertThatThrownBy(() -> solve(inside("elastic", CUBE)
                        .boundary("xmin", Condition.flux(0, -2, 0))
                        .boundary("xmax", Condition.flux(0, 2, 0))
                        .boundary(ALL, Condition.flux(0, 0, 0))))
                .hasMessageContaining("torque about z is 2,");
        assertThatThrownBy(() -> solve(inside("stokes", CUBE).boundary(ALL, Condition.value((x, n) -> Value.of(x)))))
                .hasMessageContaining("out of balance");
    }
}
