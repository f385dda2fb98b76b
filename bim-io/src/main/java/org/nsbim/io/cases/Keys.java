package org.nsbim.io.cases;

import java.util.List;
import java.util.Locale;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Domain;
import org.nsbim.api.LengthUnit;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;

/** Every key of a case file that does not come from a kernel, section by section. */
final class Keys {
    private static final int MOST_DIVISIONS = 100_000;

    static final Key<String> KERNEL =
            new Key<>("kernel", Forms.NAME, "the equation's name, which \"bim kernels\" lists");
    static final Key<Entry> PARAMETERS = new Key<>("parameters", Forms.NESTED, "the kernel's parameters");
    static final Key<Domain> DOMAIN = new Key<>(
            "domain",
            Forms.constantOf(Domain.class),
            "exterior or interior, the side of the mesh on which the equation holds");
    static final Key<Entry> MESH =
            new Key<>("mesh", Forms.NESTED, "a file's path, a map with file or shape, or a list of them");
    static final Key<Entry> BOUNDARY =
            new Key<>("boundary", Forms.NESTED, "a condition under each surface's name, or under default");
    static final Key<Entry> BACKGROUND =
            new Key<>("background", Forms.NESTED, "the field that is there without the boundary");
    static final Key<Entry> SOURCES =
            new Key<>("sources", Forms.NESTED, "a list of point sources and dipoles, or a CSV file of them");
    static final Key<Entry> REGIONS = new Key<>(
            "regions",
            Forms.NESTED,
            "names of volumes or closed surfaces, each with the parameters that differ inside it");
    static final Key<Entry> LOAD_CASES = new Key<>(
            AnswerPath.LOAD_CASES, Forms.NESTED, "names, each with the loads that it has in place of the case's own");
    static final Key<Entry> INTEGRALS = new Key<>(
            "integrals", Forms.NESTED, "names of results, each with the surfaces and the formula to integrate");
    static final Key<List<String>> SHEETS = new Key<>(
            "sheets", Forms.oneOrMore(Forms.NAME), "the surfaces that have no thickness, and the domain on both sides");
    static final Key<Entry> MIRRORS = new Key<>("mirrors", Forms.NESTED, "up to three planes of symmetry");
    static final Key<Entry> CENTERS =
            new Key<>("centers", Forms.NESTED, "bodies' names, each with the point about which it turns");
    static final Key<Entry> BODIES =
            new Key<>("bodies", Forms.NESTED, "bodies' names, each with its parts, or what the analysis is told of it");
    static final Key<Entry> ANALYSIS = new Key<>(
            "analysis", Forms.NESTED, "a matrix to compute: transfer, or one of the kernel's in place of boundary");
    static final Key<Entry> PROBES = new Key<>("probes", Forms.NESTED, "a list of points, or a CSV file of them");
    static final Key<Entry> SLICES = new Key<>("slices", Forms.NESTED, "planes of probes");
    static final Key<Entry> FAR_FIELD = new Key<>("far_field", Forms.NESTED, "a list of directions, arcs and a grid");
    static final Key<Entry> SWEEP = new Key<>("sweep", Forms.NESTED, "a parameter's name with its values");
    static final Key<Entry> SOLVER = new Key<>("solver", Forms.NESTED, "how the problem is solved");
    static final Key<Double> ACCURACY =
            new Key<>("accuracy", Forms.NUMBER, "a relative error to reach by refining the mesh");
    static final Key<List<String>> ANSWERS = new Key<>(
            "answers",
            Forms.oneOrMore(Forms.NAME),
            "the paths in summary.json of the numbers that the accuracy and the warnings concern");
    static final Section CASE = Section.of(
            "key",
            KERNEL,
            PARAMETERS,
            DOMAIN,
            MESH,
            BOUNDARY,
            BACKGROUND,
            SOURCES,
            REGIONS,
            LOAD_CASES,
            SHEETS,
            MIRRORS,
            CENTERS,
            BODIES,
            ANALYSIS,
            PROBES,
            SLICES,
            FAR_FIELD,
            INTEGRALS,
            SWEEP,
            ACCURACY,
            ANSWERS,
            SOLVER);

    /** The keys of a load case, besides the kernel's loads in the volume. */
    static final Section LOAD_CASE = Section.of("load case key", BOUNDARY, BACKGROUND, SOURCES, REGIONS);

    static final Key<List<String>> OVER =
            new Key<>("over", Forms.oneOrMore(Forms.NAME), "a surface or a body, or a list of them");
    static final Key<Entry> OF = new Key<>(
            "of", Forms.NESTED, "a formula in the point, the normal and the columns of surface.csv, or three");
    static final Section INTEGRAL = Section.of("integral key", OVER, OF);

    static final Key<Double> RADIUS = new Key<>("radius", Forms.POSITIVE, "the radius");
    static final Key<Vector3> RADII =
            new Key<>("radii", Forms.perAxis(Forms.POSITIVE), "the half axes along x, y and z");
    static final Key<Vector3> SIZE = new Key<>("size", Forms.perAxis(Forms.POSITIVE), "the edges along x, y and z");
    static final Key<List<Double>> SIDES = new Key<>("size", Forms.each(2, Forms.POSITIVE), "the edges along x and y");
    static final Key<List<Integer>> SHEET_DIVISIONS =
            new Key<>("divisions", Forms.each(2, Forms.whole(1, MOST_DIVISIONS)), "the cells along each edge");
    static final Key<Double> HEIGHT = new Key<>("height", Forms.POSITIVE, "the length along z");
    static final Key<Double> MAJOR_RADIUS =
            new Key<>("major_radius", Forms.POSITIVE, "the radius of the tube's centre line");
    static final Key<Double> MINOR_RADIUS = new Key<>("minor_radius", Forms.POSITIVE, "the radius of the tube");
    static final Key<Vector3> CENTER = new Key<>("center", Forms.VECTOR, "the middle of the shape");
    static final Key<Integer> DIVISIONS =
            new Key<>("divisions", Forms.whole(1, MOST_DIVISIONS), "how fine the mesh is");
    static final Key<List<Integer>> BOX_DIVISIONS =
            new Key<>("divisions", Forms.each(3, Forms.whole(1, MOST_DIVISIONS)), "the cells along each edge");

    static final Key<Entry> FILE = new Key<>("file", Forms.NESTED, "a mesh file, relative to the case file");
    static final Key<Shape> SHAPE = new Key<>("shape", Forms.constantOf(Shape.class), "a built-in shape");
    static final Key<String> NAME =
            new Key<>("name", Forms.NAME, "the name of a single surface, or a prefix for several");
    static final Key<Vector3> SCALE = new Key<>("scale", Forms.perAxis(Forms.NUMBER), "a factor, or one for each axis");
    static final Key<Entry> ROTATE =
            new Key<>("rotate", Forms.NESTED, "{axis, angle}, or angles about x, y and z in turn");
    static final Key<Vector3> TRANSLATE = new Key<>("translate", Forms.VECTOR, "a shift");
    static final Key<Integer> ORDER = new Key<>(
            "order",
            Forms.whole(1, Mesh.MAX_ORDER),
            "the degree of the elements: 1 for flat triangles, 2 or more for curved ones");
    static final Key<Boolean> CURVED =
            new Key<>("curved", Forms.FLAG, "whether to rebuild the smooth surface between creases");
    static final Key<Integer> REFINE =
            new Key<>("refine", Forms.whole(0, 12), "how often each element is split in four");
    static final Key<Double> CREASE_ANGLE =
            new Key<>("crease_angle", Forms.NUMBER, "the degrees between facets above which an edge is sharp");
    static final Key<Entry> SELECT =
            new Key<>("select", Forms.NESTED, "new surfaces' names, each with the faces that it takes");
    static final Section MESH_PART = Section.of(
            "mesh key", FILE, SHAPE, NAME, SCALE, ROTATE, TRANSLATE, ORDER, CURVED, REFINE, CREASE_ANGLE, SELECT);

    static final Key<LengthUnit> UNIT = new Key<>(
            "unit", Forms.constantOf(LengthUnit.class), "the unit of length to which a STEP or IGES file is converted");
    static final Key<Double> CELL_SIZE =
            new Key<>("size", Forms.POSITIVE, "the longest side of a cell on CAD, after unit and scale");
    static final Section FILE_PART = MESH_PART.and(Section.of("mesh key", UNIT, CELL_SIZE));

    static final Key<Vector3> AXIS = new Key<>("axis", Forms.AXIS_OR_DIRECTION, "x, y, z or a direction");
    static final Key<Double> ANGLE = new Key<>("angle", Forms.NUMBER, "degrees, by the right-hand rule");
    static final Section ROTATION = Section.of("rotate key", AXIS, ANGLE);

    static final Key<List<Integer>> PATCH = new Key<>(
            "patch",
            Forms.oneOrMore(Forms.whole(1, Integer.MAX_VALUE)),
            "one or more of the numbers that \"bim check\" lists");
    static final Key<List<Integer>> FACE =
            new Key<>("face", PATCH.form(), "one or more of the CAD faces that \"bim check\" lists");
    static final Key<List<Vector3>> NEAR =
            new Key<>("near", Forms.POINTS, "a point, or a list of them, each near a CAD face or a patch");
    static final Key<List<String>> COLOR = new Key<>(
            "color",
            Forms.oneOrMore(
                    Forms.NAME.map(text -> text.strip().replaceFirst("^#", "").toLowerCase(Locale.ROOT))),
            "one or more of the colours that \"bim check\" lists, such as ff0000");
    static final Section PICK = Section.of("select key", FACE, NEAR, COLOR, PATCH);

    static final Key<Entry> ROBIN_A =
            new Key<>("a", Forms.NESTED, "the factor of the value in a * value + b * flux = c");
    static final Key<Entry> ROBIN_B =
            new Key<>("b", Forms.NESTED, "the factor of the flux in a * value + b * flux = c");
    static final Key<Entry> ROBIN_C = new Key<>("c", Forms.NESTED, "the right-hand side of a * value + b * flux = c");
    static final Section ROBIN = Section.of("robin key", ROBIN_A, ROBIN_B, ROBIN_C);

    static final Key<Entry> RE = new Key<>("re", Forms.NESTED, "the real part");
    static final Key<Entry> IM = new Key<>("im", Forms.NESTED, "the imaginary part");
    static final Section COMPLEX = Section.of("part of a complex number", RE, IM);

    static final Key<Entry> DATA_FILE = new Key<>("file", Forms.NESTED, "a CSV or VTU file, relative to the case file");
    static final Key<String> COLUMN =
            new Key<>("column", Forms.NAME, "the name of the column or the array, without _x or _re");
    static final Key<Double> DATA_SCALE = new Key<>("scale", Forms.POSITIVE, "a factor for the file's coordinates");
    static final Section DATA = Section.of("data key", DATA_FILE, COLUMN, DATA_SCALE);

    static final Key<Entry> POSITION = new Key<>("position", Forms.NESTED, "where the source is");
    static final Key<Entry> STRENGTH =
            new Key<>("strength", Forms.NESTED, "the total flux that a point source gives, or its force");
    static final Key<Entry> MOMENT =
            new Key<>("moment", Forms.NESTED, "a dipole's strength times the step between its two sources");
    static final Section SOURCE = Section.of("source key", POSITION, STRENGTH, MOMENT);

    static final Key<Double> FROM = new Key<>("from", Forms.NUMBER, "the first value");
    static final Key<Double> TO = new Key<>("to", Forms.NUMBER, "the last value");
    static final Key<Integer> STEPS =
            new Key<>("steps", Forms.whole(2, SweepSteps.MOST), "the number of values, both ends included");
    static final Key<SweepSteps.Spacing> SPACING =
            new Key<>("spacing", Forms.constantOf(SweepSteps.Spacing.class), "linear or log");
    static final Key<String> ARC = new Key<>(
            "arc",
            Forms.oneOf(List.of("xy", "xz", "yx", "yz", "zx", "zy")),
            "a plane, whose angles go from its first axis towards its second");
    static final Section ARC_RANGE = Section.of("arc key", ARC, FROM, TO, STEPS);
    static final Key<Double> GRID = new Key<>("grid", Forms.POSITIVE, "the degrees between directions all around");
    static final Section SPHERE_GRID = Section.of("grid key", GRID);
    static final Key<Boolean> INTERPOLATE =
            new Key<>("interpolate", Forms.FLAG, "whether to solve only the steps that a fit needs");
    static final Section RANGE = Section.of("sweep key", FROM, TO, STEPS, SPACING);

    static final Key<String> SLICE_NAME = new Key<>("name", Forms.NAME, "the slice's name in the results");
    static final Key<Integer> PLANE = new Key<>("plane", Forms.AXIS, "x, y or z, the axis that is normal to the plane");
    static final Key<Double> AT = new Key<>("at", Forms.NUMBER, "where the plane cuts that axis");
    static final Key<Vector3> ORIGIN = new Key<>("origin", Forms.VECTOR, "one corner of the slice");
    static final Key<List<Vector3>> EDGES = new Key<>(
            "edges", Forms.exactly(2, "a list of two vectors", Forms.VECTOR), "the two edges from that corner");
    static final Key<List<Integer>> POINTS = new Key<>(
            "points", Forms.each(2, Forms.whole(2, SlicePlanes.MOST_POINTS)), "the number of points along each edge");
    static final Section SLICE = Section.of("slice key", SLICE_NAME, PLANE, AT, ORIGIN, EDGES, POINTS);

    static final Key<String> PARITY = new Key<>(
            "parity",
            Forms.oneOf(List.of("even", "odd", "both")),
            "even, odd, or both where only the shape is symmetric");
    static final Key<Mirror.Side> SIDE = new Key<>(
            "side", Forms.constantOf(Mirror.Side.class), "above or below, where the mesh counts; the rest is cut away");
    static final Key<Mirror.Counts> COUNTS = new Key<>(
            "counts", Forms.constantOf(Mirror.Counts.class), "part or whole, which the loads and the totals belong to");
    static final Section MIRROR = Section.of("mirror key", PLANE, AT, PARITY, SIDE, COUNTS);

    static final Key<List<String>> PARTS =
            new Key<>("parts", Forms.oneOrMore(Forms.NAME), "the surfaces or solids that move as one");

    static final Key<Entry> FLUX_JUMP = new Key<>("flux_jump", Forms.NESTED, "a source on a region's interface");

    static final Key<String> METHOD = new Key<>("method", Forms.NAME, "auto, direct, iterative or a solver's name");
    static final Key<Settings.Operator> OPERATOR =
            new Key<>("operator", Forms.constantOf(Settings.Operator.class), "how the matrix is stored");
    static final Key<Settings.Rows> ROWS =
            new Key<>("rows", Forms.constantOf(Settings.Rows.class), "where the integral equation is taken");
    static final Key<Settings.Quadrature> QUADRATURE =
            new Key<>("quadrature", Forms.constantOf(Settings.Quadrature.class), "how elements are integrated");
    static final Key<Double> TOLERANCE =
            new Key<>("tolerance", Forms.NUMBER, "the relative error that quadrature and iteration follow");
    static final Key<Integer> MAX_ITERATIONS =
            new Key<>("max_iterations", Forms.whole(1, 1_000_000_000), "the limit for each right-hand side");
    static final Key<Boolean> ERROR_ESTIMATE = new Key<>("error_estimate", Forms.FLAG, "whether to estimate the error");
    static final Key<Integer> MAX_UNKNOWNS =
            new Key<>("max_unknowns", Forms.whole(1, 1_000_000_000), "the size at which refining to an accuracy stops");
    static final Key<Double> MAX_SECONDS =
            new Key<>("max_seconds", Forms.POSITIVE, "the time at which refining to an accuracy stops");
    static final Section SETTINGS = Section.of(
            "solver key",
            METHOD,
            OPERATOR,
            QUADRATURE,
            ROWS,
            TOLERANCE,
            MAX_ITERATIONS,
            ERROR_ESTIMATE,
            MAX_UNKNOWNS,
            MAX_SECONDS);

    private Keys() {}
}
