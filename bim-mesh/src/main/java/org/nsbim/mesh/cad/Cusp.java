package org.nsbim.mesh.cad;

import java.util.Optional;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.cad.brep.FaceSurface;

/**
 * A corner of a face at which two edges leave side by side, as where a fillet runs out. An element there would have no
 * Jacobian, so the more bent edge is eased aside by θ r (1 − r / L)³ at a distance r from the tip.
 *
 * @param edge the edge that moves
 * @param isAtStart whether the tip is that edge's first vertex
 * @param slope the direction in which it moves, times θ
 * @param reach L
 */
record Cusp(CadEdge edge, boolean isAtStart, Vector3 slope, double reach) {
    /** The least angle of a corner, in radians. A cubic misses the tangent of an arc of 45 degrees by a quarter of it. */
    private static final double OPEN = 0.016;

    /** Edges that cross by more than this many radians are no cusp. */
    private static final double CROSSED = 0.1;

    /** Returns the cusp between an edge and the next, if there is one. */
    static Optional<Cusp> between(FaceSurface surface, Coedge in, Coedge out) {
        if (in.edge().isPole()
                || out.edge().isPole()
                || (in.edge().equals(out.edge()) && in.isForward() != out.isForward())) {
            return Optional.empty();
        }
        Vector3 ahead = out.direction(0);
        Vector3 back = in.direction(1).times(-1);
        if (ArcLength.angle(ahead, back) > CROSSED || surface.partOfBox(in.uv(1).minus(out.uv(0))) > 0.3) {
            return Optional.empty();
        }
        Vector3 left = surface.normal(out.uv(0)).cross(ahead).unit();
        double angle = back.dot(left);
        double reach = Math.min(reach(in.edge()), reach(out.edge()));
        Vector3 onIn = in.at(1 - reach / 2 / in.edge().length());
        Vector3 onOut = out.at(reach / 2 / out.edge().length());
        double bendOfIn = onIn.minus(in.at(1)).cross(back).norm();
        double bendOfOut = onOut.minus(out.at(0)).cross(ahead).norm();
        Vector3 leftThere = surface.normal(out.uv(reach / 2 / out.edge().length()))
                .cross(out.direction(reach / 2 / out.edge().length()));
        boolean holdsFace = onIn.minus(onOut).dot(leftThere) > 0;
        // A polynomial misses the tangent by less where the edges bend less, and straight edges may meet at any angle.
        double least = OPEN * Math.min(1, 20 * Math.max(bendOfIn, bendOfOut) / reach);
        if (!holdsFace || !(angle < least / 2)) {
            return Optional.empty();
        }
        return Optional.of(
                bendOfIn > bendOfOut
                        ? new Cusp(in.edge(), !in.isForward(), left.times(least - angle), reach)
                        : new Cusp(out.edge(), out.isForward(), left.times(angle - least), reach));
    }

    /** Returns the length over which an edge turns by 45 degrees, or all of it. */
    private static double reach(CadEdge edge) {
        return edge.length() / Math.max(1, edge.turn() / (Math.PI / 4));
    }

    Vector3 tip() {
        return isAtStart ? edge.from() : edge.to();
    }

    /** Returns the furthest that a point moves. */
    double shift() {
        return slope.norm() * reach * 27 / 256;
    }

    CadEdge opened() {
        return new CadEdge(
                s -> {
                    double r = (isAtStart ? s : 1 - s) * edge.length();
                    double rest = Math.max(0, 1 - r / reach);
                    return edge.at(s).plus(slope.times(r * rest * rest * rest));
                },
                edge.from(),
                edge.to());
    }
}
