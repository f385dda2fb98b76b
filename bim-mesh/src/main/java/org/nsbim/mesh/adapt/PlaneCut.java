package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.TrueShape;

/** Cuts a mesh of any order at a plane across an axis, and keeps one side. */
public final class PlaneCut {
    private static final int BISECTIONS = 60;
    private static final int NEWTON_STEPS = 8;

    /** Projections onto a true shape and the plane in turn reach their common curve. */
    private static final int TURNS = 200;

    private final Mesh mesh;
    private final Edges edges;
    private final int axis;
    private final double at;
    private final double sign;
    private final double tolerance;
    private final List<Vector3> points = new ArrayList<>();
    private final Map<Integer, Crossing> crossings = new HashMap<>();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder surfaces = IntStream.builder();
    private final List<Elevation.Shape> shapes = new ArrayList<>();

    /** Where an edge crosses the plane, as a fraction of its first side. */
    private record Crossing(int node, double fraction) {}

    /** A corner of what is kept of an element. Its place is (ξ, η, 0). */
    private record Corner(int node, Vector3 place, boolean isOnPlane) {}

    private PlaneCut(Mesh mesh, int axis, double at, double sign, double tolerance) {
        this.mesh = mesh;
        this.axis = axis;
        this.at = at;
        this.sign = sign;
        this.tolerance = tolerance;
        edges = Edges.of(mesh);
        IntStream.range(0, mesh.nodeCount()).mapToObj(mesh::node).forEach(points::add);
    }

    /**
     * Returns the part of a welded mesh on one side of a plane, if there is any.
     *
     * @param sign 1 for the side of the larger coordinates, −1 for the other
     * @param tolerance how near to the plane a corner lies on it, so that no sliver is cut off
     */
    public static Optional<Mesh> of(Mesh mesh, int axis, double at, double sign, double tolerance) {
        PlaneCut cut = new PlaneCut(mesh, axis, at, sign, tolerance);
        IntStream.range(0, mesh.elementCount()).forEach(cut::keep);
        if (cut.shapes.isEmpty()) {
            return Optional.empty();
        }
        double[] coordinates = new double[3 * cut.points.size()];
        Arrays.setAll(coordinates, i -> cut.points.get(i / 3).get(i % 3));
        List<Surface> surfaces = mesh.surfaces().stream()
                .map(surface -> TrueShape.of(surface)
                        .map(onto -> point -> cut.within(onto, point))
                        .attachTo(surface))
                .toList();
        Mesh flat = Elevation.corners(Mesh.of(
                1,
                coordinates,
                cut.corners.build().toArray(),
                cut.surfaces.build().toArray(),
                surfaces));
        return Optional.of(
                mesh.order() == 1 ? flat : Elevation.of(flat, Edges.of(flat), mesh.order(), cut.shapes::get, true));
    }

    private double height(Vector3 point) {
        return sign * (point.get(axis) - at);
    }

    private Vector3 onPlane(Vector3 point) {
        return new Vector3(axis == 0 ? at : point.x(), axis == 1 ? at : point.y(), axis == 2 ? at : point.z());
    }

    /** A point of the rim stays in the plane on its way to the true shape. */
    private Vector3 within(UnaryOperator<Vector3> onto, Vector3 point) {
        if (Math.abs(height(point)) > 1e-6 * tolerance) {
            return onto.apply(point);
        }
        Vector3 moved = point;
        for (int turn = 0; turn < TURNS && Math.abs(height(onto.apply(moved))) > 1e-9 * tolerance; turn++) {
            moved = onPlane(onto.apply(moved));
        }
        return onPlane(onto.apply(moved));
    }

    private int side(int node) {
        double height = height(mesh.node(node));
        return height > tolerance ? 1 : height < -tolerance ? -1 : 0;
    }

    private void keep(int element) {
        Triangle triangle = Triangle.of(mesh, element, 1);
        List<Corner> outline = new ArrayList<>();
        for (int side = 3 * element; side < 3 * element + 3; side++) {
            int from = side(edges.from(side));
            if (from >= 0) {
                outline.add(new Corner(edges.from(side), place(side % 3, 0), from == 0));
                points.set(
                        edges.from(side),
                        from == 0 ? onPlane(mesh.node(edges.from(side))) : mesh.node(edges.from(side)));
            }
            if (from * side(edges.to(side)) < 0) {
                Crossing crossing = crossings.computeIfAbsent(edges.first(side), this::cross);
                boolean isAlike = edges.from(edges.first(side)) == edges.from(side);
                outline.add(new Corner(
                        crossing.node, place(side % 3, isAlike ? crossing.fraction : 1 - crossing.fraction), true));
            }
        }
        if (outline.size() == 4
                && distance(outline.get(1), outline.get(3)) < distance(outline.get(0), outline.get(2))) {
            Collections.rotate(outline, 1);
        }
        // A curved element may rise between three corners that lie on the plane.
        boolean isKept =
                outline.stream().anyMatch(corner -> !corner.isOnPlane) || height(triangle.centre()) > tolerance;
        for (int k = 2; isKept && k < outline.size(); k++) {
            List<Corner> piece = List.of(outline.get(0), outline.get(k - 1), outline.get(k));
            piece.forEach(corner -> corners.add(corner.node));
            surfaces.add(mesh.surfaceOf(element));
            shapes.add((xi, eta) -> point(triangle, piece, xi, eta));
        }
    }

    private double distance(Corner one, Corner other) {
        return points.get(one.node).minus(points.get(other.node)).norm();
    }

    private static Vector3 place(int edge, double t) {
        return new Vector3(ReferenceElement.xiAlong(edge, t), ReferenceElement.etaAlong(edge, t), 0);
    }

    private Crossing cross(int side) {
        Triangle triangle = Triangle.of(mesh, side / 3, 1);
        double low = 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            boolean isPast = height(triangle.alongEdge(side % 3, middle)) * side(edges.from(side)) < 0;
            low = isPast ? low : middle;
            high = isPast ? middle : high;
        }
        Vector3 point = onPlane(triangle.alongEdge(side % 3, low));
        points.add(within(TrueShape.ofEdge(mesh, edges, side), point));
        return new Crossing(points.size() - 1, low);
    }

    /** A piece is straight on the reference triangle, but for an edge between two corners on the plane, which follows it. */
    private Vector3 point(Triangle triangle, List<Corner> piece, double xi, double eta) {
        Vector3 place = Element.flat(piece.get(0).place, piece.get(1).place, piece.get(2).place)
                .point(xi, eta);
        boolean isOnRim = false;
        for (int edge = 0; edge < 3; edge++) {
            Corner from = piece.get(edge);
            Corner to = piece.get((edge + 1) % 3);
            if (from.isOnPlane && to.isOnPlane && !piece.get((edge + 2) % 3).isOnPlane) {
                Vector3 along = to.place.minus(from.place);
                place = place.plus(ReferenceElement.blend(
                        edge, xi, eta, t -> towardsPlane(triangle, from.place.plus(along.times(t)), along)));
                isOnRim |= (edge == 0 ? eta : edge == 1 ? 1 - xi - eta : xi) < 1e-12;
            }
        }
        Vector3 point = triangle.point(place.x(), place.y());
        return isOnRim ? onPlane(point) : point;
    }

    /** Returns the step on the reference triangle, across a direction, that takes a place to the plane. */
    private Vector3 towardsPlane(Triangle triangle, Vector3 start, Vector3 along) {
        Vector3 across = new Vector3(-along.y(), along.x(), 0);
        double steps = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Vector3 place = start.plus(across.times(steps));
            steps -= height(triangle.point(place.x(), place.y()))
                    / (sign
                            * triangle.tangent(place.x(), place.y(), across.x(), across.y())
                                    .get(axis));
        }
        return Math.abs(steps) < 1 ? across.times(steps) : Vector3.ZERO;
    }
}
