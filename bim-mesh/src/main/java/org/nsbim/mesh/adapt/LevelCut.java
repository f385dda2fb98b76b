package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.Subdivision.Corner;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Contour;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/**
 * Cuts a welded mesh of any order along the zeros of a function.
 *
 * <p>An element is cut as its corners say. The zeros may pass between its corners, or leave a piece that is thinner than its new
 * edge is bowed. Such elements are halved, and the cut is made again. A bow falls as the square of the length, so a few rounds
 * mend it.
 */
public final class LevelCut {
    private static final int BISECTIONS = 60;

    /** Two rounds halve an element's size, so these shrink it 65,000 times. */
    private static final int MOST_ROUNDS = 32;

    /** If halving makes this many more elements doubtful, it mends nothing. */
    private static final int MOST_SPREAD = 1000;

    private final Mesh mesh;
    private final Edges edges;
    private final Level level;
    private final Subdivision subdivision;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Integer, Crossing> crossings = new HashMap<>();

    /** The function, on one mesh. Side 3e + k runs from corner k of element e to the next. */
    public interface Level {
        /** Returns its sign at the start of a side, which is 0 if that corner counts as one of its zeros. */
        int sign(int side);

        /** Returns its value at a place (ξ, η, 0) in an element, or a little outside. */
        double at(int element, Vector3 place);

        /** Returns its value by the fraction of the way along a side. */
        DoubleUnaryOperator along(int side);

        /** Returns the new node at which it is zero, a fraction of the way along a side. */
        Vector3 node(int side, double fraction);

        /** Returns whether an element is cut if its corners have both signs. */
        boolean cuts(int element);

        /** Returns whether an element's corners do not tell enough about it. */
        boolean isUnclear(int element);

        /** Returns whether a piece, which has that index in the mesh of all, needs a smaller element. */
        boolean isPoor(Piece piece, Mesh cut, int index);

        /** Returns whether the new edges in an element follow the zeros between their ends. */
        default boolean bends(int element) {
            return true;
        }

        /** Returns the mesh with nodes moved out of the cut's way, if any are. */
        default Optional<Mesh> cleared() {
            return Optional.empty();
        }

        /** Returns whether only the positive side is kept. Its rim then follows the zeros along old edges too. */
        default boolean dropsRest() {
            return false;
        }

        /** Returns a point of such a rim without the last of its distance from the zeros. */
        default Vector3 settle(Vector3 point) {
            return point;
        }

        /** Returns the surfaces of the pieces, in place of those of the mesh. */
        default List<Surface> surfaces(List<Surface> given) {
            return given;
        }
    }

    /**
     * A part of an element.
     *
     * @param sign that of the function, or 0 if the element was not cut
     * @param border its edge that follows the zeros, or −1
     * @param place the map from its own reference triangle to the element's
     */
    public record Piece(int element, int sign, int border, Parametrisation place) {}

    /**
     * The pieces as a mesh, and what is known of each.
     *
     * @param isSettled whether no element is left in doubt
     */
    public record Result(Optional<Mesh> mesh, List<Piece> pieces, boolean isSettled) {}

    /** Where an edge is crossed, as a fraction from the start of its first side. */
    private record Crossing(int node, double fraction) {}

    /** A corner of an outline, with the function's sign and, as bits, the element's edges that it lies on. */
    private record Vertex(Corner corner, int sign, int edges) {}

    private LevelCut(Mesh mesh, BiFunction<Mesh, Edges, Level> levels) {
        this.mesh = mesh;
        edges = Edges.of(mesh);
        level = levels.apply(mesh, edges);
        subdivision = new Subdivision(mesh);
    }

    /** Cuts a mesh, given the function on it and on each mesh that halving makes of it. */
    public static Result of(Mesh given, BiFunction<Mesh, Edges, Level> levels) {
        Mesh mesh = given;
        int most = Integer.MAX_VALUE;
        for (int round = 0; ; round++) {
            LevelCut first = new LevelCut(mesh, levels);
            LevelCut cut = first.level
                    .cleared()
                    .map(moved -> new LevelCut(moved, levels))
                    .orElse(first);
            BitSet doubtful = new BitSet();
            Optional<Mesh> parts = cut.divide(doubtful);
            most = round == 0 ? doubtful.cardinality() + MOST_SPREAD : most;
            if (doubtful.isEmpty() || round == MOST_ROUNDS || doubtful.cardinality() > most) {
                return new Result(parts, cut.pieces, doubtful.isEmpty());
            }
            mesh = Bisection.of(cut.mesh, doubtful);
        }
    }

    private Optional<Mesh> divide(BitSet doubtful) {
        for (int side = 0; side < edges.sides(); side++) {
            if (level.cuts(side / 3) && level.sign(side) * level.sign(Edges.next(side)) < 0) {
                int own = side;
                crossings.computeIfAbsent(edges.first(side), any -> cross(own));
            }
        }
        IntStream.range(0, mesh.elementCount()).filter(level::isUnclear).forEach(doubtful::set);
        IntStream.range(0, mesh.elementCount()).forEach(this::divide);
        if (pieces.isEmpty() || (crossings.isEmpty() && !level.dropsRest())) {
            return Optional.of(mesh).filter(any -> !pieces.isEmpty());
        }
        Mesh cut = subdivision.mesh(level.surfaces(mesh.surfaces()));
        IntStream.range(0, pieces.size())
                .filter(index -> level.isPoor(pieces.get(index), cut, index))
                .forEach(index -> doubtful.set(pieces.get(index).element));
        return Optional.of(cut);
    }

    private Crossing cross(int side) {
        DoubleUnaryOperator along = level.along(side);
        double low = 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            boolean isPast = along.applyAsDouble(middle) * level.sign(side) < 0;
            low = isPast ? low : middle;
            high = isPast ? middle : high;
        }
        return new Crossing(subdivision.addNode(level.node(side, low)), inFirst(side, low));
    }

    /** Turns a fraction of a side into one of its edge's first side, or back. */
    private double inFirst(int side, double fraction) {
        return edges.from(edges.first(side)) == edges.from(side) ? fraction : 1 - fraction;
    }

    private void divide(int element) {
        List<Vertex> outline = new ArrayList<>();
        for (int edge = 0; edge < 3; edge++) {
            int side = 3 * element + edge;
            int sign = level.cuts(element) ? level.sign(side) : 0;
            outline.add(new Vertex(Corner.along(side, 0, edges.from(side)), sign, 1 << edge | 1 << (edge + 2) % 3));
            Crossing crossing = crossings.get(edges.first(side));
            if (crossing != null) {
                int next = level.cuts(element) ? level.sign(Edges.next(side)) : 0;
                outline.add(new Vertex(
                        Corner.along(side, inFirst(side, crossing.fraction), crossing.node),
                        Integer.signum(sign + next),
                        1 << edge));
            }
            if (sign == 0 && level.dropsRest()) {
                subdivision.move(edges.from(side), level.settle(mesh.node(edges.from(side))));
            }
        }
        int[] signs = outline.stream()
                .mapToInt(Vertex::sign)
                .filter(sign -> sign != 0)
                .distinct()
                .toArray();
        if (signs.length < 2 && !level.dropsRest()) {
            triangulate(element, outline, 0);
            return;
        }
        for (int sign : signs) {
            if (sign > 0 || !level.dropsRest()) {
                triangulate(
                        element,
                        outline.stream().filter(vertex -> vertex.sign != -sign).toList(),
                        sign);
            }
        }
    }

    /** Cuts off the corner with the shortest diagonal, until one triangle is left. */
    private void triangulate(int element, List<Vertex> outline, int sign) {
        List<Vertex> left = new ArrayList<>(outline);
        while (left.size() > 3) {
            int count = left.size();
            int ear = IntStream.range(0, count)
                    .filter(k -> (left.get((k + count - 1) % count).edges & left.get((k + 1) % count).edges) == 0)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> position(left.get((k + count - 1) % count))
                            .minus(position(left.get((k + 1) % count)))
                            .norm()))
                    .orElseThrow();
            add(
                    element,
                    List.of(left.get((ear + count - 1) % count), left.get(ear), left.get((ear + 1) % count)),
                    sign);
            left.remove(ear);
        }
        add(element, left, sign);
    }

    private Vector3 position(Vertex vertex) {
        return subdivision.node(vertex.corner.node());
    }

    /** A piece is straight on the reference triangle, but for an edge between two zeros, which follows them. */
    private void add(int element, List<Vertex> vertices, int sign) {
        List<Corner> corners = vertices.stream().map(Vertex::corner).toList();
        int border = IntStream.range(0, sign == 0 ? 0 : 3)
                .filter(edge -> vertices.get(edge).sign == 0 && vertices.get((edge + 1) % 3).sign == 0)
                .findFirst()
                .orElse(-1);
        DoubleFunction<Vector3> bow = border < 0 || !level.bends(element)
                ? t -> Vector3.ZERO
                : bow(
                        element,
                        corners.get(border).place(),
                        corners.get((border + 1) % 3).place());
        Parametrisation place = (xi, eta) ->
                Subdivision.placeIn(corners, xi, eta).plus(ReferenceElement.blend(Math.max(0, border), xi, eta, bow));
        Triangle triangle = Triangle.of(mesh, element, 1);
        pieces.add(new Piece(element, sign, border, place));
        subdivision.addFan(element, corners, any -> (xi, eta) -> {
            Vector3 own = place.at(xi, eta);
            Vector3 point = triangle.point(own.x(), own.y());
            return border >= 0 && (border == 0 ? eta : border == 1 ? 1 - xi - eta : xi) < 1e-12
                    ? level.settle(point)
                    : point;
        });
    }

    /** An end may only count as a zero, and the edge then keeps its distance from them there. */
    private DoubleFunction<Vector3> bow(int element, Vector3 from, Vector3 to) {
        Vector3 along = to.minus(from);
        Triangle triangle = Triangle.of(mesh, element, 1);
        Vector3 middle = Element.middle(from, to);
        Vector3 chord = triangle.tangent(middle.x(), middle.y(), along.x(), along.y());
        // The step that is square to the chord in space, and as long.
        Vector3 across = new Vector3(
                        -chord.dot(triangle.tangent(middle.x(), middle.y(), 0, 1)),
                        chord.dot(triangle.tangent(middle.x(), middle.y(), 1, 0)),
                        0)
                .times(1 / triangle.across(middle.x(), middle.y()).norm());
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator steps = t -> known.computeIfAbsent(
                t,
                any -> nearestZero(
                        s -> level.at(element, from.plus(along.times(t)).plus(across.times(s)))));
        return t -> {
            double step = steps.applyAsDouble(t) - (1 - t) * steps.applyAsDouble(0) - t * steps.applyAsDouble(1);
            // Rounding must not make a straight edge look curved.
            return Math.abs(step) < 1e-11 ? Vector3.ZERO : across.times(step);
        };
    }

    /** Returns the argument nearest to 0, and within 1 of it, at which a function changes its sign; or else 0. */
    public static double nearestZero(DoubleUnaryOperator function) {
        double start = function.applyAsDouble(0);
        for (double reach = Math.scalb(1.0, -30); reach <= 1; reach *= reach < 1e-3 ? 32 : 2) {
            if (start * function.applyAsDouble(reach) < 0) {
                return Contour.root(function, 0, reach);
            }
            if (start * function.applyAsDouble(-reach) < 0) {
                return Contour.root(function, -reach, 0);
            }
        }
        return 0;
    }
}
