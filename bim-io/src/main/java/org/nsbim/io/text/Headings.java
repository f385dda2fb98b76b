package org.nsbim.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the heading of a column says, however another program has spelt it. */
public final class Headings {
    /** The columns of a place. */
    public static final List<String> AXES = List.of("x", "y", "z");

    /** A name, perhaps after the mark of a comment or before a unit in brackets. */
    private static final Pattern HEADING = Pattern.compile("(?s)(?:[#%]\\s*+)?(.*?)(?:[(\\[](.*)[)\\]])?");
    /** How ParaView, Fluent, Ansys and our own case files call a coordinate. */
    private static final Pattern COORDINATE =
            Pattern.compile("(?:points|position)_([xyz])|([xyz])_(?:coordinate|location)");

    /** How ParaView calls a vector's component. */
    private static final Pattern NUMBERED = Pattern.compile(".*:[012]|(?:points|normals)_[012]");

    private Headings() {}

    /** Returns a heading as it is compared: in lower case, without its unit, and with _x for a component 0. */
    public static String name(String heading) {
        String name = Names.normal(part(heading, 1)).toLowerCase(Locale.ROOT).replaceAll("[\\s:._-]+", "_");
        Matcher numbered = NUMBERED.matcher(part(heading, 1).toLowerCase(Locale.ROOT));
        if (numbered.matches()) {
            name = name.substring(0, name.length() - 1) + AXES.get(name.charAt(name.length() - 1) - '0');
        }
        Matcher coordinate = COORDINATE.matcher(name);
        return coordinate.matches()
                ? Objects.requireNonNullElse(coordinate.group(1), coordinate.group(2))
                : name.replaceFirst("^normals?_([xyz])$", "n$1");
    }

    /** Returns the unit in brackets after a heading's name, or an empty text. */
    public static String unit(String heading) {
        return part(heading, 2);
    }

    private static String part(String heading, int group) {
        Matcher parts = HEADING.matcher(heading.strip());
        return parts.matches()
                ? Objects.requireNonNullElse(parts.group(group), "").strip()
                : "";
    }
}
