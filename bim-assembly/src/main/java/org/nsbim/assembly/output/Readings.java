package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Quantity;
import org.nsbim.api.Solution;
import org.nsbim.api.SolveException;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Reading.Entry;
import org.nsbim.assembly.output.Reading.Kind;
import org.nsbim.assembly.support.Layer;

/** The one list of the kinds of answer. Those at points are in {@link PointReadings}. */
public final class Readings {
    private final Solved own;
    private final Model model;
    private final Kernel kernel;
    private final Map<String, int[]> surfaces;

    private Readings(Solved own) {
        this.own = own;
        model = own.model();
        kernel = own.problem().kernel();
        surfaces = model.geometry().topology().realFacesBySurface();
    }

    /** Returns all of a solution's but those at points. Nothing is evaluated yet. */
    public static List<Reading> of(Solved own) {
        Readings all = new Readings(own);
        return Stream.of(
                        own.tables().entrySet().stream().map(named -> all.table(named.getKey(), named.getValue())),
                        own.results().keySet().stream().sorted().map(all::result),
                        own.problem().integrals().keySet().stream().map(own.integrals()::reading),
                        own.motions().keySet().stream().flatMap(all::motion),
                        all.peaks(List.of("peaks"), Optional.empty()),
                        all.surfaces.keySet().stream().flatMap(all::surface))
                .flatMap(readings -> readings)
                .toList();
    }

    /** The fields of an analysis are those of its first load, so only its tables answer anything. */
    private boolean isLoaded() {
        return own.problem().analysis().isEmpty();
    }

    private Reading single(
            List<String> keys, Quantity shape, boolean isUsual, Function<Solved, Value> recipe, Supplier<Entry> entry) {
        return new Reading(
                new AnswerPath(keys, List.of(), shape.components()),
                isUsual && isLoaded(),
                solved -> Field.of(shape, 1, any -> recipe.apply(solved)),
                any -> entry.get());
    }

    private Entry everywhere(double scale) {
        return new Entry(Kind.PLAIN, scale, () -> scale, List::of, () -> own.leastError(0));
    }

    private Reading table(String name, Table table) {
        if (own.results().containsKey(name)) {
            throw new SolveException("the kernel " + kernel.name() + " has a table and a result that are both called "
                    + name + ". Its author must rename one.");
        }
        boolean isList = table.columns().isEmpty();
        return new Reading(
                new AnswerPath(
                        isList
                                ? List.of("results", name, AnswerPath.INDEX)
                                : List.of("results", name, "matrix", AnswerPath.INDEX, AnswerPath.INDEX),
                        isList
                                ? List.of(table.rows().size())
                                : List.of(table.rows().size(), table.columns().size()),
                        table.quantity().components()),
                true,
                solved -> Objects.requireNonNull(
                                solved.tables().get(name),
                                () -> "the tables of an analysis must not depend on the mesh, but " + name + " does")
                        .entries(),
                new TableEntries(own, table));
    }

    private Reading result(String name) {
        return single(
                List.of("results", name),
                Quantity.scalar("result"),
                true,
                solved -> Value.of(solved.results().getOrDefault(name, Double.NaN)),
                () -> everywhere(Math.abs(own.termsOfResults().getOrDefault(name, 0.0))));
    }

    private Stream<Reading> motion(String body) {
        Function<Solved, Solution.Motion> motion =
                solved -> Objects.requireNonNull(solved.motions().get(body));
        Reading translation = single(
                List.of(
                        "bodies",
                        body,
                        kernel.value().components() == 3
                                ? "velocity"
                                : kernel.value().name()),
                kernel.value(),
                true,
                motion.andThen(Solution.Motion::translation),
                () -> everywhere(own.sizes(0).overall(Layer.VALUE)));
        Optional<Reading> rotation = motion.apply(own)
                .rotation()
                .map(any -> single(
                        List.of("bodies", body, "angular_velocity"),
                        kernel.value(),
                        true,
                        motion.andThen(each -> each.rotation().orElseThrow()),
                        () -> everywhere(2
                                * own.sizes(0).overall(Layer.VALUE)
                                / model.geometry().diameter())));
        return Stream.concat(Stream.of(translation), rotation.stream());
    }

    private Stream<Reading> surface(String name) {
        Function<Solved, Solution.Totals> totals =
                solved -> Objects.requireNonNull(solved.surfaces().get(name));
        double area = totals.apply(own).area();
        boolean hasForce = totals.apply(own).force().isPresent();
        List<Reading> readings = new ArrayList<>();
        readings.add(single(
                List.of("surfaces", name, "area"),
                Quantity.scalar("area"),
                false,
                totals.andThen(each -> Value.of(each.area())),
                () -> new Entry(Kind.SHAPE, 0, () -> area, List::of, () -> 0)));
        for (String sum : List.of("mean", "integral")) {
            for (Layer layer : Layer.BOTH) {
                Quantity quantity = layer == Layer.VALUE ? kernel.value() : kernel.flux();
                boolean isMean = sum.equals("mean");
                readings.add(single(
                        List.of("surfaces", name, sum, quantity.name()),
                        quantity,
                        layer == Layer.VALUE || !(isMean || hasForce),
                        totals.andThen(each -> isMean ? each.mean(quantity.name()) : each.integral(quantity.name())),
                        () -> onSurface(name, layer, isMean ? 1 : area)));
            }
        }
        if (hasForce) {
            readings.add(single(
                    List.of("surfaces", name, "force"),
                    kernel.flux(),
                    true,
                    totals.andThen(each -> each.force().orElseThrow()),
                    () -> onSurface(name, Layer.FLUX, area)));
            readings.add(single(
                    List.of("surfaces", name, "torque"),
                    kernel.flux(),
                    true,
                    totals.andThen(each -> each.torque().orElseThrow()),
                    () -> onSurface(name, Layer.FLUX, area * (farthest(name) + Math.sqrt(area) / 4))));
        }
        totals.apply(own)
                .flowRate()
                .ifPresent(any -> readings.add(single(
                        List.of("surfaces", name, "flow_rate"),
                        new Quantity("flow_rate", 1, kernel.value().isComplex()),
                        true,
                        totals.andThen(each -> each.flowRate().orElseThrow()),
                        () -> onSurface(name, Layer.VALUE, area))));
        return Stream.concat(readings.stream(), peaks(List.of("surfaces", name, "peak"), Optional.of(name)));
    }

    private int[] faces(String surface) {
        return Objects.requireNonNull(surfaces.get(surface));
    }

    private List<Vector3> centres(String surface) {
        Geometry geometry = model.geometry();
        return IntStream.of(faces(surface))
                .mapToObj(face -> geometry.faces().centre(face).plus(geometry.origin()))
                .toList();
    }

    private double farthest(String surface) {
        return centres(surface).stream().mapToDouble(Vector3::norm).max().orElseThrow();
    }

    /** Returns the entry of an integral of a layer, whose weight has some size. */
    private Entry onSurface(String name, Layer layer, double weight) {
        boolean hasNoLimit = layer == Layer.FLUX && own.endsAtJump(name);
        return new Entry(
                hasNoLimit ? Kind.NO_LIMIT : layer == Layer.VALUE ? Kind.MEAN : Kind.PLAIN,
                weight * own.sizes(0).on(faces(name), layer),
                () -> weight * own.sizes(0).local(faces(name), layer),
                () -> centres(name),
                () -> IntStream.of(faces(name))
                                .anyMatch(face -> model.unknowns().isUnknown(face, layer))
                        ? own.leastError(0)
                        : 0);
    }

    /** Returns the peaks on one surface or on all. Each that is at a singular edge brings the largest that is not. */
    private Stream<Reading> peaks(List<String> keys, Optional<String> surface) {
        return own.peaks().quantities().stream().flatMap(quantity -> {
            Function<Solved, Peaks.Spot> highest = solved -> solved.peaks().highest(quantity, surface);
            Reading peak = peak(with(keys, quantity, "value"), quantity, surface, highest);
            List<String> finite = with(keys, quantity, "finite", "value");
            boolean isNamed = own.problem().settings().answers().stream()
                    .anyMatch(path -> peak.path().below(path).isEmpty()
                            && new AnswerPath(finite, List.of(), 1).below(path).isPresent());
            if (!own.derivatives().isDerivative(quantity) || !own.derivatives().hasNoLimit(highest.apply(own))) {
                return isNamed ? Stream.of(peak, peak(finite, quantity, surface, highest)) : Stream.of(peak);
            }
            Optional<Peaks.Spot> local = own.peaks().highestFinite(quantity, surface);
            // On another mesh, two local peaks may change places, so it is the same one that is sought there.
            Function<Solved, Peaks.Spot> same = solved -> local.map(spot -> solved == own
                            ? spot
                            : solved.peaks().around(quantity, own.peaks().place(spot)))
                    .orElseGet(() -> highest.apply(solved).undefined());
            return local.isPresent() || isNamed
                    ? Stream.of(peak, peak(finite, quantity, surface, same))
                    : Stream.of(peak);
        });
    }

    private static List<String> with(List<String> keys, String... more) {
        return Stream.concat(keys.stream(), Stream.of(more)).toList();
    }

    private double unheld(String quantity, Optional<String> surface, double peak) {
        int[] faces = surface.map(this::faces).orElseGet(own.sizes(0)::real);
        if (own.derivatives().isDerivative(quantity)) {
            return Math.abs(peak) * new Unheld(own).aboveDerivative(faces);
        }
        return own.derivatives().restatesValue(quantity) ? 0 : new Unheld(own).aboveValue(faces, peak);
    }

    private Reading peak(
            List<String> keys, String quantity, Optional<String> surface, Function<Solved, Peaks.Spot> spot) {
        return new Reading(
                new AnswerPath(keys, List.of(), 1),
                false,
                spot.andThen(found -> Field.of(Quantity.scalar(quantity), new double[] {found.value()})),
                any -> {
                    Peaks.Spot found = spot.apply(own);
                    double scale = own.derivatives().typical(quantity);
                    return new Entry(
                            own.derivatives().kind(quantity, found),
                            scale,
                            () -> scale * own.sizes(0).reach(found.face()),
                            () -> own.peaks().rivals(quantity, surface, found),
                            () -> own.leastError(0),
                            () -> unheld(quantity, surface, found.value()));
                },
                () -> Optional.of(own.peaks().place(spot.apply(own))));
    }
}
