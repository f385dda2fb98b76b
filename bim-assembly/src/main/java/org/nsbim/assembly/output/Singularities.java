package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;

/**
 * The edges at which derivatives of a solution may be infinite: where the domain is re-entrant, where a sheet or an interface has an edge, where the prescribed value jumps, and where held and free walls meet. The last is harmless at a right angle
 * or less, unless a vector is held in full beside a wall that is no mirror to it.
 */
public final class Singularities {
    /** The sine of the angle by which an edge must pass a limit. */
    private static final double SLACK = 0.05;

    /** The least jump in the prescribed value, relative to the value. */
    private static final double JUMP = 1e-3;

    /** Data that are smooth may differ across an edge by this part of what they vary by beside it, since elements only approximate them. */
    private static final double UNRESOLVED = 0.25;

    /** Cells are not graded towards an interface's edge while that square is below this many times the accuracy. */
    private static final double UNGRADED = 6;

    private final Model model;
    private final IntFunction<Trace> traces;
    private final MeshGeometry geometry;
    private final Topology topology;

    /** For each side of each element, and for each node before it was copied for the creases. */
    private final Sharpness[] ofSides;

    private final Sharpness[] ofNodes;
    private final Sharpness sharpest;

    private final Function<Integer, BitSet> jumps = new Memo<>(this::findJumps);

    /** The sides at which the value is prescribed on both faces. */
    private final int[] held;

    /** Takes a model on a mesh, and the solution of each of its loads. Only what that has where the value is prescribed counts. */
    public Singularities(Model model, IntFunction<Trace> traces) {
        this.model = model;
        this.traces = traces;
        geometry = model.geometry().mesh();
        topology = geometry.topology();
        held = IntStream.range(0, 3 * topology.elementCount())
                .filter(side -> geometry.split().isSharp(side) && freedom(side / 3) == 0)
                .filter(side -> geometry.split().across(side) < 0
                        ? topology.flush(side / 3) != 0
                        : freedom(geometry.split().across(side) / 3) == 0)
                .toArray();
        ofSides = new Sharpness[3 * topology.elementCount()];
        ofNodes = new Sharpness[geometry.welded().nodeCount()];
        Arrays.fill(ofNodes, Sharpness.SMOOTH);
        for (int side = 0; side < ofSides.length; side++) {
            ofSides[side] = geometry.split().isSharp(side) ? eased(side, classify(side)) : Sharpness.SMOOTH;
            for (int corner : new int[] {side, Edges.next(side)}) {
                int node = topology.original(topology.node(corner / 3, corner % 3));
                ofNodes[node] = ofNodes[node].or(ofSides[side]);
            }
        }
        sharpest = Collections.max(Arrays.asList(ofNodes));
    }

    /** A change from a held to a free wall within one plane is as sharp as a rim. */
    private Sharpness classify(int side) {

        int twin = geometry.split().across(side);
        if (twin < 0) {
            return geometry.split().edges().isOpen(side) ? Sharpness.KNIFE : Sharpness.SINGULAR;
        }
        Vector3 normal = geometry.triangle(side / 3).normalOnEdge(side % 3);
        boolean isLevel =
                normal.minus(geometry.triangle(twin / 3).normalOnEdge(twin % 3)).norm() < SLACK;
        if (isAtSheet(side / 3) || isAtSheet(twin / 3) || isSingular(side, twin) || isSingular(twin, side)) {
            return isLevel ? Sharpness.KNIFE : Sharpness.SINGULAR;
        }
        return isLevel
                        && topology.surface(side / 3)
                                .name()
                                .equals(topology.surface(twin / 3).name())
                ? Sharpness.JOINT
                : Sharpness.EDGE;
    }

    /** What a polynomial misses of a power of the distance goes with the square of that power's distance from 1. */
    private Sharpness eased(int side, Sharpness sharpness) {
        OptionalDouble accuracy = model.problem().settings().accuracy();
        return sharpness.isSingular()
                        && accuracy.isPresent()
                        && Math.pow(1 - EdgeExponent.at(model, side), 2) < UNGRADED * accuracy.getAsDouble()
                ? Sharpness.FAINT
                : sharpness;
    }

    /** Returns what is known of corner k of element e of the mesh, given 3e + k. */
    public Vertex vertex(int corner) {
        int node = topology.node(corner / 3, corner % 3);
        return new Vertex(node, ofNodes[topology.original(node)], ofSides[corner]);
    }

    private boolean isAtSheet(int element) {
        return topology.patch(element).isTwoSided()
                || topology.patch(element).sides().flush() != 0;
    }

    private boolean isSingular(int side, int twin) {
        Triangle other = geometry.triangle(twin / 3);
        Vector3 normal = geometry.triangle(side / 3).normalOnEdge(side % 3);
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
                    || (model.quantity().components() > 1
                            && own * others == 0
                            && !actsAsMirror((own == 0 ? twin : side) / 3));
        }
        return IntStream.range(0, model.alone().size())
                .anyMatch(load -> jumps(load).get(side));
    }

    /** Returns the sides across which one load's prescribed value jumps. The flux falls off from there as 1 / distance. */
    BitSet jumps(int load) {
        return jumps.apply(load);
    }

    /** Beyond the rim of a face that lies in a mirror comes its own image. */
    private BitSet findJumps(int load) {
        BitSet found = new BitSet();
        Trace trace = traces.apply(load);
        for (int side : held) {
            int twin = geometry.split().across(side);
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

    /** Returns whether a surface ends where one load's value jumps, so that the flux through it is infinite. */
    boolean endsAtJump(String surface, int load) {
        IntPredicate isOwn = side -> side >= 0
                && topology.isReal(side / 3)
                && topology.surface(side / 3).name().equals(surface);
        return jumps(load).stream()
                .anyMatch(
                        side -> isOwn.test(side) && !isOwn.test(geometry.split().across(side)));
    }

    /** Returns 0 if the value on a face is prescribed, 2 if all of it is unknown, and 1 if a part is. */
    private int freedom(int face) {

        if (!model.unknowns().isUnknown(face, Layer.VALUE)) {
            return 0;
        }
        boolean isPartlyHeld = model.quantity().components() > 1
                && !topology.patch(face).isInterface()
                && model.unknowns().isUnknown(face, Layer.FLUX);
        return isPartlyHeld ? 1 : 2;
    }

    /** Returns whether a wall leaves a vector free along its normal alone, or across that alone. The solution goes on beyond it as its image. */
    private boolean actsAsMirror(int face) {
        int node = topology.node(face, 0);
        Value gain = Stream.of(model.unknowns().links(node))
                .filter(link -> link.block() < model.unknowns().nodeBlocks())
                .map(Link::value)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Value.zero(9));
        double along = Algebra.transpose(gain).dot(geometry.normal(node)).norm() / gain.norm();
        return along < SLACK || along > 1 - SLACK * SLACK;
    }

    /** Returns how near a place on a face is to an edge or a corner that is at least so sharp: 1 on it, and 0 a face away. */
    double nearness(Geometry own, int face, double xi, double eta, Sharpness least) {
        List<Vertex> vertices = own instanceof CellGeometry cells
                ? cells.cell(face).vertices()
                : IntStream.range(0, 3)
                        .mapToObj(k -> vertex(3 * topology.element(face) + k))
                        .toList();
        double[] weights = own.faces().get(face).cornerWeights(xi, eta);
        double nearest = 0;
        for (int k = 0; k < weights.length; k++) {
            if (vertices.get(k).at().compareTo(least) >= 0) {
                nearest = Math.max(
                        nearest,
                        weights[k]
                                + (vertices.get(k).along().compareTo(least) >= 0
                                        ? weights[(k + 1) % weights.length]
                                        : 0));
            }
        }
        return nearest;
    }

    /** Returns whether the boundary has any edge or border. */
    boolean hasEdges() {
        return sharpest != Sharpness.SMOOTH;
    }

    /** Returns whether any edge is singular. */
    public boolean hasSingularEdge() {
        return sharpest.isSingular();
    }
}
