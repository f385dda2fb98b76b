package org.nsbim.assembly.space;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Layer;

/**
 * How one block of unknowns x enters the value and the flux at a node.
 *
 * @param block the block
 * @param value the matrix that takes x to the value; null for zero
 * @param flux the matrix that takes x to the flux; null for zero
 */
public record Link(
        int block, @Nullable Value value, @Nullable Value flux) {
    /** No links. */
    @SuppressWarnings("MutablePublicArray") // it is empty
    public static final Link[] NONE = {};

    /** Returns the matrix for the value or the flux. */
    public @Nullable Value gain(Layer layer) {
        return layer == Layer.VALUE ? value : flux;
    }

    /** Returns this link with both matrices changed. */
    public Link map(UnaryOperator<Value> change) {
        return new Link(block, value == null ? null : change.apply(value), flux == null ? null : change.apply(flux));
    }

    /** Returns this link with a factor on each matrix. */
    public Link times(double onValue, double onFlux) {
        return new Link(block, value == null ? null : value.times(onValue), flux == null ? null : flux.times(onFlux));
    }
}
