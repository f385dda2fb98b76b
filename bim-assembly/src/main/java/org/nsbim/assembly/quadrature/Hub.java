package org.nsbim.assembly.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.nsbim.api.Vector3;

/**
 * The part of a face around a target on it, within which the face is near enough to its tangent plane for polar coordinates.
 *
 * @param outline its corners (ξ, η), anticlockwise
 * @param byXi the derivative of the position by ξ at the target
 * @param byEta that by η
 * @param bend gives the second derivative along a step (dξ, dη, 0)
 * @param order the degree of the shape functions along a side
 * @param radial the degree that they and the shape take along a ray
 * @param phase the angle through which the kernel's wave and the face turn across it
 */
record Hub(
        double xi,
        double eta,
        List<double[]> outline,
        Vector3 byXi,
        Vector3 byEta,
        UnaryOperator<Vector3> bend,
        int order,
        int radial,
        double phase) {
    /** The step of a central difference of the tangent. */
    private static final double STEP = 1e-4;

    /** Returns the second derivative along a step, given the first at any place (ξ, η, 0) and along any step. */
    static UnaryOperator<Vector3> bend(double xi, double eta, BinaryOperator<Vector3> tangent) {
        Vector3 place = new Vector3(xi, eta, 0);
        return step -> tangent.apply(place.plus(step.times(STEP)), step)
                .minus(tangent.apply(place.minus(step.times(STEP)), step))
                .times(0.5 / STEP);
    }

    Vector3 tangent(double dXi, double dEta) {
        return byXi.times(dXi).plus(byEta.times(dEta));
    }

    /** Returns the wedges from the target to each side that it does not lie on. */
    List<Wedge> wedges() {
        List<Wedge> wedges = new ArrayList<>();
        double whole = 0;
        for (int side = 0; side < outline.size(); side++) {
            wedges.add(Wedge.of(new double[] {xi, eta}, outline.get(side), outline.get((side + 1) % outline.size())));
            whole += wedges.get(side).jacobian();
        }
        double least = 1e-12 * whole;
        wedges.removeIf(wedge -> wedge.jacobian() <= least);
        return wedges;
    }
}
