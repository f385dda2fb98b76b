package org.nsbim.io.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.labels.Rods;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.smooth.Smoothing;
import org.nsbim.mesh.topology.ClosedMesh;

@DisabledOnOs(OS.WINDOWS)
class CadFileTest {
    private static final CadRequest REQUEST = new CadRequest(2, Double.POSITIVE_INFINITY, false);

    @TempDir
    Path folder;

    private static boolean hasGmsh() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> Files.isExecutable(Path.of(each, "gmsh")));
    }

    private Mesh meshWith(String script, Duration limit) throws IOException {
        Path program = Files.writeString(folder.resolve("mock"), "#!/bin/sh\n" + script);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return CadFile.read(
                        Files.writeString(folder.resolve("-a part.step"), "data"),
                        REQUEST,
                        false,
                        new Gmsh(program.toString(), limit),
                        MeshFiles.load()::read)
                .mesh();
    }

    @Test
    void aScriptNeedsConsent() throws IOException {
        Path script = Files.writeString(folder.resolve("part.GEO"), "");
        assertThatThrownBy(() -> MeshFiles.load().read(script)).hasMessageContainingAll("part.GEO", "--allow-scripts");
    }

    @Test
    void aMissingGmshAFailureAndATimeOutAreToldApart() throws IOException {
        Path part = Files.writeString(folder.resolve("part.step"), "data");
        Gmsh absent = new Gmsh(folder.resolve("absent").toString(), Duration.ofMinutes(1));
        assertThatThrownBy(() -> CadFile.read(part, REQUEST, false, absent, MeshFiles.load()::read))
                .hasMessageContainingAll("part.step", "Install Gmsh");
        assertThatThrownBy(() -> meshWith("echo \"Error   : no $(basename $5)\"", Duration.ofMinutes(1)))
                .hasMessageContainingAll("-a part.step", "could not convert it: no convert.geo");
        assertThatThrownBy(() -> meshWith("sleep 600", Duration.ofMillis(100))).hasMessageContaining("was stopped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "brep", "iges"})
    void aPartHasItsTrueVolume(String extension) throws IOException {
        assumeTrue(hasGmsh());
        Path part = folder.resolve("-bored ball." + extension);
        Path script = Files.writeString(folder.resolve("part.geo"), """
                SetFactory("OpenCASCADE");
                Sphere(1) = {0, 0, 0, 1};
                Cylinder(2) = {0, 0, -2, 0, 0, 4, 0.6};
                BooleanDifference{Volume{1}; Delete;}{Volume{2}; Delete;}
                Mesh 1;
                Save "%s";
                """.formatted(part));
        Throwable failure =
                catchThrowable(() -> MeshFiles.load().allowingScripts().read(script));
        assumeFalse(String.valueOf(failure).contains("Unknown output file format"), "an older Gmsh cannot write IGES");
        assertThat(failure).isNull();
        Files.writeString(
                folder.resolve(part.getFileName() + ".opt"), "Printf(\"ran\") > \"" + folder.resolve("ran") + "\";\n");
        Mesh mesh = MeshFiles.load().read(part, 8);
        assertThat(MeshCheck.of(mesh).volume()).isCloseTo(4 * Math.PI / 3 * 0.512, within(1e-5));
        assertThat(mesh.surfaces()).extracting(Surface::name).containsOnly("-bored ball");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void theTagsOfCadFacesShowWhichKinksAreFacets() throws IOException {
        String nodes =
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 0 1 0\n3 -1 0 0\n4 1 0 1\n$EndNodes\n";
        for (int second : new int[] {7, 8}) {
            Path file = Files.writeString(
                    folder.resolve("roof.msh"),
                    nodes + "$Elements\n2\n1 2 2 1 7 1 2 3\n2 2 2 1 " + second + " 2 1 4\n$EndElements\n");
            assertThat(MeshFiles.load().read(file).surfaces().get(0).facetAngle())
                    .isCloseTo(second == 7 ? 45 : 0, within(1e-9));
        }
    }

    /** Gmsh's default mesh of a pipe of radius 1 and length 20 has as few as three facets round it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theSmoothPartOfAVeryCoarsePipeDoesNotFold(int order) {
        Mesh pipe = ClosedMesh.of(MeshFiles.load().read(Path.of("src/test/resources/cad/coarse-pipe.msh")))
                .mesh();
        MeshCheck smooth = MeshCheck.of(new Smoothing(pipe).mesh(order));
        assertThat(smooth.problems()).noneMatch(problem -> problem.contains("folds"));
        assertThat(MeshCheck.of(pipe).volume()).isLessThan(0.7 * 20 * Math.PI);
        assertThat(smooth.volume()).isCloseTo(20 * Math.PI, withinPercentage(10));
    }

    private Path step(String solids) throws IOException, InterruptedException {
        assumeTrue(hasGmsh());
        Path part = folder.resolve("assembly.step");
        Path script = Files.writeString(folder.resolve("assembly.geo"), "SetFactory(\"OpenCASCADE\");\n" + solids);
        Process gmsh = new ProcessBuilder("gmsh", "-0", script.toString(), "-o", part.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(gmsh.waitFor()).isZero();
        return part;
    }

    private static List<Long> volumes(Mesh mesh) {
        MeshCheck check = MeshCheck.of(mesh);
        assertThat(check.problems()).isEmpty();
        return check.regions().values().stream().map(Math::round).toList();
    }

    @Test
    void theSolidsOfAnAssemblyAreVolumesThatShareTheirFaces() throws IOException, InterruptedException {
        Path part = step("""
                Box(1) = {0, 0, 0, 3, 3, 3};
                Box(2) = {1, 1, 1, 1, 1, 1};
                Box(3) = {3, 1, 1, 2, 1, 1};
                """);

        assertThat(volumes(MeshFiles.load().read(part))).containsExactly(26L, 1L, 2L);
    }

    /** A pin that sticks in a block, a plate that cuts the block in two, and a second copy of the block. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2, 1, 1, 3, 1, 1       | 3 62     | 3.1
            -1, -1, 1, 6, 6, 1     | 36 32 16 | 25.0%
            0, 0, 0, 4, 4, 4       | 64       | 100%
            """)
    void spaceThatTwoSolidsFillGoesToTheSmaller(String box, String volumes, String loss)
            throws IOException, InterruptedException {
        Path file = step("Box(1) = {" + box + "};\nBox(2) = {0, 0, 0, 4, 4, 4};\n");
        CadPart part = MeshFiles.load().readCad(file, REQUEST);

        assertThat(part.healings()).singleElement().asString().contains("overlap", loss);
        assertThat(part.model().orElseThrow().solidCount()).isEqualTo(volumes.split(" ", -1).length);
        assertThat(
                        volumes.contains(" ")
                                ? volumes(part.mesh())
                                : List.of(Math.round(MeshCheck.of(part.mesh()).volume())))
                .containsExactlyElementsOf(
                        Stream.of(volumes.split(" ", -1)).map(Long::valueOf).toList());
    }

    @Test
    void aProductThatIsUsedTwiceInOnePlaceCountsOnce() throws IOException {
        assumeTrue(hasGmsh());
        Path file = Files.writeString(
                folder.resolve("twice.step"),
                new Rods()
                        .rod("block", 2, 2, List.of("", "", ""))
                        .at("0.,0.,0.", "0.,0.,1.")
                        .at("0.,0.,0.", "0.,0.,1.")
                        .rod("pin", 1, 2, List.of("", "", ""))
                        .at("0.,0.,1.", "0.,0.,1.")
                        .in(Rods.MILLIMETRE));
        CadPart part = MeshFiles.load().readCad(file, REQUEST);

        assertThat(volumes(part.mesh())).containsExactly(22L, 6L);
        assertThat(part.labels().solids()).isEqualTo(Map.of(1, List.of("block"), 2, List.of("pin")));
    }

    @Test
    void aSolidThatJoiningDestroysIsNotLeftOutInSilence() throws IOException {
        // It stands in for a Gmsh that leaves only the face of a solid, each time.
        Path solid = Files.writeString(
                folder.resolve("solid"),
                BALL.replace("TShapes 7", "TShapes 9")
                        .replaceAll("([+-])7 ", "$19 ")
                        .replaceAll("([+-])6 ", "$18 ")
                        .replace("+5 0 +3 0 -4 0 -3 0", "+7 0 +5 0 -6 0 -5 0")
                        .replace("+2 0 *", "+4 0 *\nSh 0101000 +3 0 *\nSo 0101000 +2 0 *"));
        Path face = Files.writeString(folder.resolve("face"), BALL);
        String script = "cd $GMSH_HOME; cp " + solid + " apart.brep; cp " + face
                + " joined.brep; echo 4 0 0 0 1 1 1 > solids.txt";

        assertThatThrownBy(() -> meshWith(script, Duration.ofMinutes(1)))
                .hasMessageContainingAll("destroys a solid", "near (");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aFilletMayRestOnAPlateAlongItsTangent(int order) throws IOException, InterruptedException {
        Path part = step("""
                Box(1) = {-3, -3, -1, 6, 6, 1};
                Cylinder(2) = {0, 0, 0, 0, 0, 3, 2};
                Fillet{2}{Curve In BoundingBox{-2.1, -2.1, -0.1, 2.1, 2.1, 0.1}}{1}
                """);

        assertThat(volumes(MeshFiles.load().read(part, order))).containsExactly(36L, 35L);
    }

    @Test
    void theLengthsInARemarkHaveTheirUnitIfTheFileHasAnother() throws IOException, InterruptedException {
        Path part = step("""
                Box(1) = {0, 0, 0, 1, 1, 1};
                Cylinder(2) = {0, 0, -1, 0, 0, 3, 1};
                BooleanDifference{Volume{1}; Delete;}{Volume{2}; Delete;}
                """);
        assertThat(MeshFiles.load().readCad(part, REQUEST).healings())
                .singleElement()
                .asString()
                .doesNotContain("mm");

        Files.writeString(part, Files.readString(part).replace(".MILLI.", ".CENTI."));
        assertThat(MeshFiles.load().readCad(part, REQUEST).healings())
                .singleElement()
                .asString()
                .endsWith("(in mm)");
    }

    private static final String BALL = """

        CASCADE Topology V1, (c) Matra-Datavision
        Locations 0
        Curve2ds 4
        1 0 -1.5707963267948966 1 0
        1 0 1.5707963267948966 1 0
        1 6.283185307179586 0 0 1
        1 0 0 0 1
        Curves 0
        Surfaces 1
        4 0 0 0 0 0 1 1 0 0 0 1 0 1
        TShapes 7
        Ve 1e-07 0 0 -1 0 0 0101101 *
        Ve 1e-07 0 0 1 0 0 0101101 *
        Ed 1e-07 1 1 1 2 1 1 0 0 6.283185307179586 0 0101000 +7 0 -7 0 *
        Ed 1e-07 1 1 1 2 2 1 0 0 6.283185307179586 0 0101000 +6 0 -6 0 *
        Ed 1e-07 1 1 0 3 3 4CN 1 0 -1.5707963267948966 1.5707963267948966 0 0101000 +7 0 -6 0 *
        Wi 0101000 +5 0 +3 0 -4 0 -3 0 *
        Fa 0 1e-07 1 0 0101000 +2 0 *
        +1 0
        """;

    @Test
    void aBrepFileNeedsNoGmshAndItsTrueShapesCanBeRestored() throws IOException {
        MeshFiles files = MeshFiles.load().withGmsh(folder.resolve("absent"));
        CadPart part = files.readCad(Files.writeString(folder.resolve("ball.brep"), BALL), REQUEST);
        Mesh bare = part.mesh().moved(part.mesh().coordinates());
        Surface restored = CadPart.restored(bare, BALL, List.of(), part.inexact())
                .mesh()
                .surfaces()
                .get(0);
        assertThat(restored.name()).isEqualTo("ball");
        assertThat(restored.projection()
                        .orElseThrow()
                        .apply(new Vector3(1, 2, 2))
                        .x())
                .isCloseTo(1.0 / 3, within(1e-12));

        assertThatThrownBy(() -> files.read(Files.writeString(folder.resolve("ball.step"), "data")))
                .hasMessageContainingAll("absent", Gmsh.VARIABLE);
        assertThatThrownBy(() -> files.read(Files.writeString(folder.resolve("bad.brep"), BALL.replace("Wi", "Wo"))))
                .hasMessageContaining("bad.brep line 18: there is no kind of shape");
    }

    private CadPart ofScript(String script) throws IOException {
        assumeTrue(hasGmsh());
        Path file = Files.writeString(folder.resolve("part.geo"), "SetFactory(\"OpenCASCADE\");\n" + script);
        return MeshFiles.load().allowingScripts().readCad(file, REQUEST);
    }

    @Test
    void aScriptKeepsItsNamesItsVolumesAndItsLooseFaces() throws IOException {
        CadPart part = ofScript("""
                Rectangle(20) = {0.2, 0.2, 0.5, 0.5, 0.5};
                Box(1) = {0, 0, 0, 1, 1, 1};
                Box(2) = {1, 0, 0, 2, 1, 1};
                BooleanFragments{Volume{:}; Delete;}{Surface{20}; Delete;}
                Physical Surface("wall") = Surface{:};
                Physical Surface("crack") = Surface In BoundingBox{0.1, 0.1, 0.1, 0.9, 0.9, 0.9};
                Physical Surface("end") = Surface In BoundingBox{2.9, -1, -1, 3.1, 2, 2};
                Physical Volume("near") = Volume In BoundingBox{-1, -1, -1, 1.1, 2, 2};
                Physical Volume("far") = Volume In BoundingBox{0.9, -1, -1, 4, 2, 2};
                """);
        Map<String, Long> areas = new TreeMap<>();
        for (Surface surface : part.mesh().surfaces()) {
            double area = part.faces().get(surface.face().getAsInt() - 1).area();
            areas.merge(surface.name() + surface.volumes(), Math.round(4 * area), Long::sum);
        }
        assertThat(areas)
                .isEqualTo(Map.of(
                        "crack[]", 1L, "end[far]", 4L, "wall[far]", 32L, "wall[near]", 20L, "wall[far, near]", 4L));
    }

    @Test
    void aScriptThatSetsSizesKeepsGmshsMesh() throws IOException {
        CadPart part = ofScript("Box(1) = {0, 0, 0, 1, 1, 1};\nMesh.MeshSizeMax = 0.1;\n");
        assertThat(part.model()).isEmpty();
        assertThat(part.mesh().elementCount()).isGreaterThan(1000);
    }

    @Test
    void gmshsMeshOfAModelHasTheSameFaceNumbers() throws IOException {
        CadPart own = ofScript("Cylinder(1) = {0, 0, 0, 0, 0, 2, 1};\nBox(2) = {3, 0, 0, 1, 2, 3};\n");
        try (GmshFolder work = new GmshFolder(folder.resolve("part.geo"), Gmsh.installed(), MeshFiles.load()::read)) {
            Mesh mesh = GmshMesh.of(work, NamedFaces.of(own.model().orElseThrow(), "part"), 2, 1);
            assertThat(mesh.surfaces()).hasSize(9);
            for (int element = 0; element < mesh.elementCount(); element++) {
                Surface surface = mesh.surfaces().get(mesh.surfaceOf(element));
                CadFace face = own.faces().get(surface.face().getAsInt() - 1);
                assertThat(face.distanceTo(Triangle.of(mesh, element, 1).centre()))
                        .isLessThan(1e-2);
                assertThat(surface.volumes())
                        .containsExactly("solid_" + face.solids().get(0));
            }
        }
    }

    @Test
    void aFaceThatNeitherMesherCanCoverIsRefusedByItsNumber() throws IOException {
        String torn = BALL.replace("Wi 0101000 +5 0 +3 0 -4 0 -3 0", "Wi 0101000 +5 0 +3 0");
        Path part = Files.writeString(folder.resolve("torn.brep"), torn);
        assertThatThrownBy(() ->
                        MeshFiles.load().withGmsh(folder.resolve("absent")).read(part))
                .hasMessageContainingAll("torn.brep: face 1 (sphere) near (", "Gmsh must mesh it");
    }
}
