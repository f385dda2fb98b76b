package org.nsbim.api.kernel;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A matrix of the bodies' responses, for a real kernel. Each mode is prescribed on each body in turn, with zero on the
 * others. Entry (i, j) is ∫ mode i · response to j dS, where the response is whichever of the value and the flux was
 * not prescribed.
 */
public final class Analysis {
    private final String name;
    private final String description;
    private final boolean prescribesValue;
    private final List<Mode> modes;

    /** Creates an analysis whose modes are values, or else fluxes. */
    public Analysis(String name, String description, boolean prescribesValue, List<Mode> modes) {
        this.name = name;
        this.description = description;
        this.prescribesValue = prescribesValue;
        this.modes = List.copyOf(modes);
    }

    /** Returns its key in a case file and in the results. */
    public String name() {
        return name;
    }

    /** Returns one line on what it gives. */
    public String description() {
        return description;
    }

    /** Returns whether the modes are values, rather than fluxes. */
    public boolean prescribesValue() {
        return prescribesValue;
    }

    /** Returns each body's modes. */
    public List<Mode> modes() {
        return modes;
    }

    /** One way to load a body. */
    public static final class Mode {
        private final String name;
        private final SurfaceFunction shape;

        /** Creates a mode from its label, and its data at a point measured from the body's center. */
        public Mode(String name, SurfaceFunction shape) {
            this.name = name;
            this.shape = shape;
        }

        /** Returns its label in the matrix, such as {@code x} or {@code rx}. */
        public String name() {
            return name;
        }

        /** Returns the data, at a point measured from the body's center. */
        public SurfaceFunction shape() {
            return shape;
        }
    }

    /** Returns the unit translations {@code x y z}, then the unit rotations {@code rx ry rz}, as vectors. */
    public static List<Mode> rigidMotions() {
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            Vector3 axis = Vector3.axis(i % 3);
            String name = String.valueOf("xyz".charAt(i % 3));
            modes.add(
                    i < 3
                            ? new Mode(name, SurfaceFunction.constant(Value.of(axis)))
                            : new Mode("r" + name, (r, n) -> Value.of(axis.cross(r))));
        }
        return List.copyOf(modes);
    }
}
