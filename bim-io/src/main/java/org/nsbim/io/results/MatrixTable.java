package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nsbim.api.Errors;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.io.report.Table;

/** Lays out the matrix of an analysis for people. */
final class MatrixTable {
    private MatrixTable() {}

    /** Returns the label of a row or a column: the body, the mode, or both where there are several of each. */
    static String label(List<String> bodies, List<String> modes, int index) {
        String body = bodies.get(index / modes.size());
        String mode = modes.get(index % modes.size());
        return modes.size() == 1 ? body : bodies.size() == 1 ? mode : body + "." + mode;
    }

    /** Returns the block of as many whole bodies as fit in that many rows, and of one at least. */
    static Table of(Solution solution, Solution.BodyMatrix matrix, String unit, int mostRows) {
        int modes = matrix.modes().size();
        int size = Math.min(matrix.rows().size(), Math.max(1, mostRows / modes) * modes);
        Figures figures = new Figures(solution);
        Digits digits = Digits.of(solution.problem().settings());
        Optional<Solution.BodyMatrix> errors = solution.errors().flatMap(Errors::matrix);
        List<String> header = new ArrayList<>(List.of(""));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            header.add(label(matrix.bodies(), matrix.modes(), i));
            List<String> row = new ArrayList<>(List.of(header.get(i + 1)));
            for (int j = 0; j < size; j++) {
                row.add(
                        errors.isPresent()
                                ? figures.of(
                                        Value.of(matrix.get(i, j)),
                                        Optional.of(Value.of(errors.get().get(i, j))))
                                : digits.of(
                                        matrix.get(i, j), Math.sqrt(Math.abs(matrix.get(i, i) * matrix.get(j, j)))));
            }
            rows.add(row);
        }
        String title = Digits.words(solution.problem().analysis().orElseThrow())
                + (modes > 1 && matrix.bodies().size() == 1
                        ? " of " + matrix.bodies().get(0)
                        : "");
        Digits places = new Digits(1e-5);
        double radius = Extent.of(solution.mesh()).radius();
        String about = modes == 1
                ? ""
                : solution.centers().entrySet().stream()
                        .limit(size / modes)
                        .map(center -> ", " + (matrix.bodies().size() > 1 ? center.getKey() + " " : "")
                                + "turning about " + places.place(center.getValue(), radius))
                        .collect(Collectors.joining());
        return Table.abridged(
                title + about + (unit.isEmpty() ? "" : ", in " + unit),
                header,
                rows,
                matrix.rows().size(),
                Step.SUMMARY);
    }
}
