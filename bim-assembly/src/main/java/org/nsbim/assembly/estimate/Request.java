package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Monitor;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.solver.Discretisation;
import org.nsbim.assembly.output.PointReadings;
import org.nsbim.assembly.output.Reading;
import org.nsbim.assembly.output.Readings;
import org.nsbim.assembly.output.Solved;

/** The numbers that a problem asks for: those that its settings name, or else the usual ones. */
public final class Request {
    /** The path of the field's own error. */
    static final AnswerPath FIELD = AnswerPath.of(1, "error_estimate");

    private final List<String> names;
    private final List<Reading> readings;

    /** The names that stand for a single number. */
    private final List<String> single;

    Request(Solved own, Monitor monitor) {
        names = own.problem().settings().answers().stream()
                .map(name ->
                        own.cases().isEmpty() || name.equals(FIELD.toString()) ? name : AnswerPath.amongLoadCases(name))
                .toList();
        boolean needsPoints = !names.isEmpty() || own.problem().analysis().isEmpty();
        readings = own.inEachCase(each -> Stream.concat(
                Readings.of(each).stream(),
                needsPoints ? PointReadings.sample(each, monitor).stream() : Stream.empty()));
        single = names.stream()
                .filter(name -> numbers(name).limit(2).count() == 1)
                .toList();
    }

    private Stream<AnswerPath> paths() {
        return Stream.concat(readings.stream().map(Reading::path), Stream.of(FIELD));
    }

    private IntStream numbers(String name) {
        return paths().flatMapToInt(path ->
                path.below(name).stream().flatMapToInt(IntStream.range(0, path.entries() * path.components())::filter));
    }

    /**
     * Refuses names that match nothing, before the solve. A kernel's results and tables are known only by making them,
     * so this makes them of arbitrary unknowns.
     *
     * @throws org.nsbim.api.InputException with the nearest names
     */
    public static void check(Discretisation system) {
        double[][] unknowns = new double[system.loads()][];
        Arrays.setAll(
                unknowns,
                load -> new Random(load)
                        .doubles((system.isComplex() ? 2L : 1L) * system.size())
                        .toArray());
        Solution.Statistics none = new Solution.Statistics(system.size(), "", "", Settings.Operator.AUTO, 0, 0, 0, 0);
        if (system.solution(unknowns, none, List.of()) instanceof Solved rehearsal) {
            Request request = new Request(rehearsal, Monitor.NONE);
            for (String name : request.names) {
                if (request.numbers(name).findAny().isEmpty()) {
                    throw AnswerPath.unknown(name, request.paths().toList()).about("answers");
                }
            }
        }
    }

    /** Returns the readings of which any number is asked for. */
    Stream<Reading> readings() {
        return readings.stream().filter(reading -> names.isEmpty() ? reading.isUsual() : isNamed(reading.path()));
    }

    boolean isNamed(AnswerPath path) {
        return names.stream().anyMatch(name -> path.below(name).isPresent());
    }

    /** Returns which numbers of one of those are. */
    IntPredicate wanted(AnswerPath path) {
        return names.isEmpty() ? any -> true : below(names, path);
    }

    /** Returns which were named alone, and so are wanted however small they are. */
    IntPredicate singled(AnswerPath path) {
        return below(single, path);
    }

    private static IntPredicate below(List<String> some, AnswerPath path) {
        return some.stream().flatMap(name -> path.below(name).stream()).reduce(any -> false, IntPredicate::or);
    }
}
