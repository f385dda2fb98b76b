package org.nsbim.io.mesh.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.text.InputFile;

/** One entry of Nastran bulk data, joined from lines with small, large or free fields. */
final class NastranCard {
    private static final int FIELD = 8;
    private static final int DATA_END = 72;
    private static final int MOST_FIELDS = 64;
    /** The E of an exponent may be left out, as in 1.5-3. */
    private static final Pattern REAL =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[ED]([+-]?\\d++)|([+-]\\d++))?");

    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");

    final String name;
    final String place;
    private final List<String> fields = new ArrayList<>();
    private String marker = "";

    /** Starts a card with a line in upper case that has no comment. */
    NastranCard(String line, String place) {
        this.name = nameOf(line);
        this.place = place;
        append(line);
    }

    /** Returns a line's first field. */
    static String head(String line) {
        String free = line.substring(0, Math.max(0, line.indexOf(','))).strip();
        if (!free.isEmpty() && free.length() <= FIELD) {
            return free;
        }
        int end = 0;
        while (end < Math.min(line.length(), FIELD) && line.charAt(end) != ',' && line.charAt(end) != '\t') {
            end++;
        }
        return line.substring(0, end).strip();
    }

    /** Returns the name of the card that a line starts, which is empty if it continues one. */
    static String nameOf(String line) {
        String head = head(line);
        return head.startsWith("+") || head.startsWith("*")
                ? ""
                : head.replace("*", "").strip();
    }

    void append(String line) {
        String head = head(line);
        if (head.length() > 1 && marker.length() > 1 && !head.substring(1).equals(marker.substring(1))) {
            throw mistake("is followed by the continuation " + InputFile.quote(head) + " of another card. Put each"
                    + " continuation right after its card.");
        }
        int count = head.contains("*") ? 4 : 8;
        if (line.indexOf(',') >= 0) {
            appendFree(line.split(",", -1), count);
        } else {
            String text = expandTabs(line);
            int width = (DATA_END - FIELD) / count;
            for (int start = FIELD; start < DATA_END; start += width) {
                fields.add(columns(text, start, start + width));
            }
            marker = columns(text, DATA_END, DATA_END + FIELD);
        }
        if (fields.size() > MOST_FIELDS) {
            throw mistake("has more than " + MOST_FIELDS + " fields.");
        }
    }

    /** A free line that is too long runs on into the next fields, unless it ends in a marker. */
    private void appendFree(String[] parts, int count) {
        String last = parts[parts.length - 1].strip();
        boolean isMarker = parts.length == count + 2 && !(REAL.matcher(last).matches() && !last.startsWith("+"));
        boolean early = last.equals("+") || last.equals("*");
        marker = isMarker ? last : "";
        int data = parts.length - (isMarker || early ? 2 : 1);
        for (int i = 0; i < Math.max(data, count) || i % count != 0; i++) {
            fields.add(i < data ? parts[i + 1].strip() : "");
        }
    }

    private static String expandTabs(String line) {
        StringBuilder text = new StringBuilder();
        for (String part : line.split("\t", -1)) {
            text.append(part).append(" ".repeat(FIELD - part.length() % FIELD));
        }
        return text.toString();
    }

    private static String columns(String text, int start, int end) {
        return start < text.length()
                ? text.substring(start, Math.min(end, text.length())).strip()
                : "";
    }

    /** Fields count from 0 after the name. */
    boolean isBlank(int field) {
        return field >= fields.size() || fields.get(field).isEmpty();
    }

    int integer(int field, int ifBlank) {
        if (isBlank(field)) {
            return ifBlank;
        }
        if (!INTEGER.matcher(fields.get(field)).matches()) {
            throw malformed(field, "a whole number");
        }
        return Integer.parseInt(fields.get(field));
    }

    /** Returns a number that identifies something, which is above 0. */
    int id(int field) {
        int id = integer(field, 0);
        if (id <= 0) {
            throw malformed(field, "a number above 0");
        }
        return id;
    }

    /** Returns a real number, which is 0 if blank. */
    double real(int field) {
        if (isBlank(field)) {
            return 0;
        }
        Matcher real = REAL.matcher(fields.get(field));
        if (real.matches()) {
            String exponent = real.group(2) != null ? real.group(2) : real.group(3);
            double value = Double.parseDouble(real.group(1) + (exponent == null ? "" : "E" + exponent));
            if (Double.isFinite(value)) {
                return value;
            }
        }
        throw malformed(field, "a number");
    }

    Vector3 vector(int field) {
        return new Vector3(real(field), real(field + 1), real(field + 2));
    }

    private InputException malformed(int field, String wanted) {
        return mistake("has " + (isBlank(field) ? "nothing" : InputFile.quote(fields.get(field))) + " in data field "
                + (field + 1) + ", where " + wanted + " should be. Fields are 8 or 16 columns wide, or end in commas.");
    }

    InputException mistake(String cause) {
        return new InputException(place + ": " + name + " " + cause);
    }
}
