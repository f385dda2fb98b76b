package org.nsbim.mesh.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.element.ReferenceElement;

class ElementTreeTest {
    private final SplittableRandom random = new SplittableRandom(6);

    /** Returns the point and the two tangents of an element, from the shape functions. */
    private static Vector3[] frame(Mesh mesh, int element, double xi, double eta) {
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        double[][] weights = {
            reference.values(xi, eta), reference.slopes(xi, eta)[0], reference.slopes(xi, eta)[1]
        };
        Vector3[] frame = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        for (int i = 0; i < 3; i++) {
            for (int local = 0; local < mesh.nodesPerElement(); local++) {
                frame[i] = frame[i].plus(mesh.node(mesh.nodeOf(element, local)).times(weights[i][local]));
            }
        }
        return frame;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void aPointOffTheSurfaceFindsItsFootAndItsSide(int order) {
        Mesh mesh = Shapes.torus(1, 0.5, 2, order);
        ElementTree tree = ElementTree.of(mesh);
        for (int trial = 0; trial < 500; trial++) {
            int element = random.nextInt(mesh.elementCount());
            double xi = random.nextDouble(0.1, 0.45);
            double eta = random.nextDouble(0.1, 0.45);
            double height = Math.pow(10, -random.nextInt(3, 12)) * (trial % 2 == 0 ? 1 : -1);
            Vector3[] frame = frame(mesh, element, xi, eta);
            Vector3 point = frame[0].plus(frame[1].cross(frame[2]).unit().times(height));
            ElementTree.Hit hit = tree.nearest(point);
            assertThat(hit.element()).isEqualTo(element);
            assertThat(Math.hypot(hit.xi() - xi, hit.eta() - eta)).isLessThan(1e-13);
            assertThat(hit.point().minus(frame[0]).norm()).isLessThan(1e-14);
            assertThat(hit.distance()).isCloseTo(Math.abs(height), within(1e-14));
            assertThat(tree.encloses(point)).isEqualTo(height < 0);
        }
    }

    @Test
    void noPointOfTheSurfaceIsNearerThanTheNearest() {
        Mesh mesh = Shapes.ellipsoid(at(1, 0.6, 2), 1, 2);
        ElementTree tree = ElementTree.of(mesh);
        List<Vector3> samples = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int i = 0; i <= 24; i++) {
                for (int j = 0; i + j <= 24; j++) {
                    samples.add(frame(mesh, element, i / 24.0, j / 24.0)[0]);
                }
            }
        }
        for (int trial = 0; trial < 500; trial++) {
            Vector3 point = direction(random).times(random.nextDouble(3));
            double sampled = samples.stream()
                    .mapToDouble(p -> p.minus(point).norm())
                    .min()
                    .orElseThrow();
            assertThat(tree.nearest(point).distance()).isBetween(sampled - 0.05, sampled + 1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void pointsBesideFacesEdgesAndCornersAreOnTheirSide(int order) {
        ElementTree tree = ElementTree.of(scrambled(cube(2, order), random));
        double[] levels = {-0.5 - 1e-9, -0.5 + 1e-9, 0, 0.25, 0.5 - 1e-9, 0.5 + 1e-9};
        for (int i = 0; i < 216; i++) {
            Vector3 p = at(levels[i % 6], levels[i / 6 % 6], levels[i / 36]);
            double reach = Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z())));
            assertThat(tree.encloses(p)).as("%s", p).isEqualTo(reach < 0.5);
        }
        assertThat(tree.nearest(at(1.5, 1.5, 0.1))
                        .point()
                        .minus(at(0.5, 0.5, 0.1))
                        .norm())
                .isLessThan(1e-15);
    }

    @Test
    void pointsBesideCurvedNodesAreOnTheirSide() {
        Mesh shell = Meshes.merge(List.of(Shapes.sphere(1, 2, 2), ball("inner", 0.5, Vector3.ZERO, 2, 2)));
        ElementTree tree = ElementTree.of(shell);
        for (int node = 0; node < shell.nodeCount(); node++) {
            Vector3 point = shell.node(node);
            assertThat(tree.encloses(point.times(1 - 1e-9))).isEqualTo(point.norm() > 0.9);
            assertThat(tree.encloses(point.times(1 + 1e-9))).isEqualTo(point.norm() < 0.9);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRayStopsAtTheFirstWallEvenThroughANode(int order) {
        Mesh sphere = Shapes.sphere(1, 3, order);
        ElementTree tree = ElementTree.of(sphere);
        for (int node = 0; node < sphere.nodeCount(); node++) {
            Vector3 point = sphere.node(node);
            assertThat(tree.firstHit(point, point.times(-3), 1e-6)).isCloseTo(2, within(1e-13));
            assertThat(tree.firstHit(point.times(2), point.times(-1), 0)).isCloseTo(1, within(1e-13));
            assertThat(tree.firstHit(point, point, 1e-6)).isInfinite();
        }
    }
}
