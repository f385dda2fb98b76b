package org.nsbim.validation;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.mesh.Meshes;

/** A kernel under test, with its parameters, and the solutions that it gives of itself. */
final class Specimen {
    /** The relative error of an identity that holds exactly, with room for a kernel's own approximations. */
    static final double EXACT = 1e-7;

    private final Kernel kernel;
    private final Parameters parameters;
    private final Medium medium;
    private final Medium dual;
    private final Sphere sphere;

    Specimen(Kernel kernel, Parameters parameters) {
        this(kernel, parameters, kernel.medium(parameters));
    }

    private Specimen(Kernel kernel, Parameters parameters, Medium medium) {
        this.kernel = kernel;
        this.parameters = parameters;
        this.medium = medium;
        dual = medium.adjoint().orElse(medium);
        double radius = 2 / Math.max(2, Math.max(medium.wavenumber(), planeWavenumber()));
        double near = 1e-12 * radius;
        Stretch stretch = Stretch.levelling(e -> strength(e.times(near)).norm());
        while (radius > 1e-9 && !isResolved(stretch, radius, near)) {
            radius /= 2;
        }
        sphere = new Sphere(Vector3.ZERO, radius, stretch, settledRule(stretch, near));
    }

    private Specimen(Specimen other, Medium medium, Medium dual, Sphere sphere) {
        kernel = other.kernel;
        parameters = other.parameters;
        this.medium = medium;
        this.dual = dual;
        this.sphere = sphere;
    }

    /** Returns the specimen of a region within this one, given the parameters in which it differs. */
    Specimen inRegion(Parameters own) {
        return new Specimen(kernel, parameters.with(own), kernel.inRegion(parameters, own));
    }

    /** Where r·U changes little across a body, a coarse mesh resolves any screening, drift or wave. */
    private boolean isResolved(Stretch stretch, double radius, double near) {
        return IntStream.range(0, 6).allMatch(i -> {
            Vector3 e = stretch.of(Vector3.axis(i / 2)).times(i % 2 == 0 ? 1 : -1);
            Matrix limit = strength(e.times(near));
            return !(strength(e.times(radius / 3)).minus(limit).norm() > 0.7 * limit.norm());
        });
    }

    /** No stretch makes every component of an anisotropic solid round, so that takes more points. */
    private GaussIntegrator settledRule(Stretch stretch, double near) {
        Function<GaussIntegrator, Matrix> total = rule -> new Sphere(Vector3.ZERO, near, stretch, rule)
                .integrate((r, n) -> green(r, n).flux())
                .sum();
        GaussIntegrator rule = Sphere.rule(10);
        Matrix before = total.apply(rule);
        while (rule.getNumberOfPoints() < 160) {
            rule = Sphere.rule(2 * rule.getNumberOfPoints());
            Matrix after = total.apply(rule);
            if (!(after.minus(before).norm() > EXACT * after.norm())) {
                break;
            }
            before = after;
        }
        return rule;
    }

    private Matrix strength(Vector3 r) {
        return green(r, Sphere.OBLIQUE).value().times(r.norm());
    }

    /** Returns the same kernel with bodies of another radius. */
    Specimen withSize(double radius) {
        return new Specimen(this, medium, dual, sphere(Vector3.ZERO, radius));
    }

    /** Returns the adjoint equation, whose own adjoint is this one. A reciprocal equation is its own. */
    Specimen adjoint() {
        return new Specimen(this, /* medium= */ dual, /* dual= */ medium, sphere);
    }

    boolean hasAdjoint() {
        return medium.adjoint().isPresent();
    }

    double planeWavenumber() {
        return medium.halfSpace().map(HalfSpace::surfaceWavenumber).orElse(0.0);
    }

    /** Returns the unit vector from the plane of the half space into the domain; zero without one. */
    Vector3 inwards() {
        return medium.halfSpace()
                .map(HalfSpace::plane)
                .map(plane ->
                        Vector3.axis(plane.axis()).times(plane.side().equals(Optional.of(Mirror.Side.BELOW)) ? -1 : 1))
                .orElse(Vector3.ZERO);
    }

    /** Returns the point that lies that many radii inside the half space; the origin without one. */
    Vector3 atDepth(double radii) {
        return medium.halfSpace()
                .map(half -> half.plane().reflect(Vector3.ZERO).times(0.5))
                .orElse(Vector3.ZERO)
                .plus(inwards().times(radii * size()));
    }

    Kernel kernel() {
        return kernel;
    }

    Parameters parameters() {
        return parameters;
    }

    Medium medium() {
        return medium;
    }

    int components() {
        return kernel.value().components();
    }

    /** Returns the radius of the test bodies. */
    double size() {
        return sphere.radius();
    }

    Sphere sphere() {
        return sphere;
    }

    Sphere sphere(Vector3 centre, double radius) {
        return new Sphere(centre, radius, sphere.stretch(), sphere.rule());
    }

    boolean allows(Domain domain) {
        try {
            medium.checkDomain(domain);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    Trial.Trace green(Vector3 r, Vector3 n) {
        return source(Vector3.ZERO).at(r, n);
    }

    /** Returns the fields of unit sources at a point. */
    Trial source(Vector3 position) {
        return placed(medium::green, position);
    }

    /** Returns those fields with their images and remainders, if the medium has a half space. */
    Trial wholeSource(Vector3 position) {
        return whole(medium::green, HalfSpace::remainder, position);
    }

    Trial whole(PointSource free, BiFunction<HalfSpace, Double, PointSource> remainder, Vector3 position) {
        Trial direct = placed(free, position);
        return medium.halfSpace()
                .map(half -> {
                    Trial pair = direct.plus(direct.mirrored(half.plane()));
                    return half.hasRemainder() ? pair.plus(remainder(half, remainder, position)) : pair;
                })
                .orElse(direct);
    }

    Trial remainder(HalfSpace half, BiFunction<HalfSpace, Double, PointSource> remainder, Vector3 position) {
        double height = position.minus(atDepth(0)).dot(inwards());
        return placed(remainder.apply(half, height), half.plane().reflect(position));
    }

    /** Returns the one field of sources with some strength along every axis. */
    Trial mixed(Trial sources) {
        return sources.combined(Matrix.of(components(), 1, (i, j) -> Complex.of(1 - 0.8 * i)));
    }

    Trial placed(PointSource source, Vector3 position) {
        return (point, normal) -> {
            Block value = new Block(components());
            Block flux = new Block(components());
            source.evaluate(point.minus(position), normal, value, flux);
            return new Trial.Trace(Matrix.of(value), Matrix.of(flux));
        };
    }

    /** Returns the part of the subtraction field at x₀ that multiplies u₀, or the part that multiplies q₀. */
    Trial subtraction(Vector3 x0, Vector3 n0, boolean fromValue) {
        return (point, normal) -> {
            Subtraction field = new Subtraction(components());
            medium.subtraction(point.minus(x0), normal, n0, field);
            return fromValue
                    ? new Trial.Trace(Matrix.of(field.valueFromValue()), Matrix.of(field.fluxFromValue()))
                    : new Trial.Trace(Matrix.of(field.valueFromFlux()), Matrix.of(field.fluxFromFlux()));
        };
    }

    /** Tests a field that has no singularity in a sphere: Green's identity gives a solution back, and nothing else. */
    Comparison solves(Trial field, Sphere around, String advice) {
        Sphere.Integral identity = around.reciprocal(adjoint().source(around.inside()), field);
        Matrix exact = field.at(around.inside(), Sphere.OBLIQUE).value();
        return Comparison.of(identity.sum(), exact, identity.magnitude(), EXACT, advice);
    }

    /** Returns the gradient of a function by fourth-order differences, laid out as in a {@link LocalState}. */
    Value gradient(Function<Vector3, Value> function, Vector3 point) {
        double step = 1e-3 * size() * sphere.stretch().lengths().z();
        Complex[] gradient = new Complex[3 * components()];
        for (int axis = 0; axis < 3; axis++) {
            Vector3 h = Vector3.axis(axis).times(step);
            Value near = function.apply(point.plus(h)).minus(function.apply(point.minus(h)));
            Value far = function.apply(point.plus(h.times(2))).minus(function.apply(point.minus(h.times(2))));
            Value slope = near.times(8).minus(far).times(1 / (12 * step));
            for (int i = 0; i < components(); i++) {
                gradient[3 * i + axis] = slope.get(i);
            }
        }
        return Value.of(gradient);
    }

    @Override
    public String toString() {
        return Stream.of(Variations.describe(parameters), "bodies of radius " + Value.of(size()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Returns whether the medium has a subtraction field of its own. Otherwise the framework fits one. */
    boolean subtracts() {
        return Stream.of(true, false)
                .map(part -> subtraction(Vector3.ZERO, Sphere.OBLIQUE, part).at(sphere.inside(), Sphere.ASKEW))
                .anyMatch(trace -> trace.value().norm() + trace.flux().norm() != 0);
    }

    /** Starts a problem on a mesh about the origin, which is stretched to suit the medium and moved to a centre. */
    Problem.Builder problem(Domain domain, Mesh mesh, Vector3 centre) {
        return Problem.builder(kernel, domain, Meshes.translate(sphere.stretch().of(mesh), centre))
                .parameters(parameters);
    }
}
