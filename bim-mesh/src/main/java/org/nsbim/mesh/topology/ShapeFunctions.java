package org.nsbim.mesh.topology;

import org.nsbim.mesh.geometry.Element;

/**
 * Lagrange shape functions of a triangle. Corners 0, 1 and 2 have the barycentric weights 1 − ξ − η, ξ and η; nodes 3,
 * 4 and 5 are the middles of edges 0-1, 1-2 and 2-0. Each method fills the first 3·order places of its arrays.
 */
public final class ShapeFunctions {
    private ShapeFunctions() {}

    /** Writes each node's weight at (ξ, η). */
    public static void values(int order, double xi, double eta, double[] values) {
        double rest = 1 - xi - eta;
        if (order == 1) {
            values[0] = rest;
            values[1] = xi;
            values[2] = eta;
            return;
        }
        values[0] = rest * (2 * rest - 1);
        values[1] = xi * (2 * xi - 1);
        values[2] = eta * (2 * eta - 1);
        values[3] = 4 * rest * xi;
        values[4] = 4 * xi * eta;
        values[5] = 4 * eta * rest;
    }

    /** Writes the derivatives of each node's weight by ξ and by η. */
    public static void derivatives(int order, double xi, double eta, double[] byXi, double[] byEta) {
        if (order == 1) {
            byXi[0] = -1;
            byXi[1] = 1;
            byXi[2] = 0;
            byEta[0] = -1;
            byEta[1] = 0;
            byEta[2] = 1;
            return;
        }
        double rest = 1 - xi - eta;
        byXi[0] = 1 - 4 * rest;
        byXi[1] = 4 * xi - 1;
        byXi[2] = 0;
        byXi[3] = 4 * (rest - xi);
        byXi[4] = 4 * eta;
        byXi[5] = -4 * eta;
        byEta[0] = 1 - 4 * rest;
        byEta[1] = 0;
        byEta[2] = 4 * eta - 1;
        byEta[3] = -4 * xi;
        byEta[4] = 4 * xi;
        byEta[5] = 4 * (rest - eta);
    }

    /** Returns ξ of an element's node, from 0 to 5. */
    public static double xi(int local) {
        return Element.xi(local);
    }

    /** Returns η of an element's node, from 0 to 5. */
    public static double eta(int local) {
        return Element.eta(local);
    }
}
