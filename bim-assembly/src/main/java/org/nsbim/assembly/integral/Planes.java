package org.nsbim.assembly.integral;

import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Batch;

/** The planes of a batch by one index, 2·(entry) + part for a complex kernel. */
final class Planes {
    final Batch batch;

    /** By {@link Layer#index}, the planes that multiply each density: those of T, then those of U. */
    final double[][][] layers;

    Planes(Quantity quantity, int capacity) {
        this(quantity, new Batch(quantity, capacity));
    }

    Planes(Quantity quantity, Batch batch) {
        this.batch = batch;
        layers = of(batch, quantity);
    }

    static double[][][] of(Batch batch, Quantity quantity) {
        int size = quantity.components();
        double[][][] layers = new double[2][size * quantity.width()][];
        int plane = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                layers[0][plane] = batch.flux(row, column);
                layers[1][plane++] = batch.value(row, column);
                if (quantity.isComplex()) {
                    layers[0][plane] = batch.fluxIm(row, column);
                    layers[1][plane++] = batch.valueIm(row, column);
                }
            }
        }
        return layers;
    }
}
