package org.nsbim.api.kernel;

import java.util.function.Function;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;

/**
 * A quantity that follows from the state at a point, such as a stress.
 *
 * @param quantity its name and shape
 * @param onBoundary whether results give it at the boundary's nodes, as well as at probes
 * @param formula gives its value
 */
public record DerivedField(Quantity quantity, boolean onBoundary, Function<LocalState, Value> formula) {}
