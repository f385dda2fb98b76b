package org.nsbim.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.join.Seams;

/**
 * Joins the copies of a node. Corners at the same position are always joined. Others are joined only across open
 * edges, nearest first, so a part that is closed keeps its tiny edges and its distance from other parts.
 */
public final class Welding {
    /** A gap up to this fraction of the diagonal is the rounding of doubles, and not worth a warning. */
    private static final double ROUNDING = 1e-12;
    /** The width of a cell of the search grid, in tolerances. Most searches then stay in one or two cells. */
    private static final int CELL = 32;

    private final Draft draft;
    private final Seams seams;
    private final Findings findings;
    private int joined;

    /** Those of the joined nodes that are not in a mirror image. */
    private int told;

    private double widest;
    private int widestAt;

    private Welding(Draft draft, Seams seams, Findings findings) {
        this.findings = findings;
        this.seams = seams;
        this.draft = draft;
    }

    /** Returns a mesh of order 1 with the corners at one position joined, and nothing else changed. */
    public static Mesh identical(Mesh mesh) {
        Draft draft = new Draft(mesh);
        joinIdentical(draft);
        draft.compact();
        return draft.toMesh();
    }

    static void weldIdentical(Draft draft, Findings findings) {
        int identical = joinIdentical(draft);
        if (identical > 0) {
            findings.routine("joined " + Findings.count(identical, "repeated node"));
        }
        draft.compact();
    }

    /** Returns whether any crack was closed. */
    static boolean weldCracks(Draft draft, Seams seams, Findings findings) {
        Welding welding = new Welding(draft, seams, findings);
        double[] reach = welding.reaches();
        double last = Arrays.stream(reach).max().orElse(0);
        double tolerance = ROUNDING * draft.bounds.size();
        while (reach.length > 0 && tolerance > 0) {
            if (welding.joinWithin(tolerance, reach)) {
                reach = welding.reaches();
            }
            // The steps are finer towards the limit, where real edges may be as short.
            tolerance = tolerance < 0.99 * last ? Math.min(last, tolerance * (tolerance < 5e-4 * last ? 100 : 10)) : 0;
        }
        welding.report();
        return welding.joined > 0;
    }

    /** Returns the widest crack that is closed along a side. */
    private double allowed(int side) {
        Seams own = seams.beside(draft.isSheet(side / 3));
        double length = draft.length(side);
        return Math.max(
                Math.min(own.ofMesh() * draft.bounds.size(), own.ofEdge() * length), Math.min(draft.noise, length / 4));
    }

    private void report() {
        if (joined == 0) {
            return;
        }
        String text = "welded " + Findings.count(told > 0 ? told : joined, "node") + " across gaps of up to "
                + Value.of(widest) + ", the widest at " + draft.node(widestAt);
        if (widest <= ROUNDING * draft.bounds.size()) {
            findings.routine(text);
        } else {
            findings.repaired(text);
        }
    }

    private static int joinIdentical(Draft draft) {
        double[] xyz = draft.coordinates;
        int[] same = new int[draft.nodeCount()];
        Arrays.fill(same, -1);
        for (int node : draft.corners) {
            same[node] = node;
        }
        int[] table = table(same.length);
        int joined = 0;
        for (int node = 0; node < same.length; node++) {
            if (same[node] < 0) {
                continue;
            }
            double x = xyz[3 * node];
            double y = xyz[3 * node + 1];
            double z = xyz[3 * node + 2];
            int slot = slot(bits(x), bits(y), bits(z), table);
            for (int at = 3 * table[slot]; at >= 0 && (xyz[at] != x || xyz[at + 1] != y || xyz[at + 2] != z); ) {
                slot = (slot + 1) & (table.length - 1);
                at = 3 * table[slot];
            }
            if (table[slot] < 0) {
                table[slot] = node;
            } else {
                same[node] = table[slot];
                joined++;
            }
        }
        for (int side = 0; side < draft.corners.length; side++) {
            draft.corners[side] = same[draft.corners[side]];
        }
        draft.reconnect();
        return joined;
    }

    /** Adding zero makes −0 the same as 0. */
    private static long bits(double coordinate) {
        return Double.doubleToRawLongBits(coordinate + 0.0);
    }

    private static int[] table(int entries) {
        int[] table = new int[4 * Integer.highestOneBit(entries + 1)];
        Arrays.fill(table, -1);
        return table;
    }

    private static int slot(long x, long y, long z, int[] table) {
        return (int) mix(mix(mix(x) + y) + z) & (table.length - 1);
    }

    private static long mix(long bits) {
        long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 32);
    }

    /** Returns how far each node may move, 0 unless it is on an open edge; or no numbers if no edge is open. */
    private double[] reaches() {
        Edges edges = draft.edges();
        double[] reach = new double[0];
        for (int side = 0; side < edges.sides(); side++) {
            if (edges.isOpen(side) && edges.from(side) != edges.to(side)) {
                reach = reach.length == 0 ? new double[draft.nodeCount()] : reach;
                double allowed = allowed(side);
                reach[edges.from(side)] = Math.max(reach[edges.from(side)], allowed);
                reach[edges.to(side)] = Math.max(reach[edges.to(side)], allowed);
            }
        }
        return reach;
    }

    /** Moves each open node onto the nearest earlier one that stays, within the tolerance. Returns whether any moved. */
    private boolean joinWithin(double tolerance, double[] reach) {
        int before = joined;
        DisjointSets same = new DisjointSets(reach.length);
        int[] table = table(reach.length);
        int[] chain = new int[reach.length];
        double cell = CELL * tolerance;
        for (int node = 0; node < reach.length; node++) {
            if (reach[node] == 0) {
                continue;
            }
            // The shift keeps round coordinates away from the walls of the cells.
            Vector3 at =
                    draft.node(node).minus(draft.bounds.min()).times(1 / cell).plus(new Vector3(1.4, 1.4, 1.4));
            int nearest = nearest(node, at, Math.min(tolerance, reach[node]), reach, table, chain);
            if (nearest < 0) {
                int slot = slot((long) at.x(), (long) at.y(), (long) at.z(), table);
                chain[node] = table[slot];
                table[slot] = node;
            } else {
                same.join(node, nearest);
                note(node, nearest);
            }
        }
        if (joined > before) {
            draft.merge(same);
        }
        return joined > before;
    }

    private int nearest(int node, Vector3 at, double within, double[] reach, int[] table, int[] chain) {
        double margin = 1.0 / CELL;
        double least = within;
        int nearest = -1;
        for (long x = (long) (at.x() - margin); x <= (long) (at.x() + margin); x++) {
            for (long y = (long) (at.y() - margin); y <= (long) (at.y() + margin); y++) {
                for (long z = (long) (at.z() - margin); z <= (long) (at.z() + margin); z++) {
                    for (int other = table[slot(x, y, z, table)]; other >= 0; other = chain[other]) {
                        double distance = draft.distance(node, other);
                        if (distance <= least && distance <= reach[other]) {
                            least = distance;
                            nearest = other;
                        }
                    }
                }
            }
        }
        return nearest;
    }

    private void note(int node, int onto) {
        joined++;
        boolean isGiven = findings.isGiven(draft.node(onto));
        told += isGiven ? 1 : 0;
        if (isGiven ? told == 1 || draft.distance(node, onto) >= widest : told == 0) {
            widest = draft.distance(node, onto);
            widestAt = onto;
        }
    }

    /** Gives each edge one middle node. Returns false if the elements on some edge curve apart. */
    static boolean weldMiddles(Draft draft, Seams seams, Findings findings) {
        Edges edges = draft.edges();
        Welding welding = new Welding(draft, seams, findings);
        BitSet apart = new BitSet();
        for (int side = 0; side < draft.middles.length; side++) {
            int own = draft.middles[side];
            int shared = draft.middles[edges.first(side)];
            if (draft.distance(own, shared) > Math.max(welding.allowed(side), draft.noise)) {
                apart.set(side);
            } else if (own != shared) {
                draft.middles[side] = shared;
                welding.note(own, shared);
            }
        }
        if (welding.joined > 0 && welding.widest == 0) {
            findings.routine("joined " + Findings.count(welding.joined, "repeated mid-side node"));
        } else {
            welding.report();
        }
        if (!apart.isEmpty()) {
            findings.problem("the surface is not closed: neighbours have different mid-side nodes on "
                    + Findings.count(apart.cardinality(), "edge") + ", the first at "
                    + draft.locate(apart.nextSetBit(0)) + ". Mesh the parts together, at one order.");
        }
        return apart.isEmpty();
    }
}
