package org.nsbim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MeshTest {
    private static final double[] CORNERS = {0, 0, 0, 1, 0, 0, 0, 1, 0};

    @Test
    void refusesArraysThatAreNoMesh() {
        assertThatThrownBy(() -> Mesh.of("a", CORNERS, new int[] {0, 1, 3}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("element 0 refers to node 3");
        assertThatThrownBy(() -> Mesh.of("a", CORNERS, new int[] {0, 1, 2, 0})).hasMessageContaining("4 indices");
        assertThatThrownBy(() -> Mesh.of("a", new double[] {0, 0, Double.NaN}, new int[0]))
                .hasMessageContaining("NaN");
    }

    @Test
    void keepsItsOwnCopy() {
        double[] coordinates = CORNERS.clone();
        Mesh mesh = Mesh.of("a", coordinates, new int[] {0, 1, 2});
        coordinates[3] = 7;
        mesh.coordinates()[3] = 8;
        assertThat(mesh.node(1)).isEqualTo(new Vector3(1, 0, 0));
    }
}
