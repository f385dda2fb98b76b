package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.join.Delaunay;

/** Covers a flat face anew, on those nodes at which its outline turns or changes. */
final class FlatCover {
    /** A face with more sides than this is round if each is seen from its middle at an angle of at least that sine. */
    private static final int FEW_SIDES = 12;

    private static final double ROUND = 0.3;

    private final Mesh mesh;
    private final Vector3 normal;
    private final Edges edges;
    private final List<Integer> elements;
    private final List<Outline.Side> outline = new ArrayList<>();

    /**
     * Takes the elements of the face, and those of their sides that bound it.
     */
    FlatCover(Mesh mesh, Edges edges, List<Integer> elements, List<Outline.Side> rim) {
        this.mesh = mesh;
        this.edges = edges;
        this.elements = elements;
        normal = elements.stream()
                .map(element -> Element.of(mesh, element).flatJacobian())
                .reduce(Vector3.ZERO, Vector3::plus)
                .unit();
        straighten(rim);
    }

    /** Returns its charts if it has a plain form: rectangles if it is square, or a fan from its middle if it is round. */
    Optional<List<Chart>> charts(IntFunction<Vertex> vertices) {
        List<Rectangles.Side> sides = outline.stream()
                .map(side -> new Rectangles.Side(
                        mesh.node(edges.from(side.corner())), mesh.node(side.to()), vertices.apply(side.corner())))
                .toList();
        return Rectangles.of(sides, normal, elements).or(() -> hub().map(middle -> fan(middle, sides)));
    }

    /** Returns the number of the straight sides of its outline. */
    int sides() {
        return outline.size();
    }

    private List<Chart> fan(Vector3 middle, List<Rectangles.Side> sides) {
        Map<Vector3, Vertex> corners = new HashMap<>();
        sides.forEach(side -> corners.put(side.from(), side.vertex()));
        Vertex hub = new Vertex(-1L - elements.get(0), Sharpness.SMOOTH, Sharpness.SMOOTH);
        return sides.stream()
                .map(side -> new Chart(
                        elements,
                        List.of(
                                hub,
                                side.vertex(),
                                Objects.requireNonNull(corners.get(side.to())).before(Sharpness.SMOOTH)),
                        Element.flat(middle, side.from(), side.to())::point))
                .toList();
    }

    /** Returns the middle of a face that is round, with many sides. Triangles on those alone would be slivers that run every way. */
    private Optional<Vector3> hub() {
        Bounds box =
                Bounds.around(outline.stream().map(side -> mesh.node(side.to())).toList());
        Vector3 middle = box.min().plus(box.max()).times(0.5);
        Vector3 first = mesh.node(outline.get(0).to());
        Vector3 hub = middle.minus(normal.times(middle.minus(first).dot(normal)));
        return Optional.of(hub)
                .filter(any -> outline.size() > FEW_SIDES
                        && outline.stream()
                                .allMatch(side -> mesh.node(side.to())
                                                .minus(hub)
                                                .unit()
                                                .cross(chord(side).unit())
                                                .dot(normal)
                                        > ROUND));
    }

    private Vector3 chord(Outline.Side side) {
        return mesh.node(side.to()).minus(mesh.node(edges.from(side.corner())));
    }

    private void straighten(List<Outline.Side> rim) {
        Map<Integer, List<Outline.Side>> leaving =
                rim.stream().collect(Collectors.groupingBy(side -> edges.from(side.corner())));
        Map<Outline.Side, Outline.Side> onward = new HashMap<>();
        for (Outline.Side side : rim) {
            List<Outline.Side> next = leaving.getOrDefault(side.to(), List.of());
            if (next.size() == 1 && continues(side, next.get(0))) {
                onward.put(side, next.get(0));
            }
        }
        Set<Outline.Side> followers = new HashSet<>(onward.values());
        for (Outline.Side first : rim) {
            if (!followers.contains(first)) {
                Outline.Side last = first;
                for (Outline.Side next = onward.get(last); next != null; next = onward.get(last)) {
                    last = next;
                }
                outline.add(new Outline.Side(first.corner(), last.to(), first.along()));
            }
        }
    }

    private boolean continues(Outline.Side side, Outline.Side next) {
        Vector3 whole = chord(side).plus(chord(next));
        return side.along() == next.along()
                && chord(side).dot(chord(next)) > 0
                && chord(side).cross(whole).norm() <= ChartMaps.FLAT * whole.dot(whole);
    }

    /** Returns Delaunay's triangles, unless the face touches itself in a way that leaves none. */
    Optional<List<Outline>> triangles() {
        Vector3 origin = mesh.node(mesh.nodeOf(elements.get(0), 0));
        Vector3 first =
                normal.cross(Vector3.axis(Math.abs(normal.x()) < 0.5 ? 0 : 1)).unit();
        double reach = outline.stream()
                .mapToDouble(side -> mesh.node(side.to()).minus(origin).norm())
                .max()
                .orElse(0);
        Delaunay delaunay = new Delaunay();
        Map<Integer, Integer> points = new HashMap<>();
        Map<Integer, Integer> corners = new HashMap<>();
        for (Outline.Side side : outline) {
            Vector3 step = mesh.node(edges.from(side.corner())).minus(origin).times(1 / reach);
            int point = points.computeIfAbsent(
                    edges.from(side.corner()),
                    any -> delaunay.insert(new Vector3(step.dot(first), step.dot(normal.cross(first)), 0)));
            corners.put(point, side.corner());
        }
        Map<List<Integer>, Outline.Side> fixed = new LinkedHashMap<>();
        for (Outline.Side side : outline) {
            List<Integer> ends = List.of(
                    Objects.requireNonNull(points.get(edges.from(side.corner()))),
                    Objects.requireNonNull(points.get(side.to())));
            fixed.put(ends, side);
            if (!delaunay.fix(ends.get(0), ends.get(1))) {
                return Optional.empty();
            }
        }
        IntUnaryOperator corner = point -> Objects.requireNonNull(corners.get(point));
        return Optional.of(delaunay.within(fixed.keySet()))
                .filter(all -> !all.isEmpty() && all.stream().allMatch(corners.keySet()::containsAll))
                .map(all -> all.stream()
                        .map(own -> new Outline(
                                IntStream.range(0, 3)
                                        .mapToObj(k -> fixed.getOrDefault(
                                                List.of(own.get(k), own.get((k + 1) % 3)),
                                                new Outline.Side(
                                                        corner.applyAsInt(own.get(k)),
                                                        edges.from(corner.applyAsInt(own.get((k + 1) % 3))),
                                                        Sharpness.SMOOTH)))
                                        .toList(),
                                elements,
                                true))
                        .toList());
    }
}
