package org.nsbim.io.cad.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadEdge;

/** Puts the edges of a STEP body in space. */
final class StepCurves {
    /** A curve on a surface may wrap a trimmed one, which wraps the shape. */
    private static final int MOST_WRAPS = 8;

    private static final Set<String> WRAPPERS =
            Set.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE", "TRIMMED_CURVE");

    private static final String KNOTTED = "B_SPLINE_CURVE_WITH_KNOTS";

    private StepCurves() {}

    static CadEdge line(Vector3 from, Vector3 to) {
        return new CadEdge(t -> from.plus(to.minus(from).times(t)), from, to);
    }

    /** Returns an EDGE_CURVE from its first vertex to its second, unless its curve is of a rare kind. */
    static Optional<CadEdge> edge(StepValue edge, StepBody body) {
        Vector3 from = body.position(edge.get(1).get(1));
        Vector3 to = body.position(edge.get(2).get(1));
        StepValue curve = edge.get(3);
        boolean isForward = !edge.get(4).isFalse();
        for (int wraps = 0; wraps < MOST_WRAPS && WRAPPERS.contains(curve.text()); wraps++) {
            isForward ^= curve.as("TRIMMED_CURVE").get(4).isFalse();
            curve = curve.get(1);
        }
        double way = isForward ? 1 : -1;
        if (curve.is("LINE")) {
            return Optional.of(line(from, to));
        }
        return (curve.is("CIRCLE") || curve.is("ELLIPSE") ? Optional.of(ellipse(curve, body)) : spline(curve, body))
                .map(whole -> between(whole, from, to, way));
    }

    /** Trims a curve on [0, 1]. A closed one has two ways between its points, and the sign picks one. */
    private static CadEdge between(DoubleFunction<Vector3> curve, Vector3 from, Vector3 to, double way) {
        CadEdge whole = new CadEdge(curve, curve.apply(0), curve.apply(1));
        double start = whole.nearest(from);
        double span = whole.nearest(to) - start;
        if (whole.from().minus(whole.to()).norm() > 1e-6 * whole.length()) {
            return new CadEdge(t -> curve.apply(start + t * span), from, to);
        }
        double ahead = way * span - Math.floor(way * span);
        double arc = way * (ahead < 1e-9 ? 1 : ahead);
        return new CadEdge(t -> curve.apply(start + t * arc - Math.floor(start + t * arc)), from, to);
    }

    private static DoubleFunction<Vector3> ellipse(StepValue curve, StepBody body) {
        StepFrame frame = body.place().carrying(StepFrame.of(curve.get(1), body.unit()));
        double a = curve.get(2).number() * body.unit();
        double b = curve.get(curve.is("CIRCLE") ? 2 : 3).number() * body.unit();
        return t -> frame.apply(new Vector3(a * Math.cos(2 * Math.PI * t), b * Math.sin(2 * Math.PI * t), 0));
    }

    private static Optional<DoubleFunction<Vector3>> spline(StepValue curve, StepBody body) {
        // A simple entity has its name first, and the attributes of its knots after the five that it inherits.
        int first = curve.text().equals(StepValue.COMPLEX) ? 0 : 1;
        StepValue basis = curve.inherited("B_SPLINE_CURVE");
        boolean isPolyline = curve.is("POLYLINE");
        int degree = isPolyline ? 1 : (int) basis.get(first).number();
        List<Vector3> poles = basis.get(isPolyline ? 1 : first + 1).items().stream()
                .map(body::position)
                .toList();
        if (degree < 1 || poles.size() <= degree) {
            return Optional.empty();
        }
        double[] knots = curve.is(KNOTTED)
                ? listed(curve.as(KNOTTED).get(6 * first), curve.as(KNOTTED).get(6 * first + 1), degree)
                : implied(curve, degree, poles.size());
        StepValue given = curve.as("RATIONAL_B_SPLINE_CURVE").get(0);
        double[] weights = IntStream.range(0, poles.size())
                .mapToDouble(pole ->
                        given.equals(StepValue.NONE) ? 1 : given.get(pole).number())
                .toArray();
        return knots.length == poles.size() + degree + 1
                ? Optional.of(t -> deBoor(degree, knots, poles, weights, t))
                : Optional.empty();
    }

    private static double[] listed(StepValue repeats, StepValue distinct, int degree) {
        return IntStream.range(0, distinct.items().size())
                .boxed()
                .flatMapToDouble(k -> DoubleStream.generate(distinct.get(k)::number)
                        .limit(Math.max(
                                0, Math.min(degree + 1, (int) repeats.get(k).number()))))
                .toArray();
    }

    /** The knots are evenly spaced. They repeat at the ends unless the curve is uniform, and all do in a chain of Bézier curves. */
    private static double[] implied(StepValue curve, int degree, int poles) {
        int repeats = curve.is("BEZIER_CURVE") ? degree : 1;
        return IntStream.rangeClosed(0, poles + degree)
                .map(k -> curve.is("UNIFORM_CURVE") ? k : (Math.max(degree, Math.min(poles, k)) - 1) / repeats)
                .asDoubleStream()
                .toArray();
    }

    private static Vector3 deBoor(int degree, double[] knots, List<Vector3> poles, double[] weights, double fraction) {
        double t = knots[degree] + fraction * (knots[poles.size()] - knots[degree]);
        int span = degree;
        while (span < poles.size() - 1 && (knots[span + 1] < t || knots[span + 1] == knots[span])) {
            span++;
        }
        int first = span - degree;
        double[] masses = Arrays.copyOfRange(weights, first, span + 1);
        Vector3[] moments = new Vector3[degree + 1];
        Arrays.setAll(moments, k -> poles.get(first + k).times(masses[k]));
        for (int level = 1; level <= degree; level++) {
            for (int k = degree; k >= level; k--) {
                double share = (t - knots[first + k]) / (knots[span + 1 + k - level] - knots[first + k]);
                moments[k] = moments[k - 1].times(1 - share).plus(moments[k].times(share));
                masses[k] = masses[k - 1] * (1 - share) + masses[k] * share;
            }
        }
        return moments[degree].times(1 / masses[degree]);
    }
}
