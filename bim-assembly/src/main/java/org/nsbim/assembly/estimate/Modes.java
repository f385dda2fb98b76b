package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Value;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.support.Layer;

/** Parts a layer on a cell by its degree in one direction. Each part is the difference between two interpolations of it. */
final class Modes {
    /** The orders by which a face is lowered to part its modes as a spectrum does. */
    private static final int[] LESS = {1, 2, 4};

    private final double[] weights;

    /** Where each node lies along the direction, from −1 to 1. */
    private final double[] places;

    /** For each lower order, the matrix that takes the values at the nodes to those of the polynomial through its own nodes. */
    private final List<RealMatrix> lowered;

    Modes(Cell cell, int direction, Layer layer) {
        Face face = cell.face();
        places = new double[face.size()];
        Arrays.setAll(places, local -> 2 * (direction == 0 ? face.xi(local) : face.eta(local)) - 1);
        weights = new double[face.size()];
        // The flux times the slope of the grading is the polynomial, and it is measured before the grading.
        Arrays.setAll(
                weights,
                local -> face.share(local)
                        * (face instanceof QuadFace quad
                                ? Math.pow(quad.slope(local), layer == Layer.FLUX ? 1 : -1)
                                : 1));
        lowered = IntStream.of(LESS)
                .mapToObj(by -> {
                    if (cell.isTriangle() && by >= face.order()) {
                        return MatrixUtils.createRealMatrix(face.size(), face.size())
                                .scalarAdd(1.0 / face.size());
                    }
                    Face lower = cell.face(direction == 0 ? by : 0, direction == 1 ? by : 0);
                    return at(lower, face, layer).multiply(at(face, lower, layer));
                })
                .toList();
    }

    private static RealMatrix at(Face shapes, Face nodes, Layer layer) {
        double[][] values = new double[nodes.size()][];
        Arrays.setAll(values, local -> shapes.values(layer, nodes.xi(local), nodes.eta(local)));
        return new Array2DRowRealMatrix(values, false);
    }

    /** Returns the integrals of the squares of the parts. */
    Spectrum of(Value[] nodal) {
        double lean = 0;
        double[] squares = new double[lowered.size()];
        for (int part = 0; part < 2 * nodal[0].size(); part++) {
            double[] whole = new double[nodal.length];
            for (int local = 0; local < nodal.length; local++) {
                whole[local] = part % 2 == 0 ? nodal[local].re(part / 2) : nodal[local].im(part / 2);
            }
            double[] above = whole;
            for (int level = 0; level < squares.length && MathArrays.safeNorm(whole) > 0; level++) {
                double[] below = lowered.get(level).operate(whole);
                for (int local = 0; local < below.length; local++) {
                    squares[level] += weights[local] * (above[local] - below[local]) * (above[local] - below[local]);
                    lean += level == 1 ? weights[local] * places[local] * Math.pow(whole[local] - below[local], 2) : 0;
                }
                above = below;
            }
        }
        return new Spectrum(squares[0], squares[1], squares[2], lean);
    }
}
