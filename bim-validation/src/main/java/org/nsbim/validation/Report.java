package org.nsbim.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the validation of one kernel or solver found. */
public final class Report {
    private final String kind;
    private final String name;
    private final String setting;
    private final Level level;
    private final List<Check> checks;

    Report(String kind, String name, String setting, Level level, List<Check> checks) {
        this.kind = kind;
        this.name = name;
        this.setting = setting;
        this.level = level;
        this.checks = List.copyOf(checks);
    }

    /** Returns {@code kernel} or {@code solver}. */
    public String kind() {
        return kind;
    }

    /** Returns the kernel's or the solver's name. */
    public String name() {
        return name;
    }

    /** Returns what it was checked with: a kernel's parameters and the size of the bodies. */
    public String setting() {
        return setting;
    }

    /** Returns how thorough the validation was. */
    public Level level() {
        return level;
    }

    /** Returns the checks in the order they ran, so the first failure is the nearest to the cause. */
    public List<Check> checks() {
        return checks;
    }

    /** Returns whether no check failed. */
    public boolean passed() {
        return checks(Check.Outcome.FAILED).isEmpty();
    }

    /** Returns the checks that ended in one way. */
    public List<Check> checks(Check.Outcome outcome) {
        return checks.stream().filter(check -> check.outcome() == outcome).toList();
    }

    /** Returns a table with computed beside exact, and under it the message of each failure. */
    public String table() {
        int width =
                checks.stream().mapToInt(check -> check.name().length()).max().orElse(5);
        String row = "  %-4s  %-" + width + "s  %12s  %12s  %8s  %8s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(kind + " " + name + (setting.isEmpty() ? "" : " (" + setting + ")"));
        lines.add(String.format(row, "", "check", "computed", "exact", "error", "limit", ""));
        for (Check check : checks) {
            boolean failed = check.outcome() == Check.Outcome.FAILED;
            lines.add(String.format(
                    row,
                    failed ? "FAIL" : check.outcome() == Check.Outcome.PASSED ? "ok" : "skip",
                    check.name(),
                    cell("%.6g", check.computed()),
                    cell("%.6g", check.exact()),
                    cell("%.1e", check.error()),
                    cell("%.1e", check.limit()),
                    failed ? "" : check.message()));
        }
        checks(Check.Outcome.FAILED).forEach(check -> lines.add("  FAIL " + check.name() + ": " + check.message()));
        lines.add(String.format(
                Locale.ROOT,
                "  %d passed, %d failed, %d skipped in %.1f s",
                checks(Check.Outcome.PASSED).size(),
                checks(Check.Outcome.FAILED).size(),
                checks(Check.Outcome.SKIPPED).size(),
                seconds()));
        return lines.stream().map(String::stripTrailing).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Returns the wall time of all the checks. */
    public double seconds() {
        return checks.stream().mapToDouble(Check::seconds).sum();
    }

    private static String cell(String format, double number) {
        return Double.isNaN(number) ? "" : String.format(Locale.ROOT, format, number + 0.0);
    }
}
