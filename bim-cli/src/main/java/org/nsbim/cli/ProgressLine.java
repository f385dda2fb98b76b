package org.nsbim.cli;

import java.io.PrintWriter;
import java.util.Locale;

/** Shows the state of long work: as a bar that is redrawn on a terminal, and as an occasional line elsewhere. */
final class ProgressLine {
    private static final double SILENT_SECONDS = 1.5;
    private static final double SECONDS_TO_NEW_STAGE = 2;
    private static final double SECONDS_TO_SAME_STAGE = 10;
    private static final int WIDEST_BAR = 40;

    private final PrintWriter err;
    private final int columns;
    private String shownStage = "";
    private double shownAt = Double.NEGATIVE_INFINITY;

    /** Takes the terminal's width, or 0 where there is no terminal. */
    ProgressLine(PrintWriter err, int columns) {
        this.err = err;
        this.columns = columns;
    }

    /** Java cannot tell whether standard error alone is a terminal, so the Unix launcher says. */
    static int terminalColumns() {
        Integer given = Integer.getInteger("nsbim.columns");
        return given != null ? given : hasConsole() ? 80 : 0;
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** Returns what blanks the line of a terminal of that width, with no escape codes. */
    static String eraser(int columns) {
        return columns <= 0 ? "" : "\r" + " ".repeat(columns - 1) + "\r";
    }

    /** Shows a stage's fraction done, so many seconds after the work began. */
    void show(String stage, double fraction, double seconds) {
        double pause = columns > 0 ? 0 : stage.equals(shownStage) ? SECONDS_TO_SAME_STAGE : SECONDS_TO_NEW_STAGE;
        if (seconds < SILENT_SECONDS || seconds - shownAt < pause) {
            return;
        }
        shownStage = stage;
        shownAt = seconds;
        double done = Math.max(0, Math.min(1, fraction));
        String figures = String.format(Locale.ROOT, "%3d%%  %s", (int) (100 * done), Units.clock(seconds));
        if (columns > 0) {
            int width = Math.max(0, Math.min(WIDEST_BAR, columns - 40));
            int filled = (int) (done * width);
            String line = "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] " + figures + "  " + stage;
            // The cursor waits at the left, where an echoed ^C cannot wrap the line.
            err.print((line + " ".repeat(columns)).substring(0, columns - 1) + "\r");
        } else {
            err.println(figures + "  " + stage);
        }
        err.flush();
    }

    /** Prints a line that stays, above the bar. */
    void keep(String text) {
        erase();
        err.println(text);
        err.flush();
    }

    /** Takes the bar away, if one was drawn. */
    void erase() {
        if (Double.isFinite(shownAt)) {
            err.print(eraser(columns));
            err.flush();
        }
    }
}
