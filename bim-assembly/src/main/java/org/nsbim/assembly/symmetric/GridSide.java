package org.nsbim.assembly.symmetric;

import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.support.Layer;

/**
 * A side of a square. A place on it is the coordinate of the direction that it runs along.
 *
 * @param square the square
 * @param across the direction at whose end it lies
 * @param end 0 at the start of that direction, and 1 at its end
 */
record GridSide(DensityGrid square, int across, int end) {

    private static final int STEPS = 8;

    /** Returns the direction that it runs along. */
    int along() {
        return 1 - across;
    }

    Axis axis() {
        return square.grid.axis(along());
    }

    /** Returns its number among the four of its square. */
    int index() {
        return 2 * across + end;
    }

    /** Returns the corner at its start (0) or its end (1), numbered 2s + t. */
    int corner(int which) {
        return across == 0 ? 2 * end + which : 2 * which + end;
    }

    Vector3 point(double place) {
        return pointOfShape(axis().grading().at(place));
    }

    private Vector3 pointOfShape(double u) {
        return across == 0
                ? square.grid.shape().point(end, u)
                : square.grid.shape().point(u, end);
    }

    private Vector3 tangentOfShape(double u) {
        return square.grid.shape().polynomial().tangent(across == 0 ? end : u, across == 0 ? u : end, along());
    }

    /** Returns the curl that a unit step of the value up into the square has on this side, for a unit of the place. */
    Vector3 curlOfStep(double place) {
        return tangentOfShape(axis().grading().at(place))
                .times(axis().grading().slope(place) * square.side * (across == end ? 1 : -1));
    }

    /** Returns each of the face's shape functions of the value. */
    double[] shapes(double place) {
        return square.shapes(Layer.VALUE, across == 0 ? end : place, across == 0 ? place : end);
    }

    /** Returns the place that is nearest to a point. */
    double nearest(Vector3 point) {
        double u = 0.5;
        for (int step = 0; step < STEPS; step++) {
            Vector3 tangent = tangentOfShape(u);
            double next =
                    Math.max(0, Math.min(1, u + point.minus(pointOfShape(u)).dot(tangent) / tangent.dot(tangent)));
            if (Math.abs(next - u) < 1e-14) {
                break;
            }
            u = next;
        }
        return axis().grading().inverse(u);
    }
}
