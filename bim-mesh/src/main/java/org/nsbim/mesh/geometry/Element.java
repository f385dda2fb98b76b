package org.nsbim.mesh.geometry;

import java.util.Arrays;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * The quadratic piece on which repairs and searches work, as its corners and the offsets of its edges' middles from their chords:
 * x = a + ξ (b − a) + η (c − a) + 4 (ζξ ab + ξη bc + ηζ ca), with ζ = 1 − ξ − η.
 */
public record Element(Vector3 a, Vector3 b, Vector3 c, Vector3 ab, Vector3 bc, Vector3 ca) {

    private static final int[] QUARTERS = {0, 3, 5, 3, 1, 4, 5, 4, 2, 4, 5, 3};

    /** Returns an element of a mesh: above order 2, the piece through its corners and the middles of its edges. */
    public static Element of(Mesh mesh, int element) {
        return of(mesh, element, Vector3.ZERO);
    }

    /** Returns an element as seen from an origin. A nearby origin keeps the digits that a distant mesh would lose. */
    public static Element of(Mesh mesh, int element, Vector3 origin) {
        Vector3 a = mesh.node(mesh.nodeOf(element, 0)).minus(origin);
        Vector3 b = mesh.node(mesh.nodeOf(element, 1)).minus(origin);
        Vector3 c = mesh.node(mesh.nodeOf(element, 2)).minus(origin);
        if (mesh.order() == 1) {
            return flat(a, b, c);
        }
        if (mesh.order() > 2) {
            Triangle whole = Triangle.of(mesh, element, 1);
            Vector3[] offsets = new Vector3[3];
            Arrays.setAll(
                    offsets,
                    edge -> whole.alongEdge(edge, 0.5).minus(middle(whole.corner(edge), whole.corner(edge + 1))));
            return new Element(a, b, c, offsets[0], offsets[1], offsets[2]);
        }
        return new Element(
                a,
                b,
                c,
                mesh.node(mesh.nodeOf(element, 3)).minus(origin).minus(middle(a, b)),
                mesh.node(mesh.nodeOf(element, 4)).minus(origin).minus(middle(b, c)),
                mesh.node(mesh.nodeOf(element, 5)).minus(origin).minus(middle(c, a)));
    }

    /** Returns the flat triangle with these corners. */
    public static Element flat(Vector3 a, Vector3 b, Vector3 c) {
        return new Element(a, b, c, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);
    }

    /** Returns the point half way between two. */
    public static Vector3 middle(Vector3 from, Vector3 to) {
        return from.plus(to).times(0.5);
    }

    /** Returns the node at a corner of one of the four triangles between the six nodes, wound like the element. */
    public static int quarterNode(int quarter, int corner) {
        return QUARTERS[3 * quarter + corner];
    }

    /** Returns a corner, counted cyclically. */
    public Vector3 corner(int corner) {
        return corner % 3 == 0 ? a : corner % 3 == 1 ? b : c;
    }

    /** Returns the offset of the middle of the edge that starts at a corner. */
    public Vector3 offset(int edge) {
        return edge == 0 ? ab : edge == 1 ? bc : ca;
    }

    /** Returns the chord of the edge that starts at a corner. */
    public Vector3 chord(int edge) {
        return corner(edge + 1).minus(corner(edge));
    }

    /** Returns one of the six Bézier control points, whose convex hull holds the element. */
    public Vector3 control(int local) {
        return local < 3
                ? corner(local)
                : middle(corner(local), corner(local + 1))
                        .plus(offset(local - 3).times(2));
    }

    /** Returns the position at (ξ, η). */
    public Vector3 point(double xi, double eta) {
        double rest = 1 - xi - eta;
        return a.plus(combine(xi, eta, 4 * rest * xi, 4 * xi * eta, 4 * eta * rest));
    }

    /** Returns the position at equal barycentric weights. */
    public Vector3 center() {
        return point(1.0 / 3, 1.0 / 3);
    }

    /** Returns ∂x/∂ξ. */
    public Vector3 byXi(double xi, double eta) {
        return combine(1, 0, 4 * (1 - 2 * xi - eta), 4 * eta, -4 * eta);
    }

    /** Returns ∂x/∂η. */
    public Vector3 byEta(double xi, double eta) {
        return combine(0, 1, -4 * xi, 4 * xi, 4 * (1 - xi - 2 * eta));
    }

    private Vector3 combine(double toB, double toC, double onAb, double onBc, double onCa) {
        return new Vector3(
                toB * (b.x() - a.x()) + toC * (c.x() - a.x()) + onAb * ab.x() + onBc * bc.x() + onCa * ca.x(),
                toB * (b.y() - a.y()) + toC * (c.y() - a.y()) + onAb * ab.y() + onBc * bc.y() + onCa * ca.y(),
                toB * (b.z() - a.z()) + toC * (c.z() - a.z()) + onAb * ab.z() + onBc * bc.z() + onCa * ca.z());
    }

    /** Returns the right-hand normal, as long as the Jacobian. */
    public Vector3 jacobian(double xi, double eta) {
        return byXi(xi, eta).cross(byEta(xi, eta));
    }

    /** Returns the right-hand normal of the corners' triangle, as long as twice its area. */
    public Vector3 flatJacobian() {
        return b.minus(a).cross(c.minus(a));
    }

    /** Returns the length of the longest chord. */
    public double size() {
        return longest(b.minus(a), c.minus(b), a.minus(c));
    }

    /** Returns a bound on the distance between the element and the corners' triangle at the same (ξ, η). */
    public double bulge() {
        return 4.0 / 3 * longest(ab, bc, ca);
    }

    private static double longest(Vector3 u, Vector3 v, Vector3 w) {
        return Math.sqrt(Math.max(u.dot(u), Math.max(v.dot(v), w.dot(w))));
    }

    /** Returns one of the four elements that together have this one's shape. */
    public Element quarter(int quarter) {
        Vector3 p = middle(a, b).plus(ab);
        Vector3 q = middle(b, c).plus(bc);
        Vector3 r = middle(c, a).plus(ca);
        // The offset is a quadratic form of an edge's direction in (ξ, η), and each quarter's edges are halves.
        Vector3 u = ab.times(0.25);
        Vector3 v = bc.times(0.25);
        Vector3 w = ca.times(0.25);
        return switch (quarter) {
            case 0 -> new Element(a, p, r, u, v, w);
            case 1 -> new Element(p, b, q, u, v, w);
            case 2 -> new Element(r, q, c, u, v, w);
            default -> new Element(q, r, p, u, v, w);
        };
    }

    /**
     * Returns the least Jacobian along the central normal, as a fraction of the central one: 1 for a flat element, and
     * not positive for one that folds over.
     */
    public double leastJacobian() {
        Vector3 central = jacobian(1.0 / 3, 1.0 / 3);
        ReferenceElement nodes = ReferenceElement.even(2);
        double[] at = new double[6];
        for (int local = 0; local < 6; local++) {
            at[local] = jacobian(nodes.xi(local), nodes.eta(local)).dot(central) / central.dot(central);
        }
        double least = Math.min(at[0], Math.min(at[1], at[2]));
        double[] bend = new double[3];
        for (int edge = 0; edge < 3; edge++) {
            double rise = at[(edge + 1) % 3] - at[edge];
            bend[edge] = 4 * at[3 + edge] - 2 * (at[edge] + at[(edge + 1) % 3]);
            if (-bend[edge] > Math.abs(rise)) {
                double t = 0.5 + rise / (2 * bend[edge]);
                least = Math.min(least, at[edge] + t * rise + t * (1 - t) * bend[edge]);
            }
        }
        // The Jacobian is quadratic, so its one stationary point is the only other candidate.
        double gXi = at[1] - at[0] + bend[0];
        double gEta = at[2] - at[0] + bend[2];
        double mixed = bend[1] - bend[0] - bend[2];
        double determinant = 4 * bend[0] * bend[2] - mixed * mixed;
        double xi = (2 * bend[2] * gXi + mixed * gEta) / determinant;
        double eta = (2 * bend[0] * gEta + mixed * gXi) / determinant;
        if (xi > 0 && eta > 0 && xi + eta < 1) {
            least = Math.min(least, at[0] + (gXi * xi + gEta * eta) / 2);
        }
        return Double.isNaN(least) ? 0 : least;
    }
}
