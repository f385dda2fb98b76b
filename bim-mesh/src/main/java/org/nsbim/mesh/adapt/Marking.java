package org.nsbim.mesh.adapt;

import java.util.BitSet;

/**
 * Which cells of an {@link AdaptiveMesh} are cut, and where.
 *
 * @param share the part of the error that the chosen cells must hold together; 0 chooses only those at singular edges
 * @param atSingularEdges the elements beside which a layer is cut, unless they hold next to none of the error
 * @param grading the width of a new layer along a crease, as a part of the one that it is cut from
 */
public record Marking(double share, BitSet atSingularEdges, double grading) {
    /** The grading of cuts in the middle. */
    public static final double EVEN = 0.5;

    /** Returns the marking for a smooth solution. */
    public static Marking halving(double share) {
        return new Marking(share, new BitSet(), EVEN);
    }
}
