package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Load;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.constraints.Border;
import org.nsbim.assembly.constraints.Gauge;
import org.nsbim.assembly.constraints.RigidWall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Location;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.mesh.topology.ElementTree;

/**
 * The loads of a transfer analysis. Either each source is one, or, where those are more and reciprocity holds, each
 * component at each probe is: a source at a probe gives at a source what that source gives at the probe.
 */
public final class Transfer {
    /** A probe outside the domain is taken to the wall if it is within this part of the root of the body's area. */
    private static final double NEAR_WALL = 0.02;

    /** With an accuracy, this many of the sources are solved for in any case, to show where the mesh is too coarse. */
    private static final int GUIDES = 8;

    private final Geometry geometry;
    private final List<Site> probes = new ArrayList<>();
    private final List<Emitter> loads = new ArrayList<>();
    private final List<Emitter> sources;
    private final List<Gauge> gauges;
    private final int direct;
    private final Optional<String> warning;

    /**
     * A probe in its region.
     *
     * @param region the region
     * @param point where it is, measured as the faces are
     * @param wall its place on the boundary, if it lies on it
     */
    public record Site(Region region, Vector3 point, Optional<ElementTree.Hit> wall) {}

    /** Places the probes and chooses the loads. The unknowns have all their links. */
    Transfer(
            Problem problem,
            Geometry geometry,
            List<Region> regions,
            Load loading,
            Border border,
            UnknownsBuilder unknowns) {
        this.geometry = geometry;
        refuseOtherLoads(problem, loading, border, unknowns);
        List<Location> locations = IntStream.range(0, problem.probes().size())
                .mapToObj(i -> locate(problem, i))
                .toList();
        for (int i = 0; i < locations.size(); i++) {
            Location location = locations.get(i);
            probes.add(
                    location.volume() != Partition.NONE && !location.onWall()
                            ? new Site(
                                    regions.get(location.volume()),
                                    problem.probes().get(i).minus(geometry.origin()),
                                    Optional.empty())
                            : new Site(
                                    regions.get(geometry.topology()
                                            .volume(location.nearest().element())),
                                    location.nearest().point().minus(geometry.origin()),
                                    Optional.of(location.nearest())));
        }
        warning = moved(locations);
        sources = loading.sources();
        int size = problem.kernel().value().components();
        int guides = problem.settings().accuracy().isPresent() ? GUIDES : 1;
        List<Gauge> all = border.gauges();
        boolean swaps = guides
                                + probes.size() * size
                                + all.stream().mapToInt(Gauge::size).sum()
                        < sources.size()
                && isReciprocal(problem, regions, unknowns)
                && (all.isEmpty() || border.rigidWalls().isEmpty());
        direct = swaps ? guides : sources.size();
        IntStream.range(0, direct).forEach(i -> loads.add(sources.get((int) ((long) i * sources.size() / direct))));
        gauges = swaps ? all : List.of();
        for (int i = 0; swaps && i < probes.size() * size; i++) {
            loads.add(sourceAt(probes.get(i / size), Algebra.row(Algebra.identity(size, 1), i % size)));
        }
        int count = loads.size();
        for (Gauge gauge : gauges) {
            gauge.addLoads(unknowns, count);
            count += gauge.size();
        }
        unknowns.reserve(count);
    }

    private void refuseOtherLoads(Problem problem, Load loading, Border border, UnknownsBuilder unknowns) {
        if (loading.sources().isEmpty() || problem.probes().isEmpty()) {
            throw new InputException(
                            "the analysis transfer gives the value at each probe for each source, so it needs both sources and probes")
                    .about("analysis");
        }
        String alone = "the analysis transfer gives the field of each source alone, ";
        if (!loading.backgrounds().isEmpty()
                || !loading.volumeLoads().isEmpty()
                || !problem.fluxJumps().isEmpty()) {
            throw new InputException(
                            alone
                                    + "so it takes no background, flux jump or load in the volume. Solve for those apart, and add the two.")
                    .about("analysis");
        }
        IntStream.of(geometry.topology().shown())
                .filter(unknowns::isLoaded)
                .mapToObj(face -> geometry.topology().surface(face).name())
                .findFirst()
                .or(() -> border.rigidWalls().stream()
                        .filter(RigidWall::isLoaded)
                        .map(RigidWall::name)
                        .findFirst())
                .ifPresent(name -> {
                    throw new InputException(alone + "so the data of its conditions must be zero, and those on \""
                                    + name + "\" are not. Solve for them apart, and add the two.")
                            .about("boundary");
                });
    }

    private Location locate(Problem problem, int index) {
        Vector3 point = problem.probes().get(index);
        String probe = "probe " + (index + 1) + " at " + point;
        if (!Double.isFinite(point.norm())) {
            throw new InputException(probe + " is not finite").about("probes");
        }
        if (problem.sources().stream()
                .anyMatch(source -> source.position().minus(point).norm() == 0)) {
            throw new InputException(probe + " lies on a source, where the field has no limit. Move one of the two.")
                    .about("probes");
        }
        Location location = Location.of(geometry, point);
        int face = location.nearest().element();
        double limit = Math.max(
                geometry.faces().width(face) / 2,
                NEAR_WALL
                        * Math.sqrt(
                                geometry.body(geometry.topology().patch(face).body())
                                        .area()));
        if (location.volume() == Partition.NONE
                && (location.nearest().distance() > limit
                        || !geometry.topology().isReal(face))) {
            throw new InputException(probe + " lies outside the domain, "
                            + (geometry.topology().isReal(face)
                                    ? Value.of(location.nearest().distance()) + " from \""
                                            + geometry.topology().surface(face).name() + "\""
                                    : "beyond a mirror plane")
                            + ". Move it onto the boundary or into the domain, or check its unit.")
                    .about("probes");
        }
        return location;
    }

    private static Optional<String> moved(List<Location> locations) {
        DoubleSummaryStatistics gaps = locations.stream()
                .filter(location -> location.volume() == Partition.NONE)
                .mapToDouble(location -> location.nearest().distance())
                .summaryStatistics();
        return gaps.getCount() == 0
                ? Optional.empty()
                : Optional.of(
                        gaps.getCount() + " of the probes lie outside the mesh, by up to " + Value.of(gaps.getMax())
                                + ". The transfer matrix takes each at the nearest point of the boundary.");
    }

    /** A source on a sheet has no side, and one on a wall needs weighted rows. */
    private boolean isReciprocal(Problem problem, List<Region> regions, UnknownsBuilder unknowns) {
        boolean isPlain = problem.settings().quadrature() == Settings.Quadrature.PLAIN;
        return regions.stream().allMatch(region -> region.medium().adjoint().isEmpty())
                && unknowns.isReciprocal()
                && probes.stream()
                        .flatMap(probe -> probe.wall.stream())
                        .noneMatch(hit -> isPlain || geometry.topology().isFolded(hit.element()));
    }

    /** On a wall it stands off by the tolerance, which bounds the work of the rules and changes nothing else. */
    private Emitter sourceAt(Site probe, Value strength) {
        Vector3 position = probe.wall
                .map(hit -> probe.point.minus(geometry.faces()
                        .get(hit.element())
                        .normal(hit.xi(), hit.eta())
                        .times(Math.max(1e-10, probe.region.green().rules().tolerance())
                                * geometry.faces().width(hit.element()))))
                .orElse(probe.point);
        return Emitter.withImages(probe.region, geometry, List.of(new Pole(position, strength, Pole.PLAIN, 0, false)));
    }

    /** Returns the probes. */
    public List<Site> probes() {
        return probes;
    }

    /** Returns the problem's sources. */
    public List<Emitter> sources() {
        return sources;
    }

    /** Returns the source of each load: some or all of the problem's, then perhaps one for each component at each probe. */
    public List<Emitter> loads() {
        return loads;
    }

    /** Returns how many of those are the problem's own. */
    public int direct() {
        return direct;
    }

    /** Returns whether the matrix comes from sources at the probes. */
    public boolean isSwapped() {
        return loads.size() > direct;
    }

    /** Returns how much of each further load, after those with a source, balances the source of one load. */
    public double[] balancing(int load) {
        return gauges.stream()
                .flatMapToDouble(gauge -> Arrays.stream(gauge.against(loads.get(load))))
                .toArray();
    }

    /** Returns what the user should know. */
    Optional<String> warning() {
        return warning;
    }
}
