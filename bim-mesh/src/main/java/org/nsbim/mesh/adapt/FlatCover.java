package org.nsbim.mesh.adapt;
import java.util.ArrayList;
import java.util.stream.Collectors;
import org.nsbim.mesh.join.Delaunay;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.stream.IntStream;
import java.util.function.IntUnaryOperator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Mesh;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.nsbim.api.Vector3;

/** Covers a flat face with the fewest triangles: Delaunay's, on those nodes at which its outline turns or changes. */
final class FlatCover {
    private final Mesh mesh;
    private final Edges edges;
    private final List<Integer> elements;
    private final List<Outline.Side> outline = new ArrayList<>();

    private FlatCover(Mesh mesh, Edges edges, List<Integer> elements) {
        this.mesh = mesh;
        this.edges = edges;
        this.elements = elements;
    }

    /**
     * Returns the triangles, unless the face touches itself in a way that leaves none.
     *
     * @param rim the sides of its elements that bound it
     */
    static Optional<List<Outline>> of(Mesh mesh, Edges edges, List<Integer> elements, List<Outline.Side> rim) {
        FlatCover cover = new FlatCover(mesh, edges, elements);
        cover.straighten(rim);
        return cover.triangles();
    }

    private Vector3 chord(Outline.Side side) {
        return mesh.node(side.to()).minus(mesh.node(edges.from(side.corner())));
    }

    private void straighten(List<Outline.Side> rim) {
        Map<Integer, List<Outline.Side>> leaving = rim.stream().collect(Collectors.groupingBy(side -> edges.from(side.corner())));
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

    private Optional<List<Outline>> triangles() {
        Vector3 origin = mesh.node(mesh.nodeOf(elements.get(0), 0));
        Vector3 normal = elements.stream()
                .map(element -> Element.of(mesh, element).flatJacobian())
                .reduce(Vector3.ZERO, Vector3::plus)
                .unit();
        Vector3 first = normal.cross(Vector3.axis(Math.abs(normal.x()) < 0.5 ? 0 : 1)).unit();
        double reach = outline.stream().mapToDouble(side -> mesh.node(side.to()).minus(origin).norm()).max().orElse(0);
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
                    Objects.requireNonNull(points.get(edges.from(side.corner()))), Objects.requireNonNull(points.get(side.to())));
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
