package org.nsbim.io.cases;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.cases.Entry.Kind;

/** The forms that a key's content can take. Wherever a number stands, a constant formula may. */
final class Forms {
    private Forms() {}

    static Entry any(Entry entry) {
        return entry;
    }

    static String name(Entry entry) {
        return entry.text("a name");
    }

    static double number(Entry entry) {
        return Formula.of(entry).constant(entry.name());
    }

    static double positive(Entry entry) {
        double number = number(entry);
        if (number <= 0) {
            throw entry.mustBe("above 0");
        }
        return number;
    }

    static Function<Entry, Integer> whole(int least, int most) {
        return entry -> {
            double number = number(entry);
            if (number != Math.rint(number) || number < least || number > most) {
                throw entry.mustBe(
                        most == least + 1 ? least + " or " + most : "a whole number from " + least + " to " + most);
            }
            return (int) number;
        };
    }

    static Vector3 vector(Entry entry) {
        return Data.of(entry, 3, false).constant().vector();
    }

    static Vector3 direction(Entry entry) {
        Vector3 vector = vector(entry);
        if (vector.norm() == 0) {
            throw entry.mustBe("a direction");
        }
        return vector;
    }

    /** A list of so many items. */
    static <T> Function<Entry, List<T>> exactly(int count, String expected, Function<Entry, T> item) {
        return entry -> {
            if (entry.items(expected).size() != count) {
                throw entry.mustBe(expected);
            }
            return entry.list().stream().map(item).toList();
        };
    }

    /** A list with a number for each of so many directions, or one number for them all. */
    static <T> Function<Entry, List<T>> each(int count, Function<Entry, T> item) {
        return entry -> entry.is(Kind.TEXT)
                ? Collections.nCopies(count, item.apply(entry))
                : exactly(count, "one number or a list of " + count, item).apply(entry);
    }

    /** A number for each axis, or one for all three. */
    static Function<Entry, Vector3> perAxis(Function<Entry, Double> item) {
        return each(3, item).andThen(numbers -> new Vector3(numbers.get(0), numbers.get(1), numbers.get(2)));
    }

    /** A list of vectors; a vector alone stands for a list of one. */
    static List<Vector3> vectors(Entry entry, Function<Entry, Vector3> item) {
        List<Entry> items = entry.items("a list such as [[0, 0, 1], [1, 0, 0]]");
        boolean single = !items.isEmpty() && items.stream().noneMatch(each -> each.is(Kind.LIST));
        if (single) {
            return List.of(item.apply(entry));
        }
        return items.stream()
                .map(each -> each.under("each item of " + entry.name(), each.place()))
                .map(item)
                .toList();
    }

    static boolean flag(Entry entry) {
        return word(entry, List.of("true", "false")).equals("true");
    }

    /** One of some words, in any letter case. */
    static String word(Entry entry, List<String> words) {
        String written = entry.text("one of: " + String.join(", ", words)).strip();
        String flag = written.replaceFirst("(?i)^(yes|on)$", "true").replaceFirst("(?i)^(no|off)$", "false");
        return Stream.of(written, flag)
                .flatMap(text -> words.stream().filter(text::equalsIgnoreCase))
                .min(Comparator.comparing(word -> !word.equals(written)))
                .orElseThrow(() -> entry.locate(InputException.unknown(entry.name(), written, words)));
    }

    /** The lower-case name of one of an enum's constants. */
    static <E extends Enum<E>> Function<Entry, E> constantOf(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        return entry -> constants.get(words.indexOf(word(entry, words)));
    }

    /** The index of the axis x, y or z. */
    static int axis(Entry entry) {
        List<String> axes = List.of("x", "y", "z");
        return axes.indexOf(word(entry, axes));
    }
}
