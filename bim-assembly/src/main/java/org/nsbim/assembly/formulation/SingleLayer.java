package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * Densities without their value. The double layer of a value that is constant on a closed body vanishes outside the body,
 * and on it cancels against the subtraction field. So conductors in open space need only the single layer.
 */
final class SingleLayer implements Densities {
    private final Densities given;

    private SingleLayer(Densities given) {
        this.given = given;
    }

    /** Returns the single layer of some densities, if their double layer gives nothing in a region that admits constants. */
    static Optional<Densities> of(Densities given, Region region, Topology topology) {
        if (region.isBounded()
                || topology.hasFolds()
                || !topology.bodies().contacts().isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, FaceLoad[]> byBody = new HashMap<>();
        boolean isConstant = region.faces().allMatch(face -> {
            FaceLoad[] own = given.loads(face);
            FaceLoad[] first = byBody.computeIfAbsent(topology.patch(face).body(), any -> own);
            return !linksValue(given, topology, face) && agree(own, first) && agree(first, own);
        });
        return isConstant ? Optional.of(new SingleLayer(given)) : Optional.empty();
    }

    private static boolean linksValue(Densities given, Topology topology, int face) {
        for (int local = 0; local < topology.size(face); local++) {
            for (Link link : given.links(given.node(topology, face, local))) {
                if (link.value() != null) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns whether each value of some loads is, at every node, the first value of the same load among others. */
    private static boolean agree(FaceLoad[] loads, FaceLoad[] others) {
        for (FaceLoad load : loads) {
            Value[] values = load.data(Layer.VALUE);
            for (int local = 0; values != null && local < values.length; local++) {
                if (!values[local].equals(firstValue(others, load.load()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns null unless just one of some loads gives a value to that right-hand side. */
    private static @Nullable Value firstValue(FaceLoad[] loads, int side) {
        Value found = null;
        int count = 0;
        for (FaceLoad load : loads) {
            Value[] values = load.data(Layer.VALUE);
            if (load.load() == side && values != null) {
                found = values[0];
                count++;
            }
        }
        return count == 1 ? found : null;
    }

    @Override
    public Link[] links(int node) {
        return given.links(node);
    }

    @Override
    public FaceLoad[] loads(int face) {
        FaceLoad[] kept = FaceLoad.NONE;
        for (FaceLoad load : given.loads(face)) {
            if (load.data(Layer.FLUX) != null) {
                kept = Arrays.copyOf(kept, kept.length + 1);
                kept[kept.length - 1] = new FaceLoad(load.load(), null, load.data(Layer.FLUX));
            }
        }
        return kept;
    }

    @Override
    public int node(Topology whole, int face, int local) {
        return given.node(whole, face, local);
    }

    @Override
    public int loadCount() {
        return given.loadCount();
    }
}
