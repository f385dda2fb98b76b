package org.nsbim.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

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
        assertThat(closed.bodies())
                .extracting(body -> body.name() + " " + body.parent() + " " + body.depth())
                .containsExactly("core 3 2", "beside -1 0", "tank -1 0", "shell 2 1", "torus -1 0");
        assertThat(closed.notableRepairs()).isEmpty();
        List<List<Vector3>> facets = facets(closed.mesh());
        for (int element = 0; element < facets.size(); element++) {
            List<Vector3> p = facets.get(element);
            ClosedMesh.Body body = closed.bodies().get(closed.bodyOf(element));
            Vector3 normal = p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0)));
            assertThat(body.name().equals("torus") || normal.dot(p.get(0).minus(body.centroid())) > 0)
                    .isTrue();
        }
    }

    @Test
    void theCentroidIsThatOfTheVolume() {
        Mesh cone = Meshes.translate(Meshes.curved(lathe(24, 0, 0, 1, 0, 0, 2)), at(1e5, 0, 0));
        ClosedMesh.Body body = ClosedMesh.of(cone).bodies().get(0);
        assertThat(body.centroid().minus(at(1e5, 0, 0.5)).norm()).isLessThan(1e-3);
        assertThat(body.volume()).isCloseTo(2 * Math.PI / 3, within(1e-2));
    }

    @Test
    void namesAreUnique() {
        Mesh twins = asFile(Meshes.merge(List.of(ball("a", 1, at(3, 0, 0), 1, 1), ball("b", 1, at(6, 0, 0), 1, 1))));
        Mesh mesh = Meshes.merge(
                List.of(cube(1, 1), twins, ball("part.1", 1, at(9, 0, 0), 1, 1), ball("z", 1, at(12, 0, 0), 1, 1)));
        assertThat(ClosedMesh.of(mesh).bodies())
                .extracting(ClosedMesh.Body::name)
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
