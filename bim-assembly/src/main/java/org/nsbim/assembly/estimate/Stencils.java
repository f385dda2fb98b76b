package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/** How the front faces meet, and the slopes of their shape functions. Side 3f + k is edge k of face f. */
final class Stencils {
    private static final double BESIDE = 0.1;

    final Geometry geometry;
    final int count;
    final int order;
    final int nodes;
    private final double[][] middles = new double[3][];
    private final int[] twins;
    private final double[] slopes;
    private final double[] altitudes;
    private final double[] areas;
    private final double[] gaps;
    private Vector3 roomyCentre = Vector3.ZERO;
    private Vector3 roomyNormal = Vector3.ZERO;

    Stencils(Geometry geometry) {
        this.geometry = geometry;
        count = geometry.topology().elementCount();
        nodes = geometry.topology().nodesPerElement();
        twins = new int[3 * count];
        Arrays.setAll(twins, side -> twin(geometry, side));
        slopes = new double[3 * count * nodes];
        altitudes = new double[3 * count];
        areas = new double[count];
        gaps = new double[count];
        ReferenceElement reference = geometry.topology().reference();
        order = reference.order();
        double[][][] bySide = new double[3][][];
        for (int k = 0; k < 3; k++) {
            bySide[k] = reference.slopes(ReferenceElement.xiAlong(k, 0.5), ReferenceElement.etaAlong(k, 0.5));
            middles[k] = reference.values(ReferenceElement.xiAlong(k, 0.5), ReferenceElement.etaAlong(k, 0.5));
        }
        for (int face = 0; face < count; face++) {
            Triangle triangle = geometry.faces().triangle(face);
            areas[face] = triangle.flatArea();
            for (int k = 0; k < 3; k++) {
                measure(triangle, 3 * face + k, bySide[k][0], bySide[k][1]);
            }
        }
    }

    private void measure(Triangle triangle, int side, double[] byXi, double[] byEta) {
        double xi = ReferenceElement.xiAlong(side % 3, 0.5);
        double eta = ReferenceElement.etaAlong(side % 3, 0.5);
        Vector3 first = triangle.tangent(xi, eta, 1, 0);
        Vector3 second = triangle.tangent(xi, eta, 0, 1);
        Vector3 across = first.cross(second);
        Vector3 dual = across.times(1 / across.dot(across));
        Vector3 ofXi = second.cross(dual);
        Vector3 ofEta = dual.cross(first);
        Vector3 outward = side % 3 == 1 ? ofXi.plus(ofEta) : (side % 3 == 0 ? ofEta : ofXi).times(-1);
        altitudes[side] = 1 / outward.norm();
        double alongXi = ofXi.dot(outward) * altitudes[side];
        double alongEta = ofEta.dot(outward) * altitudes[side];
        for (int local = 0; local < nodes; local++) {
            slopes[side * nodes + local] = byXi[local] * alongXi + byEta[local] * alongEta;
        }
    }

    /** Looks in the smaller fan of the side's two nodes, since a hub may have any number of faces. */
    private static int twin(Geometry geometry, int side) {
        Faces faces = geometry.faces();
        int from = faces.topology().node(side / 3, side % 3);
        int to = faces.topology().node(side / 3, (side + 1) % 3);
        for (int face : geometry.topology()
                .fan(geometry.topology().valence(from) < geometry.topology().valence(to) ? from : to)) {
            for (int k = 0; k < 3; k++) {
                if (faces.topology().node(face, k) == to && faces.topology().node(face, (k + 1) % 3) == from) {
                    return 3 * face + k;
                }
            }
        }
        return -1;
    }

    /** Returns the faces that the user gave. */
    int[] real() {
        return IntStream.range(0, count).filter(geometry.topology()::isReal).toArray();
    }

    /** Returns the other side of an edge, or −1 on a crease or a border. */
    int twin(int side) {
        return twins[side];
    }

    /** Returns the slope of a shape function out of its face, at the middle of a side. */
    double slope(int side, int local) {
        return slopes[side * nodes + local];
    }

    /** Returns a shape function at the middle of a side. */
    double atMiddle(int side, int local) {
        return middles[side % 3][local];
    }

    /** Returns the distance from a side to the opposite corner. */
    double altitude(int side) {
        return altitudes[side];
    }

    double area(int face) {
        return areas[face];
    }

    /**
     * Returns how far the domain reaches from the middle of a face, along its normal, or the limit if that is less. A
     * face close beside the last one that had that much room is taken to have it too, which spares most of the rays.
     */
    double gap(int face, double limit) {
        if (gaps[face] == 0) {
            Vector3 centre = geometry.faces().centre(face);
            Vector3 normal = geometry.faces().triangle(face).normal(1.0 / 3, 1.0 / 3);
            if (centre.minus(roomyCentre).norm() < BESIDE * limit && normal.dot(roomyNormal) > 1 - BESIDE * BESIDE) {
                gaps[face] = limit;
            } else {
                gaps[face] = Math.min(limit, geometry.thickness(centre, normal.times(-1), face));
                roomyCentre = centre;
                roomyNormal = gaps[face] == limit ? normal : Vector3.ZERO;
            }
        }
        return gaps[face];
    }

    /** Returns whether a corner of a face lies on a crease or a border. */
    boolean touchesCrease(int face) {
        Faces faces = geometry.faces();
        return geometry.topology().isShared(faces.topology().node(face, 0))
                || geometry.topology().isShared(faces.topology().node(face, 1))
                || geometry.topology().isShared(faces.topology().node(face, 2));
    }
}
