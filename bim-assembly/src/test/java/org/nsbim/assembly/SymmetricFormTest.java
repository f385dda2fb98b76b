package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Surface;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Numbering;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.geometry.Survey;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.symmetric.SymmetricAssembly;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.adapt.Charts;

/** The symmetric form on cells of given orders, against exact solutions. */
class SymmetricFormTest {
    private static final double TOLERANCE = 1e-6;

    /** The part is held at xmin, and has its exact tractions elsewhere. */
    private static Model held(Mesh mesh, double nu, SurfaceFunction value, SurfaceFunction flux, double tolerance) {
        Problem problem = Problem.builder(Equation.solid(nu), Domain.INTERIOR, mesh)
                .boundary("xmin", Condition.value(value))
                .boundary(Problem.DEFAULT, Condition.flux(flux))
                .settings(Settings.DEFAULT.withTolerance(tolerance))
                .build();
        return Model.of(problem, Survey.of(problem, true), Monitor.NONE);
    }

    /** Returns the model on its charts, which are not graded, since the exact solutions are smooth. */
    private static Model onCells(Model given, int order, Function<Cell, List<Cell>> cut) {
        MeshGeometry mesh = given.geometry().mesh();
        Singularities edges = new Singularities(given, load -> new Trace(given, new double[given.size()], load));
        List<Cell> cells = Charts.of(mesh.welded(), element -> true, edges::vertex).stream()
                .map(chart -> Cell.of(chart, Integer.MAX_VALUE / 8, mesh.origin(), TOLERANCE)
                        .asQuadrilateral())
                .flatMap(cell -> cut.apply(cell).stream())
                .map(cell -> cell.withOrder(0, order).withOrder(1, order))
                .toList();
        return Model.of(given.problem(), new CellGeometry(mesh, cells, Numbering.apart(cells)), Monitor.NONE);
    }

    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Linear(SymmetricAssembly assembly, double[][] columns, double[] side) {
        static Linear of(Model model, int threads) {
            SymmetricAssembly assembly = SymmetricAssembly.of(model).orElseThrow();
            HeapMatrix matrix = new HeapMatrix(assembly.size(), false);
            try (Workers workers = new Workers(threads, Monitor.NONE)) {
                double[] side = assembly.assemble(matrix, workers, Monitor.NONE)[0];
                return new Linear(
                        assembly,
                        IntStream.range(0, side.length).mapToObj(matrix::column).toArray(double[][]::new),
                        side);
            }
        }

        /** Solves for some leading unknowns. */
        double[] solve(int size) {
            return assembly.lifted(
                    0,
                    new LUDecomposition(
                                    new Array2DRowRealMatrix(columns)
                                            .getSubMatrix(0, size - 1, 0, size - 1)
                                            .transpose(),
                                    0)
                            .getSolver()
                            .solve(new ArrayRealVector(side, 0, size))
                            .toArray());
        }
    }

    /** Returns the largest error of the displacement on the boundary, over the largest displacement. */
    private static double error(Model model, double[] unknowns, SurfaceFunction exact) {
        Trace trace = new Trace(model, unknowns, 0);
        double error = 0;
        double scale = 0;
        for (int face : model.geometry().topology().shown()) {
            Value[] values = trace.onFace(face, Layer.VALUE);
            for (int local = 0; local < values.length; local++) {
                Vector3 x =
                        model.geometry().position(model.geometry().topology().node(face, local));
                error = Math.max(error, values[local].minus(exact.at(x, x)).norm());
                scale = Math.max(scale, exact.at(x, x).norm());
            }
        }
        return error / scale;
    }

    private static double error(Model model, SurfaceFunction exact) {
        Linear system = Linear.of(model, 1);
        return error(model, system.solve(system.assembly.size()), exact);
    }

    /** Returns a tube of radius 1 along x. */
    private static Mesh tube(double length, double wall) {
        int around = 6;
        double[][] section = {{0, 1 - wall}, {0, 1}, {length, 1}, {length, 1 - wall}};
        List<Surface> surfaces = new ArrayList<>();
        double[] points = new double[12 * around];
        int[] triangles = new int[24 * around];
        for (int side = 0; side < 4; side++) {
            double[] at = section[side];
            UnaryOperator<Vector3> onto = side % 2 == 0
                    ? p -> new Vector3(at[0], p.y(), p.z())
                    : p -> new Vector3(0, p.y(), p.z()).unit().times(at[1]).plus(new Vector3(p.x(), 0, 0));
            List<UnaryOperator<Vector3>> rims = Stream.of(at, section[(side + 1) % 4])
                    .<UnaryOperator<Vector3>>map(rim -> p ->
                            new Vector3(0, p.y(), p.z()).unit().times(rim[1]).plus(new Vector3(rim[0], 0, 0)))
                    .toList();
            surfaces.add(
                    Surface.smooth(List.of("xmin", "outer", "xmax", "inner").get(side))
                            .withProjection(onto)
                            .withRims(rims));
            for (int i = 0; i < around; i++) {
                double angle = 2 * Math.PI * i / around;
                int own = side * around + i;
                int next = side * around + (i + 1) % around;
                int over = (own + around) % (4 * around);
                int across = (next + around) % (4 * around);
                System.arraycopy(
                        new double[] {at[0], at[1] * Math.cos(angle), at[1] * Math.sin(angle)}, 0, points, 3 * own, 3);
                System.arraycopy(new int[] {own, next, across, own, across, over}, 0, triangles, 6 * own, 6);
            }
        }
        int[] surfaceOf = IntStream.range(0, 8 * around)
                .map(element -> element / (2 * around))
                .toArray();
        return Mesh.of(1, points, triangles, surfaceOf, surfaces);
    }

    private static Mesh box(double length, double width) {
        return Shapes.box(new Vector3(length, width, 1), 1, 1, 1, 1);
    }

    private static void errorsFall(Mesh mesh, Flexure exact, double tolerance, int to, double last) {
        Model given = held(mesh, exact.nu(), exact::displacement, exact::traction, tolerance);
        double[] errors = IntStream.rangeClosed(2, to)
                .mapToDouble(order -> error(onCells(given, order, List::of), exact::displacement))
                .toArray();
        for (int i = 1; i < errors.length; i++) {
            assertThat(errors[i]).as("at order %d", 2 + i).isLessThan(errors[i - 1] / 4);
        }
        assertThat(errors[to - 2]).isLessThan(last);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "1, 0.49", "100, 0.3", "100, 0.49"})
    @Tag("slow")
    void theErrorsOfACantileverAndOfAPlateFallWithEachOrder(double width, double nu) {
        errorsFall(box(100, width), new Flexure(0.02, nu), 1e-8, 5, 2e-4);
    }

    @ParameterizedTest
    @CsvSource({"0.3", "0.49"})
    @Tag("slow")
    void theErrorsOfAThinTubeFallWithEachOrder(double nu) {
        errorsFall(tube(10, 0.05), new Flexure(0.2, nu), TOLERANCE, 4, 3e-3);
    }

    /** The cuts meet no others, so each side is tied to its neighbours by its jumps. */
    @Test
    void cellsThatDoNotMatchHoldAUniformStrain() {
        SurfaceFunction stretch = (x, n) -> Value.of(x.x(), -0.3 * x.y(), -0.3 * x.z());
        Model given = held(box(3, 2), 0.3, stretch, (x, n) -> Value.of(2.6 * n.x(), 0, 0), TOLERANCE);
        assertThat(error(onCells(given, 2, cell -> cell.parted(cell.longer(), 0.3 + cell.length() / 17)), stretch))
                .isLessThan(1e-3);
    }

    @Test
    void theLeadingBlockIsTheSystemAtOneOrderLess() {
        Flexure exact = new Flexure(0.1, 0.3);
        Model given = held(box(20, 2), 0.3, exact::displacement, exact::traction, TOLERANCE);
        Model whole = onCells(given, 4, List::of);
        Model lower = onCells(given, 3, List::of);
        Linear system = Linear.of(whole, 1);
        assertThat(system.assembly.lowerSize())
                .isEqualTo(SymmetricAssembly.of(lower).orElseThrow().size());
        double apart = error(lower, exact::displacement);
        assertThat(error(whole, system.solve(system.assembly.lowerSize()), exact::displacement))
                .isCloseTo(apart, within(apart / 2));
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Flexure exact = new Flexure(0.1, 0.3);
        Model model = onCells(
                held(box(20, 1), 0.3, exact::displacement, exact::traction, TOLERANCE), 2, cell -> cell.parted(0, 0.5));
        Linear one = Linear.of(model, 1);
        Linear three = Linear.of(model, 3);
        assertThat(three.columns).isDeepEqualTo(one.columns);
        assertThat(three.side).containsExactly(one.side);
    }
}
