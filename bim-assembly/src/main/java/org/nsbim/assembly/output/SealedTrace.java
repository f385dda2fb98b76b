package org.nsbim.assembly.output;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Folded;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.topology.Wedges;

/**
 * A solved trace as one known load, with the value made continuous across creases. The sides of a crease differ by the
 * discretisation error, and near it that jump would pass for a large gradient. A prescribed value is kept as it is.
 */
final class SealedTrace implements Densities {
    private final Geometry geometry;
    private final Trace trace;
    private final Map<Integer, Value> corrections = new HashMap<>();
    private final FaceLoad[] @Nullable [] loads;

    /** Returns what gives the fields at points: a sealed trace less the particular solutions, folded on sheets. */
    static Densities of(Model model, Trace trace) {
        return Folded.of(
                model.geometry().topology(),
                model.load(0).volumeLoads().subtractFrom(new SealedTrace(model, trace), 0));
    }

    private SealedTrace(Model model, Trace trace) {
        this.geometry = model.geometry();
        this.trace = trace;
        loads = new FaceLoad[2 * geometry.topology().elementCount()][];

        if (geometry instanceof MeshGeometry mesh) {
            sealCreases(model, mesh);
        }
    }

    private void sealCreases(Model model, MeshGeometry mesh) {
        Topology topology = mesh.topology();
        Edges edges = mesh.split().edges();
        DisjointSets alike = new DisjointSets(2 * topology.nodeCount());
        BitSet met = new BitSet();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.first(side) == side && mesh.split().isSharp(side)) {
                int[] faces = Wedges.around(mesh.welded(), edges, side, element -> element, topology::back);
                for (int k = 0; k < faces.length; k += 2) {
                    join(mesh, faces[k], faces[k + 1], side, alike, met);
                }
            }
        }
        met.stream()
                .boxed()
                .collect(Collectors.groupingBy(alike::find))
                .values()
                .forEach(sides -> seal(model, sides));
    }

    /** Joins the copies of the nodes of an edge on two faces that meet there in one volume. */
    private static void join(MeshGeometry mesh, int one, int other, int side, DisjointSets alike, BitSet met) {
        Topology topology = mesh.topology();
        int order = mesh.welded().order();
        if (topology.volume(one) == Partition.NONE || topology.volume(one) != topology.volume(other)) {
            return;
        }
        for (int local = 0; local < 3 * order; local++) {
            if (ReferenceElement.lobatto(order).isOnEdge(local, side % 3)) {
                int original = topology.original(topology.node(side / 3, local));
                int[] copies = IntStream.of(one, other)
                        .flatMap(face -> IntStream.range(0, 3 * order).map(k -> topology.node(face, k)))
                        .filter(node -> topology.original(node) == original)
                        .toArray();
                alike.join(copies[0], copies[1]);
                IntStream.of(copies).forEach(met::set);
            }
        }
    }

    private void seal(Model model, List<Integer> sides) {
        int size = model.quantity().components();
        Map<Integer, Value> values = new HashMap<>();
        for (int node : sides) {
            int face = geometry.topology().fan(node)[0];
            values.put(node, trace.onFace(face, Layer.VALUE)[geometry.topology().local(face, node)]);
        }
        for (int node : sides) {
            Value own = Objects.requireNonNull(values.get(node));
            corrections.put(node, Algebra.of(size, k -> {
                List<Integer> held =
                        sides.stream().filter(side -> isHeld(model, side, k)).toList();
                List<Integer> trusted = held.contains(node) ? List.of(node) : held.isEmpty() ? sides : held;
                return trusted.stream()
                        .map(side -> Objects.requireNonNull(values.get(side)).get(k))
                        .reduce(Complex.ZERO, Complex::plus)
                        .times(1.0 / trusted.size())
                        .minus(own.get(k));
            }));
        }
    }

    private static boolean isHeld(Model model, int node, int component) {
        for (Link link : model.unknowns().links(node)) {
            Value gain = link.value();
            if (link.block() < model.unknowns().nodeBlocks()
                    && gain != null
                    && Algebra.row(gain, component).norm() > 1e-9) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Link[] links(int node) {
        return Link.NONE;
    }

    @Override
    public synchronized FaceLoad[] loads(int face) {
        FaceLoad[] own = loads[face];
        if (own == null) {
            Value[] value = trace.onFace(face, Layer.VALUE);
            for (int local = 0; local < value.length; local++) {
                Value correction = corrections.get(geometry.topology().node(face, local));
                value[local] = correction == null ? value[local] : value[local].plus(correction);
            }
            own = new FaceLoad[] {new FaceLoad(0, value, trace.onFace(face, Layer.FLUX))};
            loads[face] = own;
        }
        return own;
    }

    @Override
    public int loadCount() {
        return 1;
    }
}
