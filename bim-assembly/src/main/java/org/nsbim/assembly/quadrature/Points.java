package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.mesh.element.Triangle;

/** A growing list of quadrature points on a triangle, one array for each number. */
public final class Points {

    private static final int FIRST_CAPACITY = 32;

    private final Placement placement = new Placement();
    /** The positions, then the normals. */
    private final double[][] arrays = new double[6][FIRST_CAPACITY];

    /** For a fixed rule, each node's shape function at the points. */
    private double[][] shapes = {};

    private double[] xis = new double[FIRST_CAPACITY];
    private double[] etas = new double[FIRST_CAPACITY];
    private double[] weights = new double[FIRST_CAPACITY];
    private int size;

    /** Creates an empty list. */
    public Points() {}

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
    public Points onto(Triangle triangle) {
        placement.place(triangle, size, xis, etas, weights, arrays);
        return this;
    }

    Points withShapes(double[][] table) {
        shapes = table;
        return this;
    }

    /** Returns ξ of the points. */
    public double[] xi() {
        return xis;
    }

    /** Returns η of the points. */
    public double[] eta() {
        return etas;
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

    /** Returns one node's shape function at the points of a fixed rule. The array is shared, and must not be changed. */
    public double[] shape(int local) {
        return shapes[local];
    }

    /** Returns one point. */
    public Vector3 pointAt(int index) {
        return new Vector3(arrays[0][index], arrays[1][index], arrays[2][index]);
    }

    /** Returns one unit normal. */
    public Vector3 normalAt(int index) {
        return new Vector3(arrays[3][index], arrays[4][index], arrays[5][index]);
    }

    /** Returns nodal values interpolated at one point of a fixed rule. */
    public Value interpolate(int index, Value[] nodal) {
        double[] shares = new double[nodal.length];
        Arrays.setAll(shares, local -> shapes[local][index]);
        return Value.combination(shares, nodal);
    }

    /** Copies a run of points into a batch, measured from a source. */
    public void copyTo(Batch batch, int at, int from, int count, Vector3 source) {
        double[] x = arrays[0];
        double[] y = arrays[1];
        double[] z = arrays[2];
        double[] rx = batch.r(0);
        double[] ry = batch.r(1);
        double[] rz = batch.r(2);
        double sourceX = source.x();
        double sourceY = source.y();
        double sourceZ = source.z();
        for (int j = 0; j < count; j++) {
            rx[at + j] = x[from + j] - sourceX;
            ry[at + j] = y[from + j] - sourceY;
            rz[at + j] = z[from + j] - sourceZ;
        }
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(arrays[3 + axis], from, batch.n(axis), at, count);
        }
    }
}
