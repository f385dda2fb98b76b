package org.nsbim.mesh.geometry;

import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Descent;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** The point of an element nearest to the origin. */
public record Foot(double xi, double eta, double distance) {
    private static final int MOST_STEPS = 50;

    /** Finds the nearest point of an element, to round-off. */
    public static Foot on(Element element) {
        Foot best = at(element, 0, 0);
        for (int edge = 0; edge < 3; edge++) {
            best = best.nearer(onEdge(element, edge));
        }
        Foot inner = descend(element, 1.0 / 3, 1.0 / 3);
        if (element.bulge() > 1e-9 * element.size()) {
            inner = inner.nearer(descend(element, best.xi, best.eta));
        }
        // Far from the element the distance is flat to rounding, and only the stationary point is accurate.
        return inner.distance <= best.distance * (1 + 4e-16) ? inner : best;
    }

    /** Returns the place (ξ, η, 0) on a triangle of any order that is nearest to a point, from a first guess. */
    public static Vector3 placeOn(Triangle triangle, Vector3 point, Vector3 start) {
        return Descent.from(start, point, triangle::point, place -> {
            Vector3 byXi = triangle.tangent(place.x(), place.y(), 1, 0);
            Vector3 byEta = triangle.tangent(place.x(), place.y(), 0, 1);
            Vector3 corner = triangle.point(place.x(), place.y())
                    .minus(point)
                    .minus(byXi.times(place.x()))
                    .minus(byEta.times(place.y()));
            Foot foot = on(Element.flat(corner, corner.plus(byXi), corner.plus(byEta)));
            return new Vector3(foot.xi, foot.eta, 0);
        });
    }

    private static Foot at(Element element, double xi, double eta) {
        return new Foot(xi, eta, element.point(xi, eta).norm());
    }

    private Foot nearer(Foot other) {
        return other.distance < distance ? other : this;
    }

    private static Foot along(Element element, int edge, double t) {
        return at(element, ReferenceElement.xiAlong(edge, t), ReferenceElement.etaAlong(edge, t));
    }

    /** On the edge p + t q + t² r, the slope of the squared distance is a cubic; each rising root is a minimum. */
    private static Foot onEdge(Element element, int edge) {
        Vector3 p = element.corner(edge);
        Vector3 r = element.offset(edge).times(-4);
        Vector3 q = element.chord(edge).minus(r);
        double[] cubic = {p.dot(q), q.dot(q) + 2 * p.dot(r), 3 * q.dot(r), 2 * r.dot(r)};
        double[] breaks = {0, 0, 0, 1};
        double discriminant = cubic[2] * cubic[2] - 3 * cubic[3] * cubic[1];
        if (discriminant > 0 && cubic[3] > 0) {
            breaks[1] = Math.max(0, Math.min(1, (-cubic[2] - Math.sqrt(discriminant)) / (3 * cubic[3])));
            breaks[2] = Math.max(0, Math.min(1, (-cubic[2] + Math.sqrt(discriminant)) / (3 * cubic[3])));
        }
        Foot best = along(element, edge, 1);
        for (int i = 0; i < 3; i++) {
            if (value(cubic, breaks[i]) < 0 && value(cubic, breaks[i + 1]) >= 0) {
                best = along(element, edge, root(cubic, breaks[i], breaks[i + 1]))
                        .nearer(best);
            }
        }
        return best;
    }

    private static double value(double[] cubic, double t) {
        return cubic[0] + t * (cubic[1] + t * (cubic[2] + t * cubic[3]));
    }

    /** Newton's method, kept within a bracket. */
    private static double root(double[] cubic, double from, double to) {
        double low = from;
        double high = to;
        double t = (low + high) / 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = value(cubic, t);
            low = value < 0 ? t : low;
            high = value < 0 ? high : t;
            double next = t - value / (cubic[1] + t * (2 * cubic[2] + 3 * t * cubic[3]));
            if (Math.abs(next - t) < 1e-15) {
                return Math.max(low, Math.min(high, next));
            }
            t = next >= low && next <= high ? next : (low + high) / 2;
        }
        return t;
    }

    /** Newton's method for a minimum within the element. The distance is infinite if it ends outside. */
    private static Foot descend(Element element, double startXi, double startEta) {
        double xi = startXi;
        double eta = startEta;
        Vector3 mixed = element.bc().minus(element.ab()).minus(element.ca()).times(4);
        for (int step = 0; step < MOST_STEPS && Math.abs(xi) + Math.abs(eta) < 4; step++) {
            Vector3 point = element.point(xi, eta);
            Vector3 u = element.byXi(xi, eta);
            Vector3 v = element.byEta(xi, eta);
            Vector3 normal = u.cross(v);
            // The step solves (metric + curvature) d = −gradient. Cross products spare slivers the cancellation.
            double uu = -8 * point.dot(element.ab());
            double uv = point.dot(mixed);
            double vv = -8 * point.dot(element.ca());
            double determinant =
                    normal.dot(normal) + uu * v.dot(v) + vv * u.dot(u) - 2 * uv * u.dot(v) + uu * vv - uv * uv;
            double dXi = point.dot(normal.cross(v));
            double dEta = point.dot(u.cross(normal));
            if (determinant > 0 && u.dot(u) + uu > 0) {
                dXi += uv * point.dot(v) - vv * point.dot(u);
                dEta += uv * point.dot(u) - uu * point.dot(v);
            } else {
                determinant = normal.dot(normal);
            }
            double length = (Math.abs(dXi) + Math.abs(dEta)) / determinant;
            double factor = (length > 0.5 ? 0.5 / length : 1) / determinant;
            xi += factor * dXi;
            eta += factor * dEta;
            if (!(length > 1e-13)) {
                break;
            }
        }
        return xi >= 0 && eta >= 0 && xi + eta <= 1 ? at(element, xi, eta) : new Foot(0, 0, Double.POSITIVE_INFINITY);
    }
}
