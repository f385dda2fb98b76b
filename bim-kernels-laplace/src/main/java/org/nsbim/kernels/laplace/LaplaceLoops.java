package org.nsbim.kernels.laplace;

import java.util.Arrays;
import org.nsbim.api.Complex;
import org.nsbim.api.kernel.Batch;

/** The Green's function at many points, in loops that are small enough for the JIT to vectorise. */
final class LaplaceLoops {
    private LaplaceLoops() {}

    static void fill(Batch batch, double coefficient) {
        int count = batch.count();
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] nx = batch.n(0);
        double[] ny = batch.n(1);
        double[] nz = batch.n(2);
        double[] value = batch.value(0, 0);
        double[] flux = batch.flux(0, 0);
        double scale = 1 / (4 * Math.PI * coefficient);
        if (!batch.needsFlux()) {
            for (int j = 0; j < count; j++) {
                value[j] = scale / Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
            }
            return;
        }
        // The root and the division share one slow unit. With one in each loop, it works while the rest is loaded.
        for (int j = 0; j < count; j++) {
            value[j] = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
            flux[j] = x[j] * nx[j] + y[j] * ny[j] + z[j] * nz[j];
        }
        for (int j = 0; j < count; j++) {
            double inverse = 1 / value[j];
            value[j] = scale * inverse;
            flux[j] *= inverse * inverse * inverse * (-1 / (4 * Math.PI));
        }
    }

    /** Makes the real function of a unit coefficient that of a complex one. Its flux stays real. */
    static void divide(Batch batch, Complex coefficient) {
        Complex inverse = Complex.ONE.dividedBy(coefficient);
        double[] re = batch.value(0, 0);
        double[] im = batch.valueIm(0, 0);
        double onRe = inverse.re();
        double onIm = inverse.im();
        for (int j = 0; j < batch.count(); j++) {
            im[j] = onIm * re[j];
            re[j] *= onRe;
        }
        Arrays.fill(batch.fluxIm(0, 0), 0, batch.count(), 0);
    }
}
