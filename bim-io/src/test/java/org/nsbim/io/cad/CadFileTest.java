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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.io.mesh.MeshFiles;
import org.nsbim.mesh.MeshCheck;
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

    @Test
    void theSolidsOfAnAssemblyAreVolumesThatShareTheirFaces() throws IOException, InterruptedException {
        assumeTrue(hasGmsh());
        Path part = folder.resolve("assembly.step");
        Path script = Files.writeString(folder.resolve("assembly.geo"), """
                SetFactory("OpenCASCADE");
                Box(1) = {0, 0, 0, 3, 3, 3};
                Box(2) = {1, 1, 1, 1, 1, 1};
                Box(3) = {3, 1, 1, 2, 1, 1};
                """);
        Process gmsh = new ProcessBuilder("gmsh", "-0", script.toString(), "-o", part.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(gmsh.waitFor()).isZero();
        MeshCheck check = MeshCheck.of(MeshFiles.load().read(part));
        assertThat(check.problems()).isEmpty();
        assertThat(Stream.of("solid_1", "solid_2", "solid_3")
                        .map(name -> Math.round(check.regions().get(name))))
                .containsExactly(26L, 1L, 2L);
    }
}
