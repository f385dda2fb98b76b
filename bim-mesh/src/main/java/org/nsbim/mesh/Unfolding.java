package org.nsbim.mesh;

import java.util.BitSet;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/**
 * Adjusts the offsets of edges' middles until no element folds over. A bent rim folds the sliver beside it, so the
 * sliver's other edges first bend along with it, within its plane. Where that fails, its edges are straightened.
 */
final class Unfolding {
    private static final int BENDING_ROUNDS = 8;
    private static final int HALVING_ROUNDS = 6;

    private final Mesh mesh;
    private final Edges edges;
    private final Vector3[] offsets;
    private final BitSet fixed;

    /** Takes the offsets, which it changes, and the edges that it must leave alone, both by their first sides. */
    Unfolding(Mesh mesh, Edges edges, Vector3[] offsets, BitSet fixed) {
        this.mesh = mesh;
        this.edges = edges;
        this.offsets = offsets;
        this.fixed = fixed;
    }

    void keepJacobiansAbove(double least) {
        BitSet suspects = new BitSet();
        suspects.set(0, mesh.elementCount());
        for (int round = 0; !suspects.isEmpty(); round++) {
            BitSet changed = new BitSet();
            for (int index = suspects.nextSetBit(0); index >= 0; index = suspects.nextSetBit(index + 1)) {
                if (isSound(element(index), least)) {
                    continue;
                }
                for (int side = 3 * index; side < 3 * index + 3; side++) {
                    int edge = edges.first(side);
                    if (!fixed.get(edge) && offsets[edge].norm() > 0) {
                        offsets[edge] = round < HALVING_ROUNDS ? offsets[edge].times(0.5) : Vector3.ZERO;
                        changed.set(index);
                        changed.set(Math.max(edge, edges.twin(side)) / 3);
                        changed.set(edge / 3);
                    }
                }
            }
            suspects = changed;
        }
    }

    private static boolean isSound(Element element, double least) {
        Vector3 flat = element.flatJacobian();
        return element.leastJacobian() >= least && element.jacobian(1.0 / 3, 1.0 / 3).dot(flat) >= least * flat.dot(flat);
    }

    private Element element(int index) {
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
