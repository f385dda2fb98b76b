package org.nsbim.mesh.smooth;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/**
 * Adjusts the offsets of edges' middles until no element folds over. A bent rim folds the sliver beside it, so the
 * sliver's other edges first bend along with it, if they lie within a flat face. Where that fails, edges are
 * straightened.
 */
final class Unfolding {
    /** The least Jacobian of an element, as a fraction of its central one; and of that, as a fraction of the flat one. */
    private static final double LEAST_JACOBIAN = 0.2;

    private static final int HALVING_ROUNDS = 6;

    private final Mesh mesh;
    private final Edges edges;
    private final Vector3[] offsets;

    /** Takes the offsets, which it changes. Here and below an edge is given by its first side. */
    Unfolding(Mesh mesh, Edges edges, Vector3[] offsets) {
        this.mesh = mesh;
        this.edges = edges;
        this.offsets = offsets;
    }

    /** Passes the bend of a folded element on to those of its edges that are free, each at most once. */
    void bendAlong(BitSet free) {
        mend(false, free);
    }

    /** Halves and at last removes the offsets of folded elements, on the edges that may change. */
    void straighten(BitSet changeable) {
        mend(true, changeable);
    }

    private void mend(boolean straighten, BitSet changeable) {
        Deque<Integer> suspects =
                new ArrayDeque<>(IntStream.range(0, mesh.elementCount()).boxed().toList());
        int[] changes = new int[offsets.length];
        while (!suspects.isEmpty()) {
            int index = suspects.remove();
            Element element = element(index);
            if (isSound(element)) {
                continue;
            }
            for (int side = 3 * index; side < 3 * index + 3; side++) {
                int edge = edges.first(side);
                if (changeable.get(edge) && changes[edge]++ < (straighten ? HALVING_ROUNDS : 1)) {
                    double shrink = changes[edge] < HALVING_ROUNDS ? 0.5 : 0;
                    offsets[edge] = straighten ? offsets[edge].times(shrink) : following(element, side % 3);
                    IntStream.of(edges.all(side)).forEach(other -> suspects.add(other / 3));
                }
            }
        }
    }

    /**
     * Returns the offset of an edge under the shear that gives the most bent edge its own, which leaves the Jacobian
     * as it was. An edge that reaches further along turns only by the same angle.
     */
    private static Vector3 following(Element element, int edge) {
        int lead = 0;
        for (int other = 1; other < 3; other++) {
            lead = element.offset(other).norm() > element.offset(lead).norm() ? other : lead;
        }
        Vector3 along = element.chord(lead);
        double share = Math.abs(element.chord(edge).dot(along)) / along.dot(along);
        return element.offset(lead).times(share * Math.min(1, share));
    }

    private static boolean isSound(Element element) {
        Vector3 flat = element.flatJacobian();
        return element.leastJacobian() >= LEAST_JACOBIAN
                && element.jacobian(1.0 / 3, 1.0 / 3).dot(flat) >= LEAST_JACOBIAN * flat.dot(flat);
    }

    /** Returns an element with its offsets as they are now. */
    Element element(int index) {
        Element flat = Element.of(mesh, index);
        return new Element(
                flat.a(),
                flat.b(),
                flat.c(),
                offsets[edges.first(3 * index)],
                offsets[edges.first(3 * index + 1)],
                offsets[edges.first(3 * index + 2)]);
    }
}
