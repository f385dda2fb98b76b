package org.nsbim.mesh.cad;

import org.nsbim.api.Vector3;

/**
 * A span as its face's chart shows it.
 *
 * @param from the index of the node at its start
 * @param a where that node lies
 * @param left how far the curve bulges to the left of its chord, into the face, as a part of the chord
 * @param right the same to the right
 * @param startOpening how many radians more the face's angle has at the start than the chord would give it
 */
record ChartedSpan(
        Span span,
        int from,
        int to,
        Vector3 a,
        Vector3 b,
        double left,
        double right,
        double startOpening,
        double endOpening) {
    /** A point this part of a chord away from it lies on it. */
    private static final double ON_CHORD = 1e-9;

    static ChartedSpan of(Span span, FaceChart chart, int from, int to, Vector3 a, Vector3 b) {
        // The ends of neighbouring traces need not meet, so the shape is measured from the span's own chord.
        Vector3 start = chart.of(span.uv(0));
        Vector3 end = chart.of(span.uv(1));
        Vector3 chord = end.minus(start);
        double left = 0;
        double right = 0;
        for (int k = 1; k < 6; k++) {
            Vector3 arm = chart.of(span.uv(k / 6.0)).minus(start);
            double along = arm.dot(chord) / chord.dot(chord);
            double bulge = chord.cross(arm).z() / chord.dot(chord) / Math.max(0.2, 4 * along * (1 - along));
            left = Math.max(left, bulge);
            right = Math.max(right, -bulge);
        }
        double startOpening = angle(chart.of(span.uv(1e-3)).minus(start), chord);
        double endOpening = angle(chord, end.minus(chart.of(span.uv(1 - 1e-3))));
        return new ChartedSpan(span, from, to, a, b, left, right, startOpening, endOpening);
    }

    /** Returns the angle from one direction in the chart to another, anticlockwise. */
    static double angle(Vector3 from, Vector3 to) {
        return Math.atan2(from.cross(to).z(), from.dot(to));
    }

    double bulge() {
        return Math.max(left, right) * b.minus(a).norm();
    }

    private double side(Vector3 point) {
        double x = b.x() - a.x();
        double y = b.y() - a.y();
        return (x * (point.y() - a.y()) - y * (point.x() - a.x())) / (x * x + y * y);
    }

    /** Returns whether a point lies between the curve and its chord, or within a part of the chord's length of that. */
    boolean covers(Vector3 point, double margin) {
        double x = b.x() - a.x();
        double y = b.y() - a.y();
        double along = (x * (point.x() - a.x()) + y * (point.y() - a.y())) / (x * x + y * y);
        double height = 4 * along * (1 - along);
        return height > 1e-6
                && side(point) < height * left + margin + ON_CHORD
                && side(point) > -height * right - margin - ON_CHORD;
    }

    boolean crosses(ChartedSpan other) {
        return from != other.from
                && from != other.to
                && to != other.from
                && to != other.to
                && side(other.a) * side(other.b) < -ON_CHORD * ON_CHORD
                && other.side(a) * other.side(b) < -ON_CHORD * ON_CHORD;
    }

    /** Returns whether another curve has the same two ends. */
    boolean doubles(ChartedSpan other) {
        return !span.edge().equals(other.span.edge())
                && ((from == other.to && to == other.from) || (from == other.from && to == other.to));
    }
}
