package org.nsbim.mesh.topology;

import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;

/** The pieces of space between the elements around an edge. */
public final class Wedges {
    /** Elements are compared at this part of the narrowest one's width from the edge, where all of them still are. */
    private static final double REACH = 0.25;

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
            Vector3 normal = Triangle.of(mesh, side / 3, 1).normalOnEdge(side % 3);
            // Tangents would not do: a fillet may leave along that of the plate on which it rests.
            double reach = REACH
                    * IntStream.of(sides)
                            .mapToDouble(
                                    other -> Triangle.of(mesh, other / 3, 1).width())
                            .min()
                            .orElseThrow();
            Vector3 inwards = leaving(mesh, side, 0);
            sides = IntStream.of(sides)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> {
                        Vector3 leaving = leaving(mesh, other, reach);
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

    /** Returns the direction from the middle of a side to the point of its element that lies a distance across from it. */
    private static Vector3 leaving(Mesh mesh, int side, double distance) {
        Triangle element = Triangle.of(mesh, side / 3, 1);
        Vector3 middle = place(side, 0.5);
        Vector3 along = place(side, 1).minus(middle);
        Vector3 across = place(side + 1, 1).minus(middle);
        UnaryOperator<Vector3> image = step -> element.tangent(middle.x(), middle.y(), step.x(), step.y());
        Vector3 tangent = image.apply(along);
        Vector3 square = across.minus(along.times(image.apply(across).dot(tangent) / tangent.dot(tangent)));
        Vector3 start = image.apply(square);
        Vector3 end = middle.plus(square.times(distance / start.norm()));
        return (distance > 0 ? element.point(end.x(), end.y()).minus(element.point(middle.x(), middle.y())) : start)
                .unit();
    }

    private static Vector3 place(int side, double t) {
        return new Vector3(ReferenceElement.xiAlong(side % 3, t), ReferenceElement.etaAlong(side % 3, t), 0);
    }
}
