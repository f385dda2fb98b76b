package org.nsbim.assembly.space;

import java.util.function.IntFunction;
import org.nsbim.assembly.topology.Topology;

/** The value and the flux on the boundary: a part that is linear in the unknowns, plus a known part for each load. */
public interface Densities {
    /** Returns those with some unknown part at each node, and no loads. */
    static Densities unloaded(IntFunction<Link[]> ofNode) {
        return new Densities() {
            @Override
            public Link[] links(int node) {
                return ofNode.apply(node);
            }

            @Override
            public FaceLoad[] loads(int face) {
                return FaceLoad.NONE;
            }

            @Override
            public int loadCount() {
                return 0;
            }
        };
    }

    /** Returns the unknown part at a node. */
    Link[] links(int node);

    /** Returns the known parts on a face that are not zero. */
    FaceLoad[] loads(int face);

    /** Returns the number of loads. */
    int loadCount();

    /** Returns whether the last loads are the constants, whose integrals are to cancel those of any constant solution. */
    default boolean hasConstants() {
        return false;
    }

    /** Returns the node whose links hold at a node of a face. It is the topology's, unless the densities jump there. */
    default int node(Topology topology, int face, int local) {
        return topology.node(face, local);
    }
}
