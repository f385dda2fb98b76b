package org.nsbim.io.results;

import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/**
 * A ball that holds a mesh.
 *
 * @param centre the middle of the bounding box
 * @param radius the distance from there to the farthest node
 */
record Extent(Vector3 centre, double radius) {
    static Extent of(Mesh mesh) {
        double[] middle = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int node = 0; node < mesh.nodeCount(); node++) {
                low = Math.min(low, mesh.node(node).get(axis));
                high = Math.max(high, mesh.node(node).get(axis));
            }
            middle[axis] = (low + high) / 2;
        }
        Vector3 centre = new Vector3(middle[0], middle[1], middle[2]);
        double radius = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.node(node).minus(centre).norm())
                .max()
                .orElse(0);
        return new Extent(centre, radius);
    }
}
