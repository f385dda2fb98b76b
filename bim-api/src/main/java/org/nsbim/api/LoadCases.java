package org.nsbim.api;

import java.util.List;
import java.util.function.Consumer;

/** Makes the problem of each load case, and checks that it differs from the whole in its loads alone. */
final class LoadCases {

    private LoadCases() {}

    /**
     * Returns the problem of one.
     *
     * @param start a builder of the whole problem, without its load cases
     */
    static Problem of(Problem whole, Problem.Builder start, String name, Consumer<Problem.Builder> change) {
        try {
            change.accept(start);
            Problem own = start.build();
            if (!operatorOf(own).equals(operatorOf(whole)) || !own.loadCases().isEmpty()) {
                throw new InputException("the load case \"" + name + "\" may change only loads: the data of conditions,"
                        + " backgrounds, sources, flux jumps and loads in the volume. Solve any other change apart.");
            }
            List<String> answers = whole.settings().answers().stream()
                    .flatMap(path -> AnswerPath.within(path, name).stream())
                    .toList();
            return start.settings(whole.settings().withAnswers(answers)).build();
        } catch (InputException mistake) {
            throw mistake.about(AnswerPath.LOAD_CASES, name);
        }
    }

    private static List<Object> operatorOf(Problem problem) {
        return List.of(
                problem.mesh(),
                problem.parameters(),
                problem.regionParameters(),
                problem.mirrors(),
                problem.centers(),
                problem.bodyParts(),
                problem.analysis(),
                problem.integrals(),
                problem.probes(),
                problem.farField(),
                problem.settings());
    }
}
