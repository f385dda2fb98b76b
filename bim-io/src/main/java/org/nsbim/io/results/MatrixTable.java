package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Solution;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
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
    static Table of(Solution solution, Solution.BodyMatrix matrix, int mostRows) {
        int modes = matrix.modes().size();
        int size = Math.min(matrix.rows().size(), Math.max(1, mostRows / modes) * modes);
        double[] scales = scales(solution, matrix, size);
        Digits digits = Digits.of(solution.problem().settings());
        List<String> header = new ArrayList<>(List.of(""));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            header.add(label(matrix.bodies(), matrix.modes(), i));
            List<String> row = new ArrayList<>(List.of(header.get(i + 1)));
            for (int j = 0; j < size; j++) {
                row.add(digits.of(matrix.get(i, j), scales[i] * scales[j]));
            }
            rows.add(row);
        }
        String title = Digits.words(solution.problem().analysis().orElseThrow())
                + (modes > 1 && matrix.bodies().size() == 1
                        ? " of " + matrix.bodies().get(0)
                        : "");
        return Table.abridged(title, header, rows, matrix.rows().size(), Step.SUMMARY);
    }

    /**
     * Returns the root of the size that each diagonal entry would have if its mode were the body's strongest. A
     * rotation has other units than a translation, and its own entry may be nothing but noise, as on a sphere.
     */
    private static double[] scales(Solution solution, Solution.BodyMatrix matrix, int size) {
        List<Analysis.Mode> modes = InputException.find(
                        "analysis",
                        solution.problem().analysis().orElseThrow(),
                        solution.problem().medium().analyses(),
                        Analysis::name)
                .modes();
        double[] scales = new double[size];
        for (int first = 0; first < size; first += modes.size()) {
            double radius = radius(
                    solution,
                    matrix.bodies().get(first / modes.size()),
                    matrix.bodies().size());
            double strongest = 0;
            for (int m = 0; m < modes.size(); m++) {
                scales[first + m] = amplitude(modes.get(m), radius);
                if (scales[first + m] > 0) {
                    strongest = Math.max(
                            strongest, Math.sqrt(Math.abs(matrix.get(first + m, first + m))) / scales[first + m]);
                }
            }
            for (int m = 0; m < modes.size(); m++) {
                scales[first + m] *= strongest;
            }
        }
        return scales;
    }

    /** Returns the radius of a sphere with a body's area; for a body of several surfaces, with the mean area. */
    static double radius(Solution solution, String body, int bodies) {
        Solution.Totals own = solution.surfaces().get(body);
        double area = own != null
                ? own.area()
                : solution.surfaces().values().stream()
                                .mapToDouble(Solution.Totals::area)
                                .sum()
                        / bodies;
        return Math.sqrt(area / (4 * Math.PI));
    }

    private static double amplitude(Analysis.Mode mode, double radius) {
        return IntStream.range(0, 9)
                .mapToDouble(pair -> mode.shape()
                        .at(Vector3.axis(pair / 3).times(radius), Vector3.axis(pair % 3))
                        .norm())
                .max()
                .orElseThrow();
    }
}
