package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.geometry.DisjointSets;

/**
 * Where each edge is cut, in fractions of its length. The opposite sides of a grid are mates, and so are their mates:
 * all are cut alike.
 */
final class EdgeCuts {
    /** Cuts nearer than this fraction are one. */
    private static final double SAME = 1e-7;

    /** A cubic must follow a span to this part of its length. */
    private static final double FIT = 1e-3;

    private static final int MOST_FITTINGS = 4;

    private final Map<CadEdge, Integer> indices = new LinkedHashMap<>();
    private final List<NavigableSet<Double>> cuts = new ArrayList<>();

    /** The mates of each way along each edge: 2i is edge i forwards, and 2i + 1 is it backwards. */
    private final List<List<Integer>> mates = new ArrayList<>();

    private int count;

    /** Cuts each edge for its length, and for the turning of itself and of its faces' normals along it. */
    EdgeCuts(Map<CadFace, List<Coedge>> outlines, List<List<Coedge>> grids, Fineness fineness) {
        Map<CadEdge, double[]> needs = new LinkedHashMap<>();
        outlines.forEach((face, outline) -> outline.forEach(coedge -> {
            double[] need = needs.computeIfAbsent(coedge.edge(), edge -> need(edge, fineness));
            if (!face.surface().isPlane() && !coedge.edge().isPole()) {
                raise(need, s -> face.surface().normal(coedge.trace().apply(s)), fineness);
            }
        }));
        for (CadEdge edge : needs.keySet()) {
            indices.put(edge, cuts.size());
            cuts.add(new TreeSet<>(List.of(0.0, 1.0)));
        }
        mate(grids);
        List<CadEdge> edges = new ArrayList<>(needs.keySet());
        Map<CadEdge, Double> totals = new HashMap<>();
        needs.forEach(
                (edge, need) -> totals.put(edge, Math.max(DoubleStream.of(need).sum(), isClosed(edge) ? 3 : 0)));
        edges.sort(Comparator.comparing(totals::get).reversed());
        for (CadEdge edge : edges) {
            if (of(edge).size() == 2) {
                spread(edge, Objects.requireNonNull(needs.get(edge)), (int)
                        Math.ceil(totals.getOrDefault(edge, 0.0) - 0.02));
            }
        }
        edges.forEach(edge -> fit(edge, fineness));
    }

    private static boolean isClosed(CadEdge edge) {
        return !edge.isPole() && edge.from().equals(edge.to());
    }

    /** Returns how many cells each step of an edge's samples needs. */
    private static double[] need(CadEdge edge, Fineness fineness) {
        double[] need = new double[edge.steps()];
        Arrays.fill(need, edge.length() / fineness.length() / need.length);
        if (edge.turn() > 1e-3) {
            raise(need, edge::tangent, fineness);
        }
        return need;
    }

    private static void raise(double[] need, DoubleFunction<Vector3> direction, Fineness fineness) {
        Vector3 last = direction.apply(0);
        for (int k = 0; k < need.length; k++) {
            Vector3 next = direction.apply((k + 1.0) / need.length);
            // A direction may jump, or be missing, at a single point.
            double turn = ArcLength.angle(last, next);
            need[k] = turn > 0 ? Math.max(need[k], Math.min(turn / fineness.turn(), 1)) : need[k];
            last = next;
        }
    }

    /** Cuts an edge into pieces of equal need, a little evened out by length. */
    private void spread(CadEdge edge, double[] need, int pieces) {
        double even = 0.5 / need.length;
        double total = DoubleStream.of(need).sum() + even * need.length;
        boolean isOwnMate = mates.get(2 * index(edge)).contains(2 * index(edge) + 1);
        double before = 0;
        int k = 0;
        for (int piece = 1; piece < pieces; piece++) {
            for (; before + need[k] + even < total * piece / pieces; k++) {
                before += need[k] + even;
            }
            double s = (k + (total * piece / pieces - before) / (need[k] + even)) / need.length;
            double plain = (double) piece / pieces;
            cut(edge, isOwnMate || Math.abs(s - plain) < 1e-3 / pieces ? plain : s);
        }
    }

    private void fit(CadEdge edge, Fineness fineness) {
        for (int round = 0, before = -1; round < MOST_FITTINGS && before < count; round++) {
            before = count;
            for (Span span : spans(new Coedge(edge, true, any -> Vector3.ZERO))) {
                if (span.length() > fineness.longest()
                        || (edge.turn() > 1e-3 && missOfCubic(span) > FIT * span.length())) {
                    halve(span);
                }
            }
        }
    }

    private static double missOfCubic(Span span) {
        Vector3[] nodes = {span.at(0), span.at(1.0 / 3), span.at(2.0 / 3), span.at(1)};
        double[][] weights = {{5, 15, -5, 1}, {-1, 9, 9, -1}, {1, -5, 15, 5}};
        double most = 0;
        for (int k = 0; k < 3; k++) {
            Vector3 miss = span.at((k + 0.5) / 3).times(-1);
            for (int node = 0; node < 4; node++) {
                miss = miss.plus(nodes[node].times(weights[k][node] / 16));
            }
            most = Math.max(
                    most, miss.cross(nodes[k + 1].minus(nodes[k]).unit()).norm());
        }
        return most;
    }

    /** Says anew which edges are mates, given the four sides of each grid. */
    void mate(List<List<Coedge>> grids) {
        DisjointSets ways = new DisjointSets(2 * cuts.size());
        for (List<Coedge> sides : grids) {
            for (int k = 0; k < 2; k++) {
                ways.join(way(sides.get(k)), way(sides.get(k + 2)) ^ 1);
                ways.join(way(sides.get(k)) ^ 1, way(sides.get(k + 2)));
            }
        }
        mates.clear();
        for (int way = 0; way < 2 * cuts.size(); way++) {
            mates.add(ways.find(way) == way ? new ArrayList<>() : mates.get(ways.find(way)));
            mates.get(way).add(way);
        }
    }

    private int index(CadEdge edge) {
        return Objects.requireNonNull(indices.get(edge));
    }

    private int way(Coedge coedge) {
        return 2 * index(coedge.edge()) + (coedge.isForward() ? 0 : 1);
    }

    private NavigableSet<Double> of(CadEdge edge) {
        return cuts.get(index(edge));
    }

    /** Returns the pieces of a part of an outline, in its order. */
    List<Span> spans(Coedge coedge) {
        List<Double> at = List.copyOf(
                coedge.isForward() ? of(coedge.edge()) : of(coedge.edge()).descendingSet());
        return IntStream.range(1, at.size())
                .mapToObj(k -> new Span(coedge, at.get(k - 1), at.get(k)))
                .toList();
    }

    /** Returns how many pieces an outline has. */
    int pieces(List<Coedge> outline) {
        return outline.stream().mapToInt(coedge -> of(coedge.edge()).size() - 1).sum();
    }

    void halve(Span span) {
        cut(span, 0.5);
    }

    /** Cuts a span at a fraction of it, unless it has been cut since it was handed out. */
    void cut(Span span, double t) {
        double low = Math.min(span.start(), span.end());
        double high = Math.max(span.start(), span.end());
        if (of(span.edge()).subSet(low, false, high, false).isEmpty()) {
            cut(span.edge(), span.onEdge(t));
        }
    }

    private void cut(CadEdge edge, double s) {
        for (int way : mates.get(2 * index(edge))) {
            double own = way % 2 == 0 ? s : 1 - s;
            if (cuts.get(way / 2).subSet(own - SAME, own + SAME).isEmpty()) {
                cuts.get(way / 2).add(own);
                count++;
            }
        }
    }
}
