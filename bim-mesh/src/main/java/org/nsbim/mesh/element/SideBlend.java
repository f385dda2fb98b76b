package org.nsbim.mesh.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/**
 * The smooth map from the unit triangle or square that has three or four given sides. It reproduces a quadratic
 * triangle. A square takes Coons's blend, and a needle is ruled between its two long sides, so a thin cell bends
 * with its long sides and does not fold.
 */
public final class SideBlend {
    /** A triangle is a needle if one side is shorter than this part of each other. */
    private static final double NEEDLE = 0.57;

    private static final int NO_APEX = -1;

    private final List<DoubleFunction<Vector3>> sides;
    private final Vector3[] corners;
    private final int apex;

    private SideBlend(List<DoubleFunction<Vector3>> sides, int apex) {
        this.sides = sides;
        this.apex = apex;
        corners = new Vector3[sides.size()];
        Arrays.setAll(corners, k -> sides.get(k).apply(0));
    }

    /** Takes sides on [0, 1], each starting where the last one ends. */
    public static SideBlend of(List<DoubleFunction<Vector3>> sides) {
        SideBlend even = new SideBlend(sides, NO_APEX);
        for (int k = 0; k < 3 && sides.size() == 3; k++) {
            if (even.chord(k).norm()
                    < NEEDLE
                            * Math.min(
                                    even.chord((k + 1) % 3).norm(),
                                    even.chord((k + 2) % 3).norm())) {
                return new SideBlend(sides, (k + 2) % 3);
            }
        }
        return even;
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
                ? sides.get(side)
                        .apply(t)
                        .minus(corners[side])
                        .minus(chord(side).times(t))
                        .times(weight)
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
