package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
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

    /** With this many points more than nodes, the value at an end gains by giving two degrees to the singularities. */
    private static final int SPARE = 5;

    private final Axis inTau;
    private final LineRule line;
    private final double[][] ends;
    private final double[][] ofLogarithms;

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
        ends = new double[2][];
        Arrays.setAll(
                ends,
                end -> count < axis.size() + SPARE
                        ? inTau.values(Layer.VALUE, end)
                        : fitted(
                                inTau.values(Layer.VALUE, end),
                                distance -> distance * Math.log(distance),
                                new double[2]));
        ofLogarithms = new double[axis.size()][];
        Arrays.setAll(
                ofLogarithms,
                node -> fitted(line.moments()[node], Math::log, new double[] {
                    logarithm(axis, node, 0), logarithm(axis, node, 1)
                }));
    }

    /** Returns weights that give some results for a function of the distance from each end. The two highest degrees give way to that. */
    private double[] fitted(double[] weights, DoubleUnaryOperator function, double[] results) {
        RealMatrix tops = MatrixUtils.createRealMatrix(2, weights.length);
        RealMatrix singular = MatrixUtils.createRealMatrix(2, weights.length);
        for (int i = 0; i < weights.length; i++) {
            double tau = inTau.node(i);
            double top = (1 - i % 2 * 2) * Math.sqrt(tau * (1 - tau) * inTau.weight(i));
            tops.setColumn(i, new double[] {top, top * tau});
            singular.setColumn(
                    i, new double[] {function.applyAsDouble(line.u[i]), function.applyAsDouble(1 - line.u[i])});
        }
        RealVector amounts = new LUDecomposition(singular.multiply(tops.transpose()), 0)
                .getSolver()
                .solve(new ArrayRealVector(MathArrays.ebeSubtract(singular.operate(weights), results)));
        return MathArrays.ebeSubtract(weights, tops.preMultiply(amounts.toArray()));
    }

    /** Returns the integral of a node's shape function of the flux times the logarithm of the distance from an end. */
    private static double logarithm(Axis axis, int node, int end) {
        Grading fromEnd = end == 0
                ? axis.grading()
                : new Grading(
                        /* atStart= */ axis.grading().atEnd(),
                        /* atEnd= */ axis.grading().atStart());
        Grading steep = new Grading(5, 1);
        GaussRule fine = GaussRule.of(GaussRule.MOST_POINTS);
        double sum = 0;
        for (int i = 0; i < fine.points.length; i++) {
            double way = steep.at(fine.points[i]);
            sum += fine.weights[i]
                    * steep.slope(fine.points[i])
                    * Math.log(fromEnd.at(way))
                    * axis.values(Layer.VALUE, end == 0 ? way : 1 - way)[node];
        }
        return sum * axis.grading().slope(axis.node(node));
    }

    /** Returns what {@link LineRule#moments()} does, for an integrand that grows as ln d. They must not be changed. */
    public double[][] momentsOfLogarithms() {
        return ofLogarithms;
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
