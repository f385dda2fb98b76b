package org.nsbim.assembly.support;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.PointSource;

/** Products of values that are vectors and matrices of a kernel's size, 1 or 3. Nothing is conjugated. */
public final class Algebra {
    private Algebra() {}

    /** Returns the vector with those components. */
    public static Value of(int size, IntFunction<Complex> component) {
        Complex[] components = new Complex[size];
        Arrays.setAll(components, component);
        return Value.of(components);
    }

    /** Returns the matrix that a block holds. */
    public static Value of(Block block) {
        return of(block.size() * block.size(), i -> block.get(i / block.size(), i % block.size()));
    }

    /** Returns the value and the flux that a pointwise function gives, as matrices. */
    public static Value[] evaluate(PointSource source, int size, Vector3 r, Vector3 normal) {
        Block value = new Block(size);
        Block flux = new Block(size);
        source.evaluate(r, normal, value, flux);
        return new Value[] {of(value), of(flux)};
    }

    /** Returns the transpose of a matrix. */
    public static Value transpose(Value matrix) {
        return matrix.size() == 1 ? matrix : of(9, i -> matrix.get(i % 3 * 3 + i / 3));
    }

    /** Returns a multiple of the identity matrix. */
    public static Value identity(int size, double factor) {
        return size == 1 ? Value.of(factor) : Value.of(factor, 0, 0, 0, factor, 0, 0, 0, factor);
    }

    /** Returns a row of a matrix. */
    public static Value row(Value matrix, int row) {
        return matrix.size() == 1 ? matrix : of(3, column -> matrix.get(3 * row + column));
    }

    /** Returns Σ aᵢ bᵢ. */
    public static Complex dot(Value a, Value b) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < a.size(); i++) {
            re += a.re(i) * b.re(i) - a.im(i) * b.im(i);
            im += a.re(i) * b.im(i) + a.im(i) * b.re(i);
        }
        return new Complex(re, im);
    }

    /** Returns a matrix times a vector; zero for no matrix. */
    public static Value times(@Nullable Value matrix, Value vector) {
        return matrix == null ? Value.zero(vector.size()) : of(vector.size(), i -> dot(row(matrix, i), vector));
    }

    /** Returns the outer product, which is a vector if the first factor is a scalar. */
    public static Value outer(Value value, Vector3 vector) {
        return of(3 * value.size(), i -> value.get(i / 3).times(vector.get(i % 3)));
    }

    /** Returns the entries of a system's vector from an index on. */
    public static Value slice(double[] vector, boolean complex, int from, int size) {
        return of(
                size,
                i -> complex
                        ? new Complex(vector[2 * (from + i)], vector[2 * (from + i) + 1])
                        : Complex.of(vector[from + i]));
    }

    /** Returns the gradient of a function that is affine in position, given a length on its own scale. */
    public static Value gradient(SurfaceFunction affine, double length) {
        Vector3 any = Vector3.axis(2);
        Value atCentre = affine.at(Vector3.ZERO, any);
        Value gradient = Value.zero(3 * atCentre.size());
        for (int axis = 0; axis < 3; axis++) {
            Value change = affine.at(Vector3.axis(axis).times(length), any).minus(atCentre);
            gradient = gradient.plus(outer(change.times(1 / length), Vector3.axis(axis)));
        }
        return gradient;
    }

    /** Returns the rotation vector of a gradient tensor: half the curl. */
    public static Value rotation(Value gradient) {
        return of(
                3,
                i -> gradient.get(3 * ((i + 2) % 3) + (i + 1) % 3)
                        .minus(gradient.get(3 * ((i + 1) % 3) + (i + 2) % 3))
                        .times(0.5));
    }

    /** Returns the gradient along a surface of a field at some nodes, given their shape functions' derivatives along two tangents. */
    public static Value tangential(double[][] slopes, Value[] nodal, Vector3 first, Vector3 second) {
        Vector3 across = first.cross(second);
        Vector3 dual = across.times(1 / across.dot(across));
        return outer(Value.combination(slopes[0], nodal), second.cross(dual))
                .plus(outer(Value.combination(slopes[1], nodal), dual.cross(first)));
    }

    /** Returns a square matrix with a row and a column for each real and imaginary part, so that a + ib is [a −b; b a]. */
    public static RealMatrix inRealTerms(Value matrix, int size) {
        RealMatrix real = MatrixUtils.createRealMatrix(2 * size, 2 * size);
        for (int i = 0; i < matrix.size(); i++) {
            real.setSubMatrix(
                    new double[][] {{matrix.re(i), -matrix.im(i)}, {matrix.im(i), matrix.re(i)}},
                    i / size * 2,
                    i % size * 2);
        }
        return real;
    }

    /** Returns the matrix that takes the cross product with a vector from the left. */
    public static Value cross(Vector3 arm) {
        return Value.of(0, -arm.z(), arm.y(), arm.z(), 0, -arm.x(), -arm.y(), arm.x(), 0);
    }
}
