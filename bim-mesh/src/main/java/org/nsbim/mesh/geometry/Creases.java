package org.nsbim.mesh.geometry;

import java.util.function.IntPredicate;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;

/** The sharp edges of a consistently wound mesh, and the smooth pieces between them. */
public final class Creases {
    /** Degrees added to the limit, so that rounding does not decide edges that are exactly at it. */
    private static final double SLACK = 0.01;

    private final Edges edges;
    private final boolean[] sharp;

    private Creases(Edges edges, boolean[] sharp) {
        this.edges = edges;
        this.sharp = sharp;
    }

    private Creases(Mesh mesh, Edges edges, boolean atEveryBorder) {
        this.edges = edges;
        sharp = new boolean[edges.sides()];
        for (int side = 0; side < sharp.length; side++) {
            int twin = edges.twin(side);
            if (twin < side) {
                sharp[side] = twin < 0 || sharp[twin];
                continue;
            }
            int one = mesh.surfaceOf(side / 3);
            int other = mesh.surfaceOf(twin / 3);
            double limit = mesh.surfaces().get(one).creaseAngle();
            if (one != other) {
                limit = Math.min(limit, mesh.surfaces().get(other).creaseAngle());
                limit = Math.min(limit, Surface.DEFAULT_CREASE_ANGLE);
            }
            sharp[side] = (one != other && atEveryBorder) || (limit < 180 && exceeds(mesh, side, twin, limit));
        }
    }

    /** Returns the edges that are open, sharper than their surface allows, or between two surfaces. */
    public static Creases withBorders(Mesh mesh, Edges edges) {
        return new Creases(mesh, edges, true);
    }

    /** Returns the creases of the shape alone: a border between surfaces counts only where they meet at an angle. */
    public static Creases ofShape(Mesh mesh, Edges edges) {
        return new Creases(mesh, edges, false);
    }

    /** Returns these creases and the edges that pass a test, which treats both sides of an edge alike. */
    public Creases with(IntPredicate isAlsoSharp) {
        boolean[] more = sharp.clone();
        for (int side = 0; side < more.length; side++) {
            more[side] = more[side] || isAlsoSharp.test(side);
        }
        return new Creases(edges, more);
    }

    private static boolean exceeds(Mesh mesh, int side, int twin, double degrees) {
        double cosine = normalAtMiddle(mesh, side).dot(normalAtMiddle(mesh, twin));
        return cosine < Math.cos(Math.toRadians(Math.min(180, degrees + SLACK)));
    }

    private static Vector3 normalAtMiddle(Mesh mesh, int side) {
        return Triangle.of(mesh, side / 3, 1).normalOnEdge(side % 3);
    }

    /** Returns whether a side lies on a crease. */
    public boolean isSharp(int side) {
        return sharp[side];
    }

    /** Returns each corner's fan: the corners at one node that no crease separates. */
    public int[] fans() {
        DisjointSets fans = new DisjointSets(sharp.length);
        for (int side = 0; side < sharp.length; side++) {
            if (!sharp[side] && edges.first(side) != side) {
                edges.joinCorners(fans, side, edges.first(side));
            }
        }
        return fans.labels();
    }

    /** Returns each element's smooth patch, counted from 0 in order of their first elements. */
    public int[] patches() {
        DisjointSets patches = new DisjointSets(sharp.length / 3);
        for (int side = 0; side < sharp.length; side++) {
            if (!sharp[side]) {
                patches.join(side / 3, edges.first(side) / 3);
            }
        }
        return patches.labels();
    }
}
