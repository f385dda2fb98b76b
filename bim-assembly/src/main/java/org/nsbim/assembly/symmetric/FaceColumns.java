package org.nsbim.assembly.symmetric;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The columns of the symmetric form, as values and fluxes at the nodes of each face. First come the unknowns, then the loads and the {@link Levels}, and last the trials of the {@link Resultants}.
 */
final class FaceColumns {

    private final Model model;
    private final Topology topology;
    private final ModeSpace space;
    private final Resultants resultants;
    private final Levels levels;
    private final Densities densities;
    private final int components;
    private final Map<Integer, SortedMap<Integer, double[][]>> known = new HashMap<>();

    FaceColumns(Model model, ModeSpace space, Levels levels, Resultants resultants) {
        this.levels = levels;
        this.model = model;
        this.space = space;
        this.resultants = resultants;
        topology = model.geometry().topology();
        densities = model.homogeneous();
        components = model.quantity().components();
    }

    /** Returns the column of a load. */
    int ofLoad(int load) {
        return space.size() + load;
    }

    /** Returns that of a level. */
    int ofLevel(int level) {
        return ofLoad(model.unknowns().loadCount()) + level;
    }

    /** Returns that of a trial. */
    int ofTrial(int trial) {
        return ofLevel(levels.count()) + trial;
    }

    int count() {
        return ofTrial(resultants.count());
    }

    /** Returns each component at each node, for the columns that have any of a layer on a face. They must not be changed. */
    SortedMap<Integer, double[][]> on(int face, Layer layer) {
        return known.computeIfAbsent(2 * face + layer.index, any -> find(face, layer));
    }

    private SortedMap<Integer, double[][]> find(int face, Layer layer) {
        SortedMap<Integer, double[][]> all = new TreeMap<>();
        int nodes = topology.size(face);
        IntFunction<double[][]> of = column -> all.computeIfAbsent(column, any -> Columns.zero(components, nodes));
        for (int node = 0; node < nodes; node++) {
            int local = node;
            for (Link link : densities.links(topology.node(face, local))) {
                Value gain = link.gain(layer);
                for (int i = 0; gain != null && i < components * components; i++) {
                    int component = i / components;
                    double entry = gain.re(i);
                    if (entry != 0) {
                        space.lift.forEachIn(
                                link.block() * components + i % components,
                                (row, column, re, im) -> of.apply(column)[component][local] += entry * re);
                    }
                }
            }
        }
        for (FaceLoad load : densities.loads(face)) {
            add(load.data(layer), () -> of.apply(ofLoad(load.load())));
        }
        resultants.on(face, layer).forEach((trial, values) -> add(values, () -> of.apply(ofTrial(trial))));
        if (layer == Layer.FLUX) {
            levels.on(face).forEach((level, values) -> add(values, () -> of.apply(ofLevel(level))));
        }
        return all;
    }

    private static void add(Value @Nullable [] data, Supplier<double[][]> column) {
        for (int local = 0; data != null && local < data.length; local++) {
            for (int k = 0; k < data[local].size(); k++) {
                column.get()[k][local] += data[local].re(k);
            }
        }
    }
}
