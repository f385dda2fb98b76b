package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.twoSpheres;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Linear fields on polyhedra are represented exactly, so only quadrature errs. */
class CornersTest {
    private static final Vector3 SLOPE = new Vector3(1, 2, 3);
    private static final SurfaceFunction POTENTIAL = (x, n) -> Value.of(SLOPE.dot(x));
    private static final SurfaceFunction FLUX = (x, n) -> Value.of(SLOPE.dot(n));

    @Test
    void everyMixOfScalarConditionsMeetsAtEdges() {
        Condition robin = Condition.robin(
                SurfaceFunction.constant(2),
                SurfaceFunction.constant(5),
                (x, n) -> Value.of(2 * SLOPE.dot(x) + 5 * SLOPE.dot(n)));
        Solution solution = solve(inside("laplace", box(1, 1, 1, 2, 1))
                .boundary("xmin", Condition.value(POTENTIAL))
                .boundary("ymin", Condition.value(POTENTIAL))
                .boundary("zmin", robin)
                .boundary(ALL, Condition.flux(FLUX)));
        assertThat(error(solution, "potential", POTENTIAL)).isLessThan(1e-6);
        assertThat(error(solution, "flux", FLUX)).isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"1, 2e11, 0", "1e-9, 2e11, 0", "1e4, 1e-6, 0", "1, 1, 1e6"})
    void aTiltedBlockOnRollersStretchesInAnyUnitsAndAnywhere(double size, double young, double distance) {
        Vector3 corner = new Vector3(distance, -distance, distance);
        Mesh block = Meshes.translate(Meshes.rotate(box(size, size, size, 1, 1), Z, 30), corner);
        Vector3 along = new Vector3(Math.sqrt(0.75), 0.5, 0);
        Condition slide = Condition.named("slide", Parameters.NONE.with("slide", "true"));
        Solution solution = solve(inside("elastic", block)
                .parameter("young_modulus", young)
                .boundary("xmin", slide)
                .boundary("ymin", slide)
                .boundary(
                        "zmin",
                        Condition.byComponent(
                                Set.of(2), SurfaceFunction.constant(0, 0, 0), SurfaceFunction.constant(0, 0, 0)))
                .boundary("xmax", Condition.named("pressure", SurfaceFunction.constant(-young)))
                .boundary(ALL, Condition.flux(0, 0, 0)));
        SurfaceFunction exact = (x, n) -> Value.of(along.times(1.3 * along.dot(x.minus(corner)))
                .minus(x.minus(corner).times(0.3)));
        assertThat(error(solution, "displacement", exact)).isLessThan(1e-5);
        assertThat(error(solution, "von_mises", SurfaceFunction.constant(young)))
                .isLessThan(1e-4);
    }

    @Test
    void aThinPlateOfSliversFollowsTheTolerance() {
        Problem.Builder plate = inside("laplace", box(1, 1, 1e-4, 2, 1))
                .boundary("xmin", Condition.value(POTENTIAL))
                .boundary(ALL, Condition.flux(FLUX));
        for (double tolerance : new double[] {1e-5, 1e-8}) {
            Solution solution = solve(plate.settings(Settings.DEFAULT.withTolerance(tolerance)));
            assertThat(error(solution, "potential", POTENTIAL)).isLessThan(30 * tolerance);
        }
    }

    @Test
    void aFacetedMeshTakesEachFacetsNormal() {
        Mesh round = Shapes.cylinder(1, 5, 4, 1);
        Solution solution = solve(inside("laplace", Mesh.of("part", round.coordinates(), round.elements()))
                .boundary(ALL, Condition.flux(FLUX)));
        assertThat(error(solution, "potential", POTENTIAL)).isLessThan(1e-5);
    }

    @Test
    void aCantileverBendsAsABeam() {
        Solution solution = solve(inside("elastic", Shapes.box(new Vector3(10, 1, 1), 10, 2, 2, 2))
                .parameter("young_modulus", 1000)
                .boundary("xmin", Condition.value(0, 0, 0))
                .boundary("xmax", Condition.flux(0, 0, -1))
                .boundary(ALL, Condition.flux(0, 0, 0)));
        assertThat(solution.surfaces().get("xmax").mean("displacement").re(2)).isCloseTo(-4, within(0.12));
    }

    @Test
    void spheresThatNearlyTouchHoldTheChargeOfTheSeries() {
        Mesh pair = Meshes.merge(List.of(ball("a", 1, 3, X.times(1.00005)), ball("b", 1, 3, X.times(-1.00005))));
        double[] exact = twoSpheres(2.0001);
        Solution solution = solve(outside("laplace", pair).boundary(ALL, Condition.value(1)));
        assertThat(error(solution.surfaces().get("a").integral("flux"), Value.of(exact[0] + exact[1])))
                .isLessThan(5e-4);
    }

    @Test
    void conditionsThatSayNothingOrTooLittleAreRefused() {
        Problem.Builder cube = inside("laplace", box(1, 1, 1, 1, 1)).boundary("xmin", Condition.value(0));
        assertThatThrownBy(() -> solve(cube))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no condition is given for xmax, ymin");
        SurfaceFunction zero = SurfaceFunction.constant(0);
        assertThatThrownBy(() -> solve(cube.boundary(ALL, Condition.robin(zero, zero, zero))))
                .hasMessageContaining("prescribes nothing");
        assertThatThrownBy(() -> solve(cube.boundary(ALL, Condition.flux(0, 0, 1))))
                .hasMessageContaining("must have 1 component");
        assertThatThrownBy(() -> solve(cube.boundary(ALL, Condition.flux((x, n) -> Value.of(1 / x.y())))))
                .hasMessageContaining("must be finite");
    }
}
