package org.nsbim.assembly.conditions;

import java.util.List;
import java.util.Objects;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.space.Projection;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.assembly.topology.Topology;

/**
 * Joins the regions on the two sides of a patch. Each node has two blocks. The stiffer side's equation fixes the value,
 * and the softer side's fixes its own flux, which is the smaller for a given gradient. So no contrast spoils the scaling.
 */
public final class Interfaces {
    private Interfaces() {}

    /** Refuses a jump in flux for a region that has no interface. */
    public static void checkJumps(Problem problem, Geometry geometry) {
        Partition partition = geometry.topology().partition();
        for (String name : problem.fluxJumps().keySet()) {
            if (geometry.topology().patches().stream()
                    .filter(Patch::isInterface)
                    .noneMatch(patch -> {
                        Partition.Volume front = partition.volumes().get(patch.front());
                        Partition.Volume back = partition.volumes().get(patch.back());
                        return name.equals(back.name()) || (name.equals(front.name()) && front.depth() == back.depth());
                    })) {
                throw new InputException("\"" + name
                                + "\" has the domain on one side only, so it takes a condition and no flux jump")
                        .about("regions", name);
            }
        }
    }

    /** Links the nodes on both sides of an interface, and adds its jump in flux. */
    public static void join(
            Problem problem,
            Geometry geometry,
            List<Region> regions,
            UnknownsBuilder unknowns,
            Patch patch,
            Monitor monitor) {
        int size = problem.kernel().flux().components();
        Region outer = regions.get(patch.front());
        Region inner = regions.get(patch.back());
        try {
            outer.medium().checkInterface(inner.medium());
            inner.medium().checkInterface(outer.medium());
        } catch (InputException mistake) {
            throw mistake.about("regions", inner.name().or(outer::name).orElse(""));
        }
        boolean innerIsStiff = inner.stiffness() >= outer.stiffness();
        Region soft = innerIsStiff ? outer : inner;
        Complex stiffWeight = (innerIsStiff ? inner : outer).weight();
        int back = geometry.topology().nodeCount();
        Value one = Algebra.identity(size, 1);
        for (int front : geometry.topology().nodesOf(geometry.topology().realFaces(patch, false))) {
            int stiffNode = innerIsStiff ? front + back : front;
            int softNode = innerIsStiff ? front : front + back;
            Value flux = Algebra.identity(size, 2 * soft.modulus() / geometry.spacing(front));
            unknowns.link(stiffNode, new Link(unknowns.block(stiffNode), one, null));
            unknowns.link(softNode, new Link(unknowns.block(stiffNode), one, null));
            unknowns.link(softNode, new Link(unknowns.block(softNode), null, flux));
            unknowns.link(
                    stiffNode,
                    new Link(
                            unknowns.block(softNode),
                            null,
                            flux.times(soft.weight().dividedBy(stiffWeight).times(-1))));
        }
        for (boolean isBack : List.of(false, true)) {
            String name = geometry.topology()
                    .partition()
                    .volumes()
                    .get(isBack ? patch.back() : patch.front())
                    .name();
            // A region's source lies on its outline, and not on the holes in it.
            if (name != null && problem.fluxJumps().containsKey(name) && (isBack || inner.depth() == outer.depth())) {
                addJump(
                        problem,
                        geometry,
                        unknowns,
                        name,
                        geometry.topology().realFaces(patch, innerIsStiff),
                        isBack == innerIsStiff ? -1 : 1,
                        stiffWeight,
                        monitor);
            }
        }
    }

    /** Links both sides of an interface to one block for the value. Its flux is no unknown. */
    public static void joinValues(Geometry geometry, UnknownsBuilder unknowns, Patch patch, int components) {
        Topology topology = geometry.topology();
        for (int front : topology.nodesOf(topology.realFaces(patch, false))) {
            Link link = new Link(unknowns.block(front), Algebra.identity(components, 1), null);
            unknowns.link(front, link);
            unknowns.link(front + topology.nodeCount(), link);
        }
    }

    /** The sign turns the normals of the faces into the region. */
    private static void addJump(
            Problem problem,
            Geometry geometry,
            UnknownsBuilder unknowns,
            String name,
            int[] faces,
            int sign,
            Complex stiffWeight,
            Monitor monitor) {
        Quantity quantity = problem.kernel().flux();
        SurfaceFunction jump = Objects.requireNonNull(problem.fluxJumps().get(name));
        try {
            unknowns.load(
                    0,
                    Projection.of(
                            geometry,
                            faces,
                            Layer.FLUX,
                            point -> Wall.checked(quantity, point.turned(sign).evaluate(jump, monitor), point.where())
                                    .times(Complex.ONE.dividedBy(stiffWeight)),
                            problem.settings(),
                            monitor));
        } catch (InputException mistake) {
            throw mistake.about("regions", name);
        }
    }
}
