package org.nsbim.assembly.quadrature;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/**
 * A quadrilateral with an {@link Axis} in each direction, and nodes of its own. Its coordinates (ξ, η) are those before the
 * grading, and its nodes are listed with η running fastest. If it is collapsed, the side ξ = 0 is a point.
 */
public final class QuadFace implements Face {
    private static final List<Vector3> CORNERS =
            List.of(Vector3.ZERO, Vector3.axis(0), new Vector3(1, 1, 0), Vector3.axis(1));

    private final QuadShape shape;
    private final Axis first;
    private final Axis second;
    private final double side;

    /** Creates one that is seen from the side of its right-hand normal. */
    public QuadFace(QuadShape shape, Axis first, Axis second) {
        this(shape, first, second, 1);
    }

    private QuadFace(QuadShape shape, Axis first, Axis second, double side) {
        this.shape = shape;
        this.first = first;
        this.second = second;
        this.side = side;
    }

    /** Returns its shape. */
    public QuadShape shape() {
        return shape;
    }

    /** Returns the shape functions along ξ (0) or η (1). */
    public Axis axis(int direction) {
        return direction == 0 ? first : second;
    }

    double side() {
        return side;
    }

    private double u(double xi) {
        return first.grading().at(xi);
    }

    private double v(double eta) {
        return second.grading().at(eta);
    }

    /** Returns the place (ξ, η, 0) that has some parameters of the shape. */
    public Vector3 place(double u, double v) {
        return new Vector3(first.grading().inverse(u), second.grading().inverse(v), 0);
    }

    @Override
    public Vector3 point(double xi, double eta) {
        return shape.point(u(xi), v(eta));
    }

    @Override
    public Vector3 normal(double xi, double eta) {
        return shape.normal(u(xi), v(eta)).times(side);
    }

    @Override
    public double jacobian(double xi, double eta) {
        return shape.polynomial().across(u(xi), v(eta)).norm()
                * first.grading().slope(xi)
                * second.grading().slope(eta);
    }

    @Override
    public List<Vector3> corners() {
        return CORNERS;
    }

    @Override
    public double[] cornerWeights(double xi, double eta) {
        return new double[] {(1 - xi) * (1 - eta), xi * (1 - eta), xi * eta, (1 - xi) * eta};
    }

    @Override
    public Vector3 middle() {
        return place(0.5, 0.5);
    }

    @Override
    public Vector3 centre() {
        return shape.point(0.5, 0.5);
    }

    @Override
    public Vector3 foot(Vector3 point) {
        Vector3 foot = shape.polynomial().foot(point);
        return place(foot.x(), foot.y());
    }

    @Override
    public double area() {
        return shape.area();
    }

    @Override
    public double length() {
        return Math.max(shape.length(0), shape.length(1));
    }

    @Override
    public double width() {
        return (shape.isCollapsed() ? 2 : 1) * area() / length();
    }

    @Override
    public double radius(Metric metric) {
        return shape.in(metric).radius();
    }

    @Override
    public double bulge() {
        return shape.bulge();
    }

    @Override
    public int order() {
        return Math.max(first.order(), second.order());
    }

    @Override
    public double spacing() {
        return Math.max(shape.length(0) / first.size(), shape.length(1) / second.size());
    }

    @Override
    public int size() {
        return first.size() * second.size();
    }

    @Override
    public double ownNodes() {
        return size();
    }

    @Override
    public double xi(int local) {
        return first.node(local / second.size());
    }

    @Override
    public double eta(int local) {
        return second.node(local % second.size());
    }

    @Override
    public double share(int local) {
        return first.weight(local / second.size())
                * second.weight(local % second.size())
                * jacobian(xi(local), eta(local));
    }

    /** Returns the product of the two gradings' slopes at a node. */
    public double slope(int local) {
        return first.grading().slope(xi(local)) * second.grading().slope(eta(local));
    }

    private static double[] products(double[] ofFirst, double[] ofSecond) {
        double[] products = new double[ofFirst.length * ofSecond.length];
        for (int k = 0, at = 0; k < ofFirst.length; k++) {
            for (double each : ofSecond) {
                products[at++] = ofFirst[k] * each;
            }
        }
        return products;
    }

    @Override
    public double[] values(Layer layer, double xi, double eta) {
        return products(first.values(layer, xi), second.values(layer, eta));
    }

    @Override
    public Value interpolate(Layer layer, Value[] nodal, double xi, double eta) {
        return Value.combination(
                layer == Layer.VALUE ? values(layer, xi, eta) : values(layer, first.within(xi), second.within(eta)),
                nodal);
    }

    /** The value has no one limit at a collapsed side, so there too it is taken at the nearest nodes. */
    @Override
    public Value tangential(Value[] nodal, double xi, double eta) {
        double s = first.within(shape.isCollapsed() ? Math.max(xi, first.node(0)) : xi);
        double t = second.within(eta);
        return Algebra.tangential(
                new double[][] {
                    products(first.slopes(s), second.values(Layer.VALUE, t)),
                    products(first.values(Layer.VALUE, s), second.slopes(t))
                },
                nodal,
                shape.polynomial().tangent(u(s), v(t), 0),
                shape.polynomial().tangent(u(s), v(t), 1));
    }

    @Override
    public Points rule(int degree, Points into) {
        return into.onGrid(this, gauss(0, degree), gauss(1, degree)).withProducts();
    }

    @Override
    public Points ruleWithinNodes(int degree, double share, Points into) {
        IntFunction<LineRule> along = direction -> axis(direction).isGraded()
                ? axis(direction).gauss((int) Math.ceil(share * axis(direction).size()))
                : gauss(direction, degree);
        return into.onGrid(this, along.apply(0), along.apply(1)).withProducts();
    }

    /** The rest of an integrand seldom varies as fast as the shape functions and the shape together. */
    private LineRule gauss(int direction, int degree) {
        Axis axis = axis(direction);
        int bend = axis.grading().degree();
        int rest = Math.max(axis.order() + degree, bend * (shape.polynomial().degree(direction) + degree / 2));
        return axis.gauss((axis.order() + bend - 1 + rest) / 2 + 1);
    }

    @Override
    public Points outerRule(Points into) {
        return into.onGrid(this, first.outerRule(), second.outerRule()).withProducts();
    }

    @Override
    public Face flipped() {
        return new QuadFace(shape, first, second, -side);
    }

    @Override
    public Face reflected(UnaryOperator<Vector3> image, int sign) {
        return new QuadFace(shape.mapped(image), first, second, sign * side);
    }
}
