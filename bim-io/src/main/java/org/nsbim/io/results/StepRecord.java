package org.nsbim.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.SolveException;

/**
 * What a sweep keeps of a finished step. It is read back from the step's summary.json, so that a resumed sweep gives
 * the same table as one that ran through.
 *
 * @param numbers every result by its column, the most wanted first
 * @param errors the estimated error in each column that has one
 * @param warnings the step's warnings
 * @param fellShort whether it missed the accuracy that was asked for
 */
record StepRecord(Map<Column, Double> numbers, Map<Column, Double> errors, List<String> warnings, boolean fellShort) {
    /** How many probes and far-field directions get columns. */
    static final int MOST_POINTS = 100;

    private static final List<String> SECTIONS =
            List.of("results", "bodies", "probes", "far_field", "peaks", "surfaces");
    private static final Set<String> INPUTS = Set.of("point", "direction", "area");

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
        Path file = folder.resolve(Step.SUMMARY);
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            Map<?, ?> summary = (Map<?, ?>) tree(json, 0);
            StepRecord step = new StepRecord(
                    new LinkedHashMap<>(),
                    new HashMap<>(),
                    texts(summary.get("warnings")),
                    "false".equals(summary.get("converged")));
            SECTIONS.forEach(
                    section -> step.addSection(section, summary.get(section), child(summary.get("errors"), section)));
            return step;
        } catch (IOException failure) {
            throw new SolveException("cannot read " + file + " back: " + failure.getMessage(), failure);
        }
    }

    private static Object tree(JsonParser json, int depth) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                map.put(key, tree(json, depth + 1));
            }
            return map;
        }
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<Object> list = new ArrayList<>();
            boolean isPoints = depth <= 2 && Set.of("probes", "far_field").contains(String.valueOf(json.currentName()));
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (isPoints && list.size() >= MOST_POINTS) {
                    json.skipChildren();
                } else {
                    list.add(tree(json, depth + 1));
                }
            }
            return list;
        }
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return Double.NaN;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    private static List<String> texts(@Nullable Object list) {
        return list instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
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
        } else if (node instanceof List<?> axes) {
            for (int i = 0; i < axes.size(); i++) {
                add(new Column(column.group(), column.part() + "xyz".charAt(i)), axes.get(i), child(error, i));
            }
        } else if (node instanceof Map<?, ?> map) {
            if (map.get("re") instanceof Double re && map.get("im") instanceof Double im) {
                add(column.then("abs"), Math.hypot(re, im), error);
                add(column.then("re"), re, error);
                add(column.then("im"), im, error);
            } else if (map.get("matrix") instanceof List<?> rows) {
                addMatrix(column, texts(map.get("bodies")), texts(map.get("modes")), rows, child(error, "matrix"));
            } else {
                map.forEach((key, entry) -> {
                    if (!INPUTS.contains(String.valueOf(key))) {
                        add(
                                key.equals("value") && map.containsKey("surface")
                                        ? column
                                        : new Column(column.group() + "." + key, ""),
                                entry,
                                child(error, key));
                    }
                });
            }
        }
    }

    private void addMatrix(
            Column column, List<String> bodies, List<String> modes, List<?> rows, @Nullable Object error) {
        for (int i = 0; i < rows.size(); i++) {
            List<?> row = (List<?>) rows.get(i);
            for (int j = 0; j < row.size(); j++) {
                add(
                        column.then(MatrixTable.label(bodies, modes, i)).then(MatrixTable.label(bodies, modes, j)),
                        row.get(j),
                        child(child(error, i), j));
            }
        }
    }
}
