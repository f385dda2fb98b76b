package org.nsbim.assembly.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.assembly.output.Solved;

/** The errors of one load case, or of a problem that has none. Those of its fields are found when they are first asked for. */
final class CaseErrors {
    final Uncertainty errors;
    private @Nullable List<FieldError> fields;

    private CaseErrors(Uncertainty errors) {
        this.errors = errors;
    }

    /** Returns those of each of a solution's load cases, or else its own. */
    static List<CaseErrors> of(Uncertainty whole) {
        List<Solved> cases = whole.own().cases();
        return cases.isEmpty()
                ? List.of(new CaseErrors(whole))
                : IntStream.range(0, cases.size())
                        .mapToObj(index -> new CaseErrors(new Uncertainty(
                                cases.get(index),
                                whole.comparisons().stream()
                                        .map(each -> each.inCase(index))
                                        .toList(),
                                whole.dropsEdges(),
                                whole.countsLeast())))
                        .toList();
    }

    private synchronized List<FieldError> fields() {
        if (fields == null) {
            fields = errors.comparisons().stream().map(FieldError::new).toList();
        }
        return fields;
    }

    /** Returns that of the fields by the first comparison. */
    FieldError field() {
        return fields().get(0);
    }

    /** Returns the relative root mean square error of the value or of the flux. */
    double ofFields() {
        return fields().stream().mapToDouble(FieldError::relative).sum();
    }
}
