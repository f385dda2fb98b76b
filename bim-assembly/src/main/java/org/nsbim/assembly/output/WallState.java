package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** The state of a solution on the boundary, from its flux and from the derivatives of its value along the surface. */
final class WallState {
    /** A point lies on an element's rim within this part of its size, since a user types its place to a few digits. */
    private static final double ON_RIM = 1e-3;

    private WallState() {}

    private static Value alongSurface(Value gradient, Vector3 normal) {
        return gradient.minus(Algebra.outer(gradient.dot(normal), normal));
    }

    /**
     * Returns the state at a point of a face. On an edge or at a corner, it is the mean over the faces that share the
     * nodes there, by their angles: each errs most at its rim, and opposite faces err in opposite ways.
     */
    static LocalState at(Geometry geometry, Medium medium, Trace trace, int face, double xi, double eta) {
        Topology topology = geometry.topology();
        double[] own = {1 - xi - eta, xi, eta};
        Map<Integer, Double> corners = new LinkedHashMap<>();
        IntStream.range(0, 3).filter(k -> own[k] > ON_RIM).forEach(k -> corners.put(topology.node(face, k), own[k]));
        int[] faces = corners.size() == 3
                ? new int[] {face}
                : IntStream.of(topology.fan(corners.keySet().iterator().next()))
                        .filter(other -> corners.keySet().stream().allMatch(node -> topology.local(other, node) >= 0))
                        .toArray();
        double sum = corners.values().stream().mapToDouble(weight -> weight).sum();
        double[] angles = new double[faces.length];
        LocalState[] states = new LocalState[faces.length];
        for (int i = 0; i < faces.length; i++) {
            double toXi = corners.getOrDefault(topology.node(faces[i], 1), 0.0) / sum;
            double toEta = corners.getOrDefault(topology.node(faces[i], 2), 0.0) / sum;
            states[i] = faces[i] == face
                    ? onFace(geometry, medium, trace, face, xi, eta)
                    : onFace(geometry, medium, trace, faces[i], toXi, toEta);
            angles[i] = corners.size() > 1 ? 1 : angle(geometry.faces().triangle(faces[i]), (int) (toXi + 2 * toEta));
        }
        double whole = Arrays.stream(angles).sum();
        Arrays.setAll(angles, i -> angles[i] / whole);
        return new LocalState(
                Value.combination(topology.reference().values(xi, eta), trace.onFace(face, Layer.VALUE)),
                Value.combination(
                        angles, Stream.of(states).map(LocalState::gradient).toArray(Value[]::new)),
                Value.combination(
                                angles,
                                Stream.of(states)
                                        .map(state -> Value.of(state.pressure()))
                                        .toArray(Value[]::new))
                        .get(0));
    }

    private static double angle(Triangle triangle, int corner) {
        Vector3 first = triangle.corner(corner + 1).minus(triangle.corner(corner));
        Vector3 second = triangle.corner(corner + 2).minus(triangle.corner(corner));
        return Math.atan2(first.cross(second).norm(), first.dot(second));
    }

    private static LocalState onFace(Geometry geometry, Medium medium, Trace trace, int face, double xi, double eta) {
        Triangle triangle = geometry.faces().triangle(face);
        Value[] value = trace.onFace(face, Layer.VALUE);
        double[] shape = geometry.topology().reference().values(xi, eta);
        return medium.stateOnBoundary(
                Value.combination(shape, value),
                Value.combination(shape, trace.onFace(face, Layer.FLUX)),
                triangle.normal(xi, eta),
                Faces.tangential(triangle, value, xi, eta));
    }

    /**
     * Returns the state at a node whose gradient best fits those of the faces around it. The faces lean against the
     * node's own plane and so see a little of the normal derivative; a few corrections take that out, and then a rigid
     * rotation gives no stress.
     */
    static LocalState atNode(Geometry geometry, Medium medium, Trace trace, int node) {
        int[] fan = geometry.topology().fan(node);
        ReferenceElement reference = geometry.topology().reference();
        Value[] gradients = new Value[fan.length];
        Vector3[] normals = new Vector3[fan.length];
        double[] weights = new double[fan.length];
        double area = IntStream.of(fan)
                .mapToDouble(face -> geometry.faces().triangle(face).flatArea())
                .sum();
        for (int i = 0; i < fan.length; i++) {
            Triangle triangle = geometry.faces().triangle(fan[i]);
            int local = geometry.topology().local(fan[i], node);
            gradients[i] = Faces.tangential(
                    triangle, trace.onFace(fan[i], Layer.VALUE), reference.xi(local), reference.eta(local));
            normals[i] = triangle.normal(reference.xi(local), reference.eta(local));
            weights[i] = triangle.flatArea() / area;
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
