package org.nsbim.mesh.smooth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.repair.Repair;

/**
 * Spreads the nodes of curved elements evenly over the quadric that they lie on. A mesher's nodes are on the part, but
 * unevenly where its own coordinates are, as at the poles of a sphere, and the polynomial through them then waves.
 */
public final class EvenNodes {
    private final Mesh given;
    private final Edges edges;
    private final QuadricPatches quadrics;

    private EvenNodes(Mesh given) {
        this.given = given;
        edges = Edges.of(given);
        quadrics = new QuadricPatches(given, edges, Creases.ofShape(given, edges));
    }

    /** Returns a mesh, repaired, with new nodes between its corners. Patches that are no quadrics keep theirs. */
    public static Mesh of(Mesh mesh) {
        EvenNodes nodes = new EvenNodes(Repair.of(mesh).mesh());
        Mesh flat = Elevation.corners(nodes.given);
        return Elevation.of(flat, Edges.of(flat), mesh.order(), nodes::shape, false);
    }

    private boolean isKnown(int side) {
        return !edges.isOpen(side) && IntStream.of(edges.all(side)).allMatch(other -> quadrics.holds(other / 3));
    }

    private Parametrisation shape(int element) {
        Triangle own = Triangle.of(given, element, 1);
        if (!quadrics.holds(element)) {
            return own::point;
        }
        Element flat = Element.flat(own.corner(0), own.corner(1), own.corner(2));
        Vector3[] offsets = new Vector3[3];
        Arrays.setAll(offsets, edge -> {
            Vector3 middle = Element.middle(flat.corner(edge), flat.corner(edge + 1));
            int side = 3 * element + edge;
            return (isKnown(side) ? quadrics.onSide(side, middle) : own.alongEdge(edge, 0.5)).minus(middle);
        });
        Element quadratic = new Element(flat.a(), flat.b(), flat.c(), offsets[0], offsets[1], offsets[2]);
        return (xi, eta) -> {
            Vector3 point = quadratic.point(xi, eta);
            for (int edge = 0; edge < 3; edge++) {
                int side = 3 * element + edge;
                point = point.plus(ReferenceElement.blend(edge, xi, eta, t -> {
                    Vector3 near = quadratic.point(
                            ReferenceElement.xiAlong(side % 3, t), ReferenceElement.etaAlong(side % 3, t));
                    // Within a patch, the last projection does the same.
                    return quadrics.isInside(side)
                            ? Vector3.ZERO
                            : (isKnown(side) ? quadrics.onSide(side, near) : own.alongEdge(side % 3, t)).minus(near);
                }));
            }
            return quadrics.onElement(element, point);
        };
    }
}
