package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Parts that amplify the residual of the rows. */
class ThinPartsTest {

    private static Mesh bar(double length, double width, int cells, int order) {
        return Shapes.box(new Vector3(length, width, width), cells, 1, 1, order);
    }

    private static Mesh disc(int order) {
        return Meshes.named(Shapes.cylinder(1, 0.003, 3, order), "disc");
    }

    @Test
    void aClosedPipeHasItsStandingWave() {
        double k = 3.847;
        Problem.Builder pipe = inside("helmholtz", bar(3.4, 0.05, 68, 1))
                .parameter("wavenumber", k)
                .boundary("xmin", Condition.flux(1))
                .boundary(ALL, Condition.flux(0));
        double exact = -1 / (k * Math.sin(3.4 * k));
        assertThat(solve(pipe).surfaces().get("xmax").mean("pressure").re(0)).isCloseTo(exact, withinPercentage(1));
        double atNodes = solve(pipe.settings(Settings.DEFAULT.withRows(Settings.Rows.NODES)))
                .surfaces()
                .get("xmax")
                .mean("pressure")
                .re(0);
        assertThat(Math.abs(atNodes / exact - 1)).isGreaterThan(0.1);
    }

    @Test
    void aThinDiscHasItsAddedMass() {
        Solution solution = solve(outside("laplace", disc(2)).analysis("added_mass"));
        assertThat(solution.table("added_mass").get(2, 2).scalar()).isCloseTo(8.0 / 3, withinPercentage(2));
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE", "COMPRESSED"})
    @Tag("slow")
    void aThinDiscHasItsDragAndItsPressure(Settings.Operator operator) {
        Solution solution = solve(outside("stokes", disc(2))
                .boundary(ALL, Condition.value(0, 0, 1))
                .settings(Settings.DEFAULT.withOperator(operator)));
        double drag = solution.surfaces().values().stream()
                .mapToDouble(totals -> totals.force().orElseThrow().re(2))
                .sum();
        assertThat(drag).isCloseTo(-16, withinPercentage(1));
        // The pressure in the middle of the leading face is 4 / π.
        assertThat(solution.probe(List.of(new Vector3(0, 0, 0.0015)))
                        .field("pressure")
                        .re(0, 0))
                .isCloseTo(4 / Math.PI, withinPercentage(15));
    }

    @Test
    @Tag("slow")
    void aSlenderCantileverBendsAsABeam() {
        Solution solution = solve(inside("elastic", bar(100, 1, 8, 4))
                .parameter("young_modulus", 1000)
                .parameter("poisson_ratio", 0)
                .boundary("xmin", Condition.value(0, 0, 0))
                .boundary("xmax", Condition.flux(0, 0, 1))
                .boundary(ALL, Condition.flux(0, 0, 0)));
        assertThat(solution.surfaces().get("xmax").mean("displacement").re(2)).isCloseTo(4000.24, withinPercentage(2));
    }

    /** The wall is thinner than its elements bulge, so a point that is meant to be inside it could land in the fluid. */
    @Test
    void theCureForResonancesStaysInsideAThinCurvedWall() {
        double k = 14;
        Mesh shell = Meshes.merge(
                List.of(Cases.ball("outer", 1, 4, Vector3.ZERO), Cases.ball("inner", 0.996, 4, Vector3.ZERO)));
        Solution solution = solve(outside("helmholtz", shell)
                .parameter("wavenumber", k)
                .boundary("outer", Condition.value(1))
                .boundary("inner", Condition.value(0)));
        Complex flux = solution.surfaces().get("outer").mean("flux").get(0);
        assertThat(flux.minus(new Complex(1, -k)).abs() / k).isLessThan(0.01);
    }
}
