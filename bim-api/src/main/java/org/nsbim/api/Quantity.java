package org.nsbim.api;

import java.util.regex.Pattern;

/**
 * The name and shape of a physical quantity.
 *
 * @param name its key in case files and results, in lower snake case
 * @param components 1 for a scalar, 3 for a vector, 9 for a tensor
 * @param isComplex whether it has an imaginary part
 */
public record Quantity(String name, int components, boolean isComplex) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    /** Checks the name and the number of components. */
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
}
