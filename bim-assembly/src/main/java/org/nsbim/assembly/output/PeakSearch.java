package org.nsbim.assembly.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nsbim.api.Peak;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.topology.Topology;

/** Finds where a field is largest, between the nodes too. */
final class PeakSearch {
    /** The faces with the largest nodal values that are searched. */
    private static final int FACES = 24;

    private static final int HALVINGS = 18;

    private final Model model;
    private final NodalStates states;
    private final Peak atNodes;
    private final Map<Region, Function<LocalState, Value>> formulas = new HashMap<>();

    private record Candidate(int face, double xi, double eta, double value) {}

    private PeakSearch(Model model, NodalStates states, Peak atNodes) {
        this.model = model;
        this.states = states;
        this.atNodes = atNodes;
        model.regions()
                .forEach(region -> formulas.put(
                        region,
                        region.medium().derivedFields(model.quantity()).stream()
                                .filter(field -> field.quantity().name().equals(atNodes.quantity()))
                                .map(DerivedField::formula)
                                .findFirst()
                                .orElse(LocalState::value)));
    }

    /** Returns the peak of the same field as one among the nodes. */
    static Peak improve(Model model, NodalStates states, Peak atNodes) {
        PeakSearch search = new PeakSearch(model, states, atNodes);
        Geometry geometry = model.geometry();
        Comparator<Candidate> byValue = Comparator.comparingDouble(Candidate::value);
        return IntStream.of(geometry.topology().shown())
                .mapToObj(search::bestNode)
                .sorted(byValue.reversed())
                .limit(FACES)
                .map(search::climb)
                .max(byValue)
                .filter(best -> best.value > atNodes.value())
                .map(best -> new Peak(
                        atNodes.quantity(),
                        atNodes.isMagnitude(),
                        best.value,
                        geometry.faces()
                                .triangle(best.face)
                                .point(best.xi, best.eta)
                                .plus(geometry.origin()),
                        geometry.topology().surface(best.face).name()))
                .orElse(atNodes);
    }

    private double value(int face, LocalState state) {
        Value value = Objects.requireNonNull(formulas.get(model.regionOf(face))).apply(state);
        double number = atNodes.isMagnitude() ? value.norm() : value.re(0);
        return Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
    }

    private Candidate bestNode(int face) {
        Topology topology = model.geometry().topology();
        return IntStream.range(0, topology.nodesPerElement())
                .mapToObj(local -> new Candidate(
                        face,
                        topology.reference().xi(local),
                        topology.reference().eta(local),
                        value(face, states.at(topology.node(face, local)))))
                .max(Comparator.comparingDouble(Candidate::value))
                .orElseThrow();
    }

    /** Steps along the directions of the edges while that gains, and then halves the step. */
    private Candidate climb(Candidate start) {
        int[][] directions = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
        Candidate best = start;
        for (int round = 0; round < 2 * HALVINGS; round++) {
            double step = Math.scalb(0.25, -round / 2);
            for (int[] direction : directions) {
                double xi = best.xi + step * direction[0];
                double eta = best.eta + step * direction[1];
                if (xi >= 0 && eta >= 0 && xi + eta <= 1 + 1e-12) {
                    double value = value(best.face, states.at(best.face, xi, eta));
                    best = value > best.value ? new Candidate(best.face, xi, eta, value) : best;
                }
            }
        }
        return best;
    }
}
