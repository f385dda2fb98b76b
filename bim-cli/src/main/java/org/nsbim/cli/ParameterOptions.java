package org.nsbim.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.Parameter;

/** Reads a kernel's parameters from the texts of {@code --parameter NAME=VALUE}. */
final class ParameterOptions {
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern COMPLEX = Pattern.compile("([+-]?" + NUMBER + ")(?:([+-]" + NUMBER + ")i)?");

    private ParameterOptions() {}

    static Parameters parse(Map<String, String> options, Kernel kernel) {
        Parameters given = Parameters.NONE;
        for (Map.Entry<String, String> entry : options.entrySet()) {
            String name = entry.getKey();
            Parameter declared = InputException.find("parameter", name, kernel.parameters(), Parameter::name);
            given = declared.components() == 0
                    ? given.with(name, entry.getValue())
                    : given.with(name, value(declared, entry.getValue()));
        }
        return given;
    }

    private static Value value(Parameter declared, String text) {
        List<Matcher> numbers = Stream.of(text.replace(" ", "").split(",", -1))
                .map(COMPLEX::matcher)
                .toList();
        if (numbers.size() != declared.components() || !numbers.stream().allMatch(Matcher::matches)) {
            throw new InputException("--parameter " + declared.name() + " takes "
                    + (declared.components() == 1
                            ? "one number"
                            : declared.components() + " numbers with commas between them")
                    + ", not \"" + text + "\".");
        }
        return Value.of(numbers.stream()
                .map(number -> new Complex(
                        Double.parseDouble(number.group(1)),
                        Double.parseDouble(Objects.requireNonNullElse(number.group(2), "0"))))
                .toArray(Complex[]::new));
    }
}
