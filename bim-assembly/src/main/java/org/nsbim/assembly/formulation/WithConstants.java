package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nsbim.api.Value;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Topology;

/**
 * Densities with a further load for each component, on which that component of the value is one. The operator's result
 * for a constant is known, so its error there can be measured and taken out.
 */
final class WithConstants implements Densities {
    private final Topology topology;
    private final Densities own;
    private final int components;

    /** For each number of nodes. */
    private final Map<Integer, FaceLoad[]> bySize = new ConcurrentHashMap<>();

    WithConstants(Densities own, int components, Topology topology) {
        this.topology = topology;
        this.own = own;
        this.components = components;
    }

    private FaceLoad[] constants(int nodes) {
        FaceLoad[] constants = new FaceLoad[components];
        for (int k = 0; k < components; k++) {
            Value[] value = new Value[nodes];
            Arrays.fill(value, Algebra.row(Algebra.identity(components, 1), k));
            constants[k] = new FaceLoad(own.loadCount() + k, value, null);
        }
        return constants;
    }

    @Override
    public Link[] links(int node) {
        return own.links(node);
    }

    @Override
    public FaceLoad[] loads(int face) {
        FaceLoad[] given = own.loads(face);
        if (topology.isFolded(face)) {
            return given; // A constant has no jump.
        }
        FaceLoad[] constants = bySize.computeIfAbsent(topology.size(face), this::constants);
        FaceLoad[] all = Arrays.copyOf(constants, constants.length + given.length);
        System.arraycopy(given, 0, all, constants.length, given.length);
        return all;
    }

    @Override
    public int node(Topology whole, int face, int local) {
        return own.node(whole, face, local);
    }

    @Override
    public int loadCount() {
        return own.loadCount() + components;
    }

    @Override
    public boolean hasConstants() {
        return true;
    }
}
