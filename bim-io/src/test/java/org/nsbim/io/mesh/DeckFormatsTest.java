package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.io.mesh.Measures.areas;
import static org.nsbim.io.mesh.Measures.nodes;
import static org.nsbim.io.mesh.Measures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.Meshes;

/** Nastran and Abaqus, and the skins and mixed orders that they bring. */
class DeckFormatsTest {
    private static final String BRICK = """
            *Node
            1, 0, 0, 0
            2, 1, 0, 0
            3, 1, 2, 0
            4, 0, 2
            5, 0, 0, 3
            6, 1, 0, 3
            7, 1, 2, 3
            8, , 2, 3.D0
            """;

    @TempDir
    Path folder;

    @Test
    void nastranTakesAllThreeFieldsAndImpliedExponents() throws IOException {
        Files.writeString(folder.resolve("more.bdf"), "grid\t3\t\t-.5-1\t2.D0\t1.+1 $ tabs");
        Mesh mesh = read(folder, "a.nas", """
                CEND
                GRID = nothing
                BEGIN BULK
                      CTRIA3,1,7,1,2,3
                GRID           1         1.234-2-1.5E+001.000000
                GRID*                  2                             4.0             5.0*A
                $ between
                *A                   6.0
                INCLUDE 'mo
                   re.bdf'
                ENDDATA
                GRID,4
                """);

        assertThat(nodes(mesh))
                .containsExactly(new Vector3(0.01234, -1.5, 1), new Vector3(4, 5, 6), new Vector3(-0.05, 2, 10));
        assertThat(areas(mesh)).containsOnlyKeys("a");
    }

    @Test
    void nastranPointsGoThroughTheirSystems() throws IOException {
        Mesh mesh = read(folder, "a.bdf", """
                GRID,1,,2.,90.,1.
                GRID,2,3,2.,90.,180.
                GRID,3,0,1.,2.,3.
                GRDSET,,2
                CORD2C,2,1,0.,0.,0.,0.,0.,1.,+
                +,1.,0.,0.
                CORD2R,1,,10.,0.,0.,11.,0.,0.,15.,1.,0.
                CORD2S,3,,0.,0.,5.,0.,0.,6.
                ,1.,0.,5.
                CTRIA3,1,1,1,2,3
                """);

        assertThat(nodes(mesh)).containsExactly(new Vector3(11, 0, 2), new Vector3(-2, 0, 5), new Vector3(1, 2, 3));
    }

    @Test
    void aFlatElementFollowsTheEdgeOfACurvedNeighbour() throws IOException {
        Mesh mesh = read(folder, "a.bdf", """
                GRID,1,,0.,0.,0.
                GRID,2,,2.,0.,0.
                GRID,3,,2.,2.,0.
                GRID,4,,0.,2.,0.
                GRID,5,,1.,0.,1.
                GRID,6,,1.,-2.,0.
                CTRIA3,1,1,2,1,6
                CQUAD8,2,2,1,2,3,4,5
                """);

        assertThat(mesh.nodeOf(0, 3)).isEqualTo(4);
        assertThat(nodes(mesh)).hasSize(12).contains(new Vector3(1, 1, 0.5), new Vector3(0.5, -1, 0));
        assertThat(mesh.surfaces()).map(Surface::isSmooth).containsExactly(false, true);
    }

    @Test
    void abaqusInstancesAreTranslatedAndThenRotated() throws IOException {
        Files.writeString(folder.resolve("nodes.inc"), BRICK);
        Mesh mesh = read(folder, "a.inp", """
                *Part, name="Brick, long"
                *Include, input=nodes.inc
                *Element,
                  type=C3D8R
                7, 1, 2, 3, 4,
                   5, 6, 7, 8
                *Element, type=B31,
                8, 1, 7
                *Elset, elset=_top, internal, generate
                7, 8, 1
                *Surface, type=ELEMENT, name=top
                _TOP, S2
                *End Part
                *Assembly, name=Assembly
                *Instance, name=left, part="brick, long"
                *End Instance
                *Instance, name=right, part="Brick, long"
                10, 0, 0
                0, 0, 0, 0, 0, 5, 90
                *End Instance
                *Elset, elset=_side, internal, instance=right
                7,
                *Surface, name=load
                _side, S3
                left.7, S4
                *End Assembly
                """);

        assertThat(areas(mesh))
                .isEqualTo(Map.of("left.top", 2.0, "right.top", 2.0, "load", 9.0, "left", 14.0, "right", 17.0));
        assertThat(nodes(mesh)).contains(new Vector3(0, 10, 0), new Vector3(-2, 11, 3));
        assertThat(Measures.volume(mesh)).isCloseTo(12, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,3,4,5,6,7,8 | 12 | 6
            5,6,7,8,1,2,3,4 | 12 | 6
            1,2,3,3,5,6,7,7 |  8 | 3
            1,2,3,4,5,5,5,5 |  6 | 2
            1,2,3,3,5,5,5,5 |  4 | 1
            """)
    void mirroredAndCollapsedBricksHaveAnOutwardSkin(String corners, int triangles, double volume) throws IOException {
        Mesh mesh = read(folder, "a.inp", BRICK + "*Element, type=C3D8\n1," + corners);

        assertThat(mesh.elementCount()).isEqualTo(triangles);
        assertThat(Measures.volume(mesh)).isCloseTo(volume, within(1e-12));
    }

    /** The corners of S1, S2 and so on, counted from 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3D4 | 1,2,4,5         | 123 142 243 341
            C3D5 | 1,2,3,4,5       | 1234 152 253 354 451
            C3D6 | 1,2,4,5,6,8     | 123 456 1254 2365 3146
            C3D8 | 1,2,3,4,5,6,7,8 | 1234 5876 1562 2673 3784 4851
            """)
    void abaqusFacesHaveTheirNumbers(String type, String corners, String faces) throws IOException {
        String[] ids = corners.split(",", -1);
        String[] sides = faces.split(" ", -1);
        String deck = BRICK + "*Element, type=" + type + "\n1," + corners + "\n";
        List<Vector3> brick = Stream.of(0, 3)
                .flatMap(z -> Stream.of(
                        new Vector3(0, 0, z), new Vector3(1, 0, z), new Vector3(1, 2, z), new Vector3(0, 2, z)))
                .toList();
        for (int side = 0; side < sides.length; side++) {
            Mesh mesh = read(folder, "a.inp", deck + "*Surface, name=side\n1, S" + (side + 1));
            Set<Vector3> found = new HashSet<>();
            for (int element = 0; element < mesh.elementCount(); element++) {
                if (mesh.surfaces().get(mesh.surfaceOf(element)).name().equals("side")) {
                    for (int local = 0; local < 3; local++) {
                        found.add(Measures.corner(mesh, element, local));
                    }
                }
            }
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(sides[side]
                            .chars()
                            .mapToObj(corner -> brick.get(Integer.parseInt(ids[corner - '1']) - 1))
                            .toList());
        }
    }

    @Test
    void nastranPyramidsHaveTheirBaseEdgesFirst() throws IOException {
        Mesh mesh = read(folder, "a.bdf", """
                GRID,1,,0.,0.,0.
                GRID,2,,4.,0.,0.
                GRID,3,,4.,4.,0.
                GRID,4,,0.,4.,0.
                GRID,5,,2.,2.,6.
                GRID,6,,2.,0.,0.
                GRID,7,,4.,2.,0.
                GRID,8,,2.,4.,0.
                GRID,9,,0.,2.,0.
                GRID,10,,1.,1.,3.
                GRID,11,,3.,1.,3.
                GRID,12,,3.,3.,3.
                GRID,13,,1.,3.,3.
                CPYRAM,1,1,1,2,3,4,5,6
                ,7,8,9,10,11,12,13
                """);
        assertThat(mesh.elementCount()).isEqualTo(6);
        for (int element = 0; element < 6; element++) {
            for (int edge = 0; edge < 3; edge++) {
                Vector3 ends =
                        Measures.corner(mesh, element, edge).plus(Measures.corner(mesh, element, (edge + 1) % 3));
                assertThat(Measures.corner(mesh, element, 3 + edge)
                                .minus(ends.times(0.5))
                                .norm())
                        .isLessThan(1e-12);
            }
        }
    }

    @Test
    void aNamedShellInsideASolidMustBeASheet() throws IOException {
        Mesh mesh = read(folder, "a.inp", BRICK + """
                *Element, type=C3D4
                1, 1, 2, 4, 5
                2, 2, 4, 5, 7
                *Element, type=STRI3, elset=inside
                3, 2, 4, 5
                *Element, type=S3R, elset=beside
                4, 3, 6, 7
                """);

        assertThat(mesh.elementCount()).isEqualTo(8);
        assertThat(areas(mesh)).containsOnlyKeys("a", "beside", "inside");
        assertThat(MeshCheck.of(Meshes.named(mesh, "part")).problems())
                .singleElement()
                .asString()
                .contains("\"part.inside\" lies within a volume", "sheets");
        assertThat(MeshCheck.of(Meshes.withSheets(mesh, List.of("inside"))).problems())
                .noneMatch(problem -> problem.contains("within a volume"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.bdf | GRID,1,5,0.,0.,0.;CORD1R,5,1,2,3        | GRID 1 is in coordinate system 5
            a.bdf | GRID,1,5;CORD2R,5,5                     | line 2: CORD2R refers to itself
            a.bdf | GRID,1,5;CORD2R,5                       | on one line
            a.bdf | GRID,1;=,*1,=,*1.                       | line 2: the card
            a.bdf | GRID 1 0 1.0 2.0 3.0                    | fields of 8
            a.bdf | GRID,1;GRID,1,,1.                       | line 2: GRID 1 is defined twice
            a.bdf | CTRIAX6,1,1,1,2,3                       | not supported
            a.bdf | CEND;BEGIN SUPER=1                      | not supported
            a.bdf | CTRIA3,1,1,1,2,3,,0.1                   | offset
            a.bdf | CTRIA3,4,1,1,2,3                        | element 4 refers to GRID 1
            a.bdf | CHEXA,1,1,1,2,3,4,5,6,+A;+B,7,8         | "+A", which is not there
            a.bdf | INCLUDE 'a.bdf'                         | include itself
            a.inp | *Include, input=b.inp                   | b.inp is not there
            a.inp | *Node;1,0,0,0;*Ngen                     | line 3: this *NGEN
            a.inp | *System;1,0,0                           | *SYSTEM
            a.inp | *Node, system=C                         | *NODE
            a.inp | *Shell Section, offset=SPOS             | *SHELLSECTION
            a.inp | *Element, type=CAX4                     | "CAX4" is axisymmetric
            a.inp | *Element, type=S4;1,1,2,3;*Step         | element 1 has too few nodes
            a.inp | *Elset, elset=a;a                       | holds itself
            a.inp | *Elset, elset=a, generate;1,2000000000  | past the limit
            a.inp | *Part, name=a                           | cut short
            """)
    void refuses(String name, String lines, String message) {
        assertThatThrownBy(() -> read(folder, name, lines.replace(';', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, message);
    }
}
