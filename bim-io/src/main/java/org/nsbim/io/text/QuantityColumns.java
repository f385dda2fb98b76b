package org.nsbim.io.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Value;

/**
 * The columns that hold one quantity.
 *
 * @param re the name of the real part of each component
 * @param im the same for the imaginary parts; none if the file gives real numbers
 */
public record QuantityColumns(List<String> re, List<String> im) {
    /** Returns whether any column seems to belong to a quantity, in whatever shape. */
    public static boolean isAmong(Collection<String> names, String quantity) {
        return names.stream()
                .anyMatch(name -> name.startsWith(quantity)
                        && name.substring(quantity.length()).matches("(_[xyz]{1,2})?(_re|_im)?"));
    }

    /**
     * Finds a quantity among a file's columns.
     *
     * @param complex whether it may have imaginary parts
     * @throws InputException if a column is missing, or the file gives the quantity in another shape
     */
    public static QuantityColumns find(Collection<String> names, String quantity, int components, boolean complex) {
        List<String> plain = Suffixes.of(components, false).stream()
                .map(suffix -> quantity + suffix)
                .toList();
        List<String> re = plain.stream().map(name -> name + "_re").toList();
        List<String> im = plain.stream().map(name -> name + "_im").toList();
        boolean hasParts = Stream.concat(re.stream(), im.stream()).anyMatch(names::contains);
        if (hasParts && plain.stream().anyMatch(names::contains)) {
            throw new InputException("\"" + quantity + "\" is there both with and without _re or _im. Keep one form.");
        }
        if (hasParts && !complex) {
            throw new InputException("\"" + quantity + "\" is complex, but a real number is needed here.");
        }
        QuantityColumns found = hasParts ? new QuantityColumns(re, im) : new QuantityColumns(plain, List.of());
        for (String name : found.names()) {
            if (!names.contains(name)) {
                throw new InputException(
                        InputException.unknown("column", name, names).getMessage()
                                + (found.names().size() > 1
                                        ? " \"" + quantity + "\" needs " + String.join(", ", found.names()) + "."
                                        : ""));
            }
        }
        return found;
    }

    /**
     * Refuses a file in which these columns seem to hold only a part of a complex quantity, such as its magnitude.
     *
     * @param quantity the name that they were found by
     */
    public void requireWhole(Collection<String> names, String quantity) {
        Pattern rest = Pattern.compile(
                "(?:" + Pattern.quote(quantity) + "(?:_[xyz]{1,2})?_?)?(?:phase|angle|arg|im|imag|imaginary)" + "(?:_"
                        + Pattern.quote(quantity) + ")?(?:_(?:deg|degrees|rad|angle|part))?");
        names.stream()
                .filter(rest.asMatchPredicate())
                .filter(name -> im.isEmpty() && !re.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "the column " + name + " would be ignored, and \"" + quantity + "\" taken as real. Give "
                                    + re.get(0) + "_re and " + re.get(0) + "_im, or remove " + name + ".");
                });
    }

    /** Returns the names of all its columns. */
    public List<String> names() {
        return Stream.concat(re.stream(), im.stream()).toList();
    }

    /** Returns the quantity in each row. */
    public IntFunction<Value> in(Columns columns) {
        List<double[]> real = re.stream().map(columns::get).toList();
        List<double[]> imaginary = im.stream().map(columns::get).toList();
        return row -> {
            Complex[] components = new Complex[real.size()];
            Arrays.setAll(
                    components,
                    c -> new Complex(
                            real.get(c)[row],
                            imaginary.isEmpty() ? 0 : imaginary.get(c)[row]));
            return Value.of(components);
        };
    }
}
