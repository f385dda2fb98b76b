package org.nsbim.validation;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Domain;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.Subtraction;

/** A kernel under test, with its parameters, and the solutions that it gives of itself. */
final class Specimen {
    /** The relative error of an identity that holds exactly, with room for a kernel's own approximations. */
    static final double EXACT = 1e-7;

    private final Kernel kernel;
    private final Parameters parameters;
    private final Medium medium;
    private final double size;

    Specimen(Kernel kernel, Parameters parameters) {
        this.kernel = kernel;
        this.parameters = parameters;
        medium = kernel.medium(parameters);
        size = resolvedSize();
    }

    /** Halves a body until r·U changes little across it, so that a coarse mesh resolves any screening or wave. */
    private double resolvedSize() {
        double radius = Math.min(1, 2 / Math.max(2, medium.wavenumber()));
        Matrix near = strength(1e-12 * radius);
        while (radius > 1e-9 && strength(radius / 3).minus(near).norm() > 0.7 * near.norm()) {
            radius /= 2;
        }
        return radius;
    }

    private Matrix strength(double distance) {
        return green(Sphere.OBLIQUE.times(distance), Sphere.OBLIQUE).value().times(distance);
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
        return size;
    }

    Sphere sphere() {
        return new Sphere(Vector3.ZERO, size);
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

    /** Returns the field of one source, with some strength along every axis. */
    Trial mixedSource(Vector3 position) {
        return source(position).combined(Matrix.of(components(), 1, (i, j) -> Complex.of(1 - 0.8 * i)));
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
    Comparison solves(Trial field, Sphere sphere, String advice) {
        Sphere.Integral identity = sphere.reciprocal(source(sphere.inside()), field);
        Matrix exact = field.at(sphere.inside(), Sphere.OBLIQUE).value();
        return Comparison.of(identity.sum(), exact, identity.magnitude(), EXACT, advice);
    }

    /** Returns the gradient of a function by fourth-order differences, laid out as in a {@link LocalState}. */
    Value gradient(Function<Vector3, Value> function, Vector3 point) {
        double step = 1e-3 * size;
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
        Stream<String> given = parameters.names().stream()
                .map(name -> name + " " + (parameters.isValue(name) ? parameters.value(name) : parameters.word(name)));
        return Stream.concat(given, Stream.of("bodies of radius " + Value.of(size)))
                .collect(Collectors.joining(", "));
    }
}
