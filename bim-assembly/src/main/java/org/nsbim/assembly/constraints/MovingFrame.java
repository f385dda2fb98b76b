package org.nsbim.assembly.constraints;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Load;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Wall;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The moving frame of regions that are far stiffer than those around them. Their value is nearly a null mode, and the
 * rest, which carries the stress, would drown in the error of the operator on that mode. So the amplitudes of the modes
 * are unknowns of their own, found from the balance of the loads, and the regions' equations see only the rest.
 */
public final class MovingFrame {
    /** The ratio of stiffnesses from which regions get a frame. */
    private static final double CONTRAST = 100;

    private final Geometry geometry;
    private final Enclosure enclosure;
    private final List<Region> all;
    private final List<SurfaceFunction> modes;
    private final Quantity quantity;
    private final double stiffnessAround;
    private final int first;

    /** The amplitudes are the unknowns from the first on. */
    MovingFrame(
            Geometry geometry,
            Enclosure enclosure,
            List<Region> all,
            Quantity quantity,
            int first,
            UnknownsBuilder unknowns) {
        this.geometry = geometry;
        this.enclosure = enclosure;
        this.all = all;
        this.quantity = quantity;
        stiffnessAround = IntStream.of(enclosure.exits())
                .mapToObj(enclosure::beyond)
                .filter(region -> region.depth() <= enclosure.regions.get(0).depth())
                .mapToDouble(Region::stiffness)
                .max()
                .orElseThrow();
        modes = FreeModes.of(geometry, enclosure, Layer.VALUE).stream()
                .map(mode -> FreeModes.unit(geometry, enclosure, mode.value()))
                .toList();
        this.first = first;
        for (int node : geometry.topology()
                .nodesOf(IntStream.of(enclosure.exits())
                        .map(geometry.topology()::opposite)
                        .toArray())) {
            unknowns.linkModes(
                    node,
                    first / quantity.components(),
                    modes.stream()
                            .map(mode -> mode.at(geometry.faces().position(node), Vector3.ZERO))
                            .toList());
        }
    }

    /** Returns the regions that get a frame, each with those next to it that are about as stiff. */
    static List<Enclosure> enclosures(Geometry geometry, List<Region> regions, List<Wall> walls) {
        double softest = regions.stream().mapToDouble(Region::stiffness).min().orElseThrow();
        Set<Set<Region>> seen = new HashSet<>();
        return regions.stream()
                .filter(region ->
                        region.nodeCount() > 0 && region.isBounded() && region.stiffness() > CONTRAST * softest)
                .map(region -> new Enclosure(
                        region, other -> other.stiffness() * CONTRAST >= region.stiffness(), geometry, regions, walls))
                .filter(stiff -> stiff.isBounded()
                        && stiff.isReciprocal()
                        && seen.add(stiff.members())
                        && IntStream.of(stiff.exits())
                                .anyMatch(face -> stiff.beyond(face).depth()
                                        <= stiff.regions.get(0).depth()))
                .toList();
    }

    /** Returns whether a region's value is measured in this frame. */
    public boolean holds(Region region) {
        return enclosure.members().contains(region);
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

    /** Returns, for each amplitude, that the flux does no work in its mode. */
    List<Constraint> balances() {
        Topology topology = geometry.topology();
        int[] faces = enclosure.regions.stream()
                .flatMapToInt(Region::faces)
                .filter(topology::isReal)
                .toArray();
        double scale = scale();
        return modes.stream()
                .map(mode -> Constraint.balance(
                        enclosure.body(),
                        Functional.of(
                                geometry.faces(),
                                faces,
                                Layer.FLUX,
                                (face, points, i) -> mode.at(points.pointAt(i), points.normalAt(i))
                                        .times(all.get(topology.volume(face))
                                                .weight()
                                                .times(scale))),
                        Complex.ZERO))
                .toList();
    }

    private double scale() {
        return -1 / (stiffnessAround * Math.sqrt(enclosure.area()));
    }

    /** Adds to the right sides of those rows the work of one load's sources, and of its loads in the volume. */
    public void addWork(int index, Load load, Entries sides) {
        for (int mode = 0; mode < modes.size(); mode++) {
            Balance work = Balance.of(load.sources(), enclosure.regions, modes.get(mode))
                    .plus(Balance.of(geometry, load.volumeLoads(), enclosure.regions, modes.get(mode), Layer.VALUE));
            sides.add(first + mode, index, work.work().times(-scale()));
        }
    }

    /** Returns, for each mode, that the value in the frame has none of it. */
    List<Constraint> means() {
        int[] inside = enclosure.outside();
        double area = enclosure.area();
        return modes.stream()
                .map(mode -> Constraint.vanishing(
                        enclosure.body(),
                        Functional.of(geometry.faces(), inside, Layer.VALUE, mode, 1 / area),
                        new Constraint.Reaction(inside, mode)))
                .toList();
    }
}
