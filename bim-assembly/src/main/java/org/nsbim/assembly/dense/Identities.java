package org.nsbim.assembly.dense;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.TestPoints;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * What each row and each column of some equations' integrals depends on, as a digest. An entry is the same in any system that
 * has its row and its column. Each load has a column for each cell, or one for a whole mesh, after those of the unknowns.
 */
final class Identities {
    /** That of a row or a column with no integrals. */
    static final long NONE = 0;

    final long[] rows;
    final long[] columns;

    private final Model model;
    private final boolean partsLoads;

    /** The column of each load on each part of the boundary. */
    private final Map<List<Integer>, Integer> ofLoads = new LinkedHashMap<>();

    Identities(Model model, List<Equations> all, Function<Equations, Densities> densities) {
        this.model = model;
        partsLoads = model.geometry() instanceof CellGeometry;
        rows = new long[model.size()];
        Map<Integer, Long> sums = new HashMap<>();
        Map<Integer, Long> ofFaces = new HashMap<>();
        for (Equations equations : all) {
            long kind = new Digest()
                    .add(Digest.of(
                            equations.green(),
                            model.quantity(),
                            model.geometry().diameter()))
                    .add(model.regions().indexOf(equations.region()))
                    .value();
            equations.tests().forEach(test -> addRows(kind, test, equations.width()));
            Densities own = densities.apply(equations);
            for (int face : equations.region().carriers()) {
                long shape = ofFaces.computeIfAbsent(
                        face, any -> Digest.of(model.geometry().faces().get(face)));
                addColumns(new Digest().add(kind).add(shape).value(), face, own, sums);
            }
        }
        columns = IntStream.range(0, model.size() + ofLoads.size())
                .mapToLong(column -> sums.getOrDefault(column, NONE))
                .toArray();
    }

    private void addRows(long kind, TestPoints test, int width) {
        long points = Digest.of(test);
        for (int i = 0; i < test.rows().length * width; i++) {
            rows[test.rows()[i / width] + i % width] += new Digest()
                    .add(kind)
                    .add(points)
                    .add(test.weights()[i / width])
                    .add(i % width)
                    .value();
        }
    }

    private void addColumns(long ofFace, int face, Densities densities, Map<Integer, Long> sums) {
        Topology topology = model.geometry().topology();
        int size = model.quantity().components();
        for (int local = 0; local < topology.size(face); local++) {
            for (Link link : densities.links(topology.node(face, local))) {
                for (int k = 0; k < size; k++) {
                    sums.merge(
                            link.block() * size + k,
                            new Digest()
                                    .add(ofFace)
                                    .add(local)
                                    .add(link.value())
                                    .add(link.flux())
                                    .add(k)
                                    .value(),
                            Long::sum);
                }
            }
        }
        for (FaceLoad load : densities.loads(face)) {
            Digest digest = new Digest().add(ofFace);
            for (Layer layer : Layer.BOTH) {
                Stream.of(Objects.requireNonNullElse(load.data(layer), new Value[1]))
                        .forEach(digest::add);
            }
            sums.merge(
                    model.size() + ofLoads.computeIfAbsent(part(face, load), any -> ofLoads.size()),
                    digest.value(),
                    Long::sum);
        }
    }

    private List<Integer> part(int face, FaceLoad load) {
        Topology topology = model.geometry().topology();
        return List.of(load.load(), partsLoads ? topology.symmetry().sourceOfElement(topology.element(face)) : 0);
    }

    /** Returns the load that each column after the unknowns' is a part of. */
    int[] loads() {
        return ofLoads.keySet().stream().mapToInt(part -> part.get(0)).toArray();
    }

    /** Returns some of the columns of some densities. The loads are numbered as their columns are, from zero on. */
    Densities only(Densities all, IntPredicate isWanted) {
        Map<Integer, FaceLoad[]> ofFaces = new ConcurrentHashMap<>();
        return new Densities() {
            @Override
            public Link[] links(int node) {
                Link[] links = all.links(node);
                IntPredicate has =
                        i -> isWanted.test(links[i].block() * model.quantity().components());
                return links.length == 1 && has.test(0)
                        ? links
                        : IntStream.range(0, links.length)
                                .filter(has)
                                .mapToObj(i -> links[i])
                                .toArray(Link[]::new);
            }

            @Override
            public FaceLoad[] loads(int face) {
                return ofFaces.computeIfAbsent(
                        face,
                        any -> Stream.of(all.loads(face))
                                .map(load -> new FaceLoad(
                                        Objects.requireNonNull(ofLoads.get(part(face, load))),
                                        load.data(Layer.VALUE),
                                        load.data(Layer.FLUX)))
                                .filter(load -> isWanted.test(model.size() + load.load()))
                                .toArray(FaceLoad[]::new));
            }

            @Override
            public int loadCount() {
                return ofLoads.size();
            }
        };
    }
}
