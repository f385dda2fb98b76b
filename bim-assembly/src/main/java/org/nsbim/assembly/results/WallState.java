package org.nsbim.assembly.results;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.quadrature.Triangle;
import org.nsbim.mesh.topology.ShapeFunctions;

/** The state of a solution on the boundary, from its flux and from the derivatives of its value along the surface. */
final class WallState {
    private WallState() {}

    static Value interpolate(Value[] nodal, double xi, double eta) {
        double[] shape = new double[nodal.length];
        ShapeFunctions.values(nodal.length / 3, xi, eta, shape);
        return Value.combination(shape, nodal);
    }

    private static Value tangential(Triangle triangle, Value[] nodal, double xi, double eta) {
        double[] alongXi = new double[nodal.length];
        double[] alongEta = new double[nodal.length];
        ShapeFunctions.derivatives(triangle.order(), xi, eta, alongXi, alongEta);
        Vector3 first = triangle.tangent(xi, eta, 1, 0);
        Vector3 second = triangle.tangent(xi, eta, 0, 1);
        Vector3 across = first.cross(second);
        Vector3 dual = across.times(1 / across.dot(across));
        return Algebra.outer(Value.combination(alongXi, nodal), second.cross(dual))
                .plus(Algebra.outer(Value.combination(alongEta, nodal), dual.cross(first)));
    }

    private static Value alongSurface(Value gradient, Vector3 normal) {
        return gradient.minus(Algebra.outer(gradient.dot(normal), normal));
    }

    /** Returns the state at a point of one face. */
    static LocalState onFace(Geometry geometry, Medium medium, Trace trace, int face, double xi, double eta) {
        Triangle triangle = geometry.faces().triangle(face);
        Value[] value = trace.onFace(face, 0);
        return medium.stateOnBoundary(
                interpolate(value, xi, eta),
                interpolate(trace.onFace(face, 1), xi, eta),
                triangle.normal(xi, eta),
                tangential(triangle, value, xi, eta));
    }

    /**
     * Returns the state at a node whose gradient best fits those of the faces around it. The faces lean against the
     * node's own plane and so see a little of the normal derivative; a few corrections take that out, and then a rigid
     * rotation gives no stress.
     */
    static LocalState atNode(Geometry geometry, Medium medium, Trace trace, int node) {
        int[] fan = geometry.fan(node);
        Value[] gradients = new Value[fan.length];
        Vector3[] normals = new Vector3[fan.length];
        double[] weights = new double[fan.length];
        double area = IntStream.of(fan)
                .mapToDouble(face -> geometry.faces().triangle(face).flatArea())
                .sum();
        for (int i = 0; i < fan.length; i++) {
            Triangle triangle = geometry.faces().triangle(fan[i]);
            int local = geometry.faces().local(fan[i], node);
            gradients[i] =
                    tangential(triangle, trace.onFace(fan[i], 0), ShapeFunctions.xi(local), ShapeFunctions.eta(local));
            normals[i] = triangle.normal(ShapeFunctions.xi(local), ShapeFunctions.eta(local));
            weights[i] = triangle.flatArea() / area;
        }
        Vector3 normal = geometry.normal(node);
        Value value = trace.atNode(node, 0);
        Value flux = trace.atNode(node, 1);
        LocalState state = medium.stateOnBoundary(
                value, flux, normal, alongSurface(Value.combination(weights, gradients), normal));
        for (int pass = 0; pass < 2; pass++) {
            Value gradient = state.gradient();
            Value[] misses = new Value[fan.length];
            Arrays.setAll(misses, i -> gradients[i].minus(alongSurface(gradient, normals[i])));
            state = medium.stateOnBoundary(
                    value, flux, normal, alongSurface(gradient.plus(Value.combination(weights, misses)), normal));
        }
        return state;
    }
}
