package org.nsbim.assembly.formulation;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Layer;

/** The weights with which the rows take the data at nodes, apart from any integral. They serve any data. An instance is one thread's. */
public final class LocalWeights implements SubtractionTerms.Sink {
    private final int nodes;
    private final int size;

    /** The columns number the components of each layer at each node of each face. */
    private final Entries weights = new Entries();

    /** Creates an empty list for a model. */
    public LocalWeights(Model model) {
        nodes = model.geometry().topology().mostNodes();
        size = model.quantity().components();
    }

    @Override
    public void add(int row, int face, int local, Layer layer, Value weight) {
        for (int k = 0; k < size; k++) {
            weights.add(row, ((face * nodes + local) * 2 + layer.index) * size + k, weight.get(k));
        }
    }

    /** Adds the terms of some data to the integrals of their loads, whose numbers have that many parts. */
    public void addTo(double[][] integrals, Densities data, int parts) {
        FaceLoad[][] ofLast = {FaceLoad.NONE};
        int[] last = {-1};
        weights.forEach((row, column, re, im) -> {
            int face = column / (2 * size * nodes);
            ofLast[0] = face == last[0] ? ofLast[0] : data.loads(face);
            last[0] = face;
            for (FaceLoad load : ofLast[0]) {
                Value[] values = load.data(Layer.BOTH.get(column / size % 2));
                if (values != null) {
                    Complex term = values[column / (2 * size) % nodes]
                            .get(column % size)
                            .times(new Complex(re, im));
                    integrals[load.load()][parts * row] += term.re();
                    integrals[load.load()][parts * row + parts - 1] += (parts - 1) * term.im();
                }
            }
        });
    }
}
