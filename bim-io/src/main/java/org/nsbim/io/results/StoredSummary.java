package org.nsbim.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.SolveException;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** A summary.json, read back as maps, lists, numbers and texts. A table is one node, and null is NaN. */
final class StoredSummary {
    /** How many probes and far-field directions are read. */
    private static final Map<String, Integer> MOST_POINTS = Map.of("probes", 100, "far_field", 1000);

    private static final List<String> RESULTS = List.of("results");
    private static final List<String> ERRORS = List.of("errors", "results");

    private final JsonParser json;
    private final boolean readsLarge;
    private final Map<String, Object> top = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();

    private final Map<String, Vector3> centers = new LinkedHashMap<>();

    private StoredSummary(JsonParser json, boolean readsLarge) {
        this.json = json;
        this.readsLarge = readsLarge;
    }

    /** Reads the summary in a folder, with or without its large tables. Their errors are never read. */
    static StoredSummary read(Path folder, boolean withLarge) {
        Path file = folder.resolve(Step.SUMMARY);
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            json.nextToken();
            StoredSummary summary = new StoredSummary(json, withLarge);
            summary.fill(summary.top, List.of());
            return summary;
        } catch (IOException failure) {
            throw new SolveException("cannot read " + file + " back: " + failure.getMessage(), failure);
        }
    }

    @Nullable
    Object get(String key) {
        return top.get(key);
    }

    Map<String, Object> top() {
        return Collections.unmodifiableMap(top);
    }

    /** Returns the tables that were read. */
    Map<String, Table> tables() {
        return Collections.unmodifiableMap(tables);
    }

    Map<String, Vector3> centers() {
        return Collections.unmodifiableMap(centers);
    }

    boolean hasAllTables() {
        return tables.size() == index().size();
    }

    static List<String> texts(@Nullable Object list) {
        return list instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** The index comes before the results. */
    private Map<?, ?> index() {
        return top.get(SummaryJson.TABLES) instanceof Map<?, ?> index ? index : Map.of();
    }

    private Map<String, Object> fill(Map<String, Object> map, List<String> path) throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            boolean isError = path.equals(ERRORS);
            if (!(isError || path.equals(RESULTS)) || !(index().get(key) instanceof Map<?, ?> shape)) {
                map.put(key, tree(Stream.concat(path.stream(), Stream.of(key)).toList()));
            } else if (TableFile.isLarge(count(shape, "entries"), count(shape, "components"))
                    && (isError || !readsLarge)) {
                json.skipChildren();
            } else {
                map.put(key, table(key, shape, isError));
            }
        }
        return map;
    }

    private static int count(Map<?, ?> shape, String key) {
        return shape.get(key) instanceof Double number ? number.intValue() : 0;
    }

    private Object tree(List<String> path) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> map = fill(new LinkedHashMap<>(), path);
            if (path.size() == 3 && path.get(0).equals("results") && path.get(2).equals("centers")) {
                map.forEach((body, point) -> {
                    List<?> axes = (List<?>) point;
                    centers.put(body, new Vector3((Double) axes.get(0), (Double) axes.get(1), (Double) axes.get(2)));
                });
            }
            return map;
        }
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<Object> list = new ArrayList<>();
            boolean isSection = path.size() <= 2 || path.get(path.size() - 3).equals(AnswerPath.LOAD_CASES);
            int most = MOST_POINTS.getOrDefault(isSection ? String.valueOf(json.currentName()) : "", Integer.MAX_VALUE);
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (list.size() >= most) {
                    json.skipChildren();
                } else {
                    list.add(tree(path));
                }
            }
            return list;
        }
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return Double.NaN;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    /** Errors are real, and have the labels of their table. */
    private Table table(String name, Map<?, ?> shape, boolean isError) throws IOException {
        Quantity quantity = new Quantity(
                String.valueOf(shape.get("quantity")),
                count(shape, "components"),
                !isError && "true".equals(shape.get("complex")));
        double[] numbers = new double[count(shape, "entries") * quantity.width()];
        Map<String, Object> labels = new HashMap<>();
        if (json.hasToken(JsonToken.START_ARRAY)) {
            flatten(numbers);
        } else {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (key.equals("matrix")) {
                    flatten(numbers);
                } else {
                    labels.put(key, tree(List.of("results", name, key)));
                }
            }
        }
        Table known = tables.get(name);
        List<String> rows = known != null
                ? known.rows()
                : texts(shape.containsKey("rows") ? shape.get("rows") : labels.get("rows"));
        List<String> columns = known != null ? known.columns() : texts(labels.get("columns"));
        Table table = Table.matrix(
                quantity,
                rows,
                columns,
                (row, column) -> entry(numbers, row * Math.max(1, columns.size()) + column, quantity));
        tables.putIfAbsent(name, table);
        return table;
    }

    private static Value entry(double[] numbers, int index, Quantity quantity) {
        int first = index * quantity.width();
        Complex[] components = new Complex[quantity.components()];
        Arrays.setAll(
                components,
                c -> quantity.isComplex()
                        ? new Complex(numbers[first + 2 * c], numbers[first + 2 * c + 1])
                        : Complex.of(numbers[first + c]));
        return Value.of(components);
    }

    /** Reads all the numbers within an array, however they nest. */
    private void flatten(double[] numbers) throws IOException {
        int at = 0;
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue()) {
                numbers[at++] = token.isNumeric() ? json.getDoubleValue() : Double.NaN;
            }
        }
    }
}
