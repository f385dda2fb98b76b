package org.nsbim.io.results;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.FarField;

/** What a step's far field says of its beam: the width along each arc, and the directivity index from a grid. */
final class Beams {
    static final String SECTION = "beams";

    /** A beam ends where its amplitude has fallen to this part, which is 6 dB. */
    private static final double EDGE = 0.5;

    private final Case request;
    private final Map<Column, Figure> figures;
    private final List<String> start;

    private Beams(Case request, Map<Column, Figure> figures, List<String> start) {
        this.request = request;
        this.figures = figures;
        this.start = start;
    }

    /** Returns those of each load case, or else of the case itself. */
    static Stream<Beams> of(Case request, Map<Column, Figure> figures) {
        Set<String> cases = request.problem().loadCases().keySet();
        return (cases.isEmpty()
                        ? Stream.of(List.<String>of())
                        : cases.stream().map(name -> List.of(AnswerPath.LOAD_CASES, name)))
                .map(start -> new Beams(request, figures, start));
    }

    /** Returns a step with those numbers among its figures. */
    static StepRecord addedTo(Case request, StepRecord step) {
        of(request, step.figures()).forEach(Beams::add);
        return step;
    }

    private List<String> keys(String... own) {
        return Stream.concat(start.stream(), Stream.of(own)).toList();
    }

    /** Returns what the map of an arc is called. */
    String name(FarField.Arc arc) {
        return String.join(".", keys(arc.plane()));
    }

    /** Returns the magnitudes of a run of directions, each moved by some times its error. NaN stands for one that the step lacks. */
    double[] magnitudes(int first, int count, double errors) {
        return IntStream.range(first, first + count)
                .mapToObj(i -> figures.get(new Column(
                        String.join(".", keys("far_field", String.valueOf(i + 1), "amplitude")), "")))
                .mapToDouble(figure -> figure == null
                        ? Double.NaN
                        : figure.value().abs() + (errors == 0 ? 0 : errors * figure.error()))
                .toArray();
    }

    private void add() {
        for (FarField.Arc arc : request.farField().arcs()) {
            put(
                    keys(SECTION, arc.plane(), "width"),
                    arc.first(),
                    arc.angles().size(),
                    (peak, all) -> width(arc.angles(), all, EDGE * peak));
        }
        // Beyond a baffle there is only an image, which takes none of the power.
        double copies = Math.pow(2, (double) request.problem().mirrors().stream()
                .filter(mirror -> !mirror.countsWhole() && !mirror.hasBothParities())
                .count());
        request.farField()
                .grid()
                .ifPresent(grid -> put(
                        keys(SECTION, "directivity_index"),
                        grid.first(),
                        grid.shares().size(),
                        (peak, all) -> 10
                                * Math.log10(copies
                                        * peak
                                        * peak
                                        / IntStream.range(0, all.length)
                                                .mapToDouble(i -> grid.shares().get(i) * all[i] * all[i])
                                                .sum())));
    }

    /** Its error is what it changes by if the peak is too low and all else too high. */
    private void put(List<String> keys, int first, int count, ToDoubleBiFunction<Double, double[]> measure) {
        DoubleUnaryOperator moved = errors -> measure.applyAsDouble(
                DoubleStream.of(magnitudes(first, count, -errors)).max().orElseThrow(),
                magnitudes(first, count, errors));
        double value = moved.applyAsDouble(0);
        Column column = new Column(String.join(".", keys), "");
        figures.put(
                column,
                new Figure(
                        column,
                        new AnswerPath(keys, List.of(), 1),
                        false,
                        Complex.of(value),
                        Math.abs(moved.applyAsDouble(1) - value)));
    }

    /** Returns the degrees between the places on either side of the peak where the magnitude falls to a level; NaN if it does not. */
    private static double width(List<Double> angles, double[] magnitudes, double level) {
        int last = angles.size() - 1;
        boolean isClosed = angles.get(last) - angles.get(0) == 360;
        int peak = IntStream.rangeClosed(0, last).reduce(0, (best, i) -> magnitudes[i] > magnitudes[best] ? i : best);
        IntToDoubleFunction at =
                i -> isClosed ? magnitudes[Math.floorMod(i, last)] : i < 0 || i > last ? Double.NaN : magnitudes[i];
        return (angles.get(1) - angles.get(0))
                * IntStream.of(-1, 1)
                        .mapToDouble(side -> IntStream.rangeClosed(1, last)
                                .filter(k -> at.applyAsDouble(peak + side * k) < level)
                                .mapToDouble(k -> k
                                        - (level - at.applyAsDouble(peak + side * k))
                                                / (at.applyAsDouble(peak + side * (k - 1))
                                                        - at.applyAsDouble(peak + side * k)))
                                .findFirst()
                                .orElse(Double.NaN))
                        .sum();
    }
}
