package org.nsbim.mesh.element;

import java.util.function.UnaryOperator;
import org.nsbim.api.Vector3;

/** Finds the point of an element that is nearest to another, by steps on its tangent plane. */
public final class Descent {
    private static final int MOST_STEPS = 20;

    private Descent() {}

    /**
     * Returns the place (ξ, η, 0) of that point.
     *
     * @param step gives the place at which the tangent plane at another comes nearest
     */
    public static Vector3 from(Vector3 start, Vector3 point, Parametrisation shape, UnaryOperator<Vector3> step) {
        Vector3 place = start;
        Vector3 best = shape.at(place.x(), place.y());
        for (int count = 0; count < MOST_STEPS; count++) {
            Vector3 next = step.apply(place);
            Vector3 reached = shape.at(next.x(), next.y());
            double distance = best.minus(point).norm();
            // Near the foot the distance changes by less than its rounding, so the size of the step decides.
            double rounding = 4 * Math.ulp(point.norm() + distance);
            for (int halving = 0; halving < 4 && !(reached.minus(point).norm() < distance + rounding); halving++) {
                next = place.plus(next).times(0.5);
                reached = shape.at(next.x(), next.y());
            }
            if (!(reached.minus(point).norm() < distance + rounding)) {
                break;
            }
            double moved = reached.minus(best).norm();
            place = next;
            best = reached;
            if (moved < rounding) {
                break;
            }
        }
        return place;
    }
}
