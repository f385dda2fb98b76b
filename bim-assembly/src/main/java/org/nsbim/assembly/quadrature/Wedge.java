package org.nsbim.assembly.quadrature;

import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * A part of a face, as the unit square collapsed onto an apex: u runs from the apex to the far edge,
 * and v along that edge.
 */
record Wedge(double xi, double eta, double toXi, double toEta, double alongXi, double alongEta) {
    /** Returns the wedge from an apex to the edge from one point to another, each given as (ξ, η). */
    static Wedge of(double[] apex, double[] from, double[] to) {
        return new Wedge(apex[0], apex[1], from[0] - apex[0], from[1] - apex[1], to[0] - from[0], to[1] - from[1]);
    }

    static double[] corner(int index) {
        return new double[] {ReferenceElement.xiAlong(index % 3, 0), ReferenceElement.etaAlong(index % 3, 0)};
    }

    /** Returns twice its area in ξ and η. */
    double jacobian() {
        return Math.abs(toXi * alongEta - toEta * alongXi);
    }

    double xiAt(double u, double v) {
        return xi + u * (toXi + v * alongXi);
    }

    double etaAt(double u, double v) {
        return eta + u * (toEta + v * alongEta);
    }

    /** Appends the point (u, v), given its weight on the square. */
    void emit(double u, double v, double weight, Points into) {
        into.add(xiAt(u, v), etaAt(u, v), weight * u * jacobian());
    }

    /** Returns it on a triangle. */
    Square on(Triangle triangle) {
        boolean isBent = Fold.of(triangle) < Fold.BENT;
        return new Square() {
            @Override
            public Vector3 point(double u, double v) {
                return triangle.point(xiAt(u, v), etaAt(u, v));
            }

            @Override
            public Vector3 across(double u, double v) {
                return triangle.across(xiAt(u, v), etaAt(u, v));
            }

            @Override
            public int degree() {
                return triangle.degree();
            }

            @Override
            public boolean isBent() {
                return isBent;
            }
        };
    }
}
