package org.nsbim.io.data;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.Headings;
import org.nsbim.io.text.QuantityColumns;

/** A quantity from a file: over space, over one of the kernel's parameters, or over both. It is immutable. */
public final class FileData {
    /** A sweep's values and a table's may have been rounded differently. */
    private static final double ROUNDING = 1e-9;

    /** The data at one value of the parameter. Without a sampling they are the same everywhere. */
    private record Layer(Optional<Sampling> sampling, IntFunction<Value> values) {
        Value at(Site.Query query) {
            return sampling.orElseThrow().at(query, values);
        }
    }

    private final Columns columns;
    private final IntFunction<Value> values;
    private final double scale;
    private final boolean isInSpace;
    private final Optional<String> parameter;
    private final TreeMap<Double, Layer> layers = new TreeMap<>();

    /**
     * Arranges what was read.
     *
     * @param scale multiplies the coordinates
     * @param swept the name of the swept parameter's column, if there is a sweep
     * @throws InputException if rows contradict each other
     */
    public FileData(DataColumns request, Columns columns, double scale, Optional<String> swept) {
        this.columns = columns;
        this.scale = scale;
        QuantityColumns own = request.among(columns.byName().keySet());
        values = own.in(columns);
        int count = columns.get(own.re().get(0)).length;
        isInSpace = Cells.areIn(columns) || Headings.AXES.stream().allMatch(columns::has);
        parameter = parameter(
                request.parameters().stream()
                        .filter(name -> columns.has(name) && !own.names().contains(name))
                        .toList(),
                swept);
        if (Cells.areIn(columns)) {
            Cells cells = new Cells(columns, scale);
            CellSearch search = new CellSearch(cells, normals());
            layers.put(
                    0.0,
                    new Layer(
                            Optional.of(
                                    columns.has(DataColumns.ON_CELLS)
                                            ? new CellSampling(cells, search)
                                            : new NodeSampling(cells, search, count)),
                            values));
            return;
        }
        List<Vector3> points = isInSpace ? columns.vectors(Headings.AXES) : List.of();
        List<Vector3> normals = normals();
        IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(row ->
                        parameter.map(name -> columns.get(name)[row] + 0.0).orElse(0.0)))
                .forEach((at, rows) -> layers.put(at, isInSpace ? cloud(rows, points, normals) : uniform(rows)));
    }

    /** Returns unit normals, unless the file has none for some point. */
    private List<Vector3> normals() {
        List<Vector3> given =
                DataColumns.NORMAL.stream().allMatch(columns::has) ? columns.vectors(DataColumns.NORMAL) : List.of();
        return given.stream().allMatch(normal -> normal.norm() > 0)
                ? given.stream().map(Vector3::unit).toList()
                : List.of();
    }

    /** Results in space may well have a column such as density, which counts only if the points recur for its values. */
    private Optional<String> parameter(List<String> present, Optional<String> swept) {
        if (swept.filter(present::contains).isPresent()) {
            return swept;
        }
        List<String> varying = present.stream()
                .filter(name -> isInSpace
                        ? recursFor(name)
                        : Arrays.stream(columns.get(name)).distinct().count() > 1)
                .toList();
        if (varying.size() > 1) {
            throw new InputException(
                    "the table could run over " + String.join(" or ", varying) + ". Keep one of those columns.");
        }
        return varying.stream()
                .findFirst()
                .or(() -> present.stream().filter(any -> !isInSpace).findFirst());
    }

    private boolean recursFor(String name) {
        List<Vector3> points = columns.vectors(Headings.AXES);
        double[] column = columns.get(name);
        Map<Vector3, Double> first = new HashMap<>();
        long again = IntStream.range(0, column.length)
                .filter(row -> first.computeIfAbsent(points.get(row), any -> column[row]) != column[row])
                .count();
        return 3 * again > column.length;
    }

    private Layer uniform(List<Integer> rows) {
        Value value = values.apply(rows.get(0));
        for (int row : rows) {
            if (values.apply(row).minus(value).norm() > 0) {
                throw contradiction(rows.get(0), row, "one " + parameter.orElseThrow() + ". Keep one of them.");
            }
        }
        return new Layer(Optional.empty(), any -> value);
    }

    private InputException contradiction(int row, int other, String advice) {
        return new InputException(
                columns.name(row) + " and " + columns.name(other) + " give different values for " + advice);
    }

    /** Points recur along borders and creases. Where many do, the file holds several sets of results. */
    private Layer cloud(List<Integer> rows, List<Vector3> points, List<Vector3> normals) {
        record Key(Vector3 point, Vector3 normal, int surface) {}
        int[] surfaces = rows.stream()
                .mapToInt(row -> columns.has(DataColumns.SURFACE) ? (int) columns.get(DataColumns.SURFACE)[row] : 0)
                .toArray();
        Map<Key, Integer> first = new HashMap<>();
        int conflicts = 0;
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            Integer earlier = first.putIfAbsent(
                    new Key(points.get(row), normals.isEmpty() ? Vector3.ZERO : normals.get(row), surfaces[i]), row);
            if (earlier != null
                    && values.apply(row).minus(values.apply(earlier)).norm() > 0
                    && 3L * ++conflicts > rows.size()) {
                throw contradiction(
                        earlier,
                        row,
                        "one point, and so do many others. Keep one set of results, or tell them apart by the columns nx, ny and nz, or by one of the kernel's parameters.");
            }
        }
        PointCloud cloud = new PointCloud(
                rows.stream().map(row -> points.get(row).times(scale)).toList(),
                normals.isEmpty() ? normals : rows.stream().map(normals::get).toList(),
                surfaces);
        return new Layer(Optional.of(cloud), row -> values.apply(rows.get(row)));
    }

    /** Returns whether it varies over the surface. */
    public boolean isInSpace() {
        return isInSpace;
    }

    /** Returns the name of the parameter's column, if it runs over one. */
    public Optional<String> parameter() {
        return parameter;
    }

    /**
     * Returns the data at a value of the {@link #parameter()}, or at 0 if there is none. They are linear between the rows.
     *
     * @param site where they hold; needed if they vary in space
     * @throws InputException if the table does not reach that value
     */
    public SurfaceFunction at(double given, Optional<Site> site) {
        double slack = ROUNDING * Math.abs(given);
        double value = layers.subMap(given - slack, true, given + slack + 0.0, true).keySet().stream()
                .findFirst()
                .orElse(given);
        Map.Entry<Double, Layer> below = layers.floorEntry(value);
        Map.Entry<Double, Layer> above = layers.ceilingEntry(value);
        if (below == null || above == null) {
            throw new InputException("the table covers " + parameter.orElseThrow() + " from " + text(layers.firstKey())
                    + " to " + text(layers.lastKey()) + ", but the case needs " + text(given)
                    + ". Extend the table, since nothing is extrapolated.");
        }
        List<Layer> both =
                below.equals(above) ? List.of(below.getValue()) : List.of(below.getValue(), above.getValue());
        double share = both.size() == 1 ? 0 : (value - below.getKey()) / (above.getKey() - below.getKey());
        Function<Function<Layer, Value>, Value> blend = each -> Value.combination(
                new double[] {1 - share, share}, both.stream().map(each).toArray(Value[]::new));
        if (!isInSpace) {
            return SurfaceFunction.constant(blend.apply(layer -> layer.values().apply(0)));
        }
        Site where = site.orElseThrow();
        return SurfaceFunction.of(point -> {
            Site.Query query = where.at(point);
            both.forEach(layer -> point.hasDetail(layer.sampling().orElseThrow().detail(query.point())));
            return blend.apply(layer -> layer.at(query));
        });
    }

    private static String text(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }
}
