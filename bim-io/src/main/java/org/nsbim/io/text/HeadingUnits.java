package org.nsbim.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.nsbim.api.InputException;

/** NSBIM converts no unit, so a heading may only state one that leaves its numbers as they are. */
public final class HeadingUnits {
    /** The units of SI with no prefix, the degree Celsius, whose differences are kelvins, and the marks for no unit. */
    private static final Pattern FACTOR = Pattern.compile("(?:A|K|J|C|F|T|H|\u03a9|\u00b0C|Am|Nm|Ns|Vm|m2K"
            + "|(?i:kg|m|s|sec|mol|hz|n|pa|pas|w|wb|v|rad|sr|hertz|ohms?|rayls?|volts?|met(?:er|re)s?|seconds?|deg_?c))"
            + "(?:[+\u2212-]?\\d)?|1|-|");

    private static final Pattern BETWEEN_FACTORS = Pattern.compile("[\\s*/.()\u00b7\u22c5]+");
    private static final Pattern DEGREES = Pattern.compile("(?i)\u00b0|deg\\.?|degrees?");

    private HeadingUnits() {}

    /**
     * Refuses a column whose numbers might have to be converted.
     *
     * @param name the column's name, as {@link Headings#name} spells it
     * @param unit what its heading has in brackets, or an empty text
     */
    public static void requirePlain(String name, String unit) {
        if (!unit.isEmpty() && !isPlain(name, unit)) {
            throw new InputException("the column " + name + " is in " + InputFile.quote(unit)
                    + ", and NSBIM converts no unit. Give its numbers in the units of the case. If they are in those"
                    + " already, take the unit out of the heading.");
        }
    }

    /** A frequency counts cycles, and all else radians, but for a heading, which is in degrees. */
    private static boolean isPlain(String name, String unit) {
        if (name.equals("heading")) {
            return DEGREES.matcher(unit).matches();
        }
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC).replaceAll("\\^|\\*\\*", "");
        List<String> factors = BETWEEN_FACTORS.splitAsStream(plain).toList();
        boolean isFrequency = name.equals("frequency");
        return factors.stream().allMatch(FACTOR.asMatchPredicate())
                && factors.stream()
                        .noneMatch(factor ->
                                isFrequency ? factor.equalsIgnoreCase("rad") : factor.matches("(?i)hz|hertz"));
    }
}
