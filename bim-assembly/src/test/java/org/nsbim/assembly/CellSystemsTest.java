package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.output.Singularities;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.start.FirstCells;
import org.nsbim.assembly.support.Workers;
import org.nsbim.mesh.Shapes;

/** The systems on cells, which are compared with those that are assembled from nothing. */
class CellSystemsTest {
    private final Model can =
            Equation.LAPLACE.outside(Shapes.cylinder(1, 2, 1, 2), Condition.value((x, n) -> Value.of(x.z() + 2)), 1e-7);

    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Linear(HeapMatrix matrix, double[] side) {}

    private static List<Cell> firstCells(Model given) {
        Model model = Model.of(
                given.problem().toBuilder()
                        .settings(given.problem().settings().withAccuracy(1e-2))
                        .build(),
                given.geometry(),
                Monitor.NONE);
        return FirstCells.of(
                model, new Singularities(model, load -> new Trace(model, new double[model.size()], load)), 1e-7, false);
    }

    private static Model on(Model given, List<Cell> cells) {
        return Model.of(given.problem(), new CellGeometry(given.geometry().mesh(), cells), Monitor.NONE);
    }

    private static Linear assemble(Model model, KeptIntegrals kept) {
        HeapMatrix matrix = new HeapMatrix(model.size(), false);
        return new Linear(
                matrix, new BoundarySystem(model, false, kept, Monitor.NONE).assemble(matrix, Monitor.NONE)[0]);
    }

    private static Model counting(AtomicLong calls) {
        Medium plain = Equation.LAPLACE.only();
        return new Equation("counted", 1, (r, n, value, flux) -> {
                    calls.incrementAndGet();
                    plain.green(r, n, value, flux);
                })
                .outside(
                        Shapes.box(new Vector3(1, 2, 3), 1, 1, 1, 1),
                        Condition.flux((x, n) -> Value.of(x.z() + 2)),
                        1e-6);
    }

    private static List<Cell> withOneRaised(List<Cell> cells) {
        return Stream.concat(
                        Stream.of(cells.get(0).withOrder(1, 4)), cells.stream().skip(1))
                .toList();
    }

    private static double[] solve(Linear system) {
        double[][] columns = IntStream.range(0, system.side.length)
                .mapToObj(system.matrix::column)
                .toArray(double[][]::new);
        return new LUDecomposition(new Array2DRowRealMatrix(columns).transpose())
                .getSolver()
                .solve(new ArrayRealVector(system.side))
                .toArray();
    }

    private double charge(Model model, double[] unknowns) {
        Solution.Statistics none = new Solution.Statistics(model.size(), "", "", Settings.Operator.DENSE, 0, 0, 0, 0);
        return new BoundarySystem(
                        model,
                        false,
                        new KeptIntegrals(0),
                        Optional.of(new Singularities(can, load -> new Trace(can, new double[can.size()], load))),
                        Monitor.NONE)
                .solution(new double[][] {unknowns}, none, List.of()).surfaces().values().stream()
                        .mapToDouble(totals -> totals.integral("flux").re(0))
                        .sum();
    }

    /** A matrix that is lent has had its free terms added since its integrals were found. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSystemFromKeptIntegralsIsThatFromNoneAndCostsFewerCalls(boolean isLent) {
        AtomicLong calls = new AtomicLong();
        Model counted = counting(calls);
        List<Cell> cells = firstCells(counted);
        Model finer = on(counted, withOneRaised(cells));
        KeptIntegrals kept = new KeptIntegrals(0.1);
        Model first = on(counted, cells);
        new BoundarySystem(first, false, kept, Monitor.NONE)
                .assemble(new HeapMatrix(first.size(), false), isLent, Monitor.NONE);
        calls.set(0);
        Linear reused = assemble(finer, kept);
        long few = calls.getAndSet(0);
        Linear fresh = assemble(finer, new KeptIntegrals(0));
        assertThat(2 * few).isLessThan(calls.get());
        assertThat(reused.side).containsExactly(fresh.side, within(1e-5));
        for (int column = 0; column < finer.size(); column++) {
            assertThat(reused.matrix.column(column)).containsExactly(fresh.matrix.column(column), within(1e-5));
        }
    }

    @Test
    void aLaterSolveTakesTheIntegralsOfTheVerySameCellsAndOfNoOthers() {
        AtomicLong calls = new AtomicLong();
        Model counted = counting(calls);
        List<Cell> cells = firstCells(counted);
        KeptIntegrals lasting = new KeptIntegrals(0.1);
        Linear first = assemble(on(counted, cells), lasting.forSteps(0.1));
        long all = calls.getAndSet(0);
        assemble(on(counted, withOneRaised(cells)), lasting.forSteps(0.1));
        assertThat(calls.getAndSet(0)).isGreaterThan(all);
        assertThat(assemble(on(counted, cells), lasting.forSteps(0.1)).side).containsExactly(first.side);
        assertThat(10 * calls.get()).isLessThan(all);
    }

    @Test
    void theSubspaceGivesTheSolutionAtOneOrderLess() {
        List<Cell> cells = firstCells(can).stream()
                .map(cell -> cell.withOrder(0, 3).withOrder(1, 3))
                .toList();
        Model whole = on(can, cells);
        Model lower = on(can, cells.stream().map(Cell::lowered).toList());
        Linear system = assemble(whole, new KeptIntegrals(0));
        Subspace space = new Subspace(whole, (CellGeometry) whole.geometry());
        assertThat(space.size()).isEqualTo(lower.size());
        HeapMatrix block = new HeapMatrix(space.size(), false);
        try (Workers workers = new Workers(1, Monitor.NONE)) {
            LowerOperator.write(space, system.matrix, block, workers);
        }
        double fromBlock = charge(
                whole,
                space.lifted(new double[][] {solve(new Linear(block, space.tested(new double[][] {system.side})[0]))})[
                        0]);
        double apart = charge(lower, solve(assemble(lower, new KeptIntegrals(0))));
        assertThat(Math.abs(fromBlock - apart))
                .isLessThan(Math.abs(charge(whole, solve(system)) - apart) / 2)
                .isLessThan(1e-4 * apart);
    }

    @Test
    @Tag("slow")
    void theCompressedLowerOperatorIsTheDenseOne() {
        Model whole = on(
                can,
                firstCells(can).stream()
                        .flatMap(cell -> cell.parted(0, 0.4).stream())
                        .toList());
        BoundarySystem system = new BoundarySystem(whole, false, new KeptIntegrals(0), Monitor.NONE);
        Subspace space = new Subspace(whole, (CellGeometry) whole.geometry());
        HeapMatrix block = new HeapMatrix(space.size(), false);
        try (Workers workers = new Workers(1, Monitor.NONE)) {
            LowerOperator.write(space, assemble(whole, new KeptIntegrals(0)).matrix, block, workers);
            LowerOperator compressed =
                    new LowerOperator(space, system, system.compression().assemble(workers));
            int[] all = IntStream.range(0, space.blocks()).toArray();
            for (int column : new int[] {0, space.size() / 2}) {
                double[] unit = new double[space.size()];
                unit[column] = 1;
                assertThat(compressed.entries(all, new int[] {column})[0])
                        .containsExactly(block.column(column), within(1e-5));
                assertThat(compressed.multiply(new double[][] {unit})[0])
                        .containsExactly(block.column(column), within(1e-5));
            }
        }
    }
}
