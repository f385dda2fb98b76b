package org.nsbim.kernels.waves;

import org.nsbim.api.Mirror;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.PointSource;

/**
 * The plane z = 0, on which ∂G/∂z = kG. With r′ measured from the source's image and R its horizontal part,
 *
 * <pre>4πG = 1/r + 1/r′ + 2k W(kR, −k r′·ẑ)</pre>
 *
 * <p>where W is the {@link WaveIntegral}. The last term vanishes at zero frequency, and is −2/r′ at infinite frequency.
 *
 * @param sea the water under it
 */
record FreeSurface(Sea sea) implements HalfSpace {
    @Override
    public Mirror plane() {
        return new Mirror(2, 0, !sea.isInfinite()).withSide(Mirror.Side.BELOW);
    }

    @Override
    public boolean hasRemainder() {
        return sea.hasWaves();
    }

    /** The inside of a hull is dry. */
    @Override
    public boolean fillsHollows() {
        return false;
    }

    @Override
    public double surfaceWavenumber() {
        return sea.hasWaves() ? sea.wavenumber() : 0;
    }

    @Override
    public PointSource remainder(double height) {
        double k = surfaceWavenumber();
        if (k == 0) {
            return (r, n, value, flux) -> {};
        }
        double scale = k / (2 * Math.PI);
        return (r, n, value, flux) -> {
            double radius = Math.sqrt(r.x() * r.x() + r.y() * r.y());
            double outwards = radius == 0 ? 0 : (r.x() * n.x() + r.y() * n.y()) / radius;
            WaveValue w = new WaveValue();
            WaveIntegral.evaluate(k * radius, -k * r.z(), w);
            // ∂W/∂Y = −W − 1/ρ, and Y grows downwards.
            value.set(0, 0, scale * w.re, scale * w.im);
            flux.set(
                    0,
                    0,
                    scale * (k * w.slopeRe * outwards + (k * w.re + 1 / r.norm()) * n.z()),
                    scale * k * (w.slopeIm * outwards + w.im * n.z()));
        };
    }

    @Override
    public void remainder(Batch batch) {
        double k = surfaceWavenumber();
        if (k == 0) {
            HalfSpace.super.remainder(batch);
            return;
        }
        int count = batch.count();
        double[] radius = batch.scratch(0);
        double[] outwards = batch.scratch(1);
        double[] inverse = batch.scratch(2);
        horizontal(batch, radius, outwards);
        double[] z = batch.r(2);
        for (int j = 0; j < count; j++) {
            inverse[j] = 1 / Math.sqrt(radius[j] * radius[j] + z[j] * z[j]);
        }
        double[] nz = batch.n(2);
        double[] valueRe = batch.value(0, 0);
        double[] valueIm = batch.valueIm(0, 0);
        double[] fluxRe = batch.flux(0, 0);
        double[] fluxIm = batch.fluxIm(0, 0);
        double scale = k / (2 * Math.PI);
        WaveValue w = new WaveValue();
        for (int j = 0; j < count; j++) {
            WaveIntegral.evaluate(k * radius[j], -k * z[j], w);
            valueRe[j] = scale * w.re;
            valueIm[j] = scale * w.im;
            fluxRe[j] = scale * (k * w.slopeRe * outwards[j] + (k * w.re + inverse[j]) * nz[j]);
            fluxIm[j] = scale * k * (w.slopeIm * outwards[j] + w.im * nz[j]);
        }
    }

    /** Gives R, and the component of the normal along it, which is zero where R is. */
    private static void horizontal(Batch batch, double[] radius, double[] outwards) {
        int count = batch.count();
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] nx = batch.n(0);
        double[] ny = batch.n(1);
        for (int j = 0; j < count; j++) {
            radius[j] = Math.sqrt(x[j] * x[j] + y[j] * y[j]);
            outwards[j] = (x[j] * nx[j] + y[j] * ny[j]) / (radius[j] + Double.MIN_NORMAL);
        }
    }
}
