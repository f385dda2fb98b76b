package org.nsbim.assembly.symmetric;

import java.util.stream.DoubleStream;

/**
 * A part of a side along which one other side meets it.
 *
 * @param own the side
 * @param other the one that it meets
 * @param from the place on its own side where it starts
 * @param to that where it ends
 * @param fit how the two sides match
 */
record Seam(GridSide own, GridSide other, double from, double to, Fit fit) {

    /** How two sides match. */
    enum Fit {
        /** They only overlap. */
        PARTLY,
        /** They have the same two ends. */
        AT_ENDS,
        /** They have the same places throughout, so their polynomials are the same functions. */
        WHOLLY
    }

    /** Returns whether the other side runs the opposite way. */
    boolean isReversed() {
        return other.nearest(own.point(from)) > other.nearest(own.point(to));
    }

    /** Returns the other side's places at some of its own. */
    double[] opposite(double[] places) {
        boolean isReversed = isReversed();
        return DoubleStream.of(places)
                .map(place -> fit != Fit.WHOLLY ? other.nearest(own.point(place)) : isReversed ? 1 - place : place)
                .toArray();
    }
}
