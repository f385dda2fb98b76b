package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.outside;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Answer;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Analyses to an accuracy among regions, whose equations are summed. */
class LayersTest {
    private static Solution solve(Problem.Builder problem, double accuracy) {
        Solution solution = Cases.BIM.solve(
                problem.settings(Settings.DEFAULT.withAccuracy(accuracy)).build());
        assertThat(solution.refinement().orElseThrow().isConverged()).isTrue();
        return solution;
    }

    private static Problem.Builder coatedBall(double coat) {
        return outside(
                        "laplace",
                        Meshes.merge(List.of(
                                Cases.ball("ball", 1, 1, Vector3.ZERO), Cases.ball("coat", 2, 1, Vector3.ZERO))))
                .region("coat", Parameters.of("coefficient", coat));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 4, 1e4})
    void aCoatedBallHasItsCapacitanceAndItsFields(double coat) {
        Solution solution =
                solve(coatedBall(coat).analysis("capacitance").probes(List.of(new Vector3(0, 1.5, 0))), 1e-3);
        double charge = 4 * Math.PI / (0.5 / coat + 0.5);
        assertThat(solution.table("capacitance").get(0, 0).scalar()).isCloseTo(charge, withinPercentage(0.1));
        assertThat(solution.surfaces().get("coat").integral("flux").scalar()).isCloseTo(charge, withinPercentage(0.5));
        assertThat(solution.answer("probes.0.potential").value().scalar())
                .isCloseTo(charge / (4 * Math.PI) * (0.5 + 1 / (6 * coat)), withinPercentage(0.1));
    }

    @Test
    void aShieldLetsNothingThrough() {
        Mesh parts = Meshes.merge(List.of(
                Cases.ball("ball", 1, 1, Vector3.ZERO),
                Cases.ball("coat", 2, 1, Vector3.ZERO),
                Cases.ball("cavity", 3, 1, Vector3.ZERO),
                Cases.ball("shield", 4, 1, Vector3.ZERO),
                Cases.ball("other", 1, 1, new Vector3(8, 0, 0))));
        Table table = solve(
                        outside("laplace", parts)
                                .region("coat", Parameters.of("coefficient", 4))
                                .region("cavity", Parameters.of("coefficient", 2))
                                .analysis("capacitance"),
                        1e-2)
                .table("capacitance");
        assertThat(table.get(0, 0).scalar()).isCloseTo(4 * Math.PI / (0.5 / 4 + 1.0 / 12), withinPercentage(1));
        assertThat(table.get(0, table.rows().indexOf("other")).scalar()).isZero();
    }

    /** The potential is (a r + b / r²) cos θ in the coat, where a / b is the ratio below. The pressure and the normal velocity are continuous. */
    @Test
    void aWallWithAGivenFluxIsSummedToo() {
        double coat = 3;
        double ratio = (1 - coat) / (4 + 8 * coat);
        Solution solution = solve(coatedBall(coat).analysis("added_mass"), 1e-3);
        assertThat(solution.table("added_mass").get(2, 2).scalar())
                .isCloseTo(4 * Math.PI / 3 * coat * (1 + ratio) / (2 - ratio), withinPercentage(0.1));
    }

    private static Problem.Builder blockOnAThinLayer() {
        Mesh block = Meshes.translate(
                Meshes.named(Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 1), "block"), new Vector3(0, 0, 0.6));
        Mesh layer =
                Meshes.translate(Meshes.named(Shapes.box(new Vector3(3, 3, 0.2), 1, 1, 1, 1), "layer"), Vector3.ZERO);
        return outside("laplace", Meshes.merge(List.of(block, layer)))
                .region("layer", Parameters.of("coefficient", 4))
                .mirror(new Mirror(2, 0, false).withSide(Mirror.Side.ABOVE))
                .mirror(new Mirror(0, 0, true).withSide(Mirror.Side.ABOVE));
    }

    @Test
    void atJunctionsAndMirrorsTheSumAgreesWithTheRegionsOwnEquationsAndHasFewerUnknowns() {
        Solution summed = solve(blockOnAThinLayer().analysis("capacitance"), 1e-2);
        Solution apart = solve(blockOnAThinLayer().boundary(ALL, Condition.value(1)), 3e-2);
        for (String surface : List.of("block.zmin", "block.xmax", "layer.zmax")) {
            Answer own = summed.answer("surfaces." + surface + ".integral.flux");
            Answer other = apart.answer("surfaces." + surface + ".integral.flux");
            assertThat(Math.abs(own.value().scalar() - other.value().scalar()))
                    .isLessThan(2
                            * (own.error().orElseThrow().scalar()
                                    + other.error().orElseThrow().scalar()))
                    .isLessThan(0.01 * summed.table("capacitance").get(0, 0).scalar());
        }
        assertThat(summed.refinement().orElseThrow().steps().get(0).unknowns())
                .isLessThan(apart.refinement().orElseThrow().steps().get(0).unknowns());
    }

    @Test
    void aBudgetCountsOneUnknownANode() {
        Problem problem = blockOnAThinLayer()
                .analysis("capacitance")
                .settings(Settings.DEFAULT.withAccuracy(1e-2))
                .build();
        int unknowns = Cases.BIM.plan(problem).unknowns();
        assertThat(Cases.BIM
                        .plan(problem.toBuilder()
                                .settings(problem.settings().withMaxUnknowns(unknowns))
                                .build())
                        .unknowns())
                .isEqualTo(unknowns);
    }

    /** Laplace's equation with the bare gradient as its flux, so that the coefficient only weighs that at an interface. */
    private record Weighted(Kernel plain) implements Kernel {
        @Override
        public String name() {
            return "weighted";
        }

        @Override
        public List<Parameter> parameters() {
            return plain.parameters();
        }

        @Override
        public Quantity value() {
            return plain.value();
        }

        @Override
        public Quantity flux() {
            return plain.flux();
        }

        @Override
        public Medium medium(Parameters parameters) {
            Medium unit = plain.medium(Parameters.of("coefficient", 1));
            return new Medium() {
                @Override
                public void green(Vector3 r, Vector3 n, Block value, Block flux) {
                    unit.green(r, n, value, flux);
                }

                @Override
                public List<Analysis> analyses() {
                    return unit.analyses();
                }

                @Override
                public List<NullMode> nullModes() {
                    return unit.nullModes();
                }

                @Override
                public double fluxWeight() {
                    return parameters.real("coefficient");
                }
            };
        }
    }

    @Test
    void theSumWeighsTheFluxOfEachRegion() {
        Problem.Builder problem = Problem.builder(
                        new Weighted(Cases.BIM.kernel("laplace")),
                        Domain.EXTERIOR,
                        coatedBall(4).build().mesh())
                .region("coat", Parameters.of("coefficient", 4));
        Solution solution = solve(problem.analysis("capacitance"), 1e-2);
        double charge = 4 * Math.PI / (0.5 / 4 + 0.5);
        assertThat(solution.surfaces().get("ball").integral("flux").scalar())
                .isCloseTo(charge / 4, withinPercentage(1));
        assertThat(solution.surfaces().get("coat").integral("flux").scalar()).isCloseTo(charge, withinPercentage(1));
    }
}
