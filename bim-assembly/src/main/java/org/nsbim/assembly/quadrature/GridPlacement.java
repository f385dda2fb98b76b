package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nsbim.mesh.element.Quadrilateral;

/** Takes parameters of a quadrilateral to points on it, a line at a time. An instance is one thread's scratch space. */
final class GridPlacement {
    /** For each power along the line and each axis: the line's coefficient, then its derivative across the line. */
    private double[] line = {};

    /** The terms of the last shape, with the powers along the line running fastest. */
    private double[] terms = {};

    private @Nullable Quadrilateral last;
    private int across;
    private int along;

    /** Whether lines run along u, since that has the lower degree. */
    private boolean isSwapped;

    private boolean isAffine;
    private double sign;

    /** Starts on a face. */
    @SuppressWarnings("ReferenceEquality") // the same instance has the same terms
    void start(QuadFace face) {
        Quadrilateral shape = face.shape().polynomial();
        if (shape != last) {
            last = shape;
            isAffine = face.shape().isAffine();
            isSwapped = shape.degree(0) < shape.degree(1);
            across = shape.degree(isSwapped ? 1 : 0);
            along = shape.degree(isSwapped ? 0 : 1);
            line = new double[6 * (along + 1)];
            terms = new double[3 * (across + 1) * (along + 1)];
            for (int at = 0; at < terms.length; at++) {
                int i = at / 3 / (along + 1);
                int j = at / 3 % (along + 1);
                terms[at] = isSwapped ? shape.term(j, i, at % 3) : shape.term(i, j, at % 3);
            }
        }
        sign = isSwapped ? -face.side() : face.side();
    }

    /** Places a product rule, with v running fastest. It gives the positions, then the normals. */
    void grid(LineRule first, LineRule second, double[] weights, double[][] into) {
        if (isAffine) {
            parallelogram(first, second, weights, into);
            return;
        }
        LineRule outer = isSwapped ? second : first;
        LineRule inner = isSwapped ? first : second;
        int outerStep = isSwapped ? 1 : second.size();
        int innerStep = isSwapped ? second.size() : 1;
        for (int i = 0; i < outer.size(); i++) {
            takeLine(outer.u[i]);
            for (int j = 0, at = i * outerStep; j < inner.size(); j++, at += innerStep) {
                weights[at] = outer.weights[i] * inner.weights[j] * place(inner.u[j], at, into);
            }
        }
    }

    /** Its normal and its Jacobian are the same everywhere. */
    private void parallelogram(LineRule first, LineRule second, double[] weights, double[][] into) {
        double jacobian = point(0.5, 0.5, 0, into);
        int count = second.size();
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(into[3 + axis], 1, first.size() * count, into[3 + axis][0]);
            double[] to = into[axis];
            double byU = 2 * terms[6 + axis];
            double byV = 2 * terms[3 + axis];
            double corner = terms[axis] - (byU + byV) / 2;
            for (int i = 0, at = 0; i < first.size(); i++) {
                double start = corner + byU * first.u[i];
                for (int j = 0; j < count; j++) {
                    to[at++] = start + byV * second.u[j];
                }
            }
        }
        for (int i = 0, at = 0; i < first.size(); i++) {
            for (int j = 0; j < count; j++) {
                weights[at++] = jacobian * first.weights[i] * second.weights[j];
            }
        }
    }

    /** Places one point, and returns its Jacobian. */
    double point(double u, double v, int at, double[][] into) {
        takeLine(isSwapped ? v : u);
        return place(isSwapped ? u : v, at, into);
    }

    private void takeLine(double parameter) {
        double a = 2 * parameter - 1;
        int step = 3 * (along + 1);
        for (int j = 0; j <= along; j++) {
            double x = 0;
            double y = 0;
            double z = 0;
            double dx = 0;
            double dy = 0;
            double dz = 0;
            for (int at = across * step + 3 * j; at >= 0; at -= step) {
                dx = dx * a + x;
                dy = dy * a + y;
                dz = dz * a + z;
                x = x * a + terms[at];
                y = y * a + terms[at + 1];
                z = z * a + terms[at + 2];
            }
            line[6 * j] = x;
            line[6 * j + 1] = y;
            line[6 * j + 2] = z;
            line[6 * j + 3] = dx;
            line[6 * j + 4] = dy;
            line[6 * j + 5] = dz;
        }
    }

    private double place(double parameter, int index, double[][] into) {
        double b = 2 * parameter - 1;
        int top = 6 * along;
        double x = line[top];
        double y = line[top + 1];
        double z = line[top + 2];
        double ax = line[top + 3];
        double ay = line[top + 4];
        double az = line[top + 5];
        double bx = 0;
        double by = 0;
        double bz = 0;
        for (int at = top - 6; at >= 0; at -= 6) {
            bx = bx * b + x;
            by = by * b + y;
            bz = bz * b + z;
            x = x * b + line[at];
            y = y * b + line[at + 1];
            z = z * b + line[at + 2];
            ax = ax * b + line[at + 3];
            ay = ay * b + line[at + 4];
            az = az * b + line[at + 5];
        }
        double nx = ay * bz - az * by;
        double ny = az * bx - ax * bz;
        double nz = ax * by - ay * bx;
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        double factor = sign / length;
        into[0][index] = x;
        into[1][index] = y;
        into[2][index] = z;
        into[3][index] = nx * factor;
        into[4][index] = ny * factor;
        into[5][index] = nz * factor;
        return 4 * length;
    }
}
