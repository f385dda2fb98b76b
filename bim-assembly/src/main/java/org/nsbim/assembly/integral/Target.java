package org.nsbim.assembly.integral;

import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * A point at which the integral is wanted.
 *
 * @param point its position
 * @param face a face that it lies on; −1 off the boundary
 * @param xi its place on that face
 * @param eta its place on that face
 * @param node the node that it coincides with, so that it lies on every face of that node; else −1
 */
public record Target(Vector3 point, int face, double xi, double eta, int node) {
    /** Returns a target off the boundary. */
    public static Target at(Vector3 point) {
        return new Target(point, -1, 0, 0, -1);
    }

    /** Returns a target inside a face. */
    public static Target inside(Faces faces, int face, double xi, double eta) {
        return new Target(faces.get(face).point(xi, eta), face, xi, eta, -1);
    }

    /** Returns a target at a node of a face. */
    public static Target atNode(Faces faces, int face, int local) {
        int node = faces.topology().node(face, local);
        return new Target(
                faces.position(node),
                face,
                faces.get(face).xi(local),
                faces.get(face).eta(local),
                node);
    }

    /** Returns whether it lies on a face. */
    boolean touches(Faces faces, int other) {
        return other == face || (node >= 0 && faces.topology().local(other, node) >= 0);
    }

    /** Appends the rule for a triangle that it lies on, on the reference triangle, and returns the list. */
    Points addRule(Rules rules, Faces faces, int other, Triangle triangle, Points into) {
        int local = node < 0 ? -1 : faces.topology().local(other, node);
        ReferenceElement reference = ReferenceElement.lobatto(triangle.order());
        return rules.of(triangle)
                .addTouching(
                        triangle, local < 0 ? xi : reference.xi(local), local < 0 ? eta : reference.eta(local), into);
    }
}
