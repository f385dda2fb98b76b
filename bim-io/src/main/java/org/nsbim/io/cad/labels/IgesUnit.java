package org.nsbim.io.cad.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nsbim.api.LengthUnit;

/** Reads the unit of length from the global section of an IGES file. */
final class IgesUnit {
    /** The column, counted from 0, whose letter tells a line's section. */
    private static final int SECTION = 72;

    /** The index of the unit's flag among the global parameters. Its name follows, and counts if the flag is 3. */
    private static final int FLAG = 13;

    private static final Map<String, Double> BY_FLAG = Map.of(
            "1",
            25.4,
            "2",
            1.0,
            "4",
            304.8,
            "5",
            1_609_344.0,
            "6",
            1e3,
            "7",
            1e6,
            "8",
            0.0254,
            "9",
            1e-3,
            "10",
            10.0,
            "11",
            2.54e-5);

    private static final Map<String, String> FLAGS = Map.of(
            "IN", "1", "MM", "2", "FT", "4", "MI", "5", "M", "6", "KM", "7", "MIL", "8", "UM", "9", "CM", "10", "UIN",
            "11");

    /** A string is its length, an H, and that many characters, which may be delimiters. */
    private static final Pattern STRING = Pattern.compile(" *(\\d{1,4})H");

    private IgesUnit() {}

    /** Returns the millimetres in the unit. A file that leaves it blank is in inches. */
    static OptionalDouble of(String text) {
        List<String> parameters = parameters(text.lines()
                .filter(line -> line.length() > SECTION && line.charAt(SECTION) == 'G')
                .map(line -> line.substring(0, SECTION))
                .collect(Collectors.joining()));
        if (parameters.size() < FLAG + 2) {
            return OptionalDouble.empty();
        }
        String flag = parameters.get(FLAG);
        String known =
                flag.equals("3") ? FLAGS.getOrDefault(parameters.get(FLAG + 1).toUpperCase(Locale.ROOT), "1") : flag;
        return OptionalDouble.of(BY_FLAG.getOrDefault(known, LengthUnit.IN.millimetres()));
    }

    private static List<String> parameters(String section) {
        String global = section.stripLeading();
        char delimiter = global.startsWith("1H") && global.length() > 2 ? global.charAt(2) : ',';
        List<String> parameters = new ArrayList<>();
        Matcher string = STRING.matcher(global);
        for (int at = 0; at < global.length(); ) {
            boolean isString = string.region(at, global.length()).lookingAt();
            int start = isString ? string.end() : at;
            int end = global.indexOf(delimiter, isString ? start + Integer.parseInt(string.group(1)) : at);
            end = end < 0 ? global.length() : end;
            parameters.add(global.substring(start, end).strip());
            at = end + 1;
        }
        return parameters;
    }
}
