package org.nsbim.cli;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps text that may come from a file from steering the terminal. */
final class Printable {
    /** Control characters other than tabs and line ends, and those that reverse the direction of text. */
    private static final Pattern STEERING =
            Pattern.compile("\\r(?!\\n)|[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t\\r\\n]]");

    private Printable() {}

    /** Returns text with each such character spelled out, as {@code <U+001B>}. */
    static String of(Object text) {
        return STEERING.matcher(text.toString())
                .replaceAll(found -> String.format(
                        Locale.ROOT, "<U+%04X>", (int) found.group().charAt(0)));
    }
}
