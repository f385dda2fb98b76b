package org.nsbim.assembly.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * Chooses the nodes whose rows are weighted. Rows at the nodes leave a residual with a mean between them, which acts as
 * a false load. A smooth, stout body in open space is as accurate with them as without, in a third of the time, so {@code auto} keeps them there, and inside a ball whose value is given.
 */
final class RowChoice {

    /** From this order on, a body with an edge is weighted throughout: rows at the nodes of its layers would cost digits. */
    private static final int HIGH = 3;

    /** A region is round up to this {@link Region#amplification}. */
    private static final double ROUND = 2;

    /** With more nodes a wavelength than this, rows at the nodes give the better values there, whatever the wall. */
    private static final double RESOLVED = 8;

    private RowChoice() {}

    /** Returns them, on either side. */
    static BitSet weightedNodes(Model model, Settings.Rows kind) {
        BitSet weighted = new BitSet();
        Geometry geometry = model.geometry();
        Topology topology = geometry.topology();
        // The flux of a double layer has no value at a node, so a sheet is weighted whatever the choice.
        IntStream.of(topology.nodesOf(IntStream.range(0, topology.hasFolds() ? 2 * topology.elementCount() : 0)
                        .filter(face -> topology.isReal(face) && topology.isFolded(face))
                        .toArray()))
                .forEach(weighted::set);
        boolean isPlain = model.problem().settings().quadrature() == Settings.Quadrature.PLAIN;
        if (!isPlain) {
            weighted.or(nearSources(model));
        }
        if (geometry instanceof CellGeometry) {
            IntStream.range(0, model.unknowns().nodeBlocks())
                    .map(model.unknowns()::node)
                    .forEach(weighted::set);
            return weighted;
        }
        if (kind == Settings.Rows.NODES || isPlain) {
            return weighted;
        }
        for (Region region : model.regions()) {
            if (kind == Settings.Rows.AUTO && isHeldBall(model, region)) {
                continue;
            }
            boolean all = kind == Settings.Rows.WEIGHTED || region.isBounded();
            Set<Integer> edged = geometry.faces().order() < HIGH
                    ? Set.of()
                    : region.faces()
                            .filter(face -> Amplifiers.isAtEdge(topology, face))
                            .mapToObj(face -> topology.patch(face).body())
                            .collect(Collectors.toSet());
            int[] faces = region.faces().filter(topology::isReal).toArray();
            BitSet amplifying = all ? new BitSet() : Amplifiers.among(geometry, faces);
            IntStream.of(topology.nodesOf(IntStream.of(faces)
                            .filter(face -> all
                                    || amplifying.get(face)
                                    || edged.contains(topology.patch(face).body())
                                    || yieldsToWave(model, region, face))
                            .toArray()))
                    .forEach(weighted::set);
        }
        return weighted;
    }

    /** Returns the nodes near a source. One would take the peak for its whole neighbourhood, or miss it, so they are always weighted. */
    static BitSet nearSources(Model model) {
        BitSet weighted = new BitSet();
        Topology topology = model.geometry().topology();
        List<Emitter> all = IntStream.range(0, model.unknowns().loadCount())
                .boxed()
                .flatMap(load -> model.load(load).sources().stream())
                .toList();
        for (Region region : model.regions()) {
            List<Vector3> sources = Emitter.poles(all, region).stream()
                    .filter(pole -> pole.planes() == 0)
                    .map(Pole::position)
                    .distinct()
                    .toList();
            Metric metric = region.green().rules().metric();
            IntStream.of(topology.nodesOf(region.faces()
                            .filter(face -> !sources.isEmpty()
                                    && topology.isReal(face)
                                    && sources.stream()
                                            .anyMatch(source -> SourceTerms.isNear(
                                                    model.geometry().faces(), metric, face, source)))
                            .toArray()))
                    .forEach(weighted::set);
        }
        return weighted;
    }

    /** A wall with an impedance carries waves of its own, which amplify the residual of a coarse mesh of low order. */
    private static boolean yieldsToWave(Model model, Region region, int face) {
        int order = model.geometry().faces().order();
        double spacing = Math.sqrt(3) * model.geometry().faces().radius(face) / order;
        return order < HIGH
                && region.medium().wavenumber() * spacing > 2 * Math.PI / RESOLVED
                && model.unknowns().isUnknown(face, Layer.VALUE)
                && model.unknowns().isUnknown(face, Layer.FLUX);
    }

    /** Nothing is amplified in a smooth, round region whose value is given, and its flux is best at collocated nodes. */
    private static boolean isHeldBall(Model model, Region region) {
        return region.isBounded()
                && region.amplification() < ROUND
                && region.holes().findAny().isEmpty()
                && region.faces()
                        .noneMatch(face -> Amplifiers.isAtEdge(model.geometry().topology(), face)
                                || model.unknowns().isUnknown(face, Layer.VALUE));
    }
}
