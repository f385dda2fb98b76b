package org.nsbim.io.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Answer;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Integral;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.io.report.Table;

/** The numbers that a user came for, most wanted first, as tables for the terminal and the report. */
final class Overview {
    private final Step step;
    private final Solution solution;
    private final Quantity value;
    private final Figures figures;
    private final int mostRows;
    private final Map<List<String>, Answer> answers = new LinkedHashMap<>();

    private Overview(Step step, int mostRows) {
        this.step = step;
        this.mostRows = mostRows;
        solution = step.solution();
        value = solution.problem().kernel().value();
        figures = new Figures(solution);
        step.answers().forEach(answer -> answers.put(answer.path().keys(), answer));
    }

    /** Returns the tables that have something to say, each cut to that many rows. */
    static List<Table> of(Step step, int mostRows) {
        Overview whole = new Overview(step, mostRows);
        List<Table> tables = new ArrayList<>(List.of(whole.named()));
        tables.removeIf(table -> table.rows().isEmpty());
        int shown = mostRows / 2;
        step.loaded().entrySet().stream().limit(shown).forEach(each -> {
            List<Table> own = new Overview(each.getValue(), mostRows)
                    .tables().stream().filter(table -> !table.rows().isEmpty()).toList();
            for (int i = 0; i < own.size(); i++) {
                tables.add(
                        i == 0 && !step.cases().isEmpty()
                                ? own.get(i).under("Load case " + each.getKey())
                                : own.get(i));
            }
        });
        if (step.cases().size() > shown) {
            tables.add(Table.of(
                    "",
                    List.of(List.of("and " + (step.cases().size() - shown) + " more load cases in " + Step.SUMMARY))));
        }
        return tables;
    }

    /** Returns the names of each body's modes, if a problem's table is the matrix of those. */
    static Optional<List<String>> modes(Problem problem) {
        return problem.medium().analyses().stream()
                .filter(analysis -> problem.analysis().equals(Optional.of(analysis.name()))
                        && analysis.tables().isEmpty())
                .findFirst()
                .map(analysis ->
                        analysis.modes().stream().map(Analysis.Mode::name).toList());
    }

    private Stream<Answer> section(String key) {
        return answers.values().stream()
                .filter(answer -> answer.path().keys().get(0).equals(key));
    }

    private List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        section("results")
                .filter(answer -> !answer.path().shape().isEmpty())
                .forEach(answer -> tables.add(
                        MatrixTable.of(solution, answer, step.request().unit(), partOf(answer), mostRows)));
        if (modes(solution.problem()).filter(modes -> modes.size() == 1).isEmpty()) {
            tables.add(MatrixTable.centers(solution, mostRows));
        }
        boolean isTransfer = solution.problem().analysis().equals(Optional.of(Problem.TRANSFER));
        if (!isTransfer) {
            tables.add(motions());
        }
        // An analysis leaves the fields of its first load alone, whose totals and peaks answer nothing.
        boolean loaded = solution.problem().analysis().isEmpty();
        List<List<String>> peaks =
                section("peaks").filter(any -> loaded).map(this::peak).toList();
        boolean peaksLead = peaks.size() > 1;
        Stream<List<String>> results = section("results")
                .filter(answer -> answer.path().shape().isEmpty())
                .map(answer -> row(Digits.words(answer.path().keys().get(1)), answer));
        tables.add(Table.of(
                "",
                Stream.concat(results, peaks.stream().filter(any -> peaksLead)).toList()));
        if (loaded) {
            tables.addAll(surfaces());
            tables.add(Table.of("", peaksLead ? List.of() : peaks));
        }
        step.probes().filter(any -> !isTransfer).ifPresent(probes -> tables.add(probes(probes)));
        section("far_field").forEach(amplitude -> tables.add(farField(amplitude)));
        solution.errors()
                .ifPresent(errors -> tables.add(Table.of(
                        "",
                        errors.balances().entrySet().stream()
                                .map(balance -> List.of(
                                        "balance of " + balance.getKey(),
                                        "off by " + Digits.brief(balance.getValue(), 1) + " of the loads"))
                                .toList())));
        return tables;
    }

    /** Returns the answers that the case names. Each name has room for as many rows as a table. */
    private Table named() {
        List<List<String>> rows = new ArrayList<>();
        boolean isCut = false;
        for (String name : solution.problem().settings().answers()) {
            List<Answer> found = step.answers().stream()
                    .flatMap(answer -> answer.below(step.cases().isEmpty() ? name : AnswerPath.amongLoadCases(name)))
                    .limit(mostRows + 1L)
                    .toList();
            isCut |= found.size() > mostRows;
            found.stream()
                    .limit(mostRows)
                    .forEach(answer -> rows.add(row(answer.path().toString(), answer)));
        }
        return new Table("", List.of(), rows, isCut ? "and more in " + Step.SUMMARY : "");
    }

    private List<String> row(String label, Answer answer) {
        Stream<String> where = answer.place().stream()
                .map(place -> "at "
                        + new Digits(1e-4)
                                .place(place.point(), Extent.of(solution.mesh()).radius()) + " on " + place.surface());
        return Stream.of(Stream.of(label, figures.of(answer, 0)), where, partOf(answer).stream())
                .flatMap(cells -> cells)
                .toList();
    }

    /** Returns the part that an answer belongs to, if it is a total and mirrors cut a body that it is taken over. */
    private Optional<String> partOf(Answer answer) {
        List<String> keys = answer.path().keys().stream()
                .skip(step.cases().isEmpty() ? 0 : 2)
                .toList();
        if (keys.get(0).equals("surfaces") && answer.place().isEmpty()) {
            return part(List.of(keys.get(1)));
        }
        return keys.get(0).equals("results") && !keys.get(1).equals(Problem.TRANSFER)
                ? part(Optional.ofNullable(solution.problem().integrals().get(keys.get(1)))
                        .map(Integral::over)
                        .filter(solution.surfaces().keySet()::containsAll)
                        .orElse(List.copyOf(solution.surfaces().keySet())))
                : Optional.empty();
    }

    private Optional<String> part(Collection<String> surfaces) {
        String sides = surfaces.stream()
                .flatMap(name -> Objects.requireNonNull(solution.surfaces().get(name)).cuts().stream())
                .distinct()
                .map(mirror ->
                        mirror.toString().replace("=", mirror.side().orElseThrow() == Mirror.Side.ABOVE ? ">" : "<"))
                .collect(Collectors.joining(" and "));
        return Optional.of("of the part at " + sides).filter(any -> !sides.isEmpty());
    }

    private List<String> peak(Answer peak) {
        List<String> keys = peak.path().keys();
        Quantity quantity = solution.boundary().field(keys.get(1)).quantity();
        String name = Digits.words(quantity.name());
        return row(
                (keys.get(2).equals("finite") ? "finite peak " : "peak ")
                        + (quantity.equals(value) || quantity.isComplex() ? "|" + name + "|" : name),
                peak);
    }

    /** Returns a row for each name of a section, with a column for each of some paths below that name. */
    private Table byName(
            String section,
            String heading,
            Collection<String> names,
            Map<String, List<String>> columns,
            UnaryOperator<Answer> shown) {
        List<List<String>> rows = names.stream()
                .limit(mostRows)
                .map(name -> Stream.of(
                                Stream.of(name),
                                columns.values().stream()
                                        .map(keys -> Stream.concat(Stream.of(section, name), keys.stream())
                                                .toList())
                                        .map(keys -> Optional.ofNullable(answers.get(keys))
                                                .map(answer -> figures.of(shown.apply(answer), 0))
                                                .orElse("")),
                                section.equals("surfaces") ? part(List.of(name)).stream() : Stream.<String>empty())
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
        return Table.abridged(
                "",
                Stream.concat(Stream.of(heading), columns.keySet().stream()).toList(),
                rows,
                names.size(),
                Step.SUMMARY);
    }

    private Table motions() {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        columns.put(Digits.words(value.name()), List.of(value.components() == 3 ? "velocity" : value.name()));
        if (value.components() == 3) {
            columns.put("rotation", List.of("angular_velocity"));
        }
        return byName("bodies", "body", solution.motions().keySet(), columns, answer -> answer);
    }

    /** What is applied to a continuum, and what holds a solid, read as they act on it. A fluid's walls show what it does to them. */
    private List<Table> surfaces() {
        Map<String, Solution.Totals> all = solution.surfaces();
        String flux = solution.problem().kernel().flux().name();
        if (!all.values().stream().allMatch(totals -> totals.force().isPresent())) {
            return List.of(
                    surfaces(all.keySet(), Map.of("total " + Digits.words(flux), List.of("integral", flux)), false));
        }
        return Stream.of(Solution.Role.LOADED, Solution.Role.HELD, Solution.Role.INTERFACE)
                .map(role -> {
                    String kind = role == Solution.Role.LOADED
                            ? "applied "
                            : role == Solution.Role.HELD && isSolid(solution) ? "reaction " : "";
                    Map<String, List<String>> columns = new LinkedHashMap<>();
                    Stream.of("force", "torque").forEach(key -> columns.put(kind + key, List.of(key)));
                    return surfaces(
                            all.entrySet().stream()
                                    .filter(each -> each.getValue().role() == role)
                                    .map(Map.Entry::getKey)
                                    .toList(),
                            columns,
                            !kind.isEmpty());
                })
                .toList();
    }

    /** Returns whether a solution is that of a solid, which has supports and is drawn deformed. */
    static boolean isSolid(Solution solution) {
        return solution.problem().kernel().value().equals(Quantity.vector("displacement"));
    }

    private Table surfaces(Collection<String> names, Map<String, List<String>> ofFlux, boolean actsOnMedium) {
        Map<String, List<String>> columns = new LinkedHashMap<>(ofFlux);
        if (names.stream()
                .map(name -> answers.get(List.of("surfaces", name, "flow_rate")))
                .anyMatch(flow -> flow != null && !figures.isZero(flow))) {
            columns.put("flow rate", List.of("flow_rate"));
        }
        columns.put("mean " + Digits.words(value.name()), List.of("mean", value.name()));
        return byName(
                "surfaces",
                "surface",
                names,
                columns,
                answer -> actsOnMedium
                                && answer.path().keys().size() == 3
                                && answer.path().components() == 3
                        ? reversed(answer)
                        : answer);
    }

    private static Answer reversed(Answer answer) {
        Field values = answer.values();
        return new Answer(
                answer.path(),
                Field.of(values.quantity(), 1, any -> values.get(0).times(-1)),
                answer.scale(),
                answer.errors(),
                answer.place());
    }

    private Table probes(Samples probes) {
        // Tensors and complex vectors are too wide for a line, unless they are the value itself.
        List<Answer> fields = section("probes")
                .filter(field -> field.values().quantity().width() < 6
                        || field.values().quantity().equals(value))
                .toList();
        List<String> header = new ArrayList<>(List.of("probe"));
        fields.forEach(
                field -> header.add(Digits.words(field.values().quantity().name())));
        List<List<String>> rows = IntStream.range(0, Math.min(probes.size(), mostRows))
                .mapToObj(i -> Stream.concat(
                                Stream.of(Digits.EXACT.place(probes.point(i), 0)),
                                probes.inDomain(i)
                                        ? fields.stream().map(field -> figures.of(field, i))
                                        : Stream.of("outside the domain"))
                        .toList())
                .toList();
        return Table.abridged("", header, rows, probes.size(), Step.PROBES);
    }

    private Table farField(Answer amplitude) {
        int size = amplitude.values().size();
        List<List<String>> rows = IntStream.range(0, Math.min(size, mostRows))
                .mapToObj(i -> List.of(
                        Digits.EXACT.place(solution.problem().farField().get(i), 0),
                        figures.of(amplitude, i),
                        figures.of(
                                Value.of(amplitude.values().get(i).norm()),
                                amplitude
                                        .errors()
                                        .map(errors -> Value.of(errors.get(i).norm())))))
                .toList();
        return Table.abridged("", List.of("far field", "amplitude", "magnitude"), rows, size, Step.SUMMARY);
    }
}
