package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Source;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Sound in a sealed volume that is small beside its wavelength. There ∫ ∂p/∂n dS = −k² ∫ p dV sets the level. */
class SealedTest {
    private static final List<Vector3> PROBE = List.of(new Vector3(0.2, 0.1, 0.05));

    private static Problem.Builder piston(Mesh mesh, double k) {
        return inside("helmholtz", mesh)
                .parameter("wavenumber", k)
                .boundary("xmin", Condition.flux(1))
                .boundary(ALL, Condition.flux(0));
    }

    private static double miss(Problem.Builder problem, double exact) {
        return error(solve(problem).probe(PROBE), "pressure", point -> Value.of(exact));
    }

    @ParameterizedTest
    @CsvSource({"1e-2, DENSE", "1e-3, DENSE", "1e-5, DENSE", "1e-5, COMPRESSED", "1e-12, DENSE"})
    void aPistonCompressesTheAirInABox(double k, Settings.Operator operator) {
        Problem.Builder box =
                piston(Cases.box(0.5, 0.3, 0.2, 2, 2), k).settings(Settings.DEFAULT.withOperator(operator));
        assertThat(miss(box, -Math.cos(k * 0.3) / (k * Math.sin(k * 0.5)))).isLessThan(2e-6);
    }

    /** The pressure differs along the box by a part in 10⁷ of its level. */
    @Test
    void theSmallRestIsKept() {
        Samples ends = solve(piston(Cases.box(0.5, 0.3, 0.2, 2, 2), 1e-3)).boundary();
        double first =
                ends.field("pressure").re(0, 0) - Math.pow(0.5 - ends.point(0).x(), 2);
        for (int node = 0; node < ends.field("pressure").size(); node++) {
            assertThat(ends.field("pressure").re(node, 0)
                            - first
                            - Math.pow(0.5 - ends.point(node).x(), 2))
                    .isBetween(-1e-4, 1e-4);
        }
    }

    /** A wall with ∂p/∂n = −a p takes up the piston's flux long before the air does. */
    @Test
    void aLeakSetsTheLevelInstead() {
        Condition leak = Condition.robin(
                SurfaceFunction.constant(1e-3), SurfaceFunction.constant(1), SurfaceFunction.constant(0));
        assertThat(miss(piston(Cases.box(0.5, 0.3, 0.2, 2, 2), 1e-6).boundary("xmax", leak), 1000.3))
                .isLessThan(1e-5);
    }

    @Test
    void facetsKeepTheirOwnVolume() {
        Mesh smooth = Shapes.sphere(1, 3, 1);
        Mesh facets = Mesh.of("ball", smooth.coordinates(), smooth.elements());
        MeshCheck size = MeshCheck.of(facets);
        Problem.Builder ball =
                inside("helmholtz", facets).parameter("wavenumber", 1e-6).boundary(ALL, Condition.flux(1));
        assertThat(miss(ball, -1e12 * size.area() / size.volume())).isLessThan(1e-3);
    }

    /** The compliances k² V / ρ of two fluids add up. */
    @Test
    void regionsMirrorsSheetsAndSourcesShareTheLevel() {
        Mesh drop = Meshes.translate(
                Meshes.named(Shapes.box(new Vector3(0.1, 0.1, 0.1), 1, 1, 1, 2), "drop"), new Vector3(0.35, 0.15, 0.1));
        Mesh baffle = Meshes.translate(Meshes.scale(Shapes.disc(1, 1, 2), 0.03), new Vector3(0.1, 0.08, 0.1));
        Problem.Builder box = piston(Meshes.merge(List.of(Cases.box(0.5, 0.3, 0.2, 2, 2), drop, baffle)), 1e-7)
                .parameter("density", 1)
                .region("drop", Parameters.of("wavenumber", 1e-6).with("density", 2))
                .mirror(new Mirror(1, 0.15, true).withSide(Mirror.Side.BELOW))
                .sources(List.of(Source.point(new Vector3(0.2, 0.08, 0.12), Value.of(0.01))));
        assertThat(miss(box, -(0.06 + 2 * 0.01) / (1e-14 * 0.029 + 1e-12 * 0.001 / 2)))
                .isLessThan(5e-3);
    }
}
