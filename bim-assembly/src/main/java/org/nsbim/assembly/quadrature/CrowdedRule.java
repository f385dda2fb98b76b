package org.nsbim.assembly.quadrature;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.assembly.support.Layer;

/**
 * A rule along an {@link Axis} whose points crowd towards both ends. At a distance d from the side of a cell, a potential
 * varies as d ln d. The rule takes it as a polynomial in τ, where s(τ) grades each end that the axis does not, and so it
 * converges as the eighth power of its size, where Gauss's does as the fourth.
 */
public final class CrowdedRule {

    private final Axis inTau;
    private final LineRule line;
    private final double[][] ends;

    CrowdedRule(Axis axis, int count) {
        Grading own = axis.grading();
        Grading map = new Grading(own.atStart() > 1 ? 1 : 2, own.atEnd() > 1 ? 1 : 2);
        inTau = Axis.of(map, count - 1);
        line = new LineRule(0, count, axis.size(), true);
        for (int i = 0; i < count; i++) {
            line.s[i] = map.at(inTau.node(i));
            line.u[i] = own.at(line.s[i]);
            line.weights[i] = inTau.share(i) * own.slope(line.s[i]);
        }
        GaussRule fine = GaussRule.of((map.degree() * axis.size() + count) / 2 + 1);
        for (int point = 0; point < fine.points.length; point++) {
            double s = map.at(fine.points[point]);
            double weight = fine.weights[point] * map.slope(fine.points[point]) * own.slope(s);
            double[] shares = inTau.values(Layer.VALUE, fine.points[point]);
            double[] shapes = axis.values(Layer.FLUX, s);
            for (int i = 0; i < count * shapes.length; i++) {
                line.shapes(Layer.FLUX)[i % count * line.stride() + i / count] +=
                        weight * shares[i % count] * shapes[i / count] / line.weights[i % count];
            }
        }
        ends = new double[][] {toEnd(0), toEnd(1)};
    }

    /** The polynomial alone would err as the fourth power, so its two highest degrees give way to the singularities of the ends. */
    private double[] toEnd(int end) {
        double[] weights = inTau.values(Layer.VALUE, end);

        RealMatrix tops = MatrixUtils.createRealMatrix(2, weights.length);
        RealMatrix singular = MatrixUtils.createRealMatrix(2, weights.length);
        for (int i = 0; i < weights.length; i++) {
            double tau = inTau.node(i);
            double top = (1 - i % 2 * 2) * Math.sqrt(tau * (1 - tau) * inTau.weight(i));
            tops.setColumn(i, new double[] {top, top * tau});
            singular.setColumn(
                    i, new double[] {line.u[i] * Math.log(line.u[i]), (1 - line.u[i]) * Math.log1p(-line.u[i])});
        }
        RealVector amounts = new LUDecomposition(singular.multiply(tops.transpose()), 0)
                .getSolver()
                .solve(singular.operate(new ArrayRealVector(weights)));
        return MathArrays.ebeSubtract(weights, tops.preMultiply(amounts.toArray()));
    }

    /** Returns the weights that give a potential at the start (0) or the end (1). They must not be changed. */
    public double[] atEnd(int end) {
        return ends[end];
    }

    /** Returns its points, with the shape functions of the flux. */
    public LineRule line() {
        return line;
    }

    /** Returns s of a point. */
    public double place(int point) {
        return line.s[point];
    }

    /** Returns the weights that give a potential at some s from its values at the points. */
    public double[] at(double s) {
        return inTau.values(Layer.VALUE, inTau.grading().inverse(s));
    }
}
