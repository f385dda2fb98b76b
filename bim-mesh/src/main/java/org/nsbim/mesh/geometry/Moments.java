package org.nsbim.mesh.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;

/** Integrals over a set of elements, taken about a nearby origin so that distance from zero costs no digits. */
public final class Moments {
    private static final double[] GAUSS_POINTS = {
        0.046910077030668004, 0.23076534494715845, 0.5, 0.7692346550528415, 0.953089922969332
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.11846344252809454, 0.23931433524968324, 0.28444444444444444, 0.23931433524968324, 0.11846344252809454
    };

    private final Vector3 origin;
    private int elements;
    private double area;
    private double volume;
    private Vector3 vectorArea = Vector3.ZERO;
    private Vector3 areaMoment = Vector3.ZERO;
    private Vector3 volumeMoment = Vector3.ZERO;

    private Moments(Vector3 origin) {
        this.origin = origin;
    }

    /** Returns the integrals over each group of elements. */
    public static List<Moments> of(Mesh mesh, int[] groupOf, int groups) {
        Moments none = new Moments(Vector3.ZERO);
        List<Moments> all = new ArrayList<>(Collections.nCopies(groups, none));
        for (int element = 0; element < groupOf.length; element++) {
            if (all.get(groupOf[element]).elements == 0) {
                all.set(groupOf[element], new Moments(mesh.node(mesh.nodeOf(element, 0))));
            }
            all.get(groupOf[element]).add(mesh, element);
        }
        return all;
    }

    private void add(Mesh mesh, int index) {
        elements++;
        Element element = Element.of(mesh, index, origin);
        if (mesh.order() == 1) {
            add(element.center(), element.flatJacobian().times(0.5));
            return;
        }
        for (int i = 0; i < GAUSS_POINTS.length; i++) {
            for (int j = 0; j < GAUSS_POINTS.length; j++) {
                double xi = GAUSS_POINTS[i];
                double eta = GAUSS_POINTS[j] * (1 - xi);
                double weight = GAUSS_WEIGHTS[i] * GAUSS_WEIGHTS[j] * (1 - xi);
                add(element.point(xi, eta), element.jacobian(xi, eta).times(weight));
            }
        }
    }

    /** Adds a piece of surface and the cone from the origin to it, whose centroid is three quarters of the way. */
    private void add(Vector3 point, Vector3 piece) {
        double size = piece.norm();
        double cone = point.dot(piece) / 3;
        area += size;
        volume += cone;
        vectorArea = vectorArea.plus(piece);
        areaMoment = areaMoment.plus(point.times(size));
        volumeMoment = volumeMoment.plus(point.times(0.75 * cone));
    }

    /** Returns the number of elements. */
    public int elements() {
        return elements;
    }

    /** Returns the area. */
    public double area() {
        return area;
    }

    /** Returns the volume within a closed set, negative if its normals point inwards. */
    public double volume() {
        return volume;
    }

    /** Returns the mean of the unit normal over the area. */
    public Vector3 meanNormal() {
        return area > 0 ? vectorArea.times(1 / area) : Vector3.ZERO;
    }

    /** Returns the centroid of the area. */
    public Vector3 areaCentroid() {
        return area > 0 ? origin.plus(areaMoment.times(1 / area)) : origin;
    }

    /** Returns the centroid of the volume within a closed set. */
    public Vector3 volumeCentroid() {
        return origin.plus(volumeMoment.times(1 / volume));
    }
}
