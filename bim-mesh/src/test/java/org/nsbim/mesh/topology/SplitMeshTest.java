package org.nsbim.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class SplitMeshTest {
    private final SplittableRandom random = new SplittableRandom(5);

    private static double worstNormal(Mesh mesh, UnaryOperator<Vector3> exact) {
        SplitMesh split = SplitMesh.of(mesh);
        Mesh cut = split.cut(mesh);
        Vector3[] normals = split.normals(mesh);
        return IntStream.range(0, cut.nodeCount())
                .mapToDouble(node ->
                        normals[node].minus(exact.apply(cut.node(node)).unit()).norm())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void eachFaceOfACubeGetsItsOwnNodes(int order) {
        for (Mesh cube : List.of(cube(2, order), asFile(cube(2, order)))) {
            SplitMesh split = SplitMesh.of(cube);
            Mesh cut = split.cut(cube);
            Vector3[] normals = split.normals(cube);
            assertThat(cut.nodeCount()).isEqualTo(6 * (2 * order + 1) * (2 * order + 1));
            assertThat(facets(cut)).isEqualTo(facets(cube));
            for (int node = 0; node < cut.nodeCount(); node++) {
                Vector3 point = cube.node(split.original(node));
                assertThat(point).isEqualTo(cut.node(node));
                assertThat(normals[node].dot(point)).isCloseTo(0.5, within(1e-14));
                Vector3 inFace = point.minus(normals[node].times(0.5));
                double outermost = Math.max(Math.abs(inFace.x()), Math.max(Math.abs(inFace.y()), Math.abs(inFace.z())));
                assertThat(split.isShared(node)).isEqualTo(outermost > 0.49);
            }
        }
    }

    @Test
    void normalsOfFlatElementsAreExactOnASphereUpToItsBorders() {
        Mesh sphere = moved(
                Shapes.sphere(1, 4, 1),
                p -> p.plus(direction(random).times(0.06)).unit());
        assertThat(worstNormal(sphere, p -> p)).isLessThan(1e-14);
        assertThat(worstNormal(Meshes.select(sphere, "north", (p, n) -> p.z() > 0.2), p -> p))
                .isLessThan(1e-12);
    }

    @Test
    void normalsAreExactOnTheOpenWallOfACylinder() {
        Mesh tube = Meshes.withOrder(Meshes.curved(lathe(20, 1, 0, 1, 40)), 1);
        assertThat(worstNormal(tube, p -> at(p.x(), p.y(), 0))).isLessThan(1e-13);
    }

    @Test
    void normalsOfCurvedElementsConverge() {
        UnaryOperator<Vector3> exact = p -> at(p.x(), p.y() / 4, p.z() / 9);
        double coarse = worstNormal(Shapes.ellipsoid(at(1, 2, 3), 4, 2), exact);
        double fine = worstNormal(Shapes.ellipsoid(at(1, 2, 3), 8, 2), exact);
        assertThat(order(coarse, fine)).isGreaterThan(2.5);
    }

    @Test
    void creasesOfCurvedElementsAreJudgedByTheirOwnNormals() {
        assertThat(SplitMesh.of(asFile(Shapes.sphere(1, 1, 1))).nodeCount()).isEqualTo(60);
        assertThat(SplitMesh.of(asFile(Shapes.sphere(1, 1, 2))).nodeCount()).isEqualTo(42);
    }

    @Test
    void roundingDoesNotDecideAnEdgeAtTheCreaseAngle() {
        Mesh prism = ClosedMesh.of(asFloats(turned(lathe(12, 0, 0, 1, 0, 1, 1, 0, 1), random)))
                .mesh();
        assertThat(SplitMesh.of(prism).nodeCount()).isEqualTo(50);
    }
}
