package org.nsbim.api;

import java.util.List;

/**
 * An answer of the user's own: the integral of a function of the solution over some surfaces.
 *
 * @param over names of surfaces or of bodies. A sheet counts with both its sides
 * @param integrand a scalar, a vector or a tensor, which may use {@link SurfacePoint#field}
 */
public record Integral(List<String> over, SurfaceFunction integrand) {

    /**
     * Copies the list.
     *
     * @throws InputException if it is empty
     */
    public Integral {
        over = List.copyOf(over);
        if (over.isEmpty()) {
            throw new InputException("an integral needs at least one surface").about("over");
        }
    }
}
