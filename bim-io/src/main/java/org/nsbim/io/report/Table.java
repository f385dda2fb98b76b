package org.nsbim.io.report;

import java.util.List;

/**
 * Text in rows and columns. The first cell of a row labels it.
 *
 * @param title what it shows
 * @param header the columns' names; empty for a list of labelled values
 * @param rows the cells
 * @param note a remark beneath it, such as what was left out; may be empty
 */
public record Table(String title, List<String> header, List<List<String>> rows, String note) {
    /** Returns a list of labelled values. */
    public static Table of(String title, List<List<String>> rows) {
        return new Table(title, List.of(), rows, "");
    }

    /** Returns a table of the first few of many rows, with a note that names the file that has them all. */
    public static Table abridged(String title, List<String> header, List<List<String>> rows, int total, String file) {
        return new Table(
                title, header, rows, total > rows.size() ? "and " + (total - rows.size()) + " more in " + file : "");
    }

    /** Returns it with a heading in front of its title. */
    public Table under(String heading) {
        return new Table(title.isEmpty() ? heading : heading + ": " + title, header, rows, note);
    }
}
