package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;

class ShapesTest {
    private static Mesh shape(String name, int divisions, int order) {
        return switch (name) {
            case "sphere" -> Shapes.sphere(2, divisions, order);
            case "spheroid" -> Shapes.ellipsoid(at(1, 1, 2), divisions, order);
            case "cylinder" -> Shapes.cylinder(0.5, 2, divisions, order);
            default -> Shapes.torus(1, 0.5, divisions, order);
        };
    }

    @ParameterizedTest
    @CsvSource({"sphere, 16, 32", "spheroid, 6.836798, 8", "cylinder, 2.5, 1.5", "torus, 6.283185307, 4.71238898"})
    void areaAndVolumeConverge(String name, double areaOverPi, double volumeOverThirdOfPi) {
        for (int order = 1; order <= 2; order++) {
            MeshCheck coarse = MeshCheck.of(shape(name, 3, order));
            for (Mesh mesh : List.of(shape(name, 6, order), Meshes.refine(shape(name, 3, order), 1))) {
                MeshCheck fine = MeshCheck.of(mesh);
                double area = areaOverPi * Math.PI;
                double volume = volumeOverThirdOfPi * Math.PI / 3;
                assertThat(fine.problems()).isEmpty();
                assertThat(fine.repairs()).isEmpty();
                assertThat(order(coarse.area() - area, fine.area() - area)).isCloseTo(2.0 * order, within(0.25));
                assertThat(order(coarse.volume() - volume, fine.volume() - volume))
                        .isCloseTo(2.0 * order, within(0.25));
            }
        }
    }

    @Test
    void theSphereIsGeodesicAndNearlyUniform() {
        assertThat(Shapes.sphere(1, 5, 1).nodeCount()).isEqualTo(252);
        assertThat(Shapes.sphere(1, 5, 1).elementCount()).isEqualTo(500);
        Mesh curved = Shapes.sphere(3, 5, 2);
        assertThat(curved.nodeCount()).isEqualTo(1002);
        for (int node = 0; node < curved.nodeCount(); node++) {
            assertThat(curved.node(node).norm()).isCloseTo(3, within(1e-14));
        }
        double[] areas = facets(curved).stream()
                .mapToDouble(p ->
                        p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0))).norm())
                .sorted()
                .toArray();
        assertThat(areas[499] / areas[0]).isLessThan(1.25);
    }

    @Test
    void theBoxNamesItsFaces() {
        MeshCheck check = MeshCheck.of(Shapes.box(at(1, 2, 3), 1, 2, 5, 2));
        assertThat(check.surfaces())
                .extracting(surface -> surface.name() + " " + surface.elements() + " " + Math.round(surface.area()))
                .containsExactly("xmin 20 6", "xmax 20 6", "ymin 10 3", "ymax 10 3", "zmin 4 2", "zmax 4 2");
        assertThat(check.patches().get(0).centroid().minus(at(-0.5, 0, 0)).norm())
                .isLessThan(1e-14);
        assertThat(check.max()).isEqualTo(at(0.5, 1, 1.5));
        assertThat(check.volume()).isCloseTo(6, within(1e-13));
        assertThat(check.repairs()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theCoarsestShapesAreSound(int order) {
        for (String name : List.of("sphere", "spheroid", "cylinder", "torus")) {
            assertThat(MeshCheck.of(shape(name, 1, order)).problems()).as(name).isEmpty();
        }
        assertThat(MeshCheck.of(Shapes.cylinder(1, 1e-4, 2, order)).problems()).isEmpty();
        assertThat(MeshCheck.of(Shapes.ellipsoid(at(1, 1, 1e-3), 3, order)).problems())
                .isEmpty();
    }

    @Test
    void theTrueShapeSurvivesTransforms() {
        UnaryOperator<Mesh> place = mesh ->
                Meshes.translate(Meshes.rotate(Meshes.scale(mesh, at(2, -3, 0.5)), at(1, 2, 3), 40), at(5, 6, 7));
        Mesh cylinder = Shapes.cylinder(1, 2, 2, 1);
        Mesh before = place.apply(Meshes.withOrder(Meshes.refine(cylinder, 1), 2));
        Mesh after = Meshes.withOrder(Meshes.refine(place.apply(cylinder), 1), 2);
        assertThat(MeshCheck.of(after).volume()).isCloseTo(MeshCheck.of(before).volume(), within(1e-12));
        assertThat(MeshCheck.of(after).volume()).isCloseTo(6 * Math.PI, within(1e-3));
    }

    @Test
    void badSizesAreRefused() {
        assertThatThrownBy(() -> Shapes.sphere(1, Integer.MAX_VALUE, 1)).hasMessageContaining("limit is 4000000");
        assertThatThrownBy(() -> Shapes.cylinder(1e-200, 1e200, 1, 1)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Meshes.refine(cube(1, 1), 1000)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Meshes.refine(cube(1, 1), -1)).hasMessageContaining("refine");
        assertThatThrownBy(() -> Shapes.sphere(-1, 1, 1)).hasMessageContaining("radius");
        assertThatThrownBy(() -> Shapes.sphere(1, 0, 1)).hasMessageContaining("divisions");
        assertThatThrownBy(() -> Shapes.sphere(1, 1, 9)).hasMessageContaining("order");
        assertThatThrownBy(() -> Shapes.torus(1, 1, 2, 1)).hasMessageContaining("less than");
    }
}
