package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;

/**
 * The outlines of a part's faces, without what is too small to mesh: edges are contracted, and faces of no area are
 * closed up. An edge that changes does so for all its faces.
 */
final class Healing {
    /** What is smaller than this part of its shell is a flaw of the file. */
    private static final double TINY = 1e-5;

    /** So is what is smaller than the file's own gaps there, up to this part. */
    private static final double MOST_GAP = 1e-3;

    /** A face narrower than this part of the tolerance has no area at all. */
    private static final double NOTHING = 1e-3;

    /** A sliver is up to this many times wider at one place than on average. */
    private static final double WIDEST = 4;

    private Map<CadFace, List<Coedge>> outlines = new LinkedHashMap<>();
    private final Map<Vector3, Vector3> welded = new HashMap<>();
    private final Map<CadFace, Double> tolerances = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    Healing(CadModel model) {
        model.faces().forEach(face -> outlines.put(face, face.outline()));
        for (List<CadFace> shell : CadModel.shells(model.faces())) {
            double size = CadModel.bounds(shell).size();
            shell.forEach(face -> tolerances.put(face, Math.max(TINY * size, Math.min(gap(face), MOST_GAP * size))));
        }
        dropTinyParts();
        openCusps();
    }

    /** Returns the outline of each face that is left. */
    Map<CadFace, List<Coedge>> outlines() {
        return outlines;
    }

    /** Returns a line for each thing that has been healed. */
    List<String> notes() {
        return notes;
    }

    /** Closes slivers and contracts tiny edges. */
    private void dropTinyParts() {
        for (CadFace face : List.copyOf(outlines.keySet())) {
            double tolerance = tolerances.getOrDefault(face, 0.0);
            double perimeter = face.outline().stream()
                    .mapToDouble(coedge -> coedge.edge().length())
                    .sum();
            double width = 2 * face.area() / perimeter;
            if (!(width > tolerance) && (closes(face, WIDEST * tolerance) || !(width > NOTHING * tolerance))) {
                drop(face);
            }
        }
        Set<CadEdge> tiny = new LinkedHashSet<>();
        outlines.forEach((face, outline) -> outline.stream()
                .map(Coedge::edge)
                .filter(edge ->
                        !edge.isPole() && (edge.length() < tolerances.getOrDefault(face, 0.0) || collapses(edge)))
                .forEach(tiny::add));
        for (CadEdge edge : tiny) {
            weld(edge.from(), edge.to());
            notes.add("contracted an edge of length " + Value.of(edge.length()) + " at " + edge.from());
        }
        Map<CadEdge, CadEdge> moved = new HashMap<>();
        outlines.replaceAll((face, outline) -> outline.stream()
                .filter(coedge ->
                        !(tiny.contains(coedge.edge()) || coedge.edge().isPole()) || isPole(face, coedge))
                .map(coedge -> new Coedge(
                        moved.computeIfAbsent(coedge.edge(), edge -> moved(edge, tiny.contains(edge))),
                        coedge.isForward(),
                        coedge.trace()))
                .toList());
        for (CadFace face : List.copyOf(outlines.keySet())) {
            if (edges(face).stream().allMatch(CadEdge::isPole)) {
                drop(face);
            }
        }
    }

    private void drop(CadFace face) {
        outlines.remove(face);
        notes.add("dropped " + face + ", which has no area");
    }

    private boolean collapses(CadEdge edge) {
        return !edge.from().equals(edge.to()) && vertex(edge.from()).equals(vertex(edge.to())) && edge.turn() < Math.PI;
    }

    /** An edge of no length matters only if it spans much of a surface's parameters, and so keeps the outline closed. */
    private static boolean isPole(CadFace face, Coedge coedge) {
        return !face.surface().isPlane()
                && face.surface().partOfBox(coedge.uv(1).minus(coedge.uv(0))) > 0.02;
    }

    private CadEdge moved(CadEdge edge, boolean isTiny) {
        Vector3 from = vertex(edge.from());
        Vector3 to = vertex(edge.to());
        if (isTiny || edge.isPole()) {
            return CadEdge.pole(from);
        }
        return from.equals(edge.from()) && to.equals(edge.to()) ? edge : new CadEdge(edge::at, from, to);
    }

    /** Returns how far the file's edges lie from a face's surface. A face that is narrower means nothing. */
    private static double gap(CadFace face) {
        return face.outline().stream()
                .flatMapToDouble(coedge -> DoubleStream.of(0, 0.5)
                        .map(t -> coedge.at(t)
                                .minus(face.surface().at(coedge.uv(t)))
                                .norm()))
                .max()
                .orElse(0);
    }

    private Vector3 vertex(Vector3 point) {
        Vector3 at = point;
        for (Vector3 next = welded.get(at); next != null; next = welded.get(at)) {
            at = next;
        }
        return at;
    }

    private void weld(Vector3 kept, Vector3 other) {
        if (!vertex(kept).equals(vertex(other))) {
            welded.put(vertex(other), vertex(kept));
        }
    }

    private List<CadEdge> edges(CadFace face) {
        return outlines.getOrDefault(face, List.of()).stream()
                .map(Coedge::edge)
                .distinct()
                .toList();
    }

    /** Lets the faces on either side of a sliver share its edges. If those do not pair up, nothing changes. */
    private boolean closes(CadFace face, double reach) {
        Map<CadFace, List<Coedge>> before = new LinkedHashMap<>(outlines);
        for (Vector3 vertex : edges(face).stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .distinct()
                .toList()) {
            edges(face).stream()
                    .filter(edge -> edge.distanceTo(vertex) < reach
                            && Math.min(
                                            edge.from().minus(vertex).norm(),
                                            edge.to().minus(vertex).norm())
                                    > reach)
                    .forEach(edge -> divide(edge, vertex));
        }
        List<CadEdge> left = new ArrayList<>(edges(face));
        List<List<Vector3>> welds = new ArrayList<>();
        left.stream()
                .filter(edge -> edge.length() <= reach)
                .forEach(edge -> welds.add(List.of(edge.from(), edge.to())));
        left.removeIf(edge -> edge.length() <= reach);
        while (!left.isEmpty()) {
            CadEdge kept = left.remove(0);
            Optional<Coedge> twin = left.stream()
                    .flatMap(edge -> Stream.of(true, false).map(way -> new Coedge(edge, way, edge::at)))
                    .filter(other -> DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                            .allMatch(t -> other.at(t).minus(kept.at(t)).norm() < 2 * reach))
                    .findFirst();
            if (twin.isEmpty()) {
                outlines = before;
                return false;
            }
            Coedge other = twin.get();
            left.remove(other.edge());
            welds.addAll(List.of(List.of(kept.from(), other.at(0)), List.of(kept.to(), other.at(1))));
            replace(
                    other.edge(),
                    old -> List.of(new Coedge(
                            kept,
                            old.isForward() == other.isForward(),
                            s -> old.trace().apply(other.onEdge(s)))));
        }
        welds.forEach(pair -> weld(pair.get(0), pair.get(1)));
        return true;
    }

    private void divide(CadEdge edge, Vector3 vertex) {
        double at = edge.nearest(vertex);
        CadEdge first = new CadEdge(s -> edge.at(s * at), edge.from(), vertex);
        CadEdge second = new CadEdge(s -> edge.at(at + s * (1 - at)), vertex, edge.to());
        replace(
                edge,
                old -> List.of(
                        new Coedge(first, old.isForward(), s -> old.trace().apply(s * at)),
                        new Coedge(second, old.isForward(), s -> old.trace().apply(at + s * (1 - at)))));
    }

    private void replace(CadEdge edge, Function<Coedge, List<Coedge>> by) {
        outlines.replaceAll((face, outline) -> outline.stream()
                        .noneMatch(coedge -> coedge.edge().equals(edge))
                ? outline
                : outline.stream()
                        .flatMap(coedge -> coedge.edge().equals(edge) ? by.apply(coedge).stream() : Stream.of(coedge))
                        .toList());
    }

    /** Opens each corner of no angle, where no element could have a normal. */
    private void openCusps() {
        List<Cusp> cusps = new ArrayList<>();
        Set<Integer> faces = new TreeSet<>();
        for (CadFace face : List.copyOf(outlines.keySet())) {
            int count = outlines.getOrDefault(face, List.of()).size();
            Map<Vector3, List<Integer>> starts = new HashMap<>();
            for (int k = 0; k < count; k++) {
                starts.computeIfAbsent(coedge(face, k).at(0), any -> new ArrayList<>())
                        .add(k);
            }
            for (int in = 0; in < count; in++) {
                for (int out : starts.getOrDefault(coedge(face, in).at(1), List.of())) {
                    Cusp.between(face.surface(), coedge(face, in), coedge(face, out))
                            .ifPresent(cusp -> {
                                CadEdge opened = cusp.opened();
                                replace(cusp.edge(), old -> List.of(new Coedge(opened, old.isForward(), old.trace())));
                                cusps.add(cusp);
                                faces.add(face.number());
                            });
                }
            }
        }
        cusps.stream()
                .max(Comparator.comparingDouble(Cusp::shift))
                .ifPresent(widest -> notes.add(String.format(
                        Locale.ROOT,
                        "opened %s in %s %s, which moved an edge by %.2g at most, near %s",
                        cusps.size() == 1 ? "a cusp" : cusps.size() + " cusps",
                        faces.size() == 1 ? "face" : "faces",
                        faces.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                        widest.shift(),
                        widest.tip())));
    }

    private Coedge coedge(CadFace face, int index) {
        return outlines.getOrDefault(face, List.of()).get(index);
    }
}
