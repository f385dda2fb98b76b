package org.nsbim.mesh.topology;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;

/** The pieces of space between the elements around an edge. */
public final class Wedges {
    /** Elements that leave an edge along one tangent are told apart by their middles, with this weight. */
    private static final double TIE = 1e-3;

    private Wedges() {}

    /**
     * Returns the two sides of elements that bound each wedge in turn.
     *
     * @param behind names the side of an element that its right-hand normal points out of
     * @param ahead names its other side
     */
    public static int[] around(Mesh mesh, Edges edges, int side, IntUnaryOperator behind, IntUnaryOperator ahead) {
        int[] sides = edges.all(side);
        if (sides.length > 2) {
            Triangle first = Triangle.of(mesh, side / 3, 1);
            Vector3 normal = first.normalOnEdge(side % 3);
            Vector3 inwards = inwards(mesh, side);
            sides = IntStream.of(sides)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> {
                        Vector3 leaving = inwards(mesh, other)
                                .plus(Triangle.of(mesh, other / 3, 1)
                                        .centre()
                                        .minus(first.alongEdge(side % 3, 0.5))
                                        .unit()
                                        .times(TIE));
                        return Math.atan2(leaving.dot(normal), leaving.dot(inwards));
                    }))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        int[] faces = new int[2 * sides.length];
        for (int k = 0; k < sides.length; k++) {
            int own = sides[k];
            int next = sides[(k + 1) % sides.length];
            faces[2 * k] = (edges.from(own) == edges.from(side) ? ahead : behind).applyAsInt(own / 3);
            faces[2 * k + 1] = (edges.from(next) == edges.from(side) ? behind : ahead).applyAsInt(next / 3);
        }
        return faces;
    }

    private static Vector3 inwards(Mesh mesh, int side) {
        Triangle element = Triangle.of(mesh, side / 3, 1);
        return element.normalOnEdge(side % 3)
                .cross(element.alongEdge(side % 3, 0.51).minus(element.alongEdge(side % 3, 0.49)))
                .unit();
    }
}
