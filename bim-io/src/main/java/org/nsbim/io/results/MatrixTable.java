package org.nsbim.io.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Answer;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.io.report.Table;

/** Lays out the tables of an analysis for people. */
final class MatrixTable {
    private MatrixTable() {}

    /** Returns the points about which the bodies turn. */
    static Table centers(Solution solution, int mostRows) {
        double radius = Extent.of(solution.mesh()).radius();
        List<List<String>> rows = solution.centers().entrySet().stream()
                .limit(mostRows)
                .map(center ->
                        List.of(center.getKey(), "turns about " + new Digits(1e-5).place(center.getValue(), radius)))
                .toList();
        return Table.abridged("", List.of(), rows, solution.centers().size(), Step.SUMMARY);
    }

    /** Returns the first rows and columns of one of a solution's tables, given its answer, its unit and the part that it is of. */
    static Table of(Solution solution, Answer answer, String unit, Optional<String> part, int mostRows) {
        String name = answer.path().keys().get(1);
        var table = Objects.requireNonNull(solution.tables().get(name));
        int height = table.rows().size();
        int width = TableFile.width(table);
        // A matrix of modes shows whole bodies. Otherwise, where there is room for eight rows, there is for six numbers
        // across.
        Optional<Integer> block =
                Overview.modes(solution.problem()).map(modes -> Math.max(1, mostRows / modes.size()) * modes.size());
        int across = Math.min(
                width,
                block.orElse(Math.max(1, mostRows * 3 / 4 / table.quantity().width())));
        Figures figures = new Figures(solution);
        List<List<String>> rows = IntStream.range(0, Math.min(height, block.orElse(mostRows)))
                .mapToObj(i -> Stream.concat(
                                Stream.of(table.rows().get(i)),
                                IntStream.range(0, across).mapToObj(j -> figures.of(answer, i * width + j)))
                        .toList())
                .toList();
        String size = Digits.count(height) + " rows"
                + (table.columns().isEmpty() ? "" : " by " + Digits.count(width) + " columns");
        return new Table(
                Digits.words(name)
                        + (name.equals(Problem.TRANSFER) ? ": a row for each probe, a column for each source" : "")
                        + part.map(text -> " " + text).orElse("")
                        + (unit.isEmpty() ? "" : ", in " + unit),
                table.columns().isEmpty()
                        ? List.of()
                        : Stream.concat(Stream.of(""), table.columns().stream().limit(across))
                                .toList(),
                rows,
                rows.size() < height || across < width ? "all " + size + " are in " + TableFile.fileName(name) : "");
    }
}
