package org.nsbim.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/**
 * Removes caps: elements whose three distinct corners lie on a line. Meshers use them to seal a node that lies on a
 * neighbour's edge, so dropping one would open the surface. The neighbour is split at that node instead, which is a
 * flip of the long edge. The draft must be consistently wound.
 */
final class Caps {
    /** A height below this fraction of the base is none. */
    private static final double NO_HEIGHT = 1e-10;
    /** A height within the rounding of the coordinates is none, unless it exceeds this fraction of the base. */
    private static final double MOST_ROUNDED_HEIGHT = 1e-5;

    private record Cap(int side, double length) {}

    private final Draft draft;
    private final PriorityQueue<Cap> queue = new PriorityQueue<>((a, b) -> Double.compare(b.length, a.length));
    private final BitSet dropped = new BitSet();
    private int[] twins = new int[0];
    private int nodes;

    private Caps(Draft draft) {
        this.draft = draft;
        nodes = draft.nodeCount();
    }

    static void remove(Draft draft, Findings findings) {
        Caps caps = new Caps(draft);
        for (int element = 0; element < draft.elementCount(); element++) {
            caps.offer(element);
        }
        if (caps.queue.isEmpty()) {
            return;
        }
        int found = caps.queue.size();
        String place = draft.locate(caps.queue.element().side);
        caps.flipAll();
        BitSet left = new BitSet();
        int remaining = 0;
        for (int element = 0; element < draft.elementCount(); element++) {
            remaining += caps.baseOfCap(element) >= 0 ? 1 : 0;
            Element shape = draft.element(element);
            left.set(element, shape.jacobian(1.0 / 3, 1.0 / 3).norm() <= 1e-14 * shape.size() * shape.size());
        }
        if (found > remaining) {
            findings.repaired("removed " + Findings.count(found - remaining, "degenerate element")
                    + " with corners on one line, the longest at " + place);
        }
        if (!left.isEmpty()) {
            findings.problem("there is no area in " + Findings.count(left.cardinality(), "element") + ", the first at "
                    + draft.locate(3 * left.nextSetBit(0)) + ". Mesh that part again.");
        }
    }

    private void offer(int element) {
        int base = baseOfCap(element);
        if (base >= 0) {
            queue.add(new Cap(base, draft.length(base)));
        }
    }

    /** Returns the long side of a cap, or -1 for any other element, such as a needle on a real but tiny edge. */
    private int baseOfCap(int index) {
        Element element = draft.element(index);
        double length = element.size();
        double height = element.flatJacobian().norm() / length;
        double none = Math.max(NO_HEIGHT * length, Math.min(draft.noise, MOST_ROUNDED_HEIGHT * length));
        if (height > none || element.bulge() > 4 * none) {
            return -1;
        }
        int base = 3 * index;
        double shortest = length;
        for (int side = 3 * index; side < 3 * index + 3; side++) {
            base = draft.length(side) > draft.length(base) ? side : base;
            shortest = Math.min(shortest, draft.length(side));
        }
        return shortest > 100 * height ? base : -1;
    }

    /** Longest first, so that a cap's neighbour is sound or a cap on the same base, and each flip makes progress. */
    private void flipAll() {
        Edges edges = draft.edges();
        twins = new int[edges.sides()];
        Arrays.setAll(twins, edges::twin);
        for (long budget = 100L * queue.size(); budget > 0 && !queue.isEmpty(); budget--) {
            int side = queue.remove().side;
            if (dropped.get(side / 3) || baseOfCap(side / 3) != side) {
                continue;
            }
            int twin = twins[side];
            if (twin < 0 && twins[Edges.next(side)] < 0 && twins[Edges.previous(side)] < 0) {
                dropped.set(side / 3);
            } else if (twin >= 0 && draft.corners[twin] != draft.corners[side] && !areApexesJoined(side, twin)) {
                flip(side, twin);
                offer(side / 3);
                offer(twin / 3);
            }
        }
        draft.coordinates = Arrays.copyOf(draft.coordinates, 3 * nodes);
        draft.reconnect();
        draft.drop(dropped);
    }

    /** Walks around both apexes at once, so that the one with fewer elements sets the cost. */
    private boolean areApexesJoined(int side, int twin) {
        int[] start = {Edges.previous(side), Edges.previous(twin)};
        int[] at = start.clone();
        for (int step = 0; step < twins.length; step++) {
            int turn = step % 2;
            if (draft.corners[Edges.next(at[turn])] == draft.corners[start[1 - turn]]) {
                return true;
            }
            at[turn] = twins[Edges.previous(at[turn])];
            if (at[turn] < 0 || at[turn] == start[turn]) {
                break;
            }
        }
        return draft.corners[start[0]] == draft.corners[start[1]];
    }

    /** Turns the cap (a, b, c) and its neighbour (b, a, d) into (d, b, c) and (c, a, d), on the neighbour's surface. */
    private void flip(int side, int twin) {

        int ca = Edges.previous(side);

        int db = Edges.previous(twin);
        if (draft.order == 2) {
            int middle = addNode(middleOfCut(side, twin));
            draft.middles[side] = draft.middles[db];
            draft.middles[twin] = draft.middles[ca];
            draft.middles[ca] = middle;
            draft.middles[db] = middle;
        }
        draft.corners[side] = draft.corners[db];
        draft.corners[twin] = draft.corners[ca];
        if (draft.sources.length > 0) {
            draft.sources[side / 3] = Draft.REMADE;
            draft.sources[twin / 3] = Draft.REMADE;
        }
        draft.surfaceOf[side / 3] = draft.surfaceOf[twin / 3];
        int beyondDb = twins[db];
        int beyondCa = twins[ca];
        pair(side, beyondDb);
        pair(twin, beyondCa);
        pair(ca, db);
    }

    private void pair(int side, int twin) {
        twins[side] = twin;
        if (twin >= 0) {
            twins[twin] = side;
        }
    }

    /** Returns the neighbour's point half way from the cap's apex to its own. */
    private Vector3 middleOfCut(int side, int twin) {
        double[] weights = new double[3];
        weights[twin % 3] = draft.length(Edges.previous(side)) / draft.length(side) / 2;
        weights[Edges.next(twin) % 3] = 0.5 - weights[twin % 3];
        weights[Edges.previous(twin) % 3] = 0.5;
        return draft.element(twin / 3).point(weights[1], weights[2]);
    }

    private int addNode(Vector3 point) {
        if (3 * nodes == draft.coordinates.length) {
            draft.coordinates = Arrays.copyOf(draft.coordinates, 6 * nodes);
        }
        for (int axis = 0; axis < 3; axis++) {
            draft.coordinates[3 * nodes + axis] = point.get(axis);
        }
        return nodes++;
    }
}
