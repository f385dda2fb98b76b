package org.nsbim.kernels.laplace;

import org.nsbim.api.kernel.Batch;

/** The Green's function at many points, in loops that are small enough for the JIT to vectorise. */
final class LaplaceLoops {
    private LaplaceLoops() {}

    static void fill(Batch batch, double coefficient) {
        int count = batch.count();
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] inverse = batch.scratch(0);
        double[] value = batch.value(0, 0);
        double scale = 1 / (4 * Math.PI * coefficient);
        for (int j = 0; j < count; j++) {
            double reciprocal = 1 / Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
            inverse[j] = reciprocal;
            value[j] = scale * reciprocal;
        }
        if (batch.needsFlux()) {
            double[] nx = batch.n(0);
            double[] ny = batch.n(1);
            double[] nz = batch.n(2);
            double[] flux = batch.flux(0, 0);
            for (int j = 0; j < count; j++) {
                flux[j] = x[j] * nx[j] + y[j] * ny[j] + z[j] * nz[j];
            }
            for (int j = 0; j < count; j++) {
                flux[j] *= inverse[j] * inverse[j] * inverse[j] * (-1 / (4 * Math.PI));
            }
        }
    }
}
