package org.nsbim.mesh.adapt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.SideBlend;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.TrueShape;

/** Makes the map of an outline on a mesh: onto the true shape where that is known, and else onto the given elements. */
final class ChartMaps {
    /** How far a node may lie from a plane or a line, as a part of the lengths in it. It allows for single precision. */
    static final double FLAT = 2e-7;

    private final Mesh mesh;
    private final Edges edges;
    private final Triangle[] given;
    private final Vector3[] offsets;
    private final Map<Integer, ChebyshevCurve> exactCurves = new HashMap<>();

    ChartMaps(Mesh mesh, Edges edges) {
        this.mesh = mesh;
        this.edges = edges;
        given = IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> Triangle.of(mesh, element, 1))
                .toArray(Triangle[]::new);
        offsets = new Vector3[edges.sides()];
        Arrays.setAll(offsets, side -> edges.first(side) < side ? offsets[edges.first(side)] : offset(side));
    }

    /** A shape of order 1 has straight edges, which stand for curves. */
    private Vector3 offset(int side) {
        Triangle own = given[side / 3];
        return trueCurve(side).apply(0.5).minus(Element.middle(own.corner(side % 3), own.corner(side % 3 + 1)));
    }

    /** Returns whether an element is flat, and has straight edges on the true shape too. */
    boolean isFlat(int element) {
        Triangle own = given[element];
        return own.bulge()
                        + IntStream.range(3 * element, 3 * element + 3)
                                .mapToDouble(side -> offsets[side].norm())
                                .sum()
                <= FLAT * own.length();
    }

    /** Returns whether two elements lie in one plane, whatever their edges do within it. */
    boolean areCoplanar(int one, int other) {
        Triangle wider = given[given[one].width() > given[other].width() ? one : other];
        Vector3 normal = wider.normal(1.0 / 3, 1.0 / 3);
        double most = FLAT * Math.max(given[one].length(), given[other].length());
        return given[one].normal(1.0 / 3, 1.0 / 3).dot(given[other].normal(1.0 / 3, 1.0 / 3)) > 0
                && IntStream.of(one, other)
                        .allMatch(element -> IntStream.range(0, mesh.nodesPerElement())
                                .allMatch(local -> Math.abs(mesh.node(mesh.nodeOf(element, local))
                                                .minus(wider.corner(0))
                                                .dot(normal))
                                        <= most));
    }

    private boolean isGiven(Outline.Side side) {
        return edges.to(side.corner()) == side.to();
    }

    private Vector3 start(Outline.Side side) {
        return mesh.node(edges.from(side.corner()));
    }

    /** Returns about the direction of a side at its start (−1) or its end (1). */
    Vector3 direction(Outline.Side side, int end) {
        Vector3 chord = mesh.node(side.to()).minus(start(side));
        return (isGiven(side) ? chord.minus(offsets[side.corner()].times(4 * end)) : chord).unit();
    }

    Surface surface(Outline outline) {
        return Surfaces.of(mesh, outline.elements().get(0));
    }

    /** Returns whether a quadrilateral's map gives the diagonal that its triangles had, as it does on a cylinder or a cone. */
    boolean keeps(Outline quadrilateral, Outline.Side diagonal) {
        Parametrisation map = of(quadrilateral);
        double most = FLAT * mesh.node(diagonal.to()).minus(start(diagonal)).norm();
        // The diagonal runs from the third corner to the first.
        return DoubleStream.of(0.2, 0.5, 0.7)
                .allMatch(t -> curve(diagonal, this::givenCurve)
                                .apply(t)
                                .minus(map.at(1 - t, 1 - t))
                                .norm()
                        < most);
    }

    Parametrisation of(Outline outline) {
        UnaryOperator<Vector3> onto = surface(outline).projection().orElse(UnaryOperator.identity());
        if (outline.isFlat()) {
            return SideBlend.of(outline.sides().stream().map(this::straight).toList())::at;
        }
        if (TrueShape.isCadFace(surface(outline))) {
            return new ExactCell(curves(outline, this::exactCurve), onto)::point;
        }
        SideBlend blend = SideBlend.of(curves(outline, this::trueCurve));
        Triangle own = given[outline.elements().get(0)];
        if (outline.sides().size() == 4 || own.degree() <= 2) {
            return (u, v) -> onto.apply(blend.at(u, v));
        }
        // Beyond degree 2, an element is more than the blend of its edges.
        SideBlend ofEdges = blend.with(curves(outline, this::givenCurve));
        return (u, v) -> onto.apply(blend.at(u, v).plus(own.point(u, v).minus(ofEdges.at(u, v))));
    }

    private List<DoubleFunction<Vector3>> curves(Outline outline, IntFunction<DoubleFunction<Vector3>> ofGiven) {
        return outline.sides().stream().map(side -> curve(side, ofGiven)).toList();
    }

    private DoubleFunction<Vector3> curve(Outline.Side side, IntFunction<DoubleFunction<Vector3>> ofGiven) {
        return isGiven(side) ? ofGiven.apply(side.corner()) : straight(side);
    }

    private DoubleFunction<Vector3> straight(Outline.Side side) {
        Vector3 start = start(side);
        Vector3 chord = mesh.node(side.to()).minus(start);
        return t -> start.plus(chord.times(t));
    }

    private DoubleFunction<Vector3> givenCurve(int side) {
        return t -> given[side / 3].alongEdge(side % 3, t);
    }

    private DoubleFunction<Vector3> trueCurve(int side) {
        DoubleFunction<Vector3> curve = givenCurve(side);
        UnaryOperator<Vector3> onto = TrueShape.ofEdge(mesh, edges, side);
        return t -> t == 0 ? mesh.node(edges.from(side)) : onto.apply(curve.apply(t));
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
