package org.nsbim.assembly.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.support.Workers;

/** The solution of a model. */
public final class Solved implements Solution {
    private final Model model;
    private final Statistics statistics;
    private final Trace trace;
    private final Supplier<Drawing> drawing;
    private final Supplier<Mesh> mesh;
    private final Supplier<SurfaceSamples> boundary;
    private final Supplier<Map<String, Totals>> surfaces;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Radiation radiation;
    private final Map<String, Double> results;
    private final double[][] x;
    private final Supplier<NodalStates> states;
    private final List<String> warnings;
    private final Function<Integer, Sizes> sizes = new Memo<>(load -> new Sizes(this, load));
    private final Function<Integer, Map<String, Double>> balances = new Memo<>(load -> Balances.of(this, load));
    private final Supplier<Singularities> singularities;
    private final Optional<Singularities> ofMesh;
    private final Supplier<Gaps> gaps;
    private final Supplier<Integrals> integrals;
    private final List<Solved> cases;

    /** The number of its first load among those of the model that {@link #singularities} and {@link #gaps} are of. */
    private final int offset;

    private final Supplier<Derivatives> derivatives = Memo.of(() -> new Derivatives(this));
    private final Supplier<Peaks> peaks;
    private volatile @Nullable Samples atOwnProbes;
    private volatile @Nullable List<Answer> answers;

    /** The unknowns are those of each load. The warnings of the linear solve come before the model's own.
     * @param trace that of the first load
     * @param ofMesh the singular edges of the mesh that the model's cells cover, if it has cells
     */
    public Solved(
            Model model,
            double[][] x,
            Trace trace,
            Statistics statistics,
            List<String> ofSolve,
            Optional<Singularities> ofMesh,
            Monitor monitor) {
        this(model, x, trace, statistics, ofSolve, ofMesh, Optional.empty(), 0, monitor);
    }

    /** That of a load case shares with the whole solution what depends on the geometry alone. */
    private Solved(
            Model model,
            double[][] x,
            Trace trace,
            Statistics statistics,
            List<String> ofSolve,
            Optional<Singularities> ofMesh,
            Optional<Solved> whole,
            int offset,
            Monitor monitor) {
        this.ofMesh = ofMesh;
        this.offset = offset;
        singularities = whole.map(all -> all.singularities)
                .orElseGet(() -> Memo.of(() -> ofMesh.orElseGet(() -> new Singularities(model, this::trace))));
        gaps = whole.map(all -> all.gaps).orElseGet(() -> Memo.of(() -> new Gaps(this)));
        warnings = Stream.concat(ofSolve.stream(), model.warnings().stream()).toList();
        this.model = model;
        this.statistics = statistics;
        this.trace = trace;
        states = Memo.of(() -> new NodalStates(model, trace));
        drawing = whole.map(all -> all.drawing).orElseGet(() -> Memo.of(() -> Drawing.of(model.geometry())));
        mesh = whole.map(all -> all.mesh)
                .orElseGet(() -> Memo.of(() -> drawing.get().solved()));
        integrals = Memo.of(() -> new Integrals(this, states));
        boundary = Memo.of(() -> new BoundaryFields(model, drawing.get(), trace, states.get(), this::singularities));
        peaks = Memo.of(() -> new Peaks(this, states.get()));
        surfaces = Memo.of(() -> SurfaceTotals.of(model, trace));
        model.analysis()
                .ifPresent(analysis -> analysis.tables()
                        .orElse(responses -> List.of(responses.matrix()))
                        .apply(new AnalysisResponses(model, analysis, x))
                        .forEach(table -> tables.put(table.quantity().name(), table)));
        model.transfer().ifPresent(transfer -> {
            try (Workers workers = new Workers(model.problem().settings().threads(), monitor)) {
                tables.put(Problem.TRANSFER, TransferMatrix.of(model, transfer, x, workers));
            }
        });
        radiation = new Radiation(model, trace, false);
        results = model.regions().get(0).medium().results(radiation);
        this.x = x;
        cases = IntStream.range(0, model.cases().size())
                .mapToObj(load -> {
                    Model own = model.cases().get(load);
                    return new Solved(
                            own,
                            new double[][] {x[load]},
                            new Trace(own, x[load], 0),
                            statistics,
                            ofSolve,
                            ofMesh,
                            Optional.of(this),
                            load,
                            monitor);
                })
                .toList();
    }

    /** Returns the solution of each load case; none if the problem has none. */
    public List<Solved> cases() {
        return cases;
    }

    /** Returns some readings of each load case, below its name; or else its own. */
    public List<Reading> inEachCase(Function<Solved, Stream<Reading>> readings) {
        List<String> names = List.copyOf(problem().loadCases().keySet());
        return (cases.isEmpty()
                        ? readings.apply(this)
                        : IntStream.range(0, cases.size())
                                .boxed()
                                .flatMap(load -> readings.apply(cases.get(load))
                                        .map(each -> each.inLoadCase(names.get(load), load))))
                .toList();
    }

    @Override
    public Map<String, Solution> loadCases() {
        Map<String, Solution> byName = new LinkedHashMap<>();
        problem().loadCases().keySet().forEach(name -> byName.put(name, cases.get(byName.size())));
        return Collections.unmodifiableMap(byName);
    }

    Integrals integrals() {
        return integrals.get();
    }

    /** Returns whether a surface ends where the value jumps, so that the flux through it is infinite. */
    boolean endsAtJump(String surface) {
        return singularities().endsAtJump(surface, offset);
    }

    /** Returns the size of the terms of each of {@link #results()}. */
    Map<String, Double> termsOfResults() {
        return model.regions().get(0).medium().results(new Radiation(model, trace, true));
    }

    /** Probes points that lie in the domain of a mesh much like this one. Those just outside are reached from the wall. */
    Samples probeLike(List<Vector3> points, Monitor monitor) {
        try (Workers workers = new Workers(problem().settings().threads(), monitor)) {
            return new Probes(model, trace, points, true, workers);
        }
    }

    /** Returns this solution with one more warning in front. */
    public Solved withWarning(String warning) {
        List<String> ofSolve =
                warnings.subList(0, warnings.size() - model.warnings().size());
        return new Solved(
                model,
                x,
                trace,
                statistics,
                Stream.concat(Stream.of(warning), ofSolve.stream()).toList(),
                ofMesh,
                Monitor.NONE);
    }

    /** Returns how large one load's fields are. */
    public Sizes sizes(int load) {
        return sizes.apply(load);
    }

    /** Returns what one load fails to conserve, as {@link Errors#balances()} has it. */
    public Map<String, Double> balances(int load) {
        return Collections.unmodifiableMap(balances.apply(load));
    }

    /**
     * Returns the relative error that no number of a load is below. A flux, a force or a mass that does not balance acts as a
     * false load, which counts twice.
     */
    double leastError(int load) {
        double largest = gaps.get().error(offset + load);
        for (Map.Entry<String, Double> balance : balances.apply(load).entrySet()) {
            largest = balance.getKey().equals(Balances.POWER) ? largest : Math.max(largest, 2 * balance.getValue());
        }
        return largest;
    }

    /** Returns the edges at which derivatives may be infinite. */
    public Singularities singularities() {
        return singularities.get();
    }

    Derivatives derivatives() {
        return derivatives.get();
    }

    Peaks peaks() {
        return peaks.get();
    }

    /** Returns how each of {@link #answers} is read. */
    public List<Reading> readings(Monitor monitor) {
        return inEachCase(own -> Stream.concat(Readings.of(own).stream(), PointReadings.all(own, monitor).stream()));
    }

    /** Returns what was solved. */
    public Model model() {
        return model;
    }

    /** Returns the unknowns of each load. The arrays are shared, and must not be changed. */
    public double[][] unknowns() {
        return x;
    }

    /** Returns the value and the flux of one load. */
    public Trace trace(int load) {
        return load == 0 ? trace : new Trace(model, x[load], load);
    }

    /** Returns the face that an element of the boundary's mesh shows. */
    public int face(int element) {
        return drawing.get().face(element);
    }

    @Override
    public Problem problem() {
        return model.problem();
    }

    @Override
    public Mesh mesh() {
        return mesh.get();
    }

    @Override
    public SurfaceSamples boundary() {
        return boundary.get();
    }

    @Override
    public Samples atNodes(Mesh given) {
        return new MeshSamples(model, trace, states.get(), given, false);
    }

    @Override
    public Samples onElements(Mesh given) {
        return new MeshSamples(model, trace, states.get(), given, true);
    }

    @Override
    public Map<String, Totals> surfaces() {
        return surfaces.get();
    }

    @Override
    public Map<String, Motion> motions() {
        return trace.motions();
    }

    @Override
    public Map<String, Table> tables() {
        return Collections.unmodifiableMap(tables);
    }

    @Override
    public Map<String, Vector3> centers() {
        Map<String, Vector3> centers = new LinkedHashMap<>();
        model.analysis()
                .ifPresent(any -> IntStream.of(model.loadedBodies())
                        .forEach(body -> centers.put(
                                model.geometry().topology().bodies().name(body),
                                Walls.center(problem(), model.geometry(), body))));
        return Collections.unmodifiableMap(centers);
    }

    @Override
    public Map<String, Double> results() {
        return results;
    }

    @Override
    public List<Answer> answers(Monitor monitor) {
        List<Answer> all = answers;
        if (all == null) {
            all = readings(monitor).stream()
                    .map(reading -> reading.answer(this))
                    .toList();
            answers = all;
        }
        return all;
    }

    /** The problem's own probes are computed once. A transfer analysis has taken those to the wall. */
    @Override
    public Samples probe(List<Vector3> points, Monitor monitor) {
        boolean isOwn = points.equals(problem().probes());
        Samples samples = isOwn ? atOwnProbes : null;
        if (samples == null) {
            try (Workers workers = new Workers(problem().settings().threads(), monitor)) {
                samples = new Probes(
                        model, trace, points, isOwn && model.transfer().isPresent(), workers);
            }
            atOwnProbes = isOwn ? samples : atOwnProbes;
        }
        return samples;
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
    public Optional<ErrorEstimate> errorEstimate() {
        return Optional.empty();
    }

    @Override
    public Optional<Errors> errors() {
        return Optional.empty();
    }

    @Override
    public Optional<Refinement> refinement() {
        return Optional.empty();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
