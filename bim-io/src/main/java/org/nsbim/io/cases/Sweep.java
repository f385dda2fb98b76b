package org.nsbim.io.cases;

import java.util.List;
import org.nsbim.api.Value;

/**
 * The values that one parameter of the kernel takes in turn.
 *
 * @param parameter the parameter's name
 * @param values its value in each step; at least one, and complex only where the parameter may be
 */
public record Sweep(String parameter, List<Value> values) {
    /** Copies the values. */
    public Sweep {
        values = List.copyOf(values);
    }
}
