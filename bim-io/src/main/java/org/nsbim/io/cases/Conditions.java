package org.nsbim.io.cases;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Vocabulary;
import org.nsbim.io.cases.Entry.Kind;

/** Reads the condition on a surface, in the names that the kernel gives. */
final class Conditions {
    static final String ROBIN = "robin";
    private static final String FREE = "free";

    private final Scope scope;
    private final String kernelName;
    private final Quantity value;
    private final Quantity flux;
    private final List<Keyword<Condition>> keywords;

    /** The conditions that add up on one surface. */
    private final List<String> totals;

    Conditions(Kernel kernel, Medium medium, Scope scope) {
        this.scope = scope;
        kernelName = kernel.name();
        value = kernel.value();
        flux = kernel.flux();
        keywords = Vocabulary.conditions(kernel, medium);
        totals = Stream.of(Vocabulary.FORCE, Vocabulary.MOMENT)
                .filter(name ->
                        medium.conditions().stream().noneMatch(own -> own.name().equals(name)))
                .toList();
    }

    private List<String> names() {
        return Stream.concat(
                        Stream.of(value.name(), flux.name(), ROBIN),
                        keywords.stream().map(Keyword::name))
                .toList();
    }

    Condition read(Entry surface) {
        if ((!surface.is(Kind.MAP) || DataFiles.isNamedBy(surface)) && names().contains(surface.name())) {
            throw surface.mistake("a condition stands under a surface's name or under default, as in default: {"
                    + surface.name() + ": " + surface + "}.");
        }
        List<Entry> given = List.copyOf(surface.entries(kernelName + " condition", names()));
        if (given.isEmpty()) {
            throw surface.mistake(
                    "\"" + surface.name() + "\" has no condition. Give one of: " + String.join(", ", names()) + ".");
        }
        if (given.size() == 2 && given.stream().map(Entry::name).allMatch(totals::contains)) {
            List<Value> both = totals.stream()
                    .map(name -> Data.of(surface.find(name).orElseThrow(), 3, flux.isComplex(), scope)
                            .constant())
                    .toList();
            return Condition.total(both.get(0), both.get(1));
        }
        Optional<Entry> held = surface.find(value.name());
        Optional<Entry> loaded = surface.find(flux.name());
        boolean byComponent = held.filter(entry -> entry.list().stream().anyMatch(Conditions::isFree))
                        .isPresent()
                && value.components() == 3;
        if (given.size() > (byComponent && loaded.isPresent() ? 2 : 1)) {
            throw given.get(1)
                    .mistake("\"" + surface.name() + "\" takes one condition, but has "
                            + given.stream().map(Entry::name).collect(Collectors.joining(" and ")) + "."
                            + (value.components() == 3
                                    ? " " + flux.name() + " goes with " + value.name()
                                            + " only for its free components."
                                    : ""));
        }
        return byComponent ? byComponent(held.orElseThrow(), loaded) : single(given.get(0));
    }

    private Condition single(Entry entry) {
        String name = entry.name();
        if (name.equals(value.name())) {
            return Condition.value(data(entry));
        }
        if (name.equals(flux.name())) {
            if (entry.list().stream().anyMatch(Conditions::isFree)) {
                throw entry.mistake(
                        "a free component of " + name + " needs " + value.name() + " to give that component.");
            }
            return Condition.flux(data(entry));
        }
        if (name.equals(ROBIN)) {
            Keys.ROBIN.check(entry);
            return Condition.robin(
                    factor(entry.require(Keys.ROBIN_A)),
                    factor(entry.require(Keys.ROBIN_B)),
                    data(entry.get(Keys.ROBIN_C).orElse(Data.zero(entry))));
        }
        return Condition.named(
                name, Arguments.of(entry, InputException.find("condition", name, keywords, Keyword::name), scope));
    }

    private Condition byComponent(Entry held, Optional<Entry> loaded) {
        if (loaded.filter(DataFiles::isNamedBy).isPresent()) {
            throw loaded.get()
                    .mistake(
                            "beside a " + value.name() + " with free components, " + flux.name()
                                    + " is a list. Give each free component its own {file, column}, whose column ends in _x, _y or _z.");
        }
        List<Entry> values = Data.parts(held, 3);
        List<Entry> fluxes = Data.parts(loaded.orElse(Data.zero(held)), 3);
        Set<Integer> heldAxes = new HashSet<>();
        for (int axis = 0; axis < 3; axis++) {
            if (!isFree(values.get(axis))) {
                heldAxes.add(axis);
                Data load = Data.of(zeroIfFree(fluxes.get(axis)), 1, flux.isComplex(), scope);
                if (!load.isConstant() || load.constant().norm() != 0) {
                    throw fluxes.get(axis)
                            .mistake("the " + "xyz".charAt(axis) + " component has both a " + value.name() + " and a "
                                    + flux.name() + ". Write free for one of them.");
                }
            }
        }
        return Condition.byComponent(heldAxes, withFreeAsZero(values), withFreeAsZero(fluxes));
    }

    private SurfaceFunction withFreeAsZero(List<Entry> parts) {
        return Data.of(parts.stream().map(Conditions::zeroIfFree).toList(), value.isComplex(), scope)
                .function();
    }

    private static Entry zeroIfFree(Entry entry) {
        return isFree(entry) ? Data.zero(entry) : entry;
    }

    private static boolean isFree(Entry entry) {
        return entry.scalar().equalsIgnoreCase(FREE);
    }

    private SurfaceFunction data(Entry entry) {
        return Data.of(entry, value.components(), value.isComplex(), scope).function();
    }

    /** A program's function may give a number or a tensor, so the solve checks it. */
    private SurfaceFunction factor(Entry entry) {
        Optional<SurfaceFunction> function = entry.as(SurfaceFunction.class);
        if (function.isPresent() && value.components() == 3) {
            return function.get();
        }
        return Data.of(entry, value.components() == 3 && entry.is(Kind.LIST) ? 9 : 1, value.isComplex(), scope)
                .function();
    }
}
