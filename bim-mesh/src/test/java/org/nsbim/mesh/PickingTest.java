package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;

class PickingTest {
    /** A can of radius 1 and height 2, whose faces are the wall at y > 0, the wall at y < 0, the top and the bottom. */
    private static Mesh can(int order) {
        Mesh shape = Shapes.cylinder(1, 2, 1, order);
        List<Surface> faces = IntStream.rangeClosed(1, 4)
                .mapToObj(face -> shape.surfaces()
                        .get(Math.max(0, face - 2))
                        .withName("can")
                        .withCreaseAngle(Surface.DEFAULT_CREASE_ANGLE)
                        .withFace(face))
                .toList();
        int[] faceOf = IntStream.range(0, shape.elementCount())
                .map(element -> shape.surfaceOf(element) > 0
                        ? shape.surfaceOf(element) + 1
                        : Triangle.of(shape, element, 1).centre().y() > 0 ? 0 : 1)
                .toArray();
        return Surfaces.assign(shape, faces, faceOf);
    }

    /** Two flat faces that meet along the y axis, the second of which rises by an angle. */
    private static Mesh roof(double degrees) {
        Vector3 slope = new Vector3(Math.cos(Math.toRadians(degrees)), 0, Math.sin(Math.toRadians(degrees)));
        Surface face = Surface.smooth("roof").asSheet();
        return Mesh.of(
                1,
                new double[] {0, 0, 0, 0, 1, 0, -1, 0, 0, slope.x(), 0, slope.z()},
                new int[] {0, 1, 2, 1, 0, 3},
                new int[] {0, 1},
                List.of(
                        face.withFace(1).withProjection(p -> new Vector3(p.x(), p.y(), 0)),
                        face.withFace(2)
                                .withProjection(p -> slope.times(slope.dot(p)).plus(new Vector3(0, p.y(), 0)))));
    }

    private static List<Integer> faces(Mesh mesh, String name) {
        return mesh.surfaces().stream()
                .filter(surface -> surface.name().equals(name))
                .map(surface -> surface.face().orElseThrow())
                .toList();
    }

    private static int pieces(Mesh mesh) {
        return DisjointSets.count(Creases.withBorders(mesh, Edges.of(mesh)).patches());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void tangentFacesOfOneNameHaveNoCreaseHoweverCoarseTheirElements(int order) {
        assertThat(pieces(can(order))).isEqualTo(3);
        assertThat(pieces(Meshes.selectFaces(can(order), "half", List.of(1)))).isEqualTo(4);
        assertThat(MeshCheck.of(can(order)).patches()).hasSize(3);
    }

    @Test
    void anyKinkBetweenFacesIsACreaseButOnlyASharpOneEndsAPatch() {
        assertThat(Stream.of(0.1, 5.0, 30.0).map(angle -> pieces(roof(angle)))).containsExactly(1, 2, 2);
        assertThat(Stream.of(5.0, 29.0, 30.0)
                        .map(angle -> MeshCheck.of(roof(angle)).patches().size()))
                .containsExactly(1, 1, 2);
    }

    @Test
    void selectedFacesKeepTheirNumbersAndShapesThroughEveryOperation() {
        Mesh chosen = Meshes.selectFaces(Meshes.named(can(1), "tin"), "lid", List.of(2, 3));
        Mesh moved = Meshes.refine(Meshes.rotate(Meshes.scale(chosen, 2), Vector3.axis(2), 40), 1);
        Mesh all = Meshes.merge(List.of(moved, Meshes.translate(can(6), new Vector3(9, 0, 0))));

        assertThat(faces(all, "lid")).containsExactly(2, 3);
        assertThat(faces(all, "tin")).containsExactly(1, 4);
        assertThat(MeshCheck.of(all).surfaces())
                .filteredOn(surface -> surface.name().equals("lid"))
                .singleElement()
                .matches(lid -> Math.abs(lid.area() / (4 * 3 * Math.PI) - 1) < 1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void aPointTakesTheNearestFaceAndBothHalvesOfABore(int order) {
        List<Vector3> points = List.of(new Vector3(0.2, -1.1, 0.9), new Vector3(0, 0.9, 0.95));
        Mesh tall = Meshes.scale(can(order), new Vector3(1, 1, 3));

        assertThat(faces(Meshes.selectNear(can(order), "near", points), "near")).containsExactly(2, 3);
        assertThat(faces(Meshes.selectNear(tall, "near", List.of(Vector3.ZERO)), "near"))
                .containsExactly(1, 2);
    }

    @Test
    void aPointTakesAPatchOfAMeshThatHasNoFaces() {
        Mesh box = Shapes.box(new Vector3(1, 2, 3), 2, 2, 2, 1);
        Mesh plain = Mesh.of("box", box.coordinates(), box.elements());

        assertThat(MeshCheck.of(Meshes.selectNear(plain, "top", List.of(new Vector3(0.1, 0.9, 2))))
                        .surfaces())
                .extracting(surface -> surface.name() + " " + Math.round(surface.area()))
                .containsExactly("box 20", "top 2");
        assertThatThrownBy(() -> Meshes.selectFaces(plain, "top", List.of(1))).hasMessageContaining("no CAD faces");
    }

    @Test
    void doubtfulSelectionsAreRefused() {
        assertThatThrownBy(() -> Meshes.selectNear(can(4), "rim", List.of(new Vector3(0, 1.5, 1.5))))
                .hasMessageContaining("equally near face 1 and face 3");
        assertThatThrownBy(() -> Meshes.selectNear(can(4), "top", List.of(new Vector3(0, 0, 1000))))
                .hasMessageContaining("scale");
        assertThatThrownBy(() -> Meshes.selectFaces(can(1), "top", List.of(5))).hasMessageContaining("from 1 to 4");
    }
}
