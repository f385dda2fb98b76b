package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nsbim.api.Vector3;

/**
 * An exact sphere, stretched to suit a medium, on which smooth fields integrate to rounding. It tests a kernel without any mesh.
 *
 * @param centre its centre
 * @param radius its largest radius
 * @param stretch its shape
 * @param rule the rule from pole to pole
 */
record Sphere(Vector3 centre, double radius, Stretch stretch, GaussIntegrator rule) {
    /** A unit vector with no zero component and no symmetry. */
    static final Vector3 OBLIQUE = new Vector3(2, -3, 6).unit();

    /** A unit vector at right angles to {@link #OBLIQUE}. */
    static final Vector3 ACROSS = new Vector3(3, 6, 2).unit();

    /** A unit vector that is neither along nor across those two. */
    static final Vector3 ASKEW = new Vector3(-8, 1, 4).unit();

    static GaussIntegrator rule(int points) {
        return new GaussIntegratorFactory().legendre(points);
    }

    /** Returns a point that many radii from the centre. */
    Vector3 point(Vector3 direction, double radii) {
        return centre.plus(stretch.of(direction).times(radii * radius));
    }

    /** Returns a point well inside, off the centre. */
    Vector3 inside() {
        return point(ASKEW, 0.3);
    }

    /** Integrates a function of the point and the outward normal, by Gauss's rule in cos θ and equal steps in φ. */
    Integral integrate(BiFunction<Vector3, Vector3, Matrix> integrand) {
        return Integral.of(pieces().stream()
                .map(piece -> integrand.apply(piece.x, piece.n).times(piece.area))
                .toList());
    }

    /** A point of the rule, with its outward normal and its share of the area. */
    record Piece(Vector3 x, Vector3 n, double area) {}

    List<Piece> pieces() {
        int steps = 2 * rule.getNumberOfPoints();
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            double z = rule.getPoint(i);
            double ring = Math.sqrt(1 - z * z);
            double weight = rule.getWeight(i) * 2 * Math.PI / steps * radius * radius;
            for (int j = 0; j < steps; j++) {
                double phi = 2 * Math.PI * j / steps;
                Vector3 e = new Vector3(ring * Math.cos(phi), ring * Math.sin(phi), z);
                Vector3 area = stretch.ofArea(e);
                pieces.add(new Piece(point(e, 1), area.unit(), weight * area.norm()));
            }
        }
        return pieces;
    }

    /** Returns ∫ Uᵀ q dS, for the value U of a source and the flux q of a field. */
    Integral singleLayer(Trial source, Trial field) {
        return integrate(
                (x, n) -> source.at(x, n).value().transposedTimes(field.at(x, n).flux(), 1));
    }

    /** Returns ∫ (Uᵀ q − Tᵀ u) dS. For a solution u and a unit source inside, that is u at the source. */
    Integral reciprocal(Trial source, Trial field) {
        List<Matrix> terms = new ArrayList<>();
        for (Piece piece : pieces()) {
            terms.addAll(source.at(piece.x, piece.n).against(field.at(piece.x, piece.n), piece.area));
        }
        return Integral.of(terms);
    }

    /**
     * The result of an integration.
     *
     * @param sum the integral
     * @param magnitude the integral of the integrand's size, against which rounding is measured
     */
    record Integral(Matrix sum, double magnitude) {
        static Integral of(List<Matrix> terms) {
            return new Integral(
                    terms.stream().reduce(Matrix::plus).orElseThrow(),
                    terms.stream().mapToDouble(Matrix::norm).sum());
        }

        /** Compares it with zero, relative to its magnitude. */
        Comparison vanishes(double limit, String advice) {
            return Comparison.of(sum, sum.times(0), magnitude, limit, advice);
        }
    }
}
