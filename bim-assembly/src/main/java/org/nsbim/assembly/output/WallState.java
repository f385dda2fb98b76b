package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.topology.ElementTree;

/** The state of a solution on the boundary, from its flux and from the derivatives of its value along the surface. */
final class WallState {
    /** A point lies on an element's rim within this part of its size, since a user types its place to a few digits. */
    static final double ON_RIM = 1e-3;

    private WallState() {}

    private static Value alongSurface(Value gradient, Vector3 normal) {
        return gradient.minus(Algebra.outer(gradient.dot(normal), normal));
    }

    /** Returns whether a place lies on the rim of a face. */
    static boolean isOnRim(Face face, double xi, double eta) {
        return StatUtils.min(face.cornerWeights(xi, eta)) <= ON_RIM;
    }

    /**
     * Returns the state at a point of a face. On its rim, it is the mean over the faces that continue it there: each errs most
     * at its rim, and opposite faces err in opposite ways.
     */
    static LocalState at(Geometry geometry, Medium medium, Trace trace, int face, double xi, double eta) {
        Topology topology = geometry.topology();
        Face shape = geometry.faces().get(face);
        int element = topology.element(face);
        Vector3 normal = geometry.faces().get(element).normal(xi, eta);
        double alike = Math.cos(Math.toRadians(topology.surface(face).creaseAngle()));
        LocalState own = onFace(geometry, medium, trace, face, xi, eta);
        List<LocalState> states = new ArrayList<>(List.of(own));
        if (isOnRim(shape, xi, eta)) {
            for (ElementTree.Hit hit :
                    geometry.around(shape.point(xi, eta).plus(geometry.origin()), ON_RIM * shape.width())) {
                if (hit.element() != element
                        && topology.patch(hit.element()).equals(topology.patch(face))
                        && geometry.faces()
                                        .get(hit.element())
                                        .normal(hit.xi(), hit.eta())
                                        .dot(normal)
                                >= alike - 1e-9) {
                    states.add(onFace(geometry, medium, trace, hit.element() + face - element, hit.xi(), hit.eta()));
                }
            }
        }
        LocalState sum = states.stream().reduce(LocalState::plus).orElseThrow();
        return new LocalState(
                own.value(),
                sum.gradient().times(1.0 / states.size()),
                sum.pressure().times(1.0 / states.size()));
    }

    private static LocalState onFace(Geometry geometry, Medium medium, Trace trace, int face, double xi, double eta) {
        Face shape = geometry.faces().get(face);
        Value[] value = trace.onFace(face, Layer.VALUE);
        return medium.stateOnBoundary(
                shape.interpolate(Layer.VALUE, value, xi, eta),
                shape.interpolate(Layer.FLUX, trace.onFace(face, Layer.FLUX), xi, eta),
                shape.normal(xi, eta),
                shape.tangential(trace.strained(face), xi, eta));
    }

    /**
     * Returns the state at a node whose gradient best fits those of the faces around it. The faces lean against the
     * node's own plane and so see a little of the normal derivative; a few corrections take that out, and then a rigid
     * rotation gives no stress.
     */
    static LocalState atNode(Geometry geometry, Medium medium, Trace trace, int node) {
        int[] fan = geometry.topology().fan(node);

        Value[] gradients = new Value[fan.length];
        Vector3[] normals = new Vector3[fan.length];
        double[] weights = new double[fan.length];
        double area = IntStream.of(fan)
                .mapToDouble(face -> geometry.faces().get(face).area())
                .sum();
        for (int i = 0; i < fan.length; i++) {
            Face shape = geometry.faces().get(fan[i]);
            int local = geometry.topology().local(fan[i], node);
            gradients[i] = shape.tangential(trace.strained(fan[i]), shape.xi(local), shape.eta(local));
            normals[i] = shape.normal(shape.xi(local), shape.eta(local));
            weights[i] = shape.area() / area;
        }
        Vector3 normal = geometry.normal(node);
        Value value = trace.atNode(node, Layer.VALUE);
        Value flux = trace.atNode(node, Layer.FLUX);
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
