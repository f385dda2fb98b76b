package org.nsbim.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;

/**
 * One real or complex number of a step.
 *
 * @param column its name in sweep.csv. A complex number has three columns, whose names go on from that
 * @param path where it stands in summary.json
 * @param isComplex whether it is
 * @param value the number
 * @param error its stated error; NaN if it has none
 */
record Figure(Column column, AnswerPath path, boolean isComplex, Complex value, double error) {
    /** Returns the same number of another step. */
    Figure with(Complex other, double itsError) {
        return new Figure(column, path, isComplex, isComplex ? other : Complex.of(other.re()), itsError);
    }

    /** Returns its real numbers by their columns. */
    Map<Column, Double> parts() {
        Map<Column, Double> parts = new LinkedHashMap<>();
        if (isComplex) {
            parts.put(column.then("abs"), value.abs());
            parts.put(column.then("re"), value.re());
            parts.put(column.then("im"), value.im());
        } else {
            parts.put(column, value.re());
        }
        return parts;
    }

    /** Returns its keys within its load case. */
    List<String> keys() {
        return path.keys()
                .subList(
                        path.keys().get(0).equals(AnswerPath.LOAD_CASES) ? 2 : 0,
                        path.keys().size());
    }

    /** Returns whether it is among some answers, as a user writes them. */
    boolean isNamed(List<String> answers) {
        return answers.stream()
                .map(name -> keys().size() == path.keys().size() ? name : AnswerPath.amongLoadCases(name))
                .anyMatch(name -> path.below(name).isPresent());
    }

    /** Returns the figure that stands beside it under another key. */
    Figure renamed(String key) {
        return new Figure(
                column,
                new AnswerPath(
                        Stream.concat(path.keys().stream().limit(path.keys().size() - 1), Stream.of(key))
                                .toList(),
                        List.of(),
                        1),
                isComplex,
                value,
                error);
    }

    boolean isPeak() {
        return keys().get(0).equals("peaks")
                || (keys().get(0).equals("surfaces") && keys().get(2).equals("peak"));
    }
}
