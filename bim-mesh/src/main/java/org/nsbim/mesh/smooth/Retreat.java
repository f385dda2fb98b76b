package org.nsbim.mesh.smooth;

import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Pieces;

/** Takes the nodes of a bent mesh of any order back towards the given shape, where the bend folds an element over. */
final class Retreat {
    /** The least Jacobian of a sound element, as a part of its central one. */
    private static final double LEAST_JACOBIAN = 0.02;

    private static final int MOST_HALVINGS = 10;

    private Retreat() {}

    /** The given mesh has the bent one's elements and node numbers. It is made only if an element folds. */
    static Mesh fromFolds(Mesh bent, Supplier<Mesh> given) {
        Mesh mesh = bent;
        BitSet folded = nodesOfFolds(mesh);
        double[] plain = folded.isEmpty() ? new double[0] : given.get().coordinates();
        for (int round = 0; round < MOST_HALVINGS && !folded.isEmpty(); round++) {
            double[] coordinates = mesh.coordinates();
            folded.stream()
                    .flatMap(node -> IntStream.range(3 * node, 3 * node + 3))
                    .forEach(i -> coordinates[i] = (coordinates[i] + plain[i]) / 2);
            mesh = Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces());
            folded = nodesOfFolds(mesh);
        }
        return mesh;
    }

    private static BitSet nodesOfFolds(Mesh mesh) {
        Pieces pieces = Pieces.of(mesh);
        BitSet nodes = new BitSet();
        for (int piece = 0; piece < pieces.mesh().elementCount(); piece++) {
            if (Element.of(pieces.mesh(), piece).leastJacobian() < LEAST_JACOBIAN) {
                int element = pieces.element(piece);
                IntStream.range(0, mesh.nodesPerElement()).forEach(local -> nodes.set(mesh.nodeOf(element, local)));
            }
        }
        return nodes;
    }
}
