package org.nsbim.assembly.topology;

import org.nsbim.api.Surface;

/**
 * The elements of one surface that have the same two volumes beside them, and that no junction divides.
 *
 * @param body its body
 * @param surface its surface
 * @param sides what lies beside it
 * @param elements its elements, images included
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
public record Patch(int body, Surface surface, Partition.Sides sides, int[] elements) {
    /** Returns the volume that its right-hand normals point out of. */
    public int front() {
        return sides.front();
    }

    /** Returns the volume on its other side; {@link Partition#NONE} for a wall. */
    public int back() {
        return sides.back();
    }

    /** Returns whether the solution continues across it. */
    public boolean isInterface() {
        return sides.isInterface();
    }

    /** Returns whether it has a condition on both its sides. */
    public boolean isTwoSided() {
        return back() != Partition.NONE && !isInterface();
    }
}
