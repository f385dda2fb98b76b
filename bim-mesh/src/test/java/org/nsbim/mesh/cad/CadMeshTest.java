package org.nsbim.mesh.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.mesh.cad.Parts.PI;
import static org.nsbim.mesh.cad.Parts.UPRIGHT;
import static org.nsbim.mesh.cad.Parts.circle;
import static org.nsbim.mesh.cad.Parts.mesh;
import static org.nsbim.mesh.cad.Parts.prism;
import static org.nsbim.mesh.cad.Parts.rectangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.cad.Parts.Corner;
import org.nsbim.mesh.cad.brep.CadModel;

class CadMeshTest {
    private static MeshCheck sound(CadMesh part) {
        MeshCheck check = MeshCheck.of(part.mesh());
        assertThat(check.problems()).isEmpty();
        assertThat(check.notableRepairs()).isEmpty();
        return check;
    }

    private static double areaOfSheet(CadMesh part) {
        MeshCheck check = MeshCheck.of(Meshes.withSheets(part.mesh(), List.of("part")));
        assertThat(check.problems()).isEmpty();
        return check.area();
    }

    private static List<Integer> corners(CadMesh part, int face) {
        return part.cells().stream()
                .filter(cell -> cell.face().number() == face)
                .map(cell -> cell.corners().size())
                .toList();
    }

    @Test
    void aFilletHasAFewLongCellsHoweverSmallItIs() throws CadMesh.Failure {
        for (double r : new double[] {0.5, 0.002}) {
            CadMesh part = mesh(
                    prism(
                            10,
                            List.of(List.of(
                                    new Corner(0, 0),
                                    new Corner(2, 0),
                                    new Corner(2, 2 - r, PI / 2),
                                    new Corner(2 - r, 2),
                                    new Corner(0, 2)))),
                    3);
            assertThat(corners(part, 3)).hasSize(8).containsOnly(4);
            assertThat(part.mesh().elementCount()).isLessThan(60);
            assertThat(sound(part).volume()).isCloseTo(10 * (4 - r * r * (1 - PI / 4)), within(1e-3));
        }
    }

    @Test
    void theErrorFallsWithTheOrder() throws CadMesh.Failure {
        double[] most = {3e-2, 1e-3, 2e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-8};
        for (int order = 1; order <= Mesh.MAX_ORDER; order++) {
            CadMesh rod = mesh(prism(2, List.of(circle(0, 0, 1, 0, false))), order);
            assertThat(rod.mesh().order()).isEqualTo(order);
            assertThat(sound(rod).volume() / (2 * PI)).as("order " + order).isCloseTo(1, within(most[order - 1]));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aThinRingIsAllQuadrilateralsThatBendWithIt(double twist) throws CadMesh.Failure {
        CadMesh tube = mesh(prism(3, List.of(circle(0, 0, 1, 0, false), circle(0, 0, 0.998, twist, true))), 3);
        assertThat(corners(tube, 6)).hasSize(twist == 0 ? 8 : 16).containsOnly(4);
        assertThat(sound(tube).volume()).isCloseTo(3 * PI * (1 - 0.998 * 0.998), withinPercentage(0.1));
    }

    @Test
    void aSphereHasTrianglesOnlyAtItsTwoPoles() throws CadMesh.Failure {
        BrepText text = new BrepText();
        CadMesh ball = mesh(text.text(Parts.sphere(text, 1, Vector3.axis(2), Vector3.axis(0))), 5);
        assertThat(corners(ball, 1)).hasSize(32).filteredOn(count -> count == 3).hasSize(16);
        assertThat(sound(ball).area()).isCloseTo(4 * PI, within(1e-4));
    }

    @Test
    void aFaceMayHaveTwoPolesAndAHole() throws CadMesh.Failure {
        BrepText text = new BrepText();
        int surface = text.surface(7, "0 0 0  0 0 1\n3 0 0 0  0 -1 0  1 0 0  0 0 1  1 2");
        int start = text.vertex(new Vector3(Math.cos(2.4), Math.sin(2.4), 0));
        int hole = text.wire(-text.traced(text.edge(start, start, false), surface, "2 2 0  1 0  0 1  0.4", 0, 2 * PI));
        String egg = text.text(
                Parts.ball(text, surface, new Vector3(0, 0, -2), new Vector3(0, 0, 2), -PI / 2, PI / 2, hole));
        CadMesh part = mesh(egg, 4);
        assertThat(areaOfSheet(part))
                .isCloseTo(CadModel.read(egg).faces().get(0).area(), withinPercentage(0.05));
        assertThat(part.mesh().elementCount()).isLessThan(250);
    }

    private static Vector3 onBall(double u, double v) {
        return v == PI / 2
                ? Vector3.axis(2)
                : new Vector3(Math.cos(u) * Math.cos(v), Math.sin(u) * Math.cos(v), Math.sin(v));
    }

    @Test
    void aBallCornerHasFourCells() throws CadMesh.Failure {
        CadMesh corner = mesh(
                Parts.sheet("4 " + UPRIGHT + " 1", CadMeshTest::onBall, 0, 0, PI / 2, 0, PI / 2, PI / 2, 0, PI / 2), 4);
        assertThat(areaOfSheet(corner)).isCloseTo(PI / 2, within(1e-4));
        assertThat(corner.cells()).hasSize(16);
    }

    @Test
    void aFaceWhoseSurfaceFoldsAtItsTipIsSpannedAndReported() throws CadMesh.Failure {
        // The side at v = 0 is meant as a pole, but the surface crosses itself just before it.
        String text = Parts.sheet(
                "8 0 0 1 1  0.01 0 0  -1 2 0  -0.01 0 0  1 2 0",
                (u, v) -> v == 0 ? Vector3.ZERO : new Vector3(2 * u - 1, 2, 0),
                0,
                0,
                1,
                0,
                1,
                1,
                0,
                1);
        CadMesh part = mesh(text, 3);
        assertThat(part.healings()).singleElement().asString().startsWith("spanned face 1 (spline)");
        assertThat(part.mesh().surfaces().get(0).projection()).isEmpty();
        assertThat(areaOfSheet(part)).isCloseTo(2, within(1e-6));
    }

    @Test
    void aCuspIsOpenedSoThatEveryOrderIsSound() throws CadMesh.Failure {
        String horn = prism(1, List.of(List.of(new Corner(0, 0), new Corner(1, 0), new Corner(1, 1, -PI / 2))));
        for (int order = 2; order <= 5; order++) {
            CadMesh part = mesh(horn, order);
            assertThat(part.healings()).singleElement().asString().startsWith("opened 4 cusps in faces 4, 5,");
            assertThat(sound(part).volume()).isCloseTo(1 - PI / 4, withinPercentage(0.5));
        }
    }

    @Test
    void aTinyStepIsClosedUpAndReported() throws CadMesh.Failure {
        CadMesh part = mesh(
                prism(
                        1,
                        List.of(List.of(
                                new Corner(0, 0),
                                new Corner(1, 0),
                                new Corner(1, 1e-6),
                                new Corner(2, 1e-6),
                                new Corner(2, 1),
                                new Corner(0, 1)))),
                3);
        assertThat(part.healings()).anyMatch(note -> note.startsWith("dropped face 2 (plane) near (1,"));
        assertThat(part.healings())
                .filteredOn(note -> note.startsWith("contracted an edge"))
                .hasSize(2);
        assertThat(part.mesh().surfaces())
                .extracting(surface -> surface.face().getAsInt())
                .containsExactly(1, 3, 4, 5, 6, 7, 8);
        assertThat(sound(part).volume()).isCloseTo(2, within(1e-5));
    }

    @Test
    void aSliverWhoseSidesHaveDifferentVerticesIsClosedUp() throws CadMesh.Failure {
        // A tetrahedron whose edge from a to b is a face between one edge and two.
        BrepText text = new BrepText();
        List<Vector3> points =
                List.of(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1), Vector3.axis(2), new Vector3(0.3, -1e-6, 0));
        int[] vertices = points.stream().mapToInt(text::vertex).toArray();
        Map<List<Integer>, Integer> edges = new HashMap<>();
        List<Integer> faces = new ArrayList<>();
        for (int[] loop : new int[][] {{0, 2, 1}, {0, 1, 4}, {0, 4, 1, 3}, {1, 2, 3}, {2, 0, 3}}) {
            int[] wire = new int[loop.length];
            Arrays.setAll(wire, k -> {
                int from = Math.min(loop[k], loop[(k + 1) % loop.length]);
                int to = Math.max(loop[k], loop[(k + 1) % loop.length]);
                String line = BrepText.words(1, points.get(from), points.get(to).minus(points.get(from)));
                return (from == loop[k] ? 1 : -1)
                        * edges.computeIfAbsent(
                                List.of(from, to), any -> text.edge(vertices[from], vertices[to], line, 0, 1));
            });
            Vector3 origin = points.get(loop[0]);
            Vector3 x = points.get(loop[loop.length - 2]).minus(origin).unit();
            Vector3 normal =
                    x.cross(points.get(loop[loop.length - 1]).minus(origin)).unit();
            faces.add(text.face(text.surface(1, origin, normal, x, normal.cross(x)), text.wire(wire)));
        }
        CadMesh part = mesh(text.text(text.solid(faces)), 2);
        assertThat(part.healings()).singleElement().asString().startsWith("dropped face 2");
        assertThat(sound(part).volume()).isCloseTo(1.0 / 6, within(1e-6));
    }

    @Test
    void noSideIsLongerThanTheSize() throws CadMesh.Failure {
        String plate = prism(0.5, List.of(rectangle(4, 3), circle(2, 1.5, 1, 0, true)));
        CadMesh part = mesh(plate, 3, 0.4);
        assertThat(part.cells().stream().flatMap(cell -> cell.sides().stream()))
                .allMatch(side -> side.length() < 0.4001);
        assertThat(part.mesh().elementCount()).isLessThan((int) (4 * sound(part).area() / 0.16));
        assertThatThrownBy(() -> mesh(plate, 3, 1e-4)).hasMessageContaining("Give a larger size");
    }

    @Test
    void theTwoSidesOfAThinShellAreDividedUntilTheyKeepApart() throws CadMesh.Failure {
        BrepText text = new BrepText();
        Vector3 axis = new Vector3(1, 2, 3).unit();
        CadMesh shell = mesh(
                text.text(text.solid(List.of(
                        Parts.sphere(text, 1, Vector3.axis(2), Vector3.axis(0)),
                        -Parts.sphere(
                                text, 0.99, axis, axis.cross(Vector3.axis(0)).unit())))),
                1);
        assertThat(shell.problem()).isEmpty();
        sound(shell);
    }

    @Test
    void aPartThatCutsItselfKeepsItsFirstMeshAndSaysSo() throws CadMesh.Failure {
        BrepText text = new BrepText();
        CadMesh twins = mesh(
                text.text(
                        Parts.sphere(text, 1, Vector3.axis(2), Vector3.axis(0)),
                        Parts.sphere(text, 1, new Vector3(0, 0.6, 0.8), new Vector3(0, 0.8, -0.6))),
                3);
        assertThat(twins.problem()).get().asString().contains("intersect");
        assertThat(twins.isPartsFault()).isTrue();
        assertThat(twins.cells()).hasSize(64);
    }

    @Test
    void aFaceWhoseOutlineCrossesItselfIsNamed() {
        assertThatThrownBy(() -> mesh(prism(1, List.of(rectangle(4, 3), circle(3.5, 1.5, 1, 0, true))), 3))
                .isInstanceOf(CadMesh.Failure.class)
                .hasMessageContaining("face 7 (plane) near (");
    }

    @Test
    void platesWithHolesAnywhereAreSoundAndHaveManyQuadrilaterals() throws CadMesh.Failure {
        Random random = new Random(3);
        List<CadCell> cells = new ArrayList<>();
        for (int trial = 0; trial < 5; trial++) {
            List<List<Corner>> loops = new ArrayList<>(List.of(rectangle(6, 2)));
            double area = 12;
            for (int hole = 0; hole < 3; hole++) {
                double radius = Math.pow(10, random.nextDouble(-2, -0.01));
                double play = 0.999 * (1 - radius);
                loops.add(circle(
                        1 + 2 * hole + play * random.nextDouble(-1, 1),
                        1 + (random.nextBoolean() ? play : 0),
                        radius,
                        random.nextDouble(7),
                        true));
                area -= PI * radius * radius;
            }
            CadMesh part = mesh(prism(0.3, loops), 3);
            assertThat(sound(part).volume()).isCloseTo(0.3 * area, withinPercentage(0.05));
            assertThat(part.mesh().elementCount()).isLessThan(600);
            cells.addAll(part.cells());
        }
        assertThat(cells.stream().filter(cell -> cell.corners().size() == 4).count())
                .isGreaterThan(cells.size() / 3L);
    }
}
