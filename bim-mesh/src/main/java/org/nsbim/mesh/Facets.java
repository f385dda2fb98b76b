package org.nsbim.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.repair.Welding;

/** Collects the triangles of a shape, whose shared corners must be computed to the same bits. */
final class Facets {
    private final double[] coordinates;
    private final int[] surfaceOf;
    private final int order;
    private final List<Surface> surfaces = new ArrayList<>();
    private int count;

    /** Refuses a shape that is too large before any of it is built. */
    Facets(String shape, double elements, int order) {
        Refinement.checkOrder(order);
        Refinement.checkSize("the " + shape, elements, "divisions");
        Refinement.checkNodes(elements, order);
        this.order = order;
        coordinates = new double[9 * (int) elements];
        surfaceOf = new int[(int) elements];
    }

    /** Starts the surface that the following triangles belong to. */
    void surface(String name, UnaryOperator<Vector3> projection) {
        TrueShape shape = projection instanceof TrueShape whole ? whole : new TrueShape(List.of(projection), List.of());
        surfaces.add(shape.attachTo(Surface.smooth(name).withCreaseAngle(180)));
    }

    /** Starts a sheet. */
    void sheet(String name, UnaryOperator<Vector3> projection) {
        surface(name, projection);
        surfaces.add(surfaces.remove(surfaces.size() - 1).asSheet());
    }

    void triangle(Vector3 a, Vector3 b, Vector3 c) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates[9 * count + axis] = a.get(axis);
            coordinates[9 * count + 3 + axis] = b.get(axis);
            coordinates[9 * count + 6 + axis] = c.get(axis);
        }
        surfaceOf[count++] = surfaces.size() - 1;
    }

    /** The point at two indices. */
    interface Lattice {
        Vector3 at(int i, int j);
    }

    /** Adds two triangles for each cell, with the normal along (rising i) × (rising j). */
    void grid(int cellsI, int cellsJ, Lattice points) {
        for (int i = 0; i < cellsI; i++) {
            for (int j = 0; j < cellsJ; j++) {
                Vector3 a = points.at(i, j);
                Vector3 b = points.at(i + 1, j);
                Vector3 c = points.at(i + 1, j + 1);
                Vector3 d = points.at(i, j + 1);
                // Alternate diagonals give the mesh no preferred direction.
                if ((i + j) % 2 == 0) {
                    triangle(a, b, c);
                    triangle(a, c, d);
                } else {
                    triangle(a, b, d);
                    triangle(b, c, d);
                }
            }
        }
    }

    /** Adds the divisions² triangles on the points with i + j ≤ divisions, with the normal as for a grid. */
    void wedge(int divisions, Lattice points) {
        for (int i = 0; i < divisions; i++) {
            for (int j = 0; i + j < divisions; j++) {
                Vector3 b = points.at(i + 1, j);
                Vector3 c = points.at(i, j + 1);
                triangle(points.at(i, j), b, c);
                if (i + j < divisions - 1) {
                    triangle(b, points.at(i + 1, j + 1), c);
                }
            }
        }
    }

    Mesh toMesh() {
        int[] corners = IntStream.range(0, 3 * count).toArray();
        return Meshes.withOrder(Welding.identical(Mesh.of(1, coordinates, corners, surfaceOf, surfaces)), order);
    }
}
