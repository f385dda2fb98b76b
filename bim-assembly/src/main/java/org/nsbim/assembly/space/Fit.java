package org.nsbim.assembly.space;

import org.nsbim.api.Value;

/** Data as some faces hold them: a polynomial on each, and what that leaves out. Faces are counted as they were given. */
public final class Fit {
    private final Value[][] nodal;
    private final double[][] missed;
    private final double[][] tallest;

    Fit(Value[][] nodal, double[][] missed, double[][] tallest) {
        this.tallest = tallest;
        this.nodal = nodal;
        this.missed = missed;
    }

    Fit withValues(Value[][] others) {
        return new Fit(others, missed, tallest);
    }

    /** Returns the polynomial's value at a node of a face. */
    public Value at(int face, int local) {
        return nodal[face][local];
    }

    /** Returns the largest modulus of one component of the data on a face, or zero if they are a polynomial. */
    double tallest(int face, int component) {
        return tallest[face][component];
    }

    /** Returns the integral over a face of the squared modulus of one component of the data less the polynomial. */
    public double missed(int face, int component) {
        return missed[face][component];
    }
}
