package org.nsbim.mesh.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.cad.Parts.PI;
import static org.nsbim.mesh.cad.Parts.circle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Marking;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.cad.Parts.Corner;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.repair.Repair;

class CadRefinementTest {
    private static AdaptiveMesh start(String text, int order) throws CadMesh.Failure {
        return AdaptiveMesh.of(Repair.of(Parts.mesh(text, order).mesh()).mesh());
    }

    private static AdaptiveMesh halved(AdaptiveMesh mesh) {
        double[] errors = new double[mesh.mesh().elementCount()];
        double[] alongEdges = new double[3 * errors.length];
        Arrays.fill(errors, 1);
        Arrays.fill(alongEdges, 1);
        return mesh.refined(errors, alongEdges, new Marking(1, new BitSet(), Marking.EVEN))
                .orElseThrow();
    }

    private static double volume(Mesh mesh) {
        MeshCheck check = MeshCheck.of(mesh);
        assertThat(check.problems()).isEmpty();
        return check.volume();
    }

    @Test
    void anEdgeWhoseEndsHaveBeenMergedStaysAtThem() {
        Surface face = Surface.smooth("part").withFace(1).withProjection(point -> point);
        Mesh mesh =
                Mesh.of(1, new double[] {0, 0, 0, 0, 0, 0, 1, 0, 0}, new int[] {0, 1, 2}, new int[1], List.of(face));

        assertThat(TrueShape.ofEdge(mesh, Edges.of(mesh), 0).apply(Vector3.ZERO))
                .isEqualTo(Vector3.ZERO);
    }

    @Test
    void aTorusIsApproachedAtTheFullOrder() throws CadMesh.Failure {
        AdaptiveMesh coarse = start(Parts.torus(3, 1), 3);
        double exact = 2 * PI * PI * 3;
        double first = Math.abs(volume(coarse.mesh(3)) / exact - 1);
        assertThat(first / Math.abs(volume(halved(coarse).mesh(3)) / exact - 1)).isGreaterThan(14);
        assertThat(volume(coarse.mesh(7)) / exact).isCloseTo(1, within(1e-7));
    }

    @Test
    void theCellsOfAThinTubeStayAsTheyAreAndSoundWhenHalved() throws CadMesh.Failure {
        String tube = Parts.prism(3, List.of(circle(0, 0, 1, 0, false), circle(0, 0, 0.998, 0, true)));
        AdaptiveMesh first = start(tube, 4);
        int count = Parts.mesh(tube, 4).mesh().elementCount();
        assertThat(first.mesh().elementCount()).isEqualTo(count);
        Mesh halved = halved(first).mesh(4);
        assertThat(halved.elementCount()).isEqualTo(4 * count);
        assertThat(volume(halved)).isCloseTo(3 * PI * (1 - 0.998 * 0.998), within(1e-8));
        // A quadrilateral is halved along its own lines, so its corners stay on three circles.
        Mesh corners = halved(first).mesh(1);
        assertThat(IntStream.range(0, corners.nodeCount()).mapToObj(corners::node))
                .allMatch(node -> Math.abs(Math.IEEEremainder(Math.hypot(node.x(), node.y()), 0.001)) < 1e-8);
    }

    @Test
    void theNodesOfAnEdgeStayOnItsCurveAndThoseBesideItBridgeTheGap() throws CadMesh.Failure {
        BrepText text = new BrepText();
        String rod = text.text(Parts.prism(text, 2, List.of(circle(0, 0, 1, 0, false)), 1e-3));
        for (Mesh mesh : List.of(
                halved(start(rod, 3)).mesh(4),
                Meshes.withOrder(Parts.mesh(rod, 3).mesh(), 5))) {
            List<Vector3> top = IntStream.range(0, mesh.nodeCount())
                    .mapToObj(mesh::node)
                    .filter(node -> node.z() > 1.99)
                    .toList();
            assertThat(top)
                    .filteredOn(node -> Math.hypot(node.x(), node.y()) > 0.999)
                    .hasSizeGreaterThanOrEqualTo(40)
                    .allMatch(node -> Math.abs(node.z() - 2) < 1e-12);
            assertThat(top)
                    .filteredOn(node -> Math.hypot(node.x(), node.y()) > 0.9)
                    .allMatch(node -> node.z() > 2 - 3e-4);
            assertThat(volume(mesh)).isCloseTo(2 * PI, within(PI * 1e-3));
        }
    }

    @Test
    void aChordOfADiscIsNotMovedOntoItsRim() throws CadMesh.Failure {
        Mesh rod = Parts.mesh(Parts.prism(9, List.of(circle(0, 0, 1, 0, false))), 3)
                .mesh();
        assertThat(volume(Meshes.refine(Meshes.withOrder(Meshes.scale(rod, 2), 5), 1)))
                .isCloseTo(72 * PI, within(1e-5));
    }

    @Test
    void aCuspStaysSoundWhenHalved() throws CadMesh.Failure {
        String horn = Parts.prism(1, List.of(List.of(new Corner(0, 0), new Corner(1, 0), new Corner(1, 1, -PI / 2))));
        AdaptiveMesh first = start(horn, 4);
        assertThat(first.mesh().elementCount())
                .isEqualTo(Parts.mesh(horn, 4).mesh().elementCount());
        assertThat(volume(halved(first).mesh(3))).isCloseTo(volume(first.mesh(5)), within(1e-4));
    }

    @Test
    void aTrapeziumGivesFlatElements() throws CadMesh.Failure {
        String wedge = Parts.prism(
                1, List.of(List.of(new Corner(0, 0), new Corner(3, 0), new Corner(2, 1), new Corner(0, 2))));
        Mesh mesh = halved(start(wedge, 4)).mesh(3);
        assertThat(IntStream.range(0, mesh.elementCount()))
                .allMatch(element -> Triangle.of(mesh, element, 1).degree() == 1);
    }
}
