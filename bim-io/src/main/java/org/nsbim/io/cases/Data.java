package org.nsbim.io.cases;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Entry.Kind;

/** A scalar, a vector or a tensor as a case file writes it: a formula for each real and imaginary part. */
final class Data implements SurfaceFunction {
    private record Component(Formula re, Formula im) {}

    private final String name;
    private final List<Component> components;

    private Data(String name, List<Component> components) {
        this.name = name;
        this.components = components;
    }

    /** Reads 1, 3 or 9 components. A lone 0 is also the zero vector or tensor. */
    static Data of(Entry entry, int size, boolean complex) {
        return of(entry, parts(entry, size), complex);
    }

    /** Reads the components that {@link #parts} gave. */
    static Data of(Entry entry, List<Entry> parts, boolean complex) {
        return new Data(
                entry.name(),
                parts.stream().map(part -> component(part, complex)).toList());
    }

    /** Returns the entries of the components, a tensor's row by row. */
    static List<Entry> parts(Entry entry, int size) {
        if (size == 1 || (entry.is(Kind.TEXT) && entry.scalar().matches("0(\\.0*)?"))) {
            return Collections.nCopies(size, entry);
        }
        String expected = size == 3
                ? "a list of three numbers"
                : "three rows of three numbers, as in [[1, 0, 0], [0, 1, 0], [0, 0, 1]]";
        List<Entry> items = entry.items(expected);
        if (items.size() > 3 && entry.toString().contains("(")) {
            throw entry.mustBe(expected + ", with quotes around a formula that has a comma");
        }
        if (items.size() != 3
                || (size == 9 && items.stream().anyMatch(row -> row.list().size() != 3))) {
            throw entry.mustBe(expected);
        }
        return size == 3
                ? items
                : items.stream().flatMap(row -> row.list().stream()).toList();
    }

    /** Returns the schema of what {@link #parts} takes, given that of a component. */
    static Schema schema(int size, Schema component) {
        return size == 1
                ? component
                : Schema.anyOf(size == 3 ? component.list(3) : component.list(3).list(3), Schema.among(List.of(0)));
    }

    /** Returns a 0 in the place of an entry. */
    static Entry zero(Entry entry) {
        return new Entry(entry.name(), entry.place(), Kind.TEXT, "0", List.of(), Map.of());
    }

    private static Component component(Entry entry, boolean complex) {
        Formula zero = Formula.of(zero(entry));
        if (!entry.is(Kind.MAP) || entry.map().isEmpty()) {
            return new Component(Formula.of(entry), zero);
        }
        if (!complex) {
            throw entry.mustBe("a real number or formula");
        }
        Keys.COMPLEX.check(entry);
        return new Component(entry.get(Keys.RE).orElse(zero), entry.get(Keys.IM).orElse(zero));
    }

    boolean isConstant() {
        return components.stream()
                .allMatch(each -> each.re().isConstant() && each.im().isConstant());
    }

    /** Returns the value where no surface is meant. */
    Value constant() {
        return Value.of(components.stream()
                .map(each -> new Complex(each.re().constant(name), each.im().constant(name)))
                .toArray(Complex[]::new));
    }

    @Override
    public Value at(Vector3 point, Vector3 normal) {
        Complex[] values = new Complex[components.size()];
        Arrays.setAll(
                values,
                i -> new Complex(
                        components.get(i).re().at(point, normal),
                        components.get(i).im().at(point, normal)));
        return Value.of(values);
    }
}
