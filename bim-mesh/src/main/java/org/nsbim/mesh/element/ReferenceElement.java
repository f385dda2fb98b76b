package org.nsbim.mesh.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * The Lagrange triangle of one order, on ξ, η ≥ 0 and ξ + η ≤ 1. Its nodes are numbered as {@link Mesh} says.
 *
 * <p>Meshes and files have {@link #even} nodes, through which interpolation loses digits from about order 6. So shapes
 * and fields are interpolated through {@link #lobatto} nodes. Up to order 2 the two are the same.
 */
public final class ReferenceElement {
    private static final AtomicReferenceArray<@Nullable ReferenceElement> MADE =
            new AtomicReferenceArray<>(2 * Mesh.MAX_ORDER + 2);

    private final int order;
    private final double[] xis;
    private final double[] etas;
    private final int[] reversed;
    /** Each node's shape function, in Bernstein's basis. */
    private final double[][] shapes;

    /** The line has the places of the nodes along an edge. */
    private ReferenceElement(double[] line) {
        order = line.length - 1;
        List<List<Integer>> lattice = lattice(order, 0);
        xis = new double[lattice.size()];
        etas = new double[xis.length];
        reversed = new int[xis.length];
        double[][] basis = new double[xis.length][];
        for (int local = 0; local < xis.length; local++) {
            int i = lattice.get(local).get(0);
            int j = lattice.get(local).get(1);
            int k = order - i - j;
            // The grid of Blyth and Pozrikidis, IMA J. Appl. Math. 71 (2006) 153.
            double shift = i * j * k == 0 ? 0 : (1 - line[i] - line[j] - line[k]) / 3;
            xis[local] = line[i] + shift;
            etas[local] = k == 0 ? 1 - xis[local] : line[j] + shift;
            reversed[local] = lattice.indexOf(List.of(j, i));
            basis[local] = Bernstein.of(order).at(xis[local], etas[local]);
        }
        shapes = new LUDecomposition(new Array2DRowRealMatrix(basis, false))
                .getSolver()
                .getInverse()
                .transpose()
                .getData();
    }

    /** Returns the element with evenly spaced nodes. */
    public static ReferenceElement even(int order) {
        return of(order, false);
    }

    /** Returns the element whose edges have the Gauss-Lobatto points. */
    public static ReferenceElement lobatto(int order) {
        return of(order, order > 2);
    }

    private static ReferenceElement of(int order, boolean isLobatto) {
        int slot = 2 * order + (isLobatto ? 1 : 0);
        ReferenceElement element = MADE.get(slot);
        if (element == null) {
            double[] line = new double[order + 1];
            Arrays.setAll(line, i -> isLobatto && i % order != 0 ? lobattoPoint(order, i) : (double) i / order);
            element = new ReferenceElement(line);
            MADE.set(slot, element);
        }
        return element;
    }

    /** The inner points are the roots of the slope of Legendre's polynomial, each beside one of Chebyshev's points. */
    private static double lobattoPoint(int order, int index) {
        PolynomialFunction slope =
                PolynomialsUtils.createLegendrePolynomial(order).polynomialDerivative();
        PolynomialFunction bend = slope.polynomialDerivative();
        double x = -StrictMath.cos(Math.PI * index / order);
        for (int step = 0; step < 8; step++) {
            x -= slope.value(x) / bend.value(x);
        }
        return (1 + x) / 2;
    }

    private static List<List<Integer>> lattice(int order, int inset) {
        if (order <= 0) {
            return order == 0 ? List.of(List.of(inset, inset)) : List.of();
        }
        int end = inset + order;
        List<List<Integer>> nodes =
                new ArrayList<>(List.of(List.of(inset, inset), List.of(end, inset), List.of(inset, end)));
        for (int edge = 0; edge < 3; edge++) {
            for (int k = 1; k < order; k++) {
                nodes.add(
                        edge == 0
                                ? List.of(inset + k, inset)
                                : edge == 1 ? List.of(end - k, inset + k) : List.of(inset, end - k));
            }
        }
        nodes.addAll(lattice(order - 3, inset + 1));
        return nodes;
    }

    /** Returns the degree of the shape functions. */
    public int order() {
        return order;
    }

    /** Returns the number of nodes. */
    public int size() {
        return xis.length;
    }

    /** Returns ξ of a node, which is the barycentric weight of corner 1. */
    public double xi(int local) {
        return xis[local];
    }

    /** Returns η of a node, which is the barycentric weight of corner 2. */
    public double eta(int local) {
        return etas[local];
    }

    /** Returns ξ at a fraction of the way along the edge from a corner to the next. */
    public static double xiAlong(int edge, double t) {
        return edge == 0 ? t : edge == 1 ? 1 - t : 0;
    }

    /** Returns η at a fraction of the way along the edge from a corner to the next. */
    public static double etaAlong(int edge, double t) {
        return edge == 0 ? 0 : edge == 1 ? t : 1 - t;
    }

    /** Returns the node that is some steps, from 0 to the order, along the edge from a corner to the next. */
    public int onEdge(int edge, int steps) {
        return steps % order == 0 ? (edge + steps / order) % 3 : 2 + edge * (order - 1) + steps;
    }

    /** Returns whether a node lies on the edge from a corner to the next. */
    public boolean isOnEdge(int local, int edge) {
        return local < 3 ? local != (edge + 2) % 3 : (local - 3) / (order - 1) == edge;
    }

    /** Returns the node that takes this one's place when corners 1 and 2 are swapped. */
    public int reversed(int local) {
        return reversed[local];
    }

    /** Returns each node's shape function at a point. At a node they are exactly 0 and 1. */
    public double[] values(double xi, double eta) {
        double[] values = new double[xis.length];
        for (int local = 0; local < values.length; local++) {
            if (xi == xis[local] && eta == etas[local]) {
                values[local] = 1;
                return values;
            }
        }
        double[] basis = Bernstein.of(order).at(xi, eta);
        for (int local = 0; local < values.length; local++) {
            values[local] = Bernstein.dot(shapes[local], basis);
        }
        return values;
    }

    /** Returns the derivatives of each node's shape function at a point: those by ξ, then those by η. */
    public double[][] slopes(double xi, double eta) {
        double[] basis = Bernstein.of(order - 1).at(xi, eta);
        double[][] slopes = new double[2][xis.length];
        for (int local = 0; local < xis.length; local++) {
            double[][] parts = Bernstein.of(order).split(shapes[local]);
            slopes[0][local] = Bernstein.dot(parts[1], basis);
            slopes[1][local] = Bernstein.dot(parts[2], basis);
        }
        return slopes;
    }

    /** Returns the coefficients of a node's shape function in Bernstein's basis. */
    public double[] shape(int local) {
        return shapes[local].clone();
    }

    /** Returns the coefficients in Bernstein's basis of the polynomial with these nodal values. */
    double[] coefficients(double[] nodal) {
        double[] sum = new double[nodal.length];
        for (int local = 0; local < nodal.length; local++) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] += nodal[local] * shapes[local][k];
            }
        }
        return sum;
    }

    /** Returns, for each node of another element, this one's shape functions there. */
    public double[][] valuesAt(ReferenceElement other) {
        double[][] values = new double[other.size()][];
        Arrays.setAll(values, local -> values(other.xi(local), other.eta(local)));
        return values;
    }

    /**
     * Returns the part at (ξ, η) of a shift of one edge that vanishes at its ends. The other two edges stay, and a shift
     * that is a polynomial keeps its degree, so an element bends with its edge and keeps its order of convergence.
     *
     * @param shift takes the fraction of the way along the edge
     */
    public static Vector3 blend(int edge, double xi, double eta, DoubleFunction<Vector3> shift) {
        double[] weights = {1 - xi - eta, xi, eta};
        double from = weights[edge];
        double to = weights[(edge + 1) % 3];
        double t = (1 + to - from) / 2;
        return from > 0 && to > 0 && t > 0 && t < 1 ? shift.apply(t).times(from * to / (t * (1 - t))) : Vector3.ZERO;
    }

    /** Returns the order² flat triangles between the nodes, as three nodes each, wound like the element. */
    public int[] triangles() {
        List<List<Integer>> lattice = lattice(order, 0);
        IntBinaryOperator node = (i, j) -> lattice.indexOf(List.of(i, j));
        IntStream.Builder corners = IntStream.builder();
        for (int j = 0; j < order; j++) {
            for (int i = 0; i + j < order; i++) {
                corners.add(node.applyAsInt(i, j))
                        .add(node.applyAsInt(i + 1, j))
                        .add(node.applyAsInt(i, j + 1));
                if (i + j < order - 1) {
                    corners.add(node.applyAsInt(i + 1, j))
                            .add(node.applyAsInt(i + 1, j + 1))
                            .add(node.applyAsInt(i, j + 1));
                }
            }
        }
        return corners.build().toArray();
    }
}
