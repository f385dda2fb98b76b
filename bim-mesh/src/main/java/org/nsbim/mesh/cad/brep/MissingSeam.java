package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.nsbim.api.Vector3;

/**
 * Mends a band round a closed surface, whose two loops no seam joins. OpenCASCADE leaves one so where it cannot place
 * the seam, and may then list each loop as a face.
 */
final class MissingSeam {
    private MissingSeam() {}

    /** Returns the step in the parameters from a loop's start to its end, which is a period if it goes round. */
    private static Vector3 drift(List<Coedge> loop) {
        return loop.stream().map(coedge -> coedge.uv(1).minus(coedge.uv(0))).reduce(Vector3.ZERO, Vector3::plus);
    }

    /** Returns whether a loop is closed in space, but ends on the other side of the surface's parameters. */
    static boolean goesRound(List<Coedge> loop, CadSurface surface) {
        Vector3 drift = drift(loop);
        double way = loop.stream()
                .mapToDouble(coedge -> Math.abs(coedge.uv(1).minus(coedge.uv(0)).dot(drift)))
                .sum();
        if (!(drift.dot(drift) > 0.2 * way)) {
            return false;
        }
        Vector3 uv = loop.get(0).uv(0.5);
        UnaryOperator<Vector3> map = surface.map();
        return map.apply(uv.plus(drift)).minus(map.apply(uv)).norm()
                < 0.02
                        * map.apply(uv.plus(drift.times(0.5)))
                                .minus(map.apply(uv))
                                .norm();
    }

    /** Returns one outline of two such loops, with a seam between their nearest vertices. */
    static List<Coedge> between(List<Coedge> one, List<Coedge> given, CadSurface surface) {
        Vector3 drift = drift(one);
        List<Coedge> other = drift(given).dot(drift) < 0
                ? given
                : given.stream().map(Coedge::reversed).toList();
        Coedge first = Collections.min(
                one,
                Comparator.comparingDouble(coedge ->
                        nearest(other, coedge).at(0).minus(coedge.at(0)).norm()));
        Coedge facing = nearest(other, first);
        Vector3 period = period(drift, surface);
        Vector3 from = first.uv(0);
        Vector3 to = facing.uv(0).plus(shift(facing.uv(0), from, period));
        DoubleFunction<Vector3> line = t -> from.plus(to.minus(from).times(t));
        ArcLength arc = new ArcLength(t -> surface.map().apply(line.apply(t)), 24);
        DoubleFunction<Vector3> trace = s -> line.apply(arc.parameter(s));
        CadEdge seam = new CadEdge(s -> surface.map().apply(trace.apply(s)), first.at(0), facing.at(0));
        List<Coedge> outline = new ArrayList<>(unrolled(one, first, from, period));
        outline.add(new Coedge(seam, true, s -> trace.apply(s).plus(period)));
        outline.addAll(unrolled(other, facing, to.plus(period), period));
        outline.add(new Coedge(seam, false, trace));
        return outline;
    }

    /** The traces of a loop leave small gaps, so its drift is a period only nearly. All but a spline's are whole turns. */
    private static Vector3 period(Vector3 drift, CadSurface surface) {
        int axis = Math.abs(drift.x()) > Math.abs(drift.y()) ? 0 : 1;
        double length = drift.get(axis);
        return Vector3.axis(axis).times(surface.inverse().isPresent() ? Math.copySign(2 * Math.PI, length) : length);
    }

    private static Coedge nearest(List<Coedge> loop, Coedge to) {
        return Collections.min(
                loop,
                Comparator.comparingDouble(
                        coedge -> coedge.at(0).minus(to.at(0)).norm()));
    }

    /** Returns the whole periods that bring some parameters nearest to others. */
    private static Vector3 shift(Vector3 uv, Vector3 target, Vector3 period) {
        return period.times(Math.rint(target.minus(uv).dot(period) / period.dot(period)));
    }

    /** Returns a loop from one of its edges on, with traces that follow each other from a start. */
    private static List<Coedge> unrolled(List<Coedge> loop, Coedge first, Vector3 start, Vector3 period) {
        List<Coedge> left = new ArrayList<>(loop);
        List<Coedge> unrolled = new ArrayList<>();
        Vector3 point = first.at(0);
        Vector3 uv = start;
        while (!left.isEmpty()) {
            Vector3 at = point;
            // Of two edges that leave a vertex, the shorter is a spur that comes back to it.
            Coedge next = Collections.min(
                    left,
                    Comparator.<Coedge>comparingDouble(
                                    coedge -> coedge.at(0).minus(at).norm())
                            .thenComparingDouble(coedge -> coedge.edge().length()));
            left.remove(next);
            Vector3 shift = shift(next.uv(0), uv, period);
            unrolled.add(new Coedge(
                    next.edge(), next.isForward(), s -> next.trace().apply(s).plus(shift)));
            point = next.at(1);
            uv = next.uv(1).plus(shift);
        }
        return unrolled;
    }
}
