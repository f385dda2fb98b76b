package org.nsbim.mesh.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * The polynomials n! / (i! j! k!) ξⁱ ηʲ ζᵏ, with ζ = 1 − ξ − η and i + j + k = n. Each costs two products, and they are
 * well conditioned, so polynomials on a triangle are evaluated in this basis. They are listed by j, then by i.
 */
public final class Bernstein {
    private static final List<Bernstein> DEGREES =
            IntStream.rangeClosed(0, Mesh.MAX_ORDER).mapToObj(Bernstein::new).toList();

    private final int degree;
    private final double[] factors;

    private Bernstein(int degree) {
        this.degree = degree;
        factors = new double[(degree + 1) * (degree + 2) / 2];
        int at = 0;
        for (int j = 0; j <= degree; j++) {
            for (int i = 0; i + j <= degree; i++) {
                factors[at++] = binomial(degree, j) * binomial(degree - j, i);
            }
        }
    }

    private static double binomial(int n, int k) {
        return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
    }

    /** Returns the basis of a degree. */
    public static Bernstein of(int degree) {
        return DEGREES.get(degree);
    }

    /** Returns the number of polynomials. */
    public int size() {
        return factors.length;
    }

    /** Returns every polynomial at a point. */
    public double[] at(double xi, double eta) {
        double[] rests = new double[degree + 1];
        rests[0] = 1;
        for (int k = 1; k <= degree; k++) {
            rests[k] = rests[k - 1] * (1 - xi - eta);
        }
        double[] values = new double[factors.length];
        double etas = 1;
        int at = 0;
        for (int j = 0; j <= degree; j++, etas *= eta) {
            double power = etas;
            for (int i = 0; i + j <= degree; i++, at++, power *= xi) {
                values[at] = factors[at] * power * rests[degree - i - j];
            }
        }
        return values;
    }

    /** Returns a vector polynomial, given by its coefficients on each axis, in the form that {@link #sum} takes. */
    double[] scaled(double[] x, double[] y, double[] z) {
        double[] scaled = new double[3 * factors.length];
        Arrays.setAll(scaled, i -> factors[i / 3] * (i % 3 == 0 ? x : i % 3 == 1 ? y : z)[i / 3]);
        return scaled;
    }

    /** Returns a vector polynomial at a point, by Horner's rule. */
    Vector3 sum(double[] scaled, double xi, double eta) {
        double rest = 1 - xi - eta;
        double x = 0;
        double y = 0;
        double z = 0;
        int at = scaled.length;
        for (int j = degree; j >= 0; j--) {
            double rowX = 0;
            double rowY = 0;
            double rowZ = 0;
            double power = 1;
            for (int i = degree - j; i >= 0; i--, power *= rest) {
                rowZ = rowZ * xi + power * scaled[--at];
                rowY = rowY * xi + power * scaled[--at];
                rowX = rowX * xi + power * scaled[--at];
            }
            x = x * eta + rowX;
            y = y * eta + rowY;
            z = z * eta + rowZ;
        }
        return new Vector3(x, y, z);
    }

    /** Writes every polynomial times a weight at many points, in loops that vectorise.
     *
     * @param into an array for each polynomial
     * @param rest takes ζ
     */
    public void at(int count, double[] xi, double[] eta, double[] weights, double[][] into, double[] rest) {
        for (int p = 0; p < count; p++) {
            rest[p] = 1 - xi[p] - eta[p];
        }
        // Each polynomial's place holds its weighted ξⁱ ηʲ first.
        System.arraycopy(weights, 0, into[0], 0, count);
        for (int j = 0; j <= degree; j++) {
            for (int i = j == 0 ? 1 : 0; i + j <= degree; i++) {
                int at = index(i, j);
                int from = i == 0 ? index(0, j - 1) : at - 1;
                multiply(into[at], factors[at] / factors[from], into[from], i == 0 ? eta : xi, count);
            }
        }
        for (int k = 1; k <= degree; k++) {
            for (int j = 0; j + k <= degree; j++) {
                double[] own = into[index(degree - k - j, j)];
                multiply(own, 1, own, rest, count);
            }
            for (int p = 0; p < count; p++) {
                rest[p] *= 1 - xi[p] - eta[p];
            }
        }
    }

    private static void multiply(double[] product, double factor, double[] a, double[] b, int count) {
        for (int p = 0; p < count; p++) {
            product[p] = factor * a[p] * b[p];
        }
    }

    private int index(int i, int j) {
        return j * (2 * degree + 3 - j) / 2 + i;
    }

    /**
     * Returns three polynomials of one degree less for the one with these coefficients: g, and its derivatives by ξ
     * and by η. It equals g + (ξ ∂/∂ξ + η ∂/∂η) / n.
     */
    public double[][] split(double[] coefficients) {
        double[][] parts = new double[3][of(degree - 1).size()];
        int at = 0;
        for (int j = 0; j < degree; j++) {
            for (int i = 0; i + j < degree; i++, at++) {
                parts[0][at] = coefficients[index(i, j)];
                parts[1][at] = degree * (coefficients[index(i + 1, j)] - parts[0][at]);
                parts[2][at] = degree * (coefficients[index(i, j + 1)] - parts[0][at]);
            }
        }
        return parts;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
