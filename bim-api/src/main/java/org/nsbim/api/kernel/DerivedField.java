package org.nsbim.api.kernel;

import java.util.function.Function;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;

/** A quantity that follows from the state at a point, such as a stress. */
public final class DerivedField {
    private final Quantity quantity;
    private final boolean onBoundary;
    private final Function<LocalState, Value> formula;

    /** Creates a field that results give at probes and, if {@code onBoundary}, at the boundary's nodes. */
    public DerivedField(Quantity quantity, boolean onBoundary, Function<LocalState, Value> formula) {
        this.quantity = quantity;
        this.onBoundary = onBoundary;
        this.formula = formula;
    }

    /** Returns its name and shape. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns whether results give it at the boundary's nodes, as well as at probes. */
    public boolean onBoundary() {
        return onBoundary;
    }

    /** Returns what gives its value. */
    public Function<LocalState, Value> formula() {
        return formula;
    }
}
