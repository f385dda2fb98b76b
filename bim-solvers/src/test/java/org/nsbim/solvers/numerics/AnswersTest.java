package org.nsbim.solvers.numerics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Answer;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Errors;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Every kind of answer, on every kernel: its stated error is near its true one, and an accuracy holds for it. */
class AnswersTest {
    private static final Mesh BALL = Shapes.sphere(1, 3, 1);
    private static final List<Vector3> PROBES = List.of(Z.times(2), Vector3.ZERO);
    private static final SurfaceFunction NO_SLIP = SurfaceFunction.constant(0, 0, 0);

    /** The pressure on a unit sphere whose flux is 1, at the wavenumber 1. */
    private static final Complex PULSE = new Complex(0.5, 0.5);

    private static Complex phase(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }

    private static Arguments job(String name, Problem.Builder problem, Map<String, Object> exact) {
        return Arguments.of(Named.of(name, problem.build()), exact);
    }

    static Stream<Arguments> jobs() {
        return Stream.of(
                job(
                        "a charged ball",
                        outside("laplace", BALL)
                                .boundary(ALL, Condition.value(1))
                                .probes(PROBES),
                        Map.of(
                                "surfaces.sphere.area",
                                4 * PI,
                                "surfaces.sphere.integral.potential",
                                4 * PI,
                                "surfaces.sphere.integral.flux",
                                4 * PI,
                                "surfaces.sphere.mean.flux",
                                1.0,
                                "probes.0.potential",
                                0.5,
                                "probes.0.gradient.2",
                                -0.25)),
                job(
                        "a floating ball",
                        outside("laplace", BALL)
                                .boundary(
                                        ALL,
                                        Condition.rigid(Value.of(4 * PI), Vector3.ZERO, SurfaceFunction.constant(0))),
                        Map.of("bodies.sphere.potential", 1.0, "peaks.potential.value", 1.0)),
                job(
                        "a capacitance",
                        outside("laplace", BALL).analysis("capacitance"),
                        Map.of("results.capacitance.matrix.0.0", 4 * PI)),
                job(
                        "a transfer matrix",
                        outside("laplace", BALL)
                                .boundary(ALL, Condition.value(0))
                                .analysis("transfer")
                                .sources(List.of(Source.point(Z.times(3), Value.of(4 * PI))))
                                .probes(List.of(Z.times(-2))),
                        Map.of("results.transfer.matrix.0.0", 1.0 / 5 - 1.0 / 7)),
                job(
                        "a pulsating ball",
                        outside("helmholtz", BALL)
                                .boundary(ALL, Condition.flux(1))
                                .probes(PROBES)
                                .farField(List.of(Z)),
                        Map.of(
                                "surfaces.sphere.mean.pressure",
                                PULSE,
                                "surfaces.sphere.peak.pressure.value",
                                PULSE.abs(),
                                "probes.0.pressure",
                                PULSE.times(phase(1)).times(0.5),
                                "far_field.0.amplitude",
                                PULSE.times(phase(-1)))),
                job(
                        "a loudspeaker",
                        Problem.builder(Cases.BIM.kernel("helmholtz"), Domain.EXTERIOR, BALL)
                                .parameters(Parameters.of("frequency", 1 / (2 * PI))
                                        .with("sound_speed", 1)
                                        .with("density", 1))
                                .boundary(ALL, Condition.flux(1)),
                        Map.of("results.radiated_power", PI)),
                job(
                        "a towed ball that spins",
                        outside("stokes", BALL)
                                .boundary(ALL, Condition.value((x, n) -> Value.of(Z.plus(Z.cross(x)))))
                                .probes(PROBES),
                        Map.of(
                                "surfaces.sphere.force.2",
                                -6 * PI,
                                "surfaces.sphere.torque.2",
                                -8 * PI,
                                "probes.0.velocity.2",
                                11.0 / 16,
                                "probes.0.pressure",
                                3.0 / 8)),
                job(
                        "a ball under a force and a torque",
                        outside("stokes", BALL)
                                .boundary(ALL, Condition.rigid(Value.of(0, 0, 6 * PI), Z.times(8 * PI), NO_SLIP)),
                        Map.of("bodies.sphere.velocity.2", 1.0, "bodies.sphere.angular_velocity.2", 1.0)),
                job(
                        "a resistance",
                        outside("stokes", BALL).analysis("resistance"),
                        Map.of("results.resistance.matrix.0.0", 6 * PI, "results.resistance.matrix.4.4", 8 * PI)),
                job(
                        "a cavity under pressure",
                        outside("elastic", Cases.sphere(1))
                                .boundary(ALL, Condition.flux((x, n) -> Value.of(n.times(-1))))
                                .probes(PROBES),
                        Map.of(
                                "peaks.von_mises.value",
                                1.5,
                                "surfaces.sphere.peak.von_mises.value",
                                1.5,
                                "peaks.displacement.value",
                                0.25,
                                "probes.0.stress.2.2",
                                -0.125)),
                job(
                        "a ball in deep water",
                        outside("waves", Meshes.translate(BALL, Z.times(-100)))
                                .parameters(Parameters.of("omega", 1)
                                        .with("gravity", 1)
                                        .with("density", 1))
                                .analysis("radiation"),
                        Map.of("results.added_mass.matrix.2.2", 2 * PI / 3)));
    }

    private static double miss(Answer answer, Object exact) {
        return answer.value()
                .get(0)
                .minus(exact instanceof Double real ? Complex.of(real) : (Complex) exact)
                .abs();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void eachStatedErrorIsNearTheTrueOne(Problem problem, Map<String, Object> exact) {
        Solution solution = Cases.BIM.solve(problem);
        exact.forEach((path, right) -> {
            Answer answer = solution.answer(path);
            assertThat(answer.error().orElseThrow().scalar() / miss(answer, right))
                    .as(path)
                    .isBetween(0.5, 20.0);
        });
    }

    @Test
    void soIsThatOfAFieldAtTheNodesAndOverTheElements() {
        Solution solution = Cases.BIM.solve(outside("helmholtz", BALL)
                .boundary(ALL, Condition.flux(1))
                .probes(PROBES)
                .build());
        Errors errors = solution.errors().orElseThrow();
        Map.of(solution.atNodes(BALL), errors.atNodes(BALL), solution.onElements(BALL), errors.onElements(BALL))
                .forEach((values, stated) -> {
                    double miss =
                            values.field("pressure").get(0).get(0).minus(PULSE).abs();
                    assertThat(stated.field("pressure").re(0, 0) / miss).isBetween(0.5, 20.0);
                });
        assertThat(solution.answer("probes.1.pressure").error().orElseThrow().scalar())
                .isNaN();
    }

    /** Two opposite sources inside the ball give the exact field, and totals that vanish. */
    @ParameterizedTest
    @ValueSource(strings = {"probes.0.pressure", "far_field.0.amplitude"})
    void anAccuracyHoldsAtProbesAndInTheFarField(String path) {
        Vector3 source = Z.times(0.7);
        Function<Vector3, Complex> wave = r -> phase(4 * r.norm()).times(1 / r.norm());
        Function<Vector3, Complex> field = x -> wave.apply(x.minus(source)).minus(wave.apply(x.plus(source)));
        Problem.Builder problem = outside("helmholtz", Cases.sphere(1))
                .parameter("wavenumber", 4)
                .boundary(ALL, Condition.value((x, n) -> Value.of(field.apply(x))))
                .settings(Settings.DEFAULT.withAccuracy(1e-2));
        boolean isProbe = path.startsWith("probes");
        Solution solution = Cases.BIM.solve(
                (isProbe ? problem.probes(List.of(Z.times(1.05))) : problem.farField(List.of(Z.times(-1)))).build());
        Complex exact = isProbe ? field.apply(Z.times(1.05)) : phase(2.8).minus(phase(-2.8));
        assertThat(miss(solution.answer(path), exact) / exact.abs()).isLessThan(1e-2);
        assertThat(solution.refinement().orElseThrow().steps())
                .anyMatch(step -> step.label().equals(path));
    }

    /** A grading holds the root at the rim of a disc, so the first cells do. */
    @Test
    void theErrorHoldsAtTheRimOfASheet() {
        Solution solution = Cases.BIM.solve(outside("laplace", Shapes.disc(1, 1, 2))
                .analysis("capacitance")
                .settings(Settings.DEFAULT.withAccuracy(2e-3))
                .build());
        assertThat(solution.refinement().orElseThrow().steps())
                .singleElement()
                .satisfies(step -> assertThat(step.error() / Math.abs(step.answer() / 8 - 1))
                        .isBetween(1.0, 50.0));
    }

    /** Kirchhoff's formula gives the capacitance between two near discs. No order sees its logarithm on so coarse a mesh. */
    @Test
    void theErrorCountsTheFringeOfANarrowGap() {
        double gap = 0.01;
        Function<Double, Mesh> plate = side -> Meshes.translate(Shapes.disc(1, 1, 5), Z.times(side * gap / 2));
        Solution solution = Cases.BIM.solve(outside(
                        "laplace",
                        Meshes.merge(
                                List.of(Meshes.named(plate.apply(1.0), "a"), Meshes.named(plate.apply(-1.0), "b"))))
                .analysis("capacitance")
                .build());
        Answer own = solution.answer("results.capacitance.matrix.0.0");
        // The two discs at one potential have the capacitance of one, which is 8.
        assertThat(own.error().orElseThrow().scalar() / miss(own, PI / gap + Math.log(16 * PI / gap) - 1 + 2))
                .isBetween(0.5, 20.0);
    }

    /** What enters a lossless duct must leave it, so the balance of power is a bound from below on what is wrong. */
    @Test
    void theBalanceOfPowerIsThatOfTheEnds() {
        Solution solution = Cases.BIM.solve(inside("helmholtz", Shapes.box(new Vector3(4, 1, 1), 3, 1, 1, 1))
                .boundary("xmin", Condition.flux(1))
                .boundary(
                        "xmax",
                        Condition.robin(
                                SurfaceFunction.constant(Value.of(new Complex(0, -1))),
                                SurfaceFunction.constant(1),
                                SurfaceFunction.constant(0)))
                .boundary(ALL, Condition.flux(0))
                .build());
        Complex atInlet = solution.surfaces().get("xmin").mean("pressure").get(0);
        double leaving =
                Math.pow(solution.surfaces().get("xmax").mean("pressure").norm(), 2);
        assertThat(solution.errors().orElseThrow().balances().get("power"))
                .isCloseTo(Math.abs(atInlet.im() - leaving) / (atInlet.abs() + leaving), withinPercentage(10));
    }
}
