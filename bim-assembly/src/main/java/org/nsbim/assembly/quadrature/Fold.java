package org.nsbim.assembly.quadrature;

import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * Where the Jacobian of a curved triangle vanishes beside a line on it, as {@link GaussRule#degreeForPole} takes it.
 * The normal and the area are singular there, so an element that bends sharply needs more points.
 */
final class Fold {
    /** A fold below this is a turn of over 30 degrees, or a like change of size, across the triangle. */
    static final double BENT = 4;

    private Fold() {}

    /** Returns the fold of a line, given {@link Triangle#across} at its ends. */
    static double between(Vector3 atStart, Vector3 atEnd) {
        return (atStart.norm() + atEnd.norm()) / atEnd.minus(atStart).norm();
    }

    /** Returns the least fold along an edge; infinite for a flat triangle. */
    static double of(Triangle triangle) {
        if (triangle.bulge() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Vector3 first = triangle.across(0, 0);
        Vector3 second = triangle.across(1, 0);
        Vector3 third = triangle.across(0, 1);
        return Math.min(between(first, second), Math.min(between(second, third), between(third, first)));
    }
}
