package org.nsbim.mesh.select;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.LevelCut;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Contour;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.TrueShape;
import org.nsbim.mesh.select.Terrain.Sounding;

/**
 * One level of a test, on one mesh. People write z &lt; 1e-6 to mean a face, so zeros that run beside an edge within a margin
 * are taken to follow it.
 */
final class TestLevel implements LevelCut.Level {
    /** The margin along an edge of the part, as a part of its size. */
    private static final double MARGIN = 1e-3;

    /** Nodes that lie closer than this part of the size would be taken for one. */
    private static final double FINEST = 1e-5;

    /** No element below this part of the size is halved. */
    private static final double SMALLEST = 2e-4;

    /** Where nodes cannot be moved, a strip below this part of an edge's length is not worth its slivers. */
    private static final double SLIVER = 0.01;

    /** A straight edge misses the border by at most this part of its length, as a chord of 14 degrees does; a curved one, by its square. */
    private static final double MISS = 1.0 / 32;

    /** A piece nearly folds if its Jacobian falls below this part of the central one. */
    private static final double FOLDING = 0.3;

    private final Terrain terrain;
    private final Edges edges;
    private final int level;
    private final double size;
    private final Findings findings;
    private final Creases creases;
    private final int[] signs;
    private final double[] slacks;
    private final BitSet following = new BitSet();
    private final BitSet inMargin = new BitSet();
    private final BitSet cut = new BitSet();
    private final BitSet unclear = new BitSet();

    /**
     * What is known of one level in the elements with some corners. Most of them outlast a round of halving.
     *
     * @param wholes for those of the given mesh, whether any level of the test may be zero
     * @param near whether this one may be zero
     * @param matters whether the outcome changes there, by the corners and the slack
     */
    record Findings(
            Map<Set<Vector3>, Boolean> wholes, Map<Set<Vector3>, Boolean> near, Map<List<Object>, Boolean> matters) {}

    /** The mesh has some size. What is found of its elements is kept for the next mesh. */
    TestLevel(Terrain terrain, Edges edges, int level, double size, Findings findings) {
        this.terrain = terrain;
        this.edges = edges;
        this.level = level;
        this.size = size;
        this.findings = findings;
        creases = Creases.withBorders(terrain.mesh, edges);
        signs = new int[edges.sides()];
        slacks = new double[terrain.mesh.elementCount()];
        int[] near = IntStream.range(0, slacks.length)
                .filter(element -> terrain.label(element).facing() != 0 && isNear(element))
                .toArray();
        IntStream.of(near).flatMap(TestLevel::sides).filter(this::follows).forEach(side -> {
            following.set(side);
            inMargin.set(edges.from(side));
            inMargin.set(edges.to(side));
        });
        IntStream.of(near).forEach(this::judge);
    }

    private boolean isNear(int element) {
        Set<Vector3> corners = Terrain.corners(terrain.mesh, element);
        Scout scout = new Scout(terrain, element);
        return findings.wholes.getOrDefault(corners, true)
                && findings.near.computeIfAbsent(
                        corners,
                        any -> terrain.isBlind() ? scout.seesAny(size) : scout.contour(level, 0) != Contour.NONE);
    }

    private static IntStream sides(int element) {
        return IntStream.range(3 * element, 3 * element + 3);
    }

    private static Vector3 place(int side, double t) {
        return new Vector3(ReferenceElement.xiAlong(side % 3, t), ReferenceElement.etaAlong(side % 3, t), 0);
    }

    private Sounding corner(int side) {
        // A level may jump at the corner, as atan2 does, so it is taken from within.
        Vector3 node = terrain.mesh.node(edges.from(side));
        return terrain.at(
                side / 3,
                place(side, 0),
                node.plus(terrain.triangle(side / 3).centre().minus(node).times(1e-10)));
    }

    private boolean isWithin(int element, Sounding sounding, double distance) {
        return Math.abs(sounding.level(level)) <= terrain.change(element, sounding, level, distance);
    }

    /** Returns whether the zeros keep within the margin of a side, and leave the bulk of its element on one side. */
    private boolean follows(int side) {
        int element = side / 3;
        Triangle triangle = terrain.triangle(element);
        double length = triangle.edge(side % 3);
        boolean isEdge = isEdge(side);
        double beside = Math.max(FINEST * size, Math.min(MARGIN * size, SLIVER * length));
        double atEnds = isEdge ? MARGIN * size : isFree(side) ? FINEST * size : beside;
        // A straight edge of a part may be the chord of an arc that the test names.
        double atMiddle = !isEdge
                ? (isFree(side) ? Math.min(beside, length * SLIVER / 10) : beside)
                : atEnds + (triangle.bulge() == 0 ? length / 8 : 0);
        double bulk = at(element, new Vector3(1.0 / 3, 1.0 / 3, 0));
        // An edge that is no longer than the margin is within it even where the zeros cross it.
        Predicate<Sounding> isEnd = end -> isWithin(element, end, FINEST * size)
                || (isWithin(element, end, atEnds) && (length > 4 * atEnds || end.level(level) * bulk <= 0));
        return bulk * corner(Edges.previous(side)).level(level) > 0
                && isEnd.test(corner(side))
                && isEnd.test(corner(Edges.next(side)))
                && isWithin(element, sounding(side).apply(0.5), atMiddle);
    }

    /** Returns whether an inner edge can be moved with no change of shape, so that it need leave no slivers. */
    private boolean isFree(int side) {
        return terrain.surface(side / 3).projection().isPresent()
                || (terrain.triangle(side / 3).bulge() == 0 && kink(side) < 1e-6);
    }

    private double kink(int side) {
        int twin = edges.twin(side);
        return terrain.triangle(side / 3)
                .normalOnEdge(side % 3)
                .minus(terrain.triangle(twin / 3).normalOnEdge(twin % 3))
                .norm();
    }

    /** Returns about how far a facet lies from the smooth part that it stands for. */
    private double sag(int element) {
        Triangle triangle = terrain.triangle(element);
        return triangle.bulge() > 0 || terrain.surface(element).projection().isPresent()
                ? 0
                : sides(element)
                        .filter(side -> !creases.isSharp(side))
                        .mapToDouble(side -> kink(side)
                                * Math.min(
                                        triangle.flatArea(),
                                        terrain.triangle(edges.twin(side) / 3).flatArea())
                                / triangle.edge(side % 3)
                                / 2)
                        .reduce(0, Math::max);
    }

    private void judge(int element) {
        Sounding centre = terrain.at(element, new Vector3(1.0 / 3, 1.0 / 3, 0));
        double rounding = terrain.change(element, centre, level, FINEST * size / 10);
        double reach = Math.max(FINEST * size, sag(element));
        for (int side : sides(element).toArray()) {
            Sounding corner = corner(side);
            boolean isMargin = inMargin.get(edges.from(side)) && isWithin(element, corner, MARGIN * size);
            boolean isZero = isMargin || isWithin(element, corner, FINEST * size);
            signs[side] = isZero || turnsAt(side) ? 0 : (int) Math.signum(corner.level(level));
            reach = Math.max(reach, isMargin ? MARGIN * size : 0);
            double ignored = Math.max(
                    isMargin || (isZero && !turnsAt(side))
                            ? Math.min(
                                    Math.abs(corner.level(level)),
                                    terrain.change(element, centre, level, (isMargin ? MARGIN : FINEST) * size))
                            : 0,
                    following.get(side) ? Math.abs(along(side).applyAsDouble(0.5)) : 0);
            slacks[element] = Math.max(slacks[element], 3 * ignored);
        }
        boolean isParted = sides(element).anyMatch(side -> signs[side] * signs[Edges.next(side)] < 0);
        Scout scout = new Scout(terrain, element);
        if (terrain.isBlind()) {
            slacks[element] = reach;
            cut.set(element, isParted);
            unclear.set(
                    element,
                    !isParted
                            && scout.lattice(size)
                                            .filter(each -> !isWithin(element, each, slacks[element]))
                                            .map(Sounding::passes)
                                            .distinct()
                                            .count()
                                    > 1);
            return;
        }
        double ofSag = isParted
                ? 0
                : Math.abs(centre.level(level)
                        - terrain.at(
                                        element,
                                        Vector3.ZERO,
                                        centre.position().plus(centre.normal().times(sag(element))))
                                .level(level));
        slacks[element] = Math.max(slacks[element], rounding) + (sag(element) > 0 ? ofSag : 0);
        double slack = isParted ? rounding : slacks[element];
        if (findings.matters.computeIfAbsent(
                List.of(Terrain.corners(terrain.mesh, element), (float) slack), any -> scout.matters(level, slack))) {
            cut.set(element, isParted);
            unclear.set(element, !isParted || scout.contour(level, slacks[element]) == Contour.UNCLEAR);
        }
    }

    /** Returns whether the level has opposite signs on the two edges just beside a corner, as an angle has at its apex. */
    private boolean turnsAt(int side) {
        Triangle triangle = terrain.triangle(side / 3);
        int last = Edges.previous(side);
        return at(side / 3, place(side, FINEST * size / triangle.edge(side % 3)))
                        * at(side / 3, place(last, 1 - FINEST * size / triangle.edge(last % 3)))
                < 0;
    }

    private DoubleFunction<Sounding> sounding(int side) {
        UnaryOperator<Vector3> onto = TrueShape.ofEdge(terrain.mesh, edges, side);
        return t -> terrain.at(
                side / 3, place(side, t), onto.apply(terrain.triangle(side / 3).alongEdge(side % 3, t)));
    }

    @Override
    public Optional<Mesh> cleared() {
        Map<Integer, Integer> corners = new HashMap<>();
        IntStream.concat(cut.stream(), unclear.stream())
                .flatMap(TestLevel::sides)
                .filter(side -> !inMargin.get(edges.from(side)))
                .forEach(side -> corners.putIfAbsent(edges.from(side), side));
        IntPredicate isFixed = side -> isEdge(side) || followsEarlier(side);
        Map<Integer, Double> heights = new HashMap<>();
        return corners.isEmpty()
                ? Optional.empty()
                : new Clearing(terrain, edges, isFixed)
                        .of(corners, side -> heights.computeIfAbsent(side, this::height));
    }

    /** Returns whether a side lies on the zeros of a level that has been dealt with. */
    private boolean followsEarlier(int side) {
        List<Sounding> ends = List.of(corner(side), corner(Edges.next(side)));
        return IntStream.range(0, level)
                .anyMatch(earlier -> ends.stream()
                        .allMatch(end ->
                                Math.abs(end.level(earlier)) < terrain.change(side / 3, end, earlier, FINEST * size)));
    }

    /** Returns the level at the start of a side. For a test that states none, it is about the distance to the border. */
    private double height(int side) {
        Sounding corner = corner(side);
        if (!terrain.isBlind()) {
            return corner.level(level);
        }
        double distance = FINEST * size;
        while (distance < terrain.triangle(side / 3).length() && !isWithin(side / 3, corner, distance)) {
            distance *= 1.5;
        }
        return corner.level(level) * distance;
    }

    /** Returns whether a side lies on an edge of the part, of one of its faces, or of a surface. */
    private boolean isEdge(int side) {
        return creases.isSharp(side)
                || terrain.label(side / 3).origin()
                        != terrain.label(edges.twin(side) / 3).origin();
    }

    @Override
    public int sign(int side) {
        return signs[side];
    }

    @Override
    public double at(int element, Vector3 place) {
        return terrain.at(element, place).level(level);
    }

    @Override
    public DoubleUnaryOperator along(int side) {
        DoubleFunction<Sounding> soundings = sounding(side);
        return t -> soundings.apply(t).level(level);
    }

    @Override
    public Vector3 node(int side, double fraction) {
        return sounding(side).apply(fraction).position();
    }

    @Override
    public boolean cuts(int element) {
        return cut.get(element);
    }

    /** A test that states no level has corners, which no halving makes plain, so it stops at its margin. */
    private boolean canHalve(int element) {
        return terrain.triangle(element).length() > (terrain.isBlind() ? MARGIN : SMALLEST) * size;
    }

    /** A piece that folded could not be mended there. */
    @Override
    public boolean bends(int element) {
        return canHalve(element);
    }

    @Override
    public boolean isUnclear(int element) {
        return unclear.get(element) && canHalve(element);
    }

    @Override
    public boolean isPoor(LevelCut.Piece piece, Mesh all, int index) {
        if (!canHalve(piece.element()) || findings.wholes.containsKey(Terrain.corners(all, index))) {
            return false;
        }
        // The parts of a thin, bent cell overlap once they are taken by their corners, as searches and refinement do.
        Triangle own = Triangle.of(all, index, 1);
        return (own.bulge() > own.width() && terrain.triangle(piece.element()).bulge() > own.width())
                || (piece.border() >= 0 && (folds(piece) || misses(piece)))
                || (piece.sign() != 0 && terrain.isBlind() && strays(piece));
    }

    /** It counts as curved even at order 1, since refinement will bend it. */
    private static boolean folds(LevelCut.Piece piece) {
        Vector3[] offsets = new Vector3[3];
        Arrays.setAll(
                offsets, edge -> at(piece, edge, 0.5).minus(Element.middle(at(piece, edge, 0), at(piece, edge, 1))));
        return new Element(at(piece, 0, 0), at(piece, 1, 0), at(piece, 2, 0), offsets[0], offsets[1], offsets[2])
                        .leastJacobian()
                < FOLDING;
    }

    private static Vector3 at(LevelCut.Piece piece, int edge, double t) {
        return piece.place().at(ReferenceElement.xiAlong(edge, t), ReferenceElement.etaAlong(edge, t));
    }

    /** Returns whether an edge of the mesh's order is too far from the border. */
    private boolean misses(LevelCut.Piece piece) {
        int order = terrain.mesh.order();
        ReferenceElement reference = ReferenceElement.lobatto(order);
        DoubleFunction<Vector3> border = t -> {
            Vector3 place = at(piece, piece.border(), t);
            return terrain.triangle(piece.element()).point(place.x(), place.y());
        };
        double allowed = Math.pow(MISS, Math.min(order, 2))
                * border.apply(0).minus(border.apply(1)).norm();
        return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9).anyMatch(t -> {
            double[] shapes = reference.values(t, 0);
            return IntStream.rangeClosed(0, order)
                            .map(steps -> reference.onEdge(0, steps))
                            .mapToObj(local -> border.apply(reference.xi(local)).times(shapes[local]))
                            .reduce(border.apply(t).times(-1), Vector3::plus)
                            .norm()
                    > Math.max(allowed, FINEST * size / 10);
        });
    }

    /** Returns whether a piece has points with the other outcome. */
    private boolean strays(LevelCut.Piece piece) {
        ReferenceElement samples = ReferenceElement.even(Mesh.MAX_ORDER);
        return IntStream.range(0, samples.size())
                .mapToObj(i -> terrain.at(piece.element(), piece.place().at(samples.xi(i), samples.eta(i))))
                .anyMatch(each -> each.level(level) * piece.sign() < 0
                        && !isWithin(piece.element(), each, slacks[piece.element()]));
    }
}
