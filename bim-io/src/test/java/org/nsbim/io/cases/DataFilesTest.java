package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** Data from files, against the functions that the files were made from. */
class DataFilesTest extends CaseFixture {
    private static final String BOX = "mesh: {shape: box, divisions: 3, order: 2}";

    private static double linear(Vector3 p, Vector3 n) {
        return 1 + 2 * p.x() - 3 * p.y() + 4 * p.z();
    }

    /** Each face of a box has its own level. */
    private static double byFace(Vector3 p, Vector3 n) {
        return linear(p, n) + 10 * n.x() + 20 * n.y() + 30 * n.z();
    }

    /** A node, with the normal of one of its elements, into the body. */
    private record Node(Vector3 point, Vector3 normal, String surface) {}

    private record Asked(Vector3 position, Vector3 normal, double curvature, Optional<String> surface)
            implements SurfacePoint {}

    private Mesh mesh(String section) {
        return read(section).problem().mesh();
    }

    private static List<Node> nodes(Mesh mesh) {
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        return IntStream.range(0, mesh.elementCount())
                .boxed()
                .flatMap(element -> IntStream.range(0, reference.size())
                        .mapToObj(local -> new Node(
                                mesh.node(mesh.nodeOf(element, local)),
                                Triangle.of(mesh, element, -1).normal(reference.xi(local), reference.eta(local)),
                                mesh.surfaces().get(mesh.surfaceOf(element)).name())))
                .toList();
    }

    private static String text(Vector3 v, String separator) {
        return v.x() + separator + v.y() + separator + v.z();
    }

    /** Writes each node once for each of its faces. A sense of 0 leaves the normals out. */
    private void csv(String section, double sense, ToDoubleBiFunction<Vector3, Vector3> field) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Node node : nodes(mesh(section))) {
            rows.putIfAbsent(
                    node.point() + node.surface(),
                    text(node.point(), ",")
                            + (sense == 0 ? "" : "," + text(node.normal().times(sense), ",")) + ","
                            + field.applyAsDouble(node.point(), node.normal()));
        }
        write("d.csv", "x,y,z," + (sense == 0 ? "" : "nx,ny,nz,") + "f\n" + String.join("\n", rows.values()));
    }

    private void vtu(List<Vector3> points, List<int[]> cells, int type, String section, DoubleStream values) {
        int[] end = {0};
        write("d.vtu", """
                <VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="%d" NumberOfCells="%d">
                <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">%s</DataArray></Points><Cells>
                <DataArray type="Int32" Name="connectivity" format="ascii">%s</DataArray>
                <DataArray type="Int32" Name="offsets" format="ascii">%s</DataArray>
                <DataArray type="UInt8" Name="types" format="ascii">%s</DataArray></Cells>
                <%s><DataArray type="Float64" Name="F" format="ascii">%s</DataArray></%s>
                </Piece></UnstructuredGrid></VTKFile>
                """.formatted(
                        points.size(),
                        cells.size(),
                        words(points.stream().map(point -> text(point, " "))),
                        words(cells.stream().flatMap(cell -> Arrays.stream(cell).boxed())),
                        words(cells.stream().map(cell -> end[0] += cell.length)),
                        words(cells.stream().map(cell -> type)),
                        section,
                        words(values.boxed()),
                        section));
    }

    private static String words(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** Writes a mesh's triangles, which share nodes within a surface. */
    private void vtu(String section, boolean onCells, ToDoubleBiFunction<Vector3, Vector3> field) {
        Mesh mesh = mesh(section);
        List<Node> all = nodes(mesh);
        List<Node> kept = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        int[] nodes = all.stream()
                .mapToInt(node -> numbers.computeIfAbsent(
                        node.point() + node.surface(), any -> kept.add(node) ? kept.size() - 1 : 0))
                .toArray();
        int each = mesh.nodesPerElement();
        List<int[]> cells = IntStream.range(0, mesh.elementCount())
                .mapToObj(cell -> Arrays.copyOfRange(nodes, each * cell, each * (cell + 1)))
                .toList();
        Stream<Node> places = onCells
                ? IntStream.range(0, cells.size())
                        .mapToObj(cell -> new Node(
                                Triangle.of(mesh, cell, 1).centre(),
                                all.get(each * cell).normal(),
                                ""))
                : kept.stream();
        vtu(
                kept.stream().map(Node::point).toList(),
                cells,
                69,
                onCells ? "CellData" : "PointData",
                places.mapToDouble(node -> field.applyAsDouble(node.point(), node.normal())));
    }

    /** Returns the largest error at the nodes of a mesh. */
    private double error(String section, String file, ToDoubleBiFunction<Vector3, Vector3> exact) {
        Problem problem = read(section, "boundary: {default: {height: {file: " + file + ", column: f}}}")
                .problem();
        return nodes(problem.mesh()).stream()
                .mapToDouble(node -> Math.abs(
                        data(problem, "default").at(node.point(), node.normal()).scalar()
                                - exact.applyAsDouble(node.point(), node.normal())))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void normalsKeepTheFacesOfABoxApart(double sense) {
        csv("mesh: {shape: box, divisions: [5, 2, 40]}", sense, DataFilesTest::byFace);
        assertThat(error(BOX, "d.csv", DataFilesTest::byFace)).isLessThan(1e-8);
    }

    @Test
    void cellsKeepThemApartToo() {
        for (boolean onCells : List.of(false, true)) {
            vtu("mesh: {shape: box, divisions: [5, 2, 4]}", onCells, DataFilesTest::byFace);
            assertThat(error(BOX, "d.vtu", DataFilesTest::byFace)).isLessThan(1e-10);
        }
    }

    /** The facets of the coarser sphere sag by more than the wall is thick. */
    @Test
    void aThinCurvedWallKeepsItsSides() {
        String wall =
                "mesh: [{shape: sphere, name: a, divisions: %d, order: %d}, {shape: sphere, name: b, radius: 0.995,  divisions: %1$d, order: %2$d}]";
        Mesh fine = mesh(wall.formatted(6, 1));
        write(
                "d.csv",
                "x,y,z,nx,ny,nz,f\n"
                        + IntStream.range(0, fine.nodeCount())
                                .mapToObj(fine::node)
                                .map(p -> text(p, ",") + "," + text(p.times(p.norm() > 0.999 ? 1 : -1), ",") + ","
                                        + (p.norm() > 0.999 ? 1 : 7))
                                .collect(Collectors.joining("\n")));
        SurfaceFunction data = data(
                read(wall.formatted(3, 1), "boundary: {default: {height: {file: d.csv, column: f}}}")
                        .problem(),
                "default");
        Mesh coarse = mesh("mesh: {shape: sphere, divisions: 3}");
        for (int element = 0; element < coarse.elementCount(); element++) {
            Vector3 centre = Triangle.of(coarse, element, 1).centre();
            assertThat(data.at(centre, centre.unit().times(-1)).scalar()).isCloseTo(1, within(1e-10));
            assertThat(data.at(centre.times(0.995), centre.unit()).scalar()).isCloseTo(7, within(1e-10));
        }
    }

    @Test
    void aThinPlateKeepsItsSidesWithoutNormals() {
        String plate = "mesh: {shape: box, size: [1, 1, 0.001], divisions: [%d, %1$d, 1]}";
        ToDoubleBiFunction<Vector3, Vector3> bending = (p, n) -> 2000 * p.z() * p.x() * p.y();
        csv(plate.formatted(7), 0, bending);
        assertThat(error(plate.formatted(4), "d.csv", bending)).isLessThan(1e-8);
    }

    @Test
    void scatteredPointsAreExactForLinearDataAndOfThirdOrderOtherwise() {
        String ball = "mesh: {shape: sphere, divisions: 3, order: 2, rotate: [10, 20, 30]}";
        csv("mesh: {shape: sphere, divisions: 6}", 0, DataFilesTest::linear);
        assertThat(error(ball, "d.csv", DataFilesTest::linear)).isLessThan(1e-8);
        ToDoubleBiFunction<Vector3, Vector3> wave = (p, n) -> Math.sin(3 * p.x()) * Math.exp(p.z());
        csv("mesh: {shape: sphere, divisions: 8}", 0, wave);
        double coarse = error(ball, "d.csv", wave);
        csv("mesh: {shape: sphere, divisions: 16}", 0, wave);
        assertThat(error(ball, "d.csv", wave)).isLessThan(coarse / 6).isLessThan(2e-3);
        vtu("mesh: {shape: sphere, divisions: 3, order: 6}", false, wave);
        assertThat(error(ball, "d.vtu", wave)).isLessThan(1e-5);
        // Each cell's value alone would be off by 0.5.
        vtu("mesh: {shape: sphere, divisions: 6, order: 2}", true, wave);
        assertThat(error(ball, "d.vtu", wave)).isLessThan(0.2);
    }

    /** Refinement would chase any jump in a prescribed value for ever. */
    @Test
    void theFitOfRandomPointsHasNoJumps() {
        Random random = new Random(1);
        write(
                "d.csv",
                Stream.generate(() ->
                                new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit())
                        .limit(1500)
                        .map(p -> text(p, ",") + "," + 3 * p.z() * p.z())
                        .collect(Collectors.joining("\n", "x,y,z,f\n", "")));
        SurfaceFunction data = data(
                read("boundary: {default: {height: {file: d.csv, column: f}}}").problem(), "default");
        double[] errors = IntStream.range(0, 2000)
                .mapToObj(i -> new Vector3(Math.cos(i * 3e-3), 0.2, Math.sin(i * 3e-3)).unit())
                .mapToDouble(p -> data.at(p, p.times(-1)).scalar() - 3 * p.z() * p.z())
                .toArray();
        assertThat(IntStream.range(1, errors.length)
                        .mapToDouble(i -> Math.abs(errors[i] - errors[i - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(3e-4);
    }

    @Test
    void aJumpBetweenSurfacesOrCellsStaysSharp() {
        String halves = "mesh: {shape: box, divisions: %d, order: %d, select: {piston: x > 0 and z > 0.499}}";
        write(
                "d.csv",
                "surface,x,y,z,nx,ny,nz,f\n"
                        + nodes(mesh(halves.formatted(6, 1))).stream()
                                .map(node ->
                                        node.surface() + "," + text(node.point(), ",") + "," + text(node.normal(), ",")
                                                + "," + (node.surface().equals("piston") ? 1 : 0))
                                .distinct()
                                .collect(Collectors.joining("\n")));
        vtu("mesh: {shape: box, divisions: 6}", true, (p, n) -> p.x() > 0 && p.z() > 0.499 ? 1 : 0);
        for (String file : List.of("d.csv", "d.vtu")) {
            String given = "{height: {file: " + file + ", column: f}}";
            Problem problem = read(halves.formatted(4, 2), "boundary: {default: " + given + "}")
                    .problem();
            for (Node node : nodes(problem.mesh())) {
                boolean moves = node.surface().equals("piston");
                assertThat(data(problem, "default")
                                .at(new Asked(node.point(), node.normal(), 0, Optional.of(node.surface())))
                                .scalar())
                        .as(file + node)
                        .isCloseTo(moves ? 1 : 0, within(1e-9));
            }
        }
    }

    @Test
    void solidCellsGiveDataOnTheirSkinAndWithin() {
        List<Vector3> points = IntStream.range(0, 125)
                .mapToObj(i ->
                        new Vector3(i % 5 - 2, Math.floorDiv(i, 5) % 5 - 2, Math.floorDiv(i, 25) - 2).times(0.25))
                .toList();
        List<int[]> bricks = IntStream.range(0, 100)
                .filter(i -> i % 5 < 4 && i / 5 % 5 < 4)
                .mapToObj(i -> IntStream.of(0, 1, 6, 5, 25, 26, 31, 30)
                        .map(step -> i + step)
                        .toArray())
                .toList();
        ToDoubleBiFunction<Vector3, Vector3> saddle = (p, n) -> linear(p, n) + p.x() * p.z();
        vtu(points, bricks, 12, "PointData", points.stream().mapToDouble(p -> saddle.applyAsDouble(p, p)));
        assertThat(error(BOX, "d.vtu", saddle)).isLessThan(1e-8);
        assertThat(error("mesh: {shape: sphere, radius: 0.48, divisions: 2}", "d.vtu", saddle))
                .isLessThan(1e-8);
        vtu(
                points,
                bricks,
                12,
                "CellData",
                bricks.stream()
                        .mapToDouble(brick ->
                                linear(points.get(brick[0]).plus(new Vector3(0.125, 0.125, 0.125)), Vector3.ZERO)));
        assertThat(error(BOX, "d.vtu", DataFilesTest::linear)).isLessThan(1e-10);
    }

    @Test
    void dataElsewhereAreRefusedWithTheirDistance() {
        csv("mesh: {shape: sphere, radius: 1000, divisions: 3}", 0, (p, n) -> p.z());
        vtu("mesh: {shape: sphere, radius: 1.25, divisions: 3, order: 4}", false, DataFilesTest::linear);
        String ball = "mesh: {shape: sphere, divisions: 3}";
        assertThatThrownBy(() -> error(ball, "d.csv", DataFilesTest::linear))
                .hasMessageContaining("case.yaml line 4: d.csv: the data lie 999 from");
        assertThat(error(ball, "d.csv, scale: 0.001", (p, n) -> 1000 * p.z())).isLessThan(1e-6);
        assertThatThrownBy(() -> error(ball, "d.vtu", DataFilesTest::linear))
                .hasMessageMatching(".*d.vtu: the data lie 0.2[45].*");
        csv("mesh: {shape: rectangle, size: [0.7, 1], divisions: 20}", 0, DataFilesTest::linear);
        assertThatThrownBy(() -> error("mesh: {shape: rectangle, divisions: 10}", "d.csv", DataFilesTest::linear))
                .hasMessageContaining("d.csv: the data lie 0.15 from");
    }

    @Test
    void aTableRunsOverAParameterAndPerhapsOverSpaceToo() {
        write("t.csv", "Wall A\nRate (1/s);z_re;z_im\n4;8;1,5\n1;2;0\n2;4;1\n");
        String table = "boundary: {default: {height: {file: t.csv, column: z}}}";
        assertThat(read(table, "sweep: {rate: [1, 3, 4]}").problems())
                .extracting(step ->
                        data(step, "default").at(Vector3.ZERO, Vector3.ZERO).get(0))
                .containsExactly(new Complex(2, 0), new Complex(6, 1.25), new Complex(8, 1.5));
        assertThat(data(read(table, "parameters: {rate: 1.5}").problem(), "default")
                        .at(Vector3.ZERO, Vector3.ZERO)
                        .get(0))
                .isEqualTo(new Complex(3, 0.5));
        assertThatThrownBy(() -> read(table, "sweep: {rate: [1, 4.5]}"))
                .hasMessageContaining("line 4: t.csv: the table covers rate from 1 to 4, but the case needs 4.5.");

        Mesh mesh = mesh("mesh: {shape: sphere, divisions: 3}");
        write(
                "t.csv",
                "rate,Points:0,Points:1,Points:2,U:0,U:1,U:2\n"
                        + IntStream.range(0, 2 * mesh.nodeCount())
                                .mapToObj(i -> (1 + i % 2) + "," + text(mesh.node(i / 2), ",") + ","
                                        + text(mesh.node(i / 2).times(1 + i % 2), ","))
                                .collect(Collectors.joining("\n")));
        Problem problem = read(
                        "kernel: jelly",
                        "parameters: {rate: 1.25}",
                        "boundary: {default: {shift: {file: t.csv, column: U}}}")
                .problem();
        Vector3 point = new Vector3(0.6, 0, 0.8);
        assertThat(data(problem, "default")
                        .at(point, point.times(-1))
                        .vector()
                        .minus(point.times(1.25))
                        .norm())
                .isLessThan(1e-10);
    }

    @Test
    void dataTravelWithTheCaseAndChangeItsFingerprint() throws IOException {
        String[] sections = {BOX, "sources: s.csv", "boundary: {default: {height: {file: d.vtu, column: f}}}"};
        vtu(BOX, false, DataFilesTest::byFace);
        write("s.csv", "x,y,z,strength\n0,0,2,1\n");
        List<String> first = read(sections).fingerprints();
        write("s.csv", "x,y,z,strength\n0,0,2,5\n");
        List<String> second = read(sections).fingerprints();
        vtu(BOX, false, DataFilesTest::linear);
        Case third = read(sections);
        assertThat(List.of(first, second, third.fingerprints())).doesNotHaveDuplicates();
        assertThat(third.inputs()).hasSize(2);
        for (Path input : third.inputs()) {
            Files.delete(input);
        }
        Case far = READER.unpack(third.pack(), Settings.DEFAULT);
        assertThat(far.fingerprints()).isEqualTo(third.fingerprints());
        assertThat(far.problem().sources().get(0).amount()).isEqualTo(Value.of(5));
        assertThat(data(far.problem(), "default")
                        .at(new Vector3(0.5, 0.1, 0.2), Vector3.axis(0).times(-1))
                        .scalar())
                .isCloseTo(2.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate,ff~1,2                          | t.csv line 1: no column "f". Did you mean "ff"?
            time,f~1,2                           | must say where its values hold
            x,y,rate,f~0,0,1,2                   | must say where its values hold
            rate,f_re~1,2                        | no column "f_im"
            rate,f~1,2~1,3                       | line 2 and line 3 give different values for one rate
            rate,f~1,~2,3                        | t.csv line 2, column f: the cell is empty
            x,y,z,f~0,0,1,2~0,0,1,3~0,0,1,4      | give different values for one point
            """)
    void refuses(String table, String message) {
        write("t.csv", table.replace('~', '\n'));
        assertThatThrownBy(() -> read("boundary: {default: {height: {file: t.csv, column: f}}}"))
                .hasMessageContaining("case.yaml line 4")
                .hasMessageContaining(message);
    }
}
