package org.nsbim.mesh.element;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * One element in space, as a polynomial x(ξ, η). The degree of its shape is apart from the order of its field: a flat
 * element of order 8 costs as little to place points on as one of order 1.
 *
 * <p>It is the quadratic a + bξ + cη + dξ² + eξη + fη² through its corners and the middles of its edges, plus an excess
 * of higher degree if it has one.
 */
public final class Triangle {
    private static final double[][] NO_EXCESS = {};

    private final int order;
    /** The order of its nodes. */
    private final int nodal;

    private final double side;
    private final Vector3[] corners;
    private final Vector3 b;
    private final Vector3 c;
    private final Vector3 d;
    private final Vector3 e;
    private final Vector3 f;
    private final double bulge;
    private final Vector3 flatNormal;
    private final double flatJacobian;
    /** The three parts of {@link Bernstein#split} for each axis of the excess in turn. */
    private final double[][] excess;

    /** The excess and its derivatives by ξ and by η, as {@link Bernstein#sum} takes them. */
    private final double[][] sums;

    private final double largestExcess;

    /**
     * Creates a triangle through the nodes of a reference element.
     *
     * @param side 1 for the right-hand normal, −1 for the other
     */
    public Triangle(ReferenceElement reference, Vector3[] nodes, double side) {
        this(reference, nodes, side, reference.order());
    }

    /** Creates the same for a field of another order. */
    public Triangle(ReferenceElement reference, Vector3[] nodes, double side, int fieldOrder) {
        order = fieldOrder;
        nodal = reference.order();
        this.side = side;
        corners = nodes;
        Vector3 first = nodes[1].minus(nodes[0]);
        Vector3 second = nodes[2].minus(nodes[0]);
        Vector3 across = first.cross(second);
        flatJacobian = across.norm();
        flatNormal = across.times(side / flatJacobian);
        Vector3 o01 = offset(reference, nodes, 0);
        Vector3 o12 = offset(reference, nodes, 1);
        Vector3 o20 = offset(reference, nodes, 2);
        double largest = nodal == 1 ? 0 : Math.max(o01.norm(), Math.max(o12.norm(), o20.norm()));
        double rounding = nodal == 1
                ? 0
                : nodal <= 2
                        ? 1e-13 * Math.sqrt(flatJacobian) + 1e-15 * nodes[0].norm()
                        : 1e-13 * Math.max(first.norm(), second.norm()) + 1e-14 * nodes[0].norm();
        if (largest <= rounding) {
            largest = 0;
            b = first;
            c = second;
            d = e = f = Vector3.ZERO;
        } else {
            b = first.plus(o01.times(4));
            c = second.plus(o20.times(4));
            d = o01.times(-4);
            e = o12.minus(o01).minus(o20).times(4);
            f = o20.times(-4);
        }
        double[][] misses = nodal <= 2 ? NO_EXCESS : misses(reference, nodes);
        double most = 0;
        for (int local = 0; nodal > 2 && local < nodes.length; local++) {
            most = Math.max(most, new Vector3(misses[0][local], misses[1][local], misses[2][local]).norm());
        }
        largestExcess = most > rounding ? most : 0;
        double[][] whole = largestExcess == 0
                ? NO_EXCESS
                : Stream.of(misses).map(reference::coefficients).toArray(double[][]::new);
        excess = largestExcess == 0
                ? NO_EXCESS
                : Stream.of(whole)
                        .flatMap(axis -> Stream.of(Bernstein.of(nodal).split(axis)))
                        .toArray(double[][]::new);
        sums = largestExcess == 0
                ? NO_EXCESS
                : new double[][] {
                    Bernstein.of(nodal).scaled(whole[0], whole[1], whole[2]),
                    Bernstein.of(nodal - 1).scaled(excess[1], excess[4], excess[7]),
                    Bernstein.of(nodal - 1).scaled(excess[2], excess[5], excess[8])
                };
        bulge = largest + largestExcess;
    }

    /** Returns an element of a mesh, seen from one side. */
    public static Triangle of(Mesh mesh, int element, double side) {
        Vector3[] nodes = new Vector3[mesh.nodesPerElement()];
        for (int local = 0; local < nodes.length; local++) {
            nodes[local] = mesh.node(mesh.nodeOf(element, local));
        }
        return new Triangle(ReferenceElement.even(mesh.order()), nodes, side);
    }

    /** Returns how far the middle of an edge lies from that of its chord. */
    private static Vector3 offset(ReferenceElement reference, Vector3[] nodes, int edge) {
        int order = reference.order();
        if (order == 1) {
            return Vector3.ZERO;
        }
        Vector3 middle = nodes[edge].plus(nodes[(edge + 1) % 3]).times(0.5);
        if (order % 2 == 0) {
            return nodes[reference.onEdge(edge, order / 2)].minus(middle);
        }
        double[] weights = reference.values(ReferenceElement.xiAlong(edge, 0.5), ReferenceElement.etaAlong(edge, 0.5));
        Vector3 sum = Vector3.ZERO;
        for (int steps = 0; steps <= order; steps++) {
            int local = reference.onEdge(edge, steps);
            sum = sum.plus(nodes[local].minus(middle).times(weights[local]));
        }
        return sum;
    }

    private double[][] misses(ReferenceElement reference, Vector3[] nodes) {
        double[][] misses = new double[3][nodes.length];
        for (int local = 3; local < nodes.length; local++) {
            Vector3 miss = nodes[local].minus(quadratic(reference.xi(local), reference.eta(local)));
            for (int axis = 0; axis < 3; axis++) {
                misses[axis][local] = miss.get(axis);
            }
        }
        return misses;
    }

    /** Returns the degree of the shape functions. */
    public int order() {
        return order;
    }

    /** Returns the degree of the shape: 1 if it is flat with straight edges. */
    public int degree() {
        return largestExcess > 0 ? nodal : bulge > 0 ? 2 : 1;
    }

    /** Returns a corner, counted cyclically. */
    public Vector3 corner(int corner) {
        return corners[corner % 3];
    }

    /** Returns 1 if the normal is the right-hand one, else −1. */
    public double side() {
        return side;
    }

    /** Returns about how far it lies from the triangle of its corners, at most; exactly zero for a flat one. */
    public double bulge() {
        return bulge;
    }

    /** Returns the area of the flat triangle of the corners. */
    public double flatArea() {
        return flatJacobian / 2;
    }

    /** Returns the length of the chord from a corner to the next. */
    public double edge(int corner) {
        return corner(corner + 1).minus(corners[corner]).norm();
    }

    /** Returns the longest chord. */
    public double length() {
        return Math.max(edge(0), Math.max(edge(1), edge(2)));
    }

    /** Returns the least altitude. */
    public double width() {
        return flatJacobian / length();
    }

    /** Returns a point. */
    public Vector3 point(double xi, double eta) {
        return largestExcess == 0
                ? quadratic(xi, eta)
                : quadratic(xi, eta).plus(Bernstein.of(nodal).sum(sums[0], xi, eta));
    }

    /** Returns the point at a fraction of the way along the edge from a corner to the next. */
    public Vector3 alongEdge(int edge, double t) {
        return point(ReferenceElement.xiAlong(edge, t), ReferenceElement.etaAlong(edge, t));
    }

    /** Returns the unit normal at the middle of the edge from a corner to the next. */
    public Vector3 normalOnEdge(int edge) {
        return normal(ReferenceElement.xiAlong(edge, 0.5), ReferenceElement.etaAlong(edge, 0.5));
    }

    /** Returns the point at equal barycentric weights. */
    public Vector3 centre() {
        return point(1.0 / 3, 1.0 / 3);
    }

    /** Returns a point of its quadratic part. */
    public Vector3 quadratic(double xi, double eta) {
        Vector3 a = corners[0];
        double xx = xi * xi;
        double xe = xi * eta;
        double ee = eta * eta;
        return new Vector3(
                a.x() + b.x() * xi + c.x() * eta + d.x() * xx + e.x() * xe + f.x() * ee,
                a.y() + b.y() * xi + c.y() * eta + d.y() * xx + e.y() * xe + f.y() * ee,
                a.z() + b.z() * xi + c.z() * eta + d.z() * xx + e.z() * xe + f.z() * ee);
    }

    /** Returns the derivative of the position at (ξ, η) along the step (dξ, dη). */
    public Vector3 tangent(double xi, double eta, double dXi, double dEta) {
        Vector3 tangent = quadraticTangent(xi, eta, dXi, dEta);
        for (int k = 1; k < 3 && largestExcess > 0; k++) {
            double step = k == 1 ? dXi : dEta;
            tangent = step == 0
                    ? tangent
                    : tangent.plus(Bernstein.of(nodal - 1).sum(sums[k], xi, eta).times(step));
        }
        return tangent;
    }

    private Vector3 quadraticTangent(double xi, double eta, double dXi, double dEta) {
        double xx = 2 * xi * dXi;
        double xe = xi * dEta + eta * dXi;
        double ee = 2 * eta * dEta;
        return new Vector3(
                b.x() * dXi + c.x() * dEta + d.x() * xx + e.x() * xe + f.x() * ee,
                b.y() * dXi + c.y() * dEta + d.y() * xx + e.y() * xe + f.y() * ee,
                b.z() * dXi + c.z() * dEta + d.z() * xx + e.z() * xe + f.z() * ee);
    }

    /** Returns the unit normal. */
    public Vector3 normal(double xi, double eta) {
        return bulge == 0 ? flatNormal : across(xi, eta).unit().times(side);
    }

    /** Returns the right-hand normal, as long as the Jacobian. */
    public Vector3 across(double xi, double eta) {
        return tangent(xi, eta, 1, 0).cross(tangent(xi, eta, 0, 1));
    }

    /** Returns its image under an affine map, as seen from a side, for a field of some order. */
    public Triangle mapped(UnaryOperator<Vector3> map, double newSide, int fieldOrder) {
        ReferenceElement reference = ReferenceElement.lobatto(degree());
        Vector3[] nodes = new Vector3[reference.size()];
        Arrays.setAll(
                nodes,
                local -> map.apply(local < 3 ? corners[local] : point(reference.xi(local), reference.eta(local))));
        return new Triangle(reference, nodes, newSide, fieldOrder);
    }

    /** Returns it for a field of another order. */
    public Triangle withOrder(int fieldOrder) {
        return mapped(UnaryOperator.identity(), side, fieldOrder);
    }

    /**
     * Returns one axis of the shape, as the three parts that {@link Bernstein#split} gives for {@link #degree()}. It is
     * for placing many points at once, and is measured from the first corner.
     */
    public double[][] parts(int axis) {
        int degree = degree();
        double[][] parts = new double[3][Bernstein.of(degree - 1).size()];
        int at = 0;
        for (int j = 0; j < degree; j++) {
            for (int i = 0; i + j < degree; i++, at++) {
                parts[0][at] = control(axis, degree, i, j);
                parts[1][at] = degree * (control(axis, degree, i + 1, j) - parts[0][at]);
                parts[2][at] = degree * (control(axis, degree, i, j + 1) - parts[0][at]);
                for (int part = 0; part < 3 && largestExcess > 0; part++) {
                    parts[part][at] += excess[3 * axis + part][at];
                }
            }
        }
        return parts;
    }

    /** Returns a coefficient of the quadratic part in Bernstein's basis of a degree. */
    private double control(int axis, int degree, int i, int j) {
        double bend = d.get(axis) * i * (i - 1) + e.get(axis) * i * j + f.get(axis) * j * (j - 1);
        return (b.get(axis) * i + c.get(axis) * j + bend / Math.max(1, degree - 1)) / degree;
    }
}
