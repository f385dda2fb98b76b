package org.nsbim.assembly.space;

import java.util.stream.Stream;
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

    /** Returns it with a factor on each layer. */
    public FaceLoad times(double onValue, double onFlux) {
        return new FaceLoad(load(), times(data(Layer.VALUE), onValue), times(data(Layer.FLUX), onFlux));
    }

    private static Value @Nullable [] times(Value @Nullable [] data, double factor) {
        return data == null
                ? null
                : Stream.of(data).map(own -> own.times(factor)).toArray(Value[]::new);
    }

    /** Returns the same data for another right-hand side. */
    public FaceLoad as(int other) {
        return new FaceLoad(other, value, flux);
    }
}
