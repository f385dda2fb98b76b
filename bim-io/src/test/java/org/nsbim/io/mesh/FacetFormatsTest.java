package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.io.mesh.Measures.areas;
import static org.nsbim.io.mesh.Measures.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/** STL, OBJ, OFF and PLY, and the polygons in them. */
class FacetFormatsTest {
    private static final String FACET =
            "facet normal nan nan nan outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 %s 0 endloop endfacet\n";
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    @TempDir
    Path folder;

    @Test
    void eachSolidIsASurface() throws IOException {
        String text = "solid Gehäuse oben\n" + FACET.formatted("2") + "endsolid x\nSOLID\n" + FACET.formatted("0,5D+1")
                + "end solid";
        Path file = Files.writeString(folder.resolve("part.stl"), text, StandardCharsets.ISO_8859_1);

        assertThat(areas(MeshFiles.load().read(file))).isEqualTo(Map.of("Gehäuse oben", 1.0, "part", 2.5));
    }

    private Mesh binaryStl(int claimed, int padding) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(134 + padding).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("%-80s".formatted("solid but binary\n").getBytes(StandardCharsets.US_ASCII))
                .putInt(claimed);
        bytes.putFloat(108, 2).putFloat(124, 3);
        return MeshFiles.load().read(Files.write(folder.resolve("a.STL"), bytes.array()));
    }

    @Test
    void aBinaryStlMayStartWithSolid() throws IOException {
        assertThat(areas(binaryStl(1, 0))).isEqualTo(Map.of("a", 3.0));
        assertThat(areas(binaryStl(1, 2))).isEqualTo(Map.of("a", 3.0));
        assertThat(areas(binaryStl(0, 0))).isEqualTo(Map.of("a", 3.0));
        assertThatThrownBy(() -> binaryStl(-1, 0))
                .hasMessageContaining("claims 4294967295 triangles, but the file holds 1");
        assertThatThrownBy(() -> binaryStl(1, 50)).hasMessageContaining("claims 1 triangles, but the file holds 2");
    }

    @Test
    void objFacesTakeTheirGroupOrElseTheirObject() throws IOException {
        Mesh mesh = read(
                folder,
                "a.obj",
                "f 1 2 3\n" + SQUARE + "o lid\nf -4/1 -3//2 \\\n -1/1/1 # note\ng rim\nf 1 2 3 4\no pot\nf 1 2 4");

        assertThat(areas(mesh)).isEqualTo(Map.of("a", 0.5, "lid", 0.5, "rim", 1.0, "pot", 0.5));
    }

    @Test
    void offMayHaveColoursAndAJoinedHeader() throws IOException {
        Mesh mesh = read(
                folder, "a.off", "# note\nCOFF3 1 0\n0 0 0 1 1 1 1\n2 0 0 1 1 1 1\n0 2 0 1 1 1 1\n3 0 1 2 255 0 0\n");

        assertThat(areas(mesh)).isEqualTo(Map.of("a", 2.0));
    }

    @Test
    void plyStripsKeepTheirWinding() throws IOException {
        Mesh mesh = read(folder, "a.ply", """
                ply
                format ascii 1.0
                element tristrips 1
                property list int int vertex_indices
                element vertex 4
                property float z
                property list uchar float weights
                property float x
                property float y
                end_header
                6 0 1 2 3 3 -1
                3 0 0 0
                3 1 7 1 0
                3 0 0 1
                3 2 7 7 1 1
                """);

        assertThat(mesh.elementCount()).isEqualTo(2);
        assertThat(Measures.volume(mesh)).isCloseTo(1, within(1e-12));
    }

    private Mesh polygon(List<Vector3> corners) throws IOException {
        StringBuilder text = new StringBuilder();
        corners.forEach(p -> text.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n"));
        text.append(IntStream.rangeClosed(1, corners.size())
                .mapToObj(i -> " " + i)
                .collect(Collectors.joining("", "f", "")));
        return read(folder, "a.obj", text.toString());
    }

    /** Triangles that all face one way, and have the polygon's area, cover it exactly. */
    private void assertCovered(List<Vector3> corners) throws IOException {
        Vector3 area = Vector3.ZERO;
        for (int i = 0; i < corners.size(); i++) {
            area = area.plus(
                    corners.get(i).cross(corners.get((i + 1) % corners.size())).times(0.5));
        }
        Mesh mesh = polygon(corners);
        assertThat(mesh.elementCount()).isEqualTo(corners.size() - 2);
        for (int element = 0; element < mesh.elementCount(); element++) {
            assertThat(Measures.areaVector(mesh, element).dot(area.unit()))
                    .as("%s", corners)
                    .isGreaterThan(1e-9);
        }
        assertThat(areas(mesh).get("a")).isCloseTo(area.norm(), within(1e-8));
    }

    @Test
    void concavePolygonsAreCoveredExactly() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 4 + trial % 30;
            Vector3 u = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vector3 v = u.cross(Vector3.axis(trial % 3)).unit();
            List<Vector3> corners = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                double angle = 2 * Math.PI * (i + 0.9 * random.nextDouble()) / size;
                corners.add(
                        u.times(Math.cos(angle)).plus(v.times(Math.sin(angle))).times(0.05 + random.nextDouble()));
            }
            assertCovered(corners);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00 10 20 30 31 32 22 12 02 01", // straight corners
                "00 10 20 02",
                "00 50 53 43 41 31 33 23 21 11 13 03", // a comb
                "00 40 44 04 00 11 13 33 31 11" // a bridge to a hole
            })
    void awkwardOutlinesAreCoveredFromAnyStart(String outline) throws IOException {
        List<Vector3> corners = Stream.of(outline.split(" "))
                .map(xy -> new Vector3(xy.charAt(0) - '0', xy.charAt(1) - '0', 0))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int start = 0; start < corners.size(); start++) {
            Collections.rotate(corners, 1);
            assertCovered(corners);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.obj | v 0 0 0;v 1 0 0;v 0 1 0;v 1 1 0;f 1 2 3 4      | crosses itself
            a.obj | v 0 0 0;v 3 0 0;v 0 1 0;v 1 1 0;f 1 2 3 4      | crosses itself
            a.obj | v 0 0 0;f 1 1 9                                | line 2: a face refers to vertex 9
            a.obj | v 0 0;v 1 1 1                                  | line 1: the line ends where z
            a.obj | v 0 0 0;cstype bspline;surf 0 1 0 1 1          | line 3: the statement "surf"
            a.off | OFF;2000000000 1 0                             | the limit is 20,000,000
            a.off | OFF;19000000 1 0;0 0 0                         | cut short
            a.off | 4OFF;3 1 0                                     | three-dimensional
            a.ply | ply;format ascii 1.0;element face 99999999999  | line 3: the file claims 99,999,999,999
            a.stl | solid;facet;outer loop;vertex 0 0 1e999        | line 4: expected a finite number
            a.msh | $MeshFormat;4 0 8;$EndMeshFormat               | MSH 4.0 is not supported
            a.msh | $MeshFormat;2.2 0 8;$EndMeshFormat;$Elements;1;1 34 0 | line 6: element type 34
            """)
    void refuses(String name, String lines, String message) {
        assertThatThrownBy(() -> read(folder, name, lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, message);
    }
}
