package org.nsbim.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;

class PointFileTest {
    @TempDir
    Path folder;

    private List<Vector3> read(String text) throws IOException {
        return PointFile.read(Files.writeString(folder.resolve("probes.csv"), text), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z\n1.125,-2,3000\n0.5,0,0",
                "\uFEFFsep=;\r\nX;Y;Z\r\n1,125;-2;3000\r\n0,5;0;0\r\n;;\r\n",
                "Probes, 5\" pipe\n\nname\tZ (m)\tY (m)\tX [m]\nA\t3e3\t\u22122\t1,125\n\n\"B\n2\"\t0\t0\t,5\n",
                "\"x\",\"y\",\"z\",note\n\"1,125\",-2,\"3.000,0\",\"a, b\"\n\"0,5\",0,0",
                "x;y;z\n1.125;-2;3,000.0\n0.5;0;0",
                "# x y z\n  1.125  -2 3E+03\n# a remark\n0.5 0 0\n",
                ",,,\n, x , y , z \n, 1.125, -2, +3000\n,.5,0.,0",
                "# probes, along z\n#more\n1.125,-2,3000\n#9,9,9\n0.5,0,0",
                "1.125,-2,3000\n0.5,0,0",
                "1,125;-2;3000\n0,5;0;0"
            })
    void readsTheSamePoints(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Vector3(1.125, -2, 3000), new Vector3(0.5, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z~0,0,0~1,5,2,5,3,5   | line 3: the row has 6 cells
            x;y;z~~1.234;0;0          | line 3, column x: "1.234" is ambiguous
            x,y,z~0.5,"1,234",0       | line 2, column y: "1,234" is ambiguous
            x;y;z~0,5;0;0~0;0;0.5     | line 3, column z: "0.5" has another decimal mark than line 2
            x,y,z~1,,3                | line 2, column y: the cell is empty
            x,y,z~#N/A,2,3            | line 2, column x
            x,y,z~#DIV/0!,2,3         | line 2, column x
            x,y,z~####,2,3            | line 2, column x
            x,y,z~1,2,NaN             | is not a number
            x,y,z~1,2,1e999           | too large
            n,x,y,z~a,1,2,3~Total,1,2,3 | line 3: this row sums up
            x,y,z,n~1,2,3,"a~4,5,6,b  | line 2: a quoted cell is never closed
            title~x,y,z,X~1,2,3,4     | line 2: two columns
            x (m),y (m),z (mm)~1,2,3  | different units
            x (mm),y (mm),z (mm)~1,2,3 | line 1: the column x is in "mm"
            x,y,z,Unit~1,2,3,mm       | a column of units
            a,b,c~1,2,3               | names the columns x, y and z
            x,y,z                     | no points
            """)
    void refuses(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("probes.csv", message);
    }

    @Test
    void damageGivesPointsOrALine() throws IOException {
        Random random = new Random(1);
        String marks = "\",;.\t\n -e#x\0";
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder("Title\nname;x;y;z\n\"a\";1,5;2;3\nb;4;5e1;-6,25\n");
            for (int i = 0; i <= trial % 3; i++) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                assertThat(read(text.toString())).isNotEmpty().allMatch(point -> Double.isFinite(point.norm()));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("probes.csv line ");
            }
        }
    }

    @Test
    void metresAreRefusedInACaseOfAnotherUnit() throws IOException {
        Path file = Files.writeString(folder.resolve("probes.csv"), "x (m),y (m),z (m)\n1,2,3");
        assertThatThrownBy(() -> PointFile.read(file, Optional.of("mm")))
                .hasMessageContaining("line 1: the coordinates are in \"m\", but the case's unit is mm");
        assertThat(PointFile.read(Files.writeString(file, "x,y,z\n1,2,3"), Optional.of("mm")))
                .containsExactly(new Vector3(1, 2, 3));
    }
}
