package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.io.cases.Case;
import org.nsbim.io.report.Curves;
import org.nsbim.io.report.Report;
import org.nsbim.io.report.Scene;
import org.nsbim.io.report.Table;

/** Chooses what the report of one solve says and shows. */
final class StepReport {
    private static final int MOST_ROWS = 36;

    private StepReport() {}

    static Report of(Step step) {
        Solution solution = step.solution();
        Report report = begin(step.request(), TerminalText.size(solution));
        report.warnings(step.warnings());
        Overview.of(step, MOST_ROWS).forEach(report::answer);
        Extent extent = Extent.of(solution.mesh());
        Scene scene = new Scene(
                extent.centre(),
                extent.radius(),
                firstShown(step.loaded().values().iterator().next()),
                caption(solution),
                Overview.isSolid(solution));
        step.loaded().entrySet().stream()
                .limit(MOST_ROWS)
                .forEach(each -> scene.add(
                        each.getKey(),
                        each.getValue().solution(),
                        step.request()
                                .slices()
                                .subList(0, each.getValue().slices().size()),
                        each.getValue().slices()));
        report.scene(scene);
        step.directivity().ifPresent(directivity -> report.directivity(directivity.cuts()));
        solution.refinement().ifPresent(refinement -> addHistory(refinement, report));
        report.detail(given(step.request()));
        report.detail(parameters(solution.problem(), name -> true));
        report.detail(effort(step));
        return report;
    }

    private static void addHistory(Refinement refinement, Report report) {
        List<Refinement.Step> steps = refinement.steps();
        report.detail(new Table(
                "Refinement",
                List.of(
                        "step",
                        "elements",
                        "order",
                        "unknowns",
                        "worst answer",
                        "its value",
                        "its relative error",
                        "seconds"),
                steps.stream()
                        .map(each -> List.of(
                                String.valueOf(each.number()),
                                Digits.count(each.elements()),
                                String.valueOf(each.order()),
                                Digits.count(each.unknowns()),
                                each.label(),
                                Digits.brief(each.answer(), 9),
                                Digits.brief(each.error(), 2),
                                Digits.brief(each.seconds(), 2)))
                        .toList(),
                ""));
        if (steps.size() > 1) {
            Curves history = new Curves(
                    "unknowns",
                    steps.stream().mapToDouble(Refinement.Step::unknowns).toArray());
            double[] none = new double[0];
            history.add(
                    "largest relative error",
                    "of each step",
                    steps.stream().mapToDouble(Refinement.Step::error).toArray(),
                    none);
            history.add(
                    "largest relative error",
                    "asked for",
                    steps.stream().mapToDouble(each -> refinement.accuracy()).toArray(),
                    none);
            report.curves(history.onLogarithmicAxes());
        }
    }

    /** Returns a report with the case's name and equation as its heading. */
    static Report begin(Case request, String scope) {
        Problem problem = request.problem();
        return new Report(
                String.valueOf(request.file().getFileName()).replaceFirst("(?i)(?<=.)\\.ya?ml$", ""),
                List.of(problem.kernel().name(), problem.domain().name().toLowerCase(Locale.ROOT), scope),
                "NSBIM " + Release.VERSION);
    }

    /** Returns what each surface was given. */
    static Table given(Case request) {
        List<List<String>> rows = new ArrayList<>();
        request.problem()
                .analysis()
                .ifPresent(name -> rows.add(
                        name.equals(Problem.TRANSFER)
                                ? List.of("analysis", "transfer: each source alone")
                                : List.of("every body", "each load of the analysis " + name + " in turn")));
        request.given().forEach((name, condition) -> rows.add(List.of(name, condition)));
        return Table.of("Given", rows);
    }

    static Table parameters(Problem problem, Predicate<String> isShown) {
        Parameters values = problem.parameters();
        List<List<String>> rows = new ArrayList<>();
        for (Parameter parameter : problem.kernel().parameters()) {
            String name = parameter.name();
            if (isShown.test(name) && (values.isValue(name) || parameter.components() == 0)) {
                rows.add(List.of(
                        name, values.isValue(name) ? Digits.EXACT.of(values.value(name), 0) : values.word(name)));
            }
        }
        return Table.of("Parameters", rows);
    }

    private static Table effort(Step step) {
        Solution.Statistics statistics = step.solution().statistics();
        return Table.of(
                "Solve",
                List.of(
                        List.of("nodes", Digits.count(step.solution().mesh().nodeCount())),
                        List.of("operator", statistics.operator().name().toLowerCase(Locale.ROOT)),
                        List.of("solver", TerminalText.method(statistics)),
                        List.of("residual", Digits.brief(statistics.residual(), 1)),
                        List.of("assembly", Digits.brief(statistics.assembleSeconds(), 2) + " s"),
                        List.of("linear solve", Digits.brief(statistics.solveSeconds(), 2) + " s"),
                        List.of("total", Digits.brief(step.seconds(), 2) + " s")));
    }

    private static String caption(Solution solution) {
        Problem problem = solution.problem();
        String name = problem.analysis().orElse("");
        if (solution.loadCases().size() > MOST_ROWS) {
            return "The first " + MOST_ROWS + " load cases are drawn. Each has its own files.";
        }
        if (name.equals(Problem.TRANSFER)) {
            return "The fields of the first source.";
        }
        if (problem.medium().analyses().stream()
                .anyMatch(each -> each.name().equals(name) && each.background().isPresent())) {
            return "The fields in the background of the analysis " + name + ", with zero prescribed on every body.";
        }
        return solution.tables().values().stream()
                .filter(any -> Overview.modes(problem).isPresent())
                .findFirst()
                .map(matrix ->
                        "The fields of the first load: " + matrix.columns().get(0) + ".")
                .orElse(name.isEmpty() ? "" : "The fields of the first load: the first mode of the first body.");
    }

    /** Returns a derived scalar if there is one; else the value, unless it would paint each surface in one colour. */
    private static String firstShown(Step step) {
        SurfaceSamples boundary = step.solution().boundary();
        List<Field> derived = boundary.fields().stream()
                .skip(2)
                .filter(field -> field.quantity().components() == 1)
                .toList();
        Field shown = !derived.isEmpty()
                ? derived.get(0)
                : boundary.fields().get(step.slices().isEmpty() && isUniformOnEachSurface(boundary) ? 1 : 0);
        return shown.quantity().name();
    }

    private static boolean isUniformOnEachSurface(SurfaceSamples boundary) {
        Field value = boundary.fields().get(0);
        Map<String, Value> first = new HashMap<>();
        return IntStream.range(0, boundary.size()).allMatch(point -> {
            Value level = first.computeIfAbsent(boundary.surface(point), surface -> value.get(point));
            return value.get(point).minus(level).norm() <= 1e-6 * level.norm();
        });
    }
}
