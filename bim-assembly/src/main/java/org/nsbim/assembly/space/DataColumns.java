package org.nsbim.assembly.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The known data as unknowns of their own, so that an operator on them serves any data. There are columns for the layers
 * that a condition prescribes. A flux may jump between faces, so a face that is given one has nodes of its own, numbered after the topology's.
 */
public final class DataColumns implements Densities {
    private final Topology topology;
    private final int components;
    private final int[] faces;

    /** For each face, the first of its own nodes; 0 if it has the topology's. */
    private final int[] firstOwn;

    private final List<Link[]> links = new ArrayList<>();
    private int blocks;

    /** Takes the faces that carry layers. The columns hold the folded data that are given, and others like them. */
    public DataColumns(Unknowns unknowns, Densities given, Topology topology, int[] faces, int components) {
        this.topology = topology;
        this.components = components;
        this.faces = faces;
        firstOwn = new int[2 * topology.elementCount()];
        links.addAll(Collections.nCopies(2 * topology.nodeCount(), Link.NONE));
        for (int face : faces) {
            List<Layer> layers = Layer.BOTH.stream()
                    .filter(layer -> Stream.of(given.loads(face)).anyMatch(load -> load.data(layer) != null)
                            || (!topology.patch(face).isInterface() && unknowns.isUnknown(face, layer.other()))
                            || (layer == Layer.VALUE && !unknowns.isUnknown(face, Layer.VALUE)))
                    .toList();
            if (layers.contains(Layer.FLUX)) {
                firstOwn[face] = links.size();
                links.addAll(Collections.nCopies(topology.size(face), Link.NONE));
            }
            for (int local = 0; local < topology.size(face); local++) {
                int node = node(topology, face, local);
                layers.forEach(layer -> link(node, layer));
            }
        }
    }

    private void link(int node, Layer layer) {
        if (block(node, layer) < 0) {
            Value one = Algebra.identity(components, 1);
            Link link = layer == Layer.VALUE ? new Link(blocks++, one, null) : new Link(blocks++, null, one);
            links.set(
                    node,
                    Stream.concat(Stream.of(links.get(node)), Stream.of(link)).toArray(Link[]::new));
        }
    }

    private int block(int node, Layer layer) {
        for (Link link : links.get(node)) {
            if (link.gain(layer) != null) {
                return link.block();
            }
        }
        return -1;
    }

    private Value datum(Densities given, int face, int local, int load, Layer layer) {
        Value sum = Value.zero(components);
        for (FaceLoad known : given.loads(face)) {
            Value[] data = known.data(layer);
            sum = known.load() == load && data != null ? sum.plus(data[local]) : sum;
        }
        return sum;
    }

    /** Returns the number of columns. */
    public int size() {
        return blocks * components;
    }

    /** Returns one load of some data as a value for each block of columns, unless the columns cannot hold it. */
    public Optional<Value[]> gather(Densities given, int load) {
        Value[] values = new Value[blocks];
        for (int face : faces) {
            for (int i = 0; i < 2 * topology.size(face); i++) {
                Layer layer = Layer.BOTH.get(i % 2);
                Value datum = datum(given, face, i / 2, load, layer);
                int block = block(node(topology, face, i / 2), layer);
                if (block < 0
                        ? datum.norm() > 0
                        : values[block] != null && values[block].minus(datum).norm() > 0) {
                    return Optional.empty();
                }
                if (block >= 0) {
                    values[block] = datum;
                }
            }
        }
        return Optional.of(values);
    }

    @Override
    public int node(Topology whole, int face, int local) {
        return firstOwn[face] > 0 ? firstOwn[face] + local : whole.node(face, local);
    }

    @Override
    public Link[] links(int node) {
        return links.get(node);
    }

    @Override
    public FaceLoad[] loads(int face) {
        return FaceLoad.NONE;
    }

    @Override
    public int loadCount() {
        return 0;
    }
}
