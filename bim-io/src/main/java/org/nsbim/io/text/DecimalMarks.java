package org.nsbim.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nsbim.api.InputException;

/**
 * Reads the numbers of one table, whose decimal mark may be a point or a comma. The table's own numbers decide: "0,5"
 * settles it, but "1,234" does not.
 */
final class DecimalMarks {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ \u00A0\u202F])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d*+)?");

    private final char usual;
    private char decimal;
    private long decimalLine;
    private char grouping;

    /** The usual mark is the one that the table's separator implies. */
    DecimalMarks(char usual) {
        this.usual = usual;
    }

    static boolean isNumber(String cell) {
        return PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches();
    }

    /** Returns whether a cell's one mark could be a decimal mark or could set off thousands. */
    static boolean isAmbiguous(String cell) {
        return EITHER.matcher(cell).matches();
    }

    /** Returns the value of a cell that is not ambiguous, and learns from it. */
    double read(String cell, long line) {
        String plain = cell;
        if (!PLAIN.matcher(cell).matches()) {
            Matcher grouped = GROUPED.matcher(cell);
            if (!grouped.matches()) {
                throw new InputException(
                        cell.isEmpty() ? "the cell is empty." : InputFile.quote(cell) + " is not a number.");
            }
            grouping = grouped.group(1).charAt(0);
            plain = cell.replace(grouped.group(1), "");
        }
        char mark = markOf(plain);
        if (mark != 0 && decimal == 0) {
            decimal = mark;
            decimalLine = line;
        } else if (mark != 0 && mark != decimal) {
            throw new InputException(InputFile.quote(cell) + " has another decimal mark than line " + decimalLine
                    + ". Use one throughout.");
        }
        return parse(plain);
    }

    /** Returns the value of an ambiguous cell, once all the others are read. */
    double settle(String cell) {
        char mark = markOf(cell);
        if (mark == grouping && mark != decimal) {
            return parse(cell.replace(String.valueOf(mark), ""));
        }
        if (mark != grouping && mark == (decimal == 0 ? usual : decimal)) {
            return parse(cell);
        }
        throw new InputException(InputFile.quote(cell) + " is ambiguous: its mark may start decimals or set off"
                + " thousands. Save the numbers with no thousands separator, and with four decimals or more.");
    }

    private static char markOf(String plain) {
        return plain.indexOf(',') >= 0 ? ',' : plain.indexOf('.') >= 0 ? '.' : '\0';
    }

    private static double parse(String plain) {
        double value =
                Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
        if (!Double.isFinite(value)) {
            throw new InputException(InputFile.quote(plain) + " is too large.");
        }
        return value;
    }
}
