package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.text.Suffixes;

/**
 * What a sweep keeps of a finished step. It is read back from the step's summary.json, so that a resumed sweep gives
 * the same table as one that ran through.
 *
 * @param numbers every result by its column, the most wanted first
 * @param errors the estimated error in each column that has one
 * @param tables its tables, unless one is too large to keep
 * @param centers those of its analysis
 * @param warnings the step's warnings
 * @param fellShort whether it missed the accuracy that was asked for
 */
record StepRecord(
        Map<Column, Double> numbers,
        Map<Column, Double> errors,
        Optional<Map<String, Table>> tables,
        Map<String, Vector3> centers,
        List<String> warnings,
        boolean fellShort) {

    private static final List<String> SECTIONS =
            List.of("results", "bodies", "probes", "far_field", "peaks", "surfaces");
    private static final Set<String> INPUTS = Set.of("point", "direction", "area", "centers");

    /**
     * One real number of a result.
     *
     * @param group the result's keys, such as {@code surfaces.hull.force}
     * @param part the component within it, such as {@code x} or {@code re}; empty for a real scalar
     */
    record Column(String group, String part) {
        String name() {
            return part.isEmpty() ? group : group + "_" + part;
        }

        Column then(String more) {
            return new Column(group, part.isEmpty() ? more : part + "_" + more);
        }
    }

    static StepRecord read(Path folder) {
        StoredSummary summary = StoredSummary.read(folder, false);
        StepRecord step = new StepRecord(
                new LinkedHashMap<>(),
                new HashMap<>(),
                Optional.of(summary.tables()).filter(all -> summary.hasAllTables()),
                summary.centers(),
                StoredSummary.texts(summary.get("warnings")),
                "false".equals(summary.get("converged")));
        SECTIONS.forEach(
                section -> step.addSection(section, summary.get(section), child(summary.get("errors"), section)));
        if (summary.get(AnswerPath.LOAD_CASES) instanceof Map<?, ?> cases) {
            cases.forEach((name, own) -> SECTIONS.forEach(section -> step.addSection(
                    AnswerPath.LOAD_CASES + "." + name + "." + section,
                    child(own, section),
                    child(child(child(summary.get("errors"), AnswerPath.LOAD_CASES), name), section))));
        }
        return step;
    }

    /** Returns what a node of the errors has under a key or an index, if anything. */
    private static @Nullable Object child(@Nullable Object node, Object key) {
        if (node instanceof List<?> list && key instanceof Integer index) {
            return index < list.size() ? list.get(index) : null;
        }
        return node instanceof Map<?, ?> map ? map.get(key) : null;
    }

    /** Adds a section, whose own keys are the user's names and so say nothing about what they hold. */
    private void addSection(String section, @Nullable Object node, @Nullable Object error) {
        if (node instanceof Map<?, ?> named) {
            named.forEach((name, entry) -> add(new Column(section + "." + name, ""), entry, child(error, name)));
        } else if (node instanceof List<?> points) {
            for (int i = 0; i < points.size(); i++) {
                add(new Column(section + "." + (i + 1), ""), points.get(i), child(error, i));
            }
        }
    }

    private void add(Column column, @Nullable Object node, @Nullable Object error) {
        if (node instanceof Double number) {
            numbers.put(column, number);
            errors.put(column, error instanceof Double known ? known : Double.NaN);
        } else if (node instanceof Table table) {
            addTable(column, table, error instanceof Table known ? known : null);
        } else if (node instanceof List<?> axes) {
            for (int i = 0; i < axes.size(); i++) {
                add(new Column(column.group(), column.part() + "xyz".charAt(i)), axes.get(i), child(error, i));
            }
        } else if (node instanceof Map<?, ?> map) {
            if (map.get("re") instanceof Double re && map.get("im") instanceof Double im) {
                addComplex(column, re, im, error);
            } else {
                map.forEach((key, entry) -> {
                    if (!INPUTS.contains(String.valueOf(key))) {
                        add(
                                key.equals("value") && map.containsKey("point")
                                        ? column
                                        : new Column(column.group() + "." + key, ""),
                                entry,
                                child(error, key));
                    }
                });
            }
        }
    }

    private void addComplex(Column column, double re, double im, @Nullable Object error) {
        add(column.then("abs"), Math.hypot(re, im), error);
        add(column.then("re"), re, error);
        add(column.then("im"), im, error);
    }

    private void addTable(Column column, Table table, @Nullable Table error) {
        List<String> suffixes = Suffixes.of(table.quantity().components(), false);
        for (int i = 0; i < table.rows().size(); i++) {
            for (int j = 0; j < TableFile.width(table); j++) {
                String label = table.rows().get(i)
                        + (table.columns().isEmpty()
                                ? ""
                                : "_" + table.columns().get(j));
                Value entry = table.get(i, j);
                for (int c = 0; c < entry.size(); c++) {
                    Column part = column.then(label + suffixes.get(c));
                    double own = error == null ? Double.NaN : error.get(i, j).re(c);
                    if (table.quantity().isComplex()) {
                        addComplex(part, entry.re(c), entry.im(c), own);
                    } else {
                        add(part, entry.re(c), own);
                    }
                }
            }
        }
    }
}
