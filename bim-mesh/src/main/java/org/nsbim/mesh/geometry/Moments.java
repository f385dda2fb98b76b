package org.nsbim.mesh.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** Integrals over a set of elements, taken about a nearby origin so that distance from zero costs no digits. */
public final class Moments {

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
        return of(mesh, groupOf, groups, element -> mesh.node(mesh.nodeOf(element, 0)));
    }

    /** Does the same, each about the origin that its first element gives. */
    public static List<Moments> of(Mesh mesh, int[] groupOf, int groups, IntFunction<Vector3> origins) {
        // Beyond order 2 there are points enough for the volume to be exact, and for the area to match the shape's
        // digits.
        GaussIntegrator rule =
                new GaussIntegratorFactory().legendre(mesh.order() <= 2 ? 5 : 2 * mesh.order() + 2, 0, 1);
        Moments none = new Moments(Vector3.ZERO);
        List<Moments> all = new ArrayList<>(Collections.nCopies(groups, none));
        for (int element = 0; element < groupOf.length; element++) {
            if (all.get(groupOf[element]).elements == 0) {
                all.set(groupOf[element], new Moments(origins.apply(element)));
            }
            all.get(groupOf[element]).add(mesh, element, rule);
        }
        return all;
    }

    private void add(Mesh mesh, int index, GaussIntegrator rule) {
        elements++;
        Vector3[] nodes = new Vector3[mesh.nodesPerElement()];
        for (int local = 0; local < nodes.length; local++) {
            nodes[local] = mesh.node(mesh.nodeOf(index, local)).minus(origin);
        }
        Triangle element = new Triangle(ReferenceElement.even(mesh.order()), nodes, 1);
        if (element.degree() == 1) {
            add(element.centre(), element.across(0, 0).times(0.5));
            return;
        }
        for (int i = 0; i < rule.getNumberOfPoints(); i++) {
            for (int j = 0; j < rule.getNumberOfPoints(); j++) {
                double xi = rule.getPoint(i);
                double eta = rule.getPoint(j) * (1 - xi);
                add(
                        element.point(xi, eta),
                        element.across(xi, eta).times(rule.getWeight(i) * rule.getWeight(j) * (1 - xi)));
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

    /** Returns these integrals times a sign: −1 for the other winding, and 0 for elements that enclose nothing. */
    public Moments times(int sign) {
        return new Moments(origin).plus(this, sign);
    }

    /** Returns the sum of these integrals and others about the same origin, which are taken with a sign. */
    public Moments plus(Moments other, int sign) {
        Moments sum = new Moments(origin);
        sum.elements = elements + other.elements;
        sum.area = area + other.area;
        sum.volume = volume + sign * other.volume;
        sum.vectorArea = vectorArea.plus(other.vectorArea.times(sign));
        sum.areaMoment = areaMoment.plus(other.areaMoment);
        sum.volumeMoment = volumeMoment.plus(other.volumeMoment.times(sign));
        return sum;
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
