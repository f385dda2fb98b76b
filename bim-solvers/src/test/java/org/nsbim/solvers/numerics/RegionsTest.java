package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.box;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;

class RegionsTest {
    private static final Vector3 CENTRE = new Vector3(3, 1, 2);
    private static final List<Vector3> WITHIN = List.of(CENTRE.plus(new Vector3(0.2, -0.3, 0.1)));

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 80, 1e6})
    void aDielectricSphereHoldsAUniformField(double ratio) {
        double[] errors = IntStream.of(2, 4)
                .mapToObj(divisions -> solve(outside("laplace", ball("s", 1, divisions, CENTRE))
                        .settings(Settings.DEFAULT.withMethod("iterative"))
                        .region("s", Parameters.of("coefficient", ratio))
                        .background("gradient", Parameters.of("gradient", 0, 0, 1))))
                .mapToDouble(solution ->
                        error(solution.probe(WITHIN), "gradient", x -> Value.of(0, 0, 3 / (2 + ratio))))
                .toArray();
        // The potential within is about the ratio times what it varies by, which magnifies rounding.
        assertThat(errors[1]).isLessThan(2e-4).isLessThan(Math.max(1e-6 + 4e-12 * ratio, errors[0] / 6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 3, 1e6})
    void aDropInShearTurnsAndStrainsAsTaylorFound(double ratio) {
        Solution solution = solve(outside("stokes", ball("s", 1, 2, CENTRE))
                .settings(Settings.DEFAULT.withMethod("iterative"))
                .region("s", Parameters.of("viscosity", ratio))
                .background("gradient", Parameters.of("gradient", 0, 1, 0, 0, 0, 0, 0, 0, 0)));
        Samples centre = solution.probe(List.of(CENTRE));
        assertThat(error(centre, "velocity", x -> Value.of(1, 0, 0))).isLessThan(1e-3);
        assertThat(centre.field("stress").re(0, 1) / (ratio * 5 / (2 * ratio + 3)))
                .isCloseTo(1, within(1e-2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aDropRisesAsHadamardAndRybczynskiFound(double ratio) {
        Solution solution = solve(outside("stokes", sphere(2))
                .region("sphere", Parameters.of("viscosity", ratio), (x, n) -> Value.of(n.times(-x.z()))));
        double speed = 2.0 / 3 * (1 + ratio) / (2 + 3 * ratio);
        assertThat(error(
                        solution.probe(List.of(Vector3.ZERO)),
                        "velocity",
                        x -> Value.of(0, 0, speed * (1 + 0.5 / (1 + ratio)))))
                .isLessThan(5e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 10, 1e6})
    void anInclusionTakesEshelbysStress(double ratio) {
        Solution solution = solve(outside("elastic", ball("s", 1, 2, CENTRE))
                .region("s", Parameters.of("young_modulus", 2.6 * ratio))
                .background("stress", Parameters.of("stress", 1, 0, 0, 0, 1, 0, 0, 0, 1)));
        double stress = ratio * 10.5 / (6.5 * ratio + 4);
        assertThat(error(solution.probe(WITHIN), "stress", x -> Value.of(stress, 0, 0, 0, stress, 0, 0, 0, stress)))
                .isLessThan(5e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 4, 1e6})
    void layersAroundAConductorAddInSeries(double ratio) {
        Mesh nested = Meshes.merge(
                List.of(ball("core", 1, 2, CENTRE), ball("gap", 2, 2, CENTRE), ball("coat", 4, 2, CENTRE)));
        Solution solution = solve(outside("laplace", nested)
                .region("coat", Parameters.of("coefficient", ratio))
                .region("gap", Parameters.of("coefficient", 2))
                .analysis("capacitance"));
        Table matrix = solution.table("capacitance");
        double charge = 4 * Math.PI / (0.25 + 0.25 / ratio + 0.25);
        assertThat(matrix.rows()).containsExactly("core");
        assertThat(matrix.get(0, 0).scalar() / charge).isCloseTo(1, within(3e-3));
        Samples probes = solution.probe(
                Stream.of(0.5, 3.0, 8.0).map(r -> CENTRE.plus(X.times(r))).toList());
        assertThat(probes.inDomain(0)).isFalse();
        assertThat(probes.field("potential").re(1, 0) * 4 * Math.PI / charge / (0.25 + 1 / (12 * ratio)))
                .isCloseTo(1, within(5e-3));
        assertThat(probes.field("potential").re(2, 0) * 4 * Math.PI / charge).isCloseTo(1.0 / 8, within(1e-3));
    }

    /** Matching pressure and normal velocity at r = 2 gives φ = (r − 14 / r²) cos θ / 29 in a fluid three times as dense. */
    @Test
    void addedMassFeelsASecondFluid() {
        Mesh nested = Meshes.merge(List.of(ball("core", 1, 2, CENTRE), ball("coat", 2, 2, CENTRE)));
        Solution solution = solve(outside("laplace", nested)
                .parameter("coefficient", 2)
                .region("coat", Parameters.of("coefficient", 6))
                .analysis("added_mass"));
        assertThat(solution.table("added_mass").get(0, 0).scalar() / (2 * 52 * Math.PI / 29))
                .isCloseTo(1, within(5e-3));
    }

    /** The field inside is a millionth of the right-hand side, so the iteration must go that much further. */
    @Test
    void aNearlyPerfectConductorFarFromTheOriginKeepsItsField() {
        Solution solution = solve(outside("laplace", ball("s", 1, 5, X.times(300)))
                .settings(Settings.DEFAULT.withMethod("iterative"))
                .region("s", Parameters.of("coefficient", 1e6))
                .background("gradient", Parameters.of("gradient", 1, 0, 0)));
        assertThat(error(solution.probe(List.of(X.times(300.2))), "gradient", x -> Value.of(3e-6, 0, 0)))
                .isLessThan(3e-4);
    }

    @Test
    void aChargedInterfaceRaisesItsInside() {
        Solution solution = solve(outside("laplace", sphere(2))
                .parameter("coefficient", 2)
                .region("sphere", Parameters.of("coefficient", 7), SurfaceFunction.constant(3)));
        assertThat(error(solution, "potential", SurfaceFunction.constant(1.5))).isLessThan(2e-3);
    }

    /** The outer wavenumber is the sphere's first resonance, and the density is what makes the flux jump. */
    @Test
    void soundEntersAFluidSphereAtAResonance() {
        Solution solution = solve(outside("helmholtz", sphere(3))
                .parameter("wavenumber", Math.PI)
                .parameter("density", 1000)
                .region("sphere", Parameters.of("wavenumber", 2).with("density", 1800))
                .background("plane_wave", Parameters.of("direction", 0, 0, 1)));
        // The monopole p = A sin(2r)/2r inside meets sin(kr)/kr + B exp(ikr)/r outside.
        double value = Math.sin(2) / 2;
        double slope = (Math.cos(2) - value) / 1.8;
        Complex exact = Complex.of(-1).dividedBy(Complex.of(slope).minus(new Complex(-1, Math.PI).times(value)));
        assertThat(error(solution.probe(List.of(Vector3.ZERO)), "pressure", x -> Value.of(exact)))
                .isLessThan(3e-3);
    }

    @Test
    void misusedRegionsAreRefused() {
        Parameters inner = Parameters.of("coefficient", 2);
        assertThatThrownBy(() -> solve(
                        outside("laplace", sphere(1)).region("sphere", inner).boundary("sphere", Condition.value(1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("takes no condition");
        assertThatThrownBy(() -> solve(outside("laplace", box(1, 1, 1, 1, 1)).region("xmin", inner)))
                .hasMessageContaining("is not closed around one volume");
        assertThatThrownBy(() -> solve(outside("helmholtz", sphere(1)).region("sphere", Parameters.of("density", 2))))
                .hasMessageContaining("density is given for a region, but not");
    }
}
