package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Topology;

/** Collects, in any order, the links and the known data that conditions and constraints give to the real faces. */
public final class UnknownsBuilder {
    final Geometry geometry;
    final int components;
    final int[] nodeOfBlock;
    final int[] blockOfNode;
    final Link[][] links;
    final FaceLoad[][] loads;
    final @Nullable Value[][] nodalData;
    final Shortfall[] shortfalls;
    int loadCount = 1;

    /** What the condition at each node makes of its data. */
    private final Map<Integer, Known> conditions = new HashMap<>();

    /** What a condition makes of its data. */
    @FunctionalInterface
    public interface Known {
        /** Returns the value and the flux at a node, which are linear in the data there. */
        Value[] at(int node, Value data);
    }

    /** Gives a block to each of the real nodes in turn. */
    public UnknownsBuilder(Geometry geometry, int[] nodes, int components) {
        this.geometry = geometry;
        this.components = components;
        Topology topology = geometry.topology();
        int sides = topology.patches().stream().anyMatch(patch -> patch.back() != Partition.NONE) ? 2 : 1;
        nodeOfBlock = nodes;
        blockOfNode = new int[sides * topology.nodeCount()];
        for (int block = 0; block < nodeOfBlock.length; block++) {
            blockOfNode[nodeOfBlock[block]] = block;
        }
        links = new Link[blockOfNode.length][];
        Arrays.fill(links, Link.NONE);
        loads = new FaceLoad[sides * topology.elementCount()][];
        Arrays.fill(loads, FaceLoad.NONE);
        shortfalls = new Shortfall[loads.length];
        Arrays.fill(shortfalls, Shortfall.NONE);
        nodalData = new Value[2][blockOfNode.length];
    }

    /** Returns the number of blocks that belong to nodes. */
    public int blocks() {
        return nodeOfBlock.length;
    }

    /** Returns a real node's block. */
    public int block(int node) {
        return blockOfNode[node];
    }

    /** Makes room for that many loads, of which some may have no data on the boundary. */
    public void reserve(int loads) {
        loadCount = Math.max(loadCount, loads);
    }

    /** Returns whether a face has known data that are not zero. */
    public boolean isLoaded(int face) {
        return loads[face].length > 0;
    }

    /** Returns whether u·q′ = u′·q for any two states that the condition at a node allows, at every node. */
    public boolean isReciprocal() {
        return Stream.of(links).flatMap(Stream::of).allMatch(link -> {
            Value value = link.value();
            Value flux = link.flux();
            if (value == null || flux == null) {
                return true;
            }
            Value work = Algebra.of(
                    value.size(),
                    i -> Algebra.dot(
                            Algebra.row(Algebra.transpose(value), i / components),
                            Algebra.row(Algebra.transpose(flux), i % components)));
            return work.minus(Algebra.transpose(work)).norm() <= 1e-9 * value.norm() * flux.norm();
        });
    }

    /** Returns whether any unknown enters the flux at a node. */
    public boolean linksFlux(int node) {
        return Stream.of(links[node]).anyMatch(link -> link.flux() != null);
    }

    /** Adds a link to a node. */
    public void link(int node, Link link) {
        links[node] = Arrays.copyOf(links[node], links[node].length + 1);
        links[node][links[node].length - 1] = link;
    }

    /** Adds the link that a node's condition leaves, and notes what that makes of its data. */
    public void link(int node, Link link, Known condition) {
        link(node, link);
        conditions.put(node, condition);
    }

    /**
     * Lets the data of a node's condition follow modes whose amplitudes are the unknowns from a block on. At a node with no condition,
     * the value follows them.
     */
    public void linkModes(int node, int firstBlock, List<Value> modes) {
        Known known = conditions.getOrDefault(node, (same, mode) -> new Value[] {mode, Value.zero(components)});
        for (int first = 0; first < modes.size(); first += components) {
            List<Value[]> layers = modes.subList(first, Math.min(modes.size(), first + components)).stream()
                    .map(mode -> known.at(node, mode))
                    .toList();
            Value[] gains = new Value[2];
            Arrays.setAll(
                    gains,
                    layer -> Algebra.of(
                            components * components,
                            i -> i % components < layers.size()
                                    ? layers.get(i % components)[layer].get(i / components)
                                    : Complex.ZERO));
            boolean entersFlux = gains[1].norm() > 0;
            link(
                    node,
                    new Link(
                            firstBlock + first / components,
                            entersFlux ? null : gains[0],
                            entersFlux ? gains[1] : null));
        }
    }

    /** Adds known data that are one layer. */
    public void load(int load, Projection data) {
        Value zero = Value.zero(components);
        load(
                load,
                data,
                (node, own) -> data.layer() == Layer.VALUE ? new Value[] {own, zero} : new Value[] {zero, own});
    }

    /** Adds known data. Those of a flux may jump between faces, but never in what they give to the value. */
    public void load(int load, Projection data, Known known) {
        boolean isSeamless = data.layer() == Layer.VALUE && data.isCorrected();
        Fit fit = isSeamless ? data.continuous(true) : data.apart();
        load(load, data.faces(), data::given, () -> isSeamless ? fit : data.continuous(true), fit, known);
    }

    /**
     * Adds known data in each of the forms that are needed.
     *
     * @param given the data at a node, as results show them
     * @param ofValue their fit for the value, which is asked for only if they give one
     */
    public void load(int load, int[] faces, IntFunction<Value> given, Supplier<Fit> ofValue, Fit ofFlux, Known known) {
        loadCount = Math.max(loadCount, load + 1);
        Topology topology = geometry.topology();
        int[] nodes = topology.nodesOf(faces);
        Value[][] nodal = IntStream.of(nodes)
                .mapToObj(node -> known.at(node, given.apply(node)))
                .toArray(Value[][]::new);
        for (int i = 0; load == 0 && i < nodes.length; i++) {
            for (int layer = 0; layer < 2; layer++) {
                Value before = nodalData[layer][nodes[i]];
                nodalData[layer][nodes[i]] = before == null ? nodal[i][layer] : before.plus(nodal[i][layer]);
            }
        }
        Known shared = (node, data) ->
                data.equals(given.apply(node)) ? nodal[Arrays.binarySearch(nodes, node)] : known.at(node, data);
        Value ones = Algebra.of(components, i -> Complex.ONE);
        Fit[] fits = {
            IntStream.of(nodes).anyMatch(node -> known.at(node, ones)[0].norm() > 0) ? ofValue.get() : ofFlux, ofFlux
        };
        for (int i = 0; i < faces.length; i++) {
            Value[][] layers = new Value[2][topology.size(faces[i])];
            for (int layer = 0; layer < 2; layer++) {
                for (int local = 0; local < layers[layer].length; local++) {
                    layers[layer][local] = shared.at(topology.node(faces[i], local), fits[layer].at(i, local))[layer];
                }
            }
            add(faces[i], new FaceLoad(load, layers[0], layers[1]));
            miss(faces[i], missed(fits, i, topology.node(faces[i], 0), known));
        }
    }

    /** Adds data at the nodes of a real face, for a load that there is room for. */
    public void add(int face, FaceLoad load) {
        if (!load.isZero()) {
            loads[face] = Arrays.copyOf(loads[face], loads[face].length + 1);
            loads[face][loads[face].length - 1] = load;
        }
    }

    /** Returns what the fits of the two layers miss on a face, by the condition at one of its nodes. */
    private Shortfall missed(Fit[] fits, int face, int node, Known known) {
        double[] squares = new double[2];
        double[] tallest = new double[2];
        for (int i = 0; i < 2 * components; i++) {
            int layer = i % 2;
            if (fits[layer].missed(face, i / 2) > 0) {
                double gain = known.at(node, Algebra.row(Algebra.identity(components, 1), i / 2))[layer].norm();
                squares[layer] += gain * gain * fits[layer].missed(face, i / 2);
                // Where the other layer is unknown too, it takes up an unknown share of the data.
                tallest[layer] = Math.max(tallest[layer], isMixed(node) ? 0 : gain * fits[layer].tallest(face, i / 2));
            }
        }
        return new Shortfall(squares[0], squares[1], 0, tallest[0], tallest[1]);
    }

    private boolean isMixed(int node) {
        return Stream.of(links[node]).anyMatch(link -> link.value() != null && link.flux() != null);
    }

    /** Notes a part of the data that a face cannot hold. */
    public void miss(int face, Shortfall part) {
        if (!part.equals(Shortfall.NONE)) {
            shortfalls[face] = shortfalls[face].plus(part);
        }
    }

    /** Returns the unknowns, with their mirror images. */
    public Unknowns build() {
        return new Unknowns(this);
    }
}
