package org.nsbim.mesh.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.cad.Parts.PI;
import static org.nsbim.mesh.cad.Parts.circle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.adapt.Chart;
import org.nsbim.mesh.adapt.Covers;
import org.nsbim.mesh.cad.Parts.Corner;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;

class CadRefinementTest {
    private static List<Chart> charts(String text, int order) throws CadMesh.Failure {
        return Covers.of(Parts.mesh(text, order).mesh());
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
    void theChartsOfATorusAreExactWhateverTheOrderOfItsMesh() throws CadMesh.Failure {
        List<Chart> charts = charts(Parts.torus(3, 1), 2);
        assertThat(charts).allMatch(chart -> chart.vertices().size() == 4);
        assertThat(Covers.volume(charts) / (2 * PI * PI * 3)).isCloseTo(1, within(1e-8));
    }

    @Test
    void theQuadrilateralsOfAThinTubeStayWhole() throws CadMesh.Failure {
        String tube = Parts.prism(3, List.of(circle(0, 0, 1, 0, false), circle(0, 0, 0.998, 0, true)));
        List<Chart> charts = charts(tube, 4);
        assertThat(charts).hasSize(Parts.mesh(tube, 4).mesh().elementCount() / 2);
        assertThat(Covers.volume(charts)).isCloseTo(3 * PI * (1 - 0.998 * 0.998), within(1e-8));
    }

    @Test
    void theNodesOfAnEdgeStayOnItsCurveAndThoseBesideItBridgeTheGap() throws CadMesh.Failure {
        BrepText text = new BrepText();
        String rod = text.text(Parts.prism(text, 2, List.of(circle(0, 0, 1, 0, false)), 1e-3));
        Mesh raised = Meshes.withOrder(Parts.mesh(rod, 3).mesh(), 5);
        for (List<Vector3> points : List.of(Covers.points(charts(rod, 3)), Vector3.listOf(raised.coordinates()))) {
            List<Vector3> top =
                    points.stream().filter(point -> point.z() > 1.99).toList();
            assertThat(top)
                    .filteredOn(point -> Math.hypot(point.x(), point.y()) > 0.999)
                    .hasSizeGreaterThanOrEqualTo(40)
                    .allMatch(point -> Math.abs(point.z() - 2) < 1e-12);
            assertThat(top)
                    .filteredOn(point -> Math.hypot(point.x(), point.y()) > 0.9)
                    .allMatch(point -> point.z() > 2 - 3e-4);
        }
        assertThat(List.of(volume(raised), Covers.volume(charts(rod, 3))))
                .allSatisfy(each -> assertThat(each).isCloseTo(2 * PI, within(PI * 1e-3)));
    }

    @Test
    void aChordOfADiscIsNotMovedOntoItsRim() throws CadMesh.Failure {
        Mesh rod = Parts.mesh(Parts.prism(9, List.of(circle(0, 0, 1, 0, false))), 3)
                .mesh();
        assertThat(volume(Meshes.refine(Meshes.withOrder(Meshes.scale(rod, 2), 5), 1)))
                .isCloseTo(72 * PI, within(1e-5));
    }

    @Test
    void theChartsOfACuspDoNotFold() throws CadMesh.Failure {
        Mesh horn = Parts.mesh(
                        Parts.prism(1, List.of(List.of(new Corner(0, 0), new Corner(1, 0), new Corner(1, 1, -PI / 2)))),
                        4)
                .mesh();
        assertThat(Covers.volume(Covers.of(horn))).isCloseTo(volume(horn), within(1e-6));
        assertThat(Covers.area(Covers.of(horn)))
                .isCloseTo(
                        MeshCheck.of(horn).surfaces().stream()
                                .mapToDouble(surface -> surface.area())
                                .sum(),
                        within(1e-5));
    }

    @Test
    void aPrismOnATrapeziumHasOneChartAFace() throws CadMesh.Failure {
        List<Chart> charts = charts(
                Parts.prism(
                        1, List.of(List.of(new Corner(0, 0), new Corner(3, 0), new Corner(2, 1), new Corner(0, 2)))),
                4);
        assertThat(charts).hasSize(6);
        assertThat(Covers.volume(charts)).isCloseTo(3.5, within(1e-9));
    }
}
