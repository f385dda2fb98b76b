package org.nsbim.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.mesh.Fixtures.*;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

class ProblemsTest {
    private final SplittableRandom random = new SplittableRandom(4);

    private static String problems(Mesh... parts) {
        return String.join("\n", MeshCheck.of(Meshes.merge(List.of(parts))).problems());
    }

    private static Mesh box(String name, Vector3 center, int divisions) {
        return Meshes.translate(Meshes.named(cube(divisions, 1), name), center);
    }

    @Test
    void holesAreCountedAndLocated() {
        List<List<Vector3>> facets = facets(cube(1, 1));
        MeshCheck check = MeshCheck.of(soup(facets.subList(4, 12)));
        assertThat(check.closed()).isFalse();
        assertThat(check.volume()).isNaN();
        assertThat(check.problems())
                .singleElement()
                .asString()
                .contains("not closed", "8 open edges", "2 holes", "0.5");
    }

    @Test
    void bodiesMayShareAnEdgeANodeOrAFaceButNoVolume() {
        for (Vector3 center : List.of(at(1, 1, 0), at(1, 1, 1), at(1, 0, 0))) {
            MeshCheck check = MeshCheck.of(Meshes.merge(List.of(cube(1, 1), box("b", center, 1))));
            assertThat(check.problems()).isEmpty();
            assertThat(check.volume()).isCloseTo(2, within(1e-12));
        }
        assertThat(problems(cube(2, 1), box("b", at(0.5, 0, 0), 2))).contains("intersect");
        assertThat(problems(cube(2, 1), box("b", Vector3.ZERO, 2))).contains("intersect", "b.xmin");
    }

    @Test
    void aOneSidedSurfaceIsRefused() {
        double[] coordinates = random.doubles(15).toArray();
        int[] strip = {0, 1, 2, 1, 2, 3, 2, 3, 4, 3, 4, 0, 4, 0, 1};
        assertThat(problems(Mesh.of("strip", coordinates, strip))).contains("not orientable");
    }

    @Test
    void aSheetHasZeroVolume() {
        assertThat(problems(turned(lathe(5, 0, 0, 1, 0, 0.5, 0, 0.2, 0, 0, 1e-13), random)))
                .contains("zero volume");
        assertThat(problems(Mesh.of("none", new double[0], new int[0]))).contains("no elements");
    }

    @Test
    void aFoldedCurvedElementIsRefused() {
        Mesh mesh = moved(cube(1, 2), p -> p.equals(at(0, 0.5, 0.5)) ? at(0.3, 0.5, 0.5) : p);
        assertThat(problems(mesh)).contains("2 inverted curved elements");
    }

    @Test
    void neighboursThatCurveApartLeaveACrack() {
        List<List<Vector3>> facets = facets(Shapes.sphere(1, 2, 2));
        facets.get(7).set(4, facets.get(7).get(4).times(1.01));
        assertThat(problems(soup(facets))).contains("not closed", "mid-side nodes on 1 edge");
    }

    @Test
    void boxesIntersectJustWhenTheyOverlapBeyondRounding() {
        for (int trial = 0; trial < 60; trial++) {
            double gap = new double[] {-0.3, -1e-9, 0, 1e-9, 1e-4}[trial % 5];
            Mesh other = box("b", at(1 + gap, random.nextDouble(-0.9, 0.9), random.nextDouble(-0.9, 0.9)), 2);
            Mesh pair = turned(Meshes.merge(List.of(cube(3, 1), other)), random);
            assertThat(problems(pair).contains("intersect")).as("gap %s", gap).isEqualTo(gap < -1e-6);
            if (gap > -1e-6) {
                assertThat(MeshCheck.of(pair).volume()).isCloseTo(2, within(1e-7));
            }
        }
    }

    @Test
    void aSurfaceThatPassesThroughItselfIsFound() {
        Mesh pierced = moved(cube(2, 1), p -> p.equals(at(0, 0, 0.5)) ? at(0.1, 0.2, -0.8) : p);
        assertThat(problems(asFile(pierced))).contains("\"part\" intersects itself");
        Mesh folded = moved(cube(4, 1), p -> p.equals(at(0, 0, 0.5)) ? at(0.3, 0.05, 0.5) : p);
        assertThat(problems(turned(folded, random))).contains("\"zmax\" intersects itself");
    }

    @Test
    void aFanThatGoesRoundTwiceIsFound() {
        List<List<Vector3>> facets = new ArrayList<>();
        IntFunction<Vector3> star = i -> at(Math.cos(0.8 * Math.PI * (i % 5)), Math.sin(0.8 * Math.PI * (i % 5)), 0);
        for (int i = 0; i < 5; i++) {
            facets.add(List.of(at(0, 0, 1), star.apply(i), star.apply(i + 1)));
            facets.add(List.of(at(0, 0, -1), star.apply(i + 1), star.apply(i)));
        }
        assertThat(problems(soup(facets))).contains("intersects itself");
    }

    @Test
    void curvedElementsAreJudgedByTheirTrueShape() {
        for (int trial = 0; trial < 8; trial++) {
            double gap = trial % 2 == 0 ? 1e-4 : -1e-3;
            Mesh other = Meshes.translate(
                    turned(ball("b", 1, Vector3.ZERO, 4, 2), random),
                    direction(random).times(2 + gap));
            assertThat(problems(Shapes.sphere(1, 4, 2), other).contains("intersect"))
                    .isEqualTo(gap < 0);
        }
    }

    @Test
    void thinCurvedShellsAreSound() {
        Mesh inner = turned(ball("inner", 0.999, Vector3.ZERO, 4, 2), random);
        MeshCheck check = MeshCheck.of(Meshes.merge(List.of(inner, Shapes.sphere(1, 4, 2))));
        assertThat(check.problems()).isEmpty();
        assertThat(check.volume()).isCloseTo(4e-3 * Math.PI, within(2e-5));
        assertThat(problems(Shapes.sphere(1, 1, 2), ball("inner", 0.9999, Vector3.ZERO, 1, 2)))
                .isEmpty();
    }

    @Test
    void sliversAndFansRaiseNoAlarm() {
        Mesh rod = asFloats(turned(lathe(3000, 0, 0, 1, 0, 1, 30, 0, 30), random));
        assertThat(problems(rod)).isEmpty();
        assertThat(problems(rod, ball("b", 0.01, rod.node(1), 1, 1))).contains("intersect");
    }

    @Test
    void oneDefectGetsOneDiagnosis() {

        List<List<Vector3>> finned = new ArrayList<>(facets(cube(1, 1)));
        finned.add(List.of(at(0.5, 0.5, -0.5), at(0.5, 0.5, 0.5), at(1, 1, 0)));
        assertThat(MeshCheck.of(soup(finned)).problems())
                .singleElement()
                .asString()
                .contains("2 open edges", "sheets");
        assertThat(problems(cube(2, 1), box("b", at(0.3, 0.2, 0.1), 2))).hasLineCount(1);
    }
}
