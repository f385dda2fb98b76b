package org.nsbim.assembly.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Grading;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.mesh.adapt.Chart;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;

/**
 * A part of the boundary with polynomials of its own. A triangle has one order, and shares its nodes with like neighbours. A
 * quadrilateral has an order for each direction, 0 and 1, and is graded towards its singular sides. A triangle that needs
 * grading is a quadrilateral with one side collapsed. It is immutable, and equal to itself alone.
 */
public final class Cell {
    /** Below this order a triangle has no lower one to be compared with. */
    private static final int LEAST_OF_TRIANGLE = 2;

    /** The order that the parts of a cell keep at least. */
    private static final int LEAST_AFTER_CUT = 3;

    /** The strip at a graded end is as wide as the cell, but between these parts of its length. */
    private static final double WIDEST = 0.25;

    private static final double THINNEST = 0.08;

    /** The field of an end has died away in the middle of a cell that is at most this wide for its length. */
    private static final double SLENDER = 0.3;

    /** An angle, in radians, through which a quadratic no longer follows a normal well. */
    private static final double TURN = 0.5;

    private final CellShape shape;
    private final int held;
    private final int[] orders;
    private final Grading[] gradings;

    private Cell(CellShape shape, int held, int[] orders, Grading[] gradings) {
        this.shape = shape;
        this.held = held;
        this.orders = orders;
        this.gradings = gradings;
    }

    /** Returns a cell of the same kind on some shape, graded as steeply as its orders allow. */
    private Cell on(CellShape other, int first, int second) {
        int[] own = {
            other.isTriangle() ? Math.max(LEAST_OF_TRIANGLE, first) : first,
            other.isTriangle() ? Math.max(LEAST_OF_TRIANGLE, first) : second
        };
        Grading[] steepest = {Grading.EVEN, Grading.EVEN};
        for (int direction = 0; direction < 2 && !other.isTriangle(); direction++) {
            for (int power = 2; power <= 3; power++) {
                Grading grading =
                        new Grading(power(other.side(direction, 0), power), power(other.side(direction, 1), power));

                // The order below must hold as much, and a steeper grading takes another to gain.
                int spare = power - 1;
                steepest[direction] = own[direction] >= leastOrder(grading) + spare ? grading : steepest[direction];
            }
        }
        return new Cell(other, held, own, steepest);
    }

    /** The square makes the root at a knife's edge a polynomial. At other edges the cube gains more. */
    private static int power(Sharpness side, int most) {
        return side == Sharpness.SINGULAR ? most : side.isGraded() ? 2 : 1;
    }

    /** Returns the order from which a graded direction holds the value that it must, or else an even flux. */
    private int leastOrder(Grading grading) {
        return held > 0 && grading.degree() > 1 ? held * grading.degree() : grading.degree() - 1;
    }

    /**
     * Returns a whole chart at the least order. Its points are measured from an origin, and its shape is held to a tolerance.
     *
     * @param held the degree of a value that a grading must leave room for: 1 for a medium to turn, and 2 for it to bend
     */
    public static Cell of(Chart chart, int held, Vector3 origin, double tolerance) {
        int count = chart.vertices().size();
        CellShape whole = new CellShape(
                chart,
                IntStream.range(0, count)
                        .mapToObj(k -> new Corner(
                                k == 1 || (k == 2 && count == 4) ? 1 : 0,
                                k >= 2 ? 1 : 0,
                                chart.vertices().get(k)))
                        .toList(),
                origin,
                tolerance);
        boolean isGraded =
                chart.vertices().stream().anyMatch(vertex -> vertex.along().isSingular());
        return new Cell(whole, held, new int[2], new Grading[2])
                .on(count == 3 && isGraded ? collapsed(whole, apex(whole)) : whole, 1, 1);
    }

    /** Returns the corner that is opposite a triangle's one singular side, between two, or else opposite the shortest. */
    private static int apex(CellShape triangle) {
        List<Integer> singular = IntStream.range(0, 3)
                .filter(k -> triangle.corner(k).vertex().along().isSingular())
                .boxed()
                .toList();
        int side = switch (singular.size()) {
            case 1 -> singular.get(0);
            case 2 -> 3 - singular.get(0) - singular.get(1);
            default -> Collections.min(List.of(0, 1, 2), Comparator.comparingDouble(triangle.triangle()::edge));
        };
        return (side + 2) % 3;
    }

    private static CellShape collapsed(CellShape triangle, int apex) {
        Corner tip = triangle.corner(apex);
        return triangle.with(
                tip,
                triangle.corner(apex + 1),
                triangle.corner(apex + 2),
                tip.before(tip.vertex().at()));
    }

    /** Returns the elements of the mesh that it may overlap. */
    public List<Integer> elements() {
        return shape.chart.elements();
    }

    /** Returns what is known of its corners, in the order of its face's. */
    public List<Vertex> vertices() {
        return shape.corners.stream().map(Corner::vertex).toList();
    }

    /** Returns whether it is a triangle that is not graded. */
    public boolean isTriangle() {
        return shape.isTriangle();
    }

    /** Returns the number of directions that have an order of their own. */
    public int directions() {
        return isTriangle() ? 1 : 2;
    }

    /** Returns its order in a direction. */
    public int order(int direction) {
        return orders[direction];
    }

    /** Returns its length in a direction. */
    public double length(int direction) {
        return isTriangle() ? shape.triangle().length() : shape.quadrilateral().length(direction);
    }

    /** Returns its length in the longer direction. */
    public double length() {
        return length(longer());
    }

    /** Returns that direction. */
    public int longer() {
        return length(1) > length(0) ? 1 : 0;
    }

    /** Returns whether a point lies within some part of its length of it. */
    public boolean isWithin(double part, Vector3 point) {
        Face face = face();
        return point.minus(face.centre()).norm() < part * length() + face.radius(Metric.ROUND)
                && point.minus(face.point(face.foot(point))).norm() < part * length();
    }

    /** Returns about how many nodes it adds to its neighbours'. */
    public double nodes() {
        return isTriangle() ? orders[0] * (orders[0] + 1) / 2.0 : (orders[0] + 1) * (orders[1] + 1);
    }

    /** Returns whether a polynomial cannot follow its shape to the tolerance. */
    public boolean isTooLarge() {
        return shape.isTooLarge();
    }

    /** Returns the number of a direction's ends that it is graded towards, at a high enough order. */
    public int gradedEnds(int direction) {
        return isTriangle()
                ? 0
                : (int) IntStream.range(0, 2)
                        .filter(end -> shape.side(direction, end).isGraded())
                        .count();
    }

    /** Returns whether it is a flat quadrilateral that goes on smoothly at both ends of a direction. */
    public boolean isPlain(int direction) {
        return !isTriangle()
                && shape.quadrilateral().bulge() == 0
                && shape.side(direction, 0).or(shape.side(direction, 1)) == Sharpness.SMOOTH;
    }

    /** Returns whether it is a quadrilateral that reaches from one edge to another in a direction. */
    public boolean spansFace(int direction) {
        return !isTriangle()
                && IntStream.range(0, 2)
                        .allMatch(end -> shape.side(direction, end).compareTo(Sharpness.EDGE) >= 0);
    }

    /** Returns whether its normal turns much along a direction. */
    public boolean turns(int direction) {
        Face face = face();
        Vector3 to = face.corners().get(direction == 0 ? 1 : 3);
        return face.normal(0, 0).minus(face.normal(to.x(), to.y())).norm() > TURN;
    }

    /** Returns whether a quadrilateral is graded towards the start (0) or the end (1) of a direction, at a high enough order. */
    public boolean isGraded(int direction, int end) {
        return !isTriangle() && shape.side(direction, end).isGraded();
    }

    /** Returns the order from which a direction is graded towards those. */
    public int leastGraded(int direction) {
        return isTriangle()
                ? 0
                : 1 + leastOrder(new Grading(power(shape.side(direction, 0), 2), power(shape.side(direction, 1), 2)));
    }

    /** Returns its face, from the side of the right-hand normal. */
    public Face face() {
        return face(0, 0);
    }

    /** Returns that face with each order lower by some number, as far as it can be. It keeps its grading. */
    public Face face(int lessFirst, int lessSecond) {
        return isTriangle()
                ? new TriangleFace(shape.triangle().withOrder(Math.max(1, orders[0] - lessFirst)))
                : new QuadFace(
                        shape.quadrilateral(),
                        Axis.of(gradings[0], Math.max(0, orders[0] - lessFirst)),
                        Axis.of(gradings[1], Math.max(0, orders[1] - lessSecond)));
    }

    /** Returns the highest order that it can have. */
    public int highestOrder() {
        return isTriangle() ? Mesh.MAX_ORDER : Axis.MAX_ORDER;
    }

    /** Returns it with another order in one direction. */
    public Cell withOrder(int direction, int order) {
        return on(shape, direction == 0 ? order : orders[0], direction == 0 ? orders[1] : order);
    }

    /** Returns it graded and one order higher, if it is a triangle with just one singular corner. */
    public Optional<Cell> graded() {

        List<Integer> singular = IntStream.range(0, isTriangle() ? 3 : 0)
                .filter(k -> shape.corner(k).vertex().at().isSingular())
                .boxed()
                .toList();
        return singular.size() == 1
                ? Optional.of(on(collapsed(shape, singular.get(0)), orders[0] + 1, orders[0]))
                : Optional.empty();
    }

    /** Returns it as a quadrilateral, which a triangle becomes by a collapsed side. */
    public Cell asQuadrilateral() {
        return isTriangle() ? on(collapsed(shape, apex(shape)), orders[0], orders[0]) : this;
    }

    /** Returns it at the same place in a changed chart, with its points measured from an origin. */
    Cell onChart(UnaryOperator<Chart> change, Vector3 origin) {
        return new Cell(shape.in(change.apply(shape.chart), origin), held, orders, gradings);
    }

    /** Returns it with the same grading and each order one lower, as far as it can be. */
    public Cell lowered() {
        int[] lower = new int[2];
        Arrays.setAll(lower, direction -> Math.max(orders[direction] - 1, isTriangle() ? 1 : 0));
        return new Cell(shape, held, lower, gradings);
    }

    /** Returns its two parts on either side of some way along a direction, or a triangle's quarters, with the same orders. */
    public List<Cell> parted(int direction, double fraction) {
        return parted(direction, fraction, Sharpness.SMOOTH);
    }

    /** Does the same, with a cut that is so sharp. */
    public List<Cell> parted(int direction, double fraction, Sharpness cut) {
        return parts(shape, direction, fraction, cut).stream()
                .map(part -> on(part, orders[0], orders[1]))
                .toList();
    }

    /** Returns whether it is graded at an end of a direction in which it is so long that the end's field has died away in the middle. */
    public boolean isLongBesideEnd(int direction) {
        return gradedEnds(direction) > 0 && isSlender(direction) && !shape.isCollapsed();
    }

    /** Returns whether it is far longer in one direction than in the other. */
    public boolean isSlender(int direction) {
        return length(1 - direction) < SLENDER * length(direction);
    }

    /**
     * Returns the parts that gain most for their nodes: a strip at each graded end, or else halves. Their orders are lower.
     *
     * @param side −1 if only the start of the direction is rough, 1 if only its end is, and else 0
     */
    public List<Cell> cut(int direction, int side) {
        double strip = Math.max(THINNEST, Math.min(WIDEST, length(1 - direction) / length(direction)));
        boolean atStart = isGraded(direction, 0) && !(side > 0 && isGraded(direction, 1));
        boolean atEnd = isGraded(direction, 1) && !(side < 0 && isGraded(direction, 0));
        double[] fractions = atStart != atEnd
                ? new double[] {atStart ? strip : 1 - strip}
                : atStart && strip < WIDEST ? new double[] {strip, 1 - strip} : new double[] {0.5};
        int order = Math.min(orders[direction], Math.max(LEAST_AFTER_CUT, orders[direction] - 1));
        return partedAt(direction, fractions).stream()
                .map(part -> part.withOrder(direction, order))
                .toList();
    }

    /** Returns its parts along its length, of which one reaches about so far from a point. */
    public List<Cell> around(Vector3 point, double reach) {
        if (isTriangle()) {
            return parted(0, 0.5);
        }
        double at = shape.quadrilateral().polynomial().foot(point).get(longer());
        double step = reach / length();
        return partedAt(
                longer(),
                DoubleStream.of(at - step, at + step)
                        .filter(cut -> Math.min(cut, 1 - cut) > step / 2)
                        .toArray());
    }

    /** Returns its parts between some rising fractions of a direction. */
    private List<Cell> partedAt(int direction, double... fractions) {
        List<Cell> parts = new ArrayList<>(List.of(this));
        double done = 0;
        for (double fraction : fractions) {
            parts.addAll(parts.remove(parts.size() - 1).parted(direction, (fraction - done) / (1 - done)));
            done = fraction;
        }
        return parts;
    }

    /** Returns its parts, with a strip of some width at each end of a direction that is an edge. */
    public List<Cell> withEndStrips(int direction, double width, Sharpness least) {
        return partedAt(
                direction,
                IntStream.range(0, isTriangle() ? 0 : 2)
                        .filter(end -> shape.side(direction, end).compareTo(least) >= 0
                                && !(shape.isCollapsed() && (least == Sharpness.EDGE || direction == 1 || end == 0)))
                        .mapToDouble(end -> Math.abs(end - width / length(direction)))
                        .toArray());
    }

    private static List<CellShape> parts(CellShape shape, int direction, double fraction, Sharpness cut) {
        Corner a = shape.corner(0);
        Corner b = shape.corner(1);
        Corner c = shape.corner(2);
        Corner d = shape.corner(3);
        if (shape.isTriangle()) {
            Corner ab = a.towards(b, 0.5);
            Corner bc = b.towards(c, 0.5);
            Corner ca = c.towards(a, 0.5);
            return List.of(
                    shape.with(a, ab.before(cut), ca),
                    shape.with(ab, b, bc.before(cut)),
                    shape.with(ca.before(cut), bc, c),
                    shape.with(ab.before(cut), bc.before(cut), ca.before(cut)));
        }
        if (direction == 0) {
            Corner below = a.towards(b, fraction);
            Corner above = c.towards(d, 1 - fraction);
            return List.of(shape.with(a, below.before(cut), above, d), shape.with(below, b, c, above.before(cut)));
        }
        Corner right = b.towards(c, fraction);
        Corner left = d.towards(a, 1 - fraction);
        return List.of(shape.with(a, b, right.before(cut), left), shape.with(left.before(cut), right, c, d));
    }
}
