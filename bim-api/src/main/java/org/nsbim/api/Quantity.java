package org.nsbim.api;

import java.util.regex.Pattern;

/**
 * The name and shape of a physical quantity.
 *
 * @param name its key in case files and results
 * @param components 1 for a scalar, 3 for a vector, 9 for a tensor
 * @param isComplex whether it has an imaginary part
 */
public record Quantity(String name, int components, boolean isComplex) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    /**
     * Creates a quantity.
     *
     * @throws IllegalArgumentException unless the name is in lower snake case, and there are 1, 3 or 9 components
     */
    public Quantity {
        if (!NAME.matcher(name).matches() || (components != 1 && components != 3 && components != 9)) {
            throw new IllegalArgumentException("a quantity has a snake_case name and 1, 3 or 9 components, not \""
                    + name + "\" and " + components);
        }
    }

    /** Returns a real scalar quantity. */
    public static Quantity scalar(String name) {
        return new Quantity(name, 1, false);
    }

    /** Returns a real vector quantity. */
    public static Quantity vector(String name) {
        return new Quantity(name, 3, false);
    }

    /** Returns a real tensor quantity. */
    public static Quantity tensor(String name) {
        return new Quantity(name, 9, false);
    }

    /** Returns this quantity, made complex. */
    public Quantity complex() {
        return new Quantity(name, components, true);
    }

    /** Returns how many real numbers hold one value of it. */
    public int width() {
        return isComplex ? 2 * components : components;
    }

    /** Returns the name and the shape, as in {@code pressure (complex scalar)}, for messages. */
    @Override
    public String toString() {
        return name
                + (isComplex ? " (complex " : " (real ")
                + (components == 1 ? "scalar)" : components == 3 ? "vector)" : "tensor)");
    }
}
