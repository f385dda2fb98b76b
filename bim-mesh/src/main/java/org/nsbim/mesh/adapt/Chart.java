package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Elevation;

/**
 * A triangle or a quadrilateral of the given mesh, as a smooth map from parameters onto the true surface. The map
 * blends the curves of the sides, so that lines near a rim bend with it and a thin element there does not fold.
 *
 * @param surface the index of its surface
 * @param sides three or four, each starting where the last one ends
 * @param inside for a triangle, the step from the blend to the given element
 * @param onto the map onto the true shape; the identity where that is not known
 * @param touchesEdge whether a corner lies on an edge of the solid or a border, where the solution may be singular
 */
record Chart(int surface, List<Side> sides, Elevation.Shape inside, UnaryOperator<Vector3> onto, boolean touchesEdge) {
    /**
     * One side.
     *
     * @param node the node at its start
     * @param start that node's position
     * @param chord the step to its end
     * @param offset how far the given edge lies from the chord, by the fraction of the way
     * @param onto the map onto the true shapes on both sides of it
     * @param isCrease whether it is a crease or a border
     */
    record Side(
            int node,
            Vector3 start,
            Vector3 chord,
            DoubleFunction<Vector3> offset,
            UnaryOperator<Vector3> onto,
            boolean isCrease) {
        /** Returns the step from the chord to the true curve. */
        Vector3 bow(double t) {
            if (t <= 0 || t >= 1) {
                return Vector3.ZERO;
            }
            Vector3 straight = start.plus(chord.times(t));
            return onto.apply(straight.plus(offset.apply(t))).minus(straight);
        }
    }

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
        return onto.apply(sides.size() == 3 ? onTriangle(u, v).plus(inside.at(u, v)) : onSquare(u, v));
    }

    /** The blend reproduces a quadratic triangle. */
    private Vector3 onTriangle(double u, double v) {

        Vector3 step = sides.get(0).chord.times(u).minus(sides.get(2).chord.times(v));
        for (int k = 0; k < 3; k++) {
            step = step.plus(ReferenceElement.blend(k, u, v, sides.get(k)::bow));
        }
        return sides.get(0).start.plus(step);
    }

    /** Coons's blend. */
    private Vector3 onSquare(double u, double v) {
        Vector3 step = sides.get(0)
                .chord
                .times(u * (1 - v))
                .minus(sides.get(2).chord.times(u * v))
                .minus(sides.get(3).chord.times(v))
                .plus(sides.get(0).bow(u).times(1 - v))
                .plus(sides.get(1).bow(v).times(u))
                .plus(sides.get(2).bow(1 - u).times(v))
                .plus(sides.get(3).bow(1 - v).times(1 - u));
        return sides.get(0).start.plus(step);
    }
}
