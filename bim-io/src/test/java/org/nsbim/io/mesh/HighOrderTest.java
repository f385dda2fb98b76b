package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

class HighOrderTest {
    @TempDir
    Path folder;

    static List<Path> bentCells() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/bent-cells"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("order"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bentCells")
    void everyNodeOfEveryShapeIsWhereTheMeshExpectsIt(Path file) {
        Mesh mesh = MeshFiles.load().read(file);
        assertThat(mesh.order()).isEqualTo(file.getFileName().toString().charAt(5) - '0');
        assertThat(mesh.elementCount()).isEqualTo(file.toString().endsWith("msh") ? 33 : 27);
        for (int element = 0; element < mesh.elementCount(); element++) {
            List<Vector3> expected = evenlySpaced(
                    mesh.order(), unbent(mesh, element, 0), unbent(mesh, element, 1), unbent(mesh, element, 2));
            for (int local = 0; local < expected.size(); local++) {
                assertThat(expected.get(local)
                                .minus(unbent(mesh, element, local))
                                .norm())
                        .isLessThan(1e-9);
            }
        }
    }

    @Test
    void aLagrangeBrickMayHaveTheEdgesOfVtk8() throws IOException {
        String points =
                "0 0 0 2 0 0 2 2 0 0 2 0 0 0 2 2 0 2 2 2 2 0 2 2 1 0 0 2 1 0 1 2 0 0 1 0 1 0 2 2 1 2 1 2 2 0 1 2"
                        + " 0 0 1 2 0 1 %s 0 1 1 2 1 1 1 0 1 1 2 1 1 1 0 1 1 2 1 1 1";
        String text = "# vtk DataFile Version 4.2\nt\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 27 double\n" + points
                + "\nCELLS 1 28\n27 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26\n"
                + "CELL_TYPES 1\n72\n";
        assertThat(Measures.nodes(Measures.read(folder, "new.vtk", text.replace("%s", "2 2 1 0 2 1"))))
                .isEqualTo(Measures.nodes(Measures.read(folder, "old.vtk", text.replace("%s", "0 2 1 2 2 1"))));
    }

    @Test
    void aFlatTriangleSharesTheNodesOfACubicNeighbour() throws IOException {
        Mesh mesh = Measures.read(folder, "pair.msh", cubicAnd("2 0 2 1 10"));
        assertThat(List.of(mesh.nodeOf(0, 3), mesh.nodeOf(0, 4)))
                .isEqualTo(List.of(mesh.nodeOf(1, 4), mesh.nodeOf(1, 3)));
    }

    @Test
    void twoCurvedOrdersAndOrdersAboveEightAreRefused() {
        assertRefused(cubicAnd("9 0 2 1 10 4 5 6"), "order 3 and of order 2 are mixed");
        assertRefused(cubicAnd("45 0 1"), "an order above 8");
    }

    private void assertRefused(String text, String cause) {
        assertThatThrownBy(() -> Measures.read(folder, "a.msh", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static String cubicAnd(String element) {
        return """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                10
                1 0 0 0
                2 3 0 0
                3 0 3 0
                4 1 0 0.1
                5 2 0 0.2
                6 2 1 0
                7 1 2 0
                8 0 2 0
                9 0 1 0
                10 0 -3 0
                $EndNodes
                $Elements
                2
                1 20 0 1 2 3 4 5 6 7 8 9
                """ + "2 " + element + "\n$EndElements\n";
    }

    private static Vector3 unbent(Mesh mesh, int element, int local) {
        Vector3 node = mesh.node(mesh.nodeOf(element, local));
        return new Vector3(node.x(), node.y(), node.z() - node.x() * node.y() / 100);
    }

    private static List<Vector3> evenlySpaced(int order, Vector3 a, Vector3 b, Vector3 c) {
        if (order <= 0) {
            return order == 0 ? List.of(a) : List.of();
        }
        List<Vector3> corners = List.of(a, b, c);
        List<Vector3> nodes = new ArrayList<>(corners);
        List<Vector3> inner = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Vector3 from = corners.get(i);
            Vector3 step = corners.get((i + 1) % 3).minus(from).times(1.0 / order);
            for (int steps = 1; steps < order; steps++) {
                nodes.add(from.plus(step.times(steps)));
            }
            inner.add(from.plus(step).plus(corners.get((i + 2) % 3).minus(from).times(1.0 / order)));
        }
        nodes.addAll(evenlySpaced(order - 3, inner.get(0), inner.get(1), inner.get(2)));
        return nodes;
    }
}
