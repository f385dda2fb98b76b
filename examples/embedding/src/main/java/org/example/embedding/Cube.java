package org.example.embedding;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import org.nsbim.api.Mesh;

/** A mesh from plain arrays. */
final class Cube {
    private Cube() {}

    /** Returns the unit cube. Its cells repeat their nodes and wind either way, which a solve repairs. */
    static Mesh mesh(int divisions) {
        int cells = 6 * divisions * divisions;
        DoubleBuffer coordinates = DoubleBuffer.allocate(cells * 4 * 3);
        IntBuffer triangles = IntBuffer.allocate(cells * 2 * 3);
        for (int cell = 0; cell < cells; cell++) {
            int face = cell % 6;
            int row = cell / 6 / divisions;
            int column = cell / 6 % divisions;
            for (int corner = 0; corner < 4; corner++) {
                double[] point = new double[3];
                point[face % 3] = face < 3 ? 0 : 1;
                point[(face + 1) % 3] = (double) (row + corner / 2) / divisions;
                point[(face + 2) % 3] = (double) (column + corner % 2) / divisions;
                coordinates.put(point);
            }
            int first = 4 * cell;
            triangles.put(new int[] {first, first + 1, first + 3, first, first + 3, first + 2});
        }
        return Mesh.of("cube", coordinates.array(), triangles.array());
    }
}
