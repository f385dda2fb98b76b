package org.nsbim.io.cad.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Vector3;

class StepReadingTest {
    private static final String ROD = new Rods()
            .rod("pin", 1, 4, List.of("", "", ""))
            .at("5.,0.,0.", "1.,0.,0.")
            .in(Rods.INCH);

    private static List<StepBody> bodies(String text) {
        return StepAssembly.bodies(StepText.entities(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            it''s; #2=(                  | it's; #2=(
            /* kept */ a\\\\b            | /* kept */ a\\b
            \\S\\D \\X\\C4               | Ä Ä
            \\PE\\\\S\\0                 | А
            \\X2\\516553E3\\X0\\ 1       | 入口 1
            \\X4\\0001F600\\X0\\         | 😀
            C:\\parts\\X2\\              | C:\\parts\\X2\\
            """)
    void stringsAreDecoded(String written, String meant) {
        assertThat(StepText.entities("/* #1=X('a'); */ stray #1 = product ( '" + written + "' , $ ) ;"))
                .singleElement()
                .extracting(entity -> entity.as("PRODUCT").get(0).text())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SPHERICAL_SURFACE('',#13,3.)", "TOROIDAL_SURFACE('',#13,2.,1.)"})
    void aFaceWithNoBoundsIsKnownByAPointOnIt(String surface) {
        StepBody body = bodies(ROD.replace("(#211,#212,#213)", "(#211)")
                        .replace("(#221),#214", "(),#214")
                        .replace("#214=PLANE('',#13)", "#214=" + surface))
                .get(0);

        assertThat(StepOutlines.of(body, body.shells()))
                .singleElement()
                .satisfies(edge -> assertThat(edge.curve()
                                .from()
                                .minus(new Vector3(5, 3, 0).times(25.4))
                                .norm())
                        .isLessThan(1e-9));
    }

    @Test
    void aLineMayBreakAnywhereAndAFileMayEndAnywhere() {
        assertThat(bodies(ROD.replaceAll("(.{7})", "$1\r\n")))
                .extracting(StepBody::product)
                .containsExactly("pin");
        for (int length = 0; length < ROD.length(); length += 13) {
            List<StepBody> found = bodies(ROD.substring(0, length));
            assertThat(found.stream().flatMap(body -> StepOutlines.of(body, body.shells()).stream()))
                    .hasSizeLessThanOrEqualTo(2);
        }
    }

    /** The second and third are as some exporters write them, against the standard's order. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #13,#301                       | #13,#301
            #13,#301                       | #301,#13
            (?s)#13,#301(.*)#206,#106      | #301,#13$1#106,#206
            (?s)#305=.*#106=.*?\\)         | #305=REPRESENTATION_MAP(#13,#206);#306=MAPPED_ITEM('',#305,#301);#307=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#103,#203,\\$);#106=SHAPE_REPRESENTATION('',(#306)
            """)
    void aPartIsPlacedInMillimetres(String pattern, String replacement) {
        List<StepBody> bodies = bodies(ROD.replaceFirst(pattern, replacement));
        Vector3 onRim = StepOutlines.of(bodies.get(0), bodies.get(0).shells())
                .get(1)
                .curve()
                .at(0.25);

        assertThat(bodies).hasSize(1);
        assertThat(onRim.minus(new Vector3(9, 0, 1).times(25.4)).norm()).isLessThan(1e-9);
    }

    @Test
    void anAssemblyThatHoldsItselfIsRefused() {
        String endless = ROD.replace(
                "(#13,#207),#9);", "(#207,#91),#9);#91=MAPPED_ITEM('',#92,#13);#92=REPRESENTATION_MAP(#13,#206);");

        assertThatThrownBy(() -> bodies(endless)).hasMessageContaining("nested");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (B_SPLINE_CURVE(2,(#1,#2,#3),.U.,.F.,.F.) B_SPLINE_CURVE_WITH_KNOTS((3,3),(2.,5.),.U.) RATIONAL_B_SPLINE_CURVE((1.,0.7071067812,1.))) | .T. | 0.7071068
            B_SPLINE_CURVE_WITH_KNOTS('',2,(#1,#2,#3),.U.,.F.,.F.,(3,3),(0.,1.),.U.) | .T. | 0.75
            QUASI_UNIFORM_CURVE('',2,(#3,#2,#1),.U.,.F.,.F.) | .F. | 0.75
            BEZIER_CURVE('',2,(#1,#2,#3),.U.,.F.,.F.)        | .T. | 0.75
            POLYLINE('',(#1,#2,#3))                          | .T. | 1
            SURFACE_CURVE('',#8,(),.CURVE_3D.)               | .T. | 0.7071068
            CIRCLE('',#6,1.)                                 | .F. | -0.7071068
            """)
    void anEdgeFollowsItsCurve(String curve, String sense, double middle) {
        List<StepValue> entities =
                StepText.entities("#20=EDGE_CURVE('',#4,#5,#9," + sense + ");#9=" + curve + ";" + """
                #1=CARTESIAN_POINT('',(1.,0.,0.)); #2=CARTESIAN_POINT('',(1.,1.,0.)); #3=CARTESIAN_POINT('',(0.,1.,0.));
                #4=VERTEX_POINT('',#1); #5=VERTEX_POINT('',#3);
                #6=AXIS2_PLACEMENT_3D('',#7,$,$); #7=CARTESIAN_POINT('',(0.,0.,0.)); #8=CIRCLE('',#6,1.);
                """);
        StepBody body = new StepBody(StepValue.NONE, StepValue.NONE, "", true, 1, StepFrame.WORLD);

        assertThat(StepCurves.edge(entities.get(0), body)
                        .orElseThrow()
                        .at(0.5)
                        .minus(new Vector3(middle, middle, 0))
                        .norm())
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONE,NONE,inlet          | inlet
            PartBody,inlet ,PartBody | inlet
            *VOL5,*VOL5,*VOL5        | ''
            F1,F2,F3                 | ''
            Face12,Face13,outlet     | outlet
            F1,,default              | F1
            port1,port2,port3        | port1 port2 port3
            """)
    void onlyNamesThatAPersonGaveCount(String written, String kept) {
        StepBody body = bodies(new Rods()
                        .rod("Open CASCADE STEP translator 7.6 1", 1, 4, List.of(written.split(",", -1)))
                        .at("0.,0.,0.", "0.,0.,1.")
                        .in(Rods.MILLIMETRE))
                .get(0);
        StepValue shell = body.shells().get(0);

        assertThat(StepBody.facesOf(shell).stream()
                        .flatMap(face -> new StepNames().ofFace(new StepOutlines.Face(body, shell, face)).stream())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kept);
        assertThat(StepNames.ofBody(body)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,5Ha,b;c,,,,32,38,7,99,15,,1.,6,1HM,1,0.08;   | 1000
            1H//1H;/////32/38/7/99/15//1./3/2HCM/1/0.08;   | 10
            1H,,1H;,,,,,32,38,7,99,15,,1.,,,1,0.08;        | 25.4
            """)
    void igesStatesItsUnit(String global, double millimetres) {
        String lines = "%-72sS      1%n%-72sG      1%n".formatted("1,2,3", global);

        assertThat(IgesUnit.of(lines).orElseThrow()).isCloseTo(millimetres, within(1e-12));
    }
}
