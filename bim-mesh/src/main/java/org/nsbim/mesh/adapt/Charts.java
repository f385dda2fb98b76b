package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.SideBlend;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * Divides a mesh into charts. Within a flat face it first swaps diagonals as Delaunay would, which removes the slivers
 * that are not forced by the face's outline. Two triangles that make a rough rectangle become one chart.
 * The cells of a CAD face have been chosen already, and are taken as they are.
 */
final class Charts {
    /** The two diagonals of a rectangle are equally good, so one is swapped only if it is worse by this many radians. */
    private static final double TIE = 1e-4;

    /** How far a node may lie from a plane, as a part of the lengths in it. It allows for single precision. */
    private static final double FLAT = 2e-7;

    /** The cosine of the sharpest or bluntest corner of a quadrilateral chart. */
    private static final double SKEW = 0.45;

    /** Swaps to Delaunay's triangles take rounds in proportion to the outline's nodes at worst; most take a few. */
    private static final int MOST_ROUNDS = 200;

    /** The angle, in radians, by which a crease turns at a corner at least. */
    private static final double SHARP_TURN = 0.6;

    private final Mesh mesh;
    private final int[] corners;
    private final Vector3[] offsets;
    private final double[] bulges;

    /** The elements whose diagonal has been swapped, which are flat. */
    private final BitSet swapped = new BitSet();

    private final BitSet onEdge = new BitSet();
    private final Set<Long> creases = new HashSet<>();
    private final Map<Integer, ChebyshevCurve> exactCurves = new HashMap<>();
    private Edges edges;

    /** Takes a welded, consistently wound mesh, which may be open. */
    Charts(Mesh mesh) {
        this.mesh = mesh;
        corners = Edges.triples(mesh, 0);
        offsets = new Vector3[corners.length];
        edges = new Edges(corners, mesh.nodeCount());
        Arrays.setAll(offsets, side -> edges.first(side) < side ? offsets[edges.first(side)] : offset(side));
        bulges = IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> Triangle.of(mesh, element, 1).bulge())
                .toArray();
        Creases sharp = Creases.withBorders(mesh, edges);
        for (int side = 0; side < corners.length; side++) {
            if (sharp.isSharp(side)) {
                creases.add(key(side));
            }
            if (sharp.isSharp(side) || (!surface(side).isSmooth() && !isInFlatFace(side))) {
                onEdge.set(edges.from(side));
            }
        }
        for (int round = 0; round < MOST_ROUNDS && swapDiagonals(); round++) {
            edges = new Edges(corners, mesh.nodeCount());
        }
    }

    /** A shape of order 1 has straight edges, which stand for curves. */
    private Vector3 offset(int side) {
        Element element = Element.of(mesh, side / 3);
        Vector3 middle = Element.middle(element.corner(side % 3), element.corner(side % 3 + 1));
        return TrueShape.ofEdge(mesh, edges, side)
                .apply(middle.plus(element.offset(side % 3)))
                .minus(middle);
    }

    private long key(int side) {
        return (long) edges.from(side) * mesh.nodeCount() + edges.to(side);
    }

    /** Returns each node's rank, as {@link Nodes} has it. A corner is where creases meet, end or turn sharply. */
    int[] ranks() {
        int[] counts = new int[mesh.nodeCount()];
        Vector3[] pulls = new Vector3[counts.length];
        Arrays.fill(pulls, Vector3.ZERO);
        for (int side = 0; side < corners.length; side++) {
            for (int end = 0; end < 2 && edges.first(side) == side && creases.contains(key(side)); end++) {
                int node = end == 0 ? edges.from(side) : edges.to(side);
                counts[node]++;
                pulls[node] = pulls[node].plus(chord(side)
                        .times(1 - 2 * end)
                        .plus(offsets[side].times(4))
                        .unit());
            }
        }
        return IntStream.range(0, counts.length)
                .map(node -> counts[node] == 0 ? 0 : counts[node] == 2 && pulls[node].norm() < SHARP_TURN ? 1 : 2)
                .toArray();
    }

    private Surface surface(int side) {
        return mesh.surfaces().get(mesh.surfaceOf(side / 3));
    }

    private Vector3 chord(int side) {
        return mesh.node(edges.to(side)).minus(mesh.node(edges.from(side)));
    }

    private boolean isInside(int side) {
        return edges.twin(side) >= 0 && mesh.surfaceOf(side / 3) == mesh.surfaceOf(edges.twin(side) / 3);
    }

    /** Returns whether the elements on both sides of an edge have straight edges and lie in one plane. */
    private boolean isInFlatFace(int side) {
        if (!isInside(side)) {
            return false;
        }
        int twin = edges.twin(side);
        double length = Math.max(
                chord(side).norm(),
                Math.max(chord(Edges.next(side)).norm(), chord(Edges.next(twin)).norm()));
        for (int k = 0; k < 3; k++) {
            if (offsets[side / 3 * 3 + k].norm()
                            + offsets[twin / 3 * 3 + k].norm()
                            + bulges[side / 3]
                            + bulges[twin / 3]
                    > FLAT * length) {
                return false;
            }
        }
        Vector3 own = chord(side).cross(chord(Edges.next(side)));
        Vector3 other = chord(twin).cross(chord(Edges.next(twin)));
        double height = Math.abs(own.dot(chord(Edges.next(twin)))) / Math.max(own.norm(), other.norm());
        return own.dot(other) > 0 && height <= FLAT * length;
    }

    /** Returns the cosine of the angle between the end of one side and the start of another. */
    private double cosine(int arriving, int leaving) {
        return -chord(arriving).unit().dot(chord(leaving).unit());
    }

    private double angleOpposite(int side) {
        Vector3 arriving = chord(Edges.next(side));
        Vector3 leaving = chord(Edges.previous(side));
        return Math.atan2(arriving.cross(leaving).norm(), -arriving.dot(leaving));
    }

    private boolean swapDiagonals() {
        BitSet changed = new BitSet();
        for (int side = 0; side < corners.length; side++) {
            int twin = edges.twin(side);
            if (twin > side
                    && !isOnCadFace(side)
                    && !changed.get(side / 3)
                    && !changed.get(twin / 3)
                    && angleOpposite(side) + angleOpposite(twin) > Math.PI + TIE
                    && !creases.contains(key(side))
                    && isInFlatFace(side)) {
                int apex = corners[Edges.previous(side)];
                corners[Edges.next(side)] = corners[Edges.previous(twin)];
                corners[Edges.next(twin)] = apex;
                changed.set(side / 3);
                changed.set(twin / 3);
            }
        }
        swapped.or(changed);
        return !changed.isEmpty();
    }

    private boolean isDiagonal(int side) {
        double length = chord(side).norm();
        return length > chord(Edges.next(side)).norm()
                && length > chord(Edges.previous(side)).norm();
    }

    private int[] around(int diagonal) {
        int twin = edges.twin(diagonal);
        return new int[] {Edges.next(diagonal), Edges.previous(diagonal), Edges.next(twin), Edges.previous(twin)};
    }

    private boolean isOnCadFace(int side) {
        return TrueShape.isCadFace(surface(side));
    }

    /** The mesher lists the halves of a quadrilateral in turn, with the diagonal as the second side of both. */
    private boolean halvesCell(int side) {
        int twin = edges.twin(side);
        if (!isInside(side) || side % 3 != 1 || Math.abs(twin - side) != 3) {
            return false;
        }
        // Cutting a mesh may list two triangles so by chance, and those need not make a convex cell.
        Vector3 normal = leaving(side).cross(arriving(Edges.previous(side)));
        return IntStream.of(side, twin)
                .allMatch(half -> arriving(Edges.previous(half))
                                .cross(leaving(Edges.next(edges.twin(half))))
                                .dot(normal)
                        < 0);
    }

    private Vector3 leaving(int side) {
        return chord(side).plus(offsets[side].times(4));
    }

    private Vector3 arriving(int side) {
        return chord(side).minus(offsets[side].times(4));
    }

    private boolean halvesRectangle(int side) {
        if (isOnCadFace(side)) {
            return halvesCell(side);
        }
        if (!isInside(side) || !isDiagonal(side) || !isDiagonal(edges.twin(side))) {
            return false;
        }
        int[] outline = around(side);
        return IntStream.range(0, 4).allMatch(k -> Math.abs(cosine(outline[k], outline[(k + 1) % 4])) < SKEW)
                && (surface(side).projection().isPresent() || isInFlatFace(side) || isRuled(side, outline));
    }

    /** Returns whether the blend of a rectangle's outline is the given surface, as it is on a cylinder or a cone. */
    private boolean isRuled(int diagonal, int[] outline) {
        Chart blended = chart(outline);
        // The diagonal runs from the third corner to the first.
        return !creases.contains(key(diagonal))
                && DoubleStream.of(0.2, 0.5, 0.7)
                        .allMatch(t -> mesh.node(edges.from(diagonal))
                                        .plus(chord(diagonal).times(t))
                                        .plus(bow(diagonal).apply(t))
                                        .minus(blended.point(1 - t, 1 - t))
                                        .norm()
                                < FLAT * chord(diagonal).norm());
    }

    /** Returns the step from a side's chord to the given edge, by the fraction of the way. */
    private DoubleFunction<Vector3> bow(int side) {
        if (swapped.get(side / 3) || bulges[side / 3] == 0) {
            return t -> Vector3.ZERO;
        }
        Triangle given = Triangle.of(mesh, side / 3, 1);
        Vector3 chord = chord(side);
        return t -> given.alongEdge(side % 3, t).minus(given.corner(side % 3)).minus(chord.times(t));
    }

    List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] sides = {3 * element, 3 * element + 1, 3 * element + 2};
            OptionalInt diagonal =
                    IntStream.of(sides).filter(this::halvesRectangle).findFirst();
            if (diagonal.isEmpty()) {
                charts.add(chart(sides));
            } else if (edges.twin(diagonal.getAsInt()) > diagonal.getAsInt()) {
                charts.add(chart(around(diagonal.getAsInt())));
            }
        }
        return charts;
    }

    private Chart chart(int[] sides) {
        int element = sides[0] / 3;
        UnaryOperator<Vector3> onto = surface(sides[0]).projection().orElse(UnaryOperator.identity());
        List<Chart.Side> outline = IntStream.of(sides)
                .mapToObj(side -> new Chart.Side(edges.from(side), creases.contains(key(side))))
                .toList();
        boolean touchesEdge = IntStream.of(sides).anyMatch(side -> onEdge.get(edges.from(side)));
        if (isOnCadFace(sides[0])) {
            ExactCell cell =
                    new ExactCell(IntStream.of(sides).mapToObj(this::exactCurve).toList(), onto);
            return new Chart(mesh.surfaceOf(element), outline, cell::point, cell.isFlat(), touchesEdge);
        }
        SideBlend blend =
                SideBlend.of(IntStream.of(sides).mapToObj(this::trueCurve).toList());
        Elevation.Shape inside = sides.length == 3 ? inside(element, blend) : (u, v) -> Vector3.ZERO;
        return new Chart(
                mesh.surfaceOf(element),
                outline,
                (u, v) -> onto.apply(blend.at(u, v).plus(inside.at(u, v))),
                false,
                touchesEdge);
    }

    /** Returns the step from the blend of an element's edges to the element, which is zero up to degree 2. */
    private Elevation.Shape inside(int element, SideBlend blend) {
        Triangle given = Triangle.of(mesh, element, 1);
        if (swapped.get(element) || given.degree() <= 2) {
            return (xi, eta) -> Vector3.ZERO;
        }
        SideBlend ofEdges = blend.with(IntStream.range(3 * element, 3 * element + 3)
                .mapToObj(this::givenCurve)
                .toList());
        return (xi, eta) -> given.point(xi, eta).minus(ofEdges.at(xi, eta));
    }

    private DoubleFunction<Vector3> givenCurve(int side) {
        Vector3 start = mesh.node(edges.from(side));
        Vector3 chord = chord(side);
        DoubleFunction<Vector3> bow = bow(side);
        return t -> t == 0 ? start : start.plus(chord.times(t)).plus(bow.apply(t));
    }

    private DoubleFunction<Vector3> trueCurve(int side) {
        DoubleFunction<Vector3> given = givenCurve(side);
        UnaryOperator<Vector3> onto = TrueShape.ofEdge(mesh, edges, side);
        return t -> t == 0 ? given.apply(0) : onto.apply(given.apply(t));
    }

    /** An edge is searched for once, whichever side asks first. */
    private DoubleFunction<Vector3> exactCurve(int side) {
        int first = edges.first(side);
        ChebyshevCurve curve = exactCurves.computeIfAbsent(
                first,
                any -> new ChebyshevCurve(trueCurve(first), mesh.node(edges.from(first)), mesh.node(edges.to(first))));
        return edges.from(first) == edges.from(side) ? curve::at : t -> curve.at(1 - t);
    }
}
