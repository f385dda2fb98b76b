package org.nsbim.assembly.quadrature;

import org.nsbim.assembly.support.Layer;

/** A rule along one direction of a quadrilateral, with the shape functions of that direction at its points. */
public final class LineRule {
    /** The shape functions at a point are padded with zeros to a multiple of this many. */
    public static final int LANES = 4;

    final int key;

    /** The points, before the grading and after it. */
    final double[] s;

    final double[] u;

    /** They sum to the length in u. */
    final double[] weights;

    private final int stride;
    private final double[][] shapes;

    LineRule(int key, int count, int nodes, boolean isGraded) {
        this.key = key;
        u = new double[count];
        s = isGraded ? new double[count] : u;
        weights = new double[count];
        stride = (nodes + LANES - 1) / LANES * LANES;
        double[] ofValue = new double[count * stride];
        shapes = new double[][] {ofValue, isGraded ? new double[count * stride] : ofValue};
    }

    /** Returns the number of points. */
    public int size() {
        return u.length;
    }

    /** Returns the step in {@link #shapes} from one point to the next. */
    public int stride() {
        return stride;
    }

    /** Returns a layer's shape functions at each point in turn. The array is shared, and must not be changed. */
    public double[] shapes(Layer layer) {
        return shapes[layer.index];
    }
}
