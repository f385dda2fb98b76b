package org.nsbim.api.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * What an isotropic solid and a viscous fluid have in common. A kernel for one adds its Green's function.
 *
 * <p>The value is a displacement or a velocity u, and the flux is the traction σ·n, with
 *
 * <pre>
 * σ     = −β p I + μ (∇u + ∇uᵀ)
 * div u = −(1 − β) p / 2μ</pre>
 *
 * <p>where β = ν / (1 − ν), and p is {@link LocalState#pressure()}. In a solid p = −(λ + 2μ) div u, which stays finite
 * for every ν. At ν = 1/2 it is the pressure of an incompressible fluid.
 *
 * <p>{@link #subtraction}, {@link #nullModes} and {@link #volumeSource} hold where div σ = 0. A medium with drag or
 * inertia overrides those three.
 */
public abstract class Continuum implements Medium {
    private final double mu;
    private final double nu;
    private final double beta;

    /**
     * Creates a continuum.
     *
     * @param shearModulus μ: the shear modulus of a solid, or the viscosity of a fluid
     * @param poissonRatio ν, above −1; 0.5 for an incompressible medium
     */
    protected Continuum(double shearModulus, double poissonRatio) {
        if (!(shearModulus > 0 && poissonRatio > -1 && poissonRatio <= 0.5)) {
            throw new IllegalArgumentException(
                    "a continuum has μ > 0 and -1 < ν ≤ 0.5, not " + shearModulus + " and " + poissonRatio);
        }
        mu = shearModulus;
        nu = poissonRatio;
        beta = poissonRatio / (1 - poissonRatio);
    }

    /**
     * Gives the linear field ψ = u₀ + M r / μ, where M = q₀ n₀ᵀ − (q₀·n₀)(I + n₀ n₀ᵀ) / 4. M has no trace, so the
     * stress is M + Mᵀ whatever ν is.
     */
    @Override
    public void subtraction(Vector3 r, Vector3 n, Vector3 n0, Subtraction field) {
        double height = n0.dot(r);
        double cosine = n0.dot(n);
        field.valueFromValue().set(1);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double delta = i == j ? 1 : 0;
                double value = delta * height - n0.get(j) * (r.get(i) + n0.get(i) * height) / 4;
                double flux = delta * cosine + n0.get(i) * n.get(j) - n0.get(j) * (n.get(i) + n0.get(i) * cosine) / 2;
                field.valueFromFlux().set(i, j, value / mu);
                field.fluxFromFlux().set(i, j, flux);
            }
        }
    }

    /** Returns the six rigid motions and, if the medium is exactly incompressible, the {@link #pressureLevel()}. */
    @Override
    public List<NullMode> nullModes() {
        List<NullMode> modes = new ArrayList<>();
        List<Analysis.Mode> motions = Analysis.rigidMotions();
        for (int i = 0; i < 6; i++) {
            char axis = "xyz".charAt(i % 3);
            modes.add(new NullMode(
                    (i < 3 ? "translation along " : "rotation about ") + axis,
                    (i < 3 ? "force along " : "torque about ") + axis,
                    motions.get(i).shape(),
                    SurfaceFunction.constant(0, 0, 0)));
        }
        if (beta == 1) {
            modes.add(pressureLevel());
        }
        return List.copyOf(modes);
    }

    /** Returns a unit pressure that moves nothing, which is a solution in an incompressible medium. */
    protected static NullMode pressureLevel() {
        return new NullMode(
                "level of the pressure",
                "net change of volume",
                SurfaceFunction.constant(0, 0, 0),
                (point, normal) -> Value.of(normal.times(-1)));
    }

    /**
     * Returns {@code body_force}. An incompressible medium bears it at rest, by its pressure. A compressible one bears it
     * by a shear with no change of volume, if it has no drag or inertia.
     */
    @Override
    public Optional<VolumeLoad> volumeLoad() {
        if (beta != 1 && !isAtRest()) {
            return Optional.empty();
        }
        return Optional.of(new VolumeLoad("body_force", "a force for each unit of volume", (r, n, value, flux) -> {
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    if (beta == 1) {
                        flux.set(i, j, -r.get(j) * n.get(i));
                    } else if (i == j) {
                        value.set(j, j, (r.get(j) * r.get(j) - r.dot(r)) / (4 * mu));
                        flux.set(j, j, (r.get(j) * n.get(j) - r.dot(n)) / 2);
                    } else {
                        flux.set(i, j, -r.get(i) * n.get(j) / 2);
                    }
                }
            }
        }));
    }

    /** Returns {@code spin}, if it bears a body force. */
    @Override
    public List<Keyword<RegionLoad>> regionLoads() {
        return volumeLoad().stream()
                .map(uniform -> Spin.keyword(mu, beta, uniform))
                .toList();
    }

    /** Returns whether it has no drag or inertia, which its rigid motions show. */
    private boolean isAtRest() {
        return nullModes().size() >= Analysis.rigidMotions().size();
    }

    /** Returns the form of Kupradze and Han, if the medium has no drag or inertia. */
    @Override
    public Optional<CurlForm> curlForm() {
        return isAtRest() ? Optional.of(new IsotropicCurlForm(mu, nu)) : Optional.empty();
    }

    /** Returns the field u = −r / 4πr³, which has no divergence and no pressure. */
    @Override
    public Optional<PointSource> volumeSource() {
        return Optional.of((r, n, value, flux) -> {
            double square = r.dot(r);
            double strength = -1 / (4 * Math.PI * square * Math.sqrt(square));
            double radial = 3 * r.dot(n) / square;
            for (int i = 0; i < 3; i++) {
                value.set(i, 0, strength * r.get(i));
                flux.set(i, 0, 2 * mu * strength * (n.get(i) - radial * r.get(i)));
            }
        });
    }

    /** Solves the traction and the law for div u for the four unknowns ∂u/∂n and p. */
    @Override
    public LocalState stateOnBoundary(Value value, Value flux, Vector3 normal, Value tangential) {
        Complex surfaceDivergence = tangential.get(0).plus(tangential.get(4)).plus(tangential.get(8));
        Complex normalTraction = along(normal, flux, 0, 1);
        Complex pressure = normalTraction.plus(surfaceDivergence.times(2 * mu)).times(-1);
        Complex normalStrain = pressure.times((beta - 1) / (2 * mu)).minus(surfaceDivergence);
        Complex[] gradient = new Complex[9];
        for (int i = 0; i < 3; i++) {
            Complex shear = flux.get(i).minus(normalTraction.times(normal.get(i)));
            Complex slope =
                    shear.times(1 / mu).minus(along(normal, tangential, i, 3)).plus(normalStrain.times(normal.get(i)));
            for (int j = 0; j < 3; j++) {
                gradient[3 * i + j] = tangential.get(3 * i + j).plus(slope.times(normal.get(j)));
            }
        }
        return new LocalState(value, Value.of(gradient), pressure);
    }

    /** The scalar product of a direction with three evenly spaced components: a vector, or a tensor's column. */
    private static Complex along(Vector3 direction, Value value, int first, int stride) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < 3; k++) {
            sum = sum.plus(value.get(first + k * stride).times(direction.get(k)));
        }
        return sum;
    }

    /** Returns the stress tensor σ of a state. */
    public final Value stress(LocalState state) {
        Value gradient = state.gradient();
        Complex[] stress = new Complex[9];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                stress[3 * i + j] =
                        gradient.get(3 * i + j).plus(gradient.get(3 * j + i)).times(mu);
            }
            stress[4 * i] = stress[4 * i].minus(state.pressure().times(beta));
        }
        return Value.of(stress);
    }

    /** Returns {@code pressure} (p) and {@code stress}, both on the boundary too. */
    @Override
    public List<DerivedField> derivedFields(Quantity value) {
        return List.of(
                new DerivedField(new Quantity("pressure", 1, value.isComplex()), true, at -> Value.of(at.pressure())),
                new DerivedField(new Quantity("stress", 9, value.isComplex()), true, this::stress));
    }

    /** Returns {@code pressure}, {@code slide} and {@code rigid}. */
    @Override
    public List<Keyword<Condition>> conditions() {
        return List.of(
                Keyword.of(
                        Parameter.scalar("pressure", "a pressure p on the surface: traction = -p n")
                                .complex()
                                .varying(),
                        given -> pressure(given.function("pressure"))),
                Keyword.of(
                        Parameter.choice("slide", "no normal motion and no tangential traction", "true"),
                        given -> Condition.robin(
                                (point, n) -> projector(n, 0, 1),
                                (point, n) -> projector(n, 1, -1),
                                SurfaceFunction.constant(0, 0, 0))),
                new Keyword<>(
                        "rigid",
                        "the body moves rigidly under an applied load, plus a slip",
                        List.of(
                                Parameter.vector("force", "the applied force").byDefault(0, 0, 0),
                                Parameter.vector("torque", "the applied torque about the centroid")
                                        .byDefault(0, 0, 0),
                                Parameter.vector("slip", "what is added to the rigid motion")
                                        .varying()
                                        .byDefault(0, 0, 0)),
                        given -> Condition.rigid(
                                given.value("force"), given.value("torque").vector(), given.function("slip"))));
    }

    private static Condition pressure(SurfaceFunction pressure) {
        return Condition.flux(SurfaceFunction.of(point ->
                Value.of(point.normal().times(-1)).times(pressure.at(point).get(0))));
    }

    /** The tensor a I + b n nᵀ. */
    private static Value projector(Vector3 n, double a, double b) {
        double[] entries = new double[9];
        Arrays.setAll(entries, k -> (k % 4 == 0 ? a : 0) + b * n.get(k / 3) * n.get(k % 3));
        return Value.of(entries);
    }

    /** Returns {@code resistance}. */
    @Override
    public List<Analysis> analyses() {
        return List.of(new Analysis(
                "resistance",
                "the force and torque that give each body a unit translation or rotation about its centroid",
                true,
                Analysis.rigidMotions()));
    }
}
