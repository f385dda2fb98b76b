package org.nsbim.assembly.quadrature;

import org.jspecify.annotations.Nullable;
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
    private final int nodes;

    /** Threads may race here, and then store equal ones. */
    private volatile double @Nullable [][] moments;

    LineRule(int key, int count, int nodes, boolean isGraded) {
        this.key = key;
        this.nodes = nodes;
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

    /** Returns the weight of a point. */
    public double weight(int point) {
        return weights[point];
    }

    /** Returns, for each node, the weights that integrate its shape function of the flux. They must not be changed. */
    public double[][] moments() {
        double[][] known = moments;
        if (known == null) {
            known = new double[nodes][size()];
            for (int i = 0; i < nodes * size(); i++) {
                known[i % nodes][i / nodes] = weights[i / nodes] * shapes(Layer.FLUX)[i / nodes * stride + i % nodes];
            }
            moments = known;
        }
        return known;
    }
}
