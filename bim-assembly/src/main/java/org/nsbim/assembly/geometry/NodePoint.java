package org.nsbim.assembly.geometry;

import java.util.Arrays;
import java.util.Optional;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.topology.Topology;

/** A node of one face, as boundary data see it. */
public final class NodePoint implements SurfacePoint {
    /** The part of the way to the centre of a face at which a point lies in that face alone. */
    public static final double NUDGE = 1e-6;

    private final Geometry geometry;
    private final int node;
    private final int face;
    private final Vector3 normal;

    /** The normal is the one that the data are asked for: the node's or the facet's. */
    public NodePoint(Geometry geometry, int node, int face, Vector3 normal) {
        this.geometry = geometry;
        this.node = node;
        this.face = face;
        this.normal = normal;
    }

    /** Returns a node with its own normal, in one of its real faces if it has any. */
    public static NodePoint of(Geometry geometry, int node) {
        int[] fan = geometry.topology().fan(node);
        int face = fan[0];
        for (int i = 1; i < fan.length && !geometry.topology().isReal(face); i++) {
            face = fan[i];
        }
        return new NodePoint(geometry, node, face, geometry.normal(node));
    }

    @Override
    public Vector3 normal() {
        return normal;
    }

    @Override
    public Vector3 withinElement() {
        Face own = geometry.faces().get(face);
        int local = geometry.topology().local(face, node);
        return own.point(new Vector3(own.xi(local), own.eta(local), 0)
                        .times(1 - NUDGE)
                        .plus(own.middle().times(NUDGE)))
                .plus(geometry.origin());
    }

    @Override
    public Vector3 position() {
        return geometry.position(node);
    }

    @Override
    public Optional<String> surface() {
        return Optional.of(geometry.topology().surface(face).name());
    }

    /** It is minus half the divergence of the nodes' normals along the faces around the node, so flat elements have it too. */
    @Override
    public double curvature() {
        Topology topology = geometry.topology();

        double sum = 0;
        double area = 0;
        for (int near : topology.fan(node)) {
            Face shape = geometry.faces().get(near);
            int own = topology.local(near, node);
            Value[] normals = new Value[shape.size()];
            Arrays.setAll(normals, local -> Value.of(geometry.normal(topology.node(near, local))));
            Value gradient = shape.tangential(normals, shape.xi(own), shape.eta(own));
            sum += shape.area() * (gradient.re(0) + gradient.re(4) + gradient.re(8));
            area += shape.area();
        }
        return -Math.signum(normal.dot(geometry.normal(node))) * sum / (2 * area);
    }
}
