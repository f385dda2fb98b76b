package org.nsbim.mesh.cad.brep;

import java.util.List;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;

/** The words of a BREP text, one after another. */
final class BrepWords {
    private final String text;
    private int at;

    BrepWords(String text) {
        this.text = text;
    }

    String next() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        int start = at;
        while (at < text.length() && text.charAt(at) > ' ') {
            at++;
        }
        if (start == at) {
            throw mistake("the text ends too soon");
        }
        return text.substring(start, at);
    }

    void skip(int words) {
        for (int i = 0; i < words; i++) {
            next();
        }
    }

    double number() {
        String word = next();
        try {
            double number = Double.parseDouble(word);
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // It is refused as one that is not finite is.
        }
        throw mistake("a number must stand in place of " + quoted(word));
    }

    int integer() {
        return integer(next());
    }

    int integer(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException notANumber) {
            throw mistake("a whole number must stand in place of " + quoted(word));
        }
    }

    boolean flag() {
        return integer() != 0;
    }

    /** Reads how many things follow. */
    int count() {
        return fitting(integer());
    }

    /** Refuses a count of more things than the rest of the text could hold. */
    int fitting(long count) {
        if (count < 0 || count > text.length() - at) {
            throw mistake("the rest of the text cannot hold " + count + " items");
        }
        return (int) count;
    }

    /** Reads a point in space, or one in a plane, whose z is then zero. */
    Vector3 vector(int dimensions) {
        return new Vector3(number(), number(), dimensions == 3 ? number() : 0);
    }

    /** Goes to a section, and returns how many records it has. */
    int section(String heading) {
        int found = text.indexOf("\n" + heading + " ", at);
        if (found < 0) {
            throw mistake("no section " + heading + " follows, so this is not a whole BREP file in text form");
        }
        at = found + 1 + heading.length();
        return count();
    }

    /** Returns a record by its number, which counts from 1. */
    <T> T numbered(List<T> records, int number) {
        if (number < 1 || number > records.size()) {
            throw mistake("there is no record " + number + " to refer to");
        }
        return records.get(number - 1);
    }

    InputException mistake(String cause) {
        long line = 1 + text.chars().limit(at).filter(each -> each == '\n').count();
        return new InputException("line " + line + ": " + cause + ".");
    }

    static String quoted(String word) {
        return "\"" + word.substring(0, Math.min(word.length(), 30)).replaceAll("[^!-~]", "?") + "\"";
    }
}
