package org.nsbim.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Answer;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Parameter;

/** Writes summary.json. The errors come last, with the same paths as the answers that they belong to. */
final class SummaryJson {
    static final int FORMAT = 1;

    /** The key of the index of the tables, which says what their place among the results cannot. */
    static final String TABLES = "tables";

    private static final List<String> SECTIONS = List.of("results", "bodies", "peaks", "surfaces");

    private final JsonTree top = new JsonTree();
    private final Step step;
    private final Solution solution;

    private SummaryJson(Step step) {
        this.step = step;
        solution = step.solution();
    }

    static void write(Step step, OutputStream out) throws IOException {
        SummaryJson summary = new SummaryJson(step);
        summary.problem();
        summary.accuracy();
        summary.tables();
        SECTIONS.stream().filter(any -> step.cases().isEmpty()).forEach(summary.top::at);
        summary.effort();
        step.loaded().forEach((name, own) -> numbers(summary.within(summary.top, name), own));
        step.solution().errors().ifPresent(any -> summary.errors());
        summary.top.writeTo(out);
    }

    private void problem() {
        Problem problem = solution.problem();
        top.put("format", FORMAT)
                .put("version", Release.VERSION)
                .put("kernel", problem.kernel().name());
        JsonTree parameters = top.at("parameters");
        for (Parameter parameter : problem.kernel().parameters()) {
            String name = parameter.name();
            if (problem.parameters().isValue(name)) {
                parameters.put(name, problem.parameters().value(name));
            } else if (parameter.components() == 0) {
                parameters.put(name, problem.parameters().word(name));
            }
        }
        top.put("domain", problem.domain().name().toLowerCase(Locale.ROOT));
        Mesh mesh = solution.mesh();
        top.at("mesh")
                .put("nodes", mesh.nodeCount())
                .put("elements", mesh.elementCount())
                .put("order", mesh.order());
        top.put("unknowns", solution.statistics().unknowns());
    }

    private void accuracy() {
        solution.errorEstimate().ifPresent(error -> top.put("error_estimate", error.relative()));
        if (!solution.problem().settings().answers().isEmpty()) {
            top.put("answers", solution.problem().settings().answers());
        }
        solution.refinement().ifPresent(refinement -> {
            top.put("accuracy", refinement.accuracy()).put("converged", refinement.isConverged());
            top.at("refinement").set((json, any) -> {
                json.writeStartArray();
                for (Refinement.Step each : refinement.steps()) {
                    new JsonTree()
                            .put("elements", each.elements())
                            .put("order", each.order())
                            .put("unknowns", each.unknowns())
                            .put("label", each.label())
                            .put("answer", each.answer())
                            .put("error_estimate", each.error())
                            .put("seconds", each.seconds())
                            .write(json, 0);
                }
                json.writeEndArray();
            });
        });
    }

    /** Writes the index of the tables, and then what labels them. */
    private void tables() {
        solution.tables().forEach((name, table) -> {
            JsonTree index = top.at(TABLES, name)
                    .put("file", TableFile.fileName(name))
                    .put("quantity", table.quantity().name())
                    .put("components", table.quantity().components())
                    .put("complex", table.quantity().isComplex())
                    .put("entries", TableFile.entries(table));
            if (table.columns().isEmpty()) {
                index.put("rows", table.rows());
            }
        });
        solution.tables().forEach((name, table) -> {
            if (!table.columns().isEmpty()) {
                top.at("results", name).put("rows", table.rows()).put("columns", table.columns());
            }
        });
        solution.problem()
                .analysis()
                .filter(any -> !solution.centers().isEmpty())
                .ifPresent(name -> {
                    JsonTree analysis = top.at("results", name);
                    Overview.modes(solution.problem())
                            .ifPresent(modes -> analysis.put(
                                            "bodies",
                                            List.copyOf(solution.centers().keySet()))
                                    .put("modes", modes));
                    solution.centers().forEach(analysis.at("centers")::put);
                });
    }

    private void effort() {
        Solution.Statistics statistics = solution.statistics();
        top.at("solver")
                .put("method", statistics.method())
                .put("name", statistics.solver())
                .put("operator", statistics.operator().name().toLowerCase(Locale.ROOT))
                .put("tolerance", solution.problem().settings().tolerance())
                .put("iterations", statistics.iterations())
                .put("residual", statistics.residual());
        top.at("seconds")
                .put("assemble", statistics.assembleSeconds())
                .put("solve", statistics.solveSeconds())
                .put("total", step.seconds());
        top.put("warnings", step.warnings());
    }

    /** Returns the part of a tree that has one load case, with the sections that are always there. */
    private JsonTree within(JsonTree tree, String loadCase) {
        JsonTree own = step.cases().isEmpty() ? tree : tree.at(AnswerPath.LOAD_CASES, loadCase);
        SECTIONS.forEach(own::at);
        return own;
    }

    private static void numbers(JsonTree tree, Step own) {
        List<Vector3> directions = own.solution().problem().farField();
        tree.at("far_field")
                .items(directions.size())
                .at("direction")
                .set((json, i) -> JsonTree.write(json, Value.of(directions.get(i)), false));
        JsonTree probe = tree.at("probes").items(own.probes().map(Samples::size).orElse(0));
        own.probes().ifPresent(probes -> {
            probe.at("point").set((json, i) -> JsonTree.write(json, Value.of(probes.point(i)), false));
            probe.at("in_domain").set((json, i) -> json.writeBoolean(probes.inDomain(i)));
        });
        own.answers().forEach(answer -> answer(tree, own, answer));
        own.solution().errors().ifPresent(errors -> errors.balances().forEach(tree.at("balance")::put));
    }

    /** A probe outside the domain has no values. */
    private static void put(JsonTree tree, Step own, AnswerPath path, Field field) {
        JsonTree node = tree.at(path).set(field);
        own.probes()
                .filter(any -> path.keys().get(0).equals("probes"))
                .ifPresent(probes -> node.onlyFor(probes::inDomain));
    }

    private static void answer(JsonTree tree, Step own, Answer answer) {
        put(tree, own, answer.path(), answer.values());
        List<String> keys = answer.path().keys();
        answer.place().ifPresent(place -> {
            JsonTree peak = tree.at(keys.subList(0, keys.size() - 1).toArray(String[]::new))
                    .put("point", place.point());
            if (keys.get(0).equals("peaks")) {
                peak.put("surface", place.surface());
            }
        });
    }

    private void errors() {
        top.put(
                "no_limit",
                step.answers().stream().flatMap(SummaryJson::withoutLimit).toList());
        step.loaded().forEach((name, own) -> {
            JsonTree tree = within(top.at("errors"), name);
            Stream.of("far_field", "probes").forEach(key -> tree.at(key).items(0));
            own.answers()
                    .forEach(answer ->
                            put(tree, own, answer.path(), answer.errors().orElseThrow()));
        });
    }

    private static Stream<String> withoutLimit(Answer answer) {
        Field errors = answer.errors().orElseThrow();
        return IntStream.range(0, errors.size())
                .filter(i -> Double.isNaN(errors.re(i, 0))
                        && Double.isFinite(answer.values().re(i, 0)))
                .mapToObj(i -> answer.path().entry(i).toString());
    }
}
