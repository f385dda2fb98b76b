package org.nsbim.assembly.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Field;
import org.nsbim.api.Monitor;
import org.nsbim.api.Value;
import org.nsbim.assembly.output.Reading;
import org.nsbim.assembly.output.Solved;

/** What some comparisons say of a solution: the error of each number, and how far off those that were asked for may be. */
public final class Assessment {
    private final Request request;
    private final Uncertainty errors;
    private final Solved own;
    private final List<Miss> misses = new ArrayList<>();
    private final List<AnswerPath> withoutLimit = new ArrayList<>();
    private final List<CaseErrors> cases;

    /** Assesses the first solution of a comparison, whose two solutions have elements with the same corners. */
    public Assessment(Comparison comparison, Monitor monitor) {
        this(
                new Request(comparison.first(), monitor),
                new Uncertainty(comparison.first(), List.of(comparison), false, true));
    }

    private Assessment(Request request, Uncertainty errors) {
        this(request, errors, request.isNamed(Request.FIELD));
    }

    private Assessment(Request request, Uncertainty errors, boolean countsField) {
        this.request = request;
        this.errors = errors;
        own = errors.own();
        cases = CaseErrors.of(errors);
        request.readings().forEach(this::add);
        if (countsField) {
            Reading.Entry entry = new Reading.Entry(Reading.Kind.PLAIN, 1, () -> 1, List::of, () -> 0);
            misses.add(new Miss(Request.FIELD, ofFields(), ofFields(), ofFields(), entry));
        }
    }

    /** Returns this assessment with the errors that one more comparison shows. */
    public Assessment and(Comparison more) {
        List<Comparison> all =
                Stream.concat(errors.comparisons().stream(), Stream.of(more)).toList();
        return new Assessment(request, new Uncertainty(own, all, errors.dropsEdges(), true));
    }

    /** Returns this assessment, given that derivatives at edges have no limit. */
    public Assessment withoutEdges() {
        return new Assessment(request, new Uncertainty(own, errors.comparisons(), true, true));
    }

    /** Returns whether it takes that as given. */
    public boolean dropsEdges() {
        return errors.dropsEdges();
    }

    /** Returns the {@link #urgency} that the tolerance causes, by its own term and by any two solves that differ only in it. */
    public double noise(List<Comparison> byTolerance) {
        return new Assessment(
                        request,
                        new Uncertainty(own, byTolerance, errors.dropsEdges(), false),
                        request.isNamed(Request.FIELD) && !byTolerance.isEmpty())
                .urgency();
    }

    /** Returns the largest relative change of an answer from a solution on other cells. */
    public double changeFrom(Solved earlier) {
        Uncertainty change = new Uncertainty(own, List.of(new Comparison(own, earlier, 1)), errors.dropsEdges(), false);
        return new Assessment(request, change, false).urgencyOffEdges();
    }

    /** Keeps the worst number of each column. */
    private void add(Reading reading) {
        AnswerPath path = reading.path();
        Field values = reading.recipe().apply(own);
        Field stated = errors.of(reading);
        IntPredicate wanted = request.wanted(path);
        IntPredicate singled = request.singled(path);
        OptionalDouble accuracy = own.problem().settings().accuracy();
        double aim = accuracy.orElse(Doubt.LARGE);
        int size = path.components();
        Uncertainty.columns(path).forEach(column -> {
            Miss worst = null;
            for (int entry : column) {
                Reading.Entry about = reading.entries().apply(entry);
                Value value = values.get(entry);
                for (int k = 0; k < size; k++) {
                    if (!wanted.test(entry * size + k) || !Double.isFinite(value.norm())) {
                        continue;
                    }
                    if (Double.isNaN(stated.re(entry, k)) && singled.test(entry * size + k)) {
                        withoutLimit.add(path.entry(entry).component(k));
                    }
                    boolean isSingled = singled.test(entry * size + k);
                    double relative = Miss.measure(value, k, stated.re(entry, k), about, isSingled, aim);
                    double urgency = accuracy.isEmpty()
                            ? relative
                            : Miss.urgency(value, k, stated.re(entry, k), about, isSingled, aim);
                    if (worst == null || urgency > worst.urgency()) {
                        double number =
                                values.quantity().isComplex() ? value.get(k).abs() : value.re(k);
                        worst = new Miss(path.entry(entry).component(k), number, relative, urgency, about);
                    }
                }
            }
            Optional.ofNullable(worst).ifPresent(misses::add);
        });
    }

    /** Returns the solution. */
    public Solved solution() {
        return own;
    }

    Uncertainty errors() {
        return errors;
    }

    /** Returns the answer with the largest relative error, if any was asked for. */
    private Optional<Miss> worst() {
        return misses.stream().max(Comparator.comparingDouble(Miss::relative));
    }

    /** Returns that error. */
    public double largest() {
        return worst().map(Miss::relative).orElse(0.0);
    }

    /** Returns that answer, or NaN. */
    public double worstNumber() {
        return worst().map(Miss::number).orElse(Double.NaN);
    }

    /** Returns that answer's path. */
    public String worstName() {
        return worst().map(miss -> miss.path().toString()).orElse("the solution");
    }

    /** Returns the accuracy times the most by which an error must still fall. That is the largest relative error, as a rule. */
    public double urgency() {
        return misses.stream().mapToDouble(Miss::urgency).max().orElse(0);
    }

    /** Returns it without the derivatives at edges. */
    public double urgencyOffEdges() {
        return misses.stream()
                .filter(miss -> miss.entry().kind() != Reading.Kind.DERIVATIVE_AT_EDGE)
                .mapToDouble(Miss::urgency)
                .max()
                .orElse(0);
    }

    /** Returns the errors of each load case, or else its own. */
    List<CaseErrors> cases() {
        return cases;
    }

    /** Returns the relative root mean square error of the value or of the flux, in the load case that has the most. */
    double ofFields() {
        return cases.stream().mapToDouble(CaseErrors::ofFields).max().orElseThrow();
    }

    /** Returns where the answers that err most are made. */
    public Focus focus() {
        double bar = Math.max(
                urgency() / 3,
                Math.min(urgency(), own.problem().settings().accuracy().orElse(0)));
        List<Reading.Entry> failing = misses.stream()
                .filter(miss -> miss.urgency() >= bar)
                .map(Miss::entry)
                .toList();
        return new Focus(
                misses.stream()
                        .filter(miss -> !miss.entry().loads().isEmpty())
                        .collect(Collectors.toMap(
                                miss -> miss.entry().loads(), Miss::urgency, Math::max, LinkedHashMap::new)),
                failing.stream().flatMap(entry -> entry.near().get().stream()).toList(),
                failing.stream()
                        .noneMatch(entry -> entry.kind() == Reading.Kind.PLAIN || entry.kind() == Reading.Kind.MEAN));
    }

    /** Returns the warnings about the answers that may be over 5% off, and about named ones that have no limit. */
    Stream<String> warnings() {
        CaseErrors blamed = cases.get(worst().filter(any -> cases.size() > 1)
                .flatMap(miss -> miss.entry().loads().stream().findFirst())
                .orElse(0));
        return Stream.concat(
                Doubt.warning(misses, blamed.errors.comparisons(), blamed::field).stream(),
                withoutLimit.stream()
                        .map(path ->
                                path + " has no limit: it lies at a singular edge, and grows as the mesh is refined."));
    }
}
