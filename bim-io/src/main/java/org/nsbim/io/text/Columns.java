package org.nsbim.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * Arrays of numbers by name, as they were taken from a file. They are not copied, and nobody changes them.
 *
 * @param byName the arrays, in an order that depends on the file alone
 */
public record Columns(Map<String, double[]> byName) {
    /** The name of the lines of a text file's rows. No heading has it. */
    static final String LINE = " line";

    /** Returns whether there is an array of that name. */
    public boolean has(String name) {
        return byName.containsKey(name);
    }

    /** Returns an array that there is. */
    public double[] get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    /** Returns a row as a message names it: by its line in a text, and otherwise as a point, from 0. */
    public String name(int row) {
        return has(LINE) ? "line " + (long) get(LINE)[row] : "point " + row;
    }

    /** Returns the same without the lines of its rows. */
    public Columns withoutLines() {
        Map<String, double[]> rest = new TreeMap<>(byName);
        rest.remove(LINE);
        return new Columns(rest);
    }

    /** Returns the rows of a table that are nearest to a value of one column, from below and from above. */
    public Columns around(String name, double value) {
        double[] column = get(name);
        double below = Arrays.stream(column).filter(each -> each <= value).max().orElse(value);
        double above = Arrays.stream(column).filter(each -> each >= value).min().orElse(value);
        int[] rows = IntStream.range(0, column.length)
                .filter(row -> column[row] >= below && column[row] <= above)
                .toArray();
        Map<String, double[]> near = new TreeMap<>(byName);
        near.replaceAll(
                (any, all) -> Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
        return new Columns(near);
    }

    /** Returns three arrays as vectors. */
    public List<Vector3> vectors(List<String> names) {
        double[] x = get(names.get(0));
        double[] y = get(names.get(1));
        double[] z = get(names.get(2));
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Vector3(x[i], y[i], z[i]))
                .toList();
    }
}
