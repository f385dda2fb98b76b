package org.nsbim.kernels.helmholtz;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.SolvedBoundary;
import org.nsbim.api.kernel.Subtraction;

/**
 * A fluid at one frequency.
 *
 * @param k the wavenumber, with Re k ≥ 0 and Im k ≥ 0
 * @param standing whether the Green's function is the paper's real one, for which k is real
 * @param inertia the frequency and the density, where they are known
 * @param referencePressure the rms pressure of 0 dB
 */
record AcousticFluid(Complex k, boolean standing, Inertia inertia, double referencePressure) implements Medium {
    /** The level of silence, in dB, which would otherwise be minus infinity. */
    private static final double SILENCE = -200;

    /** G = exp(ikr) / 4πr, or its real part cos(kr) / 4πr. */
    @Override
    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
        double distance = r.norm();
        Complex ikr = Complex.I.times(k).times(distance);
        Complex g = ikr.exp().times(1 / (4 * Math.PI * distance));
        Complex slope = g.times(ikr.minus(Complex.ONE)).times(r.dot(n) / (distance * distance));
        value.set(0, 0, g.re(), standing ? 0 : g.im());
        flux.set(0, 0, slope.re(), standing ? 0 : slope.im());
    }

    @Override
    public void green(Batch batch) {
        WaveLoops.fill(batch, k, standing);
    }

    /** ψ = p₀ cos χ + q₀ sin χ / k, with χ = k n₀·r. */
    @Override
    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
        double height = n0.dot(r);
        Complex chi = k.times(height);
        double sinRe = Math.sin(chi.re());
        double cosRe = Math.cos(chi.re());
        double sinhIm = chi.im() == 0 ? 0 : Math.sinh(chi.im());
        double coshIm = chi.im() == 0 ? 1 : Math.cosh(chi.im());
        Complex sin = new Complex(sinRe * coshIm, cosRe * sinhIm);
        Complex cos = new Complex(cosRe * coshIm, -sinRe * sinhIm);
        field.valueFromValue().set(cos);
        field.valueFromFlux()
                .set(Math.abs(chi.re()) + Math.abs(chi.im()) < 1e-8 ? Complex.of(height) : sin.dividedBy(k));
        field.fluxFromValue().set(sin.times(k).times(-n0.dot(n)));
        field.fluxFromFlux().set(cos.times(n0.dot(n)));
    }

    @Override
    public void checkDomain(Domain domain) {
        if (standing && domain == Domain.EXTERIOR) {
            throw new InputException("the standing Green's function cos(kr)/r does not radiate, so it holds in interior"
                            + " domains only. Use green_function: outgoing.")
                    .about("parameters", "green_function");
        }
    }

    @Override
    public double wavenumber() {
        return k.re();
    }

    /** The normal velocity, ∂p/∂n over iωρ, is what is continuous. */
    @Override
    public double fluxWeight() {
        return 1 / inertia.density().map(Complex::abs).orElse(1.0);
    }

    @Override
    public double fluxPhase() {
        return inertia.density().map(rho -> -Math.atan2(rho.im(), rho.re())).orElse(0.0);
    }

    @Override
    public List<NullMode> nullModes() {
        return k.abs() == 0
                ? List.of(new NullMode(
                        "level of the pressure",
                        "total flux",
                        SurfaceFunction.constant(1),
                        SurfaceFunction.constant(0)))
                : List.of();
    }

    @Override
    public List<DerivedField> derivedFields(Quantity value) {
        return List.of(
                new DerivedField(Quantity.vector("gradient").complex(), false, LocalState::gradient),
                new DerivedField(Quantity.scalar("sound_pressure_level"), true, state -> {
                    double rms = state.value().norm() / Math.sqrt(2);
                    return Value.of(Math.max(SILENCE, 20 * Math.log10(rms / referencePressure)));
                }));
    }

    @Override
    public List<Keyword<Condition>> conditions() {
        return inertia.conditions();
    }

    @Override
    public List<Keyword<Background>> backgrounds() {
        return IncidentWaves.keywords(k);
    }

    /** For a source at R d, G tends to exp(ikR) / R times exp(−ik d·r) / 4π. */
    @Override
    public Optional<PointSource> farField(Vector3 direction) {
        if (standing) {
            return Optional.empty();
        }
        Complex minusIk = k.times(new Complex(0, -1));
        return Optional.of((r, n, value, flux) -> {
            Complex g = minusIk.times(direction.dot(r)).exp().times(1 / (4 * Math.PI));
            value.set(g);
            flux.set(g.times(minusIk).times(direction.dot(n)));
        });
    }

    @Override
    public Map<String, Double> results(SolvedBoundary boundary) {
        return inertia.omegaRho()
                .map(omegaRho -> Map.of("radiated_power", boundary.share() * RadiatedPower.of(boundary, k, omegaRho)))
                .orElse(Map.of());
    }
}
