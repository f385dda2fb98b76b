package org.nsbim.assembly.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Condition;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Partition;

/** A problem with its unknowns numbered and its conditions applied. It is complete once made, and then only read. */
public final class Model {
    private final Problem problem;
    private final Quantity quantity;
    private final Geometry geometry;
    private final List<Region> regions;
    private final Unknowns unknowns;
    private final Backgrounds backgrounds;
    private final Optional<Analysis> analysis;
    private final List<Wall> walls;
    private final List<RigidWall> rigidWalls = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final List<Floating> floating = new ArrayList<>();
    private final List<VolumeSource> volumeSources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final int[] idle;

    /** Applies a problem's conditions to its geometry, or refuses them. */
    public Model(Problem problem, Geometry geometry) {
        this.problem = problem;
        quantity = problem.kernel().value();
        this.geometry = geometry;
        regions = regions(problem, geometry);
        unknowns = new Unknowns(geometry, regions, quantity().components());
        backgrounds = new Backgrounds(problem, geometry, regions);
        analysis = problem.analysis().map(name -> analysis(problem.medium(), name));
        Walls matcher = new Walls(problem, geometry, regions, unknowns);
        walls = analysis.map(matcher::fromAnalysis).orElseGet(matcher::fromConditions);
        geometry.bodies()
                .real()
                .filter(geometry.partition()::isInterface)
                .forEach(body -> Interfaces.join(problem, geometry, regions, unknowns, body));
        addModes();
        idle = unknowns.reflect();
        warnings.addAll(repairWarnings(geometry));
        addMultipliers();
        warnings.addAll(Resolution.warnings(geometry, regions, backgrounds));
    }

    /** Returns a warning for each notable repair of a mesh. */
    public static List<String> repairWarnings(Geometry geometry) {
        return geometry.repairs().stream()
                .map(repair -> "The mesh was repaired: " + repair)
                .toList();
    }

    private static List<Region> regions(Problem problem, Geometry geometry) {
        Map<Integer, List<Integer>> holes = IntStream.range(0, geometry.bodies().count())
                .boxed()
                .collect(Collectors.groupingBy(geometry.partition()::outside));
        for (String name : problem.fluxJumps().keySet()) {
            if (geometry.partition().volumes().stream()
                    .anyMatch(volume ->
                            name.equals(volume.name()) && !geometry.partition().isInterface(volume.container()))) {
                throw new InputException("\"" + name
                                + "\" has the domain on one side only, so it takes a condition and no flux jump")
                        .about("regions", name);
            }
        }
        return IntStream.range(0, geometry.partition().volumes().size())
                .mapToObj(volume -> new Region(problem, geometry, volume, holes.getOrDefault(volume, List.of())))
                .toList();
    }

    private static Analysis analysis(Medium medium, String name) {
        try {
            return InputException.find("analysis", name, medium.analyses(), Analysis::name);
        } catch (InputException mistake) {
            throw mistake.about("analysis");
        }
    }

    private void addModes() {
        for (Wall wall : walls) {
            if (wall.condition instanceof Condition.Rigid) {
                rigidWalls.add(new RigidWall(geometry, wall, regionOf(wall.body), unknowns, quantity()));
            }
        }
        for (Region region : regions) {
            boolean isEmbedded = region.nodeCount() > 0
                    && region.isBounded()
                    && geometry.partition().isInterface(region.container());
            if (isEmbedded
                    && region.stiffness()
                            > Frame.CONTRAST * regionOf(region.container()).stiffness()) {
                Cluster stiff = Cluster.from(
                        region,
                        inner -> inner.stiffness() * Frame.CONTRAST >= region.stiffness(),
                        geometry,
                        regions,
                        walls);
                frames.add(new Frame(geometry, stiff, regions, unknowns, quantity()));
            }
        }
    }

    private void addMultipliers() {
        frames.forEach(frame -> frame.addMultipliers(unknowns));
        for (Region region : regions) {
            if (region.nodeCount() > 0
                    && region.isBounded()
                    && !geometry.partition().isInterface(region.container())) {
                Cluster closed = Cluster.from(region, inner -> true, geometry, regions, walls);
                for (int layer = 0; layer < 2; layer++) {
                    Floating free = new Floating(geometry, closed, layer, unknowns);
                    warnings.addAll(free.check(
                            unknowns,
                            rigidWalls,
                            each -> !backgrounds.sources(each).isEmpty()));
                    floating.add(free);
                }
            }
        }
        geometry.bodies().real().forEach(body -> {
            // A body that an odd mirror cuts keeps its volume.
            boolean canGrow = !geometry.symmetry().vanishes(geometry.bodies().cuts(body), 1, 0);
            if (geometry.partition().outside(body) != Partition.NONE
                    && canGrow
                    && regionOf(body).medium().volumeSource().isPresent()) {
                volumeSources.add(new VolumeSource(regionOf(body), body, unknowns.addMultiplier(body)));
            }
        });
    }

    /** Writes the rows and columns of the border, but for the integrals of the volume sources. */
    public void writeBorder(LocalTerms terms) {
        // An unknown that a mirror sets to zero takes up its own row.
        IntStream.of(idle).forEach(index -> terms.entries().add(index, index, Complex.ONE));
        rigidWalls.forEach(wall -> wall.write(terms));
        frames.forEach(frame -> frame.write(terms));
        floating.forEach(free ->
                free.write(terms, wall -> frames.stream().noneMatch(frame -> frame.holds(regionOf(wall.body)))));
        volumeSources.forEach(source -> source.write(terms, geometry));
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

    /** Returns the region that the front of a body faces. */
    public Region regionOf(int body) {
        return regions.get(geometry.partition().front(body));
    }

    /** Returns the largest ratio of stiffnesses between regions. */
    public double contrast() {
        var range = regions.stream().mapToDouble(Region::stiffness).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    /** Returns the unknowns and the loads. */
    public Unknowns unknowns() {
        return unknowns;
    }

    /** Returns the backgrounds. */
    public Backgrounds backgrounds() {
        return backgrounds;
    }

    /** Returns the analysis, whose loads are the modes of each of {@link #loadedBodies()} in turn. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    /** Returns the real bodies that are not interfaces. */
    public int[] loadedBodies() {
        return Walls.bodies(geometry);
    }

    /** Returns the walls that move rigidly. */
    public List<RigidWall> rigidWalls() {
        return rigidWalls;
    }

    /** Returns the frames of stiff regions. */
    public List<Frame> frames() {
        return frames;
    }

    /** Returns the identities for changes of volume. */
    public List<VolumeSource> volumeSources() {
        return volumeSources;
    }

    /** Returns what the user should know. */
    public List<String> warnings() {
        return warnings;
    }
}
