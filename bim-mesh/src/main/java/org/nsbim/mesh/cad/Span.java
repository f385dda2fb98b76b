package org.nsbim.mesh.cad;

import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.Coedge;

/** The piece of an outline between two neighbouring cuts, which are fractions of its edge. It runs the outline's way. */
record Span(Coedge coedge, double start, double end) {
    CadEdge edge() {
        return coedge.edge();
    }

    /** Returns the fraction of the edge at one of the span. */
    double onEdge(double t) {
        return t == 1 ? end : start + t * (end - start);
    }

    Vector3 at(double t) {
        return edge().at(onEdge(t));
    }

    Vector3 uv(double t) {
        return coedge.trace().apply(onEdge(t));
    }

    double length() {
        return edge().length() * Math.abs(end - start);
    }

    /** Returns how far it lies from its chord, about. */
    double sag() {
        Vector3 chord = at(1).minus(at(0));
        return Math.max(
                at(1.0 / 3).minus(at(0)).minus(chord.times(1.0 / 3)).norm(),
                at(2.0 / 3).minus(at(0)).minus(chord.times(2.0 / 3)).norm());
    }

    /** Returns the fraction of the span that is nearest to a point, which is outside (0, 1) if the foot is elsewhere. */
    double foot(Vector3 point) {
        return (edge().nearest(point) - start) / (end - start);
    }
}
