package org.nsbim.mesh.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.nsbim.mesh.cad.Parts.PI;
import static org.nsbim.mesh.cad.Parts.UPRIGHT;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;

class CadModelTest {
    private static final double HALF = Math.sqrt(0.5);

    private static Vector3 v(double x, double y, double z) {
        return new Vector3(x, y, z);
    }

    private static Vector3 turned(double u, double r, double z) {
        return v(r * Math.cos(u), r * Math.sin(u), z);
    }

    private static Arguments curve(String record, DoubleFunction<Vector3> exact) {
        return arguments(record, exact);
    }

    /** A uniform periodic spline of degree 2 on a square, which starts at the middle of the square's first side. */
    private static Vector3 rounded(double t) {
        Vector3[] poles = {v(0, 0, 0), v(2, 0, 0), v(2, 2, 0), v(0, 2, 0)};
        int k = (int) Math.floor(4 * t);
        double s = 4 * t - k;
        return poles[Math.floorMod(k, 4)]
                .times((1 - s) * (1 - s) / 2)
                .plus(poles[Math.floorMod(k + 1, 4)].times(0.5 + s * (1 - s)))
                .plus(poles[Math.floorMod(k + 2, 4)].times(s * s / 2));
    }

    private static Vector3 quarterCircle(double t) {
        double middle = 2 * HALF * t * (1 - t);
        return v((1 - t) * (1 - t) + middle, t * t + middle, 0).times(1 / ((1 - t) * (1 - t) + middle + t * t));
    }

    static Stream<Arguments> curves() {
        return Stream.of(
                curve("1 1 2 0  1 0 0", t -> v(1 + t, 2, 0)),
                curve("2 " + UPRIGHT + " 2", t -> turned(t, 2, 0)),
                curve("3 " + UPRIGHT + " 3 2", t -> v(3 * Math.cos(t), 2 * Math.sin(t), 0)),
                curve("4 " + UPRIGHT + " 2", t -> v(t * t / 8, t, 0)),
                curve("5 " + UPRIGHT + " 3 2", t -> v(3 * Math.cosh(t), 2 * Math.sinh(t), 0)),
                curve("6 0 2  0 0 0  1 0 0  2 1 0", t -> v(2 * t, t * t, 0)),
                curve("6 1 2  1 0 0 1  1 1 0 " + HALF + "  0 1 0 1", CadModelTest::quarterCircle),
                curve("7 0 0 2 4 3  0 0 0  .5 0 0  1.5 .5 0  2 1 0  0 3 .5 1 1 3", t -> v(2 * t, t * t, 0)),
                curve("7 0 1 2 4 5  0 0 0  2 0 0  2 2 0  0 2 0  0 1 .25 1 .5 1 .75 1 1 1", CadModelTest::rounded),
                curve("8 0 1\n2 " + UPRIGHT + " 2", t -> turned(t, 2, 0)),
                curve("9 0.5\n0 0 1\n2 " + UPRIGHT + " 2", t -> turned(t, 2.5, 0)));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void everyKindOfCurveIsReadAndMeshed(String record, DoubleFunction<Vector3> exact) throws CadMesh.Failure {
        check("extrusion", "6 0 0 1\n" + record, (u, w) -> exact.apply(u).plus(v(0, 0, w)));
    }

    private static Arguments surface(String kind, String record, BiFunction<Double, Double, Vector3> exact) {
        return arguments(kind, record, exact);
    }

    static Stream<Arguments> surfaces() {
        String saddle = "0 0 0  0 1 0  1 0 0  1 1 1";
        String quarter = "1 0 0 1  1 0 1 1  1 1 0 " + HALF + "  1 1 1 " + HALF + "  0 1 0 1  0 1 1 1";
        return Stream.of(
                surface("plane", "1 0 0 3  0 0 1  0 1 0  -1 0 0", (u, w) -> v(-w, u, 3)),
                surface("cylinder", "2 " + UPRIGHT + " 2", (u, w) -> turned(u, 2, w)),
                surface(
                        "cone",
                        "3 " + UPRIGHT + " 2\n0.5",
                        (u, w) -> turned(u, 2 + w * Math.sin(0.5), w * Math.cos(0.5))),
                surface(
                        "cone",
                        "3 " + UPRIGHT + " 0\n-0.5",
                        (u, w) -> turned(u, -w * Math.sin(0.5), w * Math.cos(0.5))),
                surface("sphere", "4 " + UPRIGHT + " 2", (u, w) -> turned(u, 2 * Math.cos(w), 2 * Math.sin(w))),
                surface("torus", "5 " + UPRIGHT + " 3 1", (u, w) -> turned(u, 3 + Math.cos(w), Math.sin(w))),
                surface("revolution", "7 0 0 0  0 0 1\n1 1 0 0  .6 0 .8", (u, w) -> turned(u, 1 + 0.6 * w, 0.8 * w)),
                surface("spline", "8 0 0 1 1 " + saddle, (u, w) -> v(u, w, u * w)),
                surface(
                        "spline",
                        "9 1 0 0 0 2 1 3 2 2 2 " + quarter + " 0 3 1 3  0 2 1 2",
                        (u, w) -> quarterCircle(u).plus(v(0, 0, w))),
                surface("cylinder", "10 0 1 0 1\n2 " + UPRIGHT + " 2", (u, w) -> turned(u, 2, w)),
                surface("offset", "11 -0.5\n2 " + UPRIGHT + " 2", (u, w) -> turned(u, 1.5, w)));
    }

    @ParameterizedTest
    @MethodSource("surfaces")
    void everyKindOfSurfaceIsReadAndMeshed(String kind, String record, BiFunction<Double, Double, Vector3> exact)
            throws CadMesh.Failure {
        check(kind, record, exact);
    }

    private static void check(String kind, String record, BiFunction<Double, Double, Vector3> exact)
            throws CadMesh.Failure {
        String text = Parts.sheet(record, exact, 0.1, 0.2, 0.9, 0.2, 0.9, 1, 0.1, 1);
        CadFace face = CadModel.read(text).faces().get(0);
        assertThat(face.kind()).isEqualTo(kind);
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Vector3 uv = v(random.nextDouble(0.1, 0.9), random.nextDouble(0.2, 1), 0);
            Vector3 point = exact.apply(uv.x(), uv.y());
            Vector3 above = point.plus(face.surface().normal(uv).times(0.02));
            assertThat(face.surface().at(uv).minus(point).norm()).isLessThan(1e-9);
            assertThat(face.surface().project(above).minus(point).norm()).isLessThan(1e-6);
        }
        Mesh mesh = Parts.mesh(text, 6).mesh();
        assertThat(MeshCheck.of(Meshes.withSheets(mesh, List.of("part"))).area() / face.area())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aTraceMayBeAnOffsetCurve() {
        BrepText text = new BrepText();
        int plane = text.surface(1, UPRIGHT);
        int start = text.vertex(v(3, 0, 0));
        int edge = text.traced(text.edge(start, start, false), plane, "9 1\n2 0 0  1 0  0 1  2", 0, 2 * PI);
        assertThat(CadModel.read(text.text(text.face(plane, text.wire(edge))))
                        .faces()
                        .get(0)
                        .area())
                .isCloseTo(9 * PI, within(0.005));
    }

    private static String plate() {
        return Parts.prism(1, List.of(Parts.rectangle(4, 3), Parts.circle(2, 1.5, 1, 0, true)));
    }

    @Test
    void facesHaveTheirNumbersSolidsAndAreasAndKnowTheirOutlines() {
        List<CadFace> faces = CadModel.read(plate()).faces();
        assertThat(faces).extracting(CadFace::number).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(faces).allMatch(face -> face.solids().equals(List.of(1)) && face.distanceTo(face.point()) < 1e-12);
        CadFace top = faces.get(7);
        assertThat(top.area()).isCloseTo(12 - PI, within(1e-4));
        assertThat(top.centroid().minus(v(2, 1.5, 1)).norm()).isLessThan(1e-4);
        assertThat(top.distanceTo(v(0.5, 0.5, 3))).isCloseTo(2, within(1e-12));
        assertThat(top.distanceTo(v(2.4, 1.5, 1.8))).as("over the hole").isCloseTo(1, within(1e-6));
    }

    @Test
    void aShapeStandsInEachOfItsPlaces() {
        String places = "Locations 2\n1\n0 -1 0 10\n1 0 0 0\n0 0 1 0\n2 1 2 0";
        CadModel model =
                CadModel.read(plate().replace("Locations 0", places).replace("+2 0 *\n\n+1", "+2 2 +2 0 +2 1 *\n\n+1"));
        List<Vector3> centres = List.of(v(8, 8.5, 1), v(2, 1.5, 1), v(8.5, 2, 1));
        for (int solid = 0; solid < 3; solid++) {
            assertThat(model.facesOf(solid + 1)
                            .get(7)
                            .centroid()
                            .minus(centres.get(solid))
                            .norm())
                    .isLessThan(1e-4);
        }
        assertThat(model.reordered(List.of(3, 1, 2))
                        .faces()
                        .get(7)
                        .centroid()
                        .minus(centres.get(2))
                        .norm())
                .isLessThan(1e-4);
    }

    @Test
    void theFormsOfTheTextAreAlike() {
        String second =
                plate().replace("Topology V1", "Topology V2").replaceAll("(?m)^(2 \\d+ \\d+ 0 0 1)$", "$1\n0 0 1 1");
        for (String text : List.of(second, plate().replace("\n", "\r\n"), "DBRep_DrawableShape\n" + plate())) {
            assertThat(CadModel.read(text).faces().get(4).area()).isCloseTo(PI, within(1e-8));
        }
    }

    @Test
    void damagedTextIsRefusedByItsLine() {
        assertThatThrownBy(() -> CadModel.read("solid part\n")).hasMessageContaining("not a whole BREP file");
        assertThatThrownBy(() -> CadModel.read(plate().replaceFirst("\n1 0.0 ", "\n1 nought ")))
                .hasMessageContainingAll("line 5:", "\"nought\"");
        assertThatThrownBy(() -> CadModel.read(plate().replaceFirst("Curves \\d+", "Curves 2000000000")))
                .hasMessageContaining("cannot hold");
    }

    @Test
    void noDamageEndsInAnythingButAMeshOrARefusal() {
        String[] words = plate().split(" ", -1);
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            String[] changed = words.clone();
            changed[random.nextInt(words.length)] =
                    List.of("", "0", "-1", "7", "1e300", "*").get(trial % 6);
            try {
                Parts.mesh(String.join(" ", changed), 2);
            } catch (InputException | CadMesh.Failure expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(10, 55);
    }

    @Test
    void twoLoopsThatLackTheirSeamAreOneFace() throws CadMesh.Failure {
        BrepText text = new BrepText();
        int tube = text.surface(2, UPRIGHT, 1);
        int low = text.vertex(turned(0, 1, 0));
        int high = text.vertex(turned(1, 1, 2));
        String both = text.text(
                text.face(tube, text.wire(text.traced(text.edge(low, low, false), tube, 0, 0, 2 * PI, 0))),
                text.face(tube, text.wire(-text.traced(text.edge(high, high, false), tube, 1, 2, 1 + 2 * PI, 2))));
        assertThat(CadModel.read(both).faces()).hasSize(1);
        MeshCheck check = MeshCheck.of(Meshes.withSheets(Parts.mesh(both, 4).mesh(), List.of("part")));
        assertThat(check.problems()).isEmpty();
        assertThat(check.area()).isCloseTo(4 * PI, within(1e-3));
    }
}
