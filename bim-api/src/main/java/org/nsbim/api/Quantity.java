package org.nsbim.api;

import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name and shape of a physical quantity. */
public final class Quantity {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private final String name;
    private final int components;
    private final boolean isComplex;

    /**
     * Creates a quantity.
     *
     * @throws IllegalArgumentException unless the name is in lower snake case, and there are 1, 3 or 9 components
     */
    public Quantity(String name, int components, boolean isComplex) {
        if (!NAME.matcher(name).matches() || (components != 1 && components != 3 && components != 9)) {
            throw new IllegalArgumentException("a quantity has a snake_case name and 1, 3 or 9 components, not \""
                    + name + "\" and " + components);
        }
        this.name = name;
        this.components = components;
        this.isComplex = isComplex;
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

    /** Returns its key in case files and results. */
    public String name() {
        return name;
    }

    /** Returns 1 for a scalar, 3 for a vector, 9 for a tensor. */
    public int components() {
        return components;
    }

    /** Returns whether it has an imaginary part. */
    public boolean isComplex() {
        return isComplex;
    }

    /** Returns how many real numbers hold one value of it. */
    public int width() {
        return isComplex ? 2 * components : components;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity that
                && name.equals(that.name)
                && components == that.components
                && isComplex == that.isComplex;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, components, isComplex);
    }

    /** Returns the name and the shape, as in {@code pressure (complex scalar)}, for messages. */
    @Override
    public String toString() {
        return name
                + (isComplex ? " (complex " : " (real ")
                + (components == 1 ? "scalar)" : components == 3 ? "vector)" : "tensor)");
    }
}
