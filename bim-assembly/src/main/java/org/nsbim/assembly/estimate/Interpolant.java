package org.nsbim.assembly.estimate;

import java.util.function.IntFunction;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;

/**
 * A function that is a polynomial on each front face, and how far it is from a smooth one.
 *
 * <p>The error at the nodes, like that of integrals, follows the local mean of the error of interpolation. So does the
 * jump in slope at the middle of an edge: in one dimension the mean is h/12 times the jump for straight pieces, and
 * h/60 times it for parabolas.
 */
final class Interpolant {
    private final Stencils stencils;
    private final int width;
    private final double[] data;

    private Interpolant(Stencils stencils, int width, double[] data) {
        this.stencils = stencils;
        this.width = width;
        this.data = data;
    }

    /** Takes the values at the nodes of each face. */
    static Interpolant of(Stencils stencils, Quantity quantity, IntFunction<Value[]> nodal) {
        double[] data = new double[Math.multiplyExact(stencils.count, stencils.nodes * quantity.width())];
        int at = 0;
        for (int face = 0; face < stencils.count; face++) {
            for (Value value : nodal.apply(face)) {
                for (int k = 0; k < value.size(); k++) {
                    data[at++] = value.re(k);
                    if (quantity.isComplex()) {
                        data[at++] = value.im(k);
                    }
                }
            }
        }
        return new Interpolant(stencils, quantity.width(), data);
    }

    /** Returns the position, whose jumps in slope are the kinks between faces. */
    static Interpolant ofShape(Stencils stencils) {
        Faces faces = stencils.geometry.faces();
        double[] data = new double[3 * stencils.count * stencils.nodes];
        for (int i = 0; i < data.length / 3; i++) {
            Vector3 position = faces.position(faces.topology().node(i / stencils.nodes, i % stencils.nodes));
            for (int axis = 0; axis < 3; axis++) {
                data[3 * i + axis] = position.get(axis);
            }
        }
        return new Interpolant(stencils, 3, data);
    }

    private double at(int face, int local, int k) {
        return data[(face * stencils.nodes + local) * width + k];
    }

    /** Returns the root mean square of the nodal values of a face. */
    double size(int face) {
        double sum = 0;
        for (int i = face * stencils.nodes * width; i < (face + 1) * stencils.nodes * width; i++) {
            sum += data[i] * data[i];
        }
        return Math.sqrt(sum / stencils.nodes);
    }

    private double slope(int side, int k) {
        double sum = 0;
        for (int local = 1; local < stencils.nodes; local++) {
            sum += stencils.slope(side, local) * (at(side / 3, local, k) - at(side / 3, 0, k));
        }
        return sum;
    }

    /** Returns about the size of the gradient along a face. */
    double gradient(int face) {
        double sum = 0;
        for (int i = 0; i < 3 * width; i++) {
            double slope = slope(3 * face + i % 3, i / 3);
            sum += slope * slope;
        }
        return Math.sqrt(2 * sum / 3);
    }

    /** Returns the highest difference along a side: the middle's rise above the chord, or for order 1 the step. */
    double bend(int side) {
        double sum = 0;
        for (int k = 0; k < width; k++) {
            double from = at(side / 3, side % 3, k);
            double to = at(side / 3, (side + 1) % 3, k);
            double bend = stencils.nodes == 3 ? to - from : middle(side, k) - (from + to) / 2;
            sum += bend * bend;
        }
        return Math.sqrt(sum);
    }

    private double middle(int side, int k) {
        double sum = 0;
        for (int local = 0; local < stencils.nodes; local++) {
            sum += stencils.atMiddle(side, local) * at(side / 3, local, k);
        }
        return sum;
    }

    double largestBend(int face) {
        return Math.max(bend(3 * face), Math.max(bend(3 * face + 1), bend(3 * face + 2)));
    }

    /** Returns the mean error on a face. A sliver's slope is noise, so its neighbour errs by no more than it bends. */
    double error(int face) {
        double sum = 0;
        int sides = 0;
        for (int side = 3 * face; side < 3 * face + 3; side++) {
            int twin = stencils.twin(side);
            for (int k = 0; twin >= 0 && k < width; k++) {
                double jump = (slope(side, k) + slope(twin, k)) * stencils.altitude(side);
                sum += jump * jump;
            }
            sides += twin >= 0 ? 1 : 0;
        }
        return sum == 0 ? 0 : Math.min(largestBend(face), Math.sqrt(sum / sides) / (stencils.nodes == 3 ? 12 : 60));
    }
}
