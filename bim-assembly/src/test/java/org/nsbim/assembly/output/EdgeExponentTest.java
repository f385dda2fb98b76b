package org.nsbim.assembly.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.EdgeExponent.Sector;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class EdgeExponentTest {
    private static final double QUARTER = Math.PI / 2;

    @Test
    void oneMediumLeavesAWallAsTheAngleSays() {
        List<Sector> reentrant = List.of(new Sector(QUARTER, 5), new Sector(2 * QUARTER, 5));
        assertThat(EdgeExponent.between(true, reentrant, true)).isCloseTo(2.0 / 3, within(1e-5));
        assertThat(EdgeExponent.between(false, reentrant, false)).isCloseTo(2.0 / 3, within(1e-5));
        assertThat(EdgeExponent.between(true, reentrant, false)).isCloseTo(1.0 / 3, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 4.3, 100})
    void aSquareCornerOfAnotherMediumHasMeixnersExponent(double contrast) {
        assertThat(EdgeExponent.around(List.of(new Sector(QUARTER, contrast), new Sector(3 * QUARTER, 1))))
                .isCloseTo(Math.acos(Math.abs(contrast - 1) / (2 * contrast + 2)) / QUARTER, within(1e-5));
    }

    @Test
    void anInterfaceThatMeetsAWallSquarelyIsNotSingular() {
        assertThat(EdgeExponent.between(true, List.of(new Sector(QUARTER, 1), new Sector(QUARTER, 7)), true))
                .isCloseTo(1, within(1e-5));
    }

    /** The conductor's foot has a quarter of the outer medium and half of the layer's, so tan(λπ / 2)² = 1 + 2 / contrast. */
    @Test
    void theSectorsOfAMeshAreThoseAroundItsEdge() {
        Mesh block = Meshes.translate(
                Meshes.named(Shapes.box(new Vector3(1, 1, 1), 1, 1, 1, 1), "block"), new Vector3(0, 0, 1));
        Mesh layer = Meshes.named(Shapes.box(new Vector3(3, 3, 1), 1, 1, 1, 1), "layer");
        Problem problem = Problem.builder(new Conduction(), Domain.EXTERIOR, Meshes.merge(List.of(block, layer)))
                .region("layer", Parameters.of("coefficient", 4))
                .boundary(Problem.DEFAULT, Condition.value(1))
                .build();
        MeshGeometry mesh = Survey.of(problem);
        Model model = Model.of(problem, mesh, Monitor.NONE);
        assertThat(IntStream.range(0, 3 * mesh.topology().elementCount())
                        .filter(mesh.split()::isSharp)
                        .mapToLong(side -> Math.round(1e3 * EdgeExponent.at(model, side)))
                        .distinct())
                .containsExactlyInAnyOrder(
                        0L,
                        Math.round(1e3 * Math.atan(Math.sqrt(1.5)) / QUARTER),
                        Math.round(1e3 * Math.acos(0.3) / QUARTER));
    }

    private static final class Conduction implements Kernel {
        @Override
        public String name() {
            return "conduction";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.scalar("coefficient", "the conductivity").byDefault(1));
        }

        @Override
        public Quantity value() {
            return Quantity.scalar("value");
        }

        @Override
        public Quantity flux() {
            return Quantity.scalar("flux");
        }

        @Override
        public Medium medium(Parameters parameters) {
            return (r, n, value, flux) -> {
                value.set(1 / (4 * Math.PI * parameters.real("coefficient") * r.norm()));
                flux.set(-r.dot(n) / (4 * Math.PI * r.norm() * r.dot(r)));
            };
        }
    }
}
