package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Element;

/** Curves in one plane, cut where they meet, and a triangulation that has them all as edges. */
final class Overlay {
    /** A free point keeps this part of its own spacing away from the rest. */
    private static final double CLEARANCE = 0.45;

    /** A curve whose middle lies this part of its length off its chord is halved, or it would fold the elements beside it. */
    private static final double BENT = 0.08;

    private final Rebuilt into;
    private final Vector3 normal;
    private final double tolerance;
    private final Vector3 origin;
    private final Vector3[] axes;
    private final Delaunay triangulation = new Delaunay();

    /** The nodes along each curve, by their places on it. */
    private final Map<Curve, TreeMap<Double, Integer>> chains = new LinkedHashMap<>();

    private final Map<Integer, Integer> indexOf = new HashMap<>();
    private final Map<Integer, Integer> nodeOf = new HashMap<>();
    private final Map<List<Integer>, DoubleFunction<Vector3>> bows = new HashMap<>();
    private boolean isSound = true;

    private record Part(int from, int to, double first, double last) {
        double at(double fraction) {
            return first + fraction * (last - first);
        }
    }

    Overlay(Rebuilt into, List<Curve> curves, Vector3 normal, double tolerance) {
        this.into = into;
        this.normal = normal;
        this.tolerance = tolerance;
        Vector3 start = curves.get(0).start;
        origin = start;
        double reach = 2
                * curves.stream()
                        .mapToDouble(curve -> curve.start.minus(start).norm() + curve.chord.norm())
                        .max()
                        .orElseThrow();
        Vector3 along = normal.cross(curves.get(0).chord).unit();
        axes = new Vector3[] {along.times(1 / reach), normal.cross(along).times(1 / reach)};
        curves.forEach(curve -> chains.put(curve, new TreeMap<>(Map.of(0.0, curve.from, 1.0, curve.to))));
        List<List<Curve>> pairs = new ArrayList<>();
        Sweep.forEach(
                curves,
                curve -> Sweep.box(
                        List.of(inPlane(curve.start), inPlane(curve.start.plus(curve.chord))),
                        (2 * curve.bulge + tolerance) / reach),
                (one, other) -> pairs.add(List.of(one, other)));
        pairs.forEach(pair -> weld(pair.get(0), pair.get(1)));
        pairs.forEach(this::shareNodes);
        pairs.forEach(pair -> cross(pair.get(0), pair.get(1)));
        // A third curve may pass through a crossing.
        pairs.forEach(this::shareNodes);
        for (Curve curve : curves) {
            if (curve.bulge > BENT * curve.chord.norm() && chain(curve).size() == 2) {
                take(curve, into.addNode(curve.at(0.5)));
                pairs.stream().filter(pair -> pair.contains(curve)).forEach(this::shareNodes);
            }
        }
        chains.values().forEach(chain -> chain.values().forEach(this::index));
        curves.forEach(this::fix);
    }

    private Vector3 inPlane(Vector3 point) {
        return new Vector3(point.minus(origin).dot(axes[0]), point.minus(origin).dot(axes[1]), 0);
    }

    private Map<Double, Integer> chain(Curve curve) {
        return Objects.requireNonNull(chains.get(curve));
    }

    private boolean isNear(int node, Vector3 point) {
        return into.point(node).minus(point).norm() <= tolerance;
    }

    private void weld(Curve one, Curve other) {
        for (int own : List.of(one.from, one.to)) {
            IntStream.of(other.from, other.to)
                    .filter(node -> isNear(own, into.point(node)))
                    .forEach(node -> into.merge(own, node));
        }
    }

    private void shareNodes(List<Curve> pair) {
        for (int k = 0; k < 2; k++) {
            Curve curve = pair.get(k);
            List.copyOf(chain(pair.get(1 - k)).values()).forEach(node -> take(curve, node));
        }
    }

    private void take(Curve curve, int node) {
        if (chain(curve).values().stream().noneMatch(own -> into.resolve(own) == into.resolve(node))) {
            curve.find(into.point(node), tolerance).ifPresent(t -> chain(curve).put(t, node));
        }
    }

    /** Adds a node where two parts of curves cross that share none. */
    private void cross(Curve one, Curve other) {
        for (Part own : parts(one)) {
            for (Part part : parts(other)) {
                Vector3 along = into.point(own.to).minus(into.point(own.from));
                Vector3 others = into.point(part.to).minus(into.point(part.from));
                Vector3 between = into.point(part.from).minus(into.point(own.from));
                double s =
                        between.cross(others).dot(normal) / along.cross(others).dot(normal);
                double t =
                        between.cross(along).dot(normal) / along.cross(others).dot(normal);
                boolean isAskew = along.cross(others).norm() > tolerance * Math.max(along.norm(), others.norm());
                if (isAskew
                        && s > 0
                        && s < 1
                        && t > 0
                        && t < 1
                        && IntStream.of(own.from, own.to, part.from, part.to)
                                        .distinct()
                                        .count()
                                == 4) {
                    one.crossing(own.at(s), other, part.at(t), normal).ifPresent(point -> {
                        int node = Stream.concat(chain(one).values().stream(), chain(other).values().stream())
                                .filter(known -> isNear(known, point))
                                .findFirst()
                                .orElseGet(() -> into.addNode(point));
                        take(one, node);
                        take(other, node);
                    });
                }
            }
        }
    }

    private List<Part> parts(Curve curve) {
        List<Map.Entry<Double, Integer>> stops = List.copyOf(chain(curve).entrySet());
        return IntStream.range(1, stops.size())
                .mapToObj(i -> new Part(
                        into.resolve(stops.get(i - 1).getValue()),
                        into.resolve(stops.get(i).getValue()),
                        stops.get(i - 1).getKey(),
                        stops.get(i).getKey()))
                .filter(part -> part.from != part.to)
                .toList();
    }

    private int index(int node) {
        int index = indexOf.computeIfAbsent(into.resolve(node), own -> triangulation.insert(inPlane(into.point(own))));
        nodeOf.put(index, into.resolve(node));
        return index;
    }

    private void fix(Curve curve) {
        for (Part part : parts(curve)) {
            isSound &= triangulation.fix(index(part.from), index(part.to));
            bows.putIfAbsent(List.of(part.from, part.to), t -> curve.bow(t, part.first, part.last));
            bows.putIfAbsent(List.of(part.to, part.from), t -> curve.bow(t, part.last, part.first));
        }
    }

    /** Returns whether every curve has become edges. */
    boolean isSound() {
        return isSound;
    }

    /** Adds a point, unless it would lie far nearer than its spacing to another or to a curve. */
    void offer(Vector3 point, double spacing) {
        triangulation.insertIfClear(inPlane(point), CLEARANCE * spacing * axes[0].norm());
    }

    /** Returns the edges of a closed outline that runs round its inside one way about the normal, or the other way. */
    private Set<List<Integer>> edges(List<Curve> outline, boolean isAnticlockwise) {
        Set<List<Integer>> edges = new LinkedHashSet<>();
        outline.stream().flatMap(curve -> parts(curve).stream()).forEach(part -> {
            List<Integer> ends =
                    List.of(index(isAnticlockwise ? part.from : part.to), index(isAnticlockwise ? part.to : part.from));
            // A slit runs there and back, and parts nothing.
            if (!edges.remove(List.of(ends.get(1), ends.get(0)))) {
                edges.add(ends);
            }
        });
        return edges;
    }

    /** Adds points that take the slivers out of what an outline holds. */
    void improve(List<Curve> outline, boolean isAnticlockwise) {
        triangulation.improve(edges(outline, isAnticlockwise));
    }

    /** Adds the elements within an outline to a surface, wound as the outline is. Returns false if it holds no area. */
    boolean fill(List<Curve> outline, boolean isAnticlockwise, int surface) {
        Set<List<Integer>> triangles = triangulation.within(edges(outline, isAnticlockwise));
        if (triangles.isEmpty() || triangles.stream().anyMatch(corners -> corners.get(0) < 3)) {
            return false;
        }
        for (List<Integer> triangle : triangles) {
            List<Integer> corners = IntStream.of(0, isAnticlockwise ? 1 : 2, isAnticlockwise ? 2 : 1)
                    .mapToObj(k -> node(triangle.get(k)))
                    .toList();
            Element flat =
                    Element.flat(into.point(corners.get(0)), into.point(corners.get(1)), into.point(corners.get(2)));
            into.add(corners, surface, (xi, eta) -> {
                Vector3 point = flat.point(xi, eta);
                for (int edge = 0; edge < 3; edge++) {
                    DoubleFunction<Vector3> bow = bows.get(List.of(corners.get(edge), corners.get((edge + 1) % 3)));
                    point = bow == null ? point : point.plus(ReferenceElement.blend(edge, xi, eta, bow));
                }
                return point;
            });
        }
        return true;
    }

    private int node(int index) {
        Vector3 place = triangulation.point(index).times(1 / axes[0].dot(axes[0]));
        return nodeOf.computeIfAbsent(
                index, any -> into.addNode(origin.plus(axes[0].times(place.x())).plus(axes[1].times(place.y()))));
    }
}
