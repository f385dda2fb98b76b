package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.ErrorEstimate;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class AccuracyTest {
    private static final Bim BIM = Bim.create();
    private static final Vector3 UNIT = new Vector3(1, 1, 1);
    private static final Mesh CUBE = Shapes.box(UNIT, 1, 1, 1, 1);

    /** Hwang and Mascagni's value. */
    private static final double CUBE_CAPACITANCE = 4 * Math.PI * 0.6606782;

    private static Problem.Builder conductor(Mesh mesh) {
        return Problem.builder(BIM.kernel("laplace"), Domain.EXTERIOR, mesh).analysis("capacitance");
    }

    private static Solution solve(Problem.Builder problem, Settings settings) {
        return BIM.solve(problem.settings(settings).build());
    }

    private static double estimate(Solution solution) {
        return solution.errorEstimate().orElseThrow().relative();
    }

    /** Asserts that the accuracy is reached, and that no step before was far from honest. */
    private static Solution reaches(Problem.Builder problem, double accuracy, double exact) {
        Solution solution = solve(
                problem,
                Settings.DEFAULT.withAccuracy(accuracy).withAnswers(List.of("results.capacitance.matrix.0.0")));
        Refinement refinement = solution.refinement().orElseThrow();
        assertThat(refinement.isConverged()).isTrue();
        assertThat(refinement.steps().get(refinement.steps().size() - 1).error())
                .isLessThanOrEqualTo(accuracy);
        assertThat(refinement.steps())
                .allSatisfy(
                        step -> assertThat(Math.abs(step.answer() / exact - 1)).isLessThan(3 * step.error()));
        assertThat(refinement.steps().get(refinement.steps().size() - 1).answer() / exact)
                .isCloseTo(1, within(accuracy));

        return solution;
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 8", "2, 1", "2, 4"})
    void theEstimateIsWithinAFactorOfThreeOnASphere(int order, int divisions) {
        Solution solution = solve(conductor(Shapes.sphere(1, divisions, order)), Settings.DEFAULT);
        Field flux = solution.boundary().field("flux");
        double truth = Math.sqrt(IntStream.range(0, flux.size())
                .mapToDouble(i -> Math.pow(flux.re(i, 0) - 1, 2))
                .average()
                .orElseThrow());
        assertThat(estimate(solution) / truth).isBetween(1.0 / 3, 3.0);
        ErrorEstimate error = solution.errorEstimate().orElseThrow();
        assertThat(IntStream.range(0, solution.mesh().elementCount())
                        .mapToDouble(element -> Math.pow(error.onElement(element) / error.relative(), 2))
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void theEstimateDependsOnNeitherUnitsNorPlace() {
        Mesh mesh = Shapes.box(UNIT, 2, 2, 2, 2);
        Mesh moved = Meshes.translate(Meshes.scale(mesh, 1024), UNIT.times(4096));
        assertThat(estimate(solve(conductor(moved).parameter("coefficient", 1e-11), Settings.DEFAULT))
                        / estimate(solve(conductor(mesh), Settings.DEFAULT)))
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aLargeErrorWarnsAndCanBeTurnedOff() {
        Mesh coarse = Shapes.sphere(1, 1, 1);
        assertThat(solve(conductor(coarse), Settings.DEFAULT).warnings())
                .singleElement()
                .asString()
                .contains("unreliable", "results.capacitance", "too coarse", "accuracy: 1e-2");
        Solution silent = solve(conductor(coarse), Settings.DEFAULT.withErrorEstimate(false));
        assertThat(silent.errorEstimate()).isEmpty();
        assertThat(silent.errors()).isEmpty();
        assertThat(silent.warnings()).isEmpty();
    }

    @Test
    void anExactSolutionHasNoError() {
        Problem.Builder linear = Problem.builder(BIM.kernel("laplace"), Domain.INTERIOR, CUBE)
                .boundary(Problem.DEFAULT, Condition.value((x, n) -> Value.of(x.x())));
        assertThat(estimate(solve(linear, Settings.DEFAULT))).isLessThan(1e-5);
    }

    /** By symmetry, the first order of its cells gives the same number as the one below. */
    @Test
    void aCubeIsGradedToItsEdges() {
        Solution solution = reaches(conductor(CUBE), 1e-4, CUBE_CAPACITANCE);
        assertThat(solution.statistics().unknowns()).isLessThan(400);
        assertThat(solution.surfaces()).containsOnlyKeys("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");
    }

    @Test
    void neitherAFineMeshNorANameForEachFaceAddsUnknowns() {
        Settings settings = Settings.DEFAULT.withAccuracy(1e-2);
        int least = solve(conductor(Meshes.named(CUBE, "cube")), settings)
                .statistics()
                .unknowns();
        assertThat(solve(conductor(Shapes.box(UNIT, 9, 5, 7, 1)), settings)
                        .statistics()
                        .unknowns())
                .isEqualTo(least);
    }

    @Test
    void theCompressedOperatorTakesTheSameSteps() {
        Settings settings = Settings.DEFAULT.withAccuracy(1e-4);
        List<Refinement.Step> dense =
                solve(conductor(CUBE), settings).refinement().orElseThrow().steps();
        assertThat(solve(conductor(CUBE), settings.withOperator(Settings.Operator.COMPRESSED))
                        .refinement()
                        .orElseThrow()
                        .steps())
                .zipSatisfy(dense, (own, other) -> {
                    assertThat(own.unknowns()).isEqualTo(other.unknowns());
                    assertThat(own.answer() / other.answer()).isCloseTo(1, within(2e-5));
                });
    }

    /** Far from its edges, a wide plate is as good as the plane that a mirror stands for. */
    @Test
    @Tag("slow")
    void anEdgeCloseOverOneWideCellIsSeen() {
        Settings settings = Settings.DEFAULT.withAccuracy(3e-3).withAnswers(List.of("surfaces.block.integral.flux"));
        Mesh block = slab("block", 1, 0.2, new Vector3(1.3, 0.7, 0.15));
        Mesh plate = slab("plate", 40, 1, new Vector3(0, 0, -0.5));
        Function<Mesh, Problem.Builder> charged = mesh ->
                Problem.builder(BIM.kernel("laplace"), Domain.EXTERIOR, mesh).boundary("block", Condition.value(1));
        ToDoubleFunction<Problem.Builder> charge = problem -> solve(problem, settings)
                .surfaces()
                .get("block")
                .integral("flux")
                .scalar();
        assertThat(charge.applyAsDouble(charged.apply(Meshes.merge(List.of(block, plate)))
                                .boundary("plate", Condition.value(0)))
                        / charge.applyAsDouble(charged.apply(block).mirror(new Mirror(2, 0, false))))
                .isCloseTo(1, within(3e-3));
    }

    @Test
    @Tag("slow")
    void anEighthOfACubeStaysOnItsMirrors() {
        Problem.Builder eighth = conductor(Meshes.translate(Meshes.scale(CUBE, 0.5), UNIT.times(0.25)));
        IntStream.range(0, 3).forEach(axis -> eighth.mirror(new Mirror(axis, 0, true)));
        reaches(eighth, 1e-4, CUBE_CAPACITANCE / 8);
    }

    @Test
    void aNarrowGapIsResolved() {
        Mesh ball = Shapes.sphere(1, 2, 1);
        Mesh pair = Meshes.merge(List.of(
                Meshes.named(ball, "a"), Meshes.named(Meshes.translate(ball, new Vector3(2.01, 0, 0)), "b")));
        double beta = Math.log(1.005 + Math.sqrt(1.005 * 1.005 - 1));
        double own = IntStream.range(0, 300)
                .mapToDouble(n -> 4 * Math.PI * Math.sinh(beta) / Math.sinh((2 * n + 1) * beta))
                .sum();
        reaches(conductor(pair), 3e-3, own);
    }

    /** Each order sees a little more of the gap's logarithm, so no two of them show how much is left. */
    @Test
    @Tag("slow")
    void aGapOfAMillionthIsNotTakenForResolved() {
        double beta = FastMath.acosh(1.000001);
        double exact = IntStream.range(1, 40_000)
                .mapToDouble(n -> 4 * Math.PI * Math.sinh(beta) / Math.sinh(n * beta))
                .sum();
        Problem.Builder ball = conductor(Meshes.translate(Shapes.sphere(1, 2, 2), new Vector3(0, 0, 1.000001)))
                .mirror(new Mirror(2, 0, false));
        assertThat(solve(ball, Settings.DEFAULT.withAccuracy(1e-2))
                        .answer("results.capacitance.matrix.0.0")
                        .value()
                        .scalar())
                .isCloseTo(exact, withinPercentage(1));
    }

    @Test
    void theFieldIsAccurateWhenItIsNamed() {
        Problem.Builder moving = Problem.builder(BIM.kernel("laplace"), Domain.EXTERIOR, Shapes.sphere(1, 1, 1))
                .boundary(Problem.DEFAULT, Condition.flux((x, n) -> Value.of(-n.z())));
        SurfaceSamples boundary = solve(
                        moving, Settings.DEFAULT.withAccuracy(3e-3).withAnswers(List.of("error_estimate")))
                .boundary();
        for (int i = 0; i < boundary.size(); i++) {
            assertThat(boundary.field("potential").re(i, 0))
                    .isCloseTo(boundary.point(i).z() / 2, within(1.5e-3));
        }
    }

    @Test
    void aClampedBlockConvergesThoughItsStressDoesNot() {
        Problem.Builder block = Problem.builder(BIM.kernel("elastic"), Domain.INTERIOR, CUBE)
                .parameter("young_modulus", 1)
                .parameter("poisson_ratio", 0.3)
                .boundary(Problem.DEFAULT, Condition.flux(0, 0, 0))
                .boundary("zmin", Condition.value(0, 0, 0))
                .boundary("zmax", Condition.flux(0, 0, 1));
        Solution solution = solve(block, Settings.DEFAULT.withAccuracy(2e-2).withMaxUnknowns(3000));
        assertThat(solution.refinement().orElseThrow().isConverged()).isTrue();
        assertThat(solution.surfaces().get("zmin").force().orElseThrow().re(2)).isCloseTo(1, within(2e-2));
    }

    /** Its forces on the rollers are zero, which takes better rules and no better cells. */
    @Test
    void anExactSolutionIsNotRefined() {
        Problem.Builder bar = Problem.builder(
                        BIM.kernel("elastic"), Domain.INTERIOR, Shapes.box(new Vector3(4, 1, 1), 1, 1, 1, 1))
                .parameter("young_modulus", 1)
                .parameter("poisson_ratio", 0.3)
                .boundary(Problem.DEFAULT, Condition.flux(0, 0, 0))
                .boundary("xmax", Condition.flux(1, 0, 0));
        List.of("xmin", "ymin", "zmin")
                .forEach(side -> bar.boundary(side, Condition.named("slide", Parameters.NONE.with("slide", "true"))));
        Refinement refinement =
                solve(bar, Settings.DEFAULT.withAccuracy(1e-2)).refinement().orElseThrow();
        assertThat(refinement.isConverged()).isTrue();
        assertThat(refinement.steps())
                .hasSizeGreaterThan(1)
                .extracting(Refinement.Step::unknowns)
                .containsOnly(refinement.steps().get(0).unknowns());
    }

    @Test
    void aBudgetLeavesTheBestResultMarked() {
        List<Refinement.Step> told = new ArrayList<>();
        Settings settings = Settings.DEFAULT.withAccuracy(1e-8);
        Solution solution = BIM.solve(
                conductor(CUBE).settings(settings.withMaxUnknowns(300)).build(), new Monitor() {
                    @Override
                    public void progress(String stage, double fraction) {}

                    @Override
                    public void refined(Refinement.Step step) {
                        told.add(step);
                    }
                });
        assertThat(solution.refinement().orElseThrow().isConverged()).isFalse();
        assertThat(solution.refinement().orElseThrow().steps()).isEqualTo(told).hasSizeGreaterThan(1);
        assertThat(solution.warnings().get(0)).contains("Not converged", "max_unknowns is 300");
        assertThat(solve(conductor(CUBE), settings.withMaxSeconds(1e-9))
                        .warnings()
                        .get(0))
                .contains("Not converged", "max_seconds");
        assertThatThrownBy(() -> solve(conductor(CUBE), settings.withMaxUnknowns(10)))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("max_unknowns is 10");
    }

    private static Mesh slab(String name, double width, double height, Vector3 centre) {
        Mesh box = Meshes.translate(Shapes.box(new Vector3(width, width, height), 1, 1, 1, 1), centre);
        return Mesh.of(name, box.coordinates(), box.elements());
    }

    @Test
    void theFlanksOfAWireAreCutWhereAnotherCrossesOverIt() {
        Mesh wire = Meshes.named(Shapes.box(new Vector3(20, 1, 1), 1, 1, 1, 1), "wire");
        Function<Double, Long> cellsOnFlank = height -> {
            Mesh over = Meshes.translate(
                    Meshes.named(Shapes.box(new Vector3(1, 40, 1), 1, 1, 1, 1), "over"), new Vector3(3, 0, height));
            Mesh drawn = solve(
                            conductor(Meshes.merge(List.of(wire, over))),
                            Settings.DEFAULT.withAccuracy(0.1).withMaxSeconds(1e-9))
                    .mesh();
            return IntStream.range(0, drawn.elementCount())
                    .filter(element -> drawn.surfaces()
                            .get(drawn.surfaceOf(element))
                            .name()
                            .equals("wire.ymin"))
                    .count();
        };
        assertThat(cellsOnFlank.apply(2.0)).isGreaterThan(cellsOnFlank.apply(50.0));
    }
}
