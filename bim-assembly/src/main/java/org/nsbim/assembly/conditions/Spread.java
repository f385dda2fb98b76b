package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Symmetry;

/**
 * Spreads a total over some faces, and over their images in each mirror that counts the whole model. A force is even, and a moment
 * is the traction ω × r, with r measured from the centroid. That is the least flux with those resultants.
 */
final class Spread {
    private final Geometry geometry;
    private final Symmetry symmetry;

    /** Points in the user's coordinates, less the geometry's origin, and the area that each stands for. */
    private final List<Vector3> points = new ArrayList<>();

    private final List<Double> weights = new ArrayList<>();
    private final double area;

    Spread(Geometry geometry, int[] faces) {
        this.geometry = geometry;
        symmetry = geometry.topology().symmetry();
        Points rule = new Points();
        for (int face : faces) {
            geometry.faces().get(face).rule(2, rule);
            for (int i = 0; i < rule.size(); i++) {
                for (int planes : symmetry.counted().toArray()) {
                    points.add(geometry.reflect(rule.pointAt(i), planes));
                    weights.add(rule.weights()[i]);
                }
            }
        }
        area = weights.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns the flux of a total, for a kernel with that flux. */
    SurfaceFunction of(Condition.Total total, Quantity flux) {
        Vector3 centre = IntStream.range(0, points.size())
                .mapToObj(i -> points.get(i).times(weights.get(i) / area))
                .reduce(Vector3.ZERO, Vector3::plus);
        Vector3 centroid = centre.plus(geometry.origin());
        Value load = Wall.checked(flux, total.load(), centroid);
        checkSymmetry(load, 1);
        Value even = load.times(1 / area);
        if (total.moment().norm() == 0) {
            return SurfaceFunction.constant(even);
        }
        Value moment = Wall.checked(flux, total.moment(), centroid);
        checkSymmetry(moment, -1);
        Value turn = Algebra.times(inverseInertia(centre), moment);
        return (point, normal) -> even.minus(Algebra.times(Algebra.cross(point.minus(centroid)), turn));
    }

    /** A moment is an axial vector, so its image has the other sign. */
    private void checkSymmetry(Value total, int sign) {
        for (int plane = 0; plane < symmetry.mirrors().size(); plane++) {
            Mirror mirror = symmetry.mirrors().get(plane);
            if (mirror.countsWhole()
                    && symmetry.image(total, 1 << plane)
                                    .times(sign)
                                    .minus(total)
                                    .norm()
                            > Symmetry.ROUNDING * total.norm()) {
                throw new InputException(
                        "the mirror plane " + mirror + " counts the whole model, but the total " + total + " is not "
                                + (mirror.isEven() ? "even" : "odd")
                                + " about it. Give the mirror parity: both, or counts: part if that is the load on one side.");
            }
        }
    }

    /** Returns the inverse of ∫ (r·r I − r rᵀ) dS. */
    private Value inverseInertia(Vector3 centre) {
        double[][] inertia = new double[3][3];
        for (int i = 0; i < points.size(); i++) {
            Vector3 r = points.get(i).minus(centre);
            for (int k = 0; k < 9; k++) {
                inertia[k / 3][k % 3] += weights.get(i) * ((k % 4 == 0 ? r.dot(r) : 0) - r.get(k / 3) * r.get(k % 3));
            }
        }
        RealMatrix inverse = new LUDecomposition(MatrixUtils.createRealMatrix(inertia), 0)
                .getSolver()
                .getInverse();
        return Algebra.of(9, k -> Complex.of(inverse.getEntry(k / 3, k % 3)));
    }
}
