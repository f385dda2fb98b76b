package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nsbim.api.Vector3;

/**
 * An exact sphere, on which smooth fields integrate to rounding. It tests a kernel without any mesh.
 *
 * @param centre its centre
 * @param radius its radius
 */
record Sphere(Vector3 centre, double radius) {
    /** A unit vector with no zero component and no symmetry. */
    static final Vector3 OBLIQUE = new Vector3(2, -3, 6).unit();

    /** A unit vector at right angles to {@link #OBLIQUE}. */
    static final Vector3 ACROSS = new Vector3(3, 6, 2).unit();

    /** A unit vector that is neither along nor across those two. */
    static final Vector3 ASKEW = new Vector3(-8, 1, 4).unit();

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);

    /** Returns a point that many radii from the centre. */
    Vector3 point(Vector3 direction, double radii) {
        return centre.plus(direction.times(radii * radius));
    }

    /** Returns a point well inside, off the centre. */
    Vector3 inside() {
        return point(ASKEW, 0.3);
    }

    /** Integrates a function of the point and the outward normal, by Gauss's rule in cos θ and equal steps in φ. */
    Integral integrate(BiFunction<Vector3, Vector3, Matrix> integrand) {
        int steps = 2 * RULE.getNumberOfPoints();
        List<Matrix> terms = new ArrayList<>();
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double z = RULE.getPoint(i);
            double ring = Math.sqrt(1 - z * z);
            double weight = RULE.getWeight(i) * 2 * Math.PI / steps * radius * radius;
            for (int j = 0; j < steps; j++) {
                double phi = 2 * Math.PI * j / steps;
                Vector3 n = new Vector3(ring * Math.cos(phi), ring * Math.sin(phi), z);
                terms.add(integrand.apply(point(n, 1), n).times(weight));
            }
        }
        return new Integral(
                terms.stream().reduce(Matrix::plus).orElseThrow(),
                terms.stream().mapToDouble(Matrix::norm).sum());
    }

    /** Returns ∫ Uᵀ q dS, for the value U of a source and the flux q of a field. */
    Integral singleLayer(Trial source, Trial field) {
        return integrate((x, n) ->
                source.at(x, n).value().transposed().times(field.at(x, n).flux()));
    }

    /** Returns ∫ (Uᵀ q − Tᵀ u) dS. For a solution u and a unit source inside, that is u at the source. */
    Integral reciprocal(Trial source, Trial field) {
        Integral single = singleLayer(source, field);
        Integral dual = singleLayer(field, source);
        return new Integral(single.sum.minus(dual.sum.transposed()), single.magnitude + dual.magnitude);
    }

    /**
     * The result of an integration.
     *
     * @param sum the integral
     * @param magnitude the integral of the integrand's size, against which rounding is measured
     */
    record Integral(Matrix sum, double magnitude) {}
}
