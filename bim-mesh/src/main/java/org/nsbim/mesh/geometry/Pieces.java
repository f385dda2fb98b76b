package org.nsbim.mesh.geometry;

import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * Quadratic pieces that stand in for the elements of a mesh in searches and checks. Elements of higher degree are
 * quartered until the pieces have about as many nodes as they do.
 *
 * @param mesh the pieces, those of each element in turn
 * @param quarterings how often each element was quartered
 */
public record Pieces(Mesh mesh, int quarterings) {
    /** Returns the pieces of a mesh. Up to order 2 they are its elements. */
    public static Pieces of(Mesh whole) {
        if (whole.order() <= 2) {
            return new Pieces(whole, 0);
        }
        int degree = IntStream.range(0, whole.elementCount())
                .map(element -> Triangle.of(whole, element, 1).degree())
                .max()
                .orElse(1);
        if (degree <= 2) {
            Mesh flat = Elevation.corners(whole);
            return new Pieces(
                    degree == 1
                            ? flat
                            : Elevation.of(
                                    flat, Edges.of(flat), 2, element -> Elevation.shapeOf(whole, element), false),
                    0);
        }
        return degree <= 4
                ? new Pieces(Elevation.quarter(whole, 2, false), 1)
                : new Pieces(Elevation.quarter(Elevation.quarter(whole, 4, false), 2, false), 2);
    }

    /** Returns the element that a piece belongs to. */
    public int element(int piece) {
        return piece >> (2 * quarterings);
    }

    /** Returns (ξ, η, 0) in its element for a point of a piece. */
    public Vector3 place(int piece, double xi, double eta) {
        Vector3 place = new Vector3(xi, eta, 0);
        for (int level = 0; level < quarterings; level++) {
            place = Elevation.inWhole((piece >> (2 * level)) & 3, place.x(), place.y());
        }
        return place;
    }
}
