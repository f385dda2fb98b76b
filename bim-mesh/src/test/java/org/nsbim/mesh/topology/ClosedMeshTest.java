package org.nsbim.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Moments;

class ClosedMeshTest {
    @Test
    void nestingAndWindingAreWorkedOut() {
        Mesh mesh = Meshes.merge(List.of(
                ball("core", 0.2, at(0.1, 0, 0), 2, 2),
                ball("beside", 1, at(9, 0, 0), 2, 2),
                Meshes.scale(Meshes.named(cube(1, 2), "tank"), -4),
                Meshes.scale(ball("shell", 1, Vector3.ZERO, 2, 2), -1),
                Meshes.translate(Shapes.torus(4, 0.5, 1, 2), at(0, 0, 1))));
        ClosedMesh closed = ClosedMesh.of(mesh);
        Map<String, Integer> depths = new LinkedHashMap<>();
        for (int element = 0; element < closed.mesh().elementCount(); element++) {
            // The normals point out of the cell within each body.
            int inside = closed.cells().behind(element);
            assertThat(closed.nesting().depth(inside))
                    .isEqualTo(closed.nesting().depth(closed.cells().ahead(element)) + 1);
            depths.put(
                    Surfaces.of(closed.mesh(), element).name().split("\\.", -1)[0],
                    closed.nesting().depth(inside));
        }
        assertThat(depths).isEqualTo(Map.of("core", 3, "beside", 1, "tank", 1, "shell", 2, "torus", 1));
        assertThat(closed.notableRepairs()).isEmpty();
    }

    @Test
    void theCentroidIsThatOfTheVolume() {
        Mesh cone = Meshes.translate(Meshes.curved(lathe(24, 0, 0, 1, 0, 0, 2)), at(1e5, 0, 0));
        Cells cells = ClosedMesh.of(cone).cells();
        Moments body = cells.sections().measure(cells.outline(1));
        assertThat(body.volumeCentroid().minus(at(1e5, 0, 0.5)).norm()).isLessThan(1e-3);
        assertThat(body.volume()).isCloseTo(2 * Math.PI / 3, within(1e-2));
    }

    @Test
    void namesAreUnique() {
        List<List<Surface>> groups = Stream.of("xmin xmax", "part", "part", "part.1", "z")
                .map(names -> Stream.of(names.split(" ")).map(Surface::faceted).toList())
                .toList();
        assertThat(BodyNames.of(groups, groups.stream().flatMap(List::stream).toList()))
                .containsExactly("body1", "part.2", "part.3", "part.1", "z");
    }

    @Test
    void problemsAreThrown() {
        Mesh pair = Meshes.merge(List.of(ball("a", 1, Vector3.ZERO, 3, 2), ball("b", 1, at(1, 0, 0), 3, 2)));
        assertThatThrownBy(() -> ClosedMesh.of(pair))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("surfaces \"a\" and \"b\" intersect");
    }
}
