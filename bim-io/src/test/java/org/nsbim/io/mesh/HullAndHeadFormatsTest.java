package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.io.mesh.Measures.areas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;

/** WAMIT, NEMOH and FreeSurfer. */
class HullAndHeadFormatsTest {
    @TempDir
    Path folder;

    /** The one panel is a face of a pyramid that stands on its tip, and each has a volume of 1 behind it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.gdf | ;1 9.81 ULEN GRAV;0 0 ISX ISY;1 NPAN;1 0 0;0 0 -3;0 2 0;0 2 0    | 1 | 3
            a.gdf | t;1 9.81;0 0;1;1 0 0 0 0 -3 0 2 0 0 2 0;0;                        | 1 | 3
            a.GDF | title;2.,9.81;1,0;1;1.,0.,0., 0.,0.,-3.D0, 0.,2.,0., 1.,0.,0. ! a | 2 | 4
            a.txt | title;1 9.81;1 1;1 0;1 0 0 1 0 0;0 0 -3 0 2 0                     | 4 | 5
            a.dat | 2 1;1 1. 0. 0.;2 0. 0. -3.;3 0. 2. 0.;0 0. 0. 0.;1 2 3 1;0 0 0 0  | 2 | 4
            a.mar | 2 0;1 1. 0. 0.;2 0. 0. -3.;3 0. 2. 0.;0 0. 0. 0.;1 2 3 3;0 0 0 0  | 1 | 3
            """)
    void flagsOfSymmetryGiveTheWholeHull(String name, String lines, int copies, int nodes) throws IOException {
        Mesh mesh = Measures.read(folder, name, lines.replace(';', '\n'));

        assertThat(areas(mesh)).isEqualTo(Map.of("a", 3.5 * copies));
        assertThat(Measures.volume(mesh)).isCloseTo(copies, within(1e-12));
        assertThat(mesh.nodeCount()).isEqualTo(nodes);
        assertThat(Measures.nodes(mesh).stream().anyMatch(node -> node.x() < 0))
                .isEqualTo(copies > 1 && !name.equals("a.dat"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"created by someone\n\n", "one line end\n"})
    void aFreeSurferSurfaceIsKnownByItsFirstBytes(String remark) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(100);
        bytes.put(("\u00ff\u00ff\u00fe" + remark).getBytes(StandardCharsets.ISO_8859_1));
        bytes.putInt(3).putInt(1);
        for (float coordinate : new float[] {0, 0, 1, 2, 0, 1, 0, 3, 1}) {
            bytes.putFloat(coordinate);
        }
        bytes.putInt(0).putInt(1).putInt(2).putInt(20);
        Path file = Files.write(folder.resolve("lh.pial"), bytes.array());

        assertThat(areas(MeshFiles.load().read(file))).isEqualTo(Map.of("lh.pial", 3.0));
        Files.write(file, Arrays.copyOf(bytes.array(), 60));
        assertThatThrownBy(() -> MeshFiles.load().read(file)).hasMessageContaining("cut short");
    }

    @Test
    void aFreeSurferSurfaceMayBeText() throws IOException {
        Mesh mesh =
                Measures.read(folder, "skin.asc", "#!ascii version of skin\n3 1\n0 0 0 0\n2 0 0 0\n0 3 0 0\n0 1 2 0");

        assertThat(areas(mesh)).isEqualTo(Map.of("skin", 3.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.gdf  | t;1 9.81;0 0;2 -1;2;1.0 0.5                       | line 4: IGDEF is not 0
            a.gdf  | t;1 9.81;0 -1;1                                   | line 3: ISY must be 0 or 1
            a.gdf  | t;1 9.81;0 0;2;1 0 0 0 0 -3 0 2 0 0 2 0           | cut short
            a.gdf  | t;1 9.81;0 0;1;1 0 0 0 0 -3 0 2 0 0 2 0;0 0 1     | more panels than the 1
            a.gdf  | t;1 9.81;1 0;1;1 0 0 -1 0 -3 0 2 0 0 2 0          | panels on both sides
            a.dat  | 2 0;1 0 0 0;3 1 0 0                               | line 3: node 3 is out of turn
            a.dat  | 2 0;1 0,5 0,5 0,5                                 | Decimals need a point
            a.dat  | 2 0;1 0 0 0;0 0 0 0;1 1 1 2                       | refers to node 2
            a.dat  | 2 0;1 0 0 0;0 0 0 0;1 1 1 1                       | cut short
            a.surf | solid                                             | no FreeSurfer surface
            """)
    void refuses(String name, String lines, String message) {
        assertThatThrownBy(() -> Measures.read(folder, name, lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, message);
    }
}
