package org.nsbim.mesh.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.topology.ClosedMesh;

class AdaptiveMeshTest {
    private static final Vector3 UNIT = new Vector3(1, 1, 1);

    /** Refines for errors drawn at random, which try every kind of cut beside every other. */
    private static Mesh scrambled(Mesh given, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AdaptiveMesh adaptive = AdaptiveMesh.of(ClosedMesh.of(given).mesh());
        for (int step = 0; step < 5; step++) {
            int count = adaptive.mesh().elementCount();
            adaptive = adaptive.refined(
                            random.doubles(count).map(x -> Math.pow(x, 8)).toArray(),
                            random.doubles(3L * count).map(x -> Math.pow(x, 4)).toArray(),
                            new Marking(0.5, new BitSet(), 0.25))
                    .orElseThrow();
        }
        return adaptive.mesh();
    }

    private static void assertSound(Mesh mesh) {
        MeshCheck check = MeshCheck.of(mesh);
        assertThat(check.problems()).isEmpty();
        assertThat(check.notableRepairs()).isEmpty();
        assertThat(check.nodes()).isEqualTo(mesh.nodeCount());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aBoxKeepsItsSurfacesAndItsVolume(long seed) {
        Mesh box = Shapes.box(new Vector3(1, 2, 3), 1, 1, 1, 1);
        Mesh mesh = scrambled(box, seed);
        assertSound(mesh);
        assertThat(mesh.elementCount()).isGreaterThan(60);
        assertThat(mesh.surfaces()).isEqualTo(box.surfaces());
        assertThat(MeshCheck.of(mesh).volume()).isCloseTo(6, within(1e-12));
        assertThat(MeshCheck.of(mesh).surfaces().get(0).area()).isCloseTo(6, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aCylinderFollowsItsTrueWallAndRims(long seed) {
        Mesh mesh = scrambled(Shapes.cylinder(1, 2, 1, 1), seed);
        assertSound(mesh);
        for (int i = 0; i < 6 * mesh.elementCount(); i++) {
            Vector3 node = mesh.node(mesh.nodeOf(i / 6, i % 6));
            boolean isWall = mesh.surfaces().get(mesh.surfaceOf(i / 6)).name().equals("wall");
            assertThat(isWall ? Math.hypot(node.x(), node.y()) : Math.abs(node.z()))
                    .isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMeshFromAFileKeepsTheShapeOfItsElements(int order) {
        Mesh shape = Shapes.sphere(1, 2, order);
        Mesh file = Mesh.of(
                order, shape.coordinates(), shape.elements(), shape.surfaceIndices(), List.of(Surface.faceted("part")));
        Mesh mesh = scrambled(file, 4);
        assertSound(mesh);
        assertThat(MeshCheck.of(mesh).volume()).isCloseTo(MeshCheck.of(file).volume(), within(1e-12));
    }

    @Test
    void layersAlongAnEdgeGetThinAndStayLong() {
        AdaptiveMesh adaptive = AdaptiveMesh.of(Shapes.box(UNIT, 1, 1, 1, 1));
        int steps = 0;
        for (Optional<AdaptiveMesh> next = Optional.of(adaptive); next.isPresent(); next = towardsTopRim(adaptive)) {
            adaptive = next.get();
            steps++;
        }
        Mesh mesh = adaptive.mesh();
        assertSound(mesh);
        assertThat(steps).isBetween(8, 12);
        assertThat(mesh.elementCount()).isLessThan(100);
        assertThat(IntStream.range(0, mesh.nodeCount())
                        .mapToDouble(node -> 0.5 - mesh.node(node).z())
                        .filter(depth -> depth > 1e-12)
                        .min()
                        .orElseThrow())
                .isLessThan(1e-5);
    }

    /** The error lies in the side faces' elements that reach the top, and in their height alone. */
    private static Optional<AdaptiveMesh> towardsTopRim(AdaptiveMesh adaptive) {
        Mesh mesh = adaptive.mesh();
        double[] errors = new double[mesh.elementCount()];
        double[] along = new double[3 * errors.length];
        for (int side = 0; side < along.length; side++) {
            double from = mesh.node(mesh.nodeOf(side / 3, side % 3)).z();
            double to = mesh.node(mesh.nodeOf(side / 3, (side + 1) % 3)).z();
            along[side] = Math.abs(to - from) > 1e-12 && Math.max(from, to) > 0.5 - 1e-12 ? 1 : 0;
            errors[side / 3] = Math.max(errors[side / 3], along[side]);
        }
        return adaptive.refined(errors, along, new Marking(0.99, new BitSet(), 0.25));
    }

    @Test
    void aFanOfSliversInAFlatFaceIsSwappedAway() {
        int count = 40;
        double[] coordinates = new double[3 * (count + 1)];
        IntStream.Builder triangles = IntStream.builder();
        for (int i = 0; i < count; i++) {
            coordinates[3 * i] = 8 * Math.cos(2 * Math.PI * i / count);
            coordinates[3 * i + 1] = Math.sin(2 * Math.PI * i / count);
            triangles.add(i).add((i + 1) % count).add(count);
            if (i > 0 && i < count - 1) {
                triangles.add(0).add(i + 1).add(i);
            }
        }
        coordinates[3 * count + 2] = 3;
        Mesh cone = Mesh.of("cone", coordinates, triangles.build().toArray());
        Mesh mesh = AdaptiveMesh.of(cone).mesh();
        assertSound(mesh);
        assertThat(MeshCheck.of(mesh).volume()).isCloseTo(MeshCheck.of(cone).volume(), within(1e-10));
        assertThat(longestInBase(cone)).isGreaterThan(15);
        assertThat(longestInBase(mesh)).isLessThan(3);
    }

    private static double longestInBase(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> Element.of(mesh, element))
                .filter(element -> element.center().z() == 0)
                .mapToDouble(Element::size)
                .max()
                .orElseThrow();
    }

    @Test
    void aLayerRunsRoundEachFaceOfACubeWhateverTheErrorsAlongItsSides() {
        AdaptiveMesh adaptive = AdaptiveMesh.of(
                ClosedMesh.of(Shapes.box(new Vector3(1, 1, 1), 2, 2, 2, 1)).mesh());
        int count = adaptive.mesh().elementCount();
        BitSet all = new BitSet();
        all.set(0, count);
        double[] errors = new double[count];
        Arrays.fill(errors, 1);
        double[] along = new SplittableRandom(3)
                .doubles(3L * count)
                .map(x -> Math.pow(x, 8))
                .toArray();
        Mesh layered = adaptive.refined(errors, along, new Marking(0, all, 0.125))
                .orElseThrow()
                .mesh(1);
        assertThat(layered.elementCount()).isEqualTo(6 * 2 * 4 * 4);
        assertThat(Arrays.stream(layered.coordinates()).map(Math::abs).distinct())
                .containsExactlyInAnyOrder(0.0, 0.4375, 0.5);
    }
}
