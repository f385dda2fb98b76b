package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Indices;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Runs;

/** Takes integrals at the points of some {@link TestPoints} to the rows that they enter. It is immutable. */
public final class RowSums {
    private static final double[] NONE = {};

    private final List<TestPoints> tests;
    private final int[] rows;
    /** The parts of the weights of the tests that are one point. */
    private final Scatter real;

    private final Scatter imaginary;
    private final List<Weighted> weighted = new ArrayList<>();

    /** The most blocks that one test enters. */
    private int widest;

    private final int points;

    /** For each entry of the points' matrices, its real and its imaginary plane. It is empty where it is zero throughout. */
    private final double[][] mixing;
    /** Whether each point is a row of its own, in the same order. */
    private final boolean isPlain;

    /** Joins some test points, which are at most a tile. */
    public RowSums(List<TestPoints> tests) {
        this.tests = tests;
        int count = 0;
        boolean plain = true;
        List<Value> matrices = new ArrayList<>();
        IntStream.Builder named = IntStream.builder();
        for (TestPoints test : tests) {
            count += test.targets().size();
            plain &= test.weights().length == 1
                    && test.targets().size() == 1
                    && test.weights()[0][0] == 1
                    && test.factor().equals(Complex.ONE)
                    && test.mixing().isEmpty();
            matrices.addAll(test.mixing());
            for (int row : test.rows()) {
                named.add(row);
            }
        }
        points = count;
        mixing = planes(matrices);
        int[] all = named.build().toArray();
        int[] distinct = Indices.distinct(all);
        isPlain = plain && distinct.length == all.length;
        rows = isPlain ? all : distinct;
        real = new Scatter(isPlain ? 0 : tests.size());
        imaginary = new Scatter(isPlain ? 0 : tests.size());
        for (int t = 0, point = 0;
                !isPlain && t < tests.size();
                point += tests.get(t++).targets().size()) {
            include(tests.get(t), point);
        }
    }

    private void include(TestPoints test, int point) {
        int[] blocks = new int[test.rows().length];
        Arrays.setAll(blocks, i -> Arrays.binarySearch(rows, test.rows()[i]));
        if (blocks.length == 1 && test.targets().size() == 1) {
            real.include(point, blocks[0], test.weights()[0][0] * test.factor().re());
            imaginary.include(
                    point, blocks[0], test.weights()[0][0] * test.factor().im());
        } else {
            weighted.add(new Weighted(point, blocks, test.weights(), test.factor()));
            widest = Math.max(widest, blocks.length);
        }
    }

    private static double[][] planes(List<Value> matrices) {
        double[][] planes =
                new double[matrices.isEmpty() ? 0 : 2 * matrices.get(0).size()][];
        for (int plane = 0; plane < planes.length; plane++) {
            int entry = plane / 2;
            boolean isReal = plane % 2 == 0;
            planes[plane] = matrices.stream()
                    .mapToDouble(matrix -> isReal ? matrix.re(entry) : matrix.im(entry))
                    .toArray();
            if (Arrays.stream(planes[plane]).allMatch(number -> number == 0)) {
                planes[plane] = NONE;
            }
        }
        return planes;
    }

    /** Cuts a list into runs of about equal length, each of at most that many points if its members allow. */
    public static List<RowSums> tiles(List<TestPoints> tests, int largest) {
        return Runs.of(tests, test -> test.targets().size(), largest).stream()
                .map(RowSums::new)
                .toList();
    }

    /** Returns tiles in which each target is a row of its own, in turn. */
    public static List<RowSums> plain(List<Target> targets) {
        return tiles(
                IntStream.range(0, targets.size())
                        .mapToObj(i -> TestPoints.single(targets.get(i), i, Complex.ONE))
                        .toList(),
                LayerIntegrator.TILE);
    }

    /** Returns the part that gives some of its blocks. Each has its place in that list as its row. */
    public RowSums part(int[] blocks) {
        List<TestPoints> kept = new ArrayList<>();
        if (isPlain) {
            for (int i = 0; i < blocks.length; i++) {
                kept.add(TestPoints.single(tests.get(blocks[i]).targets().get(0), i, Complex.ONE));
            }
            return new RowSums(kept);
        }
        Map<Integer, Integer> renumbered = new HashMap<>();
        for (int i = 0; i < blocks.length; i++) {
            renumbered.put(rows[blocks[i]], i);
        }
        for (TestPoints test : tests) {
            test.only(row -> renumbered.getOrDefault(row, -1)).ifPresent(kept::add);
        }
        return new RowSums(kept);
    }

    /** Returns the number of points. */
    public int points() {
        return points;
    }

    /** Returns the number of blocks of rows. */
    public int size() {
        return rows.length;
    }

    /** Returns the first row of a block. */
    public int row(int block) {
        return rows[block];
    }

    /** Returns the points in turn. */
    public List<Target> targets() {
        List<Target> targets = new ArrayList<>(points);
        tests.forEach(test -> targets.addAll(test.targets()));
        return targets;
    }

    /** Returns whether each point is a row of its own, in the same order, so that there is nothing to sum. */
    public boolean isPlain() {
        return isPlain;
    }

    /**
     * Sums planes over the points, which start at some place, into planes over the blocks. For a complex kernel, planes
     * alternate real and imaginary parts.
     */
    public void sum(double[][] planes, int from, double[][] into) {
        if (isPlain) {
            for (int plane = 0; plane < planes.length; plane++) {
                System.arraycopy(planes[plane], from, into[plane], 0, points);
            }
            return;
        }
        if (mixing.length == 0) {
            weigh(planes, from, into);
        } else {
            weigh(mixed(planes, from), 0, into);
        }
    }

    /** Writes the planes of one column into some lanes, for {@link #sumLanes}. There is an array for each point. */
    public void toLanes(double[][] planes, double[][] lanes, int first) {
        double[][] own = mixing.length == 0 ? planes : mixed(planes, 0);
        int plane = 0;
        for (; plane + 3 <= own.length; plane += 3) {
            double[] x = own[plane];
            double[] y = own[plane + 1];
            double[] z = own[plane + 2];
            for (int point = 0, at = first + plane; point < points; point++) {
                double[] lane = lanes[point];
                lane[at] = x[point];
                lane[at + 1] = y[point];
                lane[at + 2] = z[point];
            }
        }
        for (; plane < own.length; plane++) {
            double[] values = own[plane];
            for (int point = 0; point < points; point++) {
                lanes[point][first + plane] = values[point];
            }
        }
    }

    /**
     * Does what {@link #sum} does for the first few lanes, which it may overwrite. The loops run over the lanes, so they
     * vectorise.
     *
     * @param into an array of lanes for each block
     */
    public void sumLanes(double[][] lanes, int count, double[][] into) {
        for (int block = 0; block < rows.length; block++) {
            Arrays.fill(into[block], 0, count, 0);
        }
        int first = 0;
        for (int t = 0; t < tests.size(); first += tests.get(t++).targets().size()) {
            TestPoints test = tests.get(t);
            int size = test.targets().size();
            for (int point = first; point < first + size && !test.factor().equals(Complex.ONE); point++) {
                multiply(lanes[point], test.factor(), count);
            }
            for (int i = 0; i < test.rows().length; i++) {
                Loops.addAll(
                        into[Arrays.binarySearch(rows, test.rows()[i])],
                        test.weights()[i],
                        0,
                        lanes,
                        first,
                        size,
                        count);
            }
        }
    }

    /** A factor that is not real belongs to a complex kernel, whose lanes alternate real and imaginary parts. */
    private static void multiply(double[] lanes, Complex factor, int count) {
        if (factor.im() == 0) {
            Loops.scale(lanes, factor.re(), lanes, count);
            return;
        }
        for (int lane = 0; lane < count; lane += 2) {
            double re = lanes[lane];
            lanes[lane] = factor.re() * re - factor.im() * lanes[lane + 1];
            lanes[lane + 1] = factor.re() * lanes[lane + 1] + factor.im() * re;
        }
    }

    /** Passes the components at each point through its matrix. */
    private double[][] mixed(double[][] planes, int from) {
        double[][] mixed = Columns.zero(planes.length, points);
        int size = mixing.length == 2 ? 1 : 3;
        int parts = planes.length / size;
        for (int entry = 0; entry < size * size; entry++) {
            int to = entry / size * parts;
            int of = entry % size * parts;
            addProduct(mixing[2 * entry], 1, planes[of], from, mixed[to]);
            if (parts == 2) {
                addProduct(mixing[2 * entry], 1, planes[of + 1], from, mixed[to + 1]);
                addProduct(mixing[2 * entry + 1], 1, planes[of], from, mixed[to + 1]);
                addProduct(mixing[2 * entry + 1], -1, planes[of + 1], from, mixed[to]);
            }
        }
        return mixed;
    }

    private static void addProduct(double[] factors, double sign, double[] plane, int from, double[] into) {
        for (int point = 0; point < factors.length; point++) {
            into[point] += sign * factors[point] * plane[from + point];
        }
    }

    private void weigh(double[][] planes, int from, double[][] into) {
        for (double[] plane : into) {
            Arrays.fill(plane, 0, rows.length, 0);
        }
        double[] products = new double[widest];
        for (int plane = 0; plane < planes.length; plane++) {
            // The other part takes the product with an imaginary factor.
            double[] other = into[Math.min(plane ^ 1, planes.length - 1)];
            double sign = plane % 2 == 0 ? 1 : -1;
            real.add(1, planes[plane], from, into[plane]);
            imaginary.add(sign, planes[plane], from, other);
            for (Weighted test : weighted) {
                test.add(planes[plane], from, into[plane], other, sign, products);
            }
        }
    }

    /** Single points, each with the block that it enters and its weight there. */
    private static final class Scatter {
        private final int[] points;
        private final int[] blocks;
        private final double[] weights;
        private int size;

        Scatter(int capacity) {
            points = new int[capacity];
            blocks = new int[capacity];
            weights = new double[capacity];
        }

        void include(int point, int block, double weight) {
            if (weight != 0) {
                points[size] = point;
                blocks[size] = block;
                weights[size++] = weight;
            }
        }

        void add(double sign, double[] plane, int from, double[] into) {
            for (int i = 0; i < size; i++) {
                into[blocks[i]] += sign * weights[i] * plane[from + points[i]];
            }
        }
    }

    /** Test points that are several, with the first of them and the blocks that they enter. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    private record Weighted(int first, int[] blocks, double[][] weights, Complex factor) {
        void add(double[] plane, int from, double[] same, double[] other, double sign, double[] products) {
            Loops.dots(weights, plane, from + first, 0, weights[0].length, products);
            for (int i = 0; factor.re() != 0 && i < blocks.length; i++) {
                same[blocks[i]] += factor.re() * products[i];
            }
            for (int i = 0; factor.im() != 0 && i < blocks.length; i++) {
                other[blocks[i]] += sign * factor.im() * products[i];
            }
        }
    }
}
