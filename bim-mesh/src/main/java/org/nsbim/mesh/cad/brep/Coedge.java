package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;

/**
 * An edge as a part of one face's outline. The face lies to its left in the plane of the surface's parameters. A seam,
 * and an edge within a face, is in the outline twice.
 *
 * @param isForward whether the outline runs the way of the edge
 * @param trace the parameters on the face's surface, by the fraction of the edge
 */
public record Coedge(CadEdge edge, boolean isForward, DoubleFunction<Vector3> trace) {
    /** Turns a fraction of the way along the outline into one of the edge, or back. */
    public double onEdge(double t) {
        return isForward ? t : 1 - t;
    }

    /** Returns the point at a fraction of the way along the outline. */
    public Vector3 at(double t) {
        return edge.at(onEdge(t));
    }

    /** Returns the parameters at a fraction of the way along the outline. */
    public Vector3 uv(double t) {
        return trace.apply(onEdge(t));
    }

    /** Returns the unit tangent at a fraction of the way along the outline. */
    public Vector3 direction(double t) {
        return edge.tangent(onEdge(t)).unit().times(isForward ? 1 : -1);
    }

    /** Returns the parameters in the outline's order, at so many points for each of the edge's steps. */
    List<Vector3> traced(int each) {
        int steps = each * edge.steps();
        List<Vector3> points = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            points.add(uv((double) k / steps));
        }
        return points;
    }

    Coedge reversed() {
        return new Coedge(edge, !isForward, trace);
    }
}
