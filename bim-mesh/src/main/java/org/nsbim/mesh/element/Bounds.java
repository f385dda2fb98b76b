package org.nsbim.mesh.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/** The box along the axes around some nodes. */
public record Bounds(Vector3 min, Vector3 max) {
    /** Returns the box around the listed nodes, or a point at the origin if there are none. */
    public static Bounds of(double[] coordinates, int[] nodes) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int i = 0; i < nodes.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                double value = coordinates[3 * nodes[i] + axis];
                low[axis] = i == 0 || value < low[axis] ? value : low[axis];
                high[axis] = i == 0 || value > high[axis] ? value : high[axis];
            }
        }
        return new Bounds(new Vector3(low[0], low[1], low[2]), new Vector3(high[0], high[1], high[2]));
    }

    /** Returns the box around some points, or a point at the origin if there are none. */
    public static Bounds around(List<Vector3> points) {
        double[] coordinates = new double[3 * points.size()];
        Arrays.setAll(coordinates, i -> points.get(i / 3).get(i % 3));
        return of(coordinates, IntStream.range(0, points.size()).toArray());
    }

    /** Returns the length of the diagonal. */
    public double size() {
        return max.minus(min).norm();
    }

    /** Returns the greatest magnitude of a coordinate, which sets the rounding error of them all. */
    public double reach() {
        double reach = 0;
        for (int axis = 0; axis < 3; axis++) {
            reach = Math.max(reach, Math.max(-min.get(axis), max.get(axis)));
        }
        return reach;
    }
}
