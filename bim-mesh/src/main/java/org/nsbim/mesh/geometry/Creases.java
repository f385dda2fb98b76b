package org.nsbim.mesh.geometry;

import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;

/** The sharp edges of a consistently wound mesh, and the smooth pieces between them. */
public final class Creases {
    /** Degrees added to the limit, so that rounding does not decide edges that are exactly at it. */
    private static final double SLACK = 0.01;

    /** The degrees within which CAD faces are meant to be tangent: the tolerance that modellers commonly allow. */
    private static final double TANGENT = 1;

    /** The part of an element over which its true shape's slope is measured. */
    private static final double STEP = 1e-3;

    private final Edges edges;
    private final boolean[] sharp;

    private Creases(Edges edges, boolean[] sharp) {
        this.edges = edges;
        this.sharp = sharp;
    }

    private Creases(Mesh mesh, Edges edges, boolean atEveryBorder, boolean atEveryKink) {
        this.edges = edges;
        sharp = new boolean[edges.sides()];
        int[] groups = Surfaces.groups(mesh);
        for (int side = 0; side < sharp.length; side++) {
            int twin = edges.twin(side);
            if (twin < side) {
                sharp[side] = twin < 0 || sharp[twin];
                continue;
            }
            boolean isBorder = groups[mesh.surfaceOf(side / 3)] != groups[mesh.surfaceOf(twin / 3)];
            sharp[side] = (isBorder && atEveryBorder) || isKinked(mesh, side, twin, atEveryKink);
        }
    }

    /** Returns the edges that are open, sharper than their surface allows, or between two surfaces. */
    public static Creases withBorders(Mesh mesh, Edges edges) {
        return new Creases(mesh, edges, true, true);
    }

    /** Returns the creases of the shape alone: a border between surfaces counts only where they meet at an angle. */
    public static Creases ofShape(Mesh mesh, Edges edges) {
        return new Creases(mesh, edges, false, true);
    }

    /** Returns the creases that bound numbered patches. CAD faces that meet below their crease angle are one patch. */
    public static Creases ofPatches(Mesh mesh, Edges edges) {
        return new Creases(mesh, edges, false, false);
    }

    /** Returns these creases and the edges that pass a test, which treats both sides of an edge alike. */
    public Creases with(IntPredicate isAlsoSharp) {
        boolean[] more = sharp.clone();
        for (int side = 0; side < more.length; side++) {
            more[side] = more[side] || isAlsoSharp.test(side);
        }
        return new Creases(edges, more);
    }

    private static boolean isKinked(Mesh mesh, int side, int twin, boolean atEveryKink) {
        Surface one = Surfaces.of(mesh, side / 3);
        Surface other = Surfaces.of(mesh, twin / 3);
        double limit = Math.min(one.creaseAngle(), other.creaseAngle());
        if (isExactFace(one) && isExactFace(other)) {
            // Elements only approximate the normals, but where they agree the faces do, and projecting is costly.
            double atNode = Math.floor(mesh.order() / 2.0) / mesh.order();
            return exceeds(normalAtMiddle(mesh, side), normalAtMiddle(mesh, twin), TANGENT)
                    && exceeds(
                            trueNormal(mesh, side, atNode),
                            trueNormal(mesh, twin, 1 - atNode),
                            atEveryKink ? TANGENT : limit - TANGENT / 2);
        }
        if (mesh.surfaceOf(side / 3) != mesh.surfaceOf(twin / 3)) {
            limit = Math.min(limit, Surface.DEFAULT_CREASE_ANGLE);
        }
        return limit < 180 && exceeds(normalAtMiddle(mesh, side), normalAtMiddle(mesh, twin), limit);
    }

    private static boolean isExactFace(Surface surface) {
        return surface.face().isPresent() && surface.projection().isPresent();
    }

    private static boolean exceeds(Vector3 one, Vector3 other, double degrees) {
        return one.dot(other) < Math.cos(Math.toRadians(Math.min(180, degrees + SLACK)));
    }

    private static Vector3 normalAtMiddle(Mesh mesh, int side) {
        return Triangle.of(mesh, side / 3, 1).normalOnEdge(side % 3);
    }

    /** Returns the normal of the true shape, from three of its points just within an element, a fraction along a side. */
    private static Vector3 trueNormal(Mesh mesh, int side, double along) {
        UnaryOperator<Vector3> onto = Surfaces.of(mesh, side / 3).projection().orElseThrow();
        Triangle element = Triangle.of(mesh, side / 3, 1);
        double xi = (1 - 3 * STEP) * ReferenceElement.xiAlong(side % 3, along) + STEP;
        double eta = (1 - 3 * STEP) * ReferenceElement.etaAlong(side % 3, along) + STEP;
        Vector3 origin = onto.apply(element.point(xi, eta));
        return onto.apply(element.point(xi + STEP / 2, eta))
                .minus(origin)
                .cross(onto.apply(element.point(xi, eta + STEP / 2)).minus(origin))
                .unit();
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
