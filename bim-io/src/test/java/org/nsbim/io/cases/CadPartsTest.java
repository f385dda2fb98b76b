package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Mesh;
import org.nsbim.api.Settings;
import org.nsbim.io.cad.labels.Rods;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.element.Triangle;

/** Areas are given in multiples of π. */
class CadPartsTest extends CaseFixture {
    private static final String UP = "0.,0.,1.";

    private static Rods rod() {
        return new Rods()
                .rod("Pad001", 1, 4, List.of("inlet", "NONE", "outlet"))
                .at("0.,0.,0.", UP);
    }

    /** A base, with two pins standing on its top and a third that lies apart. */
    private static Rods pinsOnABase() {
        return new Rods()
                .rod("base", 5, 1, List.of("", "", "deck"))
                .at("0.,0.,0.", UP)
                .rod("pin v1.2", 1, 4, List.of("", "", "tip"))
                .at("2.,0.,1.", UP)
                .at("-2.,0.,1.", UP)
                .at("20.,0.,0.", "1.,0.,0.");
    }

    @BeforeEach
    void writeParts() {
        assumeTrue(Rods.hasGmsh());
        write("rod.step", rod().in(Rods.MILLIMETRE));
        write("inch.step", rod().in(Rods.INCH));
        write("pins.step", pinsOnABase().in(Rods.MILLIMETRE));
    }

    private static String areas(Mesh mesh) {
        return MeshCheck.of(mesh).surfaces().stream()
                .map(surface -> surface.name() + " " + Math.round(surface.area() / Math.PI))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rod.step                                         | default    | inlet 1, outlet 1, rod 8
            rod.step                                         | rod        | rod 10
            rod.step                                         | rod, inlet | inlet 1, rod 9
            rod.step                                         | Pad001     | Pad001 8, inlet 1, outlet 1
            {file: rod.step, name: a}                        | a          | a 10
            {file: rod.step, name: a}                        | a.inlet    | a.inlet 1, a.outlet 1, a.rod 8
            {file: rod.step, select: {inlet: {face: 2}}}     | default    | inlet 8, outlet 1, rod 1
            {file: rod.step, select: {red: {color: FF0000}}} | default    | inlet 1, red 1, rod 8
            pins.step                                        | default    | base 35, deck 23, pin v1_2 25, tip 3
            pins.step                                        | pins.2     | pins 86
            pins.step                                        | pins, solid_1 | pins 28, solid_1 58
            """)
    void surfacesTakeTheFilesNamesUnlessTheCaseMeansTheWholePart(String part, String walls, String expected) {
        String boundary = "boundary: {" + (walls + ",").replace(",", ": {height: 1},") + "}";

        assertThat(areas(read("mesh: " + part, boundary).problem().mesh())).isEqualTo(expected);
    }

    @Test
    void theSpotUnderAPinIsAPieceOfTheFaceAroundItAndProductsNameBodiesAndVolumes() {
        Mesh mesh = MeshFiles.load().read(folder.resolve("pins.step"), 3);

        assertThat(areas(mesh)).contains("deck 25");
        assertThat(mesh.surfaces().stream()
                        .flatMap(surface -> surface.body().stream())
                        .distinct())
                .containsExactly("base", "pin v1_2.1", "pin v1_2.2", "pin v1_2.3");
        assertThat(MeshCheck.of(mesh).regions()).containsKeys("base & solid_1", "pin v1_2 & solid_4");
    }

    @Test
    void aRegionOfAProductLeavesItsFacesUnderTheStem() {
        Mesh mesh = read("mesh: rod.step", "regions: {Pad001: {}}", "boundary: {rod: {height: 1}}")
                .problem()
                .mesh();

        assertThat(areas(mesh)).isEqualTo("rod 10");
        assertThat(MeshCheck.of(mesh).regions()).containsOnlyKeys("Pad001 & solid_1");
    }

    @Test
    void aLoneSolidWithNamedFacesIsOneBodyUnderThePartsName() {
        assertThat(read("mesh: {file: rod.step, name: a}").problem().mesh().surfaces())
                .extracting(surface -> surface.body().orElseThrow())
                .containsExactly("a", "a", "a");
    }

    @Test
    void namesThatTwoFilesShareGiveWayToTheirStems() {
        Case both = read("mesh: [rod.step, {file: inch.step, unit: in, translate: [9, 0, 0]}]");

        assertThat(areas(both.problem().mesh())).isEqualTo("inch 10, rod 10");
    }

    @Test
    void aFileInAnotherUnitIsConvertedOrRefused() {
        Mesh inCase =
                read("mesh: {file: inch.step, unit: m, scale: 2}").problem().mesh();

        assertThat(MeshCheck.of(inCase).max().z()).isCloseTo(8 * 0.0254, within(1e-12));
        assertThatThrownBy(() -> read("mesh: {file: inch.step, scale: 0.001}"))
                .hasMessageContainingAll("line 3", "inch.step", "unit: in", "unit: mm");
    }

    @Test
    void aProgramGivesTheUnitToItsReaders() {
        Path file = folder.resolve("inch.step");

        assertThat(MeshCheck.of(MeshFiles.load().withUnit(LengthUnit.FT).read(file))
                        .max()
                        .z())
                .isCloseTo(1.0 / 3, within(1e-12));
        assertThatThrownBy(() -> MeshFiles.load().read(file)).hasMessageContaining("withUnit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"order: 1", "order: 6", "size: 3", "order: 2, refine: 1"})
    void selectionsSeeTheCasesCoordinatesAndDoNotDependOnTheMesh(String mesh) {
        Case read = read("mesh: {file: rod.step, scale: 2, rotate: [0, 90, 0], translate: [0, 0, 7], " + mesh
                + ", select: {end: {near: [7.9, 1.7, 7]}, side: {patch: 2}}}");

        assertThat(read.problem().mesh().surfaces())
                .extracting(surface -> surface.face().orElseThrow() + " " + surface.name())
                .containsExactlyInAnyOrder("1 inlet", "2 side", "3 end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit: cm, scale: 2, size: 0.15 | 0.15
            order: 2                       | 0.49
            order: 1                       | 0.245
            """)
    void cellsAreAsShortAsTheSizeOrALowOrderNeeds(String keys, double most) {
        Mesh mesh = read("mesh: {file: rod.step, " + keys + "}").problem().mesh();

        assertThat(IntStream.range(0, mesh.elementCount())
                        .mapToDouble(element -> Triangle.of(mesh, element, 1).length())
                        .max()
                        .orElseThrow())
                .as("the diagonal of a cell")
                .isBetween(0.8 * most, Math.sqrt(2) * most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rod.step                   | solver: {max_unknowns: 9000}    | 0.01
            rod.step                   | accuracy: 1e-3                  | 0.001
            rod.step                   | solver: {error_estimate: false} | 0
            {file: rod.step, order: 3} | domain: exterior                | 0
            """)
    void cadHasAnAccuracyUnlessTheCaseAsksForOnePlainSolve(String part, String more, double accuracy) {
        assertThat(read("mesh: " + part, more).problem().settings().accuracy().orElse(0))
                .isEqualTo(accuracy);
    }

    @Test
    void aPackedCaseKeepsNamesColoursAndUnit() throws IOException {
        Case original =
                read("mesh: {file: inch.step, unit: in, order: 2, select: {a: {near: [1, 0, 2]}, b: {color: ff0000}}}");
        Files.delete(folder.resolve("inch.step"));

        assertThat(areas(READER.unpack(original.pack(), Settings.DEFAULT)
                        .problem()
                        .mesh()))
                .isEqualTo("a 8, b 1, inlet 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {file: rod.step, select: {a: {color: 00ff00}}}     | There are: 336699, ff0000
            {file: rod.step, select: {a: {face: 1, patch: 1}}} | one of: face, near
            {file: rod.step, select: {a: {near: []}}}          | near must be
            {file: part.obj, unit: m}                          | states no unit
            {file: part.obj, size: 1}                          | size is for CAD
            """)
    void mistakesAreRefused(String part, String message) {
        write("part.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");

        assertThatThrownBy(() -> read("mesh: " + part)).hasMessageContainingAll("line 3", message);
    }
}
