package org.nsbim.api.kernel;

import org.nsbim.api.Value;

/**
 * A medium's double layer and its flux, integrated by parts so that they are no more singular than its Green's function U.
 *
 * <p>The curl of a value u along a surface is the tensor c whose row j is n × ∇uⱼ. For a closed surface, and any u and v
 * that are continuous on it,
 *
 * <pre>
 * ∫ Tᵀ u dS = ∫ (doubleLayer(U, c) − u r·n / 4πr³) dS
 * −∫ v · (flux of ∫ Tᵀ u dS) dS = ∫∫ energy(U, curl of v, curl of u) dS dS</pre>
 *
 * <p>Both functions are linear in each argument. U must be real, symmetric and even in r.
 */
public interface CurlForm {

    /** Returns what a curl adds to the double layer at a point, given U between the two. */
    Value doubleLayer(Value green, Value curl);

    /** Returns the energy of two curls, given U between their points. It is symmetric in the two. */
    double energy(Value green, Value one, Value other);
}
