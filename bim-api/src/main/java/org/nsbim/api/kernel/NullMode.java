package org.nsbim.api.kernel;

import org.nsbim.api.SurfaceFunction;

/**
 * A solution that stores no energy. Either its value or its flux is zero. Both functions take the point measured from
 * a centre that the framework chooses.
 */
public final class NullMode {
    private final String name;
    private final String load;
    private final SurfaceFunction value;
    private final SurfaceFunction flux;

    /** Creates a mode from the words for what it leaves free and for what must then balance, and its two fields. */
    public NullMode(String name, String load, SurfaceFunction value, SurfaceFunction flux) {
        this.name = name;
        this.load = load;
        this.value = value;
        this.flux = flux;
    }

    /** Returns what is left free, for messages: "level of the potential", "rotation about x". */
    public String name() {
        return name;
    }

    /** Returns what must balance then, for messages: "total flux", "torque about x". */
    public String load() {
        return load;
    }

    /** Returns its value. */
    public SurfaceFunction value() {
        return value;
    }

    /** Returns its flux. */
    public SurfaceFunction flux() {
        return flux;
    }
}
