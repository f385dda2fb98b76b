package org.nsbim.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;

/** Other parameters that a kernel accepts. A constant that is 1, or an option that is off, hides the code that uses it. */
final class Variations {
    private final Kernel kernel;
    private final Parameters given;

    Variations(Kernel kernel, Parameters given) {
        this.kernel = kernel;
        this.given = given;
    }

    /** Returns parameters with every number changed, then those with each option taken the other way. */
    List<Parameters> all() {
        Parameters changed = given;
        for (Parameter parameter : kernel.parameters()) {
            changed = given.has(parameter.name())
                    ? change(changed, parameter, any -> true).orElse(changed)
                    : changed;
        }
        Parameters fullest = filled(changed);
        List<Parameters> all = new ArrayList<>(List.of(changed, fullest));
        for (Parameter parameter : kernel.parameters()) {
            for (String word : parameter.choices()) {
                all.add(changed.with(parameter.name(), word));
            }
            if (given.has(parameter.name())) {
                all.add(without(changed, parameter.name()));
            } else if (!fullest.has(parameter.name())) {
                // It may take the place of another.
                fullest.names().stream()
                        .flatMap(other -> change(without(fullest, other), parameter, any -> true).stream())
                        .findFirst()
                        .ifPresent(all::add);
            }
        }
        Set<String> seen = new HashSet<>(Set.of(describe(given)));
        return all.stream()
                .filter(each -> kernel.parameters().stream()
                        .allMatch(parameter -> each.has(parameter.name())
                                || (parameter.defaultValue().isEmpty()
                                        && parameter.choices().isEmpty())))
                .filter(each -> medium(each).isPresent() && seen.add(describe(each)))
                .toList();
    }

    /** Returns parameters with as many of the absent ones added as the kernel accepts. */
    Parameters filled(Parameters start) {
        Parameters all = start;
        for (Parameter parameter : kernel.parameters()) {
            all = all.has(parameter.name())
                    ? all
                    : change(all, parameter, any -> true).orElse(all);
        }
        return all;
    }

    /** Returns a region's own parameters: other numbers for as many as the kernel lets differ, where the medium suits. */
    Parameters ofRegion(Predicate<Medium> suits) {
        Parameters own = Parameters.NONE;
        for (Parameter parameter : kernel.parameters()) {
            String name = parameter.name();
            Parameters earlier = own;
            own = Optional.of(given.with(own))
                    .filter(all -> all.has(name) && !parameter.isCommon())
                    .flatMap(all -> change(all, parameter, suits))
                    .map(all -> earlier.with(name, all.value(name)))
                    .filter(this::isRegion)
                    .orElse(own);
        }
        return own;
    }

    private boolean isRegion(Parameters own) {
        try {
            kernel.inRegion(given, own);
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    /** Changes or adds one number. Each has its own factor, so that no ratio stays, and smaller ones come first, as safer. */
    Optional<Parameters> change(Parameters start, Parameter parameter, Predicate<Medium> suits) {
        String name = parameter.name();
        if (parameter.components() == 0 || (start.has(name) && !start.isValue(name))) {
            return Optional.empty();
        }
        int index = kernel.parameters().stream().map(Parameter::name).toList().indexOf(name);
        double factor = 0.62 + 0.04 * (index % 7);
        Value old = start.has(name) && start.value(name).norm() > 0 ? start.value(name) : unit(parameter.components());
        return Stream.of(
                        skewed(old).times(factor),
                        old.times(factor),
                        old.times(1 / factor),
                        old.times(factor / 3),
                        old.times(-factor))
                .map(value -> start.with(name, value))
                .filter(each -> medium(each).filter(suits).isPresent())
                .findFirst();
    }

    private static Value unit(int components) {
        return switch (components) {
            case 1 -> Value.of(1);
            case 3 -> Value.of(Sphere.OBLIQUE);
            default -> Value.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
        };
    }

    /** Gives a diagonal tensor symmetric entries off its diagonal, which are small enough to keep it definite. */
    private static Value skewed(Value value) {
        if (value.size() != 9
                || IntStream.range(0, 9)
                        .anyMatch(k -> k % 4 != 0 && value.get(k).abs() != 0)) {
            return value;
        }
        return value.plus(Value.of(IntStream.range(0, 9)
                .mapToDouble(k -> k % 4 == 0
                        ? 0
                        : 0.07
                                * (k / 3 + k % 3)
                                * Math.sqrt(value.get(k / 3 * 4).abs()
                                        * value.get(k % 3 * 4).abs()))
                .toArray()));
    }

    private Optional<Medium> medium(Parameters parameters) {
        try {
            return Optional.of(kernel.medium(Parameter.complete(kernel.parameters(), parameters)));
        } catch (InputException | IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    private Parameters without(Parameters all, String absent) {
        Parameters rest = Parameters.NONE;
        for (Parameter parameter : kernel.parameters()) {
            String name = parameter.name();
            if (all.has(name) && !name.equals(absent)) {
                rest = all.isValue(name)
                        ? rest.with(name, all.value(name))
                        : parameter.isVarying() ? rest.with(name, all.function(name)) : rest.with(name, all.word(name));
            }
        }
        return rest;
    }

    /** Returns a short name for one of {@link #all()}: what it adds, leaves out or chooses otherwise. */
    String difference(Parameters other) {
        String options = kernel.parameters().stream()
                .flatMap(parameter -> {
                    String name = parameter.name();
                    if (!other.has(name)) {
                        return given.has(name) ? Stream.of("no " + name) : Stream.empty();
                    }
                    boolean same = given.has(name)
                            && (parameter.components() > 0 || given.word(name).equals(other.word(name)));
                    return same ? Stream.empty() : Stream.of(describe(other, name));
                })
                .collect(Collectors.joining(", "));
        return options.isEmpty() ? "other numbers" : options;
    }

    static String describe(Parameters parameters) {
        return parameters.names().stream()
                .sorted()
                .map(name -> describe(parameters, name))
                .collect(Collectors.joining(", "));
    }

    private static String describe(Parameters parameters, String name) {
        return name + " " + (parameters.isValue(name) ? parameters.value(name) : parameters.word(name));
    }
}
