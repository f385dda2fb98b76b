package org.nsbim.assembly.topology;

import org.nsbim.api.Surface;

/**
 * The elements of one surface of one body. All have the same two volumes beside them.
 *
 * @param body its body
 * @param surface its surface
 * @param front the volume that its right-hand normals point out of
 * @param back the volume on its other side; {@link Partition#NONE} for a wall
 * @param elements its elements, images included
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
public record Patch(int body, Surface surface, int front, int back, int[] elements) {
    /** Returns whether the equation holds on both its sides. */
    public boolean isInterface() {
        return back != Partition.NONE;
    }
}
