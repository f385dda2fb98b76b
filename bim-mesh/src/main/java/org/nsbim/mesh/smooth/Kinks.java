package org.nsbim.mesh.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;

/**
 * Takes the kinks out of curved elements. Elements on a smooth part meet at a small angle, which is their error of
 * slope, and the mean of their normals at a corner is much nearer to the truth. Each edge gains the polynomial that
 * leaves its nodes in place and turns its ends square to those normals. The ends of a crease turn to its mean tangent. A bubble inside each element then takes out the kinks that are left at the middles of its edges.
 */
final class Kinks {
    /** The cosine of the turn from which a crease has a corner. */
    private static final double CORNER = Math.cos(Math.toRadians(Surface.DEFAULT_CREASE_ANGLE));

    /** Keeps the weight of a flat element finite. */
    private static final double LEAST_TURN = 1e-3;

    private final Mesh mesh;
    private final Edges edges;
    private final Triangle[] triangles;
    private final Creases creases;
    private final int[] fanOf;
    private final Vector3[] normals;

    /** For each node, the unit tangents of the creases that leave it. */
    private final Map<Integer, List<Vector3>> leaving = new HashMap<>();

    Kinks(Mesh mesh) {
        this.mesh = mesh;
        edges = Edges.of(mesh);
        triangles = IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> Triangle.of(mesh, element, 1))
                .toArray(Triangle[]::new);
        creases = Creases.ofShape(mesh, edges).with(this::isMeant);
        fanOf = creases.fans();
        normals = new Vector3[DisjointSets.count(fanOf)];
        Arrays.fill(normals, Vector3.ZERO);
        for (int side = 0; side < edges.sides(); side++) {
            // The error of an element's slope goes as the cube of the angle that it turns through.
            Vector3 normal = tangent(Edges.previous(side), 1)
                    .unit()
                    .cross(tangent(side, 0).unit());
            normals[fanOf[side]] = normals[fanOf[side]].plus(normal.times(Math.pow(turn(side / 3) + LEAST_TURN, -3)));
            for (int end = 0; end < 2 && creases.isSharp(side) && edges.first(side) == side; end++) {
                leaving.computeIfAbsent(end == 0 ? edges.from(side) : edges.to(side), node -> new ArrayList<>())
                        .add(tangent(side, end).unit().times(1 - 2 * end));
            }
        }
    }

    /** Returns about the angle between an element's normals at its corners. */
    private double turn(int element) {
        Triangle triangle = triangles[element];
        Vector3 first = triangle.normal(0, 0);
        return Math.max(
                first.minus(triangle.normal(1, 0)).norm(),
                first.minus(triangle.normal(0, 1)).norm());
    }

    /** A kink that is larger than the bend of the elements beside it is an edge of the part. */
    private boolean isMeant(int side) {
        int twin = edges.twin(side);
        double kink = triangles[side / 3]
                .normalOnEdge(side % 3)
                .minus(triangles[twin / 3].normalOnEdge(twin % 3))
                .norm();
        return kink > (turn(side / 3) + turn(twin / 3)) / 2 + LEAST_TURN;
    }

    private Vector3 tangent(int side, double t) {
        int edge = side % 3;
        return triangles[side / 3].tangent(
                ReferenceElement.xiAlong(edge, t),
                ReferenceElement.etaAlong(edge, t),
                ReferenceElement.xiAlong(edge, 1) - ReferenceElement.xiAlong(edge, 0),
                ReferenceElement.etaAlong(edge, 1) - ReferenceElement.etaAlong(edge, 0));
    }

    /** Returns what must be added to a side's tangent at its start (0) or its end (1). */
    private Vector3 turnOfEnd(int side, int end) {
        Vector3 tangent = tangent(side, end);
        if (!creases.isSharp(side)) {
            Vector3 normal = normals[fanOf[end == 0 ? side : Edges.next(side)]].unit();
            return Double.isFinite(normal.x()) ? normal.times(-normal.dot(tangent)) : Vector3.ZERO;
        }
        List<Vector3> both = leaving.getOrDefault(end == 0 ? edges.from(side) : edges.to(side), List.of());
        Vector3 chord = mesh.node(edges.to(side)).minus(mesh.node(edges.from(side)));
        for (Vector3 other : both) {
            Vector3 onward = other.times(2 * end - 1);
            // As between elements, a kink beyond the crease's own bend is a corner of the part.
            if (onward.dot(tangent.unit()) > Math.max(CORNER, chord.unit().dot(tangent.unit()))) {
                Vector3 mean = onward.plus(tangent.unit()).unit();
                return mean.times(mean.dot(tangent)).minus(tangent);
            }
        }
        return Vector3.ZERO;
    }

    /** Returns the creases of the part. */
    Creases creases() {
        return creases;
    }

    /** Returns the height of an element's bubble λ₀λ₁λ₂, along its normal, given each element's shape without one. */
    Vector3 bubble(int element, IntFunction<Parametrisation> shapes) {
        Triangle triangle = triangles[element];
        double sum = 0;
        int count = 0;
        for (int side = 3 * element; side < 3 * element + 3; side++) {
            if (!creases.isSharp(side)) {
                int twin = edges.twin(side);
                Vector3 normal = triangle.normalOnEdge(side % 3);
                Vector3 along = tangent(side, 0.5);
                Vector3 across = normal.cross(along).unit();
                Vector3 own = inwards(shapes.apply(element), side % 3, along);
                Vector3 other = inwards(shapes.apply(twin / 3), twin % 3, along);
                // Half the kink is this element's, and the bubble's slope there is a quarter over the altitude.
                sum -= 2 * own.dot(across) * own.unit().plus(other.unit()).dot(normal);
                count++;
            }
        }
        // An error of higher degree has less volume for the same slope.
        double share = count == 0 ? 0 : Math.pow(2.0 / Math.max(2, triangle.degree()), 2) / count;
        return triangle.normal(1.0 / 3, 1.0 / 3).times(sum * share);
    }

    /** Returns the tangent from the middle of an edge towards the opposite corner, without its part along the edge. */
    private static Vector3 inwards(Parametrisation shape, int edge, Vector3 along) {
        double step = 1e-4;
        double xi = ReferenceElement.xiAlong(edge, 0.5);
        double eta = ReferenceElement.etaAlong(edge, 0.5);
        double dXi = step * (ReferenceElement.xiAlong((edge + 2) % 3, 0) - xi);
        double dEta = step * (ReferenceElement.etaAlong((edge + 2) % 3, 0) - eta);
        // The difference is of the second order, since a kink may be far smaller than the step's own bend.
        Vector3 start = shape.at(xi, eta);
        Vector3 tangent = shape.at(xi + dXi, eta + dEta)
                .minus(start)
                .times(2 / step)
                .minus(shape.at(xi + 2 * dXi, eta + 2 * dEta).minus(start).times(0.5 / step));
        return tangent.minus(along.times(along.dot(tangent) / along.dot(along)));
    }

    /** Returns the shift of a side, by the fraction of the way along it. */
    DoubleFunction<Vector3> shift(int side) {
        int first = edges.first(side);
        int degree = Math.max(2, triangles[first / 3].degree());
        Vector3 start = turnOfEnd(first, 0);
        Vector3 end = turnOfEnd(first, 1).times(degree % 2 == 0 ? 1 : -1);
        boolean isReversed = edges.from(first) != edges.from(side);
        return fraction -> {
            double t = isReversed ? 1 - fraction : fraction;
            // It vanishes at the nodes, and has the slope 1 at the first and ±1 at the last.
            double nodal = t;
            for (int node = 1; node <= degree; node++) {
                nodal *= 1 - t * degree / node;
            }
            return start.times(1 - t).plus(end.times(t)).times(nodal);
        };
    }
}
