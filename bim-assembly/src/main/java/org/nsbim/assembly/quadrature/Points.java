package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.mesh.topology.ShapeFunctions;

/** A growing list of quadrature points on a triangle, one array for each number. */
public final class Points {
    private static final int WEIGHT = 6;
    private static final int SHAPES = 7;

    private final int order;
    private final double[] shape;
    private final double[][] arrays;
    private int size;

    /** Creates an empty list for elements of that order. */
    public Points(int order) {
        this.order = order;
        shape = new double[3 * order];
        arrays = new double[SHAPES + 3 * order][32];
    }

    /** Empties the list, and returns it. */
    public Points clear() {
        size = 0;
        return this;
    }

    void add(Vector3 point, Vector3 normal, double weight, double xi, double eta) {
        double[][] to = arrays;
        if (size == to[0].length) {
            Arrays.setAll(to, i -> Arrays.copyOf(to[i], 2 * size));
        }
        int at = size++;
        to[0][at] = point.x();
        to[1][at] = point.y();
        to[2][at] = point.z();
        to[3][at] = normal.x();
        to[4][at] = normal.y();
        to[5][at] = normal.z();
        to[WEIGHT][at] = weight;
        ShapeFunctions.values(order, xi, eta, shape);
        addShapes(0, at, weight);
        if (order == 2) {
            addShapes(3, at, weight);
        }
    }

    private void addShapes(int first, int at, double weight) {
        arrays[SHAPES + first][at] = weight * shape[first];
        arrays[SHAPES + first + 1][at] = weight * shape[first + 1];
        arrays[SHAPES + first + 2][at] = weight * shape[first + 2];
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
        return arrays[WEIGHT];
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
        Arrays.setAll(shares, local -> arrays[SHAPES + local][index] / arrays[WEIGHT][index]);
        return Value.combination(shares, nodal);
    }

    /** Copies a run of points into a batch, measured from a source. */
    public void copyTo(Batch batch, int at, int from, int count, Vector3 source) {
        double[] x = batch.r(0);
        double[] y = batch.r(1);
        double[] z = batch.r(2);
        for (int j = 0; j < count; j++) {
            x[at + j] = arrays[0][from + j] - source.x();
            y[at + j] = arrays[1][from + j] - source.y();
            z[at + j] = arrays[2][from + j] - source.z();
        }
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(arrays[3 + axis], from, batch.n(axis), at, count);
        }
    }
}
