package org.nsbim.io.cases;

import java.util.List;
import java.util.OptionalDouble;
import org.nsbim.api.Value;

/**
 * The values that one parameter of the kernel takes in turn.
 *
 * @param parameter the parameter's name
 * @param values its value in each step; at least one, and complex only where the parameter may be
 * @param interpolation the accuracy to which steps are fitted in place of being solved, if they may be
 */
public record Sweep(String parameter, List<Value> values, OptionalDouble interpolation) {
    /** Copies the values. */
    public Sweep {
        values = List.copyOf(values);
    }
}
