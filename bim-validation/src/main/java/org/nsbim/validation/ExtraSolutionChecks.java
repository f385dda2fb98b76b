package org.nsbim.validation;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.RegionLoad;
import org.nsbim.api.kernel.VolumeLoad;

/** Checks the further solutions that a medium may offer: null modes, a volume source, a volume load and a far field. */
final class ExtraSolutionChecks {
    private final Specimen specimen;
    private final Medium medium;

    ExtraSolutionChecks(Specimen specimen) {
        this.specimen = specimen;
        medium = specimen.medium();
    }

    void run(Findings findings) {
        nullModes(findings);
        if (specimen.hasAdjoint()) {
            int own = medium.nullModes().size();
            int others = specimen.adjoint().medium().nullModes().size();
            findings.check(
                    "the null modes pair with the adjoint's",
                    () -> Comparison.holds(
                            own == others,
                            "nullModes() has " + own + ", and that of adjoint() has " + others
                                    + ". Loads must balance in the adjoint's, so each mode needs a partner."));
        }
        medium.volumeLoad()
                .ifPresent(load ->
                        findings.check("the field of " + load.name() + " bears a unit load", () -> volumeLoad(load)));
        for (Keyword<RegionLoad> keyword : medium.regionLoads()) {
            findings.check(
                    "the field of " + keyword.name() + " bears its load",
                    () -> regionLoad(keyword.create(SampleArguments.of(keyword.parameters()))));
        }
        if (medium.wavenumber() == 0) {
            omissions(findings);
        }
        medium.volumeSource()
                .ifPresent(
                        source -> findings.check("the volume source solves the equation", () -> volumeSource(source)));
        medium.farField(Sphere.OBLIQUE).ifPresent(limit -> farField(limit, findings));
    }

    void nullModes(Findings findings) {
        if (!medium.nullModes().isEmpty()) {
            findings.check(
                    "null modes solve the equation",
                    () -> Comparison.worst(medium.nullModes().stream().map(this::nullMode)));
        }
    }

    private Comparison volumeLoad(VolumeLoad load) {
        int size = specimen.components();
        return bears(
                specimen.placed(load.solution(), specimen.sphere().inside()),
                x -> Matrix.of(size, size, (i, j) -> Complex.of(i == j ? 1 : 0)),
                0,
                "The field of volumeLoad() is not that of a unit source in each unit of volume, or its flux is wrong.");
    }

    /** Less the linear field of its free gradient, which has no flux, it is like the field of any other load. */
    private Comparison regionLoad(RegionLoad load) {
        int size = specimen.components();
        Vector3 centre = specimen.sphere().inside();
        // The sphere lies off the origin, about which a load may be odd.
        Vector3 shift = Sphere.ASKEW.times(2 * specimen.size());
        Trial whole = specimen.placed(load.solution(centre.plus(shift)), centre)
                .combined(Matrix.of(size, 1, (i, j) -> Complex.of(i == 0 ? 1 : 0)));
        Value free = load.freeGradient().orElse(Value.zero(3 * size));
        Trial field = whole.plus(
                (x, n) -> new Trial.Trace(Matrix.of(free.dot(centre.minus(x))), Matrix.of(Value.zero(size))));
        return bears(
                field,
                x -> Matrix.of(load.density(x.plus(shift))),
                free.norm() * specimen.size(),
                "In regionLoads(), solution() is not a field of density() and freeGradient(), or its flux is wrong.");
    }

    /** Green's identity gives a loaded field back, less the field of the load within the sphere. At its centre an odd field would not show. */
    private Comparison bears(Trial field, Function<Vector3, Matrix> density, double scale, String advice) {
        Sphere sphere = specimen.sphere();
        Vector3 point = sphere.inside().times(-1);
        Trial source = specimen.adjoint().source(point);
        GaussIntegrator radial = Sphere.rule(8);
        Matrix ofLoad = sphere.integrate((x, n) -> IntStream.range(0, radial.getNumberOfPoints())
                        .mapToObj(i -> {
                            double s = (1 + radial.getPoint(i)) / 2;
                            Vector3 within = point.plus(x.minus(point).times(s));
                            return source.at(within, n)
                                    .value()
                                    .transposedTimes(
                                            density.apply(within),
                                            x.minus(point).dot(n) * s * s * radial.getWeight(i) / 2);
                        })
                        .reduce(Matrix::plus)
                        .orElseThrow())
                .sum();
        Matrix left = field.at(point, Sphere.OBLIQUE)
                .value()
                .minus(sphere.reciprocal(source, field).sum());
        return Comparison.of(left, ofLoad, ofLoad.norm() + scale, 10 * Specimen.EXACT, advice);
    }

    private static Trial trial(SurfaceFunction value, SurfaceFunction flux) {
        return (x, n) -> new Trial.Trace(Matrix.of(value.at(x, n)), Matrix.of(flux.at(x, n)));
    }

    private Comparison nullMode(NullMode mode) {
        Trial field = trial(mode.value(), mode.flux());
        Trial.Trace sample = field.at(Sphere.ASKEW, Sphere.OBLIQUE);
        String which = "In nullModes(), \"" + mode.name() + "\" ";
        if ((sample.value().norm() == 0) == (sample.flux().norm() == 0)) {
            return Comparison.holds(false, which + "must have either a zero value or a zero flux.");
        }
        return specimen.solves(field, specimen.sphere(), which + "does not solve the equation. Leave it out.");
    }

    /** Without its null modes a kernel only loses some problems. Without a volume source it can get them wrong. */
    private void omissions(Findings findings) {
        int size = specimen.components();
        SurfaceFunction zero = SurfaceFunction.constant(Value.zero(size));
        SurfaceFunction constant = size == 1 ? SurfaceFunction.constant(1) : SurfaceFunction.constant(1, 0, 0);
        String singular = " solves the equation, but nullModes() lacks it: problems that leave it free are singular";
        if (isFree(trial(constant, zero)) && medium.nullModes().stream().noneMatch(mode -> isZero(mode.flux()))) {
            findings.skip("the constant is a null mode", "a constant" + singular);
        }
        if (size == 3 && isFree(trial(zero, (x, n) -> Value.of(n)))) {
            if (medium.nullModes().stream().noneMatch(mode -> isZero(mode.value()))) {
                findings.skip("the pressure level is a null mode", "a uniform pressure" + singular);
            }
            findings.check(
                    "an incompressible medium has a volume source",
                    () -> Comparison.holds(
                            medium.volumeSource().isPresent(),
                            "Without volumeSource(), a body that changes its volume is solved wrongly."));
        }
    }

    /** Holds to rounding, so that a weakly screened or nearly incompressible medium does not count. */
    private boolean isFree(Trial field) {
        return specimen.solves(field, specimen.sphere(), "").error() < 1e-14;
    }

    private static boolean isZero(SurfaceFunction function) {
        return function.at(Sphere.ASKEW, Sphere.OBLIQUE).norm() == 0;
    }

    /** The framework integrates it, as it does the adjoint's Green's function, so it must solve that equation. */
    private Comparison volumeSource(PointSource source) {
        Sphere sphere = specimen.sphere();
        return specimen.adjoint()
                .solves(
                        specimen.placed(source, sphere.point(Sphere.OBLIQUE, 2)),
                        sphere,
                        "The field of volumeSource() does not solve the equation, or its flux is wrong. Where there is drag or"
                                + " inertia, the flux includes a pressure."
                                + (specimen.hasAdjoint()
                                        ? " It must solve the equation of adjoint(), with that flux."
                                        : ""));
    }

    /** Moves a source away until its field near the origin has the shape of the limit. */
    private void farField(PointSource limit, Findings findings) {
        String name = "the far field is the limit of the Green's function";
        double distance = 1e7 * specimen.size();
        Trial remote = specimen.source(Sphere.OBLIQUE.times(distance));
        Trial far = specimen.placed(limit, Vector3.ZERO);
        Matrix atOrigin = remote.at(Vector3.ZERO, Sphere.ASKEW).value();
        Matrix further =
                specimen.green(Sphere.OBLIQUE.times(2 * distance), Sphere.ASKEW).value();
        if (!(Math.abs(2 * further.norm() / atOrigin.norm() - 1) < 1e-6)) {
            findings.skip(name, "the medium is lossy");
            return;
        }
        findings.check(name, () -> {
            Complex phase =
                    new Complex(0, -medium.wavenumber() * distance).exp().times(distance);
            Vector3 x = Sphere.ASKEW.times(specimen.size());
            Trial.Trace computed = far.at(x, Sphere.ASKEW);
            Trial.Trace exact = remote.at(x, Sphere.ASKEW);
            double slope = exact.flux().norm() + exact.value().norm() / specimen.size();
            String advice = " of farField() is not R exp(-ikR) times that of a source at R along the direction.";
            return Comparison.worst(Stream.of(
                    Comparison.of(computed.value(), exact.value().times(phase), 1e-5, "The value" + advice),
                    Comparison.of(
                            computed.flux(), exact.flux().times(phase), slope * distance, 1e-5, "The flux" + advice)));
        });
    }
}
