package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Parameters;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Case;
import org.nsbim.io.cases.FarField;
import org.nsbim.io.cases.Sweep;
import org.nsbim.io.report.Curves;
import org.nsbim.io.report.Report;
import org.nsbim.io.report.Table;

/** A sweep for people: a short table for the terminal, and the report with its curves. */
final class SweepView {
    private static final int MOST_ROWS = 12;
    private static final int MOST_COLUMNS = 3;
    private static final int MOST_CURVES = 12;
    private static final int MOST_PLOTTED_NUMBERS = 500_000;

    private static final Pattern DIAGONAL = Pattern.compile("(.+)_\\1(_abs|_re|_im)?");

    private final Set<String> withDiagonal;
    private final Set<Column> named;
    private final Case request;
    private final Sweep sweep;
    private final SweepTable table;
    private final Digits digits;
    /** The columns of each result, less those that are noise beside its others. */
    private final Map<String, List<Column>> groups = new LinkedHashMap<>();

    SweepView(Case request, SweepTable table) {
        this.request = request;
        this.table = table;
        sweep = request.sweep().orElseThrow();
        digits = Digits.of(request.problem().settings());
        table.columns()
                .forEach(column -> groups.computeIfAbsent(column.group(), group -> new ArrayList<>())
                        .add(column));
        named = table.columns().stream()
                .filter(column ->
                        table.isNamed(column, request.problem().settings().answers()))
                .collect(Collectors.toSet());
        withDiagonal = table.columns().stream()
                .filter(column -> DIAGONAL.matcher(column.part()).matches())
                .map(Column::group)
                .collect(Collectors.toSet());
        for (List<Column> columns : groups.values()) {
            double least = digits.resolution()
                    * columns.stream().mapToDouble(this::largest).max().orElse(0);
            columns.removeIf(column -> largest(column) < least || (isNoise(column) && columns.size() > 1));
        }
    }

    private double[] values(Column column) {
        return IntStream.range(0, table.size())
                .mapToDouble(step -> table.number(step, column))
                .toArray();
    }

    private double[] errors(Column column) {
        return IntStream.range(0, table.size())
                .mapToDouble(step -> table.error(step, column))
                .toArray();
    }

    /** Returns whether no step can tell a result from zero. */
    private boolean isNoise(Column column) {
        return IntStream.range(0, table.size())
                .filter(table::isFinished)
                .allMatch(step -> Math.abs(table.number(step, column)) < table.error(step, column));
    }

    private double largest(Column column) {
        return Arrays.stream(values(column))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private boolean hasGaps(Column column) {
        return IntStream.range(0, table.size())
                .anyMatch(step -> table.results(step).isPresent() && Double.isNaN(table.number(step, column)));
    }

    private boolean varies(Column column) {
        var range = Arrays.stream(values(column)).filter(Double::isFinite).summaryStatistics();
        double[] errors =
                Arrays.stream(errors(column)).filter(Double::isFinite).sorted().toArray();
        double usual = errors.length == 0 ? 0 : errors[errors.length / 2];
        return !isNoise(column)
                && range.getMax() - range.getMin() > Math.max(usual, digits.resolution() * largest(column));
    }

    /** Returns the first few results that change, complex vectors last, at a few steps spread over the sweep. */
    Table headline() {
        int count = Math.min(table.size(), MOST_ROWS);
        Table rows = rows(IntStream.range(0, count).map(i -> i * (table.size() - 1) / Math.max(1, count - 1)), false);
        return Table.abridged("", rows.header(), rows.rows(), table.size(), SweepTable.FILE);
    }

    private Table rows(IntStream steps, boolean withFolder) {
        List<Column> shown = groups.values().stream()
                .flatMap(List::stream)
                .filter(column -> !column.part().matches("(.*_)?(re|im)"))
                .sorted(Comparator.comparing((Column column) -> !named.contains(column))
                        .thenComparing(column -> !varies(column))
                        .thenComparing(this::hasGaps)
                        .thenComparing(column -> column.part().endsWith("_abs"))
                        .thenComparing(this::isCoupling))
                .limit(MOST_COLUMNS)
                .toList();
        List<String> header = new ArrayList<>(withFolder ? List.of("step") : List.of());
        header.add(sweep.parameter());
        shown.forEach(column -> header.add(column.name().replaceFirst("^results\\.", "")));
        List<List<String>> rows = new ArrayList<>();
        steps.forEach(step -> {
            List<String> row = new ArrayList<>(withFolder ? List.of(ResultFolder.stepName(step)) : List.of());
            row.add(Digits.EXACT.of(sweep.values().get(step), 0));
            if (table.results(step).isPresent()) {
                shown.forEach(column -> row.add(
                        Double.isFinite(table.error(step, column))
                                ? Uncertain.of(table.number(step, column), table.error(step, column))
                                        .text(false)
                                : digits.of(table.number(step, column), scale(step, column))));
                if (table.fellShort(step)) {
                    row.add("not converged");
                }
            } else {
                row.add(table.status(step));
            }
            rows.add(row);
        });
        return new Table("Steps", header, rows, "");
    }

    /** Returns whether a result lies off the diagonal of a matrix. */
    private boolean isCoupling(Column column) {
        return !DIAGONAL.matcher(column.part()).matches() && withDiagonal.contains(column.group());
    }

    private double scale(int step, Column column) {
        return groups.getOrDefault(column.group(), List.of()).stream()
                .mapToDouble(other -> Math.abs(table.number(step, other)))
                .max()
                .orElse(0);
    }

    Report report() {
        Report report = StepReport.begin(
                request, "sweep of " + Digits.words(sweep.parameter()) + " in " + table.size() + " steps");
        report.warnings(Stream.concat(table.failures().stream(), table.warnings().stream())
                .toList());
        report.curves(curves());
        report.index(
                rows(IntStream.range(0, table.size()), true),
                step -> table.isFinished(step)
                        ? Optional.of(ResultFolder.stepName(step) + "/" + Step.REPORT)
                        : Optional.empty());
        report.detail(StepReport.given(request));
        report.detail(StepReport.parameters(request.problem(), this::isFixed));
        return report;
    }

    /** A parameter may follow the swept one by a formula. */
    private boolean isFixed(String name) {
        Parameters first = request.problem().parameters();
        return !name.equals(sweep.parameter())
                && (!first.isValue(name)
                        || request.problems().stream()
                                .allMatch(step -> step.parameters().value(name).equals(first.value(name))));
    }

    private Curves curves() {
        boolean onAnAxis = sweep.values().stream().allMatch(value -> value.size() == 1 && value.isReal());
        Curves curves = new Curves(
                onAnAxis ? Digits.words(sweep.parameter()) : "step",
                IntStream.range(0, table.size())
                        .mapToDouble(step -> onAnAxis ? sweep.values().get(step).scalar() : step + 1)
                        .toArray());
        groups.values().stream()
                .sorted(Comparator.comparing(
                                (List<Column> columns) -> columns.stream().noneMatch(named::contains))
                        .thenComparing(columns -> columns.stream().noneMatch(this::varies))
                        .thenComparing(columns -> columns.stream()
                                .noneMatch(column -> column.group().contains(Beams.SECTION + "."))))
                .flatMap(columns -> columns.stream()
                        .sorted(Comparator.comparing(this::isCoupling))
                        .limit(MOST_CURVES))
                .limit(Math.max(MOST_CURVES, MOST_PLOTTED_NUMBERS / table.size()))
                .forEach(column -> curves.add(column.group(), column.part(), values(column), bars(column)));
        if (request.problem().medium().farField(Vector3.axis(0)).isPresent()
                && request.problem().kernel().parameters().stream()
                        .anyMatch(own ->
                                own.name().equals(sweep.parameter()) && (own.isCommon() || own.followsFrequency()))) {
            curves.asSpectrum();
        }
        request.farField().arcs().forEach(arc -> addMaps(arc, curves));
        curves.markShort(
                IntStream.range(0, table.size()).filter(table::fellShort).toArray());
        return curves;
    }

    /** Only the solved steps get bars, which so show where they are. */
    private double[] bars(Column column) {
        return IntStream.range(0, table.size())
                .mapToDouble(step -> table.isFinished(step) ? table.error(step, column) : Double.NaN)
                .toArray();
    }

    private void addMaps(FarField.Arc arc, Curves curves) {
        Map<String, List<double[]>> maps = new LinkedHashMap<>();
        for (int step = 0; step < table.size(); step++) {
            Beams.of(request, table.results(step).map(StepRecord::figures).orElse(Map.of()))
                    .forEach(beams -> maps.computeIfAbsent(beams.name(arc), any -> new ArrayList<>())
                            .add(beams.magnitudes(arc.first(), arc.angles().size(), 0)));
        }
        maps.entrySet().stream()
                .limit(MOST_PLOTTED_NUMBERS / table.size() / arc.angles().size())
                .forEach(map -> curves.addMap(
                        map.getKey(),
                        arc.angles().stream().mapToDouble(Double::doubleValue).toArray(),
                        map.getValue()));
    }
}
