package org.nsbim.assembly.hmatrix;

import java.util.Optional;
import org.nsbim.assembly.support.Operator;
import org.nsbim.assembly.support.Workers;

/** A problem's compressed operator before it is assembled: its size is known, and nothing large is held yet. */
public interface Compression {
    /** Estimates the bytes that the operator takes, with that many vectors in a product. */
    double bytes(int vectors);

    /** Returns whether a vector kernel has a bounded region, whose slender parts may bend at almost no load. */
    boolean mayBend();

    /** Assembles the operator, which keeps the workers for its products. */
    Assembled assemble(Workers workers);

    /** The operator, with its right-hand sides. */
    interface Assembled extends Operator {
        /** Returns b for each load. */
        double[][] rightHandSides();

        /** Compares some rows with uncompressed ones, on x for each load, and returns a warning if they disagree. */
        Optional<String> check(double[][] unknowns);
    }
}
