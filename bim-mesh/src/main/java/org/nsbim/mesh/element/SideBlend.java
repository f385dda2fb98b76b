package org.nsbim.mesh.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/**
 * The smooth map from the unit triangle or square that has three or four given sides. It reproduces a quadratic
 * triangle. A square takes Coons's blend, and a triangle is ruled between its two longest sides, so a thin cell bends
 * with its long sides and does not fold.
 */
public final class SideBlend {
    private final List<DoubleFunction<Vector3>> sides;
    private final Vector3[] corners;
    private final int apex;

    /** Takes sides on [0, 1], each starting where the last one ends. */
    public SideBlend(List<DoubleFunction<Vector3>> sides) {
        this(sides, -1);
    }

    private SideBlend(List<DoubleFunction<Vector3>> sides, int givenApex) {
        this.sides = sides;
        corners = new Vector3[sides.size()];
        Arrays.setAll(corners, k -> sides.get(k).apply(0));
        int shortest = 0;
        for (int k = 1; k < corners.length; k++) {
            shortest = chord(k).norm() < (1 - 1e-6) * chord(shortest).norm() ? k : shortest;
        }
        apex = givenApex < 0 ? (shortest + 2) % 3 : givenApex;
    }

    /** Returns the blend of other values along the same sides, with the same weights. */
    public SideBlend with(List<DoubleFunction<Vector3>> values) {
        return new SideBlend(values, apex);
    }

    private Vector3 chord(int side) {
        return corners[(side + 1) % corners.length].minus(corners[side]);
    }

    /** Returns a multiple of the step from a side's chord to the side. */
    private Vector3 bow(int side, double t, double weight) {
        return t > 0 && t < 1 && weight > 0
                ? sides.get(side).apply(t).minus(corners[side]).minus(chord(side).times(t)).times(weight)
                : Vector3.ZERO;
    }

    /** Returns a point. Side 0 lies along v = 0. */
    public Vector3 at(double u, double v) {
        return corners[0].plus(corners.length == 3 ? onTriangle(u, v) : onSquare(u, v));
    }

    private Vector3 onTriangle(double u, double v) {
        double[] weights = {1 - u - v, u, v};
        Vector3 step = chord(0).times(u).minus(chord(2).times(v));
        for (int side = 0; side < 3; side++) {
            double from = weights[side];
            double to = weights[(side + 1) % 3];
            double t = side == apex ? 1 - from : (side + 1) % 3 == apex ? to : (1 + to - from) / 2;
            step = step.plus(bow(side, t, from * to / (t * (1 - t))));
        }
        return step;
    }

    private Vector3 onSquare(double u, double v) {
        return chord(0).times(u * (1 - v))
                .minus(chord(2).times(u * v))
                .minus(chord(3).times(v))
                .plus(bow(0, u, 1 - v))
                .plus(bow(1, v, u))
                .plus(bow(2, 1 - u, v))
                .plus(bow(3, 1 - v, 1 - u));
    }
}
