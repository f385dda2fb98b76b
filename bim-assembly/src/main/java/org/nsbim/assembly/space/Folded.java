package org.nsbim.assembly.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * Densities in which the front of a sheet carries both its sides: the jump of the value, and the sum of the fluxes. The
 * other side of a flush face is its own image.
 */
public final class Folded implements Densities {
    private final Topology topology;
    private final Densities given;
    private final Map<Integer, Link[]> links = new HashMap<>();
    private final Map<Integer, FaceLoad[]> loads = new HashMap<>();

    private Folded(Topology topology, Densities given) {
        this.topology = topology;
        this.given = given;
    }

    /** Returns some densities, folded where that is needed. */
    public static Densities of(Topology topology, Densities given) {
        if (!topology.hasFolds()) {
            return given;
        }
        Folded folded = new Folded(topology, given);
        IntStream.range(0, 2 * topology.elementCount())
                .filter(face -> topology.isFolded(face) && topology.carries(face))
                .forEach(folded::fold);
        return folded;
    }

    private void fold(int face) {
        int flush = topology.flush(face);
        int other = flush == 0 ? topology.opposite(face) : face;
        BiFunction<Value, Layer, Value> turn =
                (entry, layer) -> topology.symmetry().image(entry, flush).times(-layer.sign);
        for (int local = 0; local < topology.size(face); local++) {
            Stream<Link> behind = Stream.of(given.links(topology.node(other, local)))
                    .map(link -> new Link(
                            link.block(),
                            link.value() == null ? null : turn.apply(link.value(), Layer.VALUE),
                            link.flux() == null ? null : turn.apply(link.flux(), Layer.FLUX)));
            links.put(
                    topology.node(face, local),
                    Stream.concat(Stream.of(given.links(topology.node(face, local))), behind)
                            .collect(Collectors.toMap(Link::block, link -> link, Folded::sum, TreeMap::new))
                            .values()
                            .stream()
                            .filter(link -> link.value() != null || link.flux() != null)
                            .toArray(Link[]::new));
        }
        Map<Integer, Value[][]> sums = new TreeMap<>();
        for (boolean isBehind : List.of(false, true)) {
            for (FaceLoad load : given.loads(isBehind ? other : face)) {
                for (Layer layer : Layer.BOTH) {
                    add(
                            load.data(layer),
                            entry -> isBehind ? turn.apply(entry, layer) : entry,
                            sums.computeIfAbsent(load.load(), any -> new Value[2][]),
                            layer);
                }
            }
        }
        loads.put(
                face,
                sums.entrySet().stream()
                        .map(sum -> new FaceLoad(sum.getKey(), sum.getValue()[0], sum.getValue()[1]))
                        .filter(load -> !load.isZero())
                        .toArray(FaceLoad[]::new));
    }

    private static void add(Value @Nullable [] data, UnaryOperator<Value> change, Value[][] sums, Layer layer) {
        if (data != null) {
            Value[] before = sums[layer.index];
            sums[layer.index] = IntStream.range(0, data.length)
                    .mapToObj(local ->
                            before == null ? change.apply(data[local]) : before[local].plus(change.apply(data[local])))
                    .toArray(Value[]::new);
        }
    }

    private static Link sum(Link one, Link other) {
        return new Link(one.block(), sum(one.value(), other.value()), sum(one.flux(), other.flux()));
    }

    private static @Nullable Value sum(@Nullable Value one, @Nullable Value other) {
        Value sum = one == null ? other : other == null ? one : one.plus(other);
        return sum == null || sum.norm() == 0 ? null : sum;
    }

    @Override
    public Link[] links(int node) {
        Link[] own = links.get(node);
        return own != null ? own : given.links(node);
    }

    @Override
    public FaceLoad[] loads(int face) {
        FaceLoad[] own = loads.get(face);
        return own != null ? own : given.loads(face);
    }

    @Override
    public int loadCount() {
        return given.loadCount();
    }
}
