package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.FaceSurface;
import org.nsbim.mesh.join.Delaunay;

/** The chords of a face's outline and some points within, triangulated in the face's chart. */
final class FacePolygon {
    /** A corner of the outline that is sharper than this many radians is so in any mesh. */
    private static final double SHARP = 0.1;

    /** A node's place in the chart, on the surface and in space. The two sides of a seam have nodes of their own. */
    record Node(Vector3 place, Vector3 uv, Vector3 point) {}

    private final FaceSurface surface;
    private final FaceChart chart;
    private final Delaunay delaunay = new Delaunay();

    /** By the indices of the triangulation, whose first three points are its own. */
    private final List<Node> nodes =
            new ArrayList<>(Collections.nCopies(3, new Node(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO)));

    private final Map<List<Integer>, ChartedSpan> spans = new LinkedHashMap<>();
    private final List<ChartedSpan> all = new ArrayList<>();
    private final Map<List<Integer>, CellSide> sides = new HashMap<>();

    FacePolygon(FaceSurface surface, FaceChart chart, List<Span> outline, Set<Vector3> poles) {
        this.surface = surface;
        this.chart = chart;
        Map<Vector3, List<Integer>> atPoint = new HashMap<>();
        for (Span span : outline) {
            int from = index(span.at(0), span.uv(0), atPoint, poles);
            int to = index(span.at(1), span.uv(1), atPoint, poles);
            all.add(ChartedSpan.of(span, chart, from, to, node(from).place, node(to).place));
            spans.put(List.of(from, to), all.get(all.size() - 1));
        }
    }

    private int index(Vector3 point, Vector3 uv, Map<Vector3, List<Integer>> atPoint, Set<Vector3> poles) {
        List<Integer> known = atPoint.computeIfAbsent(point, any -> new ArrayList<>());
        for (int index : known) {
            // The two sides of a seam lie apart on the way over the surface, if not in space.
            Vector3 other = node(index).uv;
            if (poles.contains(point) || surface.isPlane() || surface.partOfBox(other.minus(uv)) < 0.3) {
                return index;
            }
        }
        known.add(nodes.size());
        nodes.add(new Node(chart.of(uv), uv, point));
        return nodes.size() - 1;
    }

    Node node(int index) {
        return nodes.get(index);
    }

    List<ChartedSpan> spans() {
        return all;
    }

    /** Returns the span from one node to another, or null. */
    @Nullable
    ChartedSpan span(int from, int to) {
        return spans.get(List.of(from, to));
    }

    /**
     * Returns whether the chords bound the face as the curves do, and otherwise cuts those at fault. No two chords may
     * cross or coincide, and no node may lie between a curve and its chord.
     */
    boolean untangle(EdgeCuts cuts) {
        boolean isPlain = true;
        for (ChartedSpan one : all) {
            for (ChartedSpan other : all) {
                if (other.from() != one.from() && other.from() != one.to() && one.covers(other.a(), 0)) {
                    double foot = one.span().foot(node(other.from()).point);
                    cuts.cut(one.span(), Math.abs(foot - 0.5) < 0.49 ? foot : 0.5);
                    isPlain = false;
                }
            }
        }
        boolean isClear = isPlain;
        for (ChartedSpan one : isClear ? all : List.<ChartedSpan>of()) {
            for (ChartedSpan other : all) {
                if ((one.from() == one.to() || one.crosses(other) || one.doubles(other))
                        && one.bulge() >= other.bulge() * (1 - 1e-6)) {
                    cuts.halve(one.span());
                    isPlain = false;
                }
            }
        }
        return isPlain;
    }

    /** Returns whether a point of the chart lies within the chords, and clear of the curves. */
    boolean holds(Vector3 place) {
        boolean isInside = false;
        for (ChartedSpan span : all) {
            if (span.covers(place, 1e-4) || span.a().minus(place).norm() < 1e-9) {
                return false;
            }
            isInside ^= (span.a().y() > place.y()) != (span.b().y() > place.y())
                    && (span.b().minus(span.a()).cross(place.minus(span.a())).z() > 0)
                            == (span.b().y() > span.a().y());
        }
        return isInside;
    }

    /** Returns whether a point of the chart keeps a distance from the outline. */
    boolean isClear(Vector3 place, double room) {
        return all.stream()
                .noneMatch(span -> span.a().minus(place).norm() < room
                        || span.covers(place, room / span.b().minus(span.a()).norm()));
    }

    /** Returns triangles with the best angles between the true tangents, or none if the outline encloses nothing. */
    List<List<Integer>> triangulate(List<Vector3> inner) {
        for (Vector3 place : inner) {
            nodes.add(new Node(place, chart.uv(place), surface.at(chart.uv(place))));
        }
        if (!areApart(nodes.subList(3, nodes.size()))) {
            return List.of();
        }
        nodes.stream().skip(3).forEach(node -> delaunay.insert(node.place));
        if (!all.stream().allMatch(span -> delaunay.fix(span.from(), span.to()))) {
            return List.of();
        }
        Set<List<Integer>> triangles = delaunay.within(spans.keySet());
        if (triangles.stream().anyMatch(corners -> corners.get(0) < 3)) {
            return List.of();
        }
        delaunay.flipFor(triangles, this::quality);
        return List.copyOf(delaunay.within(spans.keySet()));
    }

    /** The triangulation takes no point twice, and none outside the unit circle. */
    private static boolean areApart(List<Node> nodes) {
        Set<List<Long>> places = new HashSet<>();
        return nodes.stream()
                .allMatch(node -> node.place.norm() < 1
                        && places.add(List.of(Math.round(1e10 * node.place.x()), Math.round(1e10 * node.place.y()))));
    }

    /** Returns the third corner of the triangle to the left of a side. */
    int apex(int from, int to) {
        return delaunay.apex(from, to);
    }

    /** Returns the angle between the true tangents at one corner of a polygon. */
    double angle(List<Integer> corners, int k) {
        int at = corners.get(k);
        int next = corners.get((k + 1) % corners.size());
        int last = corners.get((k + corners.size() - 1) % corners.size());
        ChartedSpan out = span(at, next);
        ChartedSpan in = span(last, at);
        double angle = ChartedSpan.angle(
                node(next).place.minus(node(at).place), node(last).place.minus(node(at).place));
        return (angle < 0 ? angle + 2 * Math.PI : angle)
                + (out == null ? 0 : out.startOpening())
                + (in == null ? 0 : in.endOpening());
    }

    /** Returns whether both sides at a corner of a polygon are the outline's. */
    boolean isForced(List<Integer> corners, int k) {
        return span(corners.get(k), corners.get((k + 1) % corners.size())) != null
                && span(corners.get((k + corners.size() - 1) % corners.size()), corners.get(k)) != null;
    }

    private double quality(List<Integer> corners) {
        double least = Math.PI;
        for (int k = 0; k < 3; k++) {
            double angle = angle(corners, k);
            if (angle > SHARP || !isForced(corners, k)) {
                least = Math.min(least, Math.min(angle, (Math.PI - angle) / 2));
            }
        }
        return least;
    }

    /** Returns the sides of a polygon, in turn. One within the face is straight in the chart, or below a length in space. */
    List<CellSide> sides(List<Integer> corners, double shortest) {
        return IntStream.range(0, corners.size())
                .mapToObj(k -> side(corners.get(k), corners.get((k + 1) % corners.size()), shortest))
                .toList();
    }

    private CellSide side(int from, int to, double shortest) {
        ChartedSpan span = span(from, to);
        if (span == null && from > to) {
            return side(to, from, shortest).reversed();
        }
        Node start = node(from);
        Vector3 step = node(to).place.minus(start.place);
        return sides.computeIfAbsent(
                List.of(from, to),
                any -> span != null
                        ? CellSide.along(span.span(), surface)
                        : surface.isPlane() || start.point.minus(node(to).point).norm() < shortest
                                ? CellSide.straight(start.point, node(to).point)
                                : CellSide.across(
                                        start.point,
                                        node(to).point,
                                        t -> chart.uv(start.place.plus(step.times(t))),
                                        surface));
    }
}
