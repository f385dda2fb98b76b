package org.nsbim.mesh.cad;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.FaceSurface;
import org.nsbim.mesh.geometry.Element;

/**
 * One side of a cell, on [0, 1] at an even speed. Its ends are known by their positions, to the last bit.
 *
 * @param span the piece of the outline that it is, or null within a face
 * @param turn the angle by which it turns, or the face's normal does along it, whichever is more
 */
record CellSide(DoubleFunction<Vector3> path, @Nullable Span span, double length, double turn) {
    /** A side that turns by fewer radians is straight. */
    private static final double STRAIGHT = 1e-7;

    /** A bend of a side within a face counts for this part, since it takes nothing from the face's shape. */
    private static final double WITHIN = 0.5;

    private static final int STEPS = 4;

    static CellSide along(Span span, FaceSurface surface) {
        double turn = span.edge().isPole() ? 0 : turn(span::at, span::uv, surface, 1);
        return new CellSide(span::at, span, span.length(), turn);
    }

    /** Returns the side that follows a way over a surface's parameters, between ends that lie on the surface nearly. */
    static CellSide across(Vector3 from, Vector3 to, DoubleFunction<Vector3> trace, FaceSurface surface) {
        DoubleFunction<Vector3> onSurface = t -> surface.at(trace.apply(t));
        ArcLength arc = new ArcLength(onSurface, STEPS + 2);
        Vector3 startGap = from.minus(onSurface.apply(0));
        Vector3 endGap = to.minus(onSurface.apply(1));
        DoubleFunction<Vector3> path = t -> t == 0
                ? from
                : t == 1
                        ? to
                        : onSurface
                                .apply(arc.parameter(t))
                                .plus(startGap.times(1 - t))
                                .plus(endGap.times(t));
        return new CellSide(path, null, arc.length(), turn(onSurface, trace, surface, WITHIN));
    }

    static CellSide straight(Vector3 from, Vector3 to) {
        Vector3 chord = to.minus(from);
        return new CellSide(t -> t == 1 ? to : from.plus(chord.times(t)), null, chord.norm(), 0);
    }

    /** The samples stay off the ends, where a pole has no normal. */
    private static double turn(
            DoubleFunction<Vector3> path, DoubleFunction<Vector3> trace, FaceSurface surface, double ownWeight) {
        double own = 0;
        double ofNormal = 0;
        Vector3 step = Vector3.ZERO;
        Vector3 normal = Vector3.ZERO;
        Vector3 point = path.apply(0);
        for (int k = 0; k < STEPS; k++) {
            Vector3 next = path.apply((k + 1.0) / STEPS);
            Vector3 nextNormal = surface.isPlane() ? normal : surface.normal(trace.apply((k + 0.5) / STEPS));
            own += ArcLength.angle(step, next.minus(point));
            ofNormal += ArcLength.angle(normal, nextNormal);
            step = next.minus(point);
            normal = nextNormal;
            point = next;
        }
        return Math.max(ownWeight * own, ofNormal) * STEPS / (STEPS - 1);
    }

    Vector3 at(double t) {
        return path.apply(t);
    }

    CellSide reversed() {
        return new CellSide(t -> path.apply(1 - t), span, length, turn);
    }

    boolean isStraight() {
        return turn < STRAIGHT;
    }

    /** Returns how far its middle lies from that of its chord. */
    double sag() {
        return at(0.5).minus(Element.middle(at(0), at(1))).norm();
    }
}
