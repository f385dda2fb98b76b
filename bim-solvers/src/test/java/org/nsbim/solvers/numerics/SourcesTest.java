package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;
import static org.nsbim.solvers.numerics.Cases.sphere;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;

class SourcesTest {
    private static Source charge(double x, double y, double z, double strength) {
        return Source.point(new Vector3(x, y, z), Value.of(strength));
    }

    private static Problem.Builder grounded(Mesh mesh, Source source) {
        return outside("laplace", mesh).boundary(ALL, Condition.value(0)).sources(List.of(source));
    }

    private static double flux(Solution solution) {
        return solution.surfaces().get("sphere").integral("flux").scalar();
    }

    @Test
    void kelvinsImageConvergesAtTheFourthOrder() {
        double[] errors = IntStream.of(2, 4)
                .mapToDouble(divisions -> Math.abs(flux(solve(grounded(sphere(divisions), charge(0, 0, 2, 1)))) + 0.5))
                .toArray();
        assertThat(errors[1]).isLessThan(2e-5);
        assertThat(errors[0] / errors[1]).isGreaterThan(12);
    }

    /** Kelvin's image is −1/2 at the distance 3/2. */
    @Test
    void aProbeOnASourceIsWarnedOfAndOneBesideItGivesTheReaction() {
        List<Vector3> probes = List.of(new Vector3(0, 0, 2), new Vector3(1e-4, 0, 2));
        Solution solution = solve(grounded(sphere(3), charge(0, 0, 2, 1)).probes(probes));
        assertThat(solution.warnings()).singleElement().asString().contains("(0, 0, 2) lies on a source");
        assertThat(4
                                * Math.PI
                                * solution.probe(probes)
                                        .field("potential")
                                        .get(1)
                                        .scalar()
                        - 1e4)
                .isCloseTo(-1.0 / 3, within(1e-4));
    }

    @Test
    void aSourceFarNearerThanTheElementsAreWideKeepsItsTotalAndSaysWhatIsLost() {
        Solution solution = BIM.solve(grounded(
                        Shapes.sphere(1, 1, 4), Source.point(new Vector3(2, 3, 6).times(1.01 / 7), Value.of(1)))
                .build());
        assertThat(Math.abs(flux(solution) + 1 / 1.01))
                .isLessThan(3e-3)
                .isLessThan(solution.answer("surfaces.sphere.integral.flux")
                        .error()
                        .orElseThrow()
                        .scalar());
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("too coarse for the source"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void aChargeInARegionGivesItsFluxAtAnyContrast(double coefficient) {
        Solution solution = solve(outside("laplace", sphere(2))
                .region("sphere", Parameters.of("coefficient", coefficient))
                .sources(List.of(charge(0, 0, coefficient > 1 ? 0.5 : 0, 1))));
        assertThat(error(solution.probe(List.of(X.times(2))), "potential", x -> Value.of(1 / (8 * Math.PI))))
                .isLessThan(2e-3);
    }

    @Test
    void aForceDipoleInADropOfTheSameFluidHasItsFreeFieldAndPressure() {
        Value moment = Value.of(1, 2, 0, 0, -3, 0, 0.5, 0, 2);
        Vector3 position = new Vector3(0.1, 0, 0.2);
        Solution solution = solve(outside("stokes", sphere(2))
                .region("sphere", Parameters.NONE)
                .sources(List.of(Source.dipole(position, moment))));
        Samples probes = solution.probe(List.of(new Vector3(0.3, 0.4, -0.2), new Vector3(2, 1, 1)));
        // A force f gives the pressure f·r / 4πr³.
        assertThat(error(probes, "pressure", x -> {
                    Vector3 r = x.minus(position);
                    return Value.of(3 * moment.dot(r).dot(r).scalar() / (4 * Math.PI * Math.pow(r.norm(), 5)));
                }))
                .isLessThan(2e-3);
    }

    @Test
    void soundFromASourceCountsInTheFarFieldAndThePower() {
        Solution solution = solve(outside("helmholtz", sphere(2))
                .parameter("density", 1)
                .parameter("sound_speed", 1)
                .region("sphere", Parameters.NONE)
                .sources(List.of(charge(0, 0, 2, 1), Source.dipole(Vector3.ZERO, Value.of(X)))));
        Complex expected =
                new Complex(0, -2 * 0.8).exp().plus(new Complex(0, -0.6)).times(1 / (4 * Math.PI));
        assertThat(error(solution.farField(List.of(new Vector3(3, 0, 4))).get(0), Value.of(expected)))
                .isLessThan(2e-3);
        assertThat(solution.results().get("radiated_power"))
                .isCloseTo((1 + 1 / 3.0) / (8 * Math.PI), withinPercentage(0.3));
    }

    @Test
    void thePowerOfSourcesBesideAHardSphereIsThatOfTheFarField() {
        Solution solution = solve(outside("helmholtz", Shapes.sphere(1, 1, 4))
                .parameter("density", 1)
                .parameter("sound_speed", 1)
                .parameter("wavenumber", 1.3)
                .boundary(ALL, Condition.flux(0))
                .sources(List.of(
                        charge(0, 0, 2, 1),
                        Source.dipole(Z.times(-2), Value.of(Z)),
                        Source.dipole(Z.times(3), Value.of(Z).times(new Complex(1, 2))))));
        List<Vector3> directions = IntStream.range(0, 200)
                .mapToDouble(i -> (i + 0.5) / 100 - 1)
                .mapToObj(z -> new Vector3(Math.sqrt(1 - z * z), 0, z))
                .toList();
        double mean = Arrays.stream(solution.farField(directions).toArray())
                        .map(part -> part * part)
                        .sum()
                / directions.size();
        assertThat(solution.results().get("radiated_power")).isCloseTo(2 * Math.PI * mean, withinPercentage(0.1));
    }

    @Test
    void aMirrorGivesAnImageEvenToASourceInItsPlane() {
        Solution solution = solve(outside("laplace", sphere(2))
                .boundary(ALL, Condition.value(0))
                .mirror(new Mirror(0, 0, true).withSide(Mirror.Side.ABOVE))
                .sources(List.of(charge(0, 0, 2, 1), charge(4, 0, 0, 1))));
        assertThat(2 * flux(solution)).isCloseTo(-2 * 0.5 - 2 * 0.25, withinPercentage(0.2));
    }

    @Test
    void aSourceInAPlaneMustHaveItsSymmetry() {
        assertThatThrownBy(() ->
                        solve(grounded(ball("sphere", 1, 1, Z.times(2)), Source.dipole(Vector3.ZERO, Value.of(X)))
                                .mirror(new Mirror(2, 0, false))))
                .hasMessageContaining("is not odd");
    }

    @Test
    void sourcesBalanceTheFluxOfAFloatingBall() {
        Problem.Builder ball = inside("laplace", sphere(2)).boundary(ALL, Condition.flux(-1 / (4 * Math.PI)));
        Solution solution = solve(ball.sources(List.of(charge(0, 0, 0, 1))));
        assertThat(error(solution.probe(List.of(X.times(0.5))), "potential", x -> Value.of(1 / (4 * Math.PI))))
                .isLessThan(2e-3);
        assertThatThrownBy(() -> solve(ball.sources(List.of(charge(0, 0, 0, 2)))))
                .hasMessageContaining("out of balance");
    }

    @Test
    void aChargeOverAGroundedDiscInducesItsExactShare() {
        Solution solution = solve(outside("laplace", Shapes.disc(1, 3, 3))
                .boundary(ALL, Condition.value(0))
                .sources(List.of(charge(0, 0, 1, 1))));
        assertThat(solution.surfaces().get("disc").integral("flux").scalar()).isCloseTo(-0.5, withinPercentage(1));
    }

    @Test
    void aSourceOutsideTheDomainIsRefusedByItsIndex() {
        assertThatThrownBy(() -> solve(grounded(sphere(1), charge(0, 0, 0.5, 1))))
                .isInstanceOfSatisfying(
                        InputException.class,
                        mistake -> assertThat(mistake.subject()).containsExactly("sources", "0"))
                .hasMessageContaining("outside the domain");
    }

    @Test
    void anAccuracyCutsTheElementsUnderANearSourceBeforeItsFirstStep() {
        Function<Double, Integer> unknowns = height -> BIM.plan(grounded(sphere(1), charge(0, 0, height, 1))
                        .settings(Settings.DEFAULT.withAccuracy(1e-3))
                        .build())
                .unknowns();
        assertThat(unknowns.apply(1.001)).isGreaterThan(unknowns.apply(1.03));
        assertThat(unknowns.apply(1.03)).isGreaterThan(unknowns.apply(3.0));
    }
}
