package org.nsbim.kernels.helmholtz;

import java.util.Arrays;
import org.nsbim.api.Complex;
import org.nsbim.api.kernel.Batch;

/** The Green's function at many points, in loops that are small enough for the JIT to vectorise. */
final class WaveLoops {
    private WaveLoops() {}

    /** The flux is made from the value, so the value is always filled. */
    static void fill(Batch batch, Complex k, boolean standing) {
        int count = batch.count();
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] distance = batch.scratch(0);
        double[] inverse = batch.scratch(1);
        double[] re = batch.value(0, 0);
        double[] im = batch.valueIm(0, 0);
        for (int j = 0; j < count; j++) {
            double r = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
            distance[j] = r;
            inverse[j] = 1 / r;
        }
        Exponentials.turn(count, k.re(), distance, re, im, batch.scratch(2), batch.scratch(3));
        scale(count, 1 / (4 * Math.PI), inverse, re, im);
        if (k.im() != 0) {
            double[] decay = batch.scratch(2);
            Exponentials.decay(count, k.im(), distance, decay, batch.scratch(3));
            scale(count, 1, decay, re, im);
        }
        if (batch.needsFlux()) {
            flux(batch, k, inverse);
        }
        if (standing) {
            Arrays.fill(im, 0, count, 0);
            Arrays.fill(batch.fluxIm(0, 0), 0, count, 0);
        }
    }

    /** ∂G/∂n = G (ik − 1/r) r·n / r. */
    private static void flux(Batch batch, Complex k, double[] inverse) {
        int count = batch.count();
        double[] cosine = batch.scratch(2);
        double[] re = batch.value(0, 0);
        double[] im = batch.valueIm(0, 0);
        double[] fluxRe = batch.flux(0, 0);
        double[] fluxIm = batch.fluxIm(0, 0);
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] nx = batch.n(0);
        double[] ny = batch.n(1);
        double[] nz = batch.n(2);
        for (int j = 0; j < count; j++) {
            cosine[j] = (x[j] * nx[j] + y[j] * ny[j] + z[j] * nz[j]) * inverse[j];
        }
        double wave = k.re();
        double loss = -k.im();
        for (int j = 0; j < count; j++) {
            double falling = loss - inverse[j];
            double a = re[j] * cosine[j];
            double b = im[j] * cosine[j];
            fluxRe[j] = falling * a - wave * b;
            fluxIm[j] = falling * b + wave * a;
        }
    }

    private static void scale(int count, double constant, double[] factors, double[] re, double[] im) {
        for (int j = 0; j < count; j++) {
            double factor = constant * factors[j];
            re[j] *= factor;
            im[j] *= factor;
        }
    }
}
