package org.nsbim.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Solution;
import org.nsbim.io.report.Table;

/** The summary that a solve prints: the answer, then size, time, warnings and where the rest is. */
final class TerminalText {
    private static final int MOST_ROWS = 8;

    private TerminalText() {}

    static String of(Step step) {
        Solution.Statistics statistics = step.solution().statistics();
        return of(
                Overview.of(step, MOST_ROWS),
                size(step.solution()) + "; " + method(statistics) + "; " + Digits.brief(step.seconds(), 2) + " s",
                step.warnings());
    }

    static String of(List<Table> answers, String effort, List<String> warnings) {
        StringBuilder text = new StringBuilder();
        answers.forEach(table -> append(table, text));
        text.append(effort).append('\n');
        warnings.forEach(
                warning -> text.append("Warning: ").append(printable(warning)).append('\n'));
        return text.toString();
    }

    static String where(Path folder) {
        return "Results in " + folder + " (open " + Step.REPORT + ")\n";
    }

    static String size(Solution solution) {
        Mesh mesh = solution.mesh();
        return Digits.count(mesh.elementCount())
                + (mesh.order() == 1
                        ? " flat elements, "
                        : mesh.order() == 2 ? " quadratic elements, " : " elements of order " + mesh.order() + ", ")
                + Digits.count(solution.statistics().unknowns()) + " unknowns";
    }

    static String method(Solution.Statistics statistics) {
        int iterations = statistics.iterations();
        return statistics.solver()
                + (iterations == 0 ? "" : ", " + iterations + (iterations == 1 ? " iteration" : " iterations"));
    }

    private static void append(Table table, StringBuilder text) {
        if (!table.title().isEmpty()) {
            text.append(printable(table.title())).append('\n');
        }
        List<List<String>> rows = Stream.concat(Stream.of(table.header()), table.rows().stream())
                .filter(row -> !row.isEmpty())
                .toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            // The last cell of a row needs no padding, and so may run on under the columns that it lacks.
            for (int column = 0; column < row.size() - 1; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                String cell = printable(row.get(column));
                text.append(cell)
                        .append(column < row.size() - 1 ? " ".repeat(widths[column] - cell.length() + 3) : "\n");
            }
        }
        text.append(table.note().isEmpty() ? "\n" : "... " + table.note() + "\n\n");
    }

    /** Keeps a name from a file from steering the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
