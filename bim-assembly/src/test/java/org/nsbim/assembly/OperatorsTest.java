package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.assembly.dense.DenseAssembly;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.Rows;
import org.nsbim.assembly.hmatrix.CompressedAssembly;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.assembly.support.Workers;
import org.nsbim.mesh.Shapes;

class OperatorsTest {
    private static double[][] assemble(Model model, Rows rows, HeapMatrix matrix) {
        try (Workers workers = new Workers(2, Monitor.NONE)) {
            return new DenseAssembly(model, rows).assemble(matrix, false, new KeptIntegrals(0), workers);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, NODES", "5, NODES", "2, WEIGHTED", "3, WEIGHTED"})
    void theFastAssemblerAgreesWithThePlainOne(int order, Settings.Rows kind) {
        Model model =
                Equation.LAPLACE.outside(Shapes.ellipsoid(new Vector3(1, 0.9, 0.8), 2, order), Condition.flux(1), 1e-9);
        HeapMatrix matrix = new HeapMatrix(model.size(), false);
        double[] side = assemble(model, new Rows(model, kind, true), matrix)[0];
        for (int row : new int[] {0, model.size() / 2}) {
            double[] plain = new PlainAssembler(model).row(model.unknowns().node(row), kind);
            double[] fast = IntStream.rangeClosed(0, model.size())
                    .mapToDouble(column -> column < model.size() ? matrix.column(column)[row] : side[row])
                    .toArray();
            assertThat(fast).containsExactly(plain, within(1e-7));
        }
    }

    static Stream<Arguments> models() {
        Mesh plate = Shapes.box(new Vector3(4, 1, 0.004), 12, 2, 1, 2);
        return Stream.of(
                Arguments.of(
                        Equation.LAPLACE.outside(Shapes.torus(1, 0.3, 2, 2), Condition.value(1), 1e-6),
                        Settings.Rows.NODES),
                Arguments.of(
                        Equation.LAPLACE.outside(Shapes.torus(1, 0.3, 1, 4), Condition.flux(1), 1e-6),
                        Settings.Rows.WEIGHTED),
                Arguments.of(Equation.STOKES.outside(plate, Condition.value(0, 0, 1), 1e-6), Settings.Rows.WEIGHTED));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("models")
    @Tag("slow")
    void compressedEntriesAndProductsAreTheDenseOnes(Model model, Settings.Rows kind) {
        Rows rows = new Rows(model, kind, true);
        HeapMatrix matrix = new HeapMatrix(model.size(), false);
        double[] side = assemble(model, rows, matrix)[0];
        int size = model.quantity().components();
        int[] blocks = new SplittableRandom(1)
                .ints(0, model.unknowns().nodeBlocks())
                .distinct()
                .limit(40)
                .toArray();
        int[] indices = IntStream.range(0, size * blocks.length)
                .map(i -> blocks[i / size] * size + i % size)
                .toArray();
        try (Workers workers = new Workers(2, Monitor.NONE)) {
            Compression.Assembled compressed = new CompressedAssembly(model, rows).assemble(workers);
            assertThat(compressed.rightHandSides()[0]).containsExactly(side, within(2e-5));
            double[][] entries = compressed.entries(blocks, blocks);
            for (int j = 0; j < indices.length; j++) {
                double[] column = matrix.column(indices[j]);
                assertThat(entries[j])
                        .containsExactly(
                                IntStream.of(indices)
                                        .mapToDouble(i -> column[i])
                                        .toArray(),
                                within(2e-5));
                double[] unit = new double[model.size()];
                unit[indices[j]] = 1;
                if (j < 4) {
                    assertThat(compressed.multiply(new double[][] {unit})[0]).containsExactly(column, within(2e-5));
                }
            }
        }
    }
}
