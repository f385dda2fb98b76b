package org.nsbim.api;

/**
 * A plane of symmetry across one axis.
 *
 * <p>For a scalar, even means zero flux on the plane, and odd means zero value. For a vector, even means no normal
 * value and no tangential flux, and odd means no tangential value and no normal flux.
 *
 * @param axis 0, 1 or 2
 * @param at the plane's coordinate on that axis
 * @param isEven whether the solution is its own mirror image, rather than minus that
 */
public record Mirror(int axis, double at, boolean isEven) {
    /** Checks the axis and the position. */
    public Mirror {
        if (axis < 0 || axis > 2 || !Double.isFinite(at)) {
            throw new InputException(
                    "a mirror takes the axis 0, 1 or 2 and a finite position, not " + axis + " and " + at);
        }
    }

    /** Returns the image of a point. */
    public Vector3 reflect(Vector3 point) {
        return point.plus(Vector3.axis(axis).times(2 * (at - point.get(axis))));
    }

    /** Returns the plane's equation, as in {@code z = 0}. */
    @Override
    public String toString() {
        return "xyz".charAt(axis) + " = " + Value.brief(at);
    }
}
