package org.nsbim.mesh.repair;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;

/** Winds neighbours alike, and reports the edges and nodes at which a draft is not a closed two-sided surface. */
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
            findings.repaired("reversed " + Findings.count(reversed.cardinality(), "element")
                    + " wound against the rest, the first at " + draft.locate(3 * reversed.nextSetBit(0)));
            reversed.stream().forEach(draft::reverse);
        }
        return oneSided;
    }

    /** Reports holes and non-manifold edges, and returns the elements beside them. */
    static BitSet checkEdges(Draft draft, Findings findings) {
        Edges edges = draft.edges();
        BitSet open = new BitSet();
        BitSet crowded = new BitSet();
        BitSet beside = new BitSet();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.twin(side) < 0) {
                (edges.isOpen(side) ? open : crowded).set(edges.first(side));
                beside.set(side / 3);
            }
        }
        removeRimsOfFins(draft, open, crowded);
        if (!open.isEmpty()) {
            findings.problem("the surface is not closed: it has " + Findings.count(open.cardinality(), "open edge")
                    + " around " + Findings.count(holes(draft, open), "hole") + ", the first at "
                    + draft.locate(open.nextSetBit(0))
                    + ". Fill the holes, and mesh faces that meet with the same nodes.");
        }
        if (!crowded.isEmpty() && !findings.hasCoincidentElements()) {
            findings.problem("more than two elements meet at "
                    + Findings.count(crowded.cardinality(), "non-manifold edge") + ", the first at "
                    + draft.locate(crowded.nextSetBit(0))
                    + ". Remove inner walls, and unite or separate bodies that touch or intersect.");
        }
        return beside;
    }

    /** A fin or an inner wall has a free rim too, which is the same defect as the crowded edge that it ends at. */
    private static void removeRimsOfFins(Draft draft, BitSet open, BitSet crowded) {
        Edges edges = draft.edges();
        DisjointSets rims = new DisjointSets(draft.nodeCount());
        open.stream().forEach(side -> rims.join(edges.from(side), edges.to(side)));
        BitSet attached = new BitSet();
        crowded.stream()
                .flatMap(side -> IntStream.of(edges.from(side), edges.to(side)))
                .forEach(node -> attached.set(rims.find(node)));
        IntStream.of(open.stream().toArray())
                .filter(side -> attached.get(rims.find(edges.from(side))))
                .forEach(open::clear);
    }

    private static int holes(Draft draft, BitSet open) {
        Edges edges = draft.edges();
        DisjointSets rims = new DisjointSets(draft.nodeCount());
        open.stream().forEach(side -> rims.join(edges.from(side), edges.to(side)));
        BitSet distinct = new BitSet();
        open.stream().forEach(side -> distinct.set(rims.find(edges.from(side))));
        return distinct.cardinality();
    }

    /**
     * Reports the nodes at which fans of elements meet that share no edge, unless they lie on an edge that is reported
     * already. Returns the elements that have a corner at either defect.
     */
    static BitSet checkNodes(Draft draft, Findings findings) {
        Edges edges = draft.edges();
        DisjointSets fans = new DisjointSets(edges.sides());
        BitSet unpaired = new BitSet();
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.twin(side) < 0) {
                unpaired.set(edges.from(side));
                unpaired.set(edges.to(side));
            }
            if (edges.first(side) != side) {
                edges.joinCorners(fans, side, edges.first(side));
            }
        }
        BitSet seen = new BitSet();
        BitSet pinched = new BitSet();
        String place = "";
        for (int corner = 0; corner < edges.sides(); corner++) {
            int node = edges.from(corner);
            if (fans.find(corner) == corner) {
                if (seen.get(node) && !unpaired.get(node)) {
                    place = pinched.isEmpty() ? draft.locate(draft.node(node), corner / 3) : place;
                    pinched.set(node);
                }
                seen.set(node);
            }
        }
        if (!pinched.isEmpty()) {
            findings.problem("the surface is pinched at " + Findings.count(pinched.cardinality(), "non-manifold node")
                    + ", the first at " + place + ". Unite or separate the parts that touch or intersect there.");
        }
        unpaired.or(pinched);
        BitSet beside = new BitSet();
        IntStream.range(0, unpaired.isEmpty() ? 0 : edges.sides())
                .filter(corner -> unpaired.get(edges.from(corner)))
                .forEach(corner -> beside.set(corner / 3));
        return beside;
    }
}
