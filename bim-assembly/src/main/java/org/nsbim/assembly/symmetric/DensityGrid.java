package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.quadrature.CrowdedRule;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Grading;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.QuadShape;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.Quadrilateral;

/**
 * A face as a square (s, t), with the nodes at which densities are held. A density is per unit of u and v, so the curl of a
 * polynomial value on a flat face is a polynomial too, of a degree that the grading raises. A triangle is collapsed at s = 0.
 */
final class DensityGrid {

    /** An outer rule has at least this many points more than the grid has nodes, and else a multiple of a power of one over its tolerance. */
    private static final int FURTHER_POINTS = 2;

    private static final double POINTS_FACTOR = 2;
    private static final double POINTS_POWER = 0.1;

    /** The face's number in the topology. */
    final int index;

    final Face face;

    /** Its flux's shape functions are those of the densities. */
    final QuadFace grid;

    /** 1 if it is seen from the side of its right-hand normal, and else −1. */
    final double side;

    /** The corner of a triangle that lies at s = 0. */
    private final int apex;

    /** A value that is not unknown needs room for a rigid motion alone. */
    DensityGrid(int index, Face face, boolean isValueUnknown) {
        this.index = index;
        this.face = face;
        apex = face instanceof TriangleFace own
                ? (2 + Collections.min(List.of(0, 1, 2), Comparator.comparingDouble(own.triangle()::edge))) % 3
                : 0;
        QuadShape shape = face instanceof QuadFace own
                ? own.shape()
                : new QuadShape(
                        Quadrilateral.of(
                                (u, v) -> face.point(place(u, v)),
                                1e-12 * (face.length() + face.centre().norm())),
                        true);
        Axis[] axes = new Axis[2];
        Arrays.setAll(axes, direction -> {
            Grading grading = face instanceof QuadFace own ? own.axis(direction).grading() : Grading.EVEN;
            int degree = Math.max(
                    order(direction), (isValueUnknown ? order(direction) : grading.degree()) + grading.degree() - 1);
            return Axis.of(grading, degree + (shape.polynomial().degree(direction) > 1 ? 1 : 0));
        });
        QuadFace front = new QuadFace(shape, axes[0], axes[1]);
        Vector3 middle = place(0.5, 0.5);
        side = Math.signum(front.normal(0.5, 0.5).dot(face.normal(middle.x(), middle.y())));
        grid = side > 0 ? front : (QuadFace) front.flipped();
    }

    /** Returns the order of the face in a direction. */
    int order(int direction) {
        return face instanceof QuadFace own ? own.axis(direction).order() : face.order();
    }

    /** Returns the face's own place (ξ, η, 0) of a point. */
    Vector3 place(double s, double t) {
        if (face instanceof QuadFace) {
            return new Vector3(s, t, 0);
        }
        double[] weights = {1 - s, s * (1 - t), s * t};
        return new Vector3(weights[(4 - apex) % 3], weights[(5 - apex) % 3], 0);
    }

    /** Returns the shares that a triangle's node has of the apex, and of the corners (1, 0) and (1, 1). */
    double[] cornerWeights(int local) {
        double[] weights = face.cornerWeights(face.xi(local), face.eta(local));
        return new double[] {weights[apex], weights[(apex + 1) % 3], weights[(apex + 2) % 3]};
    }

    /** Returns each of the face's shape functions of a layer at a point. */
    double[] shapes(Layer layer, double s, double t) {
        Vector3 place = place(s, t);
        return face.values(layer, place.x(), place.y());
    }

    /** Returns the derivative of the position by u (0) or by v (1). */
    Vector3 tangent(double s, double t, int direction) {
        return grid.shape()
                .polynomial()
                .tangent(grid.axis(0).grading().at(s), grid.axis(1).grading().at(t), direction);
    }

    /** Returns the part of the unit square that a node of the grid stands for. */
    double share(int node) {
        int count = grid.axis(1).size();
        return grid.axis(0).share(node / count) * grid.axis(1).share(node % count);
    }

    /** Returns its sides, but for one that is collapsed. */
    List<GridSide> sides() {
        return IntStream.range(grid.shape().isCollapsed() ? 1 : 0, 4)
                .mapToObj(k -> new GridSide(this, k / 2, k % 2))
                .toList();
    }

    /** Returns the rule of a direction for the potentials of the faces near it, to a tolerance. */
    CrowdedRule outerRule(int direction, double tolerance) {
        double aspect =
                Math.max(1, grid.shape().length(direction) / grid.shape().length(1 - direction));
        Axis axis = grid.axis(direction);
        return axis.crowded(Math.max(axis.size() + FURTHER_POINTS, (int)
                Math.ceil(POINTS_FACTOR * Math.pow(aspect / tolerance, POINTS_POWER))));
    }
}
