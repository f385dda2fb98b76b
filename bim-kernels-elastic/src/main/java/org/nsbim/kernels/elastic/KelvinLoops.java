package org.nsbim.kernels.elastic;

import org.nsbim.api.kernel.Batch;

/** Kelvin's solution at many points, in loops that are small enough for the JIT to vectorise. */
final class KelvinLoops {
    private KelvinLoops() {}

    static void fill(Batch batch, double mu, double nu) {
        int count = batch.count();
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] inverse = batch.scratch(0);
        for (int j = 0; j < count; j++) {
            inverse[j] = 1 / Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
        }
        if (batch.needsValue()) {
            displacement(batch, inverse, 1 / (16 * Math.PI * mu * (1 - nu)), 3 - 4 * nu);
        }
        if (batch.needsFlux()) {
            traction(batch, inverse, -1 / (8 * Math.PI * (1 - nu)), 1 - 2 * nu);
        }
    }

    /** Uᵢⱼ = isotropic δᵢⱼ + radial rᵢrⱼ. */
    private static void displacement(Batch batch, double[] inverse, double scale, double share) {
        int count = batch.count();
        double[] isotropic = batch.scratch(1);
        double[] radial = batch.scratch(2);
        for (int j = 0; j < count; j++) {
            double u = scale * inverse[j];
            radial[j] = u * inverse[j] * inverse[j];
            isotropic[j] = share * u;
        }
        for (int i = 0; i < 3; i++) {
            int k = (i + 1) % 3;
            diagonal(count, isotropic, radial, batch.r(i), batch.value(i, i));
            product(count, radial, batch.r(i), batch.r(k), batch.value(i, k));
            System.arraycopy(batch.value(i, k), 0, batch.value(k, i), 0, count);
        }
    }

    /** Tᵢⱼ = isotropic δᵢⱼ + radial rᵢrⱼ + skew (rᵢnⱼ − nᵢrⱼ). */
    private static void traction(Batch batch, double[] inverse, double scale, double share) {
        int count = batch.count();
        double[] isotropic = batch.scratch(1);
        double[] radial = batch.scratch(2);
        double[] skew = batch.scratch(3);
        double[] height = batch.scratch(4);
        dot(count, batch.r(0), batch.r(1), batch.r(2), batch.n(0), batch.n(1), batch.n(2), height);
        for (int j = 0; j < count; j++) {
            double t = scale * inverse[j] * inverse[j] * inverse[j];
            radial[j] = 3 * t * inverse[j] * inverse[j] * height[j];
            skew[j] = share * t;
        }
        for (int j = 0; j < count; j++) {
            isotropic[j] = skew[j] * height[j];
        }
        for (int i = 0; i < 3; i++) {
            int k = (i + 1) % 3;
            diagonal(count, isotropic, radial, batch.r(i), batch.flux(i, i));
            cross(count, skew, batch.r(i), batch.r(k), batch.n(i), batch.n(k), batch.flux(k, i));
            pair(count, radial, batch.r(i), batch.r(k), batch.flux(i, k), batch.flux(k, i));
        }
    }

    private static void dot(
            int count, double[] x, double[] y, double[] z, double[] nx, double[] ny, double[] nz, double[] out) {
        for (int j = 0; j < count; j++) {
            out[j] = x[j] * nx[j] + y[j] * ny[j] + z[j] * nz[j];
        }
    }

    private static void diagonal(int count, double[] isotropic, double[] radial, double[] a, double[] aa) {
        for (int j = 0; j < count; j++) {
            aa[j] = isotropic[j] + radial[j] * a[j] * a[j];
        }
    }

    private static void product(int count, double[] radial, double[] a, double[] b, double[] ab) {
        for (int j = 0; j < count; j++) {
            ab[j] = radial[j] * a[j] * b[j];
        }
    }

    private static void cross(
            int count, double[] skew, double[] a, double[] b, double[] na, double[] nb, double[] out) {
        for (int j = 0; j < count; j++) {
            out[j] = skew[j] * (a[j] * nb[j] - na[j] * b[j]);
        }
    }

    /** Adds the symmetric part to a pair of entries, of which the second arrives holding the first's skew part. */
    private static void pair(int count, double[] radial, double[] a, double[] b, double[] ab, double[] ba) {
        for (int j = 0; j < count; j++) {
            double symmetric = radial[j] * a[j] * b[j];
            double skew = ba[j];
            ab[j] = symmetric + skew;
            ba[j] = symmetric - skew;
        }
    }
}
