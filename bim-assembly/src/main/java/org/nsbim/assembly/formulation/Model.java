package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Source;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.conditions.Backgrounds;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.IntegralChecks;
import org.nsbim.assembly.conditions.Interfaces;
import org.nsbim.assembly.conditions.Load;
import org.nsbim.assembly.conditions.MirrorDoubts;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Resolution;
import org.nsbim.assembly.conditions.SymmetricData;
import org.nsbim.assembly.conditions.VolumeLoads;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.constraints.Border;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/** A problem with its unknowns numbered and its conditions applied. It is complete once made, and then only read. */
public final class Model {
    private final Problem problem;
    private final Quantity quantity;
    private final Geometry geometry;
    private final List<Region> regions;
    private final Optional<RegionSum> sum;
    private final List<Region> integrated;
    private final List<Load> loads;
    private final List<Model> cases;
    private final Optional<Transfer> transfer;

    private final Optional<Analysis> analysis;
    private final Border border;
    private final Unknowns unknowns;
    private final List<String> warnings = new ArrayList<>();

    /** Applies a problem's conditions to its geometry, or refuses them. The monitor may cancel between calls of their data. */
    public static Model of(Problem problem, Geometry geometry, Monitor monitor) {
        return of(problem, geometry, Region.all(problem, geometry), monitor);
    }

    /** Does the same with the regions of a problem that has the same equations, geometry and settings. */
    public static Model of(Problem problem, Geometry geometry, List<Region> regions, Monitor monitor) {
        return problem.loadCases().isEmpty()
                ? new Model(problem, geometry, regions, Optional.empty(), monitor)
                : new Model(problem, CaseModels.of(problem, own -> of(own, geometry, regions, monitor)));
    }

    /** Returns the model in which one equation stands for all regions. {@link RegionSum#suits} tells whether it can. */
    public static Model summed(Problem problem, Geometry geometry, Monitor monitor) {
        List<Region> regions = Region.all(problem, geometry);
        return new Model(problem, geometry, regions, Optional.of(new RegionSum(geometry, regions)), monitor);
    }

    private Model(Problem problem, Geometry geometry, List<Region> regions, Optional<RegionSum> sum, Monitor monitor) {
        this.sum = sum;
        integrated = sum.map(own -> List.of(own.whole())).orElse(regions);
        this.problem = problem;
        quantity = problem.kernel().value();
        this.geometry = geometry;
        this.regions = regions;
        Interfaces.checkJumps(problem, geometry);
        boolean isTransfer = problem.analysis().filter(Problem.TRANSFER::equals).isPresent();
        analysis = problem.analysis().filter(name -> !isTransfer).map(name -> analysis(problem.medium(), name));
        Backgrounds backgrounds = new Backgrounds(problem, geometry, regions, analysis.flatMap(Analysis::background));
        Load given = new Load(
                backgrounds,
                new VolumeLoads(problem, geometry, regions, monitor),
                Emitter.all(problem, geometry, regions),
                Map.of());
        cases = List.of();
        Resolution.refuseAbsurd(geometry, regions, problem.settings());
        UnknownsBuilder builder = new UnknownsBuilder(
                geometry,
                integrated().stream().flatMapToInt(Region::nodes).toArray(),
                quantity().components());
        Walls matcher = new Walls(problem, geometry, regions, builder, monitor);
        List<Wall> walls = analysis.map(matcher::fromAnalysis).orElseGet(matcher::fromConditions);
        geometry.topology().patches().stream()
                .filter(Patch::isInterface)
                .forEach(
                        sum.isPresent()
                                ? patch -> Interfaces.joinValues(geometry, builder, patch, quantity.components())
                                : patch -> Interfaces.join(problem, geometry, regions, builder, patch, monitor));
        SymmetricData.check(problem, geometry, walls);
        border = new Border(problem, geometry, regions, walls, backgrounds, builder);
        transfer = isTransfer
                ? Optional.of(new Transfer(problem, geometry, regions, given, border, builder))
                : Optional.empty();
        unknowns = builder.build();

        loads = IntStream.range(0, unknowns.loadCount())
                .mapToObj(load -> transfer.isEmpty() && load == 0
                        ? given.withApplied(border.applied())
                        : given.ofOnly(transfer.stream()
                                .flatMap(own -> own.loads().stream())
                                .skip(load)
                                .limit(1)
                                .toList()))
                .toList();
        IntegralChecks.run(problem, geometry);
        warnings.addAll(geometry.mesh().warnings());
        warnings.addAll(border.check(unknowns, given, isTransfer));
        transfer.flatMap(Transfer::warning).ifPresent(warnings::add);
        warnings.addAll(Resolution.warnings(geometry, regions));
        // The matrix of a transfer analysis needs no resolved peak under a source, and its errors tell the rest.
        if (!isTransfer || !problem.settings().estimatesError()) {
            Resolution.nearSources(
                            geometry,
                            Stream.concat(
                                    problem.sources().stream().map(Source::position),
                                    regions.stream().flatMap(region -> backgrounds.sources(region).stream())))
                    .ifPresent(warnings::add);
        }
        Emitter.underProbe(problem).ifPresent(warnings::add);
        warnings.addAll(MirrorDoubts.warnings(problem, geometry, analysis));
        BodyChecks.run(this);
    }

    /** Takes the models of the load cases, which have one matrix. */
    private Model(Problem problem, List<Model> cases) {
        Model first = cases.get(0);
        this.problem = problem;
        this.cases = cases;
        quantity = first.quantity;
        geometry = first.geometry;
        regions = first.regions;
        integrated = regions;
        sum = Optional.empty();
        transfer = Optional.empty();
        analysis = Optional.empty();
        border = first.border;
        unknowns = new Unknowns(cases.stream().map(Model::unknowns).toList());
        loads = cases.stream().map(own -> own.load(0)).toList();
        warnings.addAll(CaseModels.warnings(problem, cases));
    }

    private Model(Model other, Region region, UnknownsBuilder builder) {
        integrated = List.of(region);
        problem = other.problem;
        quantity = other.quantity;
        geometry = other.geometry;
        regions = other.regions;
        cases = List.of();
        sum = Optional.empty();
        transfer = Optional.empty();
        analysis = Optional.empty();
        border = new Border(quantity, builder);
        unknowns = builder.build();
        loads = Collections.nCopies(unknowns.loadCount(), other.load(0).ofOnly(List.of()));
    }

    /** Returns the equation of one region for other unknowns and data, with no constraint and no analysis. */
    public Model within(Region region, UnknownsBuilder builder) {
        return new Model(this, region, builder);
    }

    private static Analysis analysis(Medium medium, String name) {
        return medium.analyses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                                "analysis",
                                name,
                                Stream.concat(
                                                medium.analyses().stream().map(Analysis::name),
                                                Stream.of(Problem.TRANSFER))
                                        .toList())
                        .about("analysis"));
    }

    /** Returns whether a model with the same regions has the same matrix, so that only its loads differ. */
    public boolean hasMatrixOf(Model other) {
        return size() == other.size()
                && unknowns.differsFrom(other.unknowns).isEmpty()
                && RowChoice.nearSources(this).equals(RowChoice.nearSources(other));
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the kernel's value. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the geometry. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns the regions, in the order of the partition's volumes and of the unknowns. */
    public List<Region> regions() {
        return regions;
    }

    /** Returns the regions that have an equation: its own, or their sum. */
    public List<Region> integrated() {
        return integrated;
    }

    /** Returns that sum, if it has one. */
    public Optional<RegionSum> sum() {
        return sum;
    }

    /** Returns the region that a face bounds. */
    public Region regionOf(int face) {
        return regions.get(geometry.topology().volume(face));
    }

    /** Returns the largest ratio of stiffnesses between regions. */
    public double contrast() {
        var range = regions.stream().mapToDouble(Region::stiffness).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    /**
     * Returns about how many times it may magnify the errors of its entries, beyond what its rules allow for. A soft region
     * does by the contrast, and a thin body whose value is unknown does by its slenderness, which is 1 for a ball.
     */
    public double sensitivity() {
        return regions.stream()
                .flatMap(Region::holes)
                .filter(hole -> IntStream.of(hole.faces()).anyMatch(face -> unknowns.isUnknown(face, Layer.VALUE)))
                .mapToDouble(hole -> Math.pow(hole.area(), 1.5) / (-6 * Math.sqrt(Math.PI) * hole.volume()))
                .reduce(contrast(), Math::max);
    }

    /** Returns the value and the flux in terms of the unknowns and the loads. */
    public Unknowns unknowns() {
        return unknowns;
    }

    /** Returns the constraints. */
    public Border border() {
        return border;
    }

    /** Returns the number of unknowns. */
    public int size() {
        return border.end();
    }

    /** Returns the body that an unknown belongs to. */
    public int body(int unknown) {
        Topology topology = geometry.topology();
        return unknown >= border.first()
                ? border.at(unknown).body()
                : topology.patch(topology.fan(unknowns.node(unknown / quantity().components()))[0])
                        .body();
    }

    /** Returns what each right-hand side has beside its data on the boundary. */
    public List<Load> loads() {
        return loads;
    }

    /** Returns one of those. */
    public Load load(int index) {
        return loads.get(index);
    }

    /** Returns the model of each load case alone, in the order of the loads; none if the problem has none. */
    public List<Model> cases() {
        return cases;
    }

    /** Returns the models that have data of their own: those of its load cases, or else itself. */
    public List<Model> alone() {
        return cases.isEmpty() ? List.of(this) : cases;
    }

    /** Returns the plan of the transfer analysis, if that is the problem's. */
    public Optional<Transfer> transfer() {
        return transfer;
    }

    /** Returns what the integrals take: the value and the flux less the particular solutions of the loads in the volume. */
    public Densities homogeneous() {
        Densities rest = unknowns;
        for (int load = 0; load < loads.size(); load++) {
            rest = load(load).volumeLoads().subtractFrom(rest, load);
        }
        return rest;
    }

    /** Returns the kernel's analysis. Its loads are its background, if any, then the modes of each of {@link #loadedBodies()} in turn. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    /** Returns the real bodies that have a wall. */
    public int[] loadedBodies() {
        return Walls.bodies(geometry.topology());
    }

    /** Returns what the user should know. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns about the flux that a unit of the value causes at a node of a face. */
    public double fluxScale(int face, int node) {
        return 2 * regionOf(face).modulus() / geometry().spacing(node);
    }
}
