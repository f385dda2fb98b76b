package org.nsbim.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.io.cases.Sweep;
import org.nsbim.io.text.Suffixes;

/** How each step of a sweep stands, and its numbers. As a file it is sweep.csv. */
final class SweepTable implements Content {
    static final String FILE = "sweep.csv";

    private final Sweep sweep;
    private final SortedMap<Integer, StepRecord> finished = new TreeMap<>();
    private final SortedMap<Integer, String> failed = new TreeMap<>();
    private final Map<Integer, StepRecord> fitted = new HashMap<>();

    /** Each real column, with the figure that it is a part of. */
    private final Map<Column, Column> wholes = new LinkedHashMap<>();

    SweepTable(Sweep sweep) {
        this.sweep = sweep;
    }

    void finish(int step, StepRecord result) {
        finished.put(step, result);
        result.figures().forEach((whole, figure) -> figure.parts().keySet().forEach(part -> wholes.put(part, whole)));
    }

    void interpolate(int step, StepRecord result) {
        fitted.put(step, result);
    }

    /** Returns the solved steps. */
    SortedMap<Integer, StepRecord> solved() {
        return Collections.unmodifiableSortedMap(finished);
    }

    int interpolated() {
        return fitted.size();
    }

    /** Returns the results of a step that was solved or interpolated. */
    Optional<StepRecord> results(int step) {
        return Optional.ofNullable(finished.getOrDefault(step, fitted.get(step)));
    }

    private Optional<Figure> figure(int step, @Nullable Column whole) {
        return results(step).map(own -> own.figures().get(whole));
    }

    void fail(int step, String reason) {
        failed.put(step, reason);
    }

    int size() {
        return sweep.values().size();
    }

    int finished() {
        return finished.size();
    }

    boolean isFinished(int step) {
        return finished.containsKey(step);
    }

    boolean isPending(int step) {
        return results(step).isEmpty() && !failed.containsKey(step);
    }

    String status(int step) {
        return isFinished(step)
                ? "done"
                : fitted.containsKey(step) ? "interpolated" : failed.containsKey(step) ? "failed" : "pending";
    }

    List<Column> columns() {
        return List.copyOf(wholes.keySet());
    }

    /** Returns a number of a step; NaN where there is none. */
    double number(int step, Column column) {
        return figure(step, wholes.get(column))
                .map(own -> own.parts().get(column))
                .orElse(Double.NaN);
    }

    /** Returns the error of that number; NaN where there is none. */
    double error(int step, Column column) {
        return figure(step, wholes.get(column)).map(Figure::error).orElse(Double.NaN);
    }

    private double ofWhole(int step, Column whole) {
        return figure(step, whole).map(Figure::error).orElse(Double.NaN);
    }

    /** Returns whether some paths, as a user writes them under answers, name a column. */
    boolean isNamed(Column column, List<String> paths) {
        return finished.keySet().stream()
                .flatMap(step -> figure(step, wholes.get(column)).stream())
                .limit(1)
                .anyMatch(figure -> figure.isNamed(paths));
    }

    boolean fellShort(int step) {
        StepRecord result = finished.get(step);
        return result != null && result.fellShort();
    }

    List<String> failures() {
        return failed.entrySet().stream()
                .map(step -> name(step.getKey()) + " failed: " + step.getValue())
                .toList();
    }

    /** Returns each warning once. Those that differ only in their numbers are told for the last step that gave one. */
    List<String> warnings() {
        Map<String, SortedMap<Integer, String>> kinds = new LinkedHashMap<>();
        finished.forEach((step, result) -> result.warnings()
                .forEach(warning -> kinds.computeIfAbsent(
                                warning.replaceAll("-?\\d[\\d.e+-]*", ""), kind -> new TreeMap<>())
                        .merge(step, warning, (first, second) -> first + " " + second)));
        return kinds.values().stream().map(this::once).toList();
    }

    private String once(SortedMap<Integer, String> bySteps) {
        int last = bySteps.lastKey();
        if (bySteps.size() == finished.size() && Set.copyOf(bySteps.values()).size() == 1) {
            return String.valueOf(bySteps.get(last));
        }
        return name(last) + (bySteps.size() > 1 ? ", and likewise " + (bySteps.size() - 1) + " more" : "") + ": "
                + bySteps.get(last);
    }

    private String name(int step) {
        return "step " + (step + 1) + " (" + sweep.parameter() + " = "
                + sweep.values().get(step) + ")";
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        boolean complex = !sweep.values().stream().allMatch(Value::isReal);
        List<Column> columns = columns();
        Csv csv = new Csv(out);
        csv.text("step");
        Suffixes.of(sweep.values().get(0).size(), complex).forEach(suffix -> csv.text(sweep.parameter() + suffix));
        csv.text("status");
        columns.forEach(column -> csv.text(column.name()));
        List<Column> withErrors = wholes.values().stream()
                .distinct()
                .filter(whole -> finished.keySet().stream().anyMatch(step -> Double.isFinite(ofWhole(step, whole))))
                .toList();
        withErrors.forEach(whole -> csv.text("errors." + whole.name()));
        csv.text("message");
        csv.endRow();
        for (int step = 0; step < size(); step++) {
            csv.text(ResultFolder.stepName(step));
            csv.value(sweep.values().get(step), complex);
            csv.text(status(step));
            for (Column column : columns) {
                csv.number(number(step, column));
            }
            for (Column whole : withErrors) {
                csv.number(ofWhole(step, whole));
            }
            StepRecord result = finished.get(step);
            csv.text(result != null ? String.join(" ", result.warnings()) : failed.getOrDefault(step, ""));
            csv.endRow();
        }
    }
}
