package org.nsbim.io.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.io.text.Columns;
import org.nsbim.io.text.Headings;

/**
 * Gives each step of a case a word that changes with all that its results depend on. Comments, layout, the spelling of
 * numbers, the other steps, and the budgets within which a step has finished do not count.
 */
final class Fingerprints {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** Other maps have an order that may count, as that of the tests under {@code select} does. */
    private static final Set<String> UNORDERED = names(Keys.PARAMETERS, Keys.SOLVER, Keys.MESH);

    private static final Set<String> BUDGETS = names(Keys.MAX_SECONDS, Keys.MAX_UNKNOWNS, Keys.MAX_ITERATIONS);

    /** These are taken from each step's problem. */
    private static final Set<String> APART = names(Keys.SWEEP, Keys.ACCURACY);

    private Fingerprints() {}

    private static Set<String> names(Key<?>... keys) {
        return Stream.of(keys).map(Key::name).collect(Collectors.toSet());
    }

    /** Returns the keys and values of a case in one spelling. */
    static String spell(Entry root) {
        return root.map().values().stream()
                .filter(section -> !APART.contains(section.name()))
                .map(section -> section.name().equals(Keys.SOLVER.name()) ? withoutBudgets(section) : section)
                .filter(section -> !section.is(Entry.Kind.EMPTY))
                .map(section -> section.name() + spell(section, UNORDERED.contains(section.name())))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    private static Entry withoutBudgets(Entry solver) {
        Map<String, Entry> rest = new HashMap<>(solver.map());
        rest.keySet().removeAll(BUDGETS);
        return new Entry(
                solver.name(), solver.place(), rest.isEmpty() ? Entry.Kind.EMPTY : Entry.Kind.MAP, "", List.of(), rest);
    }

    private static String spell(Entry entry, boolean unordered) {
        return switch (entry.kind()) {
            case EMPTY, OBJECT -> "~";
            case TEXT ->
                quote(
                        NUMBER.matcher(entry.scalar()).matches()
                                ? String.valueOf(Double.parseDouble(entry.scalar()))
                                : entry.scalar());
            case LIST ->
                entry.list().stream().map(item -> spell(item, unordered)).collect(Collectors.joining("", "[", "]"));
            case MAP -> {
                Stream<String> pairs =
                        entry.map().values().stream().map(each -> quote(each.name()) + spell(each, false));
                yield (unordered ? pairs.sorted() : pairs).collect(Collectors.joining("", "{", "}"));
            }
        };
    }

    private static String quote(String text) {
        return "'" + text.length() + " " + text;
    }

    /** Returns the word of each step. The first problem stands for all in what a sweep cannot change. */
    static List<String> of(Contents contents, String spelt, Problem first, Optional<Sweep> sweep) {
        String swept = sweep.map(each -> Headings.name(each.parameter())).orElse("");
        Map<String, Columns> fixed = new TreeMap<>(contents.columns());
        Map<String, Columns> overSweep = new TreeMap<>(fixed);
        overSweep.entrySet().removeIf(table -> !DataFiles.runsOver(swept, table.getKey(), table.getValue()));
        fixed.keySet().removeAll(overSweep.keySet());
        fixed.replaceAll((key, table) -> table.withoutLines());
        // The surfaces 1.1 and 1.10 are two, although those numbers are one.
        String surfaces = first.mesh().surfaces().stream()
                .map(surface -> quote(surface.name()) + surface.isSheet())
                .collect(Collectors.joining());
        String common = new Contents(
                        contents.origin(),
                        contents.file(),
                        spelt + surfaces,
                        first.settings().accuracy(),
                        contents.meshes(),
                        contents.points(),
                        fixed)
                .fingerprint();
        return sweep.map(each -> each.values().stream()
                        .map(value -> ofStep(common, swept, value, overSweep))
                        .toList())
                .orElse(List.of(common));
    }

    private static String ofStep(String common, String swept, Value value, Map<String, Columns> overSweep) {
        List<Complex> parts =
                IntStream.range(0, value.size()).mapToObj(value::get).toList();
        String exactly =
                parts.stream().map(part -> " " + part.re() + " " + part.im()).collect(Collectors.joining());
        Contents step = Contents.of(Contents.UNNAMED, common + swept + exactly, OptionalDouble.empty());
        overSweep.forEach((key, table) ->
                step.columns().put(key, table.around(swept, value.re(0)).withoutLines()));
        return step.fingerprint();
    }
}
