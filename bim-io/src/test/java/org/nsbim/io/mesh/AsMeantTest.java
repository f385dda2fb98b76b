package org.nsbim.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.io.mesh.Measures.areas;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.MeshCheck;

/** Files that are easy to misread: each gives the surfaces that its author meant, or is refused with the cause. */
class AsMeantTest {
    private static final Path FILES = Path.of("src/test/resources/as-meant");
    private static final String NODES = "*NODE;1,0,0,0;2,1,0,0;3,1,1,0;4,0,1,0;5,0,0,1;6,1,0,1;7,1,1,1;8,0,1,1";
    private static final String GRIDS = "GRID,1;GRID,2,,1.;GRID,3,,1.,1.;GRID,4,,,1.";
    private static final String VTK =
            "# vtk DataFile Version 4.2;t;ASCII;DATASET UNSTRUCTURED_GRID;POINTS 4 float;" + "0 0 0 1 0 0 1 1 0 0 1 0";

    @TempDir
    Path folder;

    private Mesh read(String name, String lines) throws IOException {
        String text = lines.replace("<brick>", "<nodes>;*ELEMENT,TYPE=C3D8,ELSET=e;1,1,2,3,4,5,6,7,8")
                .replace("<nodes>", NODES)
                .replace("<grids>", GRIDS)
                .replace("<vtk>", VTK);
        return Measures.read(folder, name, text.replace(';', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abaqus-abbreviated-element.inp    | {abaqus-abbreviated-element=12.0}
            abaqus-abbreviated-gen.inp        | {SIDES=4.0, abaqus-abbreviated-gen=2.0}
            abaqus-f3d8-as-shell.inp          | {abaqus-f3d8-as-shell=6.0}
            abaqus-network-element.inp        | {abaqus-network-element=6.0}
            abaqus-node-twice.inp             | {abaqus-node-twice=6.0}
            abaqus-shell-edge-surface.inp     | {abaqus-shell-edge-surface=6.0}
            abaqus-surplus-nodes.inp          | {abaqus-surplus-nodes=6.0}
            abaqus-zero-offset.inp            | {E=6.0}
            names-cae-face-set.inp            | {Fixed=1.0, names-cae-face-set=9.0}
            names-gmsh-surface-and-volume.msh | {anode=1.0, anode_rest=5.0}
            names-surface-and-elset.inp       | {TOP=1.0, TOP_rest=5.0}
            top.msh                           | {top=1.0, top_rest=5.0}
            nastran-marker-column-73.bdf      | {nastran-marker-column-73=6.0}
            vtk-lagrange-brick.vtk            | {vtk-lagrange-brick=6.0}
            barge.gdf                         | {barge=12.0}
            barge.dat                         | {barge=12.0}
            """)
    void filesHaveTheirSurfaces(String name, String surfaces) {
        assertThat(areas(MeshFiles.load().read(FILES.resolve(name)))).hasToString(surfaces);
    }

    @ParameterizedTest
    @CsvSource({"nastran-continuation-away.bdf", "nastran-trailing-comma.bdf"})
    void aContinuationKeepsItsNodes(String name) {
        assertThat(MeshCheck.of(MeshFiles.load().read(FILES.resolve(name))).volume())
                .isCloseTo(0.28, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.inp | *Part,name=p;<brick>;*Surface,name=s;1,S1;*End Part;*Instance,name=i,part=p;*End Instance;*Surface,name=S;i.1,S2 | {S=1.0, e=4.0, i.s=1.0}
            a.inp | <brick>;*SURF,N=s,TY=ELEM;1,S1;*SURFACE,NAME=S;e,SPOS           | {e=4.0, s=2.0}
            a.inp | <brick>;*NSET,NSET=rim;1,2;*ELSET,ELSET=rim;1                   | {e=6.0}
            a.inp | <brick>;*NODE;9,5,5,5;*NSET,NSET=all;9;*ELSET,ELSET=all;1       | {all=6.0}
            a.inp | <brick>;*SURFACE,NAME=e;1,E1                                    | {e_rest=6.0}
            a.inp | <nodes>;*ELEMENTS,TYPE=S4;1,1,2,3,4;*NODE;3,1,2,0               | {a=1.5}
            a.inp | <nodes>;*ELEMENT,TYPE=CPS4;1,1,2,3,4;*SURFACE,NAME=edge;1,S1    | {a=1.0}
            a.inp | <nodes>;*ELEMENT,TYPE=S4;1,1,2,3,4;*SURFACE,NAME=side;1,S1      | {side=1.0}
            a.inp | <nodes>;*ELEMENT,TYPE=F3D4;1,1,2,4,5;*STEP;*CFD                 | {a=2.366025404}
            a.inp | <nodes>;*ELEMENT,TYPE=F3D4;1,1,2,3,4;*FLUID PROPERTY            | {a=1.0}
            a.inp | <brick>;*ELEMENT,TYPE=GK3D4L;2,1,2,4,5;*PARAMETER;x=1           | {e=6.0}
            a.bdf | <grids>;CQUAD4,1,,1,2,3,4;FORCE,1,1;=,*1                        | {a=1.0}
            a.dat | <grids>;CQUAD4,1,,1,2,3,4;CORD2R,1,,,,,,,1.;,1.;CORD2R,1,,,,,,,1.;,1. | {a=1.0}
            a.bdf | GRID,1;GRID,2,,1.;CTRIA3,1,,1,2,3;GRID*,3,,0.,0.;// note;*,4.   | {a=2.0}
            a.bdf | <grids>;CQUAD4,1,,1,2,3,4;        CONM2   9       1;        1.5 | {a=1.0}
            a.bdf | <grids>;CQUAD4,1,,1,2,3,4;12345;-------                         | {a=1.0}
            a.bdf | <grids>;CQUAD4,1,,1,2,3,4;CORD2R,7,,,,,,,1.,+C;CORD2C,7         | {a=1.0}
            a.obj | $ note;v 0 0 0;v 2 0 0;v 0 1 0;v 0 0 2;o b;f 1 2 4;g b;f 1 2 3  | {b=1.0, b_rest=2.0}
            a.obj | v 0 0 0;v 2 0 0;v 0 1 0;g e\u0301;f 1 2 3;g \u00e9;f 1 3 2      | {\u00e9=2.0}
            a.off | OFF;3 2 0;0 0 0;2 0 0;0 1 0;2 0 1;3 0 1 2                       | {a=1.0}
            a.vtk | <vtk>;CELLS 2 8;3 0 1 2;3 0 2 3;CELL_TYPES 2;5 5;CELL_DATA 2;FIELD f 1;vtkGhostType 1 2 unsigned_char;0 1 | {a=0.5}
            """)
    void linesHaveTheirSurfaces(String name, String lines, String surfaces) throws IOException {
        assertThat(areas(read(name, lines))).hasToString(surfaces);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.inp | <brick>;*EL,TYPE=S4                                   | line 12: "EL" may stand for
            a.inp | <brick>;*NG                                           | line 12: this *NGEN
            a.inp | <brick>;*ELSET,ELSET=b,GENRATE                        | "GENRATE" of *ELSET
            a.inp | <brick>;*SHELL SEC,OFF=0.5                            | this *SHELLSECTION
            a.inp | <brick>;*SURFACE,NAME=s;1,TOP                         | "TOP" is no label of a face
            a.inp | <nodes>;*ELEMENT,TYPE=F3D4;1,1,2,4,5                  | Write C3D4 or S4
            a.inp | <nodes>;*ELEMENT,TYPE=S4;1,1,2,3;2,5,6,7,8            | element 1 does not have the 4 nodes
            a.inp | 8 1 0 0 0                                             | no deck of Abaqus
            a.dat | 1.5 2.5                                               | no GRID card
            a.bdf | <grids>;CTETRA,1,1,1,2,3,4,,,+T1                      | line 5: CTETRA goes on in the continuation "+T1"
            a.bdf | <grids>;CTETRA,1,1,1,2,3,4;7,8                        | neither a card nor a continuation
            a.bdf | CHEXA,1,1,1,2,3,4,5,6,+A;GRID,1;CHEXA,2,1,1,2,3,4,5,6,+A;MAT1,1,,,,,,,,+B;+A,7,8 | used twice
            a.bdf | GRID,1;        GRID    2                              | indented like a continuation
            a.bdf | <grids>;        CQUAD4  1       1                     | indented like a continuation
            a.bdf | GRID,1,7;CORD2R,7,,,,,,,1.,+C                         | CORD2R goes on in the continuation "+C"
            a.bdf | GRID*   1;+                    1.0                    | must start with *
            a.bdf | GRID    1               0,5                           | both fixed columns and commas
            a.off | nOFF;4;3 1 0                                          | three-dimensional
            a.vtk | <vtk>;CELLS 1 5;4 0 1 2 3;CELL_TYPES 1;70;CELL_DATA 1;FIELD f 1;HigherOrderDegrees 3 1 double;1 7 0 | different orders
            """)
    void refuses(String name, String lines, String message) {
        assertThatThrownBy(() -> read(name, lines))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, message);
    }
}
