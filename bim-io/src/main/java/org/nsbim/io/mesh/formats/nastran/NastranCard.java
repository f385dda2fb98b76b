package org.nsbim.io.mesh.formats.nastran;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.io.mesh.input.Numerals;
import org.nsbim.io.text.InputFile;

/** One entry of Nastran bulk data, joined from lines with small, large or free fields. */
final class NastranCard {
    private static final int FIELD = 8;
    private static final int DATA_END = 72;
    private static final int MOST_FIELDS = 64;
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");

    final String name;
    final String place;
    private final List<String> fields = new ArrayList<>();
    private final int needed;
    /** Field 10 of the last line. */
    private String marker = "";
    /** The last line, if it is free and ends in a comma, and the number of fields before it. */
    private String unfinished = "";

    private int beforeUnfinished;
    private String defect = "";

    /**
     * Starts a card with a line in upper case that has no comment.
     *
     * @param needed how many data fields matter; with 0, none are kept
     */
    NastranCard(String line, String place, int needed) {
        this.name = nameOf(line);
        this.place = place;
        this.needed = needed;
        append(line);
    }

    private static boolean isFree(String line) {
        int comma = line.indexOf(',');
        return comma >= 0
                && comma < DATA_END
                && !line.substring(0, comma).strip().matches(".{9,}|.*\\w\\s+\\w.*");
    }

    /** Returns a line's first field. */
    private static String head(String line) {
        if (isFree(line)) {
            return line.substring(0, line.indexOf(',')).strip();
        }
        int end = 0;
        while (end < Math.min(line.length(), FIELD) && line.charAt(end) != '\t') {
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

    /** Returns the label of a continuation, which may be empty. */
    static String labelOf(String line) {
        return bare(head(line));
    }

    private static String bare(String label) {
        return (label.startsWith("+") || label.startsWith("*") ? label.substring(1) : label).replace(" ", "");
    }

    /** Returns the label of the continuation that the last line asks for, which may be empty. */
    String label() {
        return bare(marker);
    }

    /** The first character of field 10 does not count, but many writers start the label there. */
    boolean asksFor(String label) {
        return label().equals(label)
                || (!marker.isEmpty() && bare(marker.substring(1)).equals(label));
    }

    boolean isNeeded() {
        return needed > 0;
    }

    /** Returns whether numbers on the next line could be fields that matter. */
    boolean mayRunOn() {
        return isNeeded() && (!unfinished.isEmpty() || fields.size() < needed);
    }

    /** Notes a defect, which counts only if the mesh depends on this card. */
    void spoil(String cause) {
        defect = cause;
    }

    void requireSound() {
        if (!defect.isEmpty()) {
            throw mistake(defect);
        }
    }

    boolean awaitsMore() {
        return !marker.isEmpty() && fields.size() < needed;
    }

    /** Field 10 may also hold a remark, or the serial number of a punched card. */
    boolean promisesMore() {
        return marker.startsWith("+") || marker.startsWith("*");
    }

    void append(String line) {
        int count = head(line).contains("*") ? 4 : 8;
        unfinished = "";
        if (isFree(line)) {
            unfinished = line.stripTrailing().endsWith(",") ? line : "";
            beforeUnfinished = fields.size();
            appendFree(line.split(",", -1), count);
        } else {
            appendFixed(expandTabs(line), count);
        }
        if (!isNeeded()) {
            fields.clear();
        } else if (fields.size() > MOST_FIELDS) {
            throw mistake("has more than " + MOST_FIELDS + " fields.");
        }
    }

    /** Appends a line that starts with data, which may only follow a comma. */
    void runOn(String line) {
        if (unfinished.isEmpty()) {
            throw mistake("is followed by " + InputFile.quote(line.strip())
                    + ", which is neither a card nor a continuation. Start a continuation with + or a comma.");
        }
        fields.subList(beforeUnfinished, fields.size()).clear();
        append(unfinished + line);
    }

    private void appendFixed(String text, int count) {
        if (isNeeded() && columns(text, 0, DATA_END).contains(",")) {
            throw mistake("has both fixed columns and commas in one line. Use one or the other, and decimal points.");
        }
        if (fields.size() % count != 0) {
            throw mistake("has large fields, so its next line must start with *.");
        }
        int width = (DATA_END - FIELD) / count;
        for (int start = FIELD; start < DATA_END; start += width) {
            fields.add(columns(text, start, start + width));
        }
        marker = columns(text, DATA_END, DATA_END + FIELD);
    }

    /** A free line that is too long runs on into the next fields, unless it ends in a marker. */
    private void appendFree(String[] parts, int count) {
        String last = parts[parts.length - 1].strip();
        boolean signed = last.startsWith("+") || last.startsWith("*");
        boolean number = !Double.isNaN(Numerals.fortran(last));
        boolean isMarker = parts.length == count + 2 ? signed || !number : signed && !number;
        marker = isMarker ? last : "";
        int data = parts.length - (isMarker ? 2 : 1);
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
        double value = Numerals.fortran(fields.get(field));
        if (!Double.isFinite(value)) {
            throw malformed(field, "a number");
        }
        return value;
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
