package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.io.fit.CurveFit;
import org.nsbim.io.fit.Series;

/** The fits to a run of solved steps, which serve the steps between them. */
final class Band {
    /** A number is measured against itself, down to this part of its usual size. */
    private static final double SMALLEST = 0.01;

    /** The part of the accuracy that is the fit's own. The rest is that of the solved steps. */
    private static final double OF_FIT = 2.0 / 3;

    /** No step was refined for a number that is no answer, so a fit follows that one this many times less closely. */
    private static final double UNASKED = 4;

    private final double[] places;
    private final StepRecord first;
    private final double accuracy;
    private final Map<Kind, List<Curve>> curves = new LinkedHashMap<>();
    private final Map<Kind, CurveFit> fits = new HashMap<>();
    private final double roughness;

    /** Numbers that are fitted together. A magnitude or a peak is less smooth than a complex amplitude, and must not spoil its fit. */
    private record Kind(boolean isComplex, boolean isPeak, boolean isWanted) {}

    private record Curve(Figure figure, Series series, boolean isWanted, boolean isNothing) {}

    /**
     * Takes three steps or more, in the order of their places.
     *
     * @param isRefined whether each has its own mesh, so that their errors do not vary smoothly
     */
    Band(double[] places, List<StepRecord> steps, Predicate<Figure> isWanted, double accuracy, boolean isRefined) {
        this.places = places;
        this.accuracy = accuracy;
        first = steps.get(0);
        roughness = accuracy * (1 - OF_FIT);
        first.figures().forEach((column, figure) -> {
            List<Figure> all = steps.stream()
                    .map(step -> step.figures().get(column))
                    .filter(own -> own != null && Double.isFinite(own.value().abs()))
                    .toList();
            if (all.size() == steps.size()) {
                Series series = new Series(
                        all.stream().map(Figure::value).toList(),
                        all.stream().mapToDouble(Figure::error).toArray(),
                        roughness,
                        !isRefined ? 0 : isWanted.test(figure) ? 1 : UNASKED);
                Curve curve = new Curve(
                        figure, series, isWanted.test(figure), series.isNothing() || isRounding(figure, series));
                curves.computeIfAbsent(
                                new Kind(figure.isComplex(), figure.isPeak(), figure.isComplex() || curve.isWanted),
                                any -> new ArrayList<>())
                        .add(curve);
            }
        });
    }

    /** With no errors to go by, a component that is far below the others of its result is taken for zero. */
    private boolean isRounding(Figure figure, Series series) {
        return Double.isNaN(figure.error())
                && first.figures().values().stream()
                        .anyMatch(other ->
                                other.column().group().equals(figure.column().group())
                                        && series.usual()
                                                < roughness * other.value().abs());
    }

    private CurveFit fit(Kind kind) {
        return fits.computeIfAbsent(
                kind,
                any -> new CurveFit(
                        places,
                        curves.getOrDefault(kind, List.of()).stream()
                                .filter(curve -> !curve.isNothing)
                                .map(Curve::series)
                                .toList()));
    }

    /** Returns whether a place lies between its steps. */
    boolean spans(double place) {
        return place > places[0] && place < places[places.length - 1];
    }

    /** Returns by what factor the error of the worst wanted number at a place must still fall. */
    double excess(double place) {
        double worst = 0;
        for (Map.Entry<Kind, List<Curve>> kind : curves.entrySet()) {
            List<Curve> wanted = kind.getValue().stream()
                    .filter(curve -> curve.isWanted && !curve.isNothing)
                    .toList();
            if (!wanted.isEmpty()) {
                Function<Series, CurveFit.Estimate> at = fit(kind.getKey()).at(place);
                for (Curve curve : wanted) {
                    worst = Math.max(worst, excess(curve, place, at.apply(curve.series)));
                }
            }
        }
        return worst;
    }

    /** The fit may magnify the errors of the steps, but those that the steps beside it have anyway are not its fault. */
    private double excess(Curve curve, double place, CurveFit.Estimate estimate) {
        if (!Double.isFinite(estimate.value().abs() + estimate.ofFit())) {
            return Double.POSITIVE_INFINITY;
        }
        int next = -Arrays.binarySearch(places, place) - 1;
        // Where the steps beside it were measured against more than themselves, as in a null of a far field, so is the
        // fit.
        double size = IntStream.of(next - 1, next)
                .filter(i -> curve.isWanted
                        && curve.series.noise(i)
                                > roughness * curve.series.value(i).abs())
                .mapToDouble(i -> curve.series.noise(i) / roughness)
                .reduce(size(curve, estimate.value()), Math::max);
        double beside = IntStream.of(next - 1, next)
                .mapToDouble(i -> curve.series.error(i) / size(curve, curve.series.value(i)))
                .max()
                .orElseThrow();
        double ofWhole = (estimate.ofFit() + estimate.ofSteps()) / Math.max(accuracy, beside / (1 - OF_FIT));
        return Math.max(estimate.ofFit() / (OF_FIT * accuracy), Double.isNaN(ofWhole) ? 0 : ofWhole) / size;
    }

    private static double size(Curve curve, Complex value) {
        return Math.max(value.abs(), SMALLEST * curve.series.usual());
    }

    /** Returns the figures at a place. One that was not asked for is left out unless it is as accurate, or is an entry of a table. */
    Map<Column, Figure> at(double place) {
        Map<Column, Figure> figures = new LinkedHashMap<>();
        curves.forEach((kind, all) -> {
            Function<Series, CurveFit.Estimate> at = fit(kind).at(place);
            for (Curve curve : all) {
                CurveFit.Estimate estimate = at.apply(curve.series);
                if (curve.isWanted
                        || curve.isNothing
                        || isInTable(curve.figure)
                        || excess(curve, place, estimate) <= 1) {
                    figures.put(
                            curve.figure.column(),
                            curve.figure.with(estimate.value(), estimate.ofFit() + estimate.ofSteps()));
                }
            }
        });
        return figures;
    }

    private boolean isInTable(Figure figure) {
        List<String> keys = figure.path().keys();
        return keys.get(0).equals("results") && first.tables().orElseThrow().containsKey(keys.get(1));
    }
}
