package org.nsbim.assembly.formulation;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Topology;

/**
 * Finds the faces of the unbounded region at which a residual is amplified: those on an interface, at an edge, on a thin
 * wall, at a gap or in a cavity.
 */
final class Amplifiers {
    /** A wall or a gap is thin below this part of the root of a body's area. A ball is 0.56 of that across. */
    private static final double THIN = 0.1;

    /** A smooth face is small below this part of a thin wall's thickness. What it sees, its neighbours see too. */
    private static final double SMALL = 0.1;

    private final Geometry geometry;
    private final Topology topology;
    private final BitSet tried = new BitSet();
    private final BitSet found = new BitSet();

    private Amplifiers(Geometry geometry) {
        this.geometry = geometry;
        topology = geometry.topology();
    }

    /** Returns them among some real faces. Of the small ones, it tries one at each node, and all around any that it finds. */
    static BitSet among(Geometry geometry, int[] faces) {
        Amplifiers search = new Amplifiers(geometry);
        Topology topology = geometry.topology();
        BitSet covered = new BitSet();
        for (int face : faces) {
            boolean isSpokenFor = false;
            for (int corner = 0; corner < 3; corner++) {
                isSpokenFor |= covered.get(topology.node(face, corner));
            }
            if (!isSpokenFor || search.isMarked(face) || geometry.faces().radius(face) > SMALL * search.thin(face)) {
                search.spreadFrom(face);
                for (int corner = 0; corner < 3; corner++) {
                    covered.set(topology.node(face, corner));
                }
            }
        }
        return search.found;
    }

    static boolean isAtEdge(Topology topology, int face) {
        return topology.isShared(topology.node(face, 0))
                || topology.isShared(topology.node(face, 1))
                || topology.isShared(topology.node(face, 2));
    }

    private void spreadFrom(int start) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int face = waiting.pop();
            if (!tried.get(face) && topology.isReal(face)) {
                tried.set(face);
                found.set(face, isMarked(face) || facesWall(face));
                for (int corner = 0; corner < 3 && found.get(face); corner++) {
                    IntStream.of(topology.fan(topology.node(face, corner))).forEach(waiting::push);
                }
            }
        }
    }

    private boolean isMarked(int face) {
        return topology.patch(face).isInterface() || isAtEdge(topology, face);
    }

    private double thin(int face) {
        return THIN * Math.sqrt(geometry.body(topology.patch(face).body()).area());
    }

    /** Returns whether another wall lies close behind or before a face, or its own body lies anywhere before it. */
    private boolean facesWall(int face) {
        double thin = thin(face);
        Vector3 centre = geometry.faces().centre(face);
        Vector3 inwards = geometry.faces().get(face).centralNormal();
        if (geometry.meets(centre, inwards, face, thin) < thin) {
            return true;
        }
        double gap = geometry.meets(centre, inwards.times(-1), face, Double.POSITIVE_INFINITY);
        if (gap < thin || Double.isInfinite(gap)) {
            return gap < thin;
        }
        Vector3 opposite = centre.minus(inwards.times(gap)).plus(geometry.origin());
        return topology.patch(geometry.nearest(opposite).element()).body()
                == topology.patch(face).body();
    }
}
