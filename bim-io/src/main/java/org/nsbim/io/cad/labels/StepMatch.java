package org.nsbim.io.cad.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.io.cad.labels.StepOutlines.Edge;
import org.nsbim.io.cad.labels.StepOutlines.Face;
import org.nsbim.io.cad.labels.StepOutlines.Side;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.element.Bounds;

/**
 * Finds the STEP body that each solid of a model came from, and the STEP face that each of its faces did. The conversion
 * reorders faces, and splits them where solids touch, but it keeps every edge in its place. So a face belongs to the STEP
 * face whose edges it runs along.
 */
final class StepMatch {
    /** How far a point may lie from an edge that it is on, as a part of its solid's size. */
    private static final double GAP = 2e-4;

    /** The cosine above which two directions are one. */
    private static final double PARALLEL = 0.999;

    /** Where an edge is sampled: off its middle, where a split or a seam is likely to be. */
    private static final double ALONG = 0.47;

    /** The edges of a body that are looked for on a solid. */
    private static final int SAMPLES = 16;

    /** The edges that a model's face shares with one STEP face, and how many more have it on the same side than not. */
    private record Tally(int shared, int agreeing) {
        Tally plus(Tally other) {
            return new Tally(shared + other.shared, agreeing + other.agreeing);
        }
    }

    private final Map<Integer, StepBody> solids = new TreeMap<>();
    private final Map<Integer, List<Face>> faces = new TreeMap<>();

    StepMatch(CadModel model, List<StepBody> bodies) {
        Map<StepBody, List<Edge>> left = new LinkedHashMap<>();
        bodies.forEach(body -> left.put(body, StepOutlines.of(body, body.shells())));
        left.values().removeIf(List::isEmpty);
        for (int solid = 1; solid <= model.solidCount(); solid++) {
            int number = solid;
            likest(model.outerShell(solid), left).ifPresent(body -> {
                solids.put(number, body);
                matchFaces(model.facesOf(number), number, Objects.requireNonNull(left.remove(body)));
            });
        }
        matchFaces(
                model.faces().stream().filter(face -> face.solids().isEmpty()).toList(),
                0,
                left.values().stream().flatMap(List::stream).toList());
    }

    /** Returns the body of each solid that has been found, by the solid's number. */
    Map<Integer, StepBody> solids() {
        return solids;
    }

    /** Returns by a face's number the STEP faces that it is a piece of: two where solids touch. */
    Map<Integer, List<Face>> faces() {
        return faces;
    }

    /** The edges of a body in a pocket all lie on the solid around it too, so the boxes must also agree. */
    private static Optional<StepBody> likest(List<CadFace> shell, Map<StepBody, List<Edge>> bodies) {
        Bounds box = CadModel.bounds(shell);
        Map<StepBody, Double> misses = new LinkedHashMap<>();
        bodies.forEach((body, edges) -> {
            if (isNear(box, edges.get(0).curve().from(), box.size() / 10)) {
                StepValue outside = body.shells().get(0);
                List<Edge> outer = edges.stream()
                        .filter(edge -> edge.sides().get(0).face().shell().equals(outside))
                        .toList();
                double absent = shareAbsent(outer, shell, GAP * box.size());
                Bounds own = Bounds.around(outer.stream()
                        .flatMap(edge -> Stream.of(edge.box().min(), edge.box().max()))
                        .toList());
                if (absent < 0.5) {
                    misses.put(body, absent + Math.rint(Math.abs(own.size() / box.size() - 1) / GAP) * GAP);
                }
            }
        });
        return misses.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private static double shareAbsent(List<Edge> edges, List<CadFace> shell, double gap) {
        int count = Math.min(SAMPLES, edges.size());
        return IntStream.range(0, count)
                .mapToObj(k -> edges.get(k * edges.size() / count).curve())
                .mapToDouble(curve -> shell.stream().anyMatch(face -> holds(face, curve, gap)) ? 0 : 1)
                .average()
                .orElse(1);
    }

    private static boolean holds(CadFace face, CadEdge curve, double gap) {
        Vector3 point = curve.at(ALONG);
        return curve.isPole()
                ? face.distanceTo(point) <= gap
                : face.outline().stream()
                        .map(Coedge::edge)
                        .anyMatch(edge -> edge.from().minus(point).norm() <= 1.01 * edge.length() + gap
                                && edge.distanceTo(point) <= gap);
    }

    private static boolean isNear(Bounds box, Vector3 point, double margin) {
        return IntStream.range(0, 3)
                .allMatch(axis -> point.get(axis) >= box.min().get(axis) - margin
                        && point.get(axis) <= box.max().get(axis) + margin);
    }

    private void matchFaces(List<CadFace> own, int solid, List<Edge> edges) {
        double gap = own.isEmpty() ? 0 : GAP * CadModel.bounds(own).size();
        Map<CadEdge, Optional<Edge>> origins = new HashMap<>();
        Map<CadFace, Map<Face, Tally>> tallies = new LinkedHashMap<>();
        for (CadFace face : own) {
            Map<Face, Tally> tally = new LinkedHashMap<>();
            // A face that two solids share is turned out of the first.
            boolean isTurned = face.isReversed() != (face.solids().indexOf(solid) > 0);
            for (Coedge coedge : face.outline()) {
                origins.computeIfAbsent(coedge.edge(), edge -> origin(edge, edges, gap))
                        .ifPresent(origin -> count(coedge, isTurned, origin, tally));
            }
            tallies.put(face, tally);
        }
        Map<CadFace, Face> found = winners(tallies);
        for (Edge vertex : edges.stream().filter(edge -> edge.curve().isPole()).toList()) {
            own.stream()
                    .filter(face -> !found.containsKey(face) && holds(face, vertex.curve(), gap))
                    .forEach(face -> found.put(face, vertex.sides().get(0).face()));
        }
        spread(own, found, edge -> origins.getOrDefault(edge, Optional.empty()).isEmpty());
        found.forEach((face, origin) ->
                faces.computeIfAbsent(face.number(), any -> new ArrayList<>()).add(origin));
    }

    /** Returns the STEP edge that an edge is a piece of. */
    private static Optional<Edge> origin(CadEdge edge, List<Edge> edges, double gap) {
        Vector3 point = edge.at(ALONG);
        return edges.stream()
                .filter(other -> !edge.isPole()
                        && isNear(
                                other.box(),
                                point,
                                gap + other.curve().length() / other.curve().steps()))
                .filter(other -> other.curve().distanceTo(point) <= gap && Math.abs(cosine(edge, other.curve())) > 0.9)
                .min(Comparator.comparingDouble(other -> other.curve().distanceTo(point)));
    }

    private static double cosine(CadEdge edge, CadEdge other) {
        return edge.tangent(ALONG)
                .unit()
                .dot(other.tangent(other.nearest(edge.at(ALONG))).unit());
    }

    private static void count(Coedge coedge, boolean isTurned, Edge origin, Map<Face, Tally> tally) {
        boolean isAlong = (cosine(coedge.edge(), origin.curve()) > 0) == (coedge.isForward() != isTurned);
        for (Side side : origin.sides()) {
            tally.merge(side.face(), new Tally(1, isAlong ? side.sign() : -side.sign()), Tally::plus);
        }
    }

    /**
     * Gives each face the STEP face with which it shares the most edges. The end of a rod shares all its edges with two,
     * and there the side decides. A cavity's shell may be turned either way, which its other faces show.
     */
    private static Map<CadFace, Face> winners(Map<CadFace, Map<Face, Tally>> tallies) {
        Map<StepValue, Integer> turns = new HashMap<>();
        for (Map<Face, Tally> tally : tallies.values()) {
            int most = tally.values().stream().mapToInt(Tally::shared).max().orElse(0);
            tally.values().removeIf(each -> each.shared < most);
            // Two faces that tie lie on opposite sides, and so cancel.
            tally.forEach((face, each) -> turns.merge(face.shell(), each.agreeing, Integer::sum));
        }
        Map<CadFace, Face> found = new HashMap<>();
        tallies.forEach((face, tally) -> tally.entrySet().stream()
                .max(Comparator.comparingInt(each -> each.getValue().agreeing
                        * (turns.getOrDefault(each.getKey().shell(), 0) < 0 ? -1 : 1)))
                .ifPresent(best -> found.put(face, best.getKey())));
        return found;
    }

    /** A piece that touches no edge of its STEP face, such as the spot under a pin, goes with the piece around it. */
    private static void spread(List<CadFace> faces, Map<CadFace, Face> found, Predicate<CadEdge> isNew) {
        Map<CadEdge, List<CadFace>> beside = new HashMap<>();
        faces.forEach(face -> face.outline()
                .forEach(coedge -> beside.computeIfAbsent(coedge.edge(), any -> new ArrayList<>())
                        .add(face)));
        Deque<CadFace> front =
                faces.stream().filter(found::containsKey).collect(Collectors.toCollection(ArrayDeque::new));
        for (CadFace face = front.poll(); face != null; face = front.poll()) {
            for (Coedge coedge : face.outline()) {
                for (CadFace other : beside.getOrDefault(coedge.edge(), List.of())) {
                    if (!found.containsKey(other)
                            && isNew.test(coedge.edge())
                            && areFlush(face, other, coedge.at(ALONG))) {
                        found.put(other, Objects.requireNonNull(found.get(face)));
                        front.add(other);
                    }
                }
            }
        }
    }

    private static boolean areFlush(CadFace one, CadFace other, Vector3 point) {
        Vector3 normal = one.surface().normal(one.surface().locate(point));
        return Math.abs(normal.dot(other.surface().normal(other.surface().locate(point)))) > PARALLEL;
    }
}
