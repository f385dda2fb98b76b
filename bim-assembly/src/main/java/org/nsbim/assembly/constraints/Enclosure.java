package org.nsbim.assembly.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.nsbim.api.kernel.NullMode;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;

/**
 * Bounded regions that interfaces join, with the walls that bound them.
 *
 * @param regions the outermost first
 * @param walls their walls
 */
record Enclosure(List<Region> regions, List<Wall> walls) {
    /** Returns a region with those inside it that can be reached across interfaces through accepted regions. */
    static Enclosure from(
            Region outermost, Predicate<Region> accepted, Geometry geometry, List<Region> all, List<Wall> walls) {
        Partition partition = geometry.topology().partition();
        List<Region> regions = new ArrayList<>(List.of(outermost));
        for (int i = 0; i < regions.size(); i++) {
            regions.addAll(regions.get(i)
                    .holes()
                    .filter(partition::isInterface)
                    .mapToObj(hole -> all.get(partition.inside(hole)))
                    .filter(accepted)
                    .toList());
        }
        Set<Region> members = Set.copyOf(regions);
        return new Enclosure(
                regions,
                walls.stream().filter(wall -> members.contains(wall.region)).toList());
    }

    int container() {
        return regions.get(0).container();
    }

    List<NullMode> freeModes(Geometry geometry, Layer layer) {
        return FreeModes.of(geometry, regions, walls, layer);
    }
}
