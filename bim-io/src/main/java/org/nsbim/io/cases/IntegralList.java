package org.nsbim.io.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Integral;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.io.text.Suffixes;

/** Reads the {@code integrals} section. */
final class IntegralList {

    private IntegralList() {}

    /** Reads one of its entries. */
    static Integral read(Entry entry, Kernel kernel, Medium medium, Scope scope) {
        Keys.INTEGRAL.check(entry);
        List<String> over = entry.require(Keys.OVER);
        Entry of = entry.require(Keys.OF);
        int size = !of.is(Entry.Kind.LIST) ? 1 : of.list().stream().anyMatch(row -> row.is(Entry.Kind.LIST)) ? 9 : 3;
        SurfaceFunction integrand = of.as(SurfaceFunction.class)
                .orElseGet(() -> Data.of(of, size, true, scope.withFields(columns(kernel, medium)))
                        .function());
        return entry.placing(() -> new Integral(over, integrand));
    }

    /** Returns how each column of surface.csv that holds a field is read at a point. */
    private static Map<String, ToDoubleFunction<SurfacePoint>> columns(Kernel kernel, Medium medium) {
        Map<String, ToDoubleFunction<SurfacePoint>> columns = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(kernel.value(), kernel.flux()),
                        medium.derivedFields(kernel.value()).stream()
                                .filter(DerivedField::onBoundary)
                                .map(DerivedField::quantity))
                .forEach(quantity -> {
                    List<String> suffixes = Suffixes.of(quantity.components(), quantity.isComplex());
                    int parts = quantity.isComplex() ? 2 : 1;
                    IntStream.range(0, suffixes.size())
                            .forEach(i -> columns.put(quantity.name() + suffixes.get(i), point -> {
                                Value value = point.field(quantity.name());
                                return i % parts == 0 ? value.re(i / parts) : value.im(i / parts);
                            }));
                });
        return columns;
    }
}
