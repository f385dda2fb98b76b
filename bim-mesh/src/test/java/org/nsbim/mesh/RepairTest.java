package org.nsbim.mesh;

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

class RepairTest {
    private final SplittableRandom random = new SplittableRandom(3);

    private static MeshCheck sound(Mesh mesh, double volume, double tolerance) {
        MeshCheck check = MeshCheck.of(mesh);
        assertThat(check.problems()).isEmpty();
        assertThat(check.closed()).isTrue();
        assertThat(check.volume() / volume).isCloseTo(1, within(tolerance));
        return check;
    }

    @Test
    void neitherWindingNorUnitsNorPositionMatter() {
        for (int trial = 0; trial < 20; trial++) {
            Mesh hollow = Meshes.merge(List.of(cube(2, 1 + trial % 2), ball("hole", 0.3, at(0.1, 0, 0), 2, 1)));
            MeshCheck clean = MeshCheck.of(hollow);
            double unit = Math.pow(10, random.nextInt(-12, 13));
            Mesh placed = Meshes.scale(
                    Meshes.translate(turned(hollow, random), direction(random).times(1e6)), unit);
            MeshCheck check = sound(scrambled(placed, random), clean.volume() * unit * unit * unit, 1e-8);
            assertThat(check.nodes()).isEqualTo(clean.nodes());
            assertThat(check.parts()).extracting(MeshCheck.Part::depth).containsExactly(0, 1);
            assertThat(check.parts()).extracting(MeshCheck.Part::elements).containsExactly(48, 80);
            assertThat(check.notableRepairs()).singleElement().asString().contains("wound against");
        }
    }

    @Test
    void aSoundFileNeedsOnlyRoutineRepairs() {
        MeshCheck check = sound(Meshes.scale(soup(facets(cube(1, 1))), -1), 1, 1e-14);
        assertThat(check.repairs()).containsExactly("joined 28 repeated nodes", "reversed 1 closed part wound inwards");
        assertThat(check.notableRepairs()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-11, 1e-8, 2e-6})
    void cracksAreWeldedButNearbyBodiesAreNot(double noise) {
        for (int order = 1; order <= 2; order++) {
            Mesh one = cube(3, order);
            Mesh pair = Meshes.merge(List.of(one, Meshes.translate(Meshes.named(one, "b"), at(1.0001, 0, 0))));
            Mesh cracked =
                    moved(soup(facets(pair)), p -> p.plus(direction(random).times(noise)));
            MeshCheck check = sound(cracked, 2, 1e-5);
            assertThat(check.nodes()).isEqualTo(pair.nodeCount());
            assertThat(check.notableRepairs().isEmpty()).isEqualTo(noise < 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 4e-4})
    void wideSeamsAreWeldedButHolesAreNot(double gap) {
        for (int order = 1; order <= 2; order++) {
            List<List<Vector3>> facets = facets(moved(
                    soup(facets(cube(4, order))), p -> p.plus(direction(random).times(gap))));
            MeshCheck check = sound(soup(facets), 1, 10 * gap);
            assertThat(check.nodes()).isEqualTo(cube(4, order).nodeCount());
            assertThat(check.notableRepairs()).anyMatch(repair -> repair.startsWith("welded"));
            assertThat(MeshCheck.of(soup(facets.subList(1, facets.size()))).problems())
                    .anyMatch(problem -> problem.contains("3 open edges"));
        }
    }

    @Test
    void twoPlatesFaceToFaceAreNoSeam() {
        Mesh plate = Shapes.rectangle(1, 1, 4, 4, 1);
        Mesh both = asFile(Meshes.merge(List.of(plate, Meshes.translate(Meshes.named(plate, "b"), at(0, 0, 1e-4)))));
        assertThat(MeshCheck.of(both).problems()).singleElement().asString().contains("2 holes", "sheets");
    }

    @Test
    void aWideSeamIsClosedWhereItsSidesHaveOtherNodes() {
        List<List<Vector3>> facets = new ArrayList<>(facets(cube(2, 1)));
        facets.removeIf(nodes -> nodes.stream().allMatch(node -> node.z() == 0.5));
        facets.addAll(facets(Meshes.translate(Shapes.rectangle(1, 1, 3, 3, 1), at(0, 0, 0.5002))));
        sound(soup(facets), 1, 1e-3);
    }

    @Test
    void sheetsStayApartBesideAWideSeam() {
        Mesh cracked =
                moved(soup(facets(cube(1, 1))), p -> p.plus(direction(random).times(1e-4)));
        Mesh plate = Shapes.rectangle(1, 1, 1, 1, 1);
        Mesh all = Meshes.merge(List.of(
                cracked,
                Meshes.translate(Meshes.named(plate, "lower"), at(0, 0, 1)),
                Meshes.translate(Meshes.named(plate, "upper"), at(0, 0, 1.0001))));
        MeshCheck check = MeshCheck.of(Meshes.withSheets(all, List.of("lower", "upper")));
        assertThat(check.problems()).isEmpty();
        assertThat(check.nodes()).isEqualTo(8 + 4 + 4);
    }

    @Test
    void floatsFarFromTheOriginAreWelded() {
        Mesh far = soup(facets(ball("a", 1, at(5000, -3000, 100), 4, 1)));
        Mesh stored = asFloats(moved(far, p -> p.plus(direction(random).times(2e-4))));
        assertThat(sound(stored, MeshCheck.of(far).volume(), 1e-3).nodes()).isEqualTo(162);
    }

    @Test
    void aDuplicateDoesNotHideACrack() {
        List<List<Vector3>> facets = facets(
                moved(soup(facets(cube(2, 1))), p -> p.plus(direction(random).times(1e-9))));
        facets.add(facets.get(5));
        assertThat(sound(soup(facets), 1, 1e-8).elements()).isEqualTo(48);
    }

    @Test
    void aTinyChamferIsKept() {
        Mesh can = lathe(8, 0, 0, 1, 0, 1, 1 - 1e-8, 1 - 1e-8, 1, 0, 1);
        Mesh cracked = moved(turned(can, random), p -> p.plus(direction(random).times(1e-13)));
        assertThat(sound(cracked, Math.sqrt(8), 1e-12).elements()).isEqualTo(48);
    }

    @Test
    void duplicatesNeedlesAndUnusedItemsAreDropped() {
        List<List<Vector3>> facets = facets(cube(2, 1));
        List<Vector3> first = facets.get(0);
        facets.add(first);
        facets.add(List.of(first.get(2), first.get(1), first.get(0)));
        facets.add(List.of(first.get(0), first.get(0), first.get(1)));
        facets.add(List.of(at(7, 7, 7), at(8, 8, 8), at(9, 9, 9)));
        Mesh unused = Mesh.of("unused", new double[] {1e9, 0, 0}, new int[0]);
        MeshCheck check = sound(Meshes.merge(List.of(unused, soup(facets))), 1, 1e-14);
        assertThat(check.elements()).isEqualTo(48);
        assertThat(check.max()).isEqualTo(at(0.5, 0.5, 0.5));
        assertThat(check.surfaces()).hasSize(1);
        assertThat(String.join("\n", check.repairs()))
                .contains("1 unused node", "2 duplicate elements", "dropped 1 degenerate", "removed 1 degenerate");
    }

    /** Splits a triangle at a point of its first edge, and seals the crack with a triangle of no area. */
    private static void splitWithCap(List<List<Vector3>> facets, int index, double where) {
        List<Vector3> p = facets.get(index);
        Vector3 middle = p.get(0).plus(p.get(1).minus(p.get(0)).times(where));
        facets.set(index, List.of(middle, p.get(1), p.get(2)));
        facets.add(List.of(p.get(2), p.get(0), middle));
        facets.add(List.of(p.get(0), p.get(1), middle));
    }

    @Test
    void capsAreRemovedWithoutOpeningTheSurface() {
        for (int trial = 0; trial < 60; trial++) {
            List<List<Vector3>> facets = facets(turned(scrambled(cube(1, 1), random), random));
            for (int cap = 0; cap < 8; cap++) {
                splitWithCap(facets, random.nextInt(12), random.nextDouble(0.1, 0.6));
            }
            Mesh capped = trial % 3 == 0 ? asFloats(soup(facets)) : Meshes.withOrder(soup(facets), trial % 3);
            MeshCheck check = sound(capped, 1, trial % 3 == 0 ? 1e-6 : 1e-13);
            assertThat(check.patches()).hasSize(6);
            assertThat(check.notableRepairs()).anyMatch(text -> text.startsWith("removed 8 degenerate"));
        }
    }

    @Test
    void theEndsOfAnEdgeOfNoLengthAreJoined() {
        Mesh can = lathe(8, 0, 0, 1, 0, 1, 1 - 2e-16, 1, 1, 0, 1);
        assertThat(sound(can, Math.sqrt(8), 1e-14).elements()).isEqualTo(32);
    }

    @Test
    void noDamageMakesTheCheckThrow() {
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            Mesh mesh = cube(2, 1 + trial % 2);
            int[] elements = mesh.elements();
            double[] coordinates = mesh.coordinates();
            for (int i = random.nextInt(trial % 5 == 0 ? 200 : 3); i > 0; i--) {
                elements[random.nextInt(elements.length)] = random.nextInt(mesh.nodeCount());
            }
            double[] values = {0, 0.5, -0.5, 3, 1e-300, 1e20, -1.7e308, 1.7e308};
            for (int i = random.nextInt(4); i > 0; i--) {
                coordinates[random.nextInt(coordinates.length)] = values[random.nextInt(values.length)];
            }
            MeshCheck check =
                    MeshCheck.of(Mesh.of(mesh.order(), coordinates, elements, mesh.surfaceIndices(), mesh.surfaces()));
            assertThat(check.patches().stream()
                            .mapToInt(MeshCheck.Patch::elements)
                            .sum())
                    .isEqualTo(check.elements());
            assertThat(check.volume() > 0 || !check.problems().isEmpty()).isTrue();
            refused += check.problems().isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(200, 399);
    }
}
