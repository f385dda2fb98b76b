package org.nsbim.io.results;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.nsbim.api.Complex;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;

/** The quantities at probes that follow from the value alone, as a level in decibels does. They are computed from its fit. */
final class Restated {
    private Restated() {}

    /** Returns those of a scalar kernel by their names. */
    static Map<String, DerivedField> of(Problem problem) {
        Quantity value = problem.kernel().value();
        LocalState sloped = new LocalState(Value.of(1), Value.of(1, 2, 3), Complex.ONE);
        return problem.medium().derivedFields(value).stream()
                .filter(field -> value.components() == 1
                        && field.quantity().components() == 1
                        && at(field, Complex.ONE)
                                .equals(field.formula().apply(sloped).get(0)))
                .collect(Collectors.toMap(field -> field.quantity().name(), field -> field));
    }

    private static Complex at(DerivedField field, Complex value) {
        return field.formula()
                .apply(new LocalState(Value.of(value), Value.zero(3), Complex.ZERO))
                .get(0);
    }

    /** Puts them among the fitted figures of a step, given those of a solved one. */
    static void restate(Problem problem, Collection<Figure> solved, Map<Column, Figure> fitted) {
        Map<String, DerivedField> levels = of(problem);
        for (Figure figure : solved) {
            DerivedField field = figure.keys().get(0).equals("probes")
                    ? levels.get(figure.keys().get(2))
                    : null;
            Figure value = field == null ? null : fitted.get(ofValue(problem, figure));
            if (field != null && value != null) {
                Complex level = at(field, value.value());
                Complex larger = at(
                        field,
                        value.value().times(1 + value.error() / value.value().abs()));
                fitted.put(
                        figure.column(), figure.with(level, larger.minus(level).abs()));
            }
        }
    }

    /** Returns the column of the value at the same probe. */
    private static Column ofValue(Problem problem, Figure level) {
        String group = level.column().group();
        return new Column(
                group.substring(0, group.lastIndexOf('.') + 1)
                        + problem.kernel().value().name(),
                "");
    }
}
