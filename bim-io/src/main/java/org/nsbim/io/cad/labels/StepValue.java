package org.nsbim.io.cad.labels;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * A value in a STEP file: an entity, a list, a text or a word. Whatever is missing, or of another kind than was asked
 * for, reads as {@link #NONE}. So a flaw that OpenCASCADE forgives costs at most a name.
 */
final class StepValue {
    static final StepValue NONE = new StepValue("", List.of(), Map.of());

    /** The type of an entity that is made of several, each with its own attributes. */
    static final String COMPLEX = "(complex)";

    /** An entity's type, a string's content, or a number, an enumeration or a reference as it is written. */
    private final String text;

    private final List<StepValue> values;

    /** For a reference, the file's entities by their names. */
    private final Map<String, StepValue> entities;

    StepValue(String text, List<StepValue> values, Map<String, StepValue> entities) {
        this.text = text;
        this.values = values;
        this.entities = entities;
    }

    /** Returns an attribute of an entity, or an item of a list. */
    StepValue get(int index) {
        if (index < 0 || index >= values.size()) {
            return NONE;
        }
        StepValue value = values.get(index);
        return value.entities.getOrDefault(value.text, value);
    }

    List<StepValue> items() {
        return IntStream.range(0, values.size()).mapToObj(this::get).toList();
    }

    /** Returns this entity if it is of a type, or its part of that type if it is complex. */
    StepValue as(String type) {
        return text.equals(COMPLEX)
                ? values.stream()
                        .filter(part -> part.text.equals(type))
                        .findFirst()
                        .orElse(NONE)
                : text.equals(type) ? this : NONE;
    }

    boolean is(String type) {
        return !as(type).equals(NONE);
    }

    /** Returns what holds the attributes that this entity inherits from a type. */
    StepValue inherited(String type) {
        return text.equals(COMPLEX) ? as(type) : this;
    }

    String text() {
        return text;
    }

    boolean isFalse() {
        return text.equals(".F.");
    }

    /** Returns the number, which may be wrapped in its type, or NaN. */
    double number() {
        try {
            return Double.parseDouble(values.size() == 1 ? values.get(0).text : text);
        } catch (NumberFormatException other) {
            return Double.NaN;
        }
    }

    /** Returns the coordinates of a point or a direction. */
    Vector3 vector() {
        StepValue parts = get(1);
        return new Vector3(
                parts.get(0).number(), parts.get(1).number(), parts.get(2).number());
    }
}
