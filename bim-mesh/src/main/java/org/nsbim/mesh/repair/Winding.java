package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;

/** Winds neighbours alike, and finds where a draft is not a closed two-sided surface. */
final class Winding {
    private Winding() {}

    /** Reverses the minority in each connected piece. Returns the elements of the pieces that have one side only. */
    static BitSet unify(Draft draft, Findings findings) {
        Edges edges = draft.edges();
        int count = draft.elementCount();
        boolean[] seen = new boolean[count];
        boolean[] against = new boolean[count];
        int[] queue = new int[count];
        BitSet reversed = new BitSet();
        BitSet oneSided = new BitSet();
        int twisted = 0;
        for (int seed = 0, end = 0; seed < count; seed++) {
            if (seen[seed]) {
                continue;
            }
            int start = end;
            int opposed = 0;
            boolean conflict = false;
            seen[seed] = true;
            queue[end++] = seed;
            for (int head = start; head < end; head++) {
                for (int side = 3 * queue[head]; side < 3 * queue[head] + 3; side++) {
                    int twin = edges.twin(side);
                    if (twin < 0) {
                        continue;
                    }
                    boolean wanted = against[side / 3] ^ (edges.from(side) == edges.from(twin));
                    if (!seen[twin / 3]) {
                        seen[twin / 3] = true;
                        against[twin / 3] = wanted;
                        opposed += wanted ? 1 : 0;
                        queue[end++] = twin / 3;
                    }
                    conflict |= against[twin / 3] != wanted;
                }
            }
            twisted += conflict ? 1 : 0;
            for (int i = start; i < end; i++) {
                if (conflict) {
                    oneSided.set(queue[i]);
                } else if (against[queue[i]] == (2 * opposed <= end - start)) {
                    reversed.set(queue[i]);
                }
            }
        }
        if (twisted > 0) {
            findings.problem("the surface is not orientable: like a Möbius strip it has only one side, in "
                    + Findings.count(twisted, "part") + ", the first through "
                    + draft.locate(3 * oneSided.nextSetBit(0)) + ". Mesh the boundary of a solid.");
        }
        if (!reversed.isEmpty()) {
            findings.fitted("reversed " + Findings.count(reversed.cardinality(), "element")
                    + " wound against the rest, the first at " + draft.locate(3 * reversed.nextSetBit(0)));
            reversed.stream().forEach(draft::reverse);
        }
        return oneSided;
    }

    private static boolean isAtHole(Draft draft, int side) {
        return draft.edges().isOpen(side) && !draft.isSheet(side / 3);
    }

    /** Reports holes, and returns the elements that have an edge without exactly one neighbour. */
    static BitSet checkEdges(Draft draft, Findings findings) {
        Edges edges = draft.edges();
        BitSet open = new BitSet();
        BitSet beside = new BitSet();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.twin(side) < 0) {
                open.set(side, isAtHole(draft, side));
                beside.set(side / 3);
            }
        }
        BitSet given = new BitSet();
        open.stream()
                .filter(side -> findings.isGiven(draft.node(edges.from(side))
                        .plus(draft.node(edges.to(side)))
                        .times(0.5)))
                .forEach(given::set);
        // A recess lies beyond its mirror.
        if (!given.isEmpty()) {
            open.and(given);
        }
        if (!open.isEmpty()) {
            findings.problem("the surface is not closed: it has " + Findings.count(open.cardinality(), "open edge")
                    + " around " + Findings.count(holes(draft, open), "hole") + ", the first at "
                    + draft.locate(open.nextSetBit(0))
                    + ". Fill the holes. If it is meant to have no thickness, list it under sheets.");
        }
        return beside;
    }

    private static int holes(Draft draft, BitSet open) {
        Edges edges = draft.edges();
        DisjointSets rims = new DisjointSets(draft.nodeCount());
        open.stream().forEach(side -> rims.join(edges.from(side), edges.to(side)));
        BitSet distinct = new BitSet();
        open.stream().forEach(side -> distinct.set(rims.find(edges.from(side))));
        return distinct.cardinality();
    }

    /** Returns the elements that have a corner on a hole. */
    static BitSet atHoles(Draft draft) {
        Edges edges = draft.edges();
        BitSet nodes = new BitSet();
        IntStream.range(0, edges.sides())
                .filter(side -> isAtHole(draft, side))
                .flatMap(side -> IntStream.of(edges.from(side), edges.to(side)))
                .forEach(nodes::set);
        BitSet beside = new BitSet();
        IntStream.range(0, nodes.isEmpty() ? 0 : edges.sides())
                .filter(corner -> nodes.get(edges.from(corner)))
                .forEach(corner -> beside.set(corner / 3));
        return beside;
    }

    /** Returns an element of each of two fans, wherever fans that share no edge meet at a node. */
    static List<List<Integer>> pinches(Draft draft) {
        Edges edges = draft.edges();
        DisjointSets fans = new DisjointSets(edges.sides());
        IntStream.range(0, edges.sides())
                .filter(side -> edges.first(side) != side)
                .forEach(side -> edges.joinCorners(fans, side, edges.first(side)));
        int[] first = new int[draft.nodeCount()];
        Arrays.fill(first, -1);
        List<List<Integer>> pinches = new ArrayList<>();
        for (int corner = 0; corner < edges.sides(); corner++) {
            int node = edges.from(corner);
            if (first[node] < 0) {
                first[node] = corner;
            } else if (fans.find(corner) == corner) {
                pinches.add(List.of(first[node] / 3, corner / 3));
            }
        }
        return pinches;
    }
}
