package org.nsbim.assembly.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Symmetry;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.quadrature.Triangle;
import org.nsbim.mesh.topology.ShapeFunctions;

/**
 * The numbering of the unknowns, and the value and the flux in terms of them. Each real node has a block, which also
 * numbers the rows of its equation. Border blocks follow, then single multipliers.
 */
public final class Unknowns implements Densities {
    private final Geometry geometry;
    private final int components;
    private final int[] nodeOfBlock;
    private final int[] blockOfNode;
    private final Link[][] links;
    private final FaceLoad[][] loads;
    private final @Nullable Value[][] nodalData;
    private final List<Integer> borderBodies = new ArrayList<>();
    private int loadCount = 1;
    private int size;

    Unknowns(Geometry geometry, List<Region> regions, int components) {
        this.geometry = geometry;
        this.components = components;
        int sides = regions.stream()
                        .anyMatch(region ->
                                region.isBounded() && geometry.partition().isInterface(region.container()))
                ? 2
                : 1;
        nodeOfBlock = regions.stream().flatMapToInt(Region::nodes).toArray();
        blockOfNode = new int[sides * geometry.faces().mesh().nodeCount()];
        for (int block = 0; block < nodeOfBlock.length; block++) {
            blockOfNode[nodeOfBlock[block]] = block;
        }
        size = components * nodeOfBlock.length;
        links = new Link[blockOfNode.length][];
        Arrays.fill(links, Link.NONE);
        loads = new FaceLoad[sides * geometry.welded().elementCount()][];
        Arrays.fill(loads, FaceLoad.NONE);
        nodalData = new Value[2][blockOfNode.length];
    }

    /** Returns the number of unknowns. */
    public int size() {
        return size;
    }

    /** Returns the number of blocks that belong to nodes. */
    public int nodeBlocks() {
        return nodeOfBlock.length;
    }

    /** Returns a block's node. */
    public int node(int block) {
        return nodeOfBlock[block];
    }

    /** Returns a real node's block. */
    public int block(int node) {
        return blockOfNode[node];
    }

    /** Returns the known value (layer 0) or flux (layer 1) of the first load at a real node, for its nodal normal. */
    public Value nodalData(int node, int layer) {
        Value data = nodalData[layer][node];
        return data == null ? Value.zero(components) : data;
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

    /** Returns the body that an unknown belongs to. */
    public int body(int unknown) {
        int border = unknown - components * nodeBlocks();
        return border >= 0
                ? borderBodies.get(border)
                : geometry.bodies().of(geometry.faces().element(geometry.fan(node(unknown / components))[0]));
    }

    /** Adds border blocks for that many unknowns of a body, and returns the first. It comes before any multiplier. */
    int addBlocks(int unknowns, int body) {
        int first = size / components;
        while (size < first * components + unknowns || size % components != 0) {
            addMultiplier(body);
        }
        return first;
    }

    /** Adds one unknown of a body with its row, and returns their index. */
    int addMultiplier(int body) {
        borderBodies.add(body);
        return size++;
    }

    void link(int node, Link link) {
        links[node] = Arrays.copyOf(links[node], links[node].length + 1);
        links[node][links[node].length - 1] = link;
    }

    /** Lets the value at a node follow modes whose amplitudes are the unknowns from a block on. */
    void linkModes(int node, int firstBlock, List<Value> modes) {
        for (int first = 0; first < modes.size(); first += components) {
            int from = first;
            Value gain = Algebra.of(
                    components * components,
                    i -> from + i % components < modes.size()
                            ? modes.get(from + i % components).get(i / components)
                            : Complex.ZERO);
            link(node, new Link(firstBlock + first / components, gain, null));
        }
    }

    /**
     * Adds known data on some faces. A faceted surface is the polyhedron that it describes, so its flux takes each
     * facet's own normal, and may jump between facets.
     *
     * @param data gives the value and the flux, for a node and a normal
     */
    void load(int load, int[] faces, BiFunction<Integer, Vector3, Value[]> data) {
        loadCount = Math.max(loadCount, load + 1);
        int[] nodes = geometry.nodesOf(faces);
        Value[][] nodal = new Value[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            nodal[i] = data.apply(nodes[i], geometry.normal(nodes[i]));
            for (int layer = 0; load == 0 && layer < 2; layer++) {
                nodalData[layer][nodes[i]] = nodal[i][layer];
            }
        }
        for (int face : faces) {
            Value[][] own = new Value[2][geometry.welded().nodesPerElement()];
            Triangle facet =
                    geometry.surface(face).isSmooth() ? null : geometry.faces().triangle(face);
            for (int local = 0; local < own[0].length; local++) {
                int node = geometry.faces().node(face, local);
                Value[] atNode = nodal[Arrays.binarySearch(nodes, node)];
                Vector3 normal =
                        facet == null ? null : facet.normal(ShapeFunctions.xi(local), ShapeFunctions.eta(local));
                own[0][local] = atNode[0];
                own[1][local] = normal == null ? atNode[1] : data.apply(node, normal)[1];
            }
            add(face, new FaceLoad(load, own[0], own[1]));
        }
    }

    private void add(int face, FaceLoad load) {
        if (!load.isZero()) {
            loads[face] = Arrays.copyOf(loads[face], loads[face].length + 1);
            loads[face][loads[face].length - 1] = load;
        }
    }

    /** Gives the mirror images the links and the data of their sources, and returns the unknowns that this leaves idle. */
    int[] reflect() {
        Symmetry symmetry = geometry.symmetry();
        Faces faces = geometry.faces();
        IntStream.Builder idle = IntStream.builder();
        for (int node : nodeOfBlock) {
            int planes = symmetry.planesThroughNode(faces.front(node));
            if (planes != 0) {
                IntPredicate vanishes = component -> symmetry.vanishes(planes, components, component);
                IntStream.range(0, components)
                        .filter(vanishes)
                        .forEach(c -> idle.add(blockOfNode[node] * components + c));
                UnaryOperator<Value> kept = gain ->
                        Algebra.of(gain.size(), i -> vanishes.test(i % components) ? Complex.ZERO : gain.get(i));
                Arrays.setAll(
                        links[node],
                        i -> links[node][i].block() < nodeBlocks() ? links[node][i].map(kept) : links[node][i]);
            }
        }
        for (int node = 0; node < links.length; node++) {
            int front = faces.front(node);
            int planes = symmetry.planesOfNode(front);
            if (planes != 0) {
                links[node] = Stream.of(links[node - front + symmetry.sourceOfNode(front)])
                        .map(link -> link.map(gain -> symmetry.image(gain, planes)))
                        .toArray(Link[]::new);
            }
        }
        for (int face = 0; face < loads.length; face++) {
            int element = faces.element(face);
            if (!geometry.isReal(face)) {
                for (FaceLoad load : loads[face - element + symmetry.sourceOfElement(element)]) {
                    add(face, new FaceLoad(load.load(), image(load.data(0), element), image(load.data(1), element)));
                }
            }
        }
        return idle.build().toArray();
    }

    private Value @Nullable [] image(Value @Nullable [] data, int element) {
        if (data == null) {
            return null;
        }
        Symmetry symmetry = geometry.symmetry();
        return IntStream.range(0, data.length)
                .mapToObj(local ->
                        symmetry.image(data[symmetry.sourceLocal(element, local)], symmetry.planesOfElement(element)))
                .toArray(Value[]::new);
    }
}
