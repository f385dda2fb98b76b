package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

class CurvingTest {
    private final SplittableRandom random = new SplittableRandom(2);

    /** Curves a mesh, which must come out sound, and returns the greatest distance of a node from the true shape. */
    private static double worstError(Mesh faceted, ToDoubleFunction<Vector3> distance) {
        Mesh mesh = Meshes.curved(faceted);
        assertThat(mesh.surfaces()).allMatch(Surface::isSmooth);
        assertThat(MeshCheck.of(mesh).problems()).isEmpty();
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> Math.abs(distance.applyAsDouble(mesh.node(node))))
                .max()
                .orElseThrow();
    }

    @Test
    void anIrregularSphereIsRebuiltExactly() {
        Mesh sphere = moved(
                Shapes.sphere(1, 5, 1),
                p -> p.plus(direction(random).times(0.06)).unit());
        assertThat(worstError(scrambled(sphere, random), p -> p.norm() - 1)).isLessThan(1e-14);
        assertThat(worstError(Meshes.withOrder(asFile(sphere), 2), p -> p.norm() - 1))
                .isLessThan(1e-14);
    }

    @Test
    void aCylinderOfLongFacetsGetsRoundRimsAndFlatEnds() {
        Mesh rod = scrambled(lathe(16, 0, 0, 1, 0, 1, 50, 0, 50), random);
        assertThat(worstError(rod, p -> Math.max(Math.hypot(p.x(), p.y()) - 1, Math.abs(p.z() - 25) - 25)))
                .isLessThan(1e-13);
        assertThat(MeshCheck.of(Meshes.curved(rod)).volume() / (50 * Math.PI)).isCloseTo(1, within(1e-4));
    }

    @Test
    void aConeKeepsItsApex() {
        Mesh cone = lathe(24, 0, 0, 1, 0, 0, 2);
        assertThat(worstError(cone, p -> Math.max(-p.z(), Math.hypot(p.x(), p.y()) + p.z() / 2 - 1)))
                .isLessThan(1e-3);
    }

    /** A cylinder of radius 1 from z = 0 to a height, with its rims rounded in six steps. */
    private static Mesh rounded(double height, double fillet) {
        List<Double> profile = new ArrayList<>(fillet < 1 ? List.of(0.0, 0.0) : List.of());
        for (int i = 0; i < 14; i++) {
            double angle = Math.PI / 12 * (i < 7 ? i : i - 1);
            profile.add(1 - fillet + fillet * (i == 13 ? 0 : Math.sin(angle)));
            profile.add((i < 7 ? fillet : height - fillet) - fillet * Math.cos(angle));
        }
        profile.addAll(fillet < 1 ? List.of(0.0, height) : List.of());
        return lathe(24, profile.stream().mapToDouble(Double::doubleValue).toArray());
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "4, 0.2", "1, 0.1"})
    void filletsDoNotBlowUpTheFacesBesideThem(double height, double fillet) {
        double error = worstError(rounded(height, fillet), p -> {
            double r = Math.max(0, Math.hypot(p.x(), p.y()) - 1 + fillet);
            return Math.hypot(r, Math.max(0, Math.abs(p.z() - height / 2) - height / 2 + fillet)) - fillet;
        });
        // The facets are 8.6e-3 off.
        assertThat(error).isLessThan(5e-4);
    }

    @Test
    void aPolyhedronStaysAsItIs() {
        Mesh box = asFloats(turned(scrambled(Shapes.box(at(1, 2, 3), 1, 3, 1, 1), random), random));
        assertThat(MeshCheck.of(Meshes.curved(box)).volume())
                .isCloseTo(MeshCheck.of(box).volume(), within(1e-6));
    }

    @Test
    void aTorusConvergesAtTheFourthOrder() {
        ToDoubleFunction<Vector3> distance = p -> Math.hypot(Math.hypot(p.x(), p.y()) - 1, p.z()) - 0.5;
        double coarse = worstError(asFile(Shapes.torus(1, 0.5, 4, 1)), distance);
        double fine = worstError(asFile(Shapes.torus(1, 0.5, 8, 1)), distance);
        assertThat(order(coarse, fine)).isGreaterThan(3.5);
    }

    @Test
    void sliversAlongACurvedHoleDoNotFold() {
        Mesh washer = lathe(24, 1, 0, 1.002, 0, 3, 0, 3, 1, 1.002, 1, 1, 1, 1, 0);
        assertThat(MeshCheck.of(Meshes.curved(washer)).problems()).isEmpty();
        assertThat(MeshCheck.of(Meshes.curved(washer)).volume() / (8 * Math.PI)).isCloseTo(1, within(1e-4));
    }

    @Test
    void aCurvedFileKeepsItsShape() {
        Mesh file = asFile(Shapes.ellipsoid(at(1, 2, 3), 3, 2));
        assertThat(MeshCheck.of(Meshes.curved(file)).volume())
                .isCloseTo(MeshCheck.of(file).volume(), within(1e-12));
    }
}
