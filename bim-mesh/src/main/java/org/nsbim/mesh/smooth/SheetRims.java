package org.nsbim.mesh.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/** The free rims of faceted sheets, as smooth curves between their corners. */
final class SheetRims {
    /** Degrees added to the limit, so that rounding does not decide a polygon whose turns are exactly at it. */
    private static final double SLACK = 0.5;

    /** An edge this many times longer than its neighbour is a straight line that runs into a fillet. */
    private static final double STRAIGHT = 4;

    private final Mesh mesh;
    private final Edges edges;
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

    SheetRims(Mesh mesh, Edges edges) {
        this.mesh = mesh;
        this.edges = edges;
        IntStream.range(0, edges.sides()).filter(edges::isOpen).forEach(side -> {
            neighbours
                    .computeIfAbsent(edges.from(side), any -> new ArrayList<>())
                    .add(edges.to(side));
            neighbours.computeIfAbsent(edges.to(side), any -> new ArrayList<>()).add(edges.from(side));
        });
    }

    /** Returns the offset of the middle of an open side, given the one along its surface's normal. */
    Vector3 offset(int side, Vector3 rise) {
        double limit = Math.toRadians(Surfaces.of(mesh, side / 3).creaseAngle() + SLACK);
        List<Vector3> arcs = Stream.of(
                        arc(edges.from(side), edges.to(side), limit), arc(edges.to(side), edges.from(side), limit))
                .flatMap(Optional::stream)
                .toList();
        // Where a straight line meets an arc, the straighter end tells which this edge belongs to.
        return arcs.stream()
                .min(Comparator.comparingDouble(Vector3::norm))
                .map(least -> arcs.stream().allMatch(arc -> arc.norm() < 2 * least.norm())
                        ? Element.middle(arcs.get(0), arcs.get(arcs.size() - 1))
                        : least)
                .orElse(rise);
    }

    /** Returns the offset on the circle through an edge and the node before it, unless the rim has a corner there. */
    private Optional<Vector3> arc(int from, int to, double limit) {
        List<Integer> both = neighbours.getOrDefault(from, List.of());
        if (both.size() != 2) {
            return Optional.empty();
        }
        Vector3 chord = mesh.node(to).minus(mesh.node(from));
        Vector3 before = mesh.node(from).minus(mesh.node(both.get(0) + both.get(1) - to));
        Vector3 axis = before.unit().cross(chord.unit());
        if (Math.atan2(axis.norm(), before.unit().dot(chord.unit())) > limit
                || chord.norm() > STRAIGHT * before.norm()) {
            return Optional.empty();
        }
        // The sine of half the angle that the edge takes up on the circle.
        double sine = axis.norm() * chord.norm() / chord.plus(before).norm();
        return Optional.of(
                axis.norm() < 1e-9 ? Vector3.ZERO : chord.cross(axis.unit()).times(Math.tan(Math.asin(sine) / 2) / 2));
    }
}
