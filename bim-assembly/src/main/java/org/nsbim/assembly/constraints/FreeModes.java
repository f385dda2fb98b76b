package org.nsbim.assembly.constraints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nsbim.api.Condition;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;

/** Finds the combinations of a kernel's null modes that the walls and the mirrors of some regions leave free. */
final class FreeModes {
    /** A motion that crosses a sliding wall at under about one degree is held by the mesh's error alone. */
    private static final double SLOPE = 0.02;

    /** A violation below this part of the mode's largest value is the error of the mode itself. */
    private static final double FLOOR = 1e-4;

    private final Geometry geometry;
    private final Enclosure enclosure;
    private final double length;
    private final int[] nodes;

    private FreeModes(Geometry geometry, Enclosure enclosure) {
        this.geometry = geometry;
        this.enclosure = enclosure;
        length = Math.sqrt(enclosure.area());
        nodes = geometry.topology().nodesOf(enclosure.outside());
    }

    /** Returns the free modes of the value or of the flux, for points measured as the faces are. */
    static List<NullMode> of(Geometry geometry, Enclosure enclosure, Layer layer) {
        List<Region> regions = enclosure.regions;
        Vector3 centre = enclosure.centre();
        FreeModes search = new FreeModes(geometry, enclosure);
        List<NullMode> shared = regions.get(0).medium().nullModes().stream()
                .filter(mode -> regions.stream()
                        .allMatch(region -> region.medium().nullModes().stream()
                                .anyMatch(other -> other.name().equals(mode.name()))))
                .map(mode -> new NullMode(
                        mode.name(),
                        mode.load(),
                        (point, normal) -> mode.value().at(point.minus(centre), normal),
                        (point, normal) -> mode.flux().at(point.minus(centre), normal)))
                .filter(mode -> search.largest(part(mode, layer)) > 0)
                .filter(mode -> regions.stream()
                        .allMatch(region -> region.remainder()
                                .filter(rest -> !rest.admits(mode.value(), mode.flux(), region.size()))
                                .isEmpty()))
                .toList();
        return shared.isEmpty() ? shared : search.free(shared, layer);
    }

    static SurfaceFunction part(NullMode mode, Layer layer) {
        return layer == Layer.VALUE ? mode.value() : mode.flux();
    }

    /** Returns how an affine function misses the symmetry of some planes, at a point and three more around it. */
    static Stream<Value> asymmetry(
            Geometry geometry, int planes, SurfaceFunction function, Vector3 point, double length) {
        Symmetry symmetry = geometry.topology().symmetry();
        Vector3 origin = geometry.origin();
        return IntStream.of(1, 2, 4)
                .filter(plane -> (planes & plane) != 0)
                .boxed()
                .flatMap(plane -> IntStream.range(0, 4).mapToObj(i -> {
                    Vector3 here = i == 3 ? point : point.plus(Vector3.axis(i).times(length));
                    Vector3 there = symmetry.reflect(here.plus(origin), plane).minus(origin);
                    Vector3 normal = Vector3.axis(i % 3);
                    Vector3 turned = symmetry.reflect(normal, plane).minus(symmetry.reflect(Vector3.ZERO, plane));
                    return function.at(there, turned).minus(symmetry.image(function.at(here, normal), plane));
                }));
    }

    private double largest(SurfaceFunction function) {
        return IntStream.of(nodes)
                .mapToDouble(node -> at(function, node).norm())
                .max()
                .orElse(0);
    }

    private Value at(SurfaceFunction function, int node) {
        return function.at(geometry.faces().position(node), geometry.normal(node));
    }

    private List<NullMode> free(List<NullMode> modes, Layer layer) {
        int count = modes.size();
        double[] sizes =
                modes.stream().mapToDouble(mode -> largest(part(mode, layer))).toArray();
        List<SurfaceFunction> functions =
                modes.stream().map(mode -> part(mode, layer)).toList();
        double[][] gram = new double[count][count];
        forEachViolation(functions, layer, (misses, values) -> {
            for (int i = 0; i < count * count; i++) {
                Value a = misses[i / count];
                Value b = misses[i % count];
                for (int k = 0; k < a.size(); k++) {
                    gram[i / count][i % count] +=
                            (a.re(k) * b.re(k) + a.im(k) * b.im(k)) / (sizes[i / count] * sizes[i % count]);
                }
            }
        });
        double[][] directions = new SingularValueDecomposition(new Array2DRowRealMatrix(gram, false))
                .getVT()
                .getData();
        double[][] weights = Stream.of(directions)
                .map(row -> IntStream.range(0, count)
                        .mapToDouble(i -> row[i] / sizes[i])
                        .toArray())
                .toArray(double[][]::new);
        BitSet held = new BitSet();
        forEachViolation(functions, layer, (misses, values) -> {
            for (int i = held.nextClearBit(0); i < count; i = held.nextClearBit(i + 1)) {
                held.set(
                        i,
                        Value.combination(weights[i], misses).norm()
                                > FLOOR
                                        + SLOPE
                                                * Value.combination(weights[i], values)
                                                        .norm());
            }
        });
        return named(
                IntStream.range(0, count)
                        .filter(i -> !held.get(i))
                        .mapToObj(i -> directions[i])
                        .toList(),
                modes,
                sizes);
    }

    /** Gives, for each place where modes are constrained, how each misses the constraint and how large it is there. */
    private void forEachViolation(List<SurfaceFunction> modes, Layer layer, BiConsumer<Value[], Value[]> visitor) {
        for (Wall wall : enclosure.walls) {
            boolean rigid = wall.condition instanceof Condition.Rigid;
            // A rigid wall that also bounds other regions does not follow these.
            if (rigid
                    && IntStream.of(wall.whole).allMatch(enclosure::has)
                    && (layer == Layer.VALUE
                            || wall.whole.length == geometry.topology().shown(wall.body).length)) {
                continue;
            }
            SurfaceFunction coefficient = rigid
                    ? SurfaceFunction.constant(
                            layer == Layer.FLUX && !IntStream.of(wall.whole).allMatch(enclosure::has) && isClosed(wall)
                                    ? 0
                                    : 1)
                    : layer == Layer.VALUE ? wall.relation.a() : wall.relation.b();
            for (int node : geometry.topology().nodesOf(wall.faces)) {
                Value factor = coefficient.at(NodePoint.of(geometry, node));
                if (factor.norm() > 0) {
                    Value[] values = modes.stream().map(mode -> at(mode, node)).toArray(Value[]::new);
                    Value unit = factor.times(1 / factor.norm());
                    visitor.accept(
                            Stream.of(values)
                                    .map(value -> unit.size() == 1 ? value : Algebra.times(unit, value))
                                    .toArray(Value[]::new),
                            values);
                }
            }
        }
        Vector3 point = geometry.faces().position(nodes[0]);
        List<List<Value>> misses = modes.stream()
                .map(mode -> asymmetry(geometry, enclosure.cuts(), mode, point, length)
                        .toList())
                .toList();
        for (int i = 0; i < misses.get(0).size(); i++) {
            int place = i;
            Value[] here = misses.stream().map(list -> list.get(place)).toArray(Value[]::new);
            visitor.accept(here, here);
        }
    }

    /** Returns whether an even pressure on the part of a wall that bounds these regions has no resultant. */
    private boolean isClosed(Wall wall) {
        int[] faces = IntStream.of(wall.whole).filter(enclosure::has).toArray();
        FaceRule rule = new FaceRule(geometry.faces());
        Vector3 sum = Vector3.ZERO;
        double area = 0;
        for (int face : faces) {
            Points points = rule.on(face);
            for (int i = 0; i < points.size(); i++) {
                sum = sum.plus(points.normalAt(i).times(points.weights()[i]));
                area += points.weights()[i];
            }
        }
        return sum.norm() < FLOOR * area;
    }

    /** Reduces the free directions to echelon form, so that each is one named mode plus a little of those that are held. */
    private static List<NullMode> named(List<double[]> directions, List<NullMode> modes, double[] sizes) {
        int[] pivots = new int[directions.size()];
        for (int i = 0; i < pivots.length; i++) {
            double[] row = directions.get(i);
            int pivot = IntStream.range(0, row.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(row[k])))
                    .orElseThrow();
            pivots[i] = pivot;
            for (int other = 0; other < pivots.length; other++) {
                double[] target = directions.get(other);
                double factor = other == i ? 0 : target[pivot] / row[pivot];
                Arrays.setAll(target, k -> target[k] - factor * row[k]);
            }
        }
        return IntStream.range(0, pivots.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> pivots[i]))
                .map(i -> {
                    double[] row = directions.get(i);
                    double[] weights = IntStream.range(0, row.length)
                            .mapToDouble(k -> row[k] / row[pivots[i]] * sizes[pivots[i]] / sizes[k])
                            .toArray();
                    NullMode main = modes.get(pivots[i]);
                    return new NullMode(
                            main.name(),
                            main.load(),
                            mix(modes, weights, Layer.VALUE),
                            mix(modes, weights, Layer.FLUX));
                })
                .toList();
    }

    private static SurfaceFunction mix(List<NullMode> modes, double[] weights, Layer layer) {
        int[] used =
                IntStream.range(0, weights.length).filter(k -> weights[k] != 0).toArray();
        double[] factors = IntStream.of(used).mapToDouble(k -> weights[k]).toArray();
        return (point, normal) -> {
            Value[] values = new Value[used.length];
            Arrays.setAll(values, k -> part(modes.get(used[k]), layer).at(point, normal));
            return Value.combination(factors, values);
        };
    }

    /** Returns the mode scaled to a largest value of one around the regions. */
    static SurfaceFunction unit(Geometry geometry, Enclosure enclosure, SurfaceFunction mode) {
        double scale = 1 / new FreeModes(geometry, enclosure).largest(mode);
        return (point, normal) -> mode.at(point, normal).times(scale);
    }
}
