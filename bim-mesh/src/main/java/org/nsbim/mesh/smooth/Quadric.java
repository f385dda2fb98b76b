package org.nsbim.mesh.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nsbim.api.Vector3;

/** A plane, cylinder, cone, sphere or other surface of the second degree. Most faces of most parts are one. */
final class Quadric {
    /** How far nodes may lie from it, as a part of their spread. It allows for single precision. */
    private static final double ON = 1e-5;

    /** Another quadric must fit this much worse. Two rings of a cylinder also lie on a pair of planes. */
    private static final double DISTINCT = 1e-3;

    /** Any nine points lie on a quadric, so a fit to few more shows nothing. */
    private static final int FEWEST = 13;

    private static final int MOST_FITTED = 200;
    private static final int NEWTON_STEPS = 8;

    private final Vector3 centre;

    /** The principal axes of the nodes, each divided by their spread along it. */
    private final Vector3[] axes;

    /** Those of 1, x, y, z, x², y², z², xy, yz and zx along the axes. */
    private final double[] coefficients;

    private Quadric(Vector3 centre, Vector3[] axes, double[] coefficients) {
        this.centre = centre;
        this.axes = axes;
        this.coefficients = coefficients;
    }

    /** Returns the one quadric through some distinct points, if there is one. */
    static Optional<Quadric> through(List<Vector3> all) {
        int count = Math.min(all.size(), MOST_FITTED);
        List<Vector3> points = IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
        Vector3 centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
        SingularValueDecomposition spread = decompose(
                points, point -> new double[] {point.x() - centre.x(), point.y() - centre.y(), point.z() - centre.z()});
        double[] sizes = spread.getSingularValues();
        boolean isPlane = sizes[2] < ON * sizes[1];
        Vector3[] axes = new Vector3[3];
        for (int k = 0; k < 3; k++) {
            double[] axis = spread.getV().getColumn(k);
            axes[k] = new Vector3(axis[0], axis[1], axis[2]).times(Math.sqrt(count) / sizes[isPlane ? 1 : k]);
        }
        Quadric fit = new Quadric(centre, axes, new double[] {0, 0, 0, 1, 0, 0, 0, 0, 0, 0});
        if (!isPlane) {
            if (count < FEWEST) {
                return Optional.empty();
            }
            SingularValueDecomposition terms = decompose(points, fit::monomials);
            if (terms.getSingularValues()[8] < DISTINCT * terms.getSingularValues()[0]) {
                return Optional.empty();
            }
            fit = new Quadric(centre, axes, terms.getV().getColumn(9));
        }
        return Optional.of(fit).filter(quadric -> all.stream().allMatch(point -> Math.abs(quadric.value(point)) < ON));
    }

    private static SingularValueDecomposition decompose(List<Vector3> points, Function<Vector3, double[]> row) {
        return new SingularValueDecomposition(
                new Array2DRowRealMatrix(points.stream().map(row).toArray(double[][]::new), false));
    }

    private double[] monomials(Vector3 point) {
        double x = axes[0].dot(point.minus(centre));
        double y = axes[1].dot(point.minus(centre));
        double z = axes[2].dot(point.minus(centre));
        return new double[] {1, x, y, z, x * x, y * y, z * z, x * y, y * z, z * x};
    }

    private double value(Vector3 point) {
        double[] terms = monomials(point);
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }

    /** Returns whether it is a plane. */
    boolean isPlane() {
        return Arrays.stream(coefficients, 4, 10).allMatch(coefficient -> coefficient == 0);
    }

    /** Returns the point on it that Newton's steps reach from a point nearby. */
    Vector3 project(Vector3 start) {
        Vector3 point = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] terms = monomials(point);
            Vector3 gradient = Vector3.ZERO;
            for (int k = 0; k < 3; k++) {
                int next = (k + 1) % 3;
                int last = (k + 2) % 3;
                gradient = gradient.plus(axes[k].times(coefficients[1 + k]
                        + 2 * coefficients[4 + k] * terms[1 + k]
                        + coefficients[7 + k] * terms[1 + next]
                        + coefficients[7 + last] * terms[1 + last]));
            }
            Vector3 move = gradient.times(-value(point) / gradient.dot(gradient));
            point = point.plus(move);
            if (move.norm() * axes[2].norm() < 1e-8) {
                break;
            }
        }
        return Double.isFinite(point.norm()) ? point : start;
    }
}
