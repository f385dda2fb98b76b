package org.nsbim.solvers.numerics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** What an accuracy is held for, and what is left alone. */
class AskedTest {
    private static final Settings PERCENT = Settings.DEFAULT.withAccuracy(1e-2);

    private static Solution solve(Problem.Builder problem, Settings settings) {
        return BIM.solve(problem.settings(settings).build());
    }

    private static Refinement steps(Solution solution) {
        return solution.refinement().orElseThrow();
    }

    private static double number(Solution solution, String path) {
        return solution.answer(path).value().scalar();
    }

    private static double stated(Solution solution, String path) {
        return solution.answer(path).error().orElseThrow().scalar();
    }

    /** A ball in a uniform flow, whose largest potential is 1/2. */
    private static Problem.Builder moving() {
        return outside("laplace", Cases.sphere(1))
                .boundary(ALL, Condition.flux((x, n) -> Value.of(-n.dot(new Vector3(2, -3, 6).unit()))));
    }

    @Test
    void aPeakCountsOnlyWhenItIsNamedAndKeepsItsErrorOtherwise() {
        Settings fine = Settings.DEFAULT.withAccuracy(1e-3);
        Solution usual = solve(moving(), fine);
        assertThat(steps(usual).steps()).noneMatch(step -> step.label().contains("peak"));
        assertThat(stated(usual, "peaks.potential")).isGreaterThan(Math.abs(number(usual, "peaks.potential") - 0.5));
        Solution named = solve(moving(), fine.withAnswers(List.of("surfaces.sphere.peak")));
        assertThat(steps(named).steps()).allMatch(step -> step.label().equals("surfaces.sphere.peak.potential.value"));
        assertThat(number(named, "surfaces.sphere.peak")).isCloseTo(0.5, withinPercentage(0.1));
    }

    @Test
    void aPathThatMatchesNothingIsRefusedBeforeTheSolve() {
        List<String> stages = new ArrayList<>();
        for (Settings settings : List.of(Settings.DEFAULT, PERCENT)) {
            Problem problem = moving().settings(settings.withAnswers(List.of("surfaces.spere.mean")))
                    .build();
            assertThatThrownBy(() -> BIM.solve(problem, (stage, fraction) -> stages.add(stage)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("surfaces.spere", "Did you mean \"surfaces.sphere\"");
            assertThatThrownBy(() -> BIM.plan(problem)).isInstanceOf(InputException.class);
        }
        assertThat(stages).doesNotContain("assembling");
    }

    @Test
    void anAccuracyThatAPlainSolveMeetsTakesNoLargerSystem() {
        Problem.Builder ball = outside("laplace", Shapes.sphere(1, 6, 1)).analysis("capacitance");
        assertThat(stated(solve(ball, Settings.DEFAULT), "results.capacitance") / (4 * PI))
                .isLessThan(2e-2);
        assertThat(steps(solve(ball, Settings.DEFAULT.withAccuracy(2e-2))).steps())
                .singleElement()
                .extracting(Refinement.Step::order)
                .isEqualTo(2);
    }

    /** The potential at the centre of a cube with one face at 1 is a sixth. */
    @Test
    void theChargeBetweenElectrodesWithNoGapIsMarkedAndLeftAlone() {
        Solution solution = solve(
                inside("laplace", Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 2))
                        .boundary("zmax", Condition.value(1))
                        .boundary(ALL, Condition.value(0))
                        .probes(List.of(Vector3.ZERO)),
                PERCENT);
        assertThat(steps(solution).isConverged()).isTrue();
        assertThat(number(solution, "probes.0.potential")).isCloseTo(1.0 / 6, withinPercentage(1));
        assertThat(stated(solution, "surfaces.zmax.integral.flux")).isNaN();
        assertThat(stated(solution, "surfaces.xmin.integral.flux")).isNaN();
        assertThat(stated(solution, "surfaces.zmin.integral.flux")).isPositive();
    }

    @Test
    void smoothDataAcrossAnEdgeAreNoJump() {
        Solution solution = solve(
                inside("laplace", Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 2))
                        .boundary(ALL, Condition.value((x, n) -> Value.of(Math.exp(3 * x.z()) * Math.sin(3 * x.x())))),
                Settings.DEFAULT);
        assertThat(solution.surfaces().keySet())
                .allMatch(name -> stated(solution, "surfaces." + name + ".integral.flux") > 0);
    }

    /** A cavity under a unit pressure has the von Mises stress 3/2. The edges of a rigid block far from it are singular. */
    @Test
    @Tag("slow")
    void theLargestFinitePeakIsFoundBesideASingularOne() {
        Mesh block = Meshes.translate(Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 3), Z.times(30));
        Solution solution = solve(
                outside("elastic", Meshes.merge(List.of(Shapes.sphere(1, 2, 3), block)))
                        .boundary("sphere", Condition.flux((x, n) -> Value.of(n.times(-1))))
                        .boundary(ALL, Condition.value(0, 0, 1)),
                Settings.DEFAULT);
        assertThat(stated(solution, "peaks.von_mises.value")).isNaN();
        assertThat(number(solution, "surfaces.sphere.peak.von_mises.value"))
                .isLessThan(number(solution, "peaks.von_mises.value"));
        assertThat(number(solution, "peaks.von_mises.finite.value")).isCloseTo(1.5, withinPercentage(2));
        assertThat(solution.answer("peaks.von_mises.finite.value")
                        .place()
                        .orElseThrow()
                        .surface())
                .isEqualTo("sphere");
    }

    private static Problem.Builder layers(double contrast) {
        Mesh cube = Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 2);
        return inside(
                        "laplace",
                        Meshes.merge(List.of(
                                Meshes.translate(Meshes.named(cube, "a"), Z.times(-1)),
                                Meshes.named(cube, "film"),
                                Meshes.translate(Meshes.named(cube, "b"), Z))))
                .region("a", Parameters.of("coefficient", 5.8e7))
                .region("film", Parameters.of("coefficient", 5.8e7 / contrast))
                .region("b", Parameters.of("coefficient", 5.8e7))
                .boundary("a.zmin", Condition.value(0))
                .boundary("b.zmax", Condition.value(1))
                .boundary(ALL, Condition.flux(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e10, 5.8e19})
    void theCurrentThroughCopperBesideAnInsulatorComesFromTheBalance(double contrast) {
        Solution solution = solve(layers(contrast), PERCENT);
        assertThat(steps(solution).isConverged()).isTrue();
        assertThat(number(solution, "surfaces.b.zmax.integral.flux"))
                .isCloseTo(5.8e7 / (2 + contrast), withinPercentage(0.1));
    }

    /** The first mode dies away by exp(−πz) along a grounded duct, to 1e-8 at the far end. */
    @Test
    void aNumberWithNoCorrectDigitIsNotCalledConverged() {
        Solution solution = solve(
                inside("laplace", Cases.box(1, 1, 6, 1, 2))
                        .boundary("zmin", Condition.value((x, n) -> Value.of(Math.sin(PI * x.x()))))
                        .boundary("ymin", Condition.flux(0))
                        .boundary("ymax", Condition.flux(0))
                        .boundary(ALL, Condition.value(0)),
                PERCENT.withMaxUnknowns(700));
        double exact = -2 / Math.sinh(6 * PI);
        assertThat(Math.abs(number(solution, "surfaces.zmax.integral.flux") / exact - 1) < 0.5)
                .isEqualTo(steps(solution).isConverged());
    }

    @Test
    void fluidThatIsLostCountsInTheErrors() {
        Solution solution = solve(
                inside("stokes", Shapes.box(new Vector3(8, 1, 1), 2, 1, 1, 2))
                        .boundary(
                                "xmin",
                                Condition.value(
                                        (x, n) -> Value.of((1 - 4 * x.y() * x.y()) * (1 - 4 * x.z() * x.z()), 0, 0)))
                        .boundary("xmax", Condition.flux(0, 0, 0))
                        .boundary(ALL, Condition.value(0, 0, 0)),
                Settings.DEFAULT);
        double in = number(solution, "surfaces.xmin.integral.velocity.0");
        double out = number(solution, "surfaces.xmax.integral.velocity.0");
        double lost = Math.abs(in - out) / Math.min(in, out);
        assertThat(solution.errors().orElseThrow().balances().get("mass"))
                .isGreaterThan(1e-4)
                .isCloseTo(lost, withinPercentage(1));
        assertThat(stated(solution, "surfaces.xmax.integral.velocity.0") / out).isGreaterThanOrEqualTo(1.99 * lost);
    }

    /** No mesh resolves the first dipole, which nearly touches the wall. The central one gives 3z / (4π (σ + 2) r³). */
    @Test
    void aDipoleAtTheWallSpoilsNeitherTheBalanceNorTheOtherColumns() {
        Solution solution = solve(
                outside("laplace", Cases.sphere(2))
                        .region("sphere", Parameters.of("coefficient", 50))
                        .analysis("transfer")
                        .sources(List.of(
                                Source.dipole(new Vector3(2, 3, 6).times(0.995 / 7), Value.of(Z)),
                                Source.dipole(Vector3.ZERO, Value.of(Z))))
                        .probes(List.of(Z.times(2))),
                Settings.DEFAULT);
        double exact = 3 / (4 * PI * 52 * 4);
        assertThat(solution.errors().orElseThrow().balances().get("flux")).isLessThan(0.02);
        assertThat(stated(solution, "results.transfer.matrix.0.1"))
                .isBetween(Math.abs(number(solution, "results.transfer.matrix.0.1") - exact), 0.01 * exact);
    }
}
