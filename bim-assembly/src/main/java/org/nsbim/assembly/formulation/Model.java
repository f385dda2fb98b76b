package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Source;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Medium;
import org.nsbim.api.kernel.Parameter;
import org.nsbim.assembly.conditions.Backgrounds;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Interfaces;
import org.nsbim.assembly.conditions.MirrorDoubts;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Resolution;
import org.nsbim.assembly.conditions.SymmetricData;
import org.nsbim.assembly.conditions.VolumeLoads;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.constraints.Border;
import org.nsbim.assembly.constraints.Loading;
import org.nsbim.assembly.constraints.RigidWall;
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
    private final Loading loading;
    private final Optional<Transfer> transfer;

    private final Optional<Analysis> analysis;
    private final Border border;
    private final Unknowns unknowns;
    private final List<String> warnings = new ArrayList<>();

    /** Applies a problem's conditions to its geometry, or refuses them. The monitor may cancel between calls of their data. */
    public Model(Problem problem, Geometry geometry, Monitor monitor) {
        this(problem, geometry, Region.all(problem, geometry), monitor);
    }

    /** Does the same with the regions of a problem that has the same equations, geometry and settings. */
    public Model(Problem problem, Geometry geometry, List<Region> regions, Monitor monitor) {
        this(problem, geometry, regions, Optional.empty(), monitor);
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
        loading = new Loading(
                backgrounds,
                new VolumeLoads(problem, geometry, regions, monitor),
                Emitter.all(problem, geometry, regions),
                isTransfer);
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
                ? Optional.of(new Transfer(problem, geometry, regions, loading, border, builder))
                : Optional.empty();
        unknowns = builder.build();

        warnings.addAll(geometry.mesh().warnings());
        warnings.addAll(border.check(unknowns, loading));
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
        checkCenters();
        checkBodies();
    }

    private Model(Model other, Region region, UnknownsBuilder builder) {
        integrated = List.of(region);
        problem = other.problem;
        quantity = other.quantity;
        geometry = other.geometry;
        regions = other.regions;
        loading = other.loading;
        sum = Optional.empty();
        transfer = Optional.empty();
        analysis = Optional.empty();
        border = new Border(quantity, builder);
        unknowns = builder.build();
    }

    /** Returns the equation of one region for other unknowns and data, with no constraint and no analysis. */
    public Model within(Region region, UnknownsBuilder builder) {
        return new Model(this, region, builder);
    }

    private void checkBodies() {
        List<Parameter> declared = analysis.map(Analysis::bodyParameters).orElse(List.of());
        List<String> known = IntStream.of(loadedBodies())
                .boxed()
                .flatMap(body -> Walls.keys(geometry, body).distinct())
                .toList();
        for (String name : problem.bodyParts().keySet()) {
            if (!known.contains(name)) {
                throw new InputException("the parts of \"" + name + "\" have no wall in the domain, or another body has"
                                + " that name. Remove it, or give it other parts or another name.")
                        .about("bodies", name);
            }
        }
        problem.bodyParameters().forEach((name, given) -> {
            try {
                if (declared.isEmpty()) {
                    throw new InputException(
                            "bodies is for an analysis that takes parameters for each body, and the case has none");
                }
                InputException.find("body", name, known, key -> key);
                long count = known.stream().filter(name::equals).count();
                if (count > 1) {
                    throw new InputException("\"" + name + "\" is " + count + " bodies that are not connected. If they"
                            + " move as one, add parts: [" + name + "]. If not, give each its own entry, as in "
                            + name + ".1.");
                }
                Parameter.complete(declared, given);
            } catch (InputException mistake) {
                throw mistake.about("bodies", name);
            }
        });
    }

    private void checkCenters() {
        Set<String> turning = new LinkedHashSet<>();
        border.rigidWalls().forEach(wall -> turning.add(wall.name()));
        IntStream.concat(
                        analysis.isPresent() ? IntStream.of(loadedBodies()) : IntStream.empty(),
                        border.rigidWalls().stream()
                                .filter(RigidWall::isWholeBody)
                                .mapToInt(RigidWall::body))
                .forEach(body -> Walls.keys(geometry, body).forEach(turning::add));
        for (String name : problem.centers().keySet()) {
            if (!turning.contains(name)) {
                throw (turning.isEmpty()
                                ? new InputException(
                                        "centers are for an analysis or for rigid bodies, and the case has neither. Torques on surfaces are about the origin.")
                                : InputException.unknown("turning body", name, turning))
                        .about("centers", name);
            }
        }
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
                && unknowns.hasLinksOf(other.unknowns)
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

    /** Returns the backgrounds. */
    public Backgrounds backgrounds() {
        return loading.backgrounds();
    }

    /** Returns the uniform loads. */
    public VolumeLoads volumeLoads() {
        return loading.volumeLoads();
    }

    /** Returns the problem's sources. */
    public List<Emitter> sources() {
        return loading.sources();
    }

    /** Returns the sources of one load. */
    public List<Emitter> sources(int load) {
        return transfer.map(
                        own -> load < own.loads().size() ? List.of(own.loads().get(load)) : List.<Emitter>of())
                .orElse(load == 0 ? sources() : List.of());
    }

    /** Returns the plan of the transfer analysis, if that is the problem's. */
    public Optional<Transfer> transfer() {
        return transfer;
    }

    /** Returns what the integrals take: the value and the flux less those of the uniform loads. */
    public Densities homogeneous() {
        return loading.volumeLoads().subtractFrom(unknowns);
    }

    /** Returns the kernel's analysis. Its loads are its background, if any, then the modes of each of {@link #loadedBodies()} in turn. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    /** Returns the real bodies that have a wall. */
    public int[] loadedBodies() {
        return Walls.bodies(geometry);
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
