package org.nsbim.assembly.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.QuadShape;
import org.nsbim.mesh.adapt.Chart;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.Quadrilateral;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * Where a cell lies: three or four corners in a chart, and the polynomial that follows the true shape between them. A cell
 * keeps it while its orders change. Four corners of which the first and the last are one make a collapsed quadrilateral.
 */
final class CellShape {
    /** The polynomial follows the shape to this part of the tolerance, since the rows of a graded cell lie very near to its sides. */
    private static final double FINER = 1e-3;

    private static final List<Vector3> SAMPLES =
            List.of(new Vector3(0.13, 0.21, 0), new Vector3(0.66, 0.27, 0), new Vector3(0.29, 0.58, 0));

    final Chart chart;
    final List<Corner> corners;
    private final Vector3 origin;
    private final double tolerance;
    private @Nullable Triangle triangle;
    private @Nullable QuadShape quadrilateral;

    /** Its points are measured from an origin. */
    CellShape(Chart chart, List<Corner> corners, Vector3 origin, double tolerance) {
        this.chart = chart;
        this.corners = corners;
        this.origin = origin;
        this.tolerance = tolerance;
    }

    /** Returns another in the same chart. */
    CellShape with(Corner... others) {
        return new CellShape(chart, List.of(others), origin, tolerance);
    }

    /** Returns one with the same corners in another chart. */
    CellShape in(Chart other, Vector3 from) {
        return new CellShape(other, corners, from, tolerance);
    }

    boolean isTriangle() {
        return corners.size() == 3;
    }

    boolean isCollapsed() {
        return !isTriangle()
                && corner(0).u() == corner(3).u()
                && corner(0).v() == corner(3).v();
    }

    Corner corner(int index) {
        return corners.get(index % corners.size());
    }

    /** Returns the side of a quadrilateral at the start (0) or the end (1) of a direction. */
    Sharpness side(int direction, int end) {
        return corner(direction == 0 ? 3 - 2 * end : 2 * end).vertex().along();
    }

    private Vector3 point(double u, double v) {
        double[] weights = isTriangle()
                ? new double[] {1 - u - v, u, v}
                : new double[] {(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v};
        double chartU = 0;
        double chartV = 0;
        for (int k = 0; k < weights.length; k++) {
            chartU += weights[k] * corner(k).u();
            chartV += weights[k] * corner(k).v();
        }
        return chart.map().at(chartU, chartV).minus(origin);
    }

    /** Returns the distance within which the polynomial is to follow the shape. */
    private double closeness() {
        Vector3 start = point(0, 0);
        Vector3 first = point(1, 0).minus(start);
        Vector3 second = (isTriangle() ? point(0, 1) : point(1, 1)).minus(start);
        double length = Math.max(first.norm(), second.norm());
        return FINER * tolerance * first.cross(second).norm() / length
                + 1e-13 * length
                + 4e-15 * (start.norm() + origin.norm());
    }

    synchronized QuadShape quadrilateral() {
        if (quadrilateral == null) {
            quadrilateral = new QuadShape(Quadrilateral.of(this::point, closeness()), isCollapsed());
        }
        return quadrilateral;
    }

    synchronized Triangle triangle() {
        if (triangle == null) {
            double closeness = closeness();
            List<Vector3> exact =
                    SAMPLES.stream().map(at -> point(at.x(), at.y())).toList();
            for (int degree = 1;
                    triangle == null || (degree <= Mesh.MAX_ORDER && miss(triangle::point, exact) > closeness);
                    degree += degree == 1 ? 1 : 2) {
                ReferenceElement reference = ReferenceElement.lobatto(degree);
                Vector3[] nodes = new Vector3[reference.size()];
                Arrays.setAll(nodes, local -> point(reference.xi(local), reference.eta(local)));
                triangle = new Triangle(reference, nodes, 1);
            }
        }
        return triangle;
    }

    private static double miss(Parametrisation polynomial, List<Vector3> exact) {
        return IntStream.range(0, exact.size())
                .mapToDouble(i -> polynomial
                        .at(SAMPLES.get(i).x(), SAMPLES.get(i).y())
                        .minus(exact.get(i))
                        .norm())
                .max()
                .orElseThrow();
    }

    /** Returns whether its polynomial misses the true shape by more than the tolerance. */
    boolean isTooLarge() {
        return FINER
                        * miss(
                                isTriangle()
                                        ? triangle()::point
                                        : quadrilateral().polynomial()::point,
                                SAMPLES.stream()
                                        .map(at -> point(at.x(), at.y()))
                                        .toList())
                > closeness();
    }
}
