package org.nsbim.mesh.element;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * A polynomial map x(u, v) from the unit square into space, with a degree of its own in each direction. A side may be a
 * point, which makes it a triangle. Direction 0 is u, and 1 is v.
 */
public final class Quadrilateral {
    /** The three coordinates of the coefficient of each power of 2u − 1 and of 2v − 1, with v's power running fastest. */
    private final double[] terms;

    private final int degreeU;
    private final int degreeV;

    Quadrilateral(double[] terms, int degreeU, int degreeV) {
        this.terms = terms;
        this.degreeU = degreeU;
        this.degreeV = degreeV;
    }

    /** Returns the polynomial of the least degrees that is within a distance of a map, or else the nearest that it can be. */
    public static Quadrilateral of(Parametrisation map, double distance) {
        return ChebyshevFit.of(map, distance);
    }

    /** Returns its degree in a direction. */
    public int degree(int direction) {
        return direction == 0 ? degreeU : degreeV;
    }

    /** Returns one coordinate of the coefficient of (2u − 1)ⁱ (2v − 1)ʲ. */
    public double term(int i, int j, int axis) {
        return terms[3 * (i * (degreeV + 1) + j) + axis];
    }

    /** Returns a point. */
    public Vector3 point(double u, double v) {
        return sum(u, v, 0, 0);
    }

    /** Returns the derivative of the position in a direction. */
    public Vector3 tangent(double u, double v, int direction) {
        return sum(u, v, 1 - direction, direction);
    }

    /** Returns the right-hand normal, as long as the Jacobian. */
    public Vector3 across(double u, double v) {
        return tangent(u, v, 0).cross(tangent(u, v, 1));
    }

    /** Horner's rule, for the polynomial after no derivative or one in each direction. */
    private Vector3 sum(double u, double v, int byU, int byV) {
        double a = 2 * u - 1;
        double b = 2 * v - 1;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = degreeU; i >= byU; i--) {
            double rowX = 0;
            double rowY = 0;
            double rowZ = 0;
            for (int j = degreeV, at = 3 * (i * (degreeV + 1) + j); j >= byV; j--, at -= 3) {
                double factor = byV == 0 ? 1 : 2 * j;
                rowX = rowX * b + factor * terms[at];
                rowY = rowY * b + factor * terms[at + 1];
                rowZ = rowZ * b + factor * terms[at + 2];
            }
            double factor = byU == 0 ? 1 : 2 * i;
            x = x * a + factor * rowX;
            y = y * a + factor * rowY;
            z = z * a + factor * rowZ;
        }
        return new Vector3(x, y, z);
    }

    /** Returns its image under an affine map, given as a linear part and the image of the middle. */
    public Quadrilateral mapped(UnaryOperator<Vector3> linear, Vector3 middle) {
        double[] images = new double[terms.length];
        for (int at = 0; at < terms.length; at += 3) {
            Vector3 image = at == 0 ? middle : linear.apply(new Vector3(terms[at], terms[at + 1], terms[at + 2]));
            for (int axis = 0; axis < 3; axis++) {
                images[at + axis] = image.get(axis);
            }
        }
        return new Quadrilateral(images, degreeU, degreeV);
    }

    /** Returns the parameters (u, v, 0) of the point that is nearest to another. */
    public Vector3 foot(Vector3 point) {
        Vector3 start = IntStream.range(0, 9)
                .mapToObj(i -> new Vector3((i % 3 + 0.5) / 3, (Math.floorDiv(i, 3) + 0.5) / 3, 0))
                .min(Comparator.comparingDouble(
                        place -> point(place.x(), place.y()).minus(point).norm()))
                .orElseThrow();
        return Descent.from(start, point, this::point, place -> {
            Vector3 miss = point.minus(point(place.x(), place.y()));
            return step(place, tangent(place.x(), place.y(), 0), tangent(place.x(), place.y(), 1), miss);
        });
    }

    /** Returns the place in the square at which the tangent plane comes nearest. That is inside it, or else on a side. */
    private static Vector3 step(Vector3 place, Vector3 byU, Vector3 byV, Vector3 miss) {
        Vector3 across = byU.cross(byV);
        Vector3 turned = miss.cross(across).times(1 / across.dot(across));
        List<Vector3> moves = new ArrayList<>(List.of(new Vector3(-turned.dot(byV), turned.dot(byU), 0)));
        for (int end = 0; end < 2; end++) {
            double du = end - place.x();
            double dv = end - place.y();
            moves.add(new Vector3(du, along(byV, miss.minus(byU.times(du))), 0));
            moves.add(new Vector3(along(byU, miss.minus(byV.times(dv))), dv, 0));
        }
        return moves.stream()
                .map(place::plus)
                .map(next -> new Vector3(Math.max(0, Math.min(1, next.x())), Math.max(0, Math.min(1, next.y())), 0))
                .min(Comparator.comparingDouble(next -> miss.minus(byU.times(next.x() - place.x()))
                        .minus(byV.times(next.y() - place.y()))
                        .norm()))
                .orElseThrow();
    }

    private static double along(Vector3 tangent, Vector3 miss) {
        return tangent.dot(miss) / (tangent.dot(tangent) + Double.MIN_NORMAL);
    }
}
