package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Bodies at mirror planes, as their users bring them. */
class HullsTest {
    private static final Mirror WATER = new Mirror(2, 0, false).withSide(Mirror.Side.BELOW);

    /** No edge of it lies in a coordinate plane. */
    private static Mesh ball(int order) {
        return Meshes.rotate(Shapes.sphere(1, 3, order), new Vector3(1, 2, 3), 25);
    }

    private static Mesh halfBox() {
        return Meshes.translate(Shapes.box(new Vector3(2, 0.5, 1), 4, 1, 2, 2), new Vector3(0, 0.25, 0));
    }

    private static Solution addedMass(Problem.Builder problem) {
        return solve(problem.analysis("added_mass"));
    }

    @ParameterizedTest
    @CsvSource({"1, 15", "2, 0.1", "4, 0.001"})
    void aBallIsCutAtTheWaterline(int order, double percent) {
        Solution solution = addedMass(outside("laplace", ball(order)).mirror(WATER));
        assertThat(solution.table("added_mass").get(2, 2).scalar()).isCloseTo(Math.PI / 3, withinPercentage(percent));
    }

    /** Two unit spheres that meet at right angles have the capacitance 4π (2 − 1 / √2). */
    @Test
    void aCutOffTheCentreIsRefinedAlongTheTrueRim() {
        Mesh raised = Meshes.translate(Shapes.sphere(1, 2, 1), new Vector3(0, 0, Math.sqrt(0.5)));
        Solution solution = solve(outside("laplace", raised)
                .mirror(new Mirror(2, 0, true).withSide(Mirror.Side.ABOVE))
                .analysis("capacitance")
                .settings(Settings.DEFAULT.withAccuracy(1e-4)));
        assertThat(solution.refinement().orElseThrow().isConverged()).isTrue();
        assertThat(solution.table("capacitance").get(0, 0).scalar())
                .isCloseTo(2 * Math.PI * (2 - Math.sqrt(0.5)), withinPercentage(0.01));
    }

    @Test
    void whatLiesWhollyBeyondIsRefused() {
        assertThatThrownBy(() -> addedMass(outside("laplace", Cases.ball("mast", 1, 1, Cases.Z.times(3)))
                        .mirror(WATER)))
                .hasMessageContainingAll("mast", "wholly beyond");
        assertThatThrownBy(() -> addedMass(outside("laplace", ball(1)).mirror(new Mirror(2, 0, false))))
                .hasMessageContainingAll("crosses", "side: below");
    }

    @Test
    void aRimThatMissesThePlaneIsMendedAndSaysSo() {
        Solution exact = addedMass(outside("laplace", ball(1)).mirror(WATER));
        Mesh open = exact.mesh();
        double[] coordinates = open.coordinates();
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(coordinates, i -> coordinates[i] + (i % 3 == 2 ? random.nextDouble(-5e-5, 5e-5) : 0));
        Solution mended = addedMass(
                outside("laplace", Mesh.of(1, coordinates, open.elements(), open.surfaceIndices(), open.surfaces()))
                        .mirror(new Mirror(2, 0, false)));
        assertThat(mended.table("added_mass").get(2, 2).scalar())
                .isCloseTo(exact.table("added_mass").get(2, 2).scalar(), withinPercentage(0.1));
        assertThat(mended.warnings()).singleElement().asString().contains("repaired", "rim");
    }

    @Test
    void halfABodyGivesTheWholeUnderAnyLoad() {
        Solution whole = addedMass(outside("laplace", Shapes.box(new Vector3(2, 1, 1), 4, 2, 2, 2)));
        Solution half = Cases.BIM.solve(outside("laplace", halfBox())
                .mirror(Mirror.ofBothParities(1, 0))
                .analysis("added_mass")
                .build());
        for (int mode = 0; mode < 6; mode++) {
            assertThat(half.table("added_mass").get(mode, mode).scalar())
                    .isCloseTo(whole.table("added_mass").get(mode, mode).scalar(), withinPercentage(1));
        }
        assertThat(half.errors()).isPresent();
        assertThat(addedMass(outside("laplace", halfBox()).mirror(new Mirror(1, 0, true)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("y, rx, rz", "parity: both");
    }

    @Test
    void aBodyTurnsAboutTheGivenCenter() {
        Solution solution = addedMass(outside("laplace", Cases.sphere(3)).center("sphere", Cases.Z.times(2)));
        assertThat(solution.centers()).containsExactly(Map.entry("sphere", Cases.Z.times(2)));
        assertThat(solution.table("added_mass").get(3, 3).scalar())
                .isCloseTo(4 * 2 * Math.PI / 3, withinPercentage(0.2));
        Condition pushed = Condition.rigid(Value.of(1, 0, 0), Vector3.ZERO, SurfaceFunction.constant(0, 0, 0));
        Solution turned =
                solve(outside("stokes", Cases.sphere(2)).boundary(ALL, pushed).center("sphere", Cases.Z));
        assertThat(turned.motions().get("sphere").rotation().orElseThrow().re(1))
                .isCloseTo(1 / (8 * Math.PI), withinPercentage(0.5));
        assertThatThrownBy(() -> addedMass(outside("laplace", Cases.sphere(1)).center("spere", Cases.Z)))
                .hasMessageContainingAll("spere", "sphere");
    }

    @Test
    void aDirectionBeyondTheMirrorIsDoubted() {
        Problem.Builder source = outside("helmholtz", Cases.ball("ball", 1, 2, Cases.Z.times(-2)))
                .boundary(ALL, Condition.flux(1))
                .mirror(new Mirror(2, 0, true));
        assertThat(Cases.BIM.plan(source.farField(List.of(Cases.Z)).build()).warnings())
                .singleElement()
                .asString()
                .contains("beyond", "side");
        assertThat(Cases.BIM
                        .plan(source.farField(List.of(Cases.X, Cases.Z.times(-1)))
                                .build())
                        .warnings())
                .isEmpty();
    }
}
