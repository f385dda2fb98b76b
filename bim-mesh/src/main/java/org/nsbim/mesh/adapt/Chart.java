package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Elevation;

/**
 * A triangle or a quadrilateral of the given mesh, as a smooth map from parameters onto the true surface. The map
 * blends the curves of the sides, so that lines near a rim bend with it and a thin element there does not fold.
 *
 * @param surface the index of its surface
 * @param sides three or four, each starting where the last one ends
 * @param map the point at some parameters
 * @param isFlat whether it is a polygon in a plane of a CAD part
 * @param touchesEdge whether a corner lies on an edge of the solid or a border, where the solution may be singular
 */
record Chart(int surface, List<Side> sides, Elevation.Shape map, boolean isFlat, boolean touchesEdge) {
    /**
     * One side.
     *
     * @param node the node at its start
     * @param isCrease whether it is a crease or a border
     */
    record Side(int node, boolean isCrease) {}

    /** Returns the corners, on the unit triangle or the unit square. */
    List<Place> corners() {
        return IntStream.range(0, sides.size())
                .mapToObj(k ->
                        new Place(sides.get(k).node, k == 1 || (k == 2 && sides.size() == 4) ? 1 : 0, k >= 2 ? 1 : 0))
                .toList();
    }

    boolean isOnCrease(Place place) {
        double[] distances = sides.size() == 3
                ? new double[] {place.v(), 1 - place.u() - place.v(), place.u()}
                : new double[] {place.v(), 1 - place.u(), 1 - place.v(), place.u()};
        return IntStream.range(0, distances.length).anyMatch(k -> sides.get(k).isCrease && distances[k] < 1e-12);
    }

    Vector3 point(double u, double v) {
        return map.at(u, v);
    }
}
