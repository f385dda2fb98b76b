package org.nsbim.assembly.constraints;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Hull;

/**
 * The reciprocal identity with a source of volume inside a body. The integral equation of an incompressible medium
 * cannot see a change of the body's volume, nor the pressure that goes with it. The identity, added along the normal
 * through a multiplier, supplies that.
 */
final class VolumeChange {
    private static final int CANDIDATES = 64;

    /** The part of the greatest depth found that the centroid must have. */
    private static final double DEEP_ENOUGH = 0.8;

    /** An even stride could keep to one row of a regular mesh, and so to points near a wall. This one cannot. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private VolumeChange() {}

    /** Returns a constraint for each hole in a medium that has a source of volume. */
    static List<Constraint> all(Geometry geometry, List<Region> regions) {
        return regions.stream()
                .filter(region -> region.medium().volumeSource().isPresent())
                .flatMap(region -> region.holes()
                        // A body that an odd mirror cuts keeps its volume.
                        .filter(hole -> hole.faces().length > 0
                                && !geometry.topology().symmetry().vanishes(hole.cuts() & region.symmetric(), 1, 0))
                        .map(hole -> of(geometry, region, hole)))
                .toList();
    }

    private static Constraint of(Geometry geometry, Region region, Hull hole) {
        Map.Entry<Vector3, Double> place = place(geometry, hole);
        Vector3 inside = geometry.topology()
                .symmetry()
                .inHalfSpace(place.getKey().plus(geometry.origin()))
                .minus(geometry.origin());
        return new Constraint(
                hole.body(),
                Optional.empty(),
                Optional.of(new Constraint.Identity(region, inside, place.getValue() / region.modulus() / 4)),
                -1,
                Complex.ZERO,
                Optional.of(new Constraint.Reaction(hole.faces(), (point, normal) -> Value.of(normal))));
    }

    /**
     * Returns a point deep inside the body, measured as the faces are, and its distance from the boundary. The centroid
     * is preferred, since it stays put when the mesh is refined, and the error then falls steadily.
     */
    private static Map.Entry<Vector3, Double> place(Geometry geometry, Hull hole) {
        Map.Entry<Vector3, Double> found = deepest(geometry, hole.faces());
        Map.Entry<Vector3, Double> centroid =
                withDepth(geometry, hole.centroid().minus(geometry.origin()));
        // Balls that hold no boundary and overlap lie on one side of it.
        boolean isInside = centroid.getKey().minus(found.getKey()).norm() < found.getValue() + centroid.getValue();
        return isInside && centroid.getValue() > DEEP_ENOUGH * found.getValue() ? centroid : found;
    }

    private static Map.Entry<Vector3, Double> withDepth(Geometry geometry, Vector3 point) {
        return Map.entry(point, geometry.nearest(point.plus(geometry.origin())).distance());
    }

    private static Map.Entry<Vector3, Double> deepest(Geometry geometry, int[] faces) {
        return IntStream.range(0, CANDIDATES)
                .map(i -> faces[(int) ((i + 0.5) * GOLDEN % 1 * faces.length)])
                .mapToObj(face -> {
                    Vector3 start = geometry.faces().centre(face);
                    Vector3 normal = geometry.faces().get(face).centralNormal();
                    return withDepth(geometry, start.plus(normal.times(geometry.thickness(start, normal, face) / 2)));
                })
                .max(Map.Entry.comparingByValue())
                .orElseThrow();
    }
}
