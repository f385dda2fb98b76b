package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/**
 * A stretch of space that keeps volumes and makes an anisotropic medium round. Rules and clusters measure their
 * distances after it, since that is where the Green's function falls off alike in all directions.
 */
public final class Metric {
    /** That of a medium that is round already. */
    public static final Metric ROUND = new Metric(List.of(), List.of());

    private final List<Vector3> forth;
    private final List<Vector3> back;

    private Metric(List<Vector3> forth, List<Vector3> back) {
        this.forth = forth;
        this.back = back;
    }

    /** Returns the stretch that takes the ellipsoids of a quadratic form to spheres; none if it is not positive. */
    public static Metric of(RealMatrix form) {
        EigenDecomposition axes = new EigenDecomposition(form);
        double[] values = axes.getRealEigenvalues();
        if (!Arrays.stream(values).allMatch(value -> value > 0)) {
            return ROUND;
        }
        double mean = Math.cbrt(values[0] * values[1] * values[2]);
        return new Metric(power(axes, mean, 0.5), power(axes, mean, -0.5));
    }

    private static List<Vector3> power(EigenDecomposition axes, double unit, double exponent) {
        double[] stretches = Arrays.stream(axes.getRealEigenvalues())
                .map(value -> Math.pow(value / unit, exponent))
                .toArray();
        return Stream.of(axes.getV()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(stretches))
                        .multiply(axes.getVT())
                        .getData())
                .map(row -> new Vector3(row[0], row[1], row[2]))
                .toList();
    }

    private static Vector3 times(List<Vector3> rows, Vector3 vector) {
        return rows.isEmpty()
                ? vector
                : new Vector3(
                        rows.get(0).dot(vector),
                        rows.get(1).dot(vector),
                        rows.get(2).dot(vector));
    }

    /** Returns whether it leaves space as it is. */
    public boolean isRound() {
        return forth.isEmpty();
    }

    /** Returns a point or a step after the stretch. */
    public Vector3 map(Vector3 point) {
        return times(forth, point);
    }

    /** Returns a triangle after the stretch. */
    public Triangle map(Triangle triangle) {
        return isRound() ? triangle : triangle.mapped(this::map, triangle.side(), triangle.order());
    }

    /** Undoes the stretch. This also takes a normal to one of the stretched surface. */
    public Vector3 unmap(Vector3 point) {
        return times(back, point);
    }
}
