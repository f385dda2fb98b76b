package org.nsbim.cli;

import java.util.Locale;

/** Sizes and times for people to read. */
final class Units {
    private Units() {}

    static String bytes(long count) {
        if (count >= 1_000_000_000) {
            return String.format(Locale.ROOT, "%,.1f GB", count / 1e9);
        }
        return count >= 1_000_000 ? String.format(Locale.ROOT, "%.0f MB", count / 1e6) : "under 1 MB";
    }

    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
