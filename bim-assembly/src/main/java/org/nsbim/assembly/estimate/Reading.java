package org.nsbim.assembly.estimate;

import java.util.List;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * One answer with its error.
 *
 * @param name what it is, in words
 * @param value the answer
 * @param error the absolute error of each component; NaN if there is no estimate
 * @param terms the size of what it is a sum of
 * @param near the points around which it is made, in the user's coordinates; none if it is made everywhere
 * @param kind how it is made
 */
record Reading(String name, Value value, Value error, double terms, List<Vector3> near, Kind kind) {
    /** How an answer is made of the solution. */
    enum Kind {
        /** Of its values, or integrals. */
        PLAIN,
        /** Of its derivatives at a point. */
        DERIVATIVE,
        /** The same at an edge, where they may turn out to have no limit. */
        DERIVATIVE_AT_EDGE
    }

    /** A number is measured against itself, down to this part of its terms. */
    private static final double SMALLEST = 0.01;

    /** A component is too, down to this part of its vector or tensor; and a derivative, to this part of its usual size. */
    private static final double SMALLEST_COMPONENT = 0.1;

    /**
     * Returns the largest error of a component over its scale; 0 if there is no estimate. A component that cannot be told
     * from zero is measured against its terms, but an error that could hide one that matters always passes the aim.
     */
    double relative(double aim) {
        double whole = Math.max(terms, value.norm());
        double least = Math.max(
                (kind == Kind.PLAIN ? SMALLEST : SMALLEST_COMPONENT) * whole, SMALLEST_COMPONENT * value.norm());
        double largest = 0;
        for (int k = 0; k < value.size(); k++) {
            double size = value.get(k).abs();
            double scale = Math.max(
                    size, size > 2 * error.re(k) ? least : Math.max(least, Math.min(whole, least / (2 * aim))));
            largest = error.re(k) / scale > largest ? error.re(k) / scale : largest;
        }
        return largest;
    }
}
