package org.nsbim.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mistake in what the user gave: a file, a mesh, a parameter or a condition. The message says how to mend it. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_NAMES_LISTED = 40;

    private final String[] subject;

    /** Creates an exception with a message for the user. */
    public InputException(String message) {
        this(message, null, new String[0]);
    }

    /** Creates an exception with a message for the user, and what caused it. */
    public InputException(String message, Throwable cause) {
        this(message, cause, new String[0]);
    }

    private InputException(@Nullable String message, @Nullable Throwable cause, String[] subject) {
        super(message, cause);
        this.subject = subject;
    }

    /** Returns this mistake with keys put in front of its {@link #subject()}. */
    public InputException about(String... keys) {
        String[] path = Stream.concat(Stream.of(keys), Stream.of(subject)).toArray(String[]::new);
        return new InputException(getMessage(), this, path);
    }

    /**
     * Returns the part of the problem at fault, as the keys that lead to it in a case file, such as {@code [boundary,
     * hull]}. It may be empty. A reader uses it to name the line.
     */
    public List<String> subject() {
        return List.of(subject);
    }

    /** Returns the mistake of naming something that is not there, with the nearest name and all that there are. */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        String hint = known.stream()
                .min(Comparator.comparingInt(candidate -> edits(name, candidate)))
                .filter(nearest -> edits(name, nearest) <= 1 + name.length() / 4)
                .map(nearest -> " Did you mean \"" + nearest + "\"?")
                .orElse("");
        String names = known.stream().limit(MOST_NAMES_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_NAMES_LISTED ? " and " + (known.size() - MOST_NAMES_LISTED) + " more" : "");
        return new InputException("no " + kind + " \"" + name + "\"." + hint
                + (known.isEmpty() ? " There are none." : " There are: " + names + "."));
    }

    /** Returns the item with that name, or throws {@link #unknown}. */
    public static <T> T find(String kind, String name, Collection<T> items, Function<T, String> nameOf) {
        return items.stream()
                .filter(item -> nameOf.apply(item).equals(name))
                .findFirst()
                .orElseThrow(
                        () -> unknown(kind, name, items.stream().map(nameOf).toList()));
    }

    /** Levenshtein's distance, ignoring case. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(diagonal, row[j]));
            }
        }
        return row[to.length()];
    }
}
