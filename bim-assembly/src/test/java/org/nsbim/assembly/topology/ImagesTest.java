package org.nsbim.assembly.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.Equation;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class ImagesTest {
    @ParameterizedTest
    @CsvSource({"2, 0", "4, 0", "4, 0.3", "5, 0.3"})
    void theMouthOfARecessIsFlushAtAnyOrder(int order, double level) {
        Mesh closed = Shapes.box(new Vector3(0.05, 0.07, 0.1), 2, 2, 3, 1);
        int[] walls = IntStream.range(0, closed.elementCount())
                .filter(element ->
                        !closed.surfaces().get(closed.surfaceOf(element)).name().equals("zmax"))
                .flatMap(element -> IntStream.range(0, 3).map(corner -> closed.nodeOf(element, corner)))
                .toArray();
        Mesh pit = Meshes.translate(Mesh.of("pit", closed.coordinates(), walls), new Vector3(0, 0, level - 0.05));
        Topology topology = Survey.of(Problem.builder(Equation.LAPLACE, Domain.EXTERIOR, Meshes.withOrder(pit, order))
                        .mirror(new Mirror(2, level, true).withSide(Mirror.Side.ABOVE))
                        .boundary(Problem.DEFAULT, Condition.flux(1))
                        .build())
                .topology();
        assertThat(topology.hasFolds()).isTrue();
    }
}
