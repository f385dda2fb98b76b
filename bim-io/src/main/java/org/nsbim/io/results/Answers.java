package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.io.report.Table;

/** The numbers that a user came for, most wanted first, as tables for the terminal and the report. */
final class Answers {
    private final Step step;
    private final Solution solution;
    private final SurfaceSamples boundary;
    private final Quantity value;
    private final Quantity flux;
    private final Digits digits;
    private final Extent extent;
    private final int mostRows;
    /** The mean magnitude of each boundary field. */
    private final Map<String, Double> typical = new HashMap<>();

    private Answers(Step step, int mostRows) {
        this.step = step;
        this.mostRows = mostRows;
        solution = step.solution();
        boundary = solution.boundary();
        value = solution.problem().kernel().value();
        flux = solution.problem().kernel().flux();
        digits = Digits.of(solution.problem().settings());
        extent = Extent.of(solution.mesh());
        boundary.fields().forEach(field -> typical.put(field.quantity().name(), meanMagnitude(field)));
    }

    /** Returns the tables that have something to say, each cut to that many rows. */
    static List<Table> of(Step step, int mostRows) {
        return new Answers(step, mostRows)
                .tables().stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    private List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        solution.matrix().ifPresent(matrix -> tables.add(MatrixTable.of(solution, matrix, mostRows)));
        tables.add(motions());
        List<List<String>> headlines = new ArrayList<>();
        new TreeMap<>(solution.results())
                .forEach((name, number) -> headlines.add(List.of(Digits.words(name), digits.of(number, 0))));
        // An analysis leaves the fields of its first load alone, whose totals and peaks answer nothing.
        boolean loaded = solution.matrix().isEmpty();
        List<Peak> peaks = loaded ? Peak.of(boundary) : List.of();
        boolean peaksLead = peaks.size() > 1;
        List<List<String>> peakRows = peaks.stream().map(this::row).toList();
        headlines.addAll(peaksLead ? peakRows : List.of());
        tables.add(Table.of("", headlines));
        if (loaded) {
            tables.add(surfaces());
            tables.add(Table.of("", peaksLead ? List.of() : peakRows));
        }
        step.probes().ifPresent(probes -> tables.add(probes(probes)));
        step.farField().ifPresent(amplitude -> tables.add(farField(amplitude)));
        return tables;
    }

    private List<String> row(Peak peak) {
        String name = Digits.words(peak.quantity());
        return List.of(
                "peak " + (peak.isMagnitude() ? "|" + name + "|" : name),
                digits.of(peak.value(), 0),
                "at " + new Digits(1e-4).place(peak.point(), extent.radius()) + " on " + peak.surface());
    }

    private Table motions() {
        List<String> header = new ArrayList<>(List.of("body", Digits.words(value.name())));
        if (value.components() == 3) {
            header.add("rotation");
        }
        List<List<String>> rows = new ArrayList<>();
        solution.motions().entrySet().stream().limit(mostRows).forEach(body -> {
            Solution.Motion motion = body.getValue();
            double radius = MatrixTable.radius(
                    solution, body.getKey(), solution.motions().size());
            List<String> row = new ArrayList<>(List.of(body.getKey(), digits.of(motion.translation(), typical(value))));
            motion.rotation().ifPresent(rotation -> row.add(digits.of(rotation, typical(value) / radius)));
            rows.add(row);
        });
        return Table.abridged("", header, rows, solution.motions().size(), Step.SUMMARY);
    }

    private Table surfaces() {
        List<String> header = new ArrayList<>(List.of("surface"));
        header.addAll(
                value.components() == 3 ? List.of("force", "torque") : List.of("total " + Digits.words(flux.name())));
        header.add("mean " + Digits.words(value.name()));
        List<List<String>> rows = new ArrayList<>();
        solution.surfaces().entrySet().stream().limit(mostRows).forEach(surface -> {
            Solution.Totals totals = surface.getValue();
            double load = meanMagnitude(boundary.field(flux.name()), surface.getKey()) * totals.area();
            List<String> row = new ArrayList<>(List.of(surface.getKey()));
            row.add(digits.of(totals.force().orElseGet(() -> totals.integral(flux.name())), load));
            totals.torque()
                    .ifPresent(torque ->
                            row.add(digits.of(torque, load * (extent.centre().norm() + extent.radius()))));
            row.add(digits.of(
                    totals.mean(value.name()), meanMagnitude(boundary.field(value.name()), surface.getKey())));
            rows.add(row);
        });
        return Table.abridged("", header, rows, solution.surfaces().size(), Step.SUMMARY);
    }

    private Table probes(Samples probes) {
        // Tensors and complex vectors are too wide for a line, unless they are the value itself.
        List<Field> fields = probes.fields().stream()
                .filter(field ->
                        field.quantity().width() < 6 || field.quantity().equals(value))
                .toList();
        List<String> header = new ArrayList<>(List.of("probe"));
        fields.forEach(field -> header.add(Digits.words(field.quantity().name())));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(probes.size(), mostRows); i++) {
            List<String> row = new ArrayList<>(List.of(Digits.EXACT.place(probes.point(i), 0)));
            if (probes.inDomain(i)) {
                // Far away a field is small and still accurate, so the scale falls as fast as any field is likely to.
                double near = Math.min(
                        1,
                        extent.radius() / probes.point(i).minus(extent.centre()).norm());
                for (Field field : fields) {
                    row.add(digits.of(field.get(i), typical(field.quantity()) * near * near * near));
                }
            } else {
                row.add("outside the domain");
            }
            rows.add(row);
        }
        return Table.abridged("", header, rows, probes.size(), Step.PROBES);
    }

    private Table farField(Field amplitude) {
        double scale = step.directivity().map(Directivity::largest).orElse(0.0);
        List<List<String>> rows = IntStream.range(0, Math.min(amplitude.size(), mostRows))
                .mapToObj(i -> List.of(
                        Digits.EXACT.place(step.request().farField().get(i), 0),
                        digits.of(amplitude.get(i), scale),
                        digits.of(amplitude.get(i).norm(), scale)))
                .toList();
        return Table.abridged("", List.of("far field", "amplitude", "magnitude"), rows, amplitude.size(), Step.SUMMARY);
    }

    /**
     * Returns the size of a quantity on the boundary. One that is not given there has units that only the kernel knows:
     * it gets a small part of the lesser of the value's slope and the flux, which hides round-off and no more.
     */
    private double typical(Quantity quantity) {
        Double known = typical.get(quantity.name());
        return known != null ? known : 1e-3 * Math.min(typical(value) / extent.radius(), typical(flux));
    }

    private double meanMagnitude(Field field) {
        return meanMagnitude(field, point -> true);
    }

    /** Returns the size of a field on one surface; at least a little of its size overall, whose round-off it shares. */
    private double meanMagnitude(Field field, String surface) {
        return Math.max(
                meanMagnitude(field, point -> boundary.surface(point).equals(surface)),
                1e-2 * typical(field.quantity()));
    }

    private static double meanMagnitude(Field field, IntPredicate where) {
        return IntStream.range(0, field.size())
                .filter(where)
                .mapToDouble(point -> Peak.magnitude(field, point))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
