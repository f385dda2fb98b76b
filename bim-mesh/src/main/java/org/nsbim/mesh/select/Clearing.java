package org.nsbim.mesh.select;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * Slides the nodes that lie close to a cut away from it along one of their edges, so that it leaves no slivers. A node moves only
 * where that changes no shape: within a flat face or on a true shape, and along a straight edge of the part.
 */
final class Clearing {
    /** A node is close if the level there is below this part of its change along the node's edges. */
    private static final double CLOSE = 0.2;

    /** It then takes this part of the level at the neighbour that it slides towards. */
    private static final double CLEAR = 1.0 / 3;

    /** No element's Jacobian may fall below this part of what it was. */
    private static final double SQUEEZE = 0.3;

    /** How far a node may lie from a plane or a line, as a part of the lengths in it. It allows for single precision. */
    private static final double FLAT = 2e-7;

    private final Terrain terrain;
    private final Mesh mesh;
    private final Edges edges;
    private final IntPredicate isFixed;
    private final Map<Integer, Vector3> shifts = new HashMap<>();

    /** An edge at a node: one of its sides, and the corner of that side's element at its other end. */
    private record Spoke(int side, int end) {}

    /** The test tells whether a side's edge must keep its course. */
    Clearing(Terrain terrain, Edges edges, IntPredicate isFixed) {
        this.terrain = terrain;
        this.edges = edges;
        this.isFixed = isFixed;
        mesh = terrain.mesh;
    }

    /**
     * Returns the mesh with those of some nodes moved that are close and can be, if any are.
     *
     * @param corners for each of those nodes, the side that starts there in an element that is to be cut
     * @param heights gives the level at the start of a side
     */
    Optional<Mesh> of(Map<Integer, Integer> corners, IntToDoubleFunction heights) {
        IntStream.range(0, edges.sides())
                .filter(side -> corners.containsKey(edges.from(side)))
                .boxed()
                .collect(Collectors.groupingBy(edges::from, TreeMap::new, Collectors.toList()))
                .forEach((node, fan) -> slide(Objects.requireNonNull(corners.get(node)), fan, heights));
        return shifts.isEmpty() ? Optional.empty() : Optional.of(moved());
    }

    private void slide(int corner, List<Integer> fan, IntToDoubleFunction heights) {
        List<Spoke> spokes = fan.stream()
                .flatMap(side -> Stream.of(
                        new Spoke(side, Edges.next(side)), new Spoke(Edges.previous(side), Edges.previous(side))))
                .toList();
        List<Spoke> held =
                spokes.stream().filter(spoke -> isFixed.test(spoke.side)).toList();
        double own = heights.applyAsDouble(corner);
        ToDoubleFunction<Spoke> height = spoke -> heights.applyAsDouble(spoke.end);
        List<Spoke> ways = held.isEmpty() ? spokes : held;
        double change = ways.stream()
                .mapToDouble(spoke -> Math.abs(height.applyAsDouble(spoke) - own))
                .max()
                .orElseThrow();
        if (!(Math.abs(own) < CLOSE * change) || !(held.isEmpty() || isStraight(edges.from(corner), held))) {
            return;
        }
        ways.stream()
                .filter(spoke -> height.applyAsDouble(spoke) * own >= 0
                        && CLEAR * Math.abs(height.applyAsDouble(spoke)) > Math.abs(own))
                .sorted(Comparator.comparingDouble(spoke -> -Math.abs(height.applyAsDouble(spoke))))
                .map(spoke ->
                        shift(spoke, (CLEAR * height.applyAsDouble(spoke) - own) / (height.applyAsDouble(spoke) - own)))
                .filter(shift -> fan.stream().allMatch(side -> allows(side, shift)))
                .findFirst()
                .ifPresent(shift -> shifts.put(edges.from(corner), shift));
    }

    private Vector3 shift(Spoke spoke, double fraction) {
        boolean leaves = spoke.side != spoke.end;
        Vector3 point = terrain.triangle(spoke.side / 3).alongEdge(spoke.side % 3, leaves ? fraction : 1 - fraction);
        return TrueShape.ofEdge(mesh, edges, spoke.side)
                .apply(point)
                .minus(mesh.node(leaves ? edges.from(spoke.side) : edges.to(spoke.side)));
    }

    private boolean isStraight(int node, List<Spoke> held) {
        List<Vector3> arms = held.stream()
                .map(spoke -> edges.from(spoke.end))
                .distinct()
                .map(end -> mesh.node(end).minus(mesh.node(node)))
                .toList();
        return arms.size() == 2
                && arms.get(0).unit().plus(arms.get(1).unit()).norm() < 10 * FLAT
                && held.stream()
                        .allMatch(spoke ->
                                bow(spoke.side).norm() <= FLAT * arms.get(0).norm());
    }

    /** Returns the step from the middle of a side's chord to that of its true curve. */
    private Vector3 bow(int side) {
        Triangle triangle = terrain.triangle(side / 3);
        return TrueShape.ofEdge(mesh, edges, side)
                .apply(triangle.alongEdge(side % 3, 0.5))
                .minus(Element.middle(triangle.corner(side % 3), triangle.corner(side % 3 + 1)));
    }

    private Vector3 shiftOf(int side) {
        return shifts.getOrDefault(edges.from(side), Vector3.ZERO);
    }

    /** Returns whether an element keeps its shape and stays sound if the start of one of its sides is shifted. */
    private boolean allows(int side, Vector3 shift) {
        int[] sides = {side, Edges.next(side), Edges.previous(side)};
        List<Vector3> at = IntStream.of(sides)
                .mapToObj(each -> mesh.node(edges.from(each)))
                .toList();
        List<Vector3> bows = IntStream.of(sides).mapToObj(this::bow).toList();
        Element before = new Element(at.get(0), at.get(1), at.get(2), bows.get(0), bows.get(1), bows.get(2));
        Element after = new Element(
                at.get(0).plus(shift),
                at.get(1).plus(shiftOf(sides[1])),
                at.get(2).plus(shiftOf(sides[2])),
                bows.get(0),
                bows.get(1),
                bows.get(2));
        Vector3 normal = before.flatJacobian().unit();
        boolean keepsShape = terrain.surface(side / 3).projection().isPresent()
                || Stream.concat(Stream.of(shift), bows.stream())
                        .allMatch(step -> Math.abs(step.dot(normal)) <= FLAT * before.size());
        return keepsShape
                && after.flatJacobian().dot(normal)
                        > SQUEEZE * before.flatJacobian().norm()
                && after.leastJacobian() > Math.min(SQUEEZE, before.leastJacobian());
    }

    private Mesh moved() {
        double[] coordinates = mesh.coordinates();
        shifts.forEach((node, shift) ->
                IntStream.range(0, 3).forEach(axis -> coordinates[3 * node + axis] += shift.get(axis)));
        Mesh flat = Elevation.corners(
                Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces()));
        return mesh.order() == 1 ? flat : Elevation.of(flat, Edges.of(flat), mesh.order(), this::shape, true);
    }

    private Parametrisation shape(int element) {
        Element moves = Element.flat(shiftOf(3 * element), shiftOf(3 * element + 1), shiftOf(3 * element + 2));
        return (xi, eta) -> terrain.triangle(element).point(xi, eta).plus(moves.point(xi, eta));
    }
}
