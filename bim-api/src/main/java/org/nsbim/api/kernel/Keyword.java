package org.nsbim.api.kernel;

import java.util.List;
import java.util.function.Function;
import org.nsbim.api.InputException;
import org.nsbim.api.Parameters;

/**
 * A condition or a background that a kernel offers by name. A case file writes its arguments as a map under that name,
 * or writes the one argument directly if that has the keyword's own name.
 *
 * @param <T> what it makes
 * @param name its key in a case file
 * @param description one line on what it means
 * @param parameters its arguments
 * @param factory gets checked arguments with their defaults filled in, and may throw {@link InputException}
 */
public record Keyword<T>(String name, String description, List<Parameter> parameters, Function<Parameters, T> factory) {
    /** Copies the list. */
    public Keyword {
        parameters = List.copyOf(parameters);
    }

    /** Returns a keyword with one argument, which gives it its name and its description. */
    public static <T> Keyword<T> of(Parameter argument, Function<Parameters, T> factory) {
        return new Keyword<>(argument.name(), argument.description(), List.of(argument), factory);
    }

    /** Returns whether a case file writes the one argument directly. */
    public boolean isInline() {
        return parameters.size() == 1 && parameters.get(0).name().equals(name);
    }

    /**
     * Checks the arguments, and makes the condition or the background.
     *
     * @throws InputException if they are not valid
     */
    public T create(Parameters arguments) {
        try {
            return factory.apply(Parameter.complete(parameters, arguments));
        } catch (InputException mistake) {
            throw isInline() ? mistake : mistake.about(name);
        }
    }
}
