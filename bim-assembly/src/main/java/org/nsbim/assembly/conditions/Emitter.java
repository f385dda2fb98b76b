package org.nsbim.assembly.conditions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Location;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Symmetry;

/**
 * A source in its region, with its mirror images.
 *
 * @param region the region that holds it
 * @param poles its own poles, then those of its images
 */
public record Emitter(Region region, List<Pole> poles) {
    /** Places each of a problem's sources, or refuses it. */
    public static List<Emitter> all(Problem problem, Geometry geometry, List<Region> regions) {
        SourceImages images = new SourceImages(problem, geometry);
        return IntStream.range(0, problem.sources().size())
                .mapToObj(i -> {
                    try {
                        return of(problem.sources().get(i), problem.kernel().flux(), images, geometry, regions);
                    } catch (InputException mistake) {
                        throw mistake.about("sources", String.valueOf(i));
                    }
                })
                .toList();
    }

    /** Returns a note if one of a problem's probes lies on a source. */
    public static Optional<String> underProbe(Problem problem) {
        Set<Vector3> positions =
                problem.sources().stream().map(Source::position).collect(Collectors.toSet());
        return problem.probes().stream()
                .filter(positions::contains)
                .findFirst()
                .map(probe -> "The probe at " + probe
                        + " lies on a source, so it gives the field that acts on that source, without"
                        + " the source's own part.");
    }

    /** Returns the region that holds a source, given in the user's coordinates, or refuses it. */
    static Region regionOf(Vector3 position, Geometry geometry, List<Region> regions) {
        Location location = Location.of(geometry, position);
        if (location.volume() == Partition.NONE || location.onWall()) {
            throw new InputException("the source at " + position + " lies "
                    + (location.onWall()
                            ? "on the boundary"
                            : geometry.topology().symmetry().isBeyond(position)
                                    ? "beyond a plane that bounds the domain"
                                    : "outside the domain, "
                                            + Value.of(location.nearest().distance()) + " from \""
                                            + geometry.topology()
                                                    .surface(location.nearest().element())
                                                    .name() + "\"")
                    + ". Move it into the domain.");
        }
        return regions.get(location.volume());
    }

    private static Emitter of(
            Source source, Quantity flux, SourceImages images, Geometry geometry, List<Region> regions) {
        int size = flux.components();
        int wanted = source.isDipole() ? 3 * size : size;
        if (source.amount().size() != wanted
                || !(flux.isComplex() || source.amount().isReal())) {
            throw new InputException("the " + source + " takes a " + (flux.isComplex() ? "" : "real ")
                    + (wanted == 1 ? "number" : wanted == 3 ? "vector" : "tensor") + " as its "
                    + (source.isDipole() ? "moment" : "strength") + ", not " + source.amount());
        }
        double share = images.share(source);
        if (share == 0) {
            return new Emitter(regions.get(0), List.of());
        }
        Region region = regionOf(source.position(), geometry, regions);
        Vector3 position = source.position().minus(geometry.origin());
        List<Pole> poles = source.isDipole()
                ? IntStream.range(0, 3)
                        .mapToObj(axis -> new Pole(position, source.amount().dot(Vector3.axis(axis)), axis, 0, false))
                        .toList()
                : List.of(new Pole(position, source.amount(), Pole.PLAIN, 0, false));
        return withImages(
                region,
                geometry,
                poles.stream()
                        .filter(pole -> pole.strength().norm() > 0)
                        .map(pole -> new Pole(position, pole.strength().times(share), pole.axis(), 0, false))
                        .toList());
    }

    /** Returns the emitter of some real poles in a region. */
    public static Emitter withImages(Region region, Geometry geometry, List<Pole> real) {
        return new Emitter(
                region,
                IntStream.rangeClosed(0, region.planes())
                        .filter(planes -> (planes & ~region.planes()) == 0)
                        .boxed()
                        .flatMap(
                                planes -> real.stream().map(pole -> planes == 0 ? pole : image(pole, planes, geometry)))
                        .toList());
    }

    private static Pole image(Pole pole, int planes, Geometry geometry) {
        Symmetry symmetry = geometry.topology().symmetry();
        boolean isTurned = IntStream.range(0, symmetry.mirrors().size())
                .anyMatch(plane -> (planes >> plane & 1) != 0
                        && symmetry.mirrors().get(plane).axis() == pole.axis());
        return new Pole(
                geometry.reflect(pole.position(), planes),
                symmetry.image(pole.strength(), planes).times(isTurned ? -1 : 1),
                pole.axis(),
                planes,
                (planes & symmetry.bounding()) != 0);
    }

    /** Returns its poles without their images. */
    public Stream<Pole> real() {
        return poles.stream().filter(pole -> pole.planes() == 0);
    }

    /** Returns the poles, images included, that some emitters have in a region. */
    public static List<Pole> poles(List<Emitter> emitters, Region region) {
        return emitters.stream()
                .filter(emitter -> emitter.region.equals(region))
                .flatMap(emitter -> emitter.poles.stream())
                .toList();
    }
}
