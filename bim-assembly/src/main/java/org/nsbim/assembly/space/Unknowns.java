package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/**
 * The value and the flux in terms of the unknowns and the loads. Each real node has a block of unknowns, which also
 * numbers its rows. Links may also lead to blocks after those, in the border.
 */
public final class Unknowns implements Densities {
    private final Topology topology;
    private final int components;
    private final int[] nodeOfBlock;
    private final int[] blockOfNode;
    private final Link[][] links;
    private final FaceLoad[][] loads;
    private final @Nullable Value[][] nodalData;
    private final Shortfall[] shortfalls;
    private final int loadCount;
    private final int[] idle;

    /** Completes what a builder has collected on the real faces: mirror images take the links and data of their sources. */
    Unknowns(UnknownsBuilder real) {
        topology = real.geometry.topology();
        components = real.components;
        nodeOfBlock = real.nodeOfBlock;
        blockOfNode = real.blockOfNode;
        links = real.links.clone();
        loads = real.loads.clone();
        nodalData = real.nodalData;
        shortfalls = real.shortfalls;
        loadCount = real.loadCount;
        idle = IntStream.of(nodeOfBlock).flatMap(this::vanishOnMirrors).toArray();
        Symmetry symmetry = topology.symmetry();
        for (int node = 0; node < links.length; node++) {
            int front = topology.front(node);
            int planes = symmetry.planesOfNode(front);
            if (planes != 0) {
                links[node] = Stream.of(links[node - front + symmetry.sourceOfNode(front)])
                        .map(link -> link.map(gain -> symmetry.image(gain, planes)))
                        .toArray(Link[]::new);
            }
        }
        for (int face = 0; face < loads.length; face++) {
            int element = topology.element(face);
            if (!topology.isReal(face)) {
                loads[face] = Stream.of(loads[face - element + symmetry.sourceOfElement(element)])
                        .map(load -> new FaceLoad(
                                load.load(),
                                image(load.data(Layer.VALUE), element),
                                image(load.data(Layer.FLUX), element)))
                        .toArray(FaceLoad[]::new);
            }
        }
    }

    /** Takes several with the same links and one load each, and has their loads in turn. Its shortfalls are the first one's. */
    public Unknowns(List<Unknowns> all) {
        Unknowns first = all.get(0);
        topology = first.topology;
        components = first.components;
        nodeOfBlock = first.nodeOfBlock;
        blockOfNode = first.blockOfNode;
        links = first.links;
        nodalData = first.nodalData;
        shortfalls = first.shortfalls;
        idle = first.idle;
        loadCount = all.size();
        loads = new FaceLoad[first.loads.length][];
        Arrays.setAll(
                loads,
                face -> IntStream.range(0, all.size())
                        .boxed()
                        .flatMap(load -> Stream.of(all.get(load).loads[face]).map(own -> own.as(load)))
                        .toArray(FaceLoad[]::new));
    }

    /** Unlinks the components that a mirror through a node sets to zero, and returns their unknowns. */
    private IntStream vanishOnMirrors(int node) {
        Symmetry symmetry = topology.symmetry();
        int planes = symmetry.planesThroughNode(topology.front(node));
        if (planes == 0) {
            return IntStream.empty();
        }
        IntPredicate vanishes = component -> symmetry.vanishes(planes, components, component);
        UnaryOperator<Value> kept =
                gain -> Algebra.of(gain.size(), i -> vanishes.test(i % components) ? Complex.ZERO : gain.get(i));
        links[node] = Stream.of(links[node])
                .map(link -> link.block() < nodeBlocks() ? link.map(kept) : link)
                .toArray(Link[]::new);
        return IntStream.range(0, components).filter(vanishes).map(c -> blockOfNode[node] * components + c);
    }

    private Value @Nullable [] image(Value @Nullable [] data, int element) {
        if (data == null) {
            return null;
        }
        Symmetry symmetry = topology.symmetry();
        return IntStream.range(0, data.length)
                .mapToObj(local ->
                        symmetry.image(data[symmetry.sourceLocal(element, local)], symmetry.planesOfElement(element)))
                .toArray(Value[]::new);
    }

    /** Returns the number of blocks that belong to nodes. */
    public int nodeBlocks() {
        return nodeOfBlock.length;
    }

    /** Returns a block's node. */
    public int node(int block) {
        return nodeOfBlock[block];
    }

    /** Returns whether a real node has a block, and so rows. */
    public boolean hasBlock(int node) {
        return nodeOfBlock[blockOfNode[node]] == node;
    }

    /** Returns the block of such a node. */
    public int block(int node) {
        return blockOfNode[node];
    }

    /** Returns the link of such a node to its block. */
    public Link own(int node) {
        return Stream.of(links[node])
                .filter(link -> link.block() == block(node))
                .findFirst()
                .orElseThrow();
    }

    /** Returns whether a solve finds any of a layer on a face, rather than is given it. */
    public boolean isUnknown(int face, Layer layer) {
        for (Link link : links[topology.node(face, 0)]) {
            if (link.block() < nodeBlocks() && link.gain(layer) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns a node at which other unknowns on the same geometry have other links, if there is one. */
    public OptionalInt differsFrom(Unknowns other) {
        return IntStream.range(0, links.length)
                .filter(node -> !Arrays.equals(links[node], other.links[node]))
                .findFirst();
    }

    /** Returns the unknowns to which nothing links, since a mirror sets them to zero. */
    public IntStream idle() {
        return IntStream.of(idle);
    }

    /** Returns the known value or flux of the first load at a real node, for its nodal normal. */
    public Value nodalData(int node, Layer layer) {
        Value data = nodalData[layer.index][node];
        return data == null ? Value.zero(components) : data;
    }

    /** Returns the part of the prescribed data that a real face cannot hold. */
    public Shortfall shortfall(int face) {
        return shortfalls[face];
    }

    /** Returns whether any prescribed data are more than a constant on a face. */
    public boolean varies() {
        return Stream.of(shortfalls).anyMatch(each -> !each.equals(Shortfall.NONE))
                || Stream.of(loads)
                        .flatMap(Stream::of)
                        .flatMap(load -> Layer.BOTH.stream().map(load::data))
                        .anyMatch(data ->
                                data != null && Stream.of(data).distinct().count() > 1);
    }

    @Override
    public Link[] links(int node) {
        return links[node];
    }

    @Override
    public FaceLoad[] loads(int face) {
        return loads[face];
    }

    @Override
    public int loadCount() {
        return loadCount;
    }
}
