package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;

class MeshFilesTest {
    @TempDir
    Path folder;

    private record Fixed(Set<String> extensions) implements MeshReader {
        @Override
        public Mesh read(Path file) {
            return Mesh.of("fixed", new double[9], new int[] {0, 1, 2});
        }
    }

    @Test
    void theModuleAndTheServicesFileListTheSameReaders() throws IOException {
        List<String> listed =
                Files.readAllLines(Path.of("src/main/resources/META-INF/services", MeshReader.class.getName()));

        assertThat(MeshFiles.class.getModule().getDescriptor().provides())
                .filteredOn(provides -> provides.service().equals(MeshReader.class.getName()))
                .flatMap(provides -> provides.providers())
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void extensionsMatchInAnyCase() throws IOException {
        MeshFiles files = new MeshFiles(List.of(new Fixed(Set.of("Abc"))));

        assertThat(files.read(Files.createFile(folder.resolve("a.aBC"))).elementCount())
                .isOne();
    }

    @Test
    void twoReadersOfOneExtensionAreRefused() {
        assertThatThrownBy(() ->
                        new MeshFiles(List.of(new Fixed(Set.of("STL")), new org.nsbim.io.mesh.formats.StlReader())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("two mesh readers", "Fixed", "StlReader");
    }

    @Test
    void aPluginKeepsAnExtensionThatIsOtherwiseToldByContent() {
        MeshFiles files = new MeshFiles(List.of(new org.nsbim.io.mesh.formats.GdfReader(), new Fixed(Set.of("gdf"))));

        assertThat(files.read(Path.of("src/test/resources/as-meant/barge.gdf")).elementCount())
                .isOne();
    }

    @Test
    void aBrokenPluginIsNamed() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(MeshReader.class.getName()), "example.Missing");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThatThrownBy(() -> MeshFiles.load(loader))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("example.Missing");
        }
    }

    @Test
    void saysWhyAPathIsNoMesh() {
        assertThatThrownBy(() -> MeshFiles.load().read(folder.resolve("a.stl")))
                .hasMessageContaining("a.stl: no such file");
        assertThatThrownBy(() -> MeshFiles.load().read(folder)).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> Measures.read(folder, "a.dwg", "")).hasMessageContainingAll("a.dwg", ".msh", ".stl");
    }
}
