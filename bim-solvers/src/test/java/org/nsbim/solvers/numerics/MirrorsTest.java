package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;
import static org.nsbim.solvers.numerics.Cases.twoSpheres;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.mesh.Meshes;

class MirrorsTest {
    /** Returns a unit sphere of eight like octants, or only the elements that a test keeps. */
    private static Mesh octants(Predicate<Vector3> kept) {
        double[] corners = {1, 0, 0, 0, 1, 0, 0, 0, 1, -1, 0, 0, 0, -1, 0, 0, 0, -1};
        int[] faces = IntStream.range(0, 8)
                .flatMap(i -> IntStream.of(3 * (i & 1), 1 + 3 * (i >> 1 & 1), 2 + 3 * (i >> 2)))
                .toArray();
        Surface round = Surface.smooth("ball").withCreaseAngle(180).withProjection(Vector3::unit);
        Mesh whole = Meshes.withOrder(Meshes.refine(Mesh.of(1, corners, faces, new int[8], List.of(round)), 2), 2);
        int[] elements = IntStream.range(0, whole.elementCount())
                .filter(e -> kept.test(whole.node(whole.nodeOf(e, 3)).plus(whole.node(whole.nodeOf(e, 4)))))
                .flatMap(e -> IntStream.range(0, 6).map(local -> whole.nodeOf(e, local)))
                .toArray();
        return Mesh.of(2, whole.coordinates(), elements, new int[elements.length / 6], whole.surfaces());
    }

    @ParameterizedTest
    @ValueSource(strings = {"laplace", "helmholtz", "stokes", "elastic"})
    void anEighthGivesTheWholeModelsAnswer(String name) {
        Kernel kernel = BIM.kernel(name);
        // Even in x and y, and odd in z.
        SurfaceFunction data = kernel.value().components() == 1
                ? (x, n) -> Value.of(x.z() * (1 + x.x() * x.x()))
                : (x, n) -> Value.of(x.x() * x.z(), 2 * x.y() * x.z(), 1 + x.x() * x.x());
        List<Vector3> points = List.of(new Vector3(1, 1, 0.5), new Vector3(0, 0, 2), new Vector3(1.5, 0, 0));
        for (Condition condition : List.of(Condition.value(data), Condition.flux(data))) {
            Solution whole = solve(outside(name, octants(x -> true)).boundary(ALL, condition));
            Solution cut = solve(outside(name, octants(x -> x.x() > 0 && x.y() > 0 && x.z() > 0))
                    .mirror(new Mirror(0, 0, true))
                    .mirror(new Mirror(1, 0, true))
                    .mirror(new Mirror(2, 0, false))
                    .boundary("ball", condition));
            String value = kernel.value().name();
            assertThat(error(cut.probe(points).field(value), whole.probe(points).field(value)::get))
                    .isLessThan(1e-5);
            assertThat(cut.statistics().unknowns())
                    .isLessThan(whole.statistics().unknowns() / 5);
            assertThat(cut.mesh().elementCount()).isEqualTo(16);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSphereOverAPlaneSeesItsImage(boolean even) {
        Solution solution = solve(outside("laplace", ball("s", 1, 3, Z.times(3.5)))
                .mirror(new Mirror(2, 2, even))
                .analysis("capacitance"));
        double[] pair = twoSpheres(3);
        assertThat(solution.centers().keySet()).containsExactly("s");
        assertThat(solution.table("capacitance").get(0, 0).scalar() / (pair[0] + (even ? 1 : -1) * pair[1]))
                .isCloseTo(1, within(5e-4));
        assertThat(solution.probe(List.of(Vector3.ZERO)).inDomain(0)).isFalse();
    }

    @Test
    void facesInAPlaneGiveWayToItAndItHoldsTheBody() {
        Problem.Builder block = inside("elastic", box(1, 1, 1, 1, 1))
                .mirror(new Mirror(0, 0, true))
                .mirror(new Mirror(1, 0, true))
                .boundary("xmax", Condition.flux(2.6, 0, 0))
                .boundary(ALL, Condition.flux(0, 0, 0));
        Solution solution = solve(block);
        assertThat(error(solution, "displacement", (x, n) -> Value.of(x.x(), -0.3 * x.y(), -0.3 * (x.z() - 0.5))))
                .isLessThan(1e-5);
        assertThat(solution.surfaces()).containsOnlyKeys("xmax", "ymax", "zmin", "zmax");
        assertThat(solution.warnings()).singleElement().asString().doesNotContain("rotation");
        assertThatThrownBy(() -> solve(block.boundary("xmin", Condition.flux(0, 0, 0))))
                .hasMessageContaining("lies in a mirror plane");
    }

    @Test
    void halfARigidSphereCarriesHalfTheLoad() {
        Solution solution = solve(outside("stokes", octants(x -> x.y() > 0))
                .mirror(new Mirror(1, 0, true).withCounts(Mirror.Counts.PART))
                .boundary(
                        ALL,
                        Condition.named(
                                "rigid",
                                Parameters.of("force", 3 * Math.PI, 0, 0).with("torque", 0, 4 * Math.PI, 0))));
        assertThat(error(solution.motions().get("ball").translation(), Value.of(1, 0, 0)))
                .isLessThan(2e-3);
        assertThat(error(solution.motions().get("ball").rotation().orElseThrow(), Value.of(0, 1, 0)))
                .isLessThan(3e-3);
    }

    @Test
    void aDomeInABaffleRadiatesHalfTheSpheresPower() {
        Solution solution = solve(Problem.builder(BIM.kernel("helmholtz"), Domain.EXTERIOR, octants(x -> x.z() > 0))
                .parameters(
                        Parameters.of("frequency", 0.5).with("sound_speed", 1).with("density", 1))
                .mirror(new Mirror(2, 0, true))
                .boundary(ALL, Condition.named("wall_velocity", SurfaceFunction.constant(1))));
        double k = Math.PI;
        assertThat(solution.results().get("radiated_power") / (Math.PI * k * k / (1 + k * k)))
                .isCloseTo(1, within(3e-3));
    }

    @Test
    void aWaveIsReflectedAndALopsidedFieldIsRefused() {
        Problem.Builder dome = outside("helmholtz", octants(x -> x.z() > 0))
                .mirror(new Mirror(2, 0, true))
                .boundary(ALL, Condition.flux(0));
        Parameters down = Parameters.of("direction", 1, 0, -1);
        Solution whole = solve(outside("helmholtz", octants(x -> true))
                .boundary(ALL, Condition.flux(0))
                .background("plane_wave", down)
                .background("plane_wave", Parameters.of("direction", 1, 0, 1)));
        List<Vector3> points = List.of(new Vector3(1, 1, 1));
        assertThat(error(
                        solve(dome.background("plane_wave", down)).probe(points).field("pressure"),
                        whole.probe(points).field("pressure")::get))
                .isLessThan(1e-5);
        assertThatThrownBy(() -> solve(outside("laplace", octants(x -> x.z() > 0))
                        .mirror(new Mirror(2, 0, true))
                        .boundary(ALL, Condition.flux(0))
                        .background("gradient", Parameters.of("gradient", 1, 0, 1))))
                .hasMessageContaining("not even about the mirror plane z = 0");
        assertThatThrownBy(() -> solve(outside("laplace", sphere(1))
                        .mirror(new Mirror(2, 0, true))
                        .boundary(ALL, Condition.flux(0))))
                .hasMessageContaining("crosses the mirror plane");
    }

    @Test
    void aCutInterfaceIsStillAnInterface() {
        Solution solution = solve(outside("laplace", octants(x -> x.z() > 0))
                .mirror(new Mirror(2, 0, false))
                .region("ball", Parameters.of("coefficient", 1000))
                .background("gradient", Parameters.of("gradient", 0, 0, 1)));
        assertThat(error(
                        solution.probe(List.of(new Vector3(0.1, 0.2, 0.3))),
                        "gradient",
                        x -> Value.of(0, 0, 3.0 / 1002)))
                .isLessThan(2e-3);
    }
}
