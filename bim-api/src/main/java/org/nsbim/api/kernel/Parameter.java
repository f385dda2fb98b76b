package org.nsbim.api.kernel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;

/** The declaration of one argument of a kernel, a condition or a background. Without a default it is required. */
public final class Parameter {
    private final String name;
    private final String description;
    private final int components;
    private final List<String> choices;
    private boolean complex;
    private boolean varying;
    private boolean common;
    private boolean followsFrequency;
    private boolean required = true;
    private Parameters fallback = Parameters.NONE;
    private Parameters example = Parameters.NONE;
    private String range = "";
    private DoublePredicate inRange = number -> true;

    private Parameter(String name, String description, int components, List<String> choices) {
        this.name = name;
        this.description = description;
        this.components = components;
        this.choices = choices;
    }

    /** Declares a real number. */
    public static Parameter scalar(String name, String description) {
        return new Parameter(name, description, 1, List.of());
    }

    /** Declares a real vector. */
    public static Parameter vector(String name, String description) {
        return new Parameter(name, description, 3, List.of());
    }

    /** Declares a real 3×3 tensor. */
    public static Parameter tensor(String name, String description) {
        return new Parameter(name, description, 9, List.of());
    }

    /** Declares one of some words, of which the first is the default. */
    public static Parameter choice(String name, String description, String... words) {
        return new Parameter(name, description, 0, List.of(words)).with(copy -> {
            copy.required = false;
            copy.fallback = Parameters.NONE.with(name, words[0]);
        });
    }

    /** Returns this parameter, allowed to be complex. */
    public Parameter complex() {
        return with(copy -> copy.complex = true);
    }

    /** Returns this parameter, allowed to vary over the surface. Read it with {@link Parameters#function}. */
    public Parameter varying() {
        return with(copy -> copy.varying = true);
    }

    /** Returns this parameter of a kernel as one in which no region may differ, such as a frequency. */
    public Parameter common() {
        return with(copy -> copy.common = true);
    }

    /**
     * Returns this parameter of a kernel as one that changes with the frequency in every region, as a wavenumber does. A
     * case that sweeps it may not fix it in a region.
     */
    public Parameter followingFrequency() {
        return with(copy -> copy.followsFrequency = true);
    }

    /** Returns this parameter, allowed to be absent. */
    public Parameter optional() {
        return with(copy -> copy.required = false);
    }

    /** Returns this parameter with a default. */
    public Parameter byDefault(double... value) {
        return optional().with(copy -> copy.fallback = Parameters.of(name, value));
    }

    /** Returns this parameter with a value that suits a body of size 1, for templates and for validation. */
    public Parameter example(double... value) {
        return with(copy -> copy.example = Parameters.of(name, value));
    }

    /** Returns this parameter, required to be above zero. */
    public Parameter positive() {
        return within("above 0", number -> number > 0);
    }

    /** Returns this parameter with a test of its real part, and the words that complete "must be". */
    public Parameter within(String words, DoublePredicate test) {
        return with(copy -> {
            copy.range = words;
            copy.inRange = test;
        });
    }

    private Parameter with(Consumer<Parameter> change) {
        Parameter copy = new Parameter(name, description, components, choices);
        copy.complex = complex;
        copy.varying = varying;
        copy.common = common;
        copy.followsFrequency = followsFrequency;
        copy.required = required;
        copy.fallback = fallback;
        copy.example = example;
        copy.range = range;
        copy.inRange = inRange;
        change.accept(copy);
        return copy;
    }

    /** Returns its key in a case file. */
    public String name() {
        return name;
    }

    /** Returns one line on what it means. */
    public String description() {
        return description;
    }

    /** Returns 1, 3 or 9; or 0 for a word. */
    public int components() {
        return components;
    }

    /** Returns the words it may be, the default first; empty for a number. */
    public List<String> choices() {
        return choices;
    }

    /** Returns whether it may be complex. */
    public boolean isComplex() {
        return complex;
    }

    /** Returns whether it may vary over the surface. */
    public boolean isVarying() {
        return varying;
    }

    /** Returns whether it is {@linkplain #common() the same in all regions}. */
    public boolean isCommon() {
        return common;
    }

    /** Returns whether it {@linkplain #followingFrequency() changes with the frequency}. */
    public boolean followsFrequency() {
        return followsFrequency;
    }

    /** Returns whether it must be given. */
    public boolean isRequired() {
        return required;
    }

    /** Returns the default of a number, if it has one. */
    public Optional<Value> defaultValue() {
        return fallback.isValue(name) ? Optional.of(fallback.value(name)) : Optional.empty();
    }

    /** Returns the words that complete "must be"; empty if any number will do. */
    public String range() {
        return range;
    }

    /** Returns the example of each parameter that has one, and the defaults of the rest. */
    public static Parameters examples(List<Parameter> declared) {
        return complete(
                declared, declared.stream().map(each -> each.example).reduce(Parameters.NONE, Parameters::with));
    }

    /**
     * Checks arguments against their declarations, and returns them with the defaults filled in.
     *
     * @throws InputException if one is unknown, missing, of the wrong shape or out of range
     */
    public static Parameters complete(List<Parameter> declared, Parameters given) {
        List<String> names = declared.stream().map(Parameter::name).toList();
        for (String name : given.names()) {
            if (!names.contains(name)) {
                throw InputException.unknown("parameter", name, names).about(name);
            }
        }
        Parameters all = declared.stream()
                .map(each -> each.fallback)
                .reduce(Parameters.NONE, Parameters::with)
                .with(given);
        for (Parameter parameter : declared) {
            all = parameter.checked(all);
        }
        return all;
    }

    private Parameters checked(Parameters all) {
        if (!all.has(name)) {
            if (required) {
                throw new InputException(name + " is missing: " + description);
            }
        } else if (components == 0) {
            if (!choices.contains(all.word(name))) {
                throw InputException.unknown(name, all.word(name), choices).about(name);
            }
        } else if (varying && !all.isValue(name)) {
            SurfaceFunction function = all.function(name);
            return all.with(
                    name,
                    SurfaceFunction.of(
                            point -> checked(Objects.requireNonNull(function.at(point), "it returned null"))));
        } else {
            checked(all.value(name));
        }
        return all;
    }

    private Value checked(Value value) {
        String fault = "";
        if (value.size() != components) {
            fault = components == 1 ? "one number" : components == 3 ? "a list of three numbers" : "a 3 by 3 tensor";
        } else if (!Double.isFinite(value.norm())) {
            fault = "finite";
        } else if (!complex && !value.isReal()) {
            fault = "real";
        } else if (!IntStream.range(0, components).allMatch(i -> inRange.test(value.re(i)))) {
            fault = range;
        }
        if (!fault.isEmpty()) {
            throw new InputException(name + " must be " + fault + ", not " + value).about(name);
        }
        return value;
    }
}
