package org.nsbim.io.cad.labels;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes STEP assemblies of round rods. A rod stands on its origin along z, and has no seam, as in most exporters. */
public final class Rods {
    /** A unit of length. */
    public static final String MILLIMETRE = "(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))";

    /** Another. */
    public static final String INCH = "(CONVERSION_BASED_UNIT('INCH',#6) LENGTH_UNIT() NAMED_UNIT(#7))";

    private static final String HEAD = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('','',(''),(''),'','','');
            FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
            ENDSEC;
            DATA;
            #1=APPLICATION_CONTEXT('');
            #2=PRODUCT_CONTEXT('',#1,'mechanical');
            #3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
            #4=(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
            #5=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.CENTI.,.METRE.));
            #6=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#5);
            #7=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
            #8=%s;
            #9=(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#8,#4)) REPRESENTATION_CONTEXT('',''));
            #10=CARTESIAN_POINT('',(0.,0.,0.));
            #11=DIRECTION('',(0.,0.,1.));
            #12=DIRECTION('',(1.,0.,0.));
            #13=AXIS2_PLACEMENT_3D('',#10,#11,#12);
            """;

    /** Each @ stands for the first digits of the numbers of one product or use. */
    private static final String PRODUCT = """
            @01=PRODUCT('%1$s','%1$s','',(#2));
            @02=PRODUCT_DEFINITION_FORMATION('','',@01);
            @03=PRODUCT_DEFINITION('','',@02,#3);
            @04=PRODUCT_DEFINITION_SHAPE('','',@03);
            @05=SHAPE_DEFINITION_REPRESENTATION(@04,@06);
            """;

    private static final String ROD = """
            @06=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#13,@07),#9);
            @07=MANIFOLD_SOLID_BREP('Body1',@08);
            @08=CLOSED_SHELL('',(@11,@12,@13));
            @11=ADVANCED_FACE('%3$s',(@21),@14,.F.);
            @12=ADVANCED_FACE('%4$s',(@22,@23),@15,.T.);
            @13=ADVANCED_FACE('%5$s',(@24),@16,.T.);
            @14=PLANE('',#13); @15=CYLINDRICAL_SURFACE('',#13,%1$s); @16=PLANE('',@17);
            @17=AXIS2_PLACEMENT_3D('',@18,#11,#12); @18=CARTESIAN_POINT('',(0.,0.,%2$s));
            @21=FACE_BOUND('',@25,.F.); @22=FACE_BOUND('',@26,.T.); @23=FACE_BOUND('',@27,.T.); @24=FACE_BOUND('',@28,.T.);
            @25=EDGE_LOOP('',(@31)); @26=EDGE_LOOP('',(@32)); @27=EDGE_LOOP('',(@33)); @28=EDGE_LOOP('',(@34));
            @31=ORIENTED_EDGE('',*,*,@35,.T.); @32=ORIENTED_EDGE('',*,*,@35,.T.);
            @33=ORIENTED_EDGE('',*,*,@36,.F.); @34=ORIENTED_EDGE('',*,*,@36,.T.);
            @35=EDGE_CURVE('',@41,@41,@37,.T.); @36=EDGE_CURVE('',@42,@42,@38,.T.);
            @37=CIRCLE('',#13,%1$s); @38=CIRCLE('',@17,%1$s);
            @41=VERTEX_POINT('',@43); @42=VERTEX_POINT('',@44);
            @43=CARTESIAN_POINT('',(%1$s,0.,0.)); @44=CARTESIAN_POINT('',(%1$s,0.,%2$s));
            @51=STYLED_ITEM('',(@53),@07); @52=OVER_RIDING_STYLED_ITEM('',(@54),@13,@51);
            @53=PRESENTATION_STYLE_ASSIGNMENT((@69,@55)); @54=PRESENTATION_STYLE_ASSIGNMENT((@56));
            @55=SURFACE_STYLE_USAGE(.BOTH.,@57); @56=SURFACE_STYLE_USAGE(.BOTH.,@58);
            @57=SURFACE_SIDE_STYLE('',(@59)); @58=SURFACE_SIDE_STYLE('',(@60));
            @59=SURFACE_STYLE_FILL_AREA(@61); @60=SURFACE_STYLE_FILL_AREA(@62);
            @61=FILL_AREA_STYLE('',(@63)); @62=FILL_AREA_STYLE('',(@64));
            @63=FILL_AREA_STYLE_COLOUR('',@65); @64=FILL_AREA_STYLE_COLOUR('',@66);
            @65=COLOUR_RGB('',0.2,0.4,0.6); @66=DRAUGHTING_PRE_DEFINED_COLOUR('red');
            @68=DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous'); @69=CURVE_STYLE('',@68,POSITIVE_LENGTH_MEASURE(0.1),@66);
            """;

    private static final String USE = """
            @01=AXIS2_PLACEMENT_3D('',@02,@03,@04);
            @02=CARTESIAN_POINT('',(%2$s)); @03=DIRECTION('',(%3$s)); @04=DIRECTION('',(0.,1.,0.));
            @05=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#103,#%1$s03,$);
            @06=PRODUCT_DEFINITION_SHAPE('','',@05);
            @07=ITEM_DEFINED_TRANSFORMATION('','',#13,@01);
            @08=(REPRESENTATION_RELATIONSHIP('','',#%1$s06,#106) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(@07)
            SHAPE_REPRESENTATION_RELATIONSHIP());
            @09=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(@08,@06);
            """;

    private final StringBuilder entities =
            new StringBuilder(PRODUCT.formatted("top").replace("@", "#1"));
    private final StringBuilder places = new StringBuilder("#13");
    private int count = 1;
    private int product;

    /** Returns whether the program that converts STEP is there. */
    public static boolean hasGmsh() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> Files.isExecutable(Path.of(each, "gmsh")));
    }

    /** Adds a product, with the names of its bottom, its wall and its top. The top is red, and the rest is 336699. */
    public Rods rod(String name, double radius, double height, List<String> faces) {
        product = ++count;
        entities.append(
                (PRODUCT.formatted(name) + ROD.formatted(radius, height, faces.get(0), faces.get(1), faces.get(2)))
                        .replace("@", "#" + count));
        return this;
    }

    /** Puts the last product at a point, with its axis along a direction that is square to y. */
    public Rods at(String point, String direction) {
        entities.append(USE.formatted(product, point, direction).replace("@", "#" + ++count));
        places.append(",#").append(count).append("01");
        return this;
    }

    /** Returns the file's text. */
    public String in(String unit) {
        return HEAD.formatted(unit) + entities + "#106=SHAPE_REPRESENTATION('',(" + places
                + "),#9);\nENDSEC;\nEND-ISO-10303-21;\n";
    }
}
