package org.nsbim.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;

class FacetsTest {
    private record Ball(Mesh mesh, List<Field> fields) implements SurfaceSamples {
        @Override
        public Vector3 normal(int index) {
            return point(index);
        }

        @Override
        public boolean hasSingularEdge() {
            return false;
        }

        @Override
        public boolean isEdge(int element, int side) {
            return element == 0;
        }

        @Override
        public String surface(int index) {
            return "ball";
        }
    }

    @ParameterizedTest
    @CsvSource({"32000, 4", "31999, 1", "3000, 0"})
    void fitsItsBudgetAndStillEnclosesTheBody(int budget, int perElement) {
        Ball ball = new Ball(Shapes.sphere(1, 20, 2), List.of());
        Facets facets = Facets.of(ball, budget);
        double volume = 0;
        for (int i = 0; i < facets.triangles.length; i += 3) {
            Vector3 corner = ball.point(facets.places[facets.triangles[i]]);
            volume += corner.cross(ball.point(facets.places[facets.triangles[i + 1]]))
                            .dot(ball.point(facets.places[facets.triangles[i + 2]]))
                    / 6;
        }
        assertThat(facets.perElement).isEqualTo(perElement);
        assertThat(facets.triangles.length / 3).isBetween(budget / 4, budget);
        assertThat(Math.abs(volume)).isCloseTo(4 * Math.PI / 3, within(0.04));
    }

    @ParameterizedTest
    @CsvSource({"32000, 6", "31999, 3", "3000, 0"})
    void outlinesTheEdgesWhileItsTrianglesFollowTheElements(int budget, int pieces) {
        Ball ball = new Ball(Shapes.sphere(1, 20, 2), List.of());
        Facets facets = Facets.of(ball, budget);
        List<Integer> ofElement = IntStream.range(0, 6)
                .mapToObj(local -> ball.mesh().nodeOf(0, local))
                .toList();
        assertThat(IntStream.of(facets.edges(ball))
                        .map(vertex -> facets.sources[vertex])
                        .boxed()
                        .toList())
                .hasSize(2 * pieces)
                .isSubsetOf(ofElement);
    }
}
