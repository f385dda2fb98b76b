package org.nsbim.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plane of symmetry across one axis.
 *
 * <p>For a scalar, even means zero flux on the plane, and odd means zero value. For a vector, even means no normal
 * value and no tangential flux, and odd means no tangential value and no normal flux.
 */
public final class Mirror {
    private final int axis;
    private final double at;
    private final boolean isEven;

    /** Creates the plane across axis 0, 1 or 2 at a coordinate, with an even or an odd solution. */
    public Mirror(int axis, double at, boolean isEven) {
        if (axis < 0 || axis > 2 || !Double.isFinite(at)) {
            throw new InputException(
                    "a mirror takes the axis 0, 1 or 2 and a finite position, not " + axis + " and " + at);
        }
        this.axis = axis;
        this.at = at;
        this.isEven = isEven;
    }

    /** Returns 0, 1 or 2. */
    public int axis() {
        return axis;
    }

    /** Returns the plane's coordinate on its axis. */
    public double at() {
        return at;
    }

    /** Returns whether the solution is its own mirror image, rather than minus that. */
    public boolean isEven() {
        return isEven;
    }

    /** Returns the image of a point. */
    public Vector3 reflect(Vector3 point) {
        return point.plus(Vector3.axis(axis).times(2 * (at - point.get(axis))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mirror that
                && axis == that.axis
                && Double.compare(at, that.at) == 0
                && isEven == that.isEven;
    }

    @Override
    public int hashCode() {
        return Objects.hash(axis, at, isEven);
    }

    /** Returns the plane's equation, as in {@code z = 0}. */
    @Override
    public String toString() {
        return "xyz".charAt(axis) + " = " + Value.brief(at);
    }
}
