package org.nsbim.assembly.quadrature;

import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/** One flat or curved triangle, as the polynomial x(ξ, η) = a + bξ + cη + dξ² + eξη + fη². */
public final class Triangle {

    /** A {@link #fold()} below this is a turn of over 30 degrees, or a like change of size, across the triangle. */
    static final double BENT = 4;

    private final Vector3[] nodes;
    private final double side;
    private final Vector3 a;
    private final Vector3 b;
    private final Vector3 c;
    private final Vector3 d;
    private final Vector3 e;
    private final Vector3 f;
    private final double bulge;
    private final Vector3 flatNormal;
    private final double flatJacobian;

    /**
     * Creates a triangle.
     *
     * @param nodes three corners, then perhaps the middles of the edges
     * @param side 1 for the right-hand normal, −1 for the other
     */
    public Triangle(Vector3[] nodes, double side) {
        this.nodes = nodes;
        this.side = side;
        a = nodes[0];
        Vector3 first = nodes[1].minus(a);
        Vector3 second = nodes[2].minus(a);
        Vector3 across = first.cross(second);
        flatJacobian = across.norm();
        flatNormal = across.times(side / flatJacobian);
        double largest = nodes.length == 3
                ? 0
                : Math.max(
                        offset(0).norm(), Math.max(offset(1).norm(), offset(2).norm()));
        if (largest == 0 || largest <= 1e-13 * Math.sqrt(flatJacobian) + 1e-15 * a.norm()) {
            bulge = 0;
            b = first;
            c = second;
            d = e = f = Vector3.ZERO;
        } else {
            bulge = largest;
            Vector3 o01 = offset(0);
            Vector3 o12 = offset(1);
            Vector3 o20 = offset(2);
            b = first.plus(o01.times(4));
            c = second.plus(o20.times(4));
            d = o01.times(-4);
            e = o12.minus(o01).minus(o20).times(4);
            f = o20.times(-4);
        }
    }

    /** Returns an element of a mesh, seen from one side. */
    public static Triangle of(Mesh mesh, int element, double side) {
        Vector3[] nodes = new Vector3[mesh.nodesPerElement()];
        for (int local = 0; local < nodes.length; local++) {
            nodes[local] = mesh.node(mesh.nodeOf(element, local));
        }
        return new Triangle(nodes, side);
    }

    private Vector3 offset(int edge) {
        return nodes[3 + edge].minus(nodes[edge].plus(nodes[(edge + 1) % 3]).times(0.5));
    }

    /** Returns 1 or 2: the degree of the shape functions. */
    public int order() {
        return nodes.length / 3;
    }

    /** Returns a node. */
    public Vector3 node(int local) {
        return nodes[local];
    }

    /** Returns 1 if the normal is the right-hand one, else −1. */
    public double side() {
        return side;
    }

    /** Returns how far the middle of an edge lies from its chord, at most; exactly zero for a flat triangle. */
    public double bulge() {
        return bulge;
    }

    /** Returns the area of the flat triangle of the corners. */
    public double flatArea() {
        return flatJacobian / 2;
    }

    /** Returns the length of the chord from a corner to the next. */
    public double edge(int corner) {
        return nodes[(corner + 1) % 3].minus(nodes[corner]).norm();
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

    /** Returns the normal times the Jacobian, for the right-hand side. */
    Vector3 across(double xi, double eta) {
        return tangent(xi, eta, 1, 0).cross(tangent(xi, eta, 0, 1));
    }

    /**
     * Returns where the Jacobian vanishes beside the line between two points, as {@link GaussRule#degreeForPole} takes
     * it. The normal and the area are singular there, so an element that bends sharply needs more points.
     */
    static double fold(Vector3 acrossAtStart, Vector3 acrossAtEnd) {
        return (acrossAtStart.norm() + acrossAtEnd.norm())
                / acrossAtEnd.minus(acrossAtStart).norm();
    }

    /** Returns the least {@link #fold} along an edge; infinite for a flat triangle. */
    double fold() {
        if (bulge == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Vector3 first = across(0, 0);
        Vector3 second = across(1, 0);
        Vector3 third = across(0, 1);
        return Math.min(fold(first, second), Math.min(fold(second, third), fold(third, first)));
    }

    /** Returns how far the image of a straight step (dξ, dη) bows from its chord. */
    double sag(double dXi, double dEta) {
        return bulge == 0
                ? 0
                : d.times(dXi * dXi)
                                .plus(e.times(dXi * dEta))
                                .plus(f.times(dEta * dEta))
                                .norm()
                        / 4;
    }

    /** Gives the positions, then the normals, of points of the reference triangle, and scales their weights. */
    void map(int count, double[] xi, double[] eta, double[] weights, double[][] into) {
        if (bulge == 0) {
            mapFlat(count, xi, eta, weights, into);
            return;
        }
        for (int j = 0; j < count; j++) {
            Vector3 across = across(xi[j], eta[j]);
            double jacobian = across.norm();
            weights[j] *= jacobian;
            store(point(xi[j], eta[j]), across.times(side / jacobian), into, j);
        }
    }

    private void mapFlat(int count, double[] xi, double[] eta, double[] weights, double[][] into) {
        for (int j = 0; j < count; j++) {
            weights[j] *= flatJacobian;
            store(a.plus(b.times(xi[j])).plus(c.times(eta[j])), flatNormal, into, j);
        }
    }

    private static void store(Vector3 point, Vector3 normal, double[][] into, int j) {
        into[0][j] = point.x();
        into[1][j] = point.y();
        into[2][j] = point.z();
        into[3][j] = normal.x();
        into[4][j] = normal.y();
        into[5][j] = normal.z();
    }
}
