package org.nsbim.validation;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.api.solver.HeapMatrix;
import org.nsbim.api.solver.LinearSolver;
import org.nsbim.api.solver.LinearSystem;

/** A seeded, unsymmetric, well-conditioned system whose solutions are known. */
final class KnownSystem implements LinearSystem, AutoCloseable {
    static final double TOLERANCE = 1e-9;

    private final Recipe recipe;
    private final double[][] columns;
    private final double[][] solutions;
    private final DenseMatrix stored;
    private int products;

    /**
     * How a system is made. Its matrix is (2 I + a random matrix of norm about 1) with its rows shifted, times a scale.
     *
     * @param size the number of unknowns
     * @param complex whether the entries are complex
     * @param shift by how many rows the large entries lie below the diagonal, which is then zero
     * @param scale the size of the large entries
     * @param maxIterations the limit on the iterations
     */
    record Recipe(int size, boolean complex, int shift, double scale, int maxIterations) {}

    KnownSystem(Recipe recipe, LinearSolver solver) {
        this.recipe = recipe;
        SplittableRandom random = new SplittableRandom(recipe.size);
        int parts = length() / size();
        double spread = recipe.scale * 0.8 / Math.sqrt(length());
        columns = new double[size()][];
        for (int j = 0; j < size(); j++) {
            columns[j] = random.doubles(length(), -spread, spread).toArray();
            Arrays.fill(columns[j], parts * j, parts * (j + 1), 0);
            columns[j][parts * ((j + recipe.shift) % size())] += 2 * recipe.scale;
        }
        solutions = new double[4][];
        Arrays.setAll(solutions, k -> random.doubles(length(), -1, 1).toArray());
        Arrays.fill(solutions[1], 0);
        Arrays.setAll(solutions[2], i -> 1e-9 * solutions[2][i]);
        stored = solver.storage()
                .map(storage -> storage.allocate(size(), isComplex()))
                .orElseGet(() -> new HeapMatrix(size(), isComplex()));
        for (int j = 0; j < size(); j++) {
            stored.write(j, 0, size(), columns[j]);
        }
    }

    /** Returns the solutions: a random one, zero, a tiny one, and another random one. */
    double[][] solutions() {
        return solutions;
    }

    /** Returns how many products with the matrix the solver asked for. */
    int products() {
        return products;
    }

    /** Returns whether the stored matrix is as it was. */
    boolean isIntact() {
        double[] column = new double[length()];
        return IntStream.range(0, size()).allMatch(j -> {
            stored.read(j, 0, size(), column);
            return Arrays.equals(column, columns[j]);
        });
    }

    @Override
    public int size() {
        return recipe.size;
    }

    @Override
    public boolean isComplex() {
        return recipe.complex;
    }

    @Override
    public int loads() {
        return solutions.length;
    }

    @Override
    public double[][] rightHandSides() {
        return Arrays.stream(solutions).map(this::product).toArray(double[][]::new);
    }

    @Override
    public double[][] multiply(double[][] vectors) {
        products += vectors.length;
        return Arrays.stream(vectors).map(this::product).toArray(double[][]::new);
    }

    private double[] product(double[] x) {
        double[] y = new double[length()];
        for (int j = 0; j < size(); j++) {
            double[] a = columns[j];
            for (int i = 0; i < size(); i++) {
                if (isComplex()) {
                    y[2 * i] += a[2 * i] * x[2 * j] - a[2 * i + 1] * x[2 * j + 1];
                    y[2 * i + 1] += a[2 * i] * x[2 * j + 1] + a[2 * i + 1] * x[2 * j];
                } else {
                    y[i] += a[i] * x[j];
                }
            }
        }
        return y;
    }

    /** Inverts the large entries alone. */
    @Override
    public double[][] precondition(double[][] vectors) {
        int offset = recipe.shift * length() / size();
        return Arrays.stream(vectors)
                .map(x -> IntStream.range(0, length())
                        .mapToDouble(i -> x[(i + offset) % length()] / (2 * recipe.scale))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Optional<DenseMatrix> matrix() {
        return Optional.of(stored);
    }

    @Override
    public double tolerance() {
        return TOLERANCE;
    }

    @Override
    public double goal(int rightHandSide) {
        return TOLERANCE / 10;
    }

    @Override
    public int maxIterations() {
        return recipe.maxIterations;
    }

    @Override
    public int threads() {
        return 2;
    }

    @Override
    public Monitor monitor() {
        return Monitor.NONE;
    }

    @Override
    public void close() {
        stored.close();
    }
}
