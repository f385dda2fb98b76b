package org.nsbim.io.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Results against a parameter, in groups that share a chart. */
public final class Curves {
    private final String parameter;
    private final double[] steps;
    private final Map<String, Map<String, double[][]>> groups = new LinkedHashMap<>();
    private int[] shortSteps = {};
    private boolean isLogarithmic;
    private boolean isSpectrum;
    private final Map<String, double[][]> maps = new LinkedHashMap<>();

    /** Starts with the parameter's name and its value in each step. */
    public Curves(String parameter, double[] steps) {
        this.parameter = parameter;
        this.steps = steps.clone();
    }

    /** Adds a curve to a group. It has a gap where a value is not finite, and bars for as many errors as are given. */
    public void add(String group, String name, double[] values, double[] errors) {
        groups.computeIfAbsent(group, key -> new LinkedHashMap<>())
                .put(name, new double[][] {values.clone(), errors.clone()});
    }

    /** Marks the steps that fell short of their accuracy. */
    public void markShort(int[] indices) {
        shortSteps = indices.clone();
    }

    /** Lets the chart open with logarithmic axes, and returns these curves. */
    public Curves onLogarithmicAxes() {
        isLogarithmic = true;
        return this;
    }

    /** Says that the parameter is a frequency, so that the charts open in decibels over a logarithmic axis. */
    public void asSpectrum() {
        isSpectrum = true;
    }

    /** Adds a map of the far field, given its angles and each step's magnitudes at them. */
    public void addMap(String name, double[] angles, List<double[]> magnitudes) {
        maps.put(
                name,
                Stream.concat(Stream.of(angles), magnitudes.stream())
                        .map(double[]::clone)
                        .toArray(double[][]::new));
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("spectrum", isSpectrum);
        json.writeArrayFieldStart("maps");
        for (Map.Entry<String, double[][]> map : maps.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", map.getKey());
            numbers(json, "angles", map.getValue()[0]);
            numbers(
                    json,
                    "magnitudes",
                    Stream.of(map.getValue())
                            .skip(1)
                            .flatMapToDouble(DoubleStream::of)
                            .toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("parameter", parameter);
        numbers(json, "steps", steps);
        json.writeBooleanField("logarithmic", isLogarithmic);
        json.writeFieldName("short");
        json.writeArray(shortSteps, 0, shortSteps.length);
        json.writeArrayFieldStart("groups");
        for (Map.Entry<String, Map<String, double[][]>> group : groups.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", group.getKey());
            json.writeArrayFieldStart("curves");
            for (Map.Entry<String, double[][]> curve : group.getValue().entrySet()) {
                json.writeStartObject();
                json.writeStringField("name", curve.getKey());
                numbers(json, "values", curve.getValue()[0]);
                numbers(json, "errors", curve.getValue()[1]);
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
