package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.mesh.topology.ShapeFunctions;

/** A growing list of quadrature points on a triangle, one array for each number. */
public final class Points {
    private static final int SHAPES = 6;
    private static final int FIRST_CAPACITY = 32;

    private final int order;
    private final double[] shape;

    /** The positions, the normals, and the weights times each shape function. */
    private final double[][] arrays;

    private double[] xis = new double[FIRST_CAPACITY];
    private double[] etas = new double[FIRST_CAPACITY];
    private double[] weights = new double[FIRST_CAPACITY];
    private int size;

    /** Creates an empty list for elements of that order. */
    public Points(int order) {
        this.order = order;
        shape = new double[3 * order];
        arrays = new double[SHAPES + 3 * order][FIRST_CAPACITY];
    }

    /** Empties the list, and returns it. */
    public Points clear() {
        size = 0;
        return this;
    }

    /** Appends a point of the reference triangle, with its weight there. */
    void add(double xi, double eta, double weight) {
        if (size == xis.length) {
            grow();
        }
        xis[size] = xi;
        etas[size] = eta;
        weights[size++] = weight;
    }

    private void grow() {
        xis = Arrays.copyOf(xis, 2 * size);
        etas = Arrays.copyOf(etas, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        Arrays.setAll(arrays, i -> new double[2 * size]);
    }

    /** Takes the points from the reference triangle to a real one, and returns the list. */
    Points onto(Triangle triangle) {
        triangle.map(size, xis, etas, weights, arrays);
        if (order == 1) {
            weighLinear(arrays[SHAPES], arrays[SHAPES + 1], arrays[SHAPES + 2]);
        } else {
            weighQuadratic();
        }
        return this;
    }

    private void weighLinear(double[] first, double[] second, double[] third) {
        for (int j = 0; j < size; j++) {
            first[j] = weights[j] * (1 - xis[j] - etas[j]);
            second[j] = weights[j] * xis[j];
            third[j] = weights[j] * etas[j];
        }
    }

    private void weighQuadratic() {
        for (int j = 0; j < size; j++) {
            ShapeFunctions.values(2, xis[j], etas[j], shape);
            for (int local = 0; local < 6; local++) {
                arrays[SHAPES + local][j] = weights[j] * shape[local];
            }
        }
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns one coordinate of the points. */
    public double[] position(int axis) {
        return arrays[axis];
    }

    /** Returns one component of the unit normals. */
    public double[] normal(int axis) {
        return arrays[3 + axis];
    }

    /** Returns the weights, which sum to the area. */
    public double[] weights() {
        return weights;
    }

    /** Returns the weights times one node's shape function. */
    public double[] weights(int local) {
        return arrays[SHAPES + local];
    }

    /** Returns one point. */
    public Vector3 pointAt(int index) {
        return new Vector3(arrays[0][index], arrays[1][index], arrays[2][index]);
    }

    /** Returns one unit normal. */
    public Vector3 normalAt(int index) {
        return new Vector3(arrays[3][index], arrays[4][index], arrays[5][index]);
    }

    /** Returns nodal values interpolated at one point. */
    public Value interpolate(int index, Value[] nodal) {
        double[] shares = new double[nodal.length];
        Arrays.setAll(shares, local -> arrays[SHAPES + local][index] / weights[index]);
        return Value.combination(shares, nodal);
    }

    /** Copies a run of points into a batch, measured from a source. */
    public void copyTo(Batch batch, int at, int from, int count, Vector3 source) {
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        double[] nx = batch.n(0);
        double[] ny = batch.n(1);
        double[] nz = batch.n(2);
        for (int j = 0; j < count; j++) {
            x[at + j] = arrays[0][from + j] - source.x();
            y[at + j] = arrays[1][from + j] - source.y();
            z[at + j] = arrays[2][from + j] - source.z();
            nx[at + j] = arrays[3][from + j];
            ny[at + j] = arrays[4][from + j];
            nz[at + j] = arrays[5][from + j];
        }
    }
}
