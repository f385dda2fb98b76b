package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.inside;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;

/** Slender parts to an accuracy, which take the symmetric form. A beam is 100 by 1 by 1, with E = 12 and so EI = 1. */
class BendingTest {
    private static final double LENGTH = 100;
    private static final double CUBE = LENGTH * LENGTH * LENGTH;
    private static final String TIP = "surfaces.xmax.mean.displacement.2";
    private static final Settings PERCENT = Settings.DEFAULT.withAccuracy(1e-2);

    /** The direct form takes 9,000 unknowns for such a beam. */
    private static final int FEW = 2500;

    private static Problem.Builder free(Mesh mesh) {
        return inside("elastic", mesh).parameter("young_modulus", 12).boundary(ALL, Condition.flux(0, 0, 0));
    }

    private static Problem.Builder cantilever() {
        return free(Cases.box(LENGTH, 1, 1, 1, 1)).boundary("xmin", Condition.value(0, 0, 0));
    }

    private static Solution solve(Problem.Builder problem) {
        return solve(problem, PERCENT);
    }

    private static Solution solve(Problem.Builder problem, Settings settings) {
        Solution solution = Cases.BIM.solve(problem.settings(settings).build());
        assertThat(solution.refinement().orElseThrow().isConverged()).isTrue();
        assertThat(solution.statistics().unknowns()).isLessThan(FEW);
        return solution;
    }

    private static void check(Solution solution, String path, double exact) {
        assertThat(solution.answer(path).value().scalar()).as(path).isCloseTo(exact, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.49, 0.5})
    void aLoadAtTheTipIsBorneByTheRoot(double nu) {
        Solution solution =
                solve(cantilever().parameter("poisson_ratio", nu).boundary("xmax", Condition.flux(0, 0, 1)));
        check(solution, TIP, CUBE / 3);
        assertThat(solution.answer("surfaces.xmin.force.2").value().scalar()).isCloseTo(1, withinPercentage(1e-4));
    }

    @Test
    void aBeamSagsUnderItsWeight() {
        check(solve(cantilever().volumeLoad(Value.of(Z))), TIP, CUBE * LENGTH / 8);
    }

    @Test
    void aRigidTipTakesTheLoad() {
        check(
                solve(cantilever()
                        .boundary(
                                "xmax", Condition.rigid(Value.of(Z), Vector3.ZERO, SurfaceFunction.constant(0, 0, 0)))),
                TIP,
                CUBE / 3);
    }

    @Test
    void aTipThatIsMovedNeedsItsForce() {
        check(solve(cantilever().boundary("xmax", Condition.value(0, 0, 1))), "surfaces.xmax.force.2", -12 / CUBE);
    }

    @Test
    void halfOfABeamBendsAsTheWhole() {
        check(
                solve(cantilever()
                        .mesh(Cases.box(LENGTH, 0.5, 1, 1, 1))
                        .boundary("xmax", Condition.flux(0, 0, 1))
                        .mirror(new Mirror(1, 0, true).withSide(Mirror.Side.ABOVE))),
                TIP,
                CUBE / 3);
    }

    @Test
    @Tag("slow")
    void aForceWithinTheBeamBendsIt() {
        double at = LENGTH - 1;
        check(
                solve(cantilever().sources(List.of(Source.point(new Vector3(at, 0.5, 0.5), Value.of(Z))))),
                TIP,
                at * at * (3 * LENGTH - at) / 6);
    }

    @Test
    void aFreeBeamBetweenTwoMomentsHasTheirStress() {
        Condition moment = Condition.flux((x, n) -> Value.of(n.times(12 * (x.z() - 0.5))));
        check(
                solve(free(Cases.box(LENGTH, 1, 1, 1, 1))
                        .boundary("xmin", moment)
                        .boundary("xmax", moment)
                        .probes(List.of(new Vector3(LENGTH / 2, 0.5, 1)))),
                "probes.0.stress.0.0",
                6);
    }

    /** The neutral axis lies a quarter of the way into the stiffer layer, and EI is 13. */
    @Test
    @Tag("slow")
    void twoLayersBendAsOne() {
        Mesh layer = Cases.box(LENGTH, 1, 1, 1, 1);
        Problem.Builder strip = free(Meshes.merge(
                        List.of(Meshes.named(layer, "soft"), Meshes.translate(Meshes.named(layer, "stiff"), Z))))
                .region("soft", Parameters.of("young_modulus", 12))
                .region("stiff", Parameters.of("young_modulus", 36));
        for (String name : List.of("soft", "stiff")) {
            strip.boundary(name + ".xmin", Condition.value(0, 0, 0))
                    .boundary(name + ".xmax", Condition.flux(0, 0, 0.5));
        }
        String tip = "surfaces.soft.xmax.mean.displacement.2";
        check(solve(strip, Settings.DEFAULT.withAccuracy(3e-2).withAnswers(List.of(tip))), tip, CUBE / 3 / 13);
    }

    /** A square duct carries 0.035144 times the pressure's gradient, whatever the pressure's level is. Its ends add 0.1%. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e5})
    void aLongDuctHasItsFlowRate(double level) {
        Solution solution = solve(inside("stokes", Cases.box(LENGTH, 1, 1, 1, 1))
                .boundary("xmin", Condition.flux(level + LENGTH, 0, 0))
                .boundary("xmax", Condition.flux(-level, 0, 0))
                .boundary(ALL, Condition.value(0, 0, 0)));
        assertThat(solution.answer("surfaces.xmax.integral.velocity.0").value().scalar())
                .isCloseTo(0.035144, withinPercentage(0.3));
    }

    @Test
    @Tag("slow")
    void weightedRowsKeepTheDirectForm() {
        Problem.Builder beam = free(Cases.box(20, 1, 1, 1, 1))
                .boundary("xmin", Condition.value(0, 0, 0))
                .boundary("xmax", Condition.flux(0, 0, 1));
        Solution symmetric = solve(beam);
        Solution direct = Cases.BIM.solve(
                beam.settings(PERCENT.withRows(Settings.Rows.WEIGHTED)).build());
        check(direct, TIP, symmetric.answer(TIP).value().scalar());
        assertThat(direct.statistics().unknowns())
                .isGreaterThan(2 * symmetric.statistics().unknowns());
    }
}
