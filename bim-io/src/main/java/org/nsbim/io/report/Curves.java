package org.nsbim.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Results against a swept parameter, in groups that share a chart. */
public final class Curves {
    private final String parameter;
    private final double[] steps;
    private final Map<String, Map<String, double[]>> groups = new LinkedHashMap<>();

    /** Starts with the parameter's name and its value in each step. */
    public Curves(String parameter, double[] steps) {
        this.parameter = parameter;
        this.steps = steps.clone();
    }

    /** Adds a curve to a group. It has a gap where a value is not finite. */
    public void add(String group, String name, double[] values) {
        groups.computeIfAbsent(group, key -> new LinkedHashMap<>()).put(name, values.clone());
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("parameter", parameter);
        numbers(json, "steps", steps);
        json.writeArrayFieldStart("groups");
        for (Map.Entry<String, Map<String, double[]>> group : groups.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", group.getKey());
            json.writeArrayFieldStart("curves");
            for (Map.Entry<String, double[]> curve : group.getValue().entrySet()) {
                json.writeStartObject();
                json.writeStringField("name", curve.getKey());
                numbers(json, "values", curve.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes numbers; one that is not finite becomes a string. */
    static void numbers(JsonGenerator json, String key, double[] numbers) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers, 0, numbers.length);
    }
}
