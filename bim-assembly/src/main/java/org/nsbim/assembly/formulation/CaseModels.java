package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.assembly.topology.Topology;

/** Makes the models of a problem's load cases, and checks that one matrix serves them all. */
final class CaseModels {

    private CaseModels() {}

    /** Returns them, given what makes the model of a problem without load cases. */
    static List<Model> of(Problem problem, Function<Problem, Model> maker) {
        problem.analysis().ifPresent(name -> {
            throw new InputException("the analysis " + name
                            + " makes its own loads, so it takes no load cases. Remove one of the two.")
                    .about(AnswerPath.LOAD_CASES);
        });
        List<Model> models = new ArrayList<>();
        String first = problem.loadCases().keySet().iterator().next();
        problem.loadCases().forEach((name, own) -> {
            try {
                models.add(maker.apply(own));
            } catch (InputException mistake) {
                throw new InputException("in the load case \"" + name + "\", " + mistake.getMessage(), mistake)
                        .about(mistake.subject().toArray(String[]::new))
                        .about(AnswerPath.LOAD_CASES, name);
            }
            difference(models.get(0), models.get(models.size() - 1)).ifPresent(cause -> {
                throw new InputException("the load cases \"" + first + "\" and \"" + name
                                + "\" cannot share one matrix: " + cause + ". Solve them apart.")
                        .about(AnswerPath.LOAD_CASES, name);
            });
        });
        return models;
    }

    private static Optional<String> difference(Model one, Model other) {
        Topology topology = one.geometry().topology();
        OptionalInt node = one.unknowns().differsFrom(other.unknowns());
        if (node.isPresent()) {
            return Optional.of("they differ in the kind of the condition on \""
                    + topology.surface(topology.fan(node.getAsInt())[0]).name()
                    + "\", or in its coefficients, and only its data may differ");
        }
        return Optional.of("they differ in what moves as one").filter(any -> one.size() != other.size());
    }

    /** Returns their warnings. One that not all have names its case. */
    static List<String> warnings(Problem problem, List<Model> models) {
        List<String> names = List.copyOf(problem.loadCases().keySet());
        return IntStream.range(0, models.size())
                .boxed()
                .flatMap(index -> models.get(index).warnings().stream()
                        .map(warning ->
                                models.stream().allMatch(each -> each.warnings().contains(warning))
                                        ? warning
                                        : "Load case \"" + names.get(index) + "\": " + warning))
                .distinct()
                .toList();
    }
}
