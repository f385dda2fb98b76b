package org.nsbim.assembly.results;

import java.util.stream.Stream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.Workers;
import org.nsbim.assembly.model.Model;

/** The solution of a model. */
public final class Solved implements Solution {
    private final Model model;
    private final Statistics statistics;
    private final Trace trace;
    private final SurfaceSamples boundary;
    private final Map<String, Totals> surfaces;
    private final Optional<BodyMatrix> matrix;
    private final Radiation radiation;
    private final Map<String, Double> results;
    private final List<String> warnings;

    /** The unknowns are those of each load. The warnings of the linear solve come before the model's own. */
    public Solved(Model model, double[][] x, Statistics statistics, List<String> ofSolve) {
        warnings = Stream.concat(ofSolve.stream(), model.warnings().stream()).toList();
        this.model = model;
        this.statistics = statistics;
        trace = new Trace(model, x[0], 0);
        boundary = new BoundaryFields(model, trace);
        surfaces = SurfaceTotals.of(model, trace);
        matrix = model.analysis().map(analysis -> AnalysisMatrix.of(model, analysis, x));
        radiation = new Radiation(model, trace);
        results = model.regions().get(0).medium().results(radiation);
    }

    @Override
    public Problem problem() {
        return model.problem();
    }

    @Override
    public Mesh mesh() {
        return BoundaryFields.realPart(model.geometry(), model.geometry().welded());
    }

    @Override
    public SurfaceSamples boundary() {
        return boundary;
    }

    @Override
    public Map<String, Totals> surfaces() {
        return surfaces;
    }

    @Override
    public Map<String, Motion> motions() {
        return trace.motions();
    }

    @Override
    public Optional<BodyMatrix> matrix() {
        return matrix;
    }

    @Override
    public Map<String, Double> results() {
        return results;
    }

    @Override
    public Samples probe(List<Vector3> points, Monitor monitor) {
        try (Workers workers = new Workers(problem().settings().threads(), monitor)) {
            return new Probes(model, trace, points, workers);
        }
    }

    @Override
    public Field farField(List<Vector3> directions) {
        return radiation.farField(directions);
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
