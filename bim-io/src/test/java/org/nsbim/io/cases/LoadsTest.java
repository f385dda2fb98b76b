package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Source;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

class LoadsTest extends CaseFixture {
    private static String describe(Problem problem) {
        return problem.sources().stream()
                .map(source -> source + " of " + source.amount())
                .collect(Collectors.joining("; "));
    }

    @Test
    void aTableOfSourcesSaysWhatAListDoes() {
        write(
                "s.csv",
                "Sources of 3 May\n\nX (m);Y (m);Z (m);Strength_re;Strength_im;moment_x;moment_y;moment_z\n0;0;2,5;1;-2;;;\n0;3;0;;;0;0,5;1\n;;;\n");
        String listed = describe(
                read("sources: [{position: [0, 0, 2.5], strength: {re: 1, im: -2}}, {position: [0, 3, 0], moment: [0, 1/2, 1]}]")
                        .problem());
        assertThat(listed)
                .isEqualTo(describe(read("sources: s.csv").problem()))
                .contains("source at (0, 0, 2.5) of 1-2i", "dipole at (0, 3, 0) of (0, 0.5, 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources: t.csv | x,y,z,strength,Phase (deg) | the column phase is not understood
            sources: t.csv | x,y,z,strength,delay       | the column delay is not understood
            sources: t.csv | x,y,z,strength (mA),name   | the column strength is in "mA"
            sources: t.csv | x (cm),y,z,strength,id     | the column x is in "cm"
            boundary: {default: {height: {file: t.csv, column: h}}} | x,y,z,h (mm),g   | the column h is in "mm"
            boundary: {default: {height: {file: t.csv, column: h}}} | x,y,z,h,h_phase  | the column h_phase would be ignored
            boundary: {default: {height: {file: t.csv, column: h}}} | rate (kHz),h,a,b,c | the column rate is in "kHz"
            """)
    void aHeadingThatCouldChangeTheResultIsRefused(String section, String header, String cause) {
        write("t.csv", header + "\n0,0,2,1,90\n");
        assertThatThrownBy(() -> read(section)).hasMessageContaining("t.csv line 1: " + cause);
    }

    @Test
    void aSourceMayHaveLabels() {
        write("s.csv", ",No.,x,y,z,strength (A),site_label,Comment\n0,1,0,0,2,3,left,new\n");
        assertThat(read("sources: s.csv").problem().sources().get(0).amount()).isEqualTo(Value.of(3));
    }

    @Test
    void theMomentOfAVectorKernelIsATensorByRows() {
        write(
                "s.csv",
                "x,y,z,moment_xx,moment_xy,moment_xz,moment_yx,moment_yy,moment_yz,moment_zx,moment_zy,moment_zz\n0,0,2,1,2,3,4,5,6,7,8,9\n");
        for (String sources : List.of("s.csv", "{position: [0, 0, 2], moment: [[1, 2, 3], [4, 5, 6], [7, 8, 9]]}")) {
            Source source = read("kernel: jelly", "boundary: {default: {shift: 0}}", "sources: " + sources)
                    .problem()
                    .sources()
                    .get(0);
            assertThat(source.amount()).isEqualTo(Value.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
        }
    }

    @Test
    void aMistakeThatTheSolveFindsNamesItsLine() {
        write("s.csv", "x,y,z,strength\n0,0,2,1\n\n0,0,0,1\n");
        InputException second = new InputException("outside").about("sources", "1");
        assertThat(read("sources: s.csv").locate(second))
                .hasMessageEndingWith("case.yaml line 5: s.csv line 4: outside");
        Case listed = read(
                "sources:\n- {position: [0, 0, 2], strength: 1}\n- {position: 0, strength: 1}",
                "warmth: 2",
                "regions:\n  sphere:\n    rate: 2\n    warmth: {im: 3}");
        assertThat(listed.locate(second)).hasMessageEndingWith("line 7: outside");
        assertThat(listed.locate(new InputException("no").about("warmth"))).hasMessageEndingWith("line 8: no");
        assertThat(listed.locate(new InputException("no").about("regions", "sphere", "warmth")))
                .hasMessageEndingWith("line 12: no");
        assertThat(listed.problem().loads()).isEqualTo(Map.of("warmth", Parameters.of("warmth", 2)));
        assertThat(listed.problem().loads("sphere"))
                .isEqualTo(Map.of("warmth", Parameters.NONE.with("warmth", Value.of(new Complex(0, 3)))));
    }

    @Test
    void bodiesTakeWhatTheAnalysisDeclares() {
        String head = "kernel: jelly\ndomain: exterior\nmesh: {shape: sphere, divisions: 1}\nanalysis: stiffness\n";
        assertThat(READER.read(write("b.yaml", head + "bodies: {sphere: {mass: 4*rate}}"))
                        .problem()
                        .bodyParameters()
                        .get("sphere")
                        .real("mass"))
                .isEqualTo(4);
        assertThatThrownBy(() -> READER.read(write("b.yaml", head + "bodies:\n  sphere:\n    mass: -1")))
                .hasMessageContaining("line 7: mass must be above 0");
    }

    @Test
    void formulasFollowTheSweep() {
        Case swept = read(
                "sweep: {rate: [2, {re: 3, im: 4}]}",
                "boundary: {default: {height: rate_re * x + rate_im}}",
                "sources: {position: [0, 0, rate_re], strength: 1}");
        assertThat(swept.problems())
                .extracting(step -> data(step, "default")
                        .at(new Vector3(10, 0, 0), Vector3.ZERO)
                        .scalar())
                .containsExactly(20.0, 34.0);
        assertThat(swept.problems())
                .extracting(step -> step.sources().get(0).position().z())
                .containsExactly(2.0, 3.0);
    }

    private record Bent(Vector3 position, Vector3 normal, double curvature) implements SurfacePoint {}

    @Test
    void onlyAFormulaWithTheCurvatureAsksForIt() {
        Problem problem = read(
                        "kernel: jelly",
                        "boundary: {default: {shift: [0, free, free], pull: [0, 2*curvature*ny, 1]}, other: {shift: [x, 0, 0]}}")
                .problem();
        Vector3 up = Vector3.axis(1);
        assertThat(data(problem, "default").at(new Bent(up, up, 3))).isEqualTo(Value.of(0, 6, 1));
        assertThat(data(problem, "other").at(Vector3.axis(0), up)).isEqualTo(Value.of(1, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources: [{position: 0}]                                | either a strength or
            sources: [{position: [x, 0, 0], strength: 1}]           | does not vary over a surface
            sources: both.csv                                       | both.csv line 3: a row has either a strength or a moment
            sources: half.csv                                       | half.csv line 1: no column "moment_z"
            warmt: 1                                                | Did you mean "warmth"?
            bodies: {sphere: {mass: 1}}                             | mass needs the analysis stiffness
            analysis: transfer~warmth: 1                            | takes each source alone
            parameters: {rate: {re: 1, im: 1}}~warmth: rate         | Use rate_re, rate_im.
            sweep: {rate: [1, 2]}~warmth: 1/(rate - 2)              | no finite value for rate = 2
            mesh: {shape: sphere, select: {a: curvature > 1}}       | the curvature is not known
            """)
    void refuses(String sections, String message) {
        write("both.csv", "x,y,z,strength,moment_x,moment_y,moment_z\n0,0,2,1,0,0,0\n0,0,2,1,0,0,1\n");
        write("half.csv", "x,y,z,moment_x,moment_y\n0,0,2,1,0\n");
        assertThatThrownBy(() -> read(sections.split("~")))
                .hasMessageContaining("case.yaml line")
                .hasMessageContaining(message);
    }
}
