package org.nsbim.io.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.nsbim.api.InputException;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.io.cases.Entry.Kind;

/** Reads the {@code sweep} section. */
final class SweepSteps {
    /** The folders of the steps have four digits. */
    static final int MOST = 9999;

    enum Spacing {
        LINEAR,
        LOG
    }

    private static final double OF_FIT = 1e-2;

    private SweepSteps() {}

    /** Reads the section. A fit has the default accuracy. */
    static Sweep read(Entry section, Kernel kernel) {
        List<Parameter> numbers = kernel.parameters().stream()
                .filter(each -> each.components() > 0)
                .toList();
        Map<String, Entry> others = new LinkedHashMap<>(section.map());
        others.remove(Keys.INTERPOLATE.name());
        Collection<Entry> swept = new Entry(
                        section.name(), section.place(), section.kind(), section.scalar(), section.list(), others)
                .entries(
                        "parameter to sweep",
                        numbers.stream().map(Parameter::name).toList());
        if (swept.size() != 1) {
            throw section.mustBe("one parameter's name with its values");
        }
        Entry entry = swept.iterator().next();
        Parameter parameter = InputException.find("parameter", entry.name(), numbers, Parameter::name);
        List<Value> values = entry.is(Kind.MAP) ? range(Keys.RANGE.check(entry)) : list(entry, parameter);
        boolean interpolates = section.get(Keys.INTERPOLATE).orElse(false);
        if (interpolates && !values.stream().allMatch(value -> value.size() == 1 && value.isReal())) {
            throw section.at(Keys.INTERPOLATE).mistake("only a sweep over real numbers can be interpolated.");
        }
        return new Sweep(entry.name(), values, interpolates ? OptionalDouble.of(OF_FIT) : OptionalDouble.empty());
    }

    private static List<Value> list(Entry entry, Parameter parameter) {
        String expected = "a list of 1 to " + MOST + " values, or {from: ..., to: ..., steps: ...}";
        List<Entry> items = entry.items(expected);
        if (items.isEmpty() || items.size() > MOST) {
            throw entry.mustBe(expected);
        }
        return items.stream()
                .map(item -> Data.of(item, parameter.components(), parameter.isComplex(), Scope.NONE)
                        .constant())
                .toList();
    }

    private static List<Value> range(Entry range) {
        double from = range.require(Keys.FROM);
        double to = range.require(Keys.TO);
        int steps = range.require(Keys.STEPS);
        boolean log = range.get(Keys.SPACING).orElse(Spacing.LINEAR) == Spacing.LOG;
        if (log && (from <= 0 || to <= 0)) {
            throw range.at(Keys.SPACING).mistake("log spacing needs from and to above 0.");
        }
        List<Value> values = new ArrayList<>(List.of(Value.of(from)));
        for (int step = 1; step < steps - 1; step++) {
            double between = log
                    ? from * Math.pow(to / from, step / (steps - 1.0))
                    : (from * (steps - 1 - step) + to * step) / (steps - 1);
            // Fourteen digits give 0.3 and 1000 where the user expects them, rather than their neighbours.
            values.add(Value.of(new BigDecimal(between, new MathContext(14)).doubleValue()));
        }
        values.add(Value.of(to));
        return values;
    }
}
