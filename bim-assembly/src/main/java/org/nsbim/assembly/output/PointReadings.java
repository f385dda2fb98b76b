package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Layer;

/** The answers at probes, in the far field, and at the nodes of a caller's mesh. */
public final class PointReadings {
    /** The derivatives of the value are an answer only when they are named. */
    private static final String GRADIENT = "gradient";

    /** Of more probes or directions than this, an even sample stands for the rest. */
    private static final int MOST_POINTS = 200;

    private PointReadings() {}

    /** Returns the readings in all the problem's directions and at all its probes. */
    public static List<Reading> all(Solved own, Monitor monitor) {
        List<Vector3> directions = own.problem().farField();
        List<Vector3> points = own.problem().probes();
        return Stream.concat(
                        directions.isEmpty() ? Stream.empty() : Stream.of(inFarField(own, directions)),
                        points.isEmpty() ? Stream.empty() : atProbes(own, own.probe(points, monitor), monitor).stream())
                .toList();
    }

    /** Returns a reading for each point of a sample of those, which holds every one that the problem's answers name. */
    public static List<Reading> sample(Solved own, Monitor monitor) {
        Problem problem = own.problem();
        return Stream.concat(
                        sample("far_field", problem.farField(), problem, some -> List.of(inFarField(own, some))),
                        sample(
                                "probes",
                                problem.probes(),
                                problem,
                                some -> atProbes(own, own.probe(some, monitor), monitor)))
                .toList();
    }

    private static Stream<Reading> sample(
            String key, List<Vector3> all, Problem problem, Function<List<Vector3>, List<Reading>> readings) {
        int count = Math.min(all.size(), MOST_POINTS);
        IntStream named = problem.settings().answers().stream()
                .map(Pattern.compile(key + "\\.(\\d{1,9})(\\..*)?")::matcher)
                .filter(Matcher::matches)
                .mapToInt(path -> Integer.parseInt(path.group(1)))
                .filter(index -> index < all.size());
        int[] chosen = IntStream.concat(
                        IntStream.range(0, count).map(i -> (int) ((long) i * all.size() / count)), named)
                .distinct()
                .sorted()
                .toArray();
        if (chosen.length == 0) {
            return Stream.empty();
        }
        return readings.apply(IntStream.of(chosen).mapToObj(all::get).toList()).stream()
                .flatMap(reading -> {
                    AnswerPath whole = new AnswerPath(
                            reading.path().keys(),
                            List.of(all.size()),
                            reading.path().components());
                    return IntStream.range(0, chosen.length).mapToObj(i -> reading.entry(i, whole.entry(chosen[i])));
                });
    }

    private static AnswerPath path(String key, int size, Quantity quantity) {
        return new AnswerPath(List.of(key, AnswerPath.INDEX, quantity.name()), List.of(size), quantity.components());
    }

    /** Returns a reading for each field that a solution has at some points. Outside the domain their values are NaN. */
    public static List<Reading> atProbes(Solved own, Samples values, Monitor monitor) {
        int[] inside =
                IntStream.range(0, values.size()).filter(values::inDomain).toArray();
        Function<Solved, Samples> others = new Memo<>(solved ->
                solved.probeLike(IntStream.of(inside).mapToObj(values::point).toList(), monitor));
        Derivatives derivatives = own.derivatives();
        return values.fields().stream()
                .map(field -> {
                    String name = field.quantity().name();
                    return new Reading(
                            path("probes", values.size(), field.quantity()),
                            own.problem().analysis().isEmpty()
                                    && !name.equals(GRADIENT)
                                    && !derivatives.restatesValue(name),
                            new Memo<>(solved -> solved == own
                                    ? field
                                    : spread(others.apply(solved).field(name), inside, field)),
                            i -> atPoint(own, name, values.point(i)));
                })
                .toList();
    }

    /** Puts the values of the points in the domain back among the rest. */
    private static Field spread(Field some, int[] places, Field all) {
        return Field.of(all.quantity(), all.size(), i -> {
            int place = Arrays.binarySearch(places, i);
            return place < 0 ? all.get(i) : some.get(place);
        });
    }

    private static Reading.Entry atPoint(Solved own, String quantity, Vector3 point) {
        double scale = own.derivatives().typical(quantity) * own.sizes(0).decay(point);
        return new Reading.Entry(
                own.derivatives().kind(quantity, point),
                scale,
                () -> scale
                        * own.sizes(0)
                                .reach(own.model().geometry().nearest(point).element()),
                () -> List.of(point),
                () -> own.leastError(0),
                () -> own.derivatives().isDerivative(quantity)
                        ? scale * new Unheld(own).at(point, true)
                        : own.derivatives().restatesValue(quantity) ? 0 : new Unheld(own).at(point, false));
    }

    /** Returns the reading of the amplitude in some directions. */
    public static Reading inFarField(Solved own, List<Vector3> directions) {
        Function<Solved, Field> recipe = new Memo<>(solved -> solved.farField(directions));
        Supplier<Double> scale = Memo.of(() -> {
            Field around = own.farField(IntStream.range(0, 6)
                    .mapToObj(i -> Vector3.axis(i / 2).times(1 - 2 * (i % 2)))
                    .toList());
            return IntStream.range(0, around.size())
                    .mapToDouble(i -> around.get(i).norm())
                    .average()
                    .orElseThrow();
        });
        return new Reading(
                path("far_field", directions.size(), recipe.apply(own).quantity()),
                own.problem().analysis().isEmpty(),
                recipe,
                i -> new Reading.Entry(Reading.Kind.PLAIN, scale.get(), scale::get, List::of, () -> own.leastError(0)));
    }

    /** Returns a reading for each field of what a sampling of the boundary gives, as {@link Solution#atNodes} does. */
    public static List<Reading> onBoundary(Solved own, Samples values, Function<Solved, Samples> sampling) {
        Function<Solved, Samples> all = new Memo<>(solved -> solved == own ? values : sampling.apply(solved));
        int count = values.fields().size();
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    Quantity quantity = values.fields().get(k).quantity();
                    // The last two are the normal and the curvature, which no solve finds.
                    boolean isShape = k >= count - 2;
                    double scale = isShape
                            ? 0
                            : k == 1
                                    ? own.sizes(0).overall(Layer.FLUX)
                                    : own.derivatives().typical(quantity.name());
                    return new Reading(
                            path("boundary", values.size(), quantity),
                            false,
                            all.andThen(samples -> samples.fields().get(k)),
                            i -> new Reading.Entry(
                                    isShape
                                            ? Reading.Kind.SHAPE
                                            : own.derivatives().kind(quantity.name(), values.point(i)),
                                    scale,
                                    () -> scale,
                                    List::of,
                                    () -> isShape ? 0 : own.leastError(0)));
                })
                .toList();
    }
}
