package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.conditions.Backgrounds;
import org.nsbim.assembly.conditions.Interfaces;
import org.nsbim.assembly.conditions.MirrorDoubts;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Resolution;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.constraints.Border;
import org.nsbim.assembly.constraints.RigidWall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.topology.Bodies;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/** A problem with its unknowns numbered and its conditions applied. It is complete once made, and then only read. */
public final class Model {
    private final Problem problem;
    private final Geometry geometry;
    private final List<Region> regions;
    private final Backgrounds backgrounds;
    private final Optional<Analysis> analysis;
    private final Border border;
    private final Unknowns unknowns;
    private final List<String> warnings = new ArrayList<>();

    /** Applies a problem's conditions to its geometry, or refuses them. */
    public Model(Problem problem, Geometry geometry) {
        this.problem = problem;
        this.geometry = geometry;
        regions = Region.all(problem, geometry);
        backgrounds = new Backgrounds(problem, geometry, regions);
        analysis = problem.analysis().map(name -> analysis(problem.medium(), name));
        Resolution.refuseAbsurd(geometry, regions, problem.settings());
        UnknownsBuilder builder = new UnknownsBuilder(
                geometry,
                regions.stream().flatMapToInt(Region::nodes).toArray(),
                quantity().components());
        Walls matcher = new Walls(problem, geometry, regions, builder);
        List<Wall> walls = analysis.map(matcher::fromAnalysis).orElseGet(matcher::fromConditions);
        geometry.topology().patches().stream()
                .filter(Patch::isInterface)
                .forEach(patch -> Interfaces.join(problem, geometry, regions, builder, patch));
        border = new Border(problem, geometry, regions, walls, backgrounds, builder);
        unknowns = builder.build();
        warnings.addAll(geometry.warnings());
        warnings.addAll(border.check(unknowns, backgrounds));
        warnings.addAll(Resolution.warnings(geometry, regions, backgrounds));
        warnings.addAll(MirrorDoubts.warnings(problem, geometry, analysis));
        checkCenters();
    }

    private void checkCenters() {
        Bodies bodies = geometry.topology().bodies();
        Set<String> turning = new LinkedHashSet<>();
        border.rigidWalls().forEach(wall -> turning.add(wall.name()));
        IntStream.concat(
                        analysis.isPresent() ? IntStream.of(loadedBodies()) : IntStream.empty(),
                        border.rigidWalls().stream()
                                .filter(RigidWall::isWholeBody)
                                .mapToInt(RigidWall::body))
                .forEach(body -> {
                    turning.add(bodies.name(body));
                    turning.addAll(bodies.surfaces(body).size() == 1 ? bodies.surfaces(body) : Set.of());
                });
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
        try {
            return InputException.find("analysis", name, medium.analyses(), Analysis::name);
        } catch (InputException mistake) {
            throw mistake.about("analysis");
        }
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the kernel's value. */
    public Quantity quantity() {
        return problem.kernel().value();
    }

    /** Returns the geometry. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns the regions, in the order of the partition's volumes and of the unknowns. */
    public List<Region> regions() {
        return regions;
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
        return backgrounds;
    }

    /** Returns the analysis, whose loads are the modes of each of {@link #loadedBodies()} in turn. */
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
}
