package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Field;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.Plan;

/** The compressed operator against the dense one. Bodies are long, so that small meshes have far blocks. */
class CompressionTest {
    private static final Settings DENSE =
            Settings.DEFAULT.withErrorEstimate(false).withOperator(Settings.Operator.DENSE);
    private static final Settings COMPRESSED = DENSE.withOperator(Settings.Operator.COMPRESSED);
    private static final SurfaceFunction SCALAR = (x, n) -> Value.of(1 + x.x() * x.y() + x.z());
    private static final SurfaceFunction VECTOR = (x, n) -> Value.of(x.y(), x.z() * x.x(), 1);

    /** Flat faces at right angles: the double layer vanishes within each. */
    private static Mesh bar(int length, int across) {
        return Shapes.box(new Vector3(length, 1, 1), length * across, across, across, 1);
    }

    private static Mesh row(int count, int divisions) {
        return Meshes.merge(IntStream.range(0, count)
                .mapToObj(i -> Meshes.named(
                        Meshes.translate(Shapes.sphere(1, divisions, 1), new Vector3(3 * i, i % 2, 2)), "s" + i))
                .toList());
    }

    private static Solution solve(Problem.Builder problem, Settings settings) {
        return BIM.solve(problem.settings(settings).build());
    }

    private static double difference(Solution first, Solution second) {
        return second.boundary().fields().stream()
                .limit(2)
                .filter(field -> IntStream.range(0, field.size())
                        .anyMatch(i -> field.get(i).norm() > 0))
                .mapToDouble(
                        field -> error(first.boundary().field(field.quantity().name()), field::get))
                .max()
                .orElseThrow();
    }

    static Stream<Arguments> problems() {
        Condition settling = Condition.rigid(Value.of(0, 0, 1), Vector3.ZERO, SurfaceFunction.constant(0, 0, 0));
        return Stream.of(
                Arguments.of(
                        "mixed conditions at corners",
                        outside("laplace", bar(12, 3))
                                .boundary("zmin", Condition.value(SCALAR))
                                .boundary(ALL, Condition.flux(SCALAR))),
                Arguments.of(
                        "floating",
                        inside("laplace", bar(12, 3)).boundary(ALL, Condition.flux((x, n) -> Value.of(n.x() + n.y())))),
                Arguments.of(
                        "resonant",
                        outside("helmholtz", row(4, 3))
                                .parameter("wavenumber", Math.PI)
                                .boundary(ALL, Condition.flux(SCALAR))),
                Arguments.of("rigid bodies", outside("stokes", row(8, 2)).boundary(ALL, settling)),
                Arguments.of(
                        "cantilever",
                        inside("elastic", bar(14, 2))
                                .boundary("xmin", Condition.value(0, 0, 0))
                                .boundary(ALL, Condition.flux(VECTOR))),
                Arguments.of(
                        "regions and a mirror",
                        outside("laplace", row(4, 3))
                                .mirror(new Mirror(2, 0, false))
                                .region("s1", Parameters.of("coefficient", 1e4))
                                .region("s2", Parameters.of("coefficient", 0.1))
                                .boundary(ALL, Condition.value(SCALAR))),
                Arguments.of(
                        "slivers",
                        outside("laplace", Shapes.box(new Vector3(8, 1, 1), 4, 24, 2, 1))
                                .boundary(ALL, Condition.value(SCALAR))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    @Tag("slow")
    void itGivesTheDenseAnswer(String name, Problem.Builder problem) {
        Solution dense = solve(problem, DENSE);
        Solution compressed = solve(problem, COMPRESSED);
        assertThat(compressed.statistics().operator()).isEqualTo(Settings.Operator.COMPRESSED);
        assertThat(difference(compressed, dense)).as(name).isLessThan(1e-4);
        assertThat(compressed.warnings()).hasSameSizeAs(dense.warnings());
        assertThat(compressed.statistics().iterations()).isLessThan(60);
    }

    @Test
    @Tag("slow")
    void theRowsOfMoreBodiesThanAreStoredWholePassTheSpotCheck() {
        Mesh cloud = Meshes.merge(IntStream.range(0, 270)
                .mapToObj(i -> Meshes.named(
                        Meshes.translate(
                                Shapes.sphere(1, 1, 1),
                                new Vector3(3 * (i % 7), 3 * (i / 7 % 7), 3 * Math.floorDiv(i, 49))),
                        "s" + i))
                .toList());
        Condition settling = Condition.rigid(Value.of(0, 0, -1), Vector3.ZERO, SurfaceFunction.constant(0, 0, 0));

        Solution solution = solve(outside("stokes", cloud).boundary(ALL, settling), COMPRESSED.withTolerance(1e-5));

        assertThat(solution.warnings()).noneMatch(warning -> warning.contains("disagrees with uncompressed rows"));
    }

    @Test
    void manyLoadsGiveTheDenseMatrix() {
        Problem.Builder problem = outside("laplace", row(8, 2)).analysis("added_mass");
        Table dense = solve(problem, DENSE).table("added_mass");
        Table compressed = solve(problem, COMPRESSED).table("added_mass");
        for (int i = 0; i < 48 * 48; i++) {
            assertThat(compressed.get(i / 48, i % 48).scalar())
                    .isCloseTo(dense.get(i / 48, i % 48).scalar(), within(1e-6));
        }
    }

    @Test
    void theErrorFollowsTheToleranceInAnyUnits() {
        Problem.Builder problem = outside("laplace", Meshes.scale(row(6, 3), 1e-7))
                .parameter("coefficient", 1e-11)
                .boundary(ALL, Condition.value((x, n) -> Value.of(1 + 1e7 * x.y())));
        Solution exact = solve(problem, DENSE.withTolerance(1e-11));
        for (double tolerance : new double[] {1e-3, 1e-6, 1e-9}) {
            assertThat(difference(solve(problem, COMPRESSED.withTolerance(tolerance)), exact))
                    .isLessThan(10 * tolerance);
        }
    }

    @Test
    void singlePrecisionHoldsComplexDataBeyondTheRangeOfAFloat() {
        Problem.Builder problem = outside("helmholtz", Meshes.scale(row(5, 2), 1e-12))
                .parameter("wavenumber", 1e12)
                .boundary(ALL, Condition.flux((x, n) -> Value.of(new Complex(1e60, 1e72 * x.y()))));
        assertThat(difference(solve(problem, COMPRESSED.withTolerance(1e-4)), solve(problem, DENSE)))
                .isLessThan(1e-3);
    }

    static Stream<Arguments> conductors() {
        return Stream.of(
                Arguments.of(
                        "bodies beside a grounded plane",
                        outside("laplace", row(3, 2)).mirror(new Mirror(2, 0, true)),
                        "s1"),
                Arguments.of("one body at two potentials", outside("laplace", bar(2, 2)), "xmin"));
    }

    /** A value that varies by far less than the tolerance brings the double layer back. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("conductors")
    void constantValuesGiveWhatNearlyConstantOnesDo(String name, Problem.Builder problem, String other) {
        problem.boundary(other, Condition.value(-3));
        Solution constant = solve(problem.build().toBuilder().boundary(ALL, Condition.value(2)), DENSE);
        Solution varying = solve(problem.boundary(ALL, Condition.value((x, n) -> Value.of(2 + 1e-11 * x.x()))), DENSE);
        assertThat(difference(constant, varying)).as(name).isLessThan(1e-5);
    }

    @Test
    void constantsStayExactAtALooseTolerance() {
        Solution solution =
                solve(inside("laplace", bar(12, 3)).boundary(ALL, Condition.value(7)), COMPRESSED.withTolerance(1e-2));
        Field flux = solution.boundary().field("flux");
        assertThat(IntStream.range(0, flux.size())
                        .mapToDouble(i -> flux.get(i).norm())
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        Problem.Builder problem = outside("laplace", row(6, 3)).boundary(ALL, Condition.value(SCALAR));
        assertThat(difference(solve(problem, COMPRESSED.withThreads(1)), solve(problem, COMPRESSED.withThreads(3))))
                .isZero();
    }

    @Test
    void aKernelThatCannotBeCompressedIsReported() {
        Kernel laplace = BIM.kernel("laplace");
        Problem.Builder problem = Problem.builder(new Rippled(laplace), Domain.EXTERIOR, row(6, 3))
                .boundary(ALL, Condition.value(1));
        assertThat(solve(problem, COMPRESSED).warnings())
                .anyMatch(warning -> warning.contains("disagrees with uncompressed rows"));
    }

    /** A kernel with a thin shell of extra strength, which samples miss and rows do not. */
    private record Rippled(Kernel smooth) implements Kernel {
        @Override
        public String name() {
            return "rippled";
        }

        @Override
        public Quantity value() {
            return smooth.value();
        }

        @Override
        public Quantity flux() {
            return smooth.flux();
        }

        @Override
        public List<Parameter> parameters() {
            return smooth.parameters();
        }

        @Override
        public Medium medium(Parameters parameters) {
            Medium plain = smooth.medium(parameters);
            return new Medium() {
                @Override
                public void green(Vector3 r, Vector3 n, Block value, Block flux) {
                    plain.green(r, n, value, flux);
                    value.set(value.re(0, 0) * (Math.abs(r.norm() - 9) < 1e-3 ? 2 : 1));
                }

                @Override
                public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
                    plain.subtraction(r, n, n0, field);
                }
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"laplace", "helmholtz", "stokes"})
    void manyProbesInAPlaneAgreeWithAFew(String kernel) {
        Solution solution = solve(
                outside(kernel, row(3, 2)).boundary(ALL, Condition.value(kernel.equals("stokes") ? VECTOR : SCALAR)),
                DENSE);
        List<Vector3> many = IntStream.range(0, 1200)
                .mapToObj(i -> X.times(i % 60 * 0.4 - 8).plus(Z.times(Math.floorDiv(i, 60) * 0.1 + 3.2)))
                .toList();
        Samples fast = solution.probe(many);
        Samples direct = solution.probe(
                IntStream.range(0, 100).mapToObj(i -> many.get(11 * i)).toList());
        for (Field field : direct.fields()) {
            assertThat(error(field, i -> fast.field(field.quantity().name()).get(11 * i)))
                    .as(field.quantity().name())
                    .isLessThan(1e-6);
        }
    }

    @Test
    void autoCompressesLargeProblemsAndTheirMemoryIsLinear() {
        List<Plan> plans = IntStream.of(8, 40, 56)
                .mapToObj(divisions -> BIM.plan(outside("laplace", Shapes.sphere(1, divisions, 1))
                        .boundary(ALL, Condition.value(1))
                        .build()))
                .toList();
        assertThat(plans)
                .extracting(Plan::operator)
                .containsExactly(Settings.Operator.DENSE, Settings.Operator.COMPRESSED, Settings.Operator.COMPRESSED);
        assertThat((double) plans.get(2).bytes() / plans.get(1).bytes()).isBetween(1.3, 2.5);
    }

    @Test
    void settingsThatRuleItOutAreRefused() {
        Problem.Builder problem = outside("laplace", row(1, 1)).boundary(ALL, Condition.value(1));
        assertThatThrownBy(() -> solve(problem, COMPRESSED.withMethod("direct")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("direct solver");
        assertThatThrownBy(() -> solve(problem, COMPRESSED.withQuadrature(Settings.Quadrature.PLAIN)))
                .hasMessageContaining("plain quadrature");
    }

    @Test
    void aProductInSinglePrecisionIsLinear() {
        Problem problem = outside("laplace", row(6, 3))
                .boundary(ALL, Condition.value(1))
                .settings(COMPRESSED.withTolerance(1e-3))
                .build();
        double[] miss = new double[1];
        LinearSolver gmres = BIM.solvers().stream()
                .filter(solver -> solver.name().equals("gmres"))
                .findFirst()
                .orElseThrow();
        BIM.withSolver(new LinearSolver() {
                    @Override
                    public String name() {
                        return "probing";
                    }

                    @Override
                    public boolean isDirect() {
                        return false;
                    }

                    @Override
                    public Result solve(LinearSystem system) {
                        double[] x = new Random(1).doubles(system.length()).toArray();
                        double[][] products = system.multiply(new double[][] {
                            x, Arrays.stream(x).map(entry -> 1.3 * entry).toArray()
                        });
                        miss[0] = IntStream.range(0, x.length)
                                .mapToDouble(i -> Math.abs(products[1][i] / products[0][i] - 1.3))
                                .max()
                                .orElseThrow();
                        return gmres.solve(system);
                    }
                })
                .solve(problem);
        assertThat(miss[0]).isPositive().isLessThan(1e-12);
    }
}
