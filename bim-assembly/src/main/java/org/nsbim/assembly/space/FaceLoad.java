package org.nsbim.assembly.space;

import org.jspecify.annotations.Nullable;
import org.nsbim.api.Value;
import org.nsbim.assembly.support.Layer;

/** The known value and flux at the nodes of one face, for one right-hand side. They may jump between faces. */
public final class FaceLoad {
    /** No loads. */
    @SuppressWarnings("MutablePublicArray") // it is empty
    public static final FaceLoad[] NONE = {};

    private final int load;
    private final Value @Nullable [] value;
    private final Value @Nullable [] flux;

    /** Null stands for zero at every node. */
    public FaceLoad(int load, Value @Nullable [] value, Value @Nullable [] flux) {
        this.load = load;
        this.value = unlessZero(value);
        this.flux = unlessZero(flux);
    }

    private static Value @Nullable [] unlessZero(Value @Nullable [] data) {
        for (int local = 0; data != null && local < data.length; local++) {
            if (data[local].norm() != 0) {
                return data;
            }
        }
        return null;
    }

    /** Returns which right-hand side it belongs to. */
    public int load() {
        return load;
    }

    /** Returns the value or the flux at each node; null for zero. */
    public Value @Nullable [] data(Layer layer) {
        return layer == Layer.VALUE ? value : flux;
    }

    /** Returns whether it adds nothing. */
    public boolean isZero() {
        return value == null && flux == null;
    }
}
