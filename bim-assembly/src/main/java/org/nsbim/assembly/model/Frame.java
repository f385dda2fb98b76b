package org.nsbim.assembly.model;

import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Partition;

/**
 * The moving frame of regions that are far stiffer than those around them. Their value is nearly a null mode, and the
 * rest, which carries the stress, would drown in the error of the operator on that mode. So the amplitudes of the modes
 * are unknowns of their own, found from the balance of the loads, and the regions' equations see only the rest.
 */
public final class Frame {
    /** The ratio of stiffnesses from which regions get a frame. */
    static final double CONTRAST = 100;

    private final Geometry geometry;
    private final Cluster cluster;
    private final List<SurfaceFunction> modes;
    private final Quantity quantity;
    private final double stiffnessAround;
    private final int first;
    private final int end;
    private int[] multipliers = {};

    Frame(Geometry geometry, Cluster cluster, List<Region> all, Unknowns unknowns, Quantity quantity) {
        this.geometry = geometry;
        this.cluster = cluster;
        this.quantity = quantity;
        Partition partition = geometry.partition();
        stiffnessAround = all.get(partition.outside(cluster.container())).stiffness();
        modes = cluster.freeModes(geometry, 0).stream()
                .map(mode -> FreeModes.unit(geometry, cluster.container(), mode.value()))
                .toList();
        int block = unknowns.addBlocks(modes.size(), cluster.container());
        first = block * quantity.components();
        end = unknowns.size();
        IntStream softHoles = cluster.regions().stream()
                .flatMapToInt(Region::holes)
                .filter(hole -> partition.isInterface(hole) && !holds(all.get(partition.inside(hole))));
        IntStream beyond = IntStream.concat(
                IntStream.of(geometry.realFaces(cluster.container(), false)),
                softHoles.flatMap(hole -> IntStream.of(geometry.realFaces(hole, true))));
        for (int node : geometry.nodesOf(beyond.toArray())) {
            unknowns.linkModes(
                    node,
                    block,
                    modes.stream()
                            .map(mode -> mode.at(geometry.faces().position(node), Vector3.ZERO))
                            .toList());
        }
    }

    void addMultipliers(Unknowns unknowns) {
        multipliers = IntStream.range(0, modes.size())
                .map(mode -> unknowns.addMultiplier(cluster.container()))
                .toArray();
    }

    /** Returns whether a region's value is measured in this frame. */
    public boolean holds(Region region) {
        return cluster.regions().contains(region);
    }

    /** Returns the frame's motion, given the unknowns, for points measured as the faces are. */
    public SurfaceFunction motion(double[] x) {
        return (point, normal) -> IntStream.range(0, modes.size())
                .mapToObj(mode -> modes.get(mode)
                        .at(point, normal)
                        .times(Algebra.slice(x, quantity.isComplex(), first + mode, 1)
                                .get(0)))
                .reduce(Value.zero(quantity.components()), Value::plus);
    }

    void write(LocalTerms terms) {
        int[] inside = geometry.realFaces(cluster.container(), true);
        double area = geometry.bodies().get(cluster.container()).area();
        for (int mode = 0; mode < modes.size(); mode++) {
            for (Region region : cluster.regions()) {
                double scale = region.medium().fluxWeight() / (stiffnessAround * Math.sqrt(area));
                terms.addIntegral(
                        first + mode, region.faces().filter(geometry::isReal).toArray(), 1, modes.get(mode), -scale);
            }
            terms.addIntegral(multipliers[mode], inside, 0, modes.get(mode), 1 / area);
            terms.addColumn(multipliers[mode], geometry, geometry.nodesOf(inside), modes.get(mode));
        }
        for (int padding = first + modes.size(); padding < end; padding++) {
            terms.entries().add(padding, padding, Complex.ONE);
        }
    }
}
