package org.nsbim.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.DiscreteProblem;
import org.nsbim.assembly.hmatrix.Compression;
import org.nsbim.solvers.dense.Vectors;

/**
 * A first-kind system that needs no assembler: smoothed point charges on a sphere, with loads made from known
 * solutions. With a border, its leading block annihilates constants and its corner is zero.
 */
final class PointCharges implements DiscreteProblem {
    private final int points;
    private final boolean complex;
    private final boolean bordered;
    final double[][] columns;
    final double[][] exact;
    double[][] found;
    Solution.Statistics statistics;

    PointCharges(int points, boolean complex, boolean bordered, int loads) {
        this.points = points;
        this.complex = complex;
        this.bordered = bordered;
        int parts = complex ? 2 : 1;
        columns = new double[size()][size() * parts];
        double spacing = 1.0 / Math.sqrt(points);
        Vector3[] at = IntStream.range(0, points).mapToObj(this::position).toArray(Vector3[]::new);
        for (int j = 0; j < points; j++) {
            for (int i = 0; i < points; i++) {
                double r = at[i].minus(at[j]).norm();
                double size = spacing / Math.sqrt(r * r + spacing * spacing);
                columns[j][parts * i] = complex ? size * Math.cos(2 * r) : size;
                if (complex) {
                    columns[j][2 * i + 1] = size * Math.sin(2 * r);
                }
            }
        }
        if (bordered) {
            border(parts);
        }
        exact = new double[loads][];
        Arrays.setAll(exact, k -> Vectors.random(parts * size(), 7L + k));
    }

    private void border(int parts) {
        double[] mean = new double[parts * size()];
        for (int j = 0; j < points; j++) {
            Vectors.add(mean, 1.0 / points, columns[j]);
        }
        for (int j = 0; j < points; j++) {
            Vectors.add(columns[j], -1, mean);
            columns[j][parts * points] = 1.0 / points;
            columns[points][parts * j] = 1;
        }
    }

    /** The plain product, against which the fast one is tested. */
    double[] times(double[] x) {
        double[] y = new double[x.length];
        for (int j = 0; j < size(); j++) {
            Vectors.add(y, x[complex ? 2 * j : j], columns[j]);
            if (complex) {
                Vectors.add(y, x[2 * j + 1], Vectors.timesI(columns[j]));
            }
        }
        return y;
    }

    PointCharges solve(SolverChoice choice, Settings settings, Monitor monitor) {
        new Solve(choice, settings, monitor).run(() -> this);
        return this;
    }

    double error() {
        double worst = 0;
        for (int k = 0; k < exact.length; k++) {
            double[] difference = found[k].clone();
            Vectors.add(difference, -1, exact[k]);
            worst = Math.max(worst, Vectors.norm(difference) / Vectors.norm(exact[k]));
        }
        return worst;
    }

    @Override
    public int size() {
        return bordered ? points + 1 : points;
    }

    @Override
    public boolean isComplex() {
        return complex;
    }

    @Override
    public int loads() {
        return exact.length;
    }

    @Override
    public int blockSize() {
        return 1;
    }

    @Override
    public int blocks() {
        return points;
    }

    @Override
    public Vector3 position(int block) {
        double z = 1 - (2 * block + 1.0) / points;
        double angle = block * Math.PI * (3 - Math.sqrt(5));
        return new Vector3(Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z);
    }

    @Override
    public double[][] assemble(DenseMatrix matrix, Monitor monitor) {
        for (int j = 0; j < size(); j++) {
            matrix.write(j, 0, size(), columns[j]);
        }
        return Stream.of(exact).map(this::times).toArray(double[][]::new);
    }

    @Override
    public int body(int unknown) {
        return 0;
    }

    @Override
    public Compression compression() {
        throw new UnsupportedOperationException("it is too small to be compressed");
    }

    @Override
    public Solution solution(double[][] unknowns, Solution.Statistics how, List<String> warnings) {
        found = unknowns;
        statistics = how;
        return null;
    }
}
