package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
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

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class TransferTest {
    private static final Vector3 SKEW = new Vector3(2, 3, 6).times(1.0 / 7);

    private static Table transfer(Problem.Builder builder, List<Source> sources) {
        return solve(builder.analysis(Problem.TRANSFER).sources(sources))
                .tables()
                .get("transfer");
    }

    /** Returns how far the columns by reciprocity, which many copies of the sources bring about, are from the direct ones. */
    private static double asymmetry(Problem.Builder builder, Source... sources) {
        Table direct = transfer(builder, List.of(sources));
        Table swapped = transfer(
                builder,
                Collections.nCopies(20, List.of(sources)).stream()
                        .flatMap(List::stream)
                        .toList());
        double worst = 0;
        for (int row = 0; row < direct.rows().size(); row++) {
            for (int column = 0; column < sources.length; column++) {
                worst = Math.max(worst, error(swapped.get(row, column + sources.length), direct.get(row, column)));
            }
        }
        assertThat(worst).isPositive();
        return worst;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void aDipoleAtTheCentreOfABallTriplesItsFreeField(int copies) {
        Solution solution = BIM.solve(inside("laplace", sphere(2))
                .boundary(ALL, Condition.flux(0))
                .analysis(Problem.TRANSFER)
                .probes(List.of(SKEW.times(1.001), Z, X))
                .sources(Collections.nCopies(copies, Source.dipole(Vector3.ZERO, Value.of(Z))))
                .build());
        double[] cosines = {SKEW.z(), 1, 0};
        for (int probe = 0; probe < cosines.length; probe++) {
            double miss =
                    solution.tables().get("transfer").get(probe, copies - 1).scalar()
                            - 3 * cosines[probe] / (4 * Math.PI);
            assertThat(solution.answer("results.transfer.matrix." + probe + "." + (copies - 1))
                            .error()
                            .orElseThrow()
                            .scalar())
                    .isBetween(Math.abs(miss), 3e-3);
        }
        assertThat(solution.warnings()).noneMatch(warning -> warning.contains("unreliable"));
    }

    /** The mesh bulges a little beyond the true sphere in places, and the cells do not. */
    @Test
    void probesOnTheTrueShapeLieOnTheCells() {
        SplittableRandom random = new SplittableRandom(1);
        List<Vector3> probes = Stream.generate(
                        () -> new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                                .unit())
                .limit(12)
                .toList();
        Table table = transfer(
                inside("laplace", sphere(1))
                        .boundary(ALL, Condition.flux(0))
                        .probes(probes)
                        .settings(Settings.DEFAULT.withAccuracy(1e-2)),
                List.of(Source.dipole(Vector3.ZERO, Value.of(Z))));
        for (int probe = 0; probe < probes.size(); probe++) {
            assertThat(table.get(probe, 0).scalar())
                    .isCloseTo(3 * probes.get(probe).z() / (4 * Math.PI), within(2e-3));
        }
    }

    @Test
    void reciprocityKeepsTheZeroMeanOfALopsidedPartWithAStiffCore() {
        Mesh shell = Meshes.named(Shapes.ellipsoid(new Vector3(1, 1.2, 1.6), 2, 2), "shell");
        assertThat(asymmetry(
                        inside("laplace", Meshes.merge(List.of(shell, ball("core", 0.5, 2, Z.times(0.3)))))
                                .region("core", Parameters.of("coefficient", 1e4))
                                .boundary("shell", Condition.flux(0))
                                .probes(List.of(Z.times(1.6), Z.times(0.5), Z.times(-0.9))),
                        Source.dipole(Z.times(0.2), Value.of(SKEW)),
                        Source.dipole(new Vector3(0.1, 0, -0.6), Value.of(Z))))
                .isLessThan(2e-2);
    }

    @Test
    void reciprocityHoldsForSoundAcrossADensityAndAMirror() {
        assertThat(asymmetry(
                        outside("helmholtz", ball("drop", 1, 2, Z.times(2)))
                                .parameter("density", 1)
                                .region("drop", Parameters.of("density", 3))
                                .mirror(new Mirror(2, 0, true))
                                .probes(List.of(Z.times(2.2), X)),
                        Source.point(new Vector3(2, 0, 0), Value.of(new Complex(1, 2))),
                        Source.dipole(new Vector3(0.2, 0, 1.8), Value.of(SKEW))))
                .isLessThan(1e-2);
    }

    @Test
    void reciprocityHoldsForAFreeSolid() {
        assertThat(asymmetry(
                        inside("elastic", Shapes.ellipsoid(new Vector3(1, 1, 1.3), 1, 3))
                                .boundary(ALL, Condition.flux(0, 0, 0))
                                .probes(List.of(SKEW.times(0.5))),
                        Source.dipole(new Vector3(-0.1, 0, -0.2), Value.of(1, 0, 1, 0, 2, 0, 1, 0, 0))))
                .isLessThan(2e-2);
    }

    @Test
    void whatIsNotOneSourceAloneIsRefused() {
        Problem.Builder ball = inside("laplace", sphere(1)).probes(List.of(Z));
        List<Source> sources =
                List.of(Source.dipole(Vector3.ZERO, Value.of(Z)), Source.point(Vector3.ZERO, Value.of(1)));
        assertThatThrownBy(() -> transfer(ball.boundary(ALL, Condition.value(1)), sources))
                .hasMessageContaining("must be zero");
        assertThatThrownBy(() -> transfer(ball.boundary(ALL, Condition.flux(0)), sources))
                .hasMessageContaining("source 2 is out of balance");
        assertThatThrownBy(() -> transfer(ball.probes(List.of(Z.times(100))), sources))
                .hasMessageContaining("probe 1", "outside the domain");
    }
}
