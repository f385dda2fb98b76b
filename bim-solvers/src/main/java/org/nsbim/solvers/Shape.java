package org.nsbim.solvers;

import org.nsbim.api.Settings;
import org.nsbim.api.solver.SystemShape;

/** The dimensions and the storage of a system, with the right-hand side that tests for singularity among its loads. */
record Shape(
        int size,
        boolean isComplex,
        int loads,
        Settings.Operator operator,
        double matrixBytes,
        boolean hasCoarseSpace,
        double otherBytes)
        implements SystemShape {
    /** Creates a dense one. */
    Shape(int size, boolean isComplex, int loads) {
        this(
                size,
                isComplex,
                loads,
                Settings.Operator.DENSE,
                (isComplex ? 2.0 : 1.0) * Double.BYTES * size * size,
                true,
                0);
    }

    /** A coarse space costs as much as a compressed matrix does, so it is kept only where parts may bend. */
    Shape compressed(double bytes, boolean mayBend) {
        return new Shape(size, isComplex, loads, Settings.Operator.COMPRESSED, bytes, mayBend, 0);
    }

    /** Returns it, for an assembly that takes so many bytes of the heap beside the matrix. */
    Shape beside(double bytes) {
        return new Shape(size, isComplex, loads, operator, matrixBytes, hasCoarseSpace, bytes);
    }
}
