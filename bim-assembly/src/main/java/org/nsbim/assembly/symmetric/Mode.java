package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.TriangleFace;

/**
 * One function of a hierarchical basis on a face: the functions of a lower order are some of its own.
 *
 * @param place the corner or the side that it belongs to, as {@link GridSide} numbers them, or {@link #INSIDE}
 * @param degree 1 at a corner, and its degree along its side; 0 inside
 * @param isTop whether the face loses it at one order less
 * @param values its values at the face's nodes
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
record Mode(int place, int degree, boolean isTop, double[] values) {

    /** The place of a mode that no neighbour shares. */
    static final int INSIDE = -1;

    /** Returns the modes of a square's face. Those that may be shared vanish on the sides that they do not belong to. */
    static List<Mode> all(DensityGrid square, boolean isShared) {
        return square.face instanceof TriangleFace ? ofTriangle(square) : ofQuadrilateral(square, isShared);
    }

    private static List<Mode> ofQuadrilateral(DensityGrid square, boolean isShared) {
        Face face = square.face;
        List<Mode> modes = new ArrayList<>();
        for (int k = 0; k < face.size(); k++) {
            int i = k / (square.order(1) + 1);
            int j = k % (square.order(1) + 1);
            double[] values = new double[face.size()];
            Arrays.setAll(
                    values,
                    local -> isShared
                            ? alongSide(i, face.xi(local)) * alongSide(j, face.eta(local))
                            : legendre(i, 2 * face.xi(local) - 1) * legendre(j, 2 * face.eta(local) - 1));
            int least = isShared ? 2 : 1;
            boolean isTop = (i == square.order(0) && i >= least) || (j == square.order(1) && j >= least);
            if (!isShared || Math.min(i, j) > 1) {
                modes.add(new Mode(INSIDE, 0, isTop, values));
            } else if (Math.max(i, j) > 1) {
                modes.add(new Mode(i > 1 ? 2 + j : i, Math.max(i, j), isTop, values));
            } else {
                modes.add(new Mode(2 * i + j, 1, false, values));
            }
        }
        return modes;
    }

    private static List<Mode> ofTriangle(DensityGrid square) {
        int order = square.face.order();
        double[][] weights = IntStream.range(0, square.face.size())
                .mapToObj(square::cornerWeights)
                .toArray(double[][]::new);
        Function<ToDoubleFunction<double[]>, double[]> atNodes =
                mode -> Stream.of(weights).mapToDouble(mode).toArray();
        List<Mode> modes = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int corner = k;
            modes.add(new Mode(k == 0 ? 0 : k + 1, 1, false, atNodes.apply(at -> at[corner])));
            int from = k == 0 ? 1 : 0;
            int to = k == 1 ? 1 : 2;
            for (int degree = 2; degree <= order; degree++) {
                int rest = degree - 2;
                modes.add(new Mode(
                        k + 1,
                        degree,
                        degree == order,
                        atNodes.apply(at -> 4 * at[from] * at[to] * legendre(rest, at[to] - at[from]))));
            }
        }
        for (int k = 0; k < order * order; k++) {
            int i = k / order;
            int j = k % order;
            if (i + j + 3 <= order) {
                modes.add(new Mode(
                        INSIDE,
                        0,
                        i + j + 3 == order,
                        atNodes.apply(at ->
                                27 * at[0] * at[1] * at[2] * legendre(i, at[2] - at[1]) * legendre(j, 2 * at[0] - 1))));
            }
        }
        return modes;
    }

    /** The first two are one at the start and at the end, and the others vanish at both. */
    private static double alongSide(int index, double s) {
        return index == 0 ? 1 - s : index == 1 ? s : 4 * s * (1 - s) * legendre(index - 2, 2 * s - 1);
    }

    private static double legendre(int degree, double x) {
        double below = 0;
        double value = 1;
        for (int k = 0; k < degree; k++) {
            double next = ((2 * k + 1) * x * value - k * below) / (k + 1);
            below = value;
            value = next;
        }
        return value;
    }
}
