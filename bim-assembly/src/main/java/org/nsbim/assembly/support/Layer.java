package org.nsbim.assembly.support;

import java.util.List;

/** One of the two densities on the boundary, in ∫ (Tᵀ u − Uᵀ q) dS. */
public enum Layer {
    /** The value u, which the flux T of the Green's function multiplies: the density of the double layer. */
    VALUE(0, 1),
    /** The flux q, which the Green's function U multiplies: the density of the single layer. */
    FLUX(1, -1);

    /** The value, then the flux. */
    public static final List<Layer> BOTH = List.of(VALUE, FLUX);

    /** Its place in a pair. */
    public final int index;

    /** The sign of its term in the integral. */
    public final int sign;

    Layer(int index, int sign) {
        this.index = index;
        this.sign = sign;
    }

    /** Returns the layer that does work against this one. */
    public Layer other() {
        return this == VALUE ? FLUX : VALUE;
    }
}
