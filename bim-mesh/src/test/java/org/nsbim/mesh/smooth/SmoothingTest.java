package org.nsbim.mesh.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

class SmoothingTest {
    private static Mesh asFile(Mesh shape, Surface surface) {
        return Mesh.of(
                shape.order(), shape.coordinates(), shape.elements(), new int[shape.elementCount()], List.of(surface));
    }

    private static double miss(Mesh mesh, double volume) {
        return Math.abs(MeshCheck.of(mesh).volume() / volume - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aQuadricIsRebuiltExactly(int order) {
        Mesh file = asFile(
                Shapes.ellipsoid(new Vector3(1, 0.8, 0.7), 3, order),
                order == 1 ? Surface.faceted("egg") : Surface.smooth("egg"));
        assertThat(miss(new Smoothing(file).mesh(6), 4 * Math.PI / 3 * 0.56)).isLessThan(1e-7);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 2", "2, 4"})
    void aTorusLosesOverHalfItsError(int order, int divisions) {
        Mesh file = asFile(
                Shapes.torus(1, 0.4, divisions, order), order == 1 ? Surface.faceted("ring") : Surface.smooth("ring"));
        double volume = 2 * Math.PI * Math.PI * 0.16;
        Smoothing smoothing = new Smoothing(file);
        assertThat(miss(smoothing.mesh(order + 1), volume)).isLessThan(miss(file, volume) / 2);
        assertThat(miss(smoothing.straddling(), volume)).isLessThan(miss(file, volume) / 2);
    }

    @Test
    void aCylinderKeepsItsRimsAndABoxItsShape() {
        Mesh can = asFile(Shapes.cylinder(1, 2, 2, 2), Surface.smooth("can"));
        assertThat(miss(new Smoothing(can).mesh(6), 2 * Math.PI)).isLessThan(1e-7);
        assertThat(new Smoothing(asFile(Shapes.box(new Vector3(1, 2, 3), 2, 2, 2, 2), Surface.smooth("box")))
                        .largestGap(any -> true))
                .isLessThan(1e-12);
    }

    @Test
    void aNeedleOfHighOrderDoesNotFold() {
        Mesh disc = asFile(Shapes.cylinder(1, 1e-3, 1, 8), Surface.smooth("disc"));
        for (int order = 2; order < 6; order++) {
            assertThat(MeshCheck.of(Meshes.withOrder(EvenNodes.of(disc), order)).problems())
                    .isEmpty();
        }
    }

    @Test
    void theTwoRingsOfAPrismAreNotTakenForAPairOfPlanes() {
        int sides = 24;
        double[] coordinates = IntStream.range(0, 2 * sides)
                .mapToObj(node -> {
                    double angle = Math.PI * (node - node % 2) / sides;
                    double radius = 1 + 0.05 * Math.cos(3 * angle);
                    return DoubleStream.of(radius * Math.cos(angle), radius * Math.sin(angle), node % 2);
                })
                .flatMapToDouble(point -> point)
                .toArray();
        int[] elements = IntStream.range(0, sides)
                .flatMap(i -> IntStream.of(0, 2, 3, 0, 3, 1).map(step -> (2 * i + step) % (2 * sides)))
                .toArray();
        Mesh smooth = new Smoothing(
                        Mesh.of(1, coordinates, elements, new int[2 * sides], List.of(Surface.faceted("wall"))))
                .mesh(3);
        for (int element = 0; element < smooth.elementCount(); element++) {
            assertThat(smooth.node(smooth.nodeOf(element, 9)).z()).isBetween(0.3, 0.7);
        }
    }

    @Test
    void refinedFacetsStillStandForTheSmoothPart() {
        Mesh ball = Shapes.sphere(1, 3, 1);
        Mesh refined = Meshes.refine(Mesh.of("ball", ball.coordinates(), ball.elements()), 1);
        Smoothing smoothing = new Smoothing(Meshes.translate(Meshes.scale(refined, 2), new Vector3(5, 0, 0)));
        double exact = 32 * Math.PI / 3;

        assertThat(8 * MeshCheck.of(refined).volume()).isLessThan(0.95 * exact);
        assertThat(MeshCheck.of(smoothing.mesh(2)).volume() / exact).isBetween(0.999, 1.001);
        assertThat(MeshCheck.of(smoothing.straddling()).volume() / exact).isBetween(0.995, 1.005);
    }
}
