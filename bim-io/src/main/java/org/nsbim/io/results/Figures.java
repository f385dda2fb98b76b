package org.nsbim.io.results;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nsbim.api.Errors;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;

/** Writes a solution's answers for people: each with its error, if the errors were estimated. */
final class Figures {
    private final Optional<Errors> errors;
    private final Digits digits;
    private final boolean isInDoubt;

    Figures(Solution solution) {
        errors = solution.errors();
        digits = Digits.of(solution.problem().settings());
        isInDoubt = solution.warnings().stream().anyMatch(warning -> warning.contains("unreliable"));
    }

    String of(double number, ToDoubleFunction<Errors> error) {
        return of(Value.of(number), errors.map(all -> Value.of(error.applyAsDouble(all))));
    }

    /** Where answers are in doubt, one that is smaller than its error may well not be zero, so it keeps a digit. */
    String of(Value value, Optional<Value> error) {
        if (error.isEmpty() || !Double.isFinite(value.norm())) {
            return digits.of(value, 0);
        }
        return Double.isFinite(error.get().norm())
                ? new Uncertain(value, error.get()).text(isInDoubt)
                : new Digits(1e-2).of(value, 0) + " (singular)";
    }
}
