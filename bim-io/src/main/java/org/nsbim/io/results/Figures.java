package org.nsbim.io.results;

import java.util.Optional;
import org.nsbim.api.Answer;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;

/** Writes a solution's answers for people: each with its error, if the errors were estimated. */
final class Figures {
    /** With no error, a number below this part of its scale is taken to be zero. */
    private static final double NOTHING = 1e-3;

    private final Digits digits;
    private final boolean isInDoubt;

    Figures(Solution solution) {
        digits = Digits.of(solution.problem().settings());
        isInDoubt = solution.warnings().stream().anyMatch(warning -> warning.contains("unreliable"));
    }

    /** An entry of a table that has no error is rounded against its scale. */
    String of(Answer answer, int entry) {
        Value value = answer.values().get(entry);
        return answer.errors().isEmpty() && answer.path().keys().get(0).equals("results")
                ? digits.of(value, answer.scale().applyAsDouble(entry))
                : of(value, answer.errors().map(errors -> errors.get(entry)));
    }

    /** Where answers are in doubt, one that is smaller than its error may well not be zero, so it keeps a digit. */
    String of(Value value, Optional<Value> error) {
        if (error.isEmpty() || !Double.isFinite(value.norm())) {
            return digits.of(value, 0);
        }
        return Double.isFinite(error.get().norm())
                ? new Uncertain(value, error.get()).text(isInDoubt)
                : new Digits(1e-2).of(value, 0) + " (no limit)";
    }

    /** Returns whether a single answer cannot be told from zero. */
    boolean isZero(Answer answer) {
        return answer.value().norm()
                <= answer.error()
                        .map(Value::norm)
                        .orElse(NOTHING * answer.scale().applyAsDouble(0));
    }
}
