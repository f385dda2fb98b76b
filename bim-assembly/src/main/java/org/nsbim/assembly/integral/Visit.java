package org.nsbim.assembly.integral;

import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.quadrature.Triangle;

/** One face while it is being integrated: where its integrals go, and which layers they need. */
final class Visit {
    final int face;
    final Triangle triangle;
    final Sums.Node[] nodes;
    final FaceLoad[] loads;
    final boolean[] needs = new boolean[2];

    Visit(Faces faces, int face, Densities densities, Sums sums) {
        this.face = face;
        triangle = faces.triangle(face);
        loads = densities.loads(face);
        nodes = new Sums.Node[3 * triangle.order()];
        for (int local = 0; local < nodes.length; local++) {
            int node = faces.node(face, local);
            nodes[local] = sums.open(node, densities.links(node));
        }
        for (int layer = 0; layer < 2; layer++) {
            for (Sums.Node node : nodes) {
                needs[layer] |= node.layers[layer].length > 0;
            }
            for (FaceLoad load : loads) {
                needs[layer] |= load.data(layer) != null;
            }
        }
    }

    void evaluate(Green green, Batch batch, int count) {
        batch.request(count, needs[1], needs[0]);
        green.function().accept(batch);
    }
}
