package org.nsbim.assembly.integral;

import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.support.Layer;

/** One face while it is being integrated: where its integrals go, and which layers they need. */
final class Visit {
    final int face;
    final Face shape;
    final Sums.Node[] nodes;
    final FaceLoad[] loads;
    private final boolean[] needs = new boolean[2];

    Visit(Faces faces, int face, Densities densities, Sums sums) {
        this.face = face;
        shape = faces.get(face);
        loads = densities.loads(face);
        nodes = new Sums.Node[faces.topology().size(face)];
        for (int local = 0; local < nodes.length; local++) {
            int node = densities.node(faces.topology(), face, local);
            nodes[local] = sums.open(node, densities.links(node));
        }
        for (Layer layer : Layer.BOTH) {
            for (Sums.Node node : nodes) {
                needs[layer.index] |= node.layers[layer.index].length > 0;
            }
            for (FaceLoad load : loads) {
                needs[layer.index] |= load.data(layer) != null;
            }
        }
    }

    boolean needs(Layer layer) {
        return needs[layer.index];
    }

    void evaluate(Green green, Batch batch, int count) {
        batch.request(count, needs(Layer.FLUX), needs(Layer.VALUE));
        green.function().accept(batch);
    }
}
