package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;
import static org.nsbim.solvers.numerics.Cases.twoSpheres;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class BodiesTest {
    private static final Mesh PAIR =
            Meshes.merge(List.of(ball("a", 1, 3, X.times(-1.5)), ball("b", 1, 3, X.times(1.5))));

    @Test
    void twoSpheresHaveTheMaxwellMatrixOfTheSeries() {
        Table matrix = solve(outside("laplace", PAIR).analysis("capacitance")).table("capacitance");
        double[] exact = twoSpheres(3);
        assertThat(matrix.rows()).containsExactly("a", "b");
        assertThat(matrix.get(1, 1).scalar() / exact[0]).isCloseTo(1, within(5e-4));
        assertThat(matrix.get(0, 1).scalar() / exact[1]).isCloseTo(1, within(5e-4));
    }

    @Test
    void aFloatingConductorTakesItsCharge() {
        Solution solution = solve(outside("laplace", PAIR)
                .boundary("a", Condition.value(1))
                .boundary("b", Condition.named("floating", Parameters.of("total_flux", 5))));
        double[] exact = twoSpheres(3);
        assertThat(error(solution.motions().get("b").translation(), Value.of((5 - exact[1]) / exact[0])))
                .isLessThan(5e-4);
    }

    @Test
    void matricesOfASphereAreAboutItsCentroid() {
        Mesh away = ball("sphere", 1, 3, new Vector3(3, -2, 7));
        Table mass = solve(outside("laplace", away).parameter("coefficient", 3).analysis("added_mass"))
                .table("added_mass");
        Table drag = solve(outside("stokes", away).analysis("resistance")).table("resistance");
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                assertThat(mass.get(i, j).scalar() / Math.PI).isCloseTo(i == j && i < 3 ? 2 : 0, within(3e-3));
                assertThat(drag.get(i, j).scalar() / Math.PI).isCloseTo(i != j ? 0 : i < 3 ? 6 : 8, within(6e-3));
            }
        }
    }

    @Test
    void aSquirmerSettlesAndSpinsInShear() {
        Parameters load = Parameters.of("force", 6 * Math.PI, 0, 0)
                .with("torque", 0, 8 * Math.PI, 0)
                .with("slip", (x, n) -> Value.of(x.times(x.z()).minus(Z)));
        Solution solution = solve(outside("stokes", sphere(3))
                .boundary(ALL, Condition.named("rigid", load))
                .background("gradient", Parameters.of("gradient", 0, 1, 0, 0, 0, 0, 0, 0, 0)));
        Solution.Motion motion = solution.motions().get("sphere");
        assertThat(error(motion.translation(), Value.of(1, 0, 2.0 / 3))).isLessThan(1e-3);
        assertThat(error(motion.rotation().orElseThrow(), Value.of(0, 1, -0.5))).isLessThan(1e-3);
        assertThat(error(solution.surfaces().get("sphere").torque().orElseThrow(), Value.of(0, -8 * Math.PI, 0)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, 0, 0.3, 0.499, 0.5})
    void aCavityGrowsUnderPressureAtAnyPoissonRatio(double ratio) {
        Problem.Builder solid = outside("elastic", sphere(2))
                .parameter("poisson_ratio", ratio)
                .parameter("young_modulus", 2 + 2 * ratio);
        Solution pushed = solve(solid.boundary(ALL, Condition.flux((x, n) -> Value.of(x))));
        assertThat(error(pushed, "displacement", (x, n) -> Value.of(x.times(0.25))))
                .isLessThan(5e-3);
        Solution grown = solve(solid.boundary(ALL, Condition.value((x, n) -> Value.of(x))));
        assertThat(error(grown, "traction", (x, n) -> Value.of(x.times(4)))).isLessThan(3e-2);
    }

    /** Elements on the rim fold back on themselves. Bad quadrature there would break the symmetry. */
    @Test
    @Tag("slow")
    void aFlatSpheroidHasTheDragOfADiscAndNoLift() {
        Solution solution = solve(outside("stokes", Shapes.ellipsoid(new Vector3(1, 1, 0.02), 3, 2))
                .boundary(ALL, Condition.value(0, 0, 1)));
        Vector3 force =
                solution.surfaces().get("ellipsoid").force().orElseThrow().vector();
        assertThat(force.z()).isCloseTo(-16, within(0.05));
        assertThat(Math.hypot(force.x(), force.y())).isLessThan(1e-3);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Problem.Builder problem = outside("stokes", Shapes.sphere(1, 6, 1))
                .boundary(ALL, Condition.named("rigid", Parameters.of("force", 1, 2, 3)));
        Field one = solve(problem.settings(Settings.DEFAULT.withMethod("gmres").withThreads(1)))
                .boundary()
                .field("traction");
        Field three = solve(
                        problem.settings(Settings.DEFAULT.withMethod("gmres").withThreads(3)))
                .boundary()
                .field("traction");
        assertThat(error(three, one::get)).isZero();
    }
}
