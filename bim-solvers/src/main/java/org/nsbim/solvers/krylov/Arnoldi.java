package org.nsbim.solvers.krylov;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Complex;
import org.nsbim.solvers.dense.Vectors;

/** One cycle of GMRES: an orthonormal Krylov basis, and the least-squares problem in it, kept triangular. */
final class Arnoldi {
    private final boolean complex;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Complex[]> triangle = new ArrayList<>();
    private final List<Rotation> rotations = new ArrayList<>();
    private final List<Complex> projected = new ArrayList<>();
    private boolean exhausted;

    /** The unitary map that takes (c, s) to (1, 0). */
    private record Rotation(Complex c, double s) {
        Complex upper(Complex a, Complex b) {
            return c.conjugate().times(a).plus(b.times(s));
        }

        Complex lower(Complex a, Complex b) {
            return c.times(b).minus(a.times(s));
        }
    }

    /** Starts from a residual that is not zero, and keeps the array. */
    Arnoldi(double[] residual, boolean complex) {
        this.complex = complex;
        double norm = Vectors.norm(residual);
        Vectors.scale(residual, 1 / norm);
        basis.add(residual);
        projected.add(Complex.of(norm));
    }

    /** Returns the vector whose product with the operator comes next. */
    double[] newest() {
        return basis.get(basis.size() - 1);
    }

    /** Takes that product, and keeps the array. */
    void extend(double[] product) {
        int last = triangle.size();
        Complex[] column = new Complex[last + 1];
        for (int i = 0; i <= last; i++) {
            column[i] = dot(basis.get(i), product);
            add(product, column[i].times(-1), basis.get(i));
        }
        double below = Vectors.norm(product);
        for (int i = 0; i < last; i++) {
            Complex upper = rotations.get(i).upper(column[i], column[i + 1]);
            column[i + 1] = rotations.get(i).lower(column[i], column[i + 1]);
            column[i] = upper;
        }
        double diagonal = Math.hypot(column[last].abs(), below);
        exhausted = !(below > 0 && Double.isFinite(diagonal));
        if (diagonal > 0 && Double.isFinite(diagonal)) {
            Rotation rotation = new Rotation(column[last].times(1 / diagonal), below / diagonal);
            column[last] = Complex.of(diagonal);
            rotations.add(rotation);
            triangle.add(column);
            projected.add(rotation.lower(projected.get(last), Complex.ZERO));
            projected.set(last, rotation.upper(projected.get(last), Complex.ZERO));
            Vectors.scale(product, 1 / below);
            basis.add(product);
        }
    }

    /** Returns whether the basis cannot grow. */
    boolean isExhausted() {
        return exhausted;
    }

    int steps() {
        return triangle.size();
    }

    /** Returns the norm of the residual that {@link #correction} would leave in exact arithmetic. */
    double residual() {
        return projected.get(steps()).abs();
    }

    /** Returns the combination of the basis that leaves the least residual. */
    double[] correction() {
        Complex[] weights = projected.toArray(Complex[]::new);
        double[] sum = new double[newest().length];
        for (int j = steps() - 1; j >= 0; j--) {
            Complex[] column = triangle.get(j);
            Complex weight = weights[j].times(1 / column[j].re());
            for (int i = 0; i < j; i++) {
                weights[i] = weights[i].minus(column[i].times(weight));
            }
            add(sum, weight, basis.get(j));
        }
        return sum;
    }

    private Complex dot(double[] conjugated, double[] y) {
        if (!complex) {
            return Complex.of(Vectors.dot(conjugated, y));
        }
        double re = 0;
        double im = 0;
        for (int i = 0; i < y.length; i += 2) {
            re += conjugated[i] * y[i] + conjugated[i + 1] * y[i + 1];
            im += conjugated[i] * y[i + 1] - conjugated[i + 1] * y[i];
        }
        return new Complex(re, im);
    }

    private void add(double[] y, Complex factor, double[] x) {
        if (!complex) {
            Vectors.add(y, factor.re(), x);
            return;
        }
        double re = factor.re();
        double im = factor.im();
        for (int i = 0; i < y.length; i += 2) {
            y[i] += re * x[i] - im * x[i + 1];
            y[i + 1] += re * x[i + 1] + im * x[i];
        }
    }
}
