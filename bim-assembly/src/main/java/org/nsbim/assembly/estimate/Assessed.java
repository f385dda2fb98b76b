package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Assessment assessment;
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
        this.assessment = assessment;
        this.refinement = refinement;
        solved = assessment.solution();
        warnings = Stream.of(more.stream(), assessment.warnings(), solved.warnings().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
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
        return solved.boundary();
    }

    @Override
    public Samples atNodes(Mesh given) {
        return solved.atNodes(given);
    }

    @Override
    public Samples onElements(Mesh given) {
        return solved.onElements(given);
    }

    @Override
    public Map<String, Totals> surfaces() {
        return solved.surfaces();
    }

    @Override
    public Map<String, Motion> motions() {
        return solved.motions();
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
        return solved.results();
    }

    @Override
    public synchronized List<Answer> answers(Monitor monitor) {
        if (answers == null) {
            answers = solved.readings(monitor).stream()
                    .map(reading -> reading.answer(solved)
                            .withErrors(assessment.errors().of(reading)))
                    .toList();
        }
        return answers;
    }

    @Override
    public Samples probe(List<Vector3> points, Monitor monitor) {
        return solved.probe(points, monitor);
    }

    @Override
    public Field farField(List<Vector3> directions) {
        return solved.farField(directions);
    }

    @Override
    public Statistics statistics() {
        return solved.statistics();
    }

    @Override
    public Optional<ErrorEstimate> errorEstimate() {
        return Optional.of(new Shares(assessment.ofFields(), squaresOfElements()));
    }

    /** The elements that draw one face share its part evenly. */
    private double[] squaresOfElements() {
        int[] shown = solved.sizes(0).real();
        double[] squares = assessment.field().squares();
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
        return Optional.of(assessment.errors());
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
