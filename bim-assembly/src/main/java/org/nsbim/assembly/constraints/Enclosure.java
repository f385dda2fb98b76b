package org.nsbim.assembly.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Hull;

/** Regions that interfaces join, with the walls that bound them. */
final class Enclosure {
    /** The outermost first. */
    final List<Region> regions;

    final List<Wall> walls;
    private final Geometry geometry;
    private final List<Region> all;
    private final Set<Region> members;

    /** Takes the regions that can be reached from one across interfaces, through accepted regions. */
    Enclosure(Region start, Predicate<Region> accepted, Geometry geometry, List<Region> all, List<Wall> walls) {
        this.geometry = geometry;
        this.all = all;
        members = new HashSet<>(Set.of(start));
        List<Region> found = new ArrayList<>(members);
        for (int i = 0; i < found.size(); i++) {
            found.addAll(interfaces(found.get(i))
                    .mapToObj(this::beyond)
                    .distinct()
                    .filter(accepted)
                    .filter(members::add)
                    .toList());
        }
        regions = found.stream().sorted(Comparator.comparingInt(Region::depth)).toList();
        this.walls =
                walls.stream().filter(wall -> members.contains(wall.region)).toList();
    }

    /** Returns the bounded parts of the domain, which no interface joins to each other. */
    static List<Enclosure> closed(Geometry geometry, List<Region> regions, List<Wall> walls) {
        List<Enclosure> parts = new ArrayList<>();
        Set<Region> taken = new HashSet<>();
        for (Region region : regions) {
            if (region.nodeCount() > 0 && !taken.contains(region)) {
                parts.add(new Enclosure(region, any -> true, geometry, regions, walls));
                taken.addAll(parts.get(parts.size() - 1).members());
            }
        }
        return parts.stream().filter(Enclosure::isBounded).toList();
    }

    private IntStream interfaces(Region region) {
        return region.faces().filter(face -> geometry.topology().patch(face).isInterface());
    }

    /** Returns the region on the other side of a face of an interface. */
    Region beyond(int face) {
        return all.get(geometry.topology().volume(geometry.topology().opposite(face)));
    }

    Set<Region> members() {
        return members;
    }

    /** Returns whether a face bounds one of the regions. */
    boolean has(int face) {
        return members.contains(all.get(geometry.topology().volume(face)));
    }

    boolean isBounded() {
        return regions.get(0).isBounded();
    }

    /** Returns the real faces of the interfaces that lead out of it. */
    int[] exits() {
        return regions.stream()
                .flatMapToInt(this::interfaces)
                .filter(face -> geometry.topology().isReal(face) && !members.contains(beyond(face)))
                .toArray();
    }

    private Stream<Hull> outlines() {
        return regions.stream()
                .filter(region -> region.depth() == regions.get(0).depth())
                .map(Region::outline);
    }

    /** Returns the real faces around it. */
    int[] outside() {
        return outlines()
                .flatMapToInt(hull -> IntStream.of(hull.faces()))
                .filter(face -> !geometry.topology().patch(face).isInterface() || !members.contains(beyond(face)))
                .toArray();
    }

    /** Returns a body around it. */
    int body() {
        return geometry.topology().patch(outside()[0]).body();
    }

    double area() {
        return outlines().mapToDouble(Hull::area).sum();
    }

    /** Returns its centroid, measured as the faces are. */
    Vector3 centre() {
        return outlines()
                .map(hull -> hull.centroid().minus(geometry.origin()).times(hull.volume()))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1 / outlines().mapToDouble(Hull::volume).sum());
    }

    /** Returns, as bits, the planes that pass through it, and about which its solution is symmetric. */
    int cuts() {
        return regions.stream().mapToInt(Region::symmetric).reduce(0, (a, b) -> a | b);
    }

    /** Returns whether every region's equation is its own adjoint. */
    boolean isReciprocal() {
        return regions.stream().allMatch(region -> region.medium().adjoint().isEmpty());
    }
}
