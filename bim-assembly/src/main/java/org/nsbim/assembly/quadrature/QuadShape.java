package org.nsbim.assembly.quadrature;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Quadrilateral;

/** The shape of a quadrilateral, with the measures that its rules ask for again and again. */
public final class QuadShape implements Square {
    /** At a collapsed side, the normal is taken this far from it. */
    private static final double BESIDE_APEX = 1e-4;

    /** A bulge or a twist below this part of the length is rounding. */
    private static final double ROUNDING = 1e-11;

    private final Quadrilateral polynomial;
    private final boolean isCollapsed;
    private final Box whole;
    private final double area;
    private final double radius;
    private final double bulge;
    private final boolean isAffine;
    private volatile Map.@Nullable Entry<Metric, QuadShape> stretched;

    /** If it is collapsed, its side u = 0 is a point. */
    public QuadShape(Quadrilateral polynomial, boolean isCollapsed) {
        this.polynomial = polynomial;
        this.isCollapsed = isCollapsed;
        whole = Box.of(this, 0);
        Vector3 centre = point(0.5, 0.5);
        Vector3 across = polynomial.across(0.5, 0.5);
        area = across.norm();
        double farthest = 0;
        for (int k = 0; k < 9; k++) {
            farthest = Math.max(
                    farthest,
                    point(k % 3 / 2.0, Math.floorDiv(k, 3) / 2.0).minus(centre).norm());
        }
        radius = farthest;
        Vector3 twist = new Vector3(polynomial.term(1, 1, 0), polynomial.term(1, 1, 1), polynomial.term(1, 1, 2));
        double bow = whole.sag(0) + whole.sag(1) + Math.abs(twist.dot(across)) / area;
        bulge = bow > ROUNDING * radius ? bow : 0;
        isAffine = degree() == 1 && twist.norm() <= ROUNDING * radius;
    }

    /** Returns its polynomial. */
    public Quadrilateral polynomial() {
        return polynomial;
    }

    /** Returns whether it is a triangle. */
    public boolean isCollapsed() {
        return isCollapsed;
    }

    /** Returns the length of the longer of the two sides along a direction. */
    public double length(int direction) {
        return whole.length(direction);
    }

    /** Returns about its area. */
    public double area() {
        return area;
    }

    /** Returns the distance from its centre to its farthest corner. */
    public double radius() {
        return radius;
    }

    /** Returns about how far it lies from a flat polygon; exactly zero if it is one. */
    public double bulge() {
        return bulge;
    }

    /** Returns whether it is a parallelogram. */
    boolean isAffine() {
        return isAffine;
    }

    Box whole() {
        return whole;
    }

    @Override
    public Vector3 point(double u, double v) {
        return polynomial.point(u, v);
    }

    /** Returns the unit right-hand normal. */
    public Vector3 normal(double u, double v) {
        return polynomial.across(isCollapsed ? Math.max(BESIDE_APEX, u) : u, v).unit();
    }

    /** A Jacobian that only tapers is a polynomial, so it is the normal's turning alone that counts. */
    @Override
    public Vector3 across(double u, double v) {
        return normal(u, v);
    }

    @Override
    public int degree() {
        return Math.max(polynomial.degree(0), polynomial.degree(1));
    }

    @Override
    public boolean isBent() {
        return bulge > 0;
    }

    QuadShape mapped(UnaryOperator<Vector3> affine) {
        Vector3 middle = point(0.5, 0.5);
        // The images of long steps keep the digits of the smallest terms.
        Vector3[] axes = new Vector3[3];
        Arrays.setAll(
                axes,
                axis -> affine.apply(Vector3.axis(axis).times(radius + middle.norm()))
                        .minus(affine.apply(Vector3.ZERO))
                        .times(1 / (radius + middle.norm())));
        return new QuadShape(
                polynomial.mapped(
                        step -> axes[0].times(step.x())
                                .plus(axes[1].times(step.y()))
                                .plus(axes[2].times(step.z())),
                        affine.apply(middle)),
                isCollapsed);
    }

    /** Returns it after a stretch. */
    QuadShape in(Metric metric) {
        if (metric.isRound()) {
            return this;
        }
        Map.Entry<Metric, QuadShape> known = stretched;
        if (known == null || !known.getKey().equals(metric)) {
            known = Map.entry(metric, mapped(metric::map));
            stretched = known;
        }
        return known.getValue();
    }
}
