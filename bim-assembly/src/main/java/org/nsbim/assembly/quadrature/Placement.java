package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.Bernstein;
import org.nsbim.mesh.element.Triangle;

/** Takes points of the reference triangle to a real one, many at a time. An instance is one thread's scratch space. */
final class Placement {
    /** The basis at this many points stays in the cache. */
    private static final int CHUNK = 192;

    private final double[] xi = new double[CHUNK];
    private final double[] eta = new double[CHUNK];
    private final double[] ones = new double[CHUNK];
    /** The three parts of each axis in turn, as {@link Triangle#parts} has them. */
    private final double[][] values = new double[9][CHUNK];

    private final double[][] parts = new double[9][];
    private double[][] basis = new double[0][];
    private @Nullable Triangle last;

    Placement() {
        Arrays.fill(ones, 1);
    }

    /** Gives the positions, then the normals, and scales the weights. */
    @SuppressWarnings("ReferenceEquality") // the same instance has the same parts
    void place(Triangle triangle, int count, double[] xis, double[] etas, double[] weights, double[][] into) {
        if (triangle.degree() == 1) {
            placeFlat(triangle, count, xis, etas, weights, into);
            return;
        }
        Bernstein lower = Bernstein.of(triangle.degree() - 1);
        if (triangle != last) {
            last = triangle;
            basis = basis.length < lower.size() ? new double[lower.size()][CHUNK] : basis;
            for (int axis = 0; axis < 3; axis++) {
                System.arraycopy(triangle.parts(axis), 0, parts, 3 * axis, 3);
            }
        }
        for (int from = 0; from < count; from += CHUNK) {
            int size = Math.min(CHUNK, count - from);
            System.arraycopy(xis, from, xi, 0, size);
            System.arraycopy(etas, from, eta, 0, size);
            lower.at(size, xi, eta, ones, basis, values[0]);
            for (int part = 0; part < parts.length; part++) {
                Loops.combine(values[part], parts[part], basis, size);
            }
            storePositions(triangle, from, size, into);
            storeNormals(triangle.side(), from, size, weights, into);
        }
    }

    private void storePositions(Triangle triangle, int from, int size, double[][] into) {
        double share = 1.0 / triangle.degree();
        for (int axis = 0; axis < 3; axis++) {
            double corner = triangle.corner(0).get(axis);
            double[] base = values[3 * axis];
            double[] byXi = values[3 * axis + 1];
            double[] byEta = values[3 * axis + 2];
            for (int j = 0; j < size; j++) {
                base[j] = corner + (base[j] + share * (xi[j] * byXi[j] + eta[j] * byEta[j]));
            }
            System.arraycopy(base, 0, into[axis], from, size);
        }
    }

    /** The positions have been stored, so their arrays take the normals. */
    private void storeNormals(double side, int from, int size, double[] weights, double[][] into) {
        for (int axis = 0; axis < 3; axis++) {
            int next = 3 * ((axis + 1) % 3);
            int after = 3 * ((axis + 2) % 3);
            cross(values[3 * axis], values[next + 1], values[after + 2], values[after + 1], values[next + 2], size);
        }
        double[] x = values[0];
        double[] y = values[3];
        double[] z = values[6];
        double[] jacobian = values[1];
        for (int j = 0; j < size; j++) {
            jacobian[j] = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
        }
        for (int j = 0; j < size; j++) {
            double factor = side / jacobian[j];
            weights[from + j] *= jacobian[j];
            into[3][from + j] = x[j] * factor;
            into[4][from + j] = y[j] * factor;
            into[5][from + j] = z[j] * factor;
        }
    }

    private static void cross(double[] result, double[] a, double[] b, double[] c, double[] d, int size) {
        for (int j = 0; j < size; j++) {
            result[j] = a[j] * b[j] - c[j] * d[j];
        }
    }

    private static void placeFlat(
            Triangle triangle, int count, double[] xis, double[] etas, double[] weights, double[][] into) {
        for (int axis = 0; axis < 3; axis++) {
            double corner = triangle.corner(0).get(axis);
            double byXi = triangle.corner(1).get(axis) - corner;
            double byEta = triangle.corner(2).get(axis) - corner;
            double[] position = into[axis];
            for (int j = 0; j < count; j++) {
                position[j] = corner + byXi * xis[j] + byEta * etas[j];
            }
            Arrays.fill(into[3 + axis], 0, count, triangle.normal(0, 0).get(axis));
        }
        double jacobian = 2 * triangle.flatArea();
        for (int j = 0; j < count; j++) {
            weights[j] *= jacobian;
        }
    }
}
