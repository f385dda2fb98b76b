package org.nsbim.assembly.quadrature;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Contour;
import org.nsbim.mesh.geometry.Elevation;

/**
 * A triangle among the coordinates of a face, on which data that need not be smooth are integrated.
 *
 * @param corners three places (ξ, η, 0)
 * @param depth how often the whole was quartered
 */
public record Piece(List<Vector3> corners, int depth) {
    /** The reference triangle. */
    public static final Piece WHOLE = new Piece(List.of(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1)), 0);

    /** Returns the one or two that make up a face. */
    public static List<Piece> of(Face face) {
        List<Vector3> at = face.corners();
        return at.size() == 3 ? List.of(WHOLE) : List.of(WHOLE, new Piece(List.of(at.get(2), at.get(3), at.get(1)), 0));
    }

    /** Takes one point of a rule. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes a place (ξ, η, 0), and its weight on the reference triangle. */
        void accept(Vector3 place, double weight);
    }

    /** Returns its four quarters. */
    public List<Piece> quarters() {
        return IntStream.range(0, 4)
                .mapToObj(quarter -> new Piece(
                        WHOLE.corners.stream()
                                .map(corner -> Elevation.inWhole(quarter, corner.x(), corner.y()))
                                .map(corner -> at(corner.x(), corner.y()))
                                .toList(),
                        depth + 1))
                .toList();
    }

    /** Returns its side as a part of the whole's. */
    public double scale() {
        return Math.scalb(1.0, -depth);
    }

    /** Returns the place that has these coordinates in the piece. */
    public Vector3 at(double xi, double eta) {
        return corners.get(0)
                .times(1 - xi - eta)
                .plus(corners.get(1).times(xi))
                .plus(corners.get(2).times(eta));
    }

    /** Visits the points of a fixed rule. */
    public void integrate(TriangleRule rule, Visitor visitor) {
        rule.points().forEach(point -> visitor.accept(at(point[0], point[1]), point[2] * scale() * scale()));
    }

    /**
     * Visits the points of a rule for a function that is smooth but where some levels are zero. Gauss's rule runs along rays
     * from the corner that such a line cuts off, from each zero to the next, so a jump costs no accuracy.
     *
     * @param effort how often the rule has been found wanting on the pieces that this one comes from
     * @param levels gives all the levels at a place
     */
    public void integrate(int order, int effort, Function<Vector3, double[]> levels, Visitor visitor) {
        int apex = loneCorner(corners.stream().map(levels).toArray(double[][]::new));
        Vector3 from = corners.get((apex + 1) % 3);
        Vector3 side = corners.get((apex + 2) % 3).minus(from);
        // A quarter may have the very rays of its parent, and the two must still differ by about their error.
        GaussRule across = GaussRule.of(order + 3 + effort % 2);
        GaussRule along = GaussRule.of(order + 3 + effort % 2 + 2 * Math.min(effort, 6));
        line(across, s -> levels.apply(from.plus(side.times(s))), (s, width) -> {
            Vector3 ray = from.plus(side.times(s)).minus(corners.get(apex));
            DoubleFunction<Vector3> place = t -> corners.get(apex).plus(ray.times(t));
            line(
                    along,
                    t -> levels.apply(place.apply(t)),
                    (t, length) -> visitor.accept(place.apply(t), t * length * width * scale() * scale()));
        });
    }

    /** Returns the corner at which the first level that changes its sign has a sign of its own. */
    private static int loneCorner(double[][] levels) {
        for (int level = 0; level < levels[0].length; level++) {
            for (int corner = 0; corner < 3; corner++) {
                double next = levels[corner][level] * levels[(corner + 1) % 3][level];
                double last = levels[corner][level] * levels[(corner + 2) % 3][level];
                if (Math.max(next, last) <= 0 && Math.min(next, last) < 0) {
                    return corner;
                }
            }
        }
        return 0;
    }

    private static void line(GaussRule rule, DoubleFunction<double[]> levels, BiConsumer<Double, Double> visitor) {
        double[][] at = {levels.apply(0), levels.apply(0.5), levels.apply(1)};
        double[] breaks = IntStream.range(0, at[0].length)
                .mapToObj(level -> zeros(t -> levels.apply(t)[level], at[0][level], at[1][level], at[2][level]))
                .flatMapToDouble(zeros -> zeros)
                .sorted()
                .toArray();
        double start = 0;
        for (int k = 0; k <= breaks.length; k++) {
            double end = k < breaks.length ? breaks[k] : 1;
            for (int i = 0; end - start > 1e-13 && i < rule.points.length; i++) {
                visitor.accept(start + (end - start) * rule.points[i], (end - start) * rule.weights[i]);
            }
            start = end;
        }
    }

    /** A level with one sign at both ends may cross a narrow band, which then lies at the vertex of its parabola. */
    private static DoubleStream zeros(DoubleUnaryOperator level, double start, double middle, double end) {
        if (start * end < 0) {
            return DoubleStream.of(Contour.root(level, 0, 1));
        }
        double bend = 2 * (start + end - 2 * middle);
        double vertex = 0.5 - (end - start) / (2 * bend);
        double extreme = vertex > 0 && vertex < 1 && bend * (start + end) > 0 ? level.applyAsDouble(vertex) : 0;
        return DoubleStream.concat(
                start * extreme < 0 ? DoubleStream.of(Contour.root(level, 0, vertex)) : DoubleStream.empty(),
                end * extreme < 0 ? DoubleStream.of(Contour.root(level, vertex, 1)) : DoubleStream.empty());
    }
}
