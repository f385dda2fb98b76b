package org.nsbim.assembly.estimate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Errors;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.output.PointReadings;
import org.nsbim.assembly.output.Reading;
import org.nsbim.assembly.output.Solved;

/**
 * The error of any answer: the root of the sum of the squares of what some comparisons give, and the solver's tolerance. No number that depends on the solve is
 * given less than its least error.
 *
 * @param own the solution whose errors are wanted
 * @param comparisons its own with another, and any others that show an error of its
 * @param dropsEdges whether derivatives at all edges have been seen to have no limit
 * @param countsLeast whether the least errors count, with the data that the elements cannot hold
 */
record Uncertainty(Solved own, List<Comparison> comparisons, boolean dropsEdges, boolean countsLeast)
        implements Errors {
    /** The part of its scale by which the tolerance shows in a number that cancels. */
    private static final double CANCELLED = 0.05;

    /** A number that no solve changes by more than this part of itself is exact. */
    private static final double ROUNDING = 1e-11;

    /** Returns the errors of an answer, which are real. */
    Field of(Reading reading) {
        Field values = reading.recipe().apply(own);
        int size = values.quantity().components();
        List<Field[]> pairs = comparisons.stream()
                .map(each -> new Field[] {
                    reading.recipe().apply(each.first()), reading.recipe().apply(each.second())
                })
                .toList();
        double tolerance = own.problem().settings().tolerance();
        double[] errors = new double[values.size() * size];
        columns(reading.path()).forEach(column -> {
            List<Reading.Entry> entries =
                    IntStream.of(column).mapToObj(reading.entries()).toList();

            double[] changes = new double[column.length * size];
            for (int c = 0; c < pairs.size(); c++) {
                comparisons.get(c).addErrors(pairs.get(c)[0], pairs.get(c)[1], column, entries, changes);
            }
            for (int i = 0; i < changes.length; i++) {
                int entry = column[i / size];
                double magnitude = Math.hypot(values.re(entry, i % size), values.im(entry, i % size));
                errors[entry * size + i % size] = total(entries.get(i / size), magnitude, changes[i], tolerance);
            }
        });
        return Field.of(new Quantity(values.quantity().name(), size, false), errors);
    }

    /** Returns the entries that come of one load: each column of a table, and any other entry alone. */
    static Stream<int[]> columns(AnswerPath path) {
        boolean isTable = path.keys().get(path.keys().size() - 1).equals(AnswerPath.INDEX);
        int width = !isTable
                ? path.entries()
                : path.shape().size() == 2 ? path.shape().get(1) : 1;
        int height = width == 0 ? 0 : path.entries() / width;
        return IntStream.range(0, width)
                .mapToObj(column -> IntStream.range(0, height)
                        .map(row -> row * width + column)
                        .toArray());
    }

    /** A zero that no solve changes was prescribed. */
    private double total(Reading.Entry entry, double size, double change, double tolerance) {
        if (entry.kind() == Reading.Kind.NO_LIMIT || (dropsEdges && entry.kind() == Reading.Kind.DERIVATIVE_AT_EDGE)) {
            return Double.NaN;
        }
        double least = countsLeast && change > ROUNDING * size ? entry.least().getAsDouble() * size : 0;
        double error =
                Math.max(Math.max(change, least), countsLeast ? entry.unheld().getAsDouble() : 0);
        return error == 0 && size == 0 ? 0 : tolerance * (size + CANCELLED * entry.scale()) + error;
    }

    private record SampleErrors(Samples values, List<Field> fields) implements Samples {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public Vector3 point(int index) {
            return values.point(index);
        }

        @Override
        public boolean inDomain(int index) {
            return values.inDomain(index);
        }
    }

    private Samples of(Samples values, List<Reading> byField) {
        return new SampleErrors(values, byField.stream().map(this::of).toList());
    }

    private Samples onBoundary(Function<Solved, Samples> sampling) {
        Samples values = sampling.apply(own);
        return of(values, PointReadings.onBoundary(own, values, sampling));
    }

    @Override
    public Samples probes(Samples values, Monitor monitor) {
        return of(values, PointReadings.atProbes(own, values, monitor));
    }

    @Override
    public Samples atNodes(Mesh mesh) {
        return onBoundary(solved -> solved.atNodes(mesh));
    }

    @Override
    public Samples onElements(Mesh mesh) {
        return onBoundary(solved -> solved.onElements(mesh));
    }

    @Override
    public Field farField(List<Vector3> directions) {
        return of(PointReadings.inFarField(own, directions));
    }

    @Override
    public Map<String, Double> balances() {
        return own.balances(0);
    }
}
