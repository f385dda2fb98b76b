package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.io.cases.Case;
import org.nsbim.io.fit.CurveFit;

/** Chooses the steps of a sweep that must be solved, and fits the others. What it does depends only on which are solved so far. */
final class Interpolation {
    /** The steps that are solved before any fit. */
    private static final int FIRST = 7;

    /** One fit has at most so many steps, which bounds its cost and keeps a kink from spoiling the rest. */
    private static final int MOST_IN_BAND = 40;

    private final Case request;
    private final SweepTable table;
    private final double accuracy;
    private final double[] places;
    private final Set<String> levels;
    private final Delays delays;
    private Map<List<Integer>, Band> bands = Map.of();

    Interpolation(Case request, SweepTable table, double accuracy) {
        this.request = request;
        this.table = table;
        this.accuracy = accuracy;
        delays = new Delays(request);
        places = request.sweep().orElseThrow().values().stream()
                .mapToDouble(Value::scalar)
                .toArray();
        levels = Restated.of(request.problem()).keySet();
    }

    private List<Integer> inOrder(Stream<Integer> steps) {
        return steps.sorted(Comparator.comparingDouble(step -> places[step])).toList();
    }

    private List<Integer> pending() {
        return inOrder(
                IntStream.range(0, places.length).filter(table::isPending).boxed());
    }

    /** Returns the solved steps in order, one for each value. */
    private List<Integer> samples() {
        return List.copyOf(table.solved().keySet().stream()
                .collect(Collectors.toMap(step -> places[step], step -> step, (one, other) -> one, TreeMap::new))
                .values());
    }

    /** Returns the steps to solve next, at most some number for each band; none once the fits hold. */
    List<Integer> next(int width) {
        List<Integer> pending = pending();
        List<Integer> samples = samples();
        if (table.solved().values().stream().anyMatch(step -> step.tables().isEmpty())) {
            // A table that is too large for sweep.csv has its place only in a step's folder.
            return pending;
        }
        List<Integer> first = first().filter(table::isPending).toList();
        if (!first.isEmpty() || samples.size() < CurveFit.FEWEST) {
            return first.isEmpty() ? pending : first;
        }
        fit(samples);
        Set<Double> solved = samples.stream().map(step -> places[step]).collect(Collectors.toSet());
        List<Integer> next = new ArrayList<>(pending.stream()
                .filter(step -> solved.contains(places[step]) || band(step).isEmpty())
                .limit(width)
                .toList());
        for (Band band : next.isEmpty() ? bands.values() : List.<Band>of()) {
            worstOfEachGap(band, pending, samples).limit(width).forEach(next::add);
        }
        return next;
    }

    /** They crowd towards the ends, as a fit needs. That also keeps them from falling in step with a periodic curve. */
    private Stream<Integer> first() {
        List<Integer> all = inOrder(IntStream.range(0, places.length).boxed());
        return IntStream.range(0, FIRST)
                .mapToDouble(i -> (double) i / (FIRST - 1))
                .mapToObj(even -> all.get((int) Math.round(
                        (all.size() - 1) * (even + Math.pow(Math.sin(Math.PI * even / 2), 2)) / 2)))
                .distinct();
    }

    private Stream<Integer> worstOfEachGap(Band band, List<Integer> pending, List<Integer> samples) {
        NavigableSet<Double> ends =
                samples.stream().map(step -> places[step]).collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, Double> excesses = new HashMap<>();
        pending.stream()
                .filter(step -> band.spans(places[step]))
                .forEach(step -> excesses.put(step, band.excess(places[step])));
        Comparator<Integer> worstFirst = Comparator.<Integer>comparingDouble(step -> -excesses.getOrDefault(step, 0.0))
                .thenComparing(step -> step);
        Set<Double> gaps = new HashSet<>();
        return excesses.keySet().stream()
                .filter(step -> excesses.getOrDefault(step, 0.0) > 1)
                .sorted(worstFirst)
                .toList()
                .stream()
                .filter(step -> gaps.add(ends.lower(places[step])));
    }

    /** Halves the sweep until each part has few enough samples. So a new sample changes only its own band. */
    private void fit(List<Integer> samples) {
        Map<List<Integer>, Band> fitted = new LinkedHashMap<>();
        for (List<Integer> own : parted(samples).toList()) {
            fitted.put(
                    own,
                    Objects.requireNonNullElseGet(
                            bands.get(own),
                            () -> new Band(
                                    own.stream()
                                            .mapToDouble(step -> places[step])
                                            .toArray(),
                                    own.stream().map(this::withoutDelays).toList(),
                                    this::isWanted,
                                    accuracy,
                                    request.problem().settings().accuracy().isPresent())));
        }
        bands = fitted;
    }

    private StepRecord withoutDelays(int step) {
        StepRecord own = table.results(step).orElseThrow();
        return new StepRecord(
                delays.applied(step, own.figures(), -1), own.tables(), own.centers(), own.warnings(), own.fellShort());
    }

    private Stream<List<Integer>> parted(List<Integer> samples) {
        if (samples.size() <= MOST_IN_BAND) {
            return Stream.of(samples);
        }
        double middle = (places[samples.get(0)] + places[samples.get(samples.size() - 1)]) / 2;
        int below = (int) samples.stream().filter(step -> places[step] < middle).count();
        int shared = Math.max(FIRST, Math.min(samples.size() - 1 - FIRST, below));
        return Stream.concat(parted(samples.subList(0, shared + 1)), parted(samples.subList(shared, samples.size())));
    }

    private Optional<Band> band(int step) {
        return bands.values().stream().filter(band -> band.spans(places[step])).findFirst();
    }

    /** A level is computed from the value, so asking for it asks for that. */
    private boolean isWanted(Figure figure) {
        List<String> keys = figure.keys();
        boolean isAtProbe = keys.get(0).equals("probes");
        boolean isValue = isAtProbe
                && keys.get(2).equals(request.problem().kernel().value().name());
        List<String> names = request.problem().settings().answers();
        if (names.isEmpty()) {
            return isValue || !(isAtProbe || figure.isPeak() || keys.get(0).equals(Beams.SECTION));
        }
        if (isAtProbe && levels.contains(keys.get(2))) {
            return false;
        }
        return figure.isNamed(names)
                || (isValue
                        && levels.stream()
                                .anyMatch(level -> figure.renamed(level).isNamed(names)));
    }

    /** Fills the table's other steps, once {@link #next} has given none. */
    void fill() {
        for (int step : pending()) {
            StepRecord solved = table.solved().get(table.solved().firstKey());
            Map<Column, Figure> figures =
                    delays.applied(step, band(step).orElseThrow().at(places[step]), 1);
            Restated.restate(
                    request.problem(step),
                    Objects.requireNonNull(solved).figures().values(),
                    figures);
            table.interpolate(step, Beams.addedTo(request, solved.like(figures)));
        }
    }
}
