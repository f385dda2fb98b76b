package org.nsbim.assembly.output;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Triangle;

/**
 * The edges at which derivatives of a solution may be infinite: where the domain is re-entrant, where a sheet or an interface has an edge, where the prescribed value jumps, and where held and free walls meet. The last is harmless at a right angle
 * or less, unless a vector is held in full.
 */
public final class Singularities {
    /** The sine of the angle by which an edge must pass a limit. */
    private static final double SLACK = 0.05;

    /** The least jump in the prescribed value, relative to the value. */
    private static final double JUMP = 1e-3;

    /** Data that are smooth may differ across an edge by this part of what they vary by beside it, since elements only approximate them. */
    private static final double UNRESOLVED = 0.25;

    private final Solved solved;
    private final Geometry geometry;
    private final Topology topology;
    private final BitSet singular = new BitSet();
    private final BitSet onEdge = new BitSet();
    private final Function<Integer, BitSet> jumps = new Memo<>(this::findJumps);

    /** The sides at which the value is prescribed on both faces. */
    private final int[] held;

    Singularities(Solved solved) {
        this.solved = solved;
        geometry = solved.model().geometry();
        topology = geometry.topology();
        held = IntStream.range(0, 3 * topology.elementCount())
                .filter(side -> topology.split().isSharp(side) && freedom(side / 3) == 0)
                .filter(side -> topology.split().across(side) < 0
                        ? topology.flush(side / 3) != 0
                        : freedom(topology.split().across(side) / 3) == 0)
                .toArray();
        for (int side = 0; side < 3 * topology.elementCount(); side++) {
            int twin = topology.split().across(side);
            for (int end = 0; topology.split().isSharp(side) && end < 2; end++) {
                int corner = topology.original(topology.node(side / 3, (side + end) % 3));
                onEdge.set(corner);
                singular.set(
                        corner,
                        singular.get(corner)
                                || twin < 0
                                || isAtSheet(side / 3)
                                || isAtSheet(twin / 3)
                                || isSingular(side, twin));
            }
        }
    }

    private boolean isAtSheet(int element) {
        return topology.patch(element).isTwoSided()
                || topology.patch(element).sides().flush() != 0;
    }

    private boolean isSingular(int side, int twin) {
        Triangle other = geometry.faces().triangle(twin / 3);
        Vector3 normal = geometry.faces().triangle(side / 3).normalOnEdge(side % 3);
        Vector3 along = other.alongEdge(twin % 3, 0.75)
                .minus(other.alongEdge(twin % 3, 0.25))
                .unit();
        // The sine of the angle by which the other face rises out of the domain.
        double rise = other.normalOnEdge(twin % 3).cross(along).dot(normal);
        // A kink between facets of a smooth part is the mesh's, and its effect is part of the error.
        boolean isFacet = topology.patch(side / 3).equals(topology.patch(twin / 3))
                && normal.dot(other.normalOnEdge(twin % 3))
                        > Math.cos(Math.toRadians(topology.surface(side / 3).facetAngle() + 1));
        if (!isFacet && (rise > SLACK || (topology.patch(side / 3).isInterface() && rise < -SLACK))) {
            return true;
        }
        int own = freedom(side / 3);
        int others = freedom(twin / 3);
        if (own != others) {
            double tilt = Math.sin(
                    Math.toRadians(Math.min(90, topology.surface(side / 3).facetAngle())));
            return normal.dot(other.normalOnEdge(twin % 3)) > SLACK + tilt
                    || (solved.model().quantity().components() > 1 && own * others == 0);
        }
        return jumps(0).get(side);
    }

    /** Returns the sides across which one load's prescribed value jumps. The flux falls off from there as 1 / distance. */
    BitSet jumps(int load) {
        return jumps.apply(load);
    }

    /** Beyond the rim of a face that lies in a mirror comes its own image. */
    private BitSet findJumps(int load) {
        BitSet found = new BitSet();
        Trace trace = solved.trace(load);
        for (int side : held) {
            int twin = topology.split().across(side);
            Value[] own = trace.total(side / 3, Layer.VALUE);
            Value[] other = twin < 0 ? own : trace.total(twin / 3, Layer.VALUE);
            for (int end = 0; end < 2; end++) {
                Value here = own[(side + end) % 3];
                Value there = twin < 0
                        ? topology.symmetry().image(here, topology.flush(side / 3))
                        : other[(twin + 1 - end) % 3];
                if (here.minus(there).norm()
                        > JUMP * (here.norm() + there.norm()) + UNRESOLVED * (variation(own) + variation(other))) {
                    found.set(side);
                }
            }
        }
        return found;
    }

    private static double variation(Value[] nodal) {
        return Stream.of(nodal)
                .mapToDouble(value -> value.minus(nodal[0]).norm())
                .max()
                .orElseThrow();
    }

    /** Returns whether a surface ends where the first load's value jumps, so that the flux through it is infinite. */
    boolean endsAtJump(String surface) {
        IntPredicate isOwn = side -> side >= 0
                && topology.isReal(side / 3)
                && topology.surface(side / 3).name().equals(surface);
        return jumps(0).stream()
                .anyMatch(
                        side -> isOwn.test(side) && !isOwn.test(topology.split().across(side)));
    }

    /** Returns 0 if the value on a face is prescribed, 2 if all of it is unknown, and 1 if a part is. */
    private int freedom(int face) {
        Model model = solved.model();
        if (!model.unknowns().isUnknown(face, Layer.VALUE)) {
            return 0;
        }
        boolean isPartlyHeld = model.quantity().components() > 1
                && !topology.patch(face).isInterface()
                && model.unknowns().isUnknown(face, Layer.FLUX);
        return isPartlyHeld ? 1 : 2;
    }

    /** Returns how near a point of the boundary is to a singular edge: 1 on it, and 0 an element away. */
    double nearness(int element, double xi, double eta) {
        return weight(element, xi, eta, singular);
    }

    /** Returns the same for any edge or border. */
    double nearnessToEdge(int element, double xi, double eta) {
        return weight(element, xi, eta, onEdge);
    }

    private double weight(int element, double xi, double eta, BitSet corners) {
        double[] weights = {1 - xi - eta, xi, eta};
        int[] marked = IntStream.range(0, 3)
                .filter(k -> corners.get(topology.original(topology.node(element, k))))
                .toArray();
        double nearest = IntStream.of(marked).mapToDouble(k -> weights[k]).max().orElse(0);
        for (int k : marked) {
            boolean spansEdge = topology.split().isSharp(3 * element + k)
                    && IntStream.of(marked).anyMatch(next -> next == (k + 1) % 3);
            nearest = spansEdge ? Math.max(nearest, weights[k] + weights[(k + 1) % 3]) : nearest;
        }
        return nearest;
    }

    /** Returns whether the boundary has any edge or border. */
    boolean hasEdges() {
        return !onEdge.isEmpty();
    }

    /** Returns whether any edge is singular. */
    public boolean hasSingularEdge() {
        return !singular.isEmpty();
    }

    /** Returns whether a face has a corner on a singular edge. */
    public boolean touches(int face) {
        return IntStream.range(0, 3).anyMatch(k -> singular.get(topology.original(topology.node(face, k))));
    }

    /** Returns whether the side from one corner of a face has both its ends on singular edges. */
    boolean runsAlong(int face, int side) {
        return IntStream.of(side, (side + 1) % 3)
                .allMatch(k -> singular.get(topology.original(topology.node(face, k))));
    }
}
