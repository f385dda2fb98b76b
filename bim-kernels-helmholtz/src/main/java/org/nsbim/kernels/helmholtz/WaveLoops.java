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
        double[] amplitude = batch.scratch(1);
        double[] im = batch.valueIm(0, 0);
        for (int j = 0; j < count; j++) {
            double r = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
            distance[j] = r;
            amplitude[j] = (1 / (4 * Math.PI)) / r;
        }
        double[] damped = k.im() == 0 ? amplitude : damped(batch, k.im(), distance, amplitude);
        Exponentials.turn(count, k.re(), distance, damped, batch.value(0, 0), im, batch.scratch(3));
        if (batch.needsFlux()) {
            flux(batch, k, amplitude);
        }
        if (standing) {
            Arrays.fill(im, 0, count, 0);
            Arrays.fill(batch.fluxIm(0, 0), 0, count, 0);
        }
    }

    private static double[] damped(Batch batch, double loss, double[] distance, double[] amplitude) {
        int count = batch.count();
        double[] damped = batch.scratch(2);
        Exponentials.decay(count, loss, distance, damped, batch.scratch(3));
        for (int j = 0; j < count; j++) {
            damped[j] *= amplitude[j];
        }
        return damped;
    }

    /** ∂G/∂n = G (ik − 1/r) r·n / r. The amplitude is 1/4πr. */
    private static void flux(Batch batch, Complex k, double[] amplitude) {
        int count = batch.count();
        double[] height = batch.scratch(2);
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
            height[j] = x[j] * nx[j] + y[j] * ny[j] + z[j] * nz[j];
        }
        double wave = k.re();
        double loss = -k.im();
        for (int j = 0; j < count; j++) {
            double inverse = 4 * Math.PI * amplitude[j];
            double cosine = height[j] * inverse;
            double falling = loss - inverse;
            double a = re[j] * cosine;
            double b = im[j] * cosine;
            fluxRe[j] = falling * a - wave * b;
            fluxIm[j] = falling * b + wave * a;
        }
    }
}
