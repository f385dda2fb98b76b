package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.text.Suffixes;

/**
 * What a sweep keeps of a step. That of a solved one is read back from its summary.json, so that a resumed sweep gives the same table
 * as one that ran through.
 *
 * @param figures every result by its column, the most wanted first
 * @param tables its tables, unless one is too large to keep
 * @param centers those of its analysis
 * @param warnings the step's warnings
 * @param fellShort whether it missed the accuracy that was asked for
 */
record StepRecord(
        Map<Column, Figure> figures,
        Optional<Map<String, Table>> tables,
        Map<String, Vector3> centers,
        List<String> warnings,
        boolean fellShort) {
    private static final List<String> SECTIONS =
            List.of("results", "bodies", "probes", "far_field", "peaks", "surfaces");
    private static final Set<String> INPUTS = Set.of("point", "direction", "area", "centers");

    /** A node of the summary, with that of the errors under the same keys. */
    private record Node(
            List<String> keys,
            @Nullable Object value,
            @Nullable Object error) {
        Node child(Object key) {
            return new Node(
                    Stream.concat(keys.stream(), Stream.of(key.toString())).toList(),
                    child(value, key),
                    child(error, key));
        }

        private static @Nullable Object child(@Nullable Object node, Object key) {
            if (node instanceof List<?> list && key instanceof Integer index) {
                return index < list.size() ? list.get(index) : null;
            }
            return node instanceof Map<?, ?> map ? map.get(key) : null;
        }
    }

    static StepRecord read(Path folder) {
        StoredSummary summary = StoredSummary.read(folder, false);
        StepRecord step = new StepRecord(
                new LinkedHashMap<>(),
                Optional.of(summary.tables()).filter(all -> summary.hasAllTables()),
                summary.centers(),
                StoredSummary.texts(summary.get("warnings")),
                "false".equals(summary.get("converged")));
        Node top = new Node(List.of(), summary.top(), summary.get("errors"));
        SECTIONS.forEach(section -> step.addSection(top.child(section)));
        if (summary.get(AnswerPath.LOAD_CASES) instanceof Map<?, ?> cases) {
            cases.keySet()
                    .forEach(name -> SECTIONS.forEach(section -> step.addSection(
                            top.child(AnswerPath.LOAD_CASES).child(name).child(section))));
        }
        return step;
    }

    /** Returns the record of a step that was not solved, given its figures. Its tables have the labels of this one's. */
    StepRecord like(Map<Column, Figure> fitted) {
        Map<String, Table> own = new LinkedHashMap<>();
        tables.orElseThrow()
                .forEach((name, table) -> own.put(
                        name,
                        Table.matrix(
                                table.quantity(),
                                table.rows(),
                                table.columns(),
                                (i, j) -> Value.of(IntStream.range(
                                                0, table.quantity().components())
                                        .mapToObj(c -> Objects.requireNonNull(fitted.get(entry(name, table, i, j, c)))
                                                .value())
                                        .toArray(Complex[]::new)))));
        return new StepRecord(fitted, Optional.of(own), centers, List.of(), false);
    }

    /** Adds a section, whose own keys are the user's names and so say nothing about what they hold. */
    private void addSection(Node section) {
        String start = String.join(".", section.keys) + ".";
        if (section.value instanceof Map<?, ?> named) {
            named.keySet().forEach(name -> add(new Column(start + name, ""), section.child(name)));
        } else if (section.value instanceof List<?> points) {
            for (int i = 0; i < points.size(); i++) {
                add(new Column(start + (i + 1), ""), section.child(i));
            }
        }
    }

    private void add(Column column, Node node) {
        double error = node.error instanceof Double known ? known : Double.NaN;
        if (node.value instanceof Double number) {
            put(column, node, false, Complex.of(number), error);
        } else if (node.value instanceof Table table) {
            addTable(node, table);
        } else if (node.value instanceof List<?> axes) {
            for (int i = 0; i < axes.size(); i++) {
                add(new Column(column.group(), column.part() + "xyz".charAt(i)), node.child(i));
            }
        } else if (node.value instanceof Map<?, ?> map) {
            if (map.get("re") instanceof Double re && map.get("im") instanceof Double im) {
                put(column, node, true, new Complex(re, im), error);
            } else {
                map.keySet().stream()
                        .filter(key -> !INPUTS.contains(String.valueOf(key)))
                        .forEach(key -> add(
                                key.equals("value") && map.containsKey("point")
                                        ? column
                                        : new Column(column.group() + "." + key, ""),
                                node.child(key)));
            }
        }
    }

    private void put(Column column, Node node, boolean isComplex, Complex value, double error) {
        figures.put(column, new Figure(column, new AnswerPath(node.keys, List.of(), 1), isComplex, value, error));
    }

    private static Column entry(String name, Table table, int row, int column, int component) {
        return new Column(
                "results." + name,
                table.rows().get(row)
                        + (table.columns().isEmpty()
                                ? ""
                                : "_" + table.columns().get(column))
                        + Suffixes.of(table.quantity().components(), false).get(component));
    }

    private void addTable(Node node, Table table) {
        for (int i = 0; i < table.rows().size(); i++) {
            for (int j = 0; j < TableFile.width(table); j++) {
                Node entry = table.columns().isEmpty()
                        ? node.child(i)
                        : node.child("matrix").child(i).child(j);
                int size = table.quantity().components();
                for (int c = 0; c < size; c++) {
                    put(
                            entry(node.keys.get(1), table, i, j, c),
                            size == 1
                                    ? entry
                                    : size == 3
                                            ? entry.child(c)
                                            : entry.child(c / 3).child(c % 3),
                            table.quantity().isComplex(),
                            table.get(i, j).get(c),
                            node.error instanceof Table errors
                                    ? errors.get(i, j).re(c)
                                    : Double.NaN);
                }
            }
        }
    }
}
