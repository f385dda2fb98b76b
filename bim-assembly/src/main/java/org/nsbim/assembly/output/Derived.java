package org.nsbim.assembly.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Field;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.support.Algebra;

/** Some of a kernel's derived fields, with the formulas of each region's own medium. */
final class Derived {
    private final List<Quantity> quantities;
    private final Map<Region, List<DerivedField>> formulas = new HashMap<>();

    Derived(Model model, Predicate<DerivedField> wanted) {
        Function<Medium, List<DerivedField>> own = medium ->
                medium.derivedFields(model.quantity()).stream().filter(wanted).toList();
        quantities = own.apply(model.problem().medium()).stream()
                .map(DerivedField::quantity)
                .toList();
        model.regions().forEach(region -> formulas.put(region, own.apply(region.medium())));
    }

    boolean isEmpty() {
        return quantities.isEmpty();
    }

    List<Quantity> quantities() {
        return quantities;
    }

    /** Returns a region's field of some name, if that is among these. */
    Optional<DerivedField> field(Region region, String name) {
        for (DerivedField field : Objects.requireNonNull(formulas.get(region))) {
            if (field.quantity().name().equals(name)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    /** Returns each field for a state in a region. */
    List<Value> values(Region region, LocalState state) {
        return Objects.requireNonNull(formulas.get(region)).stream()
                .map(field -> field.formula().apply(state))
                .toList();
    }

    /** Returns a value whose every number is NaN. */
    static Value missing(Quantity quantity) {
        return Algebra.of(quantity.components(), k -> new Complex(Double.NaN, Double.NaN));
    }

    /** Returns the fields at some points. The region of a point without a state is not asked for. */
    List<Field> fields(int count, IntFunction<Region> region, IntFunction<@Nullable LocalState> states) {
        return IntStream.range(0, quantities.size())
                .mapToObj(field -> Field.of(quantities.get(field), count, i -> {
                    LocalState state = states.apply(i);
                    return state == null
                            ? missing(quantities.get(field))
                            : Objects.requireNonNull(formulas.get(region.apply(i)))
                                    .get(field)
                                    .formula()
                                    .apply(state);
                }))
                .toList();
    }
}
