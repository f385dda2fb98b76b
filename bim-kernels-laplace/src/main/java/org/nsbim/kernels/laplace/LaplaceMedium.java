package org.nsbim.kernels.laplace;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Background;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.api.kernel.VolumeLoad;

/**
 * A uniform conductor, dielectric or ideal fluid.
 *
 * @param coefficient κ
 * @param isComplex whether the potential is, as it must be if κ is complex in any region
 */
record LaplaceMedium(Complex coefficient, boolean isComplex) implements Medium {
    /** G = 1 / 4πκr. */
    @Override
    public void green(Vector3 r, Vector3 n, Block value, Block flux) {
        double distance = r.norm();
        double g = 1 / (4 * Math.PI * distance);
        value.set(over(g));
        flux.set(-g * r.dot(n) / (distance * distance));
    }

    @Override
    public void green(Batch batch) {
        LaplaceLoops.fill(batch, isComplex ? 1 : coefficient.re());
        if (isComplex) {
            LaplaceLoops.divide(batch, coefficient);
        }
    }

    /** ψ = φ₀ + (q₀ / κ) n₀·r. */
    @Override
    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
        field.valueFromValue().set(1);
        field.valueFromFlux().set(over(n0.dot(r)));
        field.fluxFromFlux().set(n0.dot(n));
    }

    @Override
    public List<NullMode> nullModes() {
        return List.of(new NullMode(
                "level of the potential", "total flux", SurfaceFunction.constant(1), SurfaceFunction.constant(0)));
    }

    /** φ = −r² / 6κ. */
    @Override
    public Optional<VolumeLoad> volumeLoad() {
        return Optional.of(new VolumeLoad(
                "source_density",
                "the flux that each unit of volume gives: a heating, or a charge density",
                (r, n, value, flux) -> {
                    value.set(over(-r.dot(r) / 6));
                    flux.set(-r.dot(n) / 3);
                }));
    }

    private Complex over(double number) {
        return isComplex ? Complex.of(number).dividedBy(coefficient) : Complex.of(number / coefficient.re());
    }

    private Parameter datum(Parameter real) {
        return isComplex ? real.complex() : real;
    }

    @Override
    public List<Keyword<Condition>> conditions() {
        return List.of(new Keyword<>(
                "floating",
                "one unknown potential on the body, with a given total flux",
                List.of(
                        datum(Parameter.scalar("total_flux", "the integral of the flux: a conductor's charge"))
                                .byDefault(0),
                        datum(Parameter.scalar(
                                        "contact", "the body's potential is the wall's, plus this times the flux"))
                                .within("0 or above", number -> number >= 0)
                                .byDefault(0)),
                given -> Condition.floating(
                        given.value("total_flux"), given.value("contact").get(0))));
    }

    @Override
    public List<Keyword<Background>> backgrounds() {
        return List.of(Keyword.of(
                datum(Parameter.vector("gradient", "a uniform gradient g: the potential is g·x")), given -> {
                    Value gradient = given.value("gradient");
                    return point -> new LocalState(gradient.dot(point), gradient, Complex.ZERO);
                }));
    }

    @Override
    public List<Analysis> analyses() {
        return List.of(
                new Analysis(
                        "capacitance",
                        "the Maxwell matrix: the charge on each body for a unit potential on one",
                        true,
                        List.of(new Analysis.Mode("potential", SurfaceFunction.constant(1)))),
                new Analysis(
                                "added_mass",
                                "the added mass of each body's rigid motions about its centroid; the coefficient is the density",
                                false,
                                Analysis.rigidMotions().stream()
                                        .map(this::pushing)
                                        .toList())
                        .withRegions(this::otherFluid));
    }

    /**
     * Between two fluids it is the pressure and the normal velocity that are continuous. With the density ρ₀ here, those are
     * ρφ/ρ₀ and ρ₀ ∂φ/∂n, which are a value and its flux for the coefficient ρ₀²/ρ.
     */
    private Medium otherFluid(Medium own) {
        return new LaplaceMedium(
                coefficient.times(coefficient).dividedBy(((LaplaceMedium) own).coefficient), isComplex);
    }

    /** The flux of a wall that moves with the fluid along its normal: ∂φ/∂n = v·n. */
    private Analysis.Mode pushing(Analysis.Mode motion) {
        return new Analysis.Mode(
                motion.name(), (r, n) -> motion.shape().at(r, n).dot(n).times(coefficient));
    }
}
