package org.nsbim.assembly.symmetric;

import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.solver.DenseMatrix;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.Workers;

/** Brings the rows and the columns of a nearly symmetric matrix to order one, whatever the units of its unknowns are. */
final class Scaling {

    private Scaling() {}

    /** Scales it in place, and returns the factor on each row, which is that on its column too. */
    static double[] apply(DenseMatrix matrix, Workers workers) {
        int size = matrix.size();
        double[] column = new double[size];
        double[] diagonal = new double[size];
        for (int j = 0; j < size; j++) {
            matrix.read(j, j, 1, column);
            diagonal[j] = column[0] == 0 ? 0 : 1 / Math.sqrt(Math.abs(column[0]));
        }
        double[] scales = diagonal.clone();
        for (int j = 0; j < size; j++) {
            if (diagonal[j] == 0) {
                matrix.read(j, 0, size, column);
                scales[j] = 1 / MathArrays.safeNorm(MathArrays.ebeMultiply(column, diagonal));
            }
        }
        workers.forEach(size, () -> new double[size], (own, j) -> {
            matrix.read(j, 0, size, own);
            Loops.product(own, scales[j], own, scales, size);
            matrix.write(j, 0, size, own);
        });
        return scales;
    }
}
