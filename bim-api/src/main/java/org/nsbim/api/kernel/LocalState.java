package org.nsbim.api.kernel;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;

/**
 * A solution at one point: all that derived fields are made from.
 *
 * @param value the kernel's value
 * @param gradient a vector for a scalar value; for a vector value, the tensor whose entry (i, j) is ∂uᵢ/∂xⱼ
 * @param pressure what {@link Medium#volumeSource()} measures, positive in compression; zero without one
 */
public record LocalState(Value value, Value gradient, Complex pressure) {
    /** Returns the state of the sum of two solutions. */
    public LocalState plus(LocalState other) {
        return new LocalState(value.plus(other.value), gradient.plus(other.gradient), pressure.plus(other.pressure));
    }
}
