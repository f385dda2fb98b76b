package org.nsbim.io.mesh.formats;

/** One face of an element at a time: a triangle or quadrilateral, with the middle nodes that it has. */
final class Face {
    final int[] corners = new int[4];
    /** The node between each corner and the next, or {@link CellType#NONE}. */
    final int[] middles = new int[4];

    int centre;
    int size;

    /** Becomes a face of an element, less its collapsed edges: a brick may stand for a wedge by repeating nodes. */
    Face load(Elements elements, int element, int face) {
        int[] local = elements.type(element).face(face);
        int count = local.length / 2;
        boolean asStored = count == 3 && !elements.type(element).isSolid();
        size = 0;
        for (int i = 0; i < count; i++) {
            int corner = elements.node(element, local[i]);
            if (asStored || corner != elements.node(element, local[(i + 1) % count])) {
                corners[size] = corner;
                middles[size++] = elements.node(element, local[count + i]);
            }
        }
        centre = size == 4 ? elements.node(element, local[2 * count]) : CellType.NONE;
        return this;
    }

    void reverse() {
        swap(corners, 1, size - 1);
        for (int i = 0; i < size / 2; i++) {
            swap(middles, i, size - 1 - i);
        }
    }

    private static void swap(int[] values, int i, int j) {
        int kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    /** Returns a hash of the corners in any order. */
    int hash() {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += IdMap.mix(corners[i] + 1L);
        }
        return (int) sum;
    }

    boolean hasCornersOf(Face other) {
        return size == other.size && within(other) && other.within(this);
    }

    private boolean within(Face other) {
        int found = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                found |= corners[i] == other.corners[j] ? 1 << i : 0;
            }
        }
        return Integer.bitCount(found) == size;
    }
}
