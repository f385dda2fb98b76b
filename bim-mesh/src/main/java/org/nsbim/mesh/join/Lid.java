package org.nsbim.mesh.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/** Closes the openings of a surface that lie in one plane. */
public final class Lid {
    private Lid() {}

    /**
     * Returns the mesh with a flat surface across some open edges, or nothing if those hold no area.
     *
     * @param mesh a welded mesh, whose elements along the rim are wound alike
     * @param rim the sides
     * @param normal that of their plane
     * @param lid the new surface
     * @param walls the planes at which the rim may end. The lid then follows them
     */
    public static Optional<Mesh> across(Mesh mesh, int[] rim, Vector3 normal, Surface lid, List<Mirror> walls) {
        Edges edges = Edges.of(mesh);
        Rebuilt into = new Rebuilt(mesh);
        IntStream.range(0, mesh.elementCount()).forEach(into::keep);
        // The lid runs along each edge the other way, so that it is wound as the mesh is.
        List<Curve> outline = new ArrayList<>(IntStream.of(rim)
                .mapToObj(side -> Curve.of(mesh, edges, side).reversed())
                .toList());
        double spacing = outline.stream()
                .mapToDouble(curve -> curve.chord.norm())
                .average()
                .orElseThrow();
        closeAlong(walls, outline, spacing, into);
        Overlay overlay = new Overlay(into, outline, normal, 1e-6 * spacing);
        boolean isAnticlockwise = outline.stream()
                        .mapToDouble(curve -> curve.start
                                .minus(outline.get(0).start)
                                .cross(curve.chord)
                                .dot(normal))
                        .sum()
                > 0;
        if (!overlay.isSound()) {
            return Optional.empty();
        }
        overlay.improve(outline, isAnticlockwise);
        return overlay.fill(outline, isAnticlockwise, into.addSurface(lid))
                ? Optional.of(into.toMesh())
                : Optional.empty();
    }

    /** Joins loose ends in turn along each wall. Where one is left over on each of two walls, the way leads through their corner. */
    private static void closeAlong(List<Mirror> walls, List<Curve> outline, double spacing, Rebuilt into) {
        for (Mirror wall : walls) {
            Map<Integer, Integer> surplus = new TreeMap<>();
            for (Curve curve : outline) {
                surplus.merge(curve.to, 1, Integer::sum);
                surplus.merge(curve.from, -1, Integer::sum);
            }
            surplus.entrySet()
                    .removeIf(end -> end.getValue() == 0
                            || Math.abs(into.point(end.getKey()).get(wall.axis()) - wall.at()) > 1e-3 * spacing);
            if (surplus.size() % 2 == 1) {
                Vector3 corner = into.point(surplus.keySet().iterator().next());
                for (Mirror each : walls) {
                    corner = Element.middle(corner, each.reflect(corner));
                }
                surplus.put(
                        into.addNode(corner),
                        -surplus.values().stream().mapToInt(Integer::intValue).sum());
            }
            List<Integer> ends = surplus.keySet().stream()
                    .sorted(Comparator.comparingDouble(node -> into.point(node).dot(new Vector3(1, 1, 1))))
                    .toList();
            for (int i = 1; i < ends.size(); i += 2) {
                boolean isForward = surplus.getOrDefault(ends.get(i - 1), 0) > 0;
                addLine(ends.get(isForward ? i - 1 : i), ends.get(isForward ? i : i - 1), spacing, into, outline);
            }
        }
    }

    private static void addLine(int from, int to, double spacing, Rebuilt into, List<Curve> outline) {
        Vector3 chord = into.point(to).minus(into.point(from));
        int steps = (int) Math.max(1, Math.rint(chord.norm() / spacing / 2));
        for (int step = 1, at = from; step <= steps; step++) {
            int next = step == steps ? to : into.addNode(into.point(from).plus(chord.times((double) step / steps)));
            outline.add(Curve.straight(at, next, into.point(at), into.point(next)));
            at = next;
        }
    }
}
