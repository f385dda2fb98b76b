package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Answer;
import org.nsbim.api.ErrorEstimate;
import org.nsbim.api.Errors;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Refinement;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Table;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.output.Solved;

/** A solution as the user gets it, with its errors. */
public final class Assessed implements Solution {
    private final CaseErrors own;
    private final DoubleSupplier ofFields;
    private final Map<String, Solution> cases = new LinkedHashMap<>();
    private final Solved solved;
    private final Optional<Refinement> refinement;
    private final List<String> warnings;
    private @Nullable List<Answer> answers;

    /** An error, shared among elements so that the square of an element's part follows its weight. */
    private static final class Shares implements ErrorEstimate {
        private final double relative;
        private final double[] parts;

        Shares(double relative, double[] weights) {
            this.relative = relative;
            double sum = Arrays.stream(weights).sum();
            parts = Arrays.stream(weights)
                    .map(weight -> relative * Math.sqrt(sum > 0 ? weight / sum : 1.0 / weights.length))
                    .toArray();
        }

        @Override
        public double relative() {
            return relative;
        }

        @Override
        public double onElement(int element) {
            return parts[element];
        }
    }

    /** Presents a solve, with the steps that led to it if there were any, and with more warnings in front. */
    public Assessed(Assessment assessment, Optional<Refinement> refinement, List<String> more) {
        own = assessment.cases().get(0);
        ofFields = assessment::ofFields;
        this.refinement = refinement;
        solved = assessment.solution();
        warnings = Stream.of(more.stream(), assessment.warnings(), solved.warnings().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        solved.problem()
                .loadCases()
                .keySet()
                .forEach(name ->
                        cases.put(name, new Assessed(this, assessment.cases().get(cases.size()))));
    }

    /** Presents one load case, which has the steps and the warnings of all. */
    private Assessed(Assessed whole, CaseErrors own) {
        this.own = own;
        ofFields = own::ofFields;
        solved = own.errors.own();
        refinement = whole.refinement;
        warnings = whole.warnings;
    }

    /** Returns the solution whose fields it gives: that of its first load case, or else its own. */
    private Solved shown() {
        return own.errors.own();
    }

    @Override
    public Map<String, Solution> loadCases() {
        return Collections.unmodifiableMap(cases);
    }

    @Override
    public Problem problem() {
        return solved.problem();
    }

    @Override
    public Mesh mesh() {
        return solved.mesh();
    }

    @Override
    public SurfaceSamples boundary() {
        return shown().boundary();
    }

    @Override
    public Samples atNodes(Mesh given) {
        return shown().atNodes(given);
    }

    @Override
    public Samples onElements(Mesh given) {
        return shown().onElements(given);
    }

    @Override
    public Map<String, Totals> surfaces() {
        return shown().surfaces();
    }

    @Override
    public Map<String, Motion> motions() {
        return shown().motions();
    }

    @Override
    public Map<String, Table> tables() {
        return solved.tables();
    }

    @Override
    public Map<String, Vector3> centers() {
        return solved.centers();
    }

    @Override
    public Map<String, Double> results() {
        return shown().results();
    }

    @Override
    public synchronized List<Answer> answers(Monitor monitor) {
        if (answers == null) {
            answers = cases.isEmpty()
                    ? solved.readings(monitor).stream()
                            .map(reading -> reading.answer(solved).withErrors(own.errors.of(reading)))
                            .toList()
                    : cases.entrySet().stream()
                            .flatMap(each -> each.getValue().answers(monitor).stream()
                                    .map(answer -> answer.inLoadCase(each.getKey())))
                            .toList();
        }
        return answers;
    }

    @Override
    public Samples probe(List<Vector3> points, Monitor monitor) {
        return shown().probe(points, monitor);
    }

    @Override
    public Field farField(List<Vector3> directions) {
        return shown().farField(directions);
    }

    @Override
    public Statistics statistics() {
        return solved.statistics();
    }

    @Override
    public Optional<ErrorEstimate> errorEstimate() {
        return Optional.of(new Shares(ofFields.getAsDouble(), squaresOfElements()));
    }

    /** The elements that draw one face share its part evenly. */
    private double[] squaresOfElements() {
        int[] shown = shown().sizes(0).real();
        double[] squares = own.field().squares();
        int[] places = IntStream.range(0, boundary().mesh().elementCount())
                .map(element -> Arrays.binarySearch(shown, solved.face(element)))
                .toArray();
        int[] counts = new int[shown.length];
        IntStream.of(places).forEach(place -> counts[place]++);
        return IntStream.of(places)
                .mapToDouble(place -> squares[place] / counts[place])
                .toArray();
    }

    @Override
    public Optional<Errors> errors() {
        return Optional.of(own.errors);
    }

    @Override
    public Optional<Refinement> refinement() {
        return refinement;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
