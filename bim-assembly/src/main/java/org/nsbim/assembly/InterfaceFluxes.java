package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.dense.KeptIntegrals;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/**
 * Finds the flux through the interfaces of a summed model, which its solve has left out. The value is known everywhere, so each region's
 * own equation gives the flux through its interfaces. The stoutest regions come first, since a thin one magnifies the errors of the value.
 */
final class InterfaceFluxes {
    private final Model model;
    private final Problem toSolve;
    private final Topology topology;
    private final Solver solver;

    /** The solutions that have not been served. One assembly serves them all. */
    private final List<Fluxes> waiting = new ArrayList<>();

    /** One solution's value, its flux on the walls, and its flux at the nodes of interfaces as far as that has been found. */
    private record Fluxes(Trace given, Map<Integer, Value> found) {}

    /** Takes the problem as the solver is to see it, too. */
    InterfaceFluxes(Model model, Problem toSolve, Solver solver) {
        this.toSolve = toSolve;
        this.model = model;
        this.solver = solver;
        topology = model.geometry().topology();
    }

    /** Returns the whole trace of the first load. Its flux through the interfaces is found when it is first read. */
    synchronized Trace of(double[] unknowns) {
        Fluxes own = new Fluxes(new Trace(model, unknowns, 0), new HashMap<>());
        waiting.add(own);
        return new Trace(model, unknowns, 0, node -> at(own, node));
    }

    private synchronized Value at(Fluxes own, int node) {
        if (own.found.isEmpty()) {
            List<Fluxes> all = waiting.stream()
                    .map(each -> new Fluxes(each.given, new HashMap<>()))
                    .toList();
            model.regions().stream()
                    .sorted(Comparator.comparingDouble(Region::amplification))
                    .forEach(region -> find(region, all));
            IntStream.range(0, all.size()).forEach(i -> waiting.get(i).found.putAll(all.get(i).found));
            waiting.clear();
        }
        int front = topology.front(node);
        Symmetry symmetry = topology.symmetry();
        return symmetry.image(
                Objects.requireNonNull(own.found.get(node - front + symmetry.sourceOfNode(front))),
                symmetry.planesOfNode(front));
    }

    private void find(Region region, List<Fluxes> all) {
        int[] faces = region.faces()
                .filter(face -> topology.isReal(face)
                        && topology.patch(face).isInterface()
                        && !all.get(0).found.containsKey(topology.node(face, 0)))
                .toArray();
        if (faces.length == 0) {
            return;
        }
        // The value is no better than the rules of the sum, so a thin region's tighter ones would gain nothing.
        Region own = region.spanning(
                model.geometry(),
                region.faces().toArray(),
                model.integrated().get(0).green().rules());
        BoundarySystem system = new BoundarySystem(
                model.within(own, unknowns(region, faces, all)), false, new KeptIntegrals(0), Monitor.NONE);
        Solved solved = (Solved) solver.solve((same, any) -> system, toSolve, Monitor.NONE);
        for (int load = 0; load < all.size(); load++) {
            Trace trace = solved.trace(load);
            for (int face : faces) {
                int other = topology.opposite(face);
                double ratio = -region.medium().fluxWeight()
                        / model.regionOf(other).medium().fluxWeight();
                Value[] flux = trace.onFace(face, Layer.FLUX);
                for (int local = 0; local < flux.length; local++) {
                    all.get(load).found.put(topology.node(face, local), flux[local]);
                    all.get(load).found.put(topology.node(other, local), flux[local].times(ratio));
                }
            }
        }
    }

    /** Makes unknowns of the flux on some faces of a region, and a load of all else that each solution has there. */
    private UnknownsBuilder unknowns(Region region, int[] faces, List<Fluxes> all) {
        int components = model.quantity().components();
        UnknownsBuilder unknowns = new UnknownsBuilder(model.geometry(), topology.nodesOf(faces), components);
        for (int node : topology.nodesOf(faces)) {
            unknowns.link(
                    node,
                    new Link(
                            unknowns.block(node),
                            null,
                            Algebra.identity(
                                    components,
                                    2 * region.modulus() / model.geometry().spacing(node))));
        }
        unknowns.reserve(all.size());
        region.faces().filter(topology::isReal).forEach(face -> {
            for (int load = 0; load < all.size(); load++) {
                Fluxes own = all.get(load);
                Value[] flux = own.given.onFace(face, Layer.FLUX);
                Arrays.setAll(flux, local -> own.found.getOrDefault(topology.node(face, local), flux[local]));
                unknowns.add(face, new FaceLoad(load, own.given.onFace(face, Layer.VALUE), flux));
            }
        });
        return unknowns;
    }
}
