package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Backgrounds;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.constraints.Constraint;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.Folded;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Runs;
import org.nsbim.assembly.support.Workers;

/**
 * The rows of a model's system. An operator, dense or compressed, integrates {@link #equations()} against {@link
 * #densities}; {@link #complete} then adds every term that is local.
 */
public final class Rows {
    /** The points that a thread takes at a time. */
    private static final int CHUNK = 128;

    private final Model model;
    private final Testing testing;
    private final Densities folded;
    private final Map<Region, Optional<Densities>> singleLayers = new ConcurrentHashMap<>();
    private final List<SheetRows> sheets;
    private final List<Equations> equations = new ArrayList<>();

    /** Without the cure, the rows are those of the bare integral equation, which fails at resonances. */
    public Rows(Model model, Settings.Rows kind, boolean curesResonances) {
        this(model, new Testing(model, kind, false), curesResonances);
    }

    /**
     * Returns rows that take the equation at one point beside each node. They are as cheap as rows at the nodes, and see
     * the residual where no other rows make it vanish.
     */
    public static Rows shifted(Model model) {
        return new Rows(model, new Testing(model, Settings.Rows.NODES, true), true);
    }

    private Rows(Model model, Testing testing, boolean curesResonances) {
        this.model = model;
        this.testing = testing;
        folded = Folded.of(model.geometry().topology(), model.homogeneous());
        sheets = model.integrated().stream()
                .map(region -> new SheetRows(model, testing, region))
                .toList();
        model.integrated().stream()
                .filter(region -> region.nodes().anyMatch(model.unknowns()::hasBlock))
                .forEach(region -> equations.addAll(testing.equations(region, curesResonances)));
        sheets.forEach(sheet -> equations.addAll(sheet.equations()));
        model.integrated().forEach(region -> equations.addAll(ThinWalls.of(model, testing, region)));
        Map<Region, List<TestPoints>> identities = new LinkedHashMap<>();
        IntStream.range(model.border().first(), model.size())
                .forEach(row -> model.border()
                        .at(row)
                        .identity()
                        .ifPresent(identity -> identities
                                .computeIfAbsent(identity.region(), any -> new ArrayList<>())
                                .add(TestPoints.single(
                                        Target.at(identity.point()), row, Complex.of(identity.scale())))));
        identities.forEach(
                (region, tests) -> equations.addAll(Equations.ofPressure(region, tests, Equations.Kind.BORDER)));
    }

    /** Returns whether most of a model's own rows are weighted. */
    public static boolean areMostlyWeighted(Model model) {
        return 2
                        * RowChoice.weightedNodes(
                                        model, model.problem().settings().rows())
                                .cardinality()
                > model.unknowns().nodeBlocks();
    }

    /** Returns the rows that are integrals. */
    public List<Equations> equations() {
        return equations;
    }

    /** Returns what some equations integrate. */
    public Densities densities(Equations rows) {
        if (model.sum().isPresent()) {
            return model.sum().get().of(withConstants(rows, folded));
        }
        Optional<Densities> single = takesConstants(rows)
                ? singleLayers.computeIfAbsent(
                        rows.region(),
                        region ->
                                SingleLayer.of(folded, region, model.geometry().topology()))
                : Optional.empty();
        return single.orElseGet(() -> withConstants(rows, folded));
    }

    private static boolean takesConstants(Equations rows) {
        return rows.region().admitsConstants() && !rows.green().isRemainder();
    }

    /** Returns some densities, then the constants as more loads if those solve the equations. */
    public Densities withConstants(Equations rows, Densities given) {
        return takesConstants(rows)
                ? new WithConstants(
                        given, model.quantity().components(), model.geometry().topology())
                : given;
    }

    /** Returns zeroed room for the integral of every load of {@link #densities}, in every row. */
    public double[][] newIntegrals() {
        int parts = model.quantity().isComplex() ? 2 : 1;
        return new double[model.unknowns().loadCount() + model.quantity().components()][parts * model.size()];
    }

    /** Returns one thread's writer of the subtraction terms in a region. */
    public SubtractionTerms subtraction(Region region) {
        return new SubtractionTerms(model, testing, region);
    }

    /**
     * Turns the integrals of the model's loads into the right-hand sides, in place, and returns the entries to add to the
     * matrix.
     */
    public List<Entries> complete(double[][] integrals, Workers workers) {
        double[][] constants = Arrays.copyOfRange(integrals, model.unknowns().loadCount(), integrals.length);
        List<LocalTerms> all = write(constants, () -> new LocalTerms(model, model.homogeneous()), workers);
        int parts = model.quantity().isComplex() ? 2 : 1;
        all.forEach(terms -> terms.sides().addTo(integrals, parts, -1));
        all.add(finish(model, integrals, workers));
        return all.stream().map(LocalTerms::entries).toList();
    }

    /** Writes the local terms of the nodes' rows into new sinks, given the integrals of the constants, and returns those. */
    public <S extends SubtractionTerms.Sink> List<S> write(double[][] constants, Supplier<S> sinks, Workers workers) {
        List<S> all = new ArrayList<>();
        for (Equations rows : equations.stream().filter(Equations::isBoundary).toList()) {
            List<List<TestPoints>> chunks =
                    Runs.of(rows.tests(), test -> test.targets().size(), CHUNK);
            List<S> written = Stream.generate(sinks).limit(chunks.size()).toList();
            workers.forEach(
                    "subtracting",
                    chunks.size(),
                    () -> subtraction(rows.region()),
                    (subtraction, chunk) ->
                            chunks.get(chunk).forEach(test -> subtraction.write(test, constants, written.get(chunk))));
            all.addAll(written);
        }
        S ofSheets = sinks.get();
        sheets.forEach(sheet -> sheet.write(constants, ofSheets));
        all.add(ofSheets);
        return all;
    }

    /** Turns all that the data of a model with these rows give on the left into its right-hand sides, in place. */
    public void toSides(Model loaded, double[][] terms, Workers workers) {
        finish(loaded, terms, workers);
    }

    /** Returns the terms of the border, whose right sides it has added too. */
    private LocalTerms finish(Model loaded, double[][] terms, Workers workers) {
        int parts = model.quantity().isComplex() ? 2 : 1;
        for (int load = 0; load < loaded.unknowns().loadCount(); load++) {
            double[] side = terms[load];
            Arrays.setAll(side, i -> -side[i]);
        }
        for (Equations rows : equations) {
            IntStream.range(0, loaded.loads().size())
                    .forEach(load -> addBackground(loaded, load, rows, terms, workers));
            SourceTerms.add(loaded, rows, terms, workers);
        }
        LocalTerms border = border(loaded);
        border.sides().addTo(terms, parts, 1);
        return border;
    }

    private static void addBackground(Model loaded, int load, Equations rows, double[][] sides, Workers workers) {
        Backgrounds backgrounds = loaded.load(load).backgrounds();
        if (backgrounds.isEmpty() || rows.green().isRemainder()) {
            return;
        }
        Function<Target, Value> field = target -> rows.reading()
                .apply(backgrounds.at(
                        rows.region(), target.point().plus(loaded.geometry().origin())));
        List<List<TestPoints>> chunks =
                Runs.of(rows.tests(), test -> test.targets().size(), CHUNK);
        List<Entries> sums = Stream.generate(Entries::new).limit(chunks.size()).toList();
        workers.forEach(
                chunks.size(), chunk -> chunks.get(chunk).forEach(test -> addSums(test, load, sums.get(chunk), field)));
        sums.forEach(each -> each.addTo(sides, loaded.quantity().isComplex() ? 2 : 1, 1));
    }

    private static void addSums(TestPoints test, int column, Entries into, Function<Target, Value> field) {
        Value[] sums = test.sums(field);
        for (int i = 0; i < sums.length; i++) {
            for (int k = 0; k < sums[i].size(); k++) {
                into.add(test.rows()[i] + k, column, sums[i].get(k));
            }
        }
    }

    /** Returns the rows and columns of the constraints, but for their identities. */
    private LocalTerms border(Model loaded) {
        LocalTerms terms = new LocalTerms(loaded, loaded.unknowns());
        IntStream.range(0, loaded.loads().size()).forEach(load -> {
            loaded.border().frames().forEach(frame -> frame.addWork(load, loaded.load(load), terms.sides()));
            loaded.load(load).applied().forEach((row, side) -> terms.sides().add(row, load, side));
        });
        // An unknown that a mirror sets to zero takes up its own row.
        loaded.unknowns().idle().forEach(index -> terms.entries().add(index, index, Complex.ONE));
        IntStream.range(loaded.border().first(), loaded.size()).forEach(row -> {
            Constraint constraint = loaded.border().at(row);
            terms.entries().add(row, row, Complex.of(constraint.own()));

            constraint
                    .functional()
                    .ifPresent(functional -> functional.forEach(
                            (face, local, layer, weight) -> terms.add(row, face, local, layer, weight)));
            constraint.reaction().ifPresent(reaction -> addReaction(row, reaction, terms.entries()));
        });
        return terms;
    }

    private void addReaction(int column, Constraint.Reaction reaction, Entries into) {
        Geometry geometry = model.geometry();
        Function<Target, Value> field = target -> reaction.field().at(target.point(), testing.normal(target));
        for (int face : reaction.faces()) {
            testing.on(face).ifPresent(test -> addSums(test, column, into, field));
        }
        for (int node : geometry.topology().nodesOf(reaction.faces())) {
            if (!testing.isWeighted(node)) {
                int face = geometry.topology().fan(node)[0];
                Target target = Target.atNode(
                        geometry.faces(), face, geometry.topology().local(face, node));
                addSums(TestPoints.single(target, testing.row(node), Complex.ONE), column, into, field);
            }
        }
    }
}
