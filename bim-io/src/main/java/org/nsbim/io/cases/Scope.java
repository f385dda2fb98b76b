package org.nsbim.io.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nsbim.api.Parameters;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.io.data.Site;
import org.nsbim.io.text.Suffixes;

/** What a number in a case may refer to: the kernel's parameters in one step of the sweep, and files. */
final class Scope {
    /** For numbers that stand by themselves, such as those of the mesh. */
    static final Scope NONE = new Scope(List.of(), Parameters.NONE, Optional.empty(), Optional.empty());

    private final List<Parameter> declared;
    private final Parameters values;
    private final Map<String, Double> variables = new LinkedHashMap<>();
    private final Optional<DataFiles> files;
    private final Optional<Site> site;
    private Map<String, ToDoubleFunction<SurfacePoint>> fields = Map.of();
    private boolean isUsed;

    /** A parameter's numbers are named like a table's columns. A real one needs no {@code _re}. */
    Scope(List<Parameter> declared, Parameters values, Optional<DataFiles> files, Optional<Site> site) {
        this.files = files;
        this.site = site;
        this.declared = declared;
        this.values = values;
        for (Parameter parameter : declared) {
            if (values.isValue(parameter.name())) {
                Value value = values.value(parameter.name());
                List<String> suffixes = Suffixes.of(value.size(), false);
                for (int c = 0; c < value.size(); c++) {
                    String name = parameter.name() + suffixes.get(c);
                    if (value.isReal()) {
                        variables.put(name, value.re(c));
                    }
                    if (parameter.isComplex()) {
                        variables.put(name + "_re", value.re(c));
                        variables.put(name + "_im", value.im(c));
                    }
                }
            }
        }
    }

    /** Lets formulas use some of the solution's fields too, and returns this scope. */
    Scope withFields(Map<String, ToDoubleFunction<SurfacePoint>> columns) {
        fields = columns;
        variables.keySet().removeAll(columns.keySet());
        return this;
    }

    /** Returns those fields. */
    Map<String, ToDoubleFunction<SurfacePoint>> fields() {
        return fields;
    }

    /** Returns the mesh, if the numbers may vary over it. */
    Optional<Site> site() {
        return site;
    }

    /** Reads an entry that names a file and a column. */
    Data fromFile(Entry entry, int components, boolean complex) {
        return files.orElseThrow(() -> entry.mistake(entry.name() + " cannot come from a file. Give a number."))
                .read(entry, components, complex, this);
    }

    /** Returns the names of the variables. */
    Set<String> names() {
        return variables.keySet();
    }

    /** Returns the value of one of the {@link #names()}. */
    double variable(String name) {
        isUsed = true;
        return Objects.requireNonNull(variables.get(name));
    }

    /** Returns whether anything has asked for a variable, and so may differ from step to step. */
    boolean isUsed() {
        return isUsed;
    }

    /** Returns why a name is no variable although it is a parameter, if it is one. */
    Optional<String> whyNot(String name) {
        List<String> parts = fields.keySet().stream()
                .filter(column -> column.matches(Pattern.quote(name) + "(_[xyz]{1,2})?(_re|_im)?"))
                .toList();
        if (!parts.isEmpty()) {
            return Optional.of(name + " is several numbers, and a formula is one real number. Use "
                    + String.join(", ", parts) + ".");
        }
        if (declared.stream().noneMatch(each -> each.name().equals(name) && each.components() > 0)) {
            return Optional.empty();
        }
        if (!values.isValue(name)) {
            return Optional.of(name + " has no value here. Give it under sweep, or earlier under parameters.");
        }
        Value value = values.value(name);
        return Optional.of(name + " is " + value + ", and a formula is one real number. Use "
                + Suffixes.of(value.size(), !value.isReal()).stream()
                        .map(suffix -> name + suffix)
                        .collect(Collectors.joining(", "))
                + ".");
    }
}
