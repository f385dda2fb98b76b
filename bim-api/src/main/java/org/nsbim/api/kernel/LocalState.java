package org.nsbim.api.kernel;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;

/** A solution at one point: all that derived fields are made from. */
public final class LocalState {
    private final Value value;
    private final Value gradient;
    private final Complex pressure;

    /** Creates a state. The pressure is zero for a medium without a {@link Medium#volumeSource()}. */
    public LocalState(Value value, Value gradient, Complex pressure) {
        this.value = value;
        this.gradient = gradient;
        this.pressure = pressure;
    }

    /** Returns the kernel's value. */
    public Value value() {
        return value;
    }

    /** Returns a vector for a scalar value; for a vector value, the tensor whose entry (i, j) is ∂uᵢ/∂xⱼ. */
    public Value gradient() {
        return gradient;
    }

    /** Returns what {@link Medium#volumeSource()} measures, positive in compression; zero without one. */
    public Complex pressure() {
        return pressure;
    }

    /** Returns the state of the sum of two solutions. */
    public LocalState plus(LocalState other) {
        return new LocalState(value.plus(other.value), gradient.plus(other.gradient), pressure.plus(other.pressure));
    }
}
