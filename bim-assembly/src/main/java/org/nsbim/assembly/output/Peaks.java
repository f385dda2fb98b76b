package org.nsbim.assembly.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nsbim.api.Answer;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.topology.Topology;

/** Finds where the derived scalars, and the magnitude of the value, are largest on the boundary, between the nodes too. */
final class Peaks {
    /** The faces with the largest nodal values that are searched. */
    private static final int FACES = 12;

    private static final double LEAST_STEP = 1e-6;

    /** A node within this part of a peak may be where it lies on a finer mesh. */
    private static final double RIVAL = 0.05;

    private final Solved solved;
    private final Geometry geometry;
    private final Topology topology;
    private final NodalStates states;
    private final Map<String, int[]> surfaces;
    private final Derived scalars;
    private final Function<String, double[]> atNodes = new Memo<>(this::atNodes);
    private final Function<List<String>, Spot> onSurface =
            new Memo<>(key -> search(key.get(0), faces(Optional.of(key.get(1)))));

    private final Function<Map.Entry<String, Spot>, Spot> climbs =
            new Memo<>(key -> ascend(key.getKey(), key.getValue()));

    /** A point of a shown face, with the value there. */
    record Spot(int face, double xi, double eta, double value) {
        static final Comparator<Spot> BY_VALUE = Comparator.comparingDouble(Spot::value);

        Spot undefined() {
            return new Spot(face, xi, eta, Double.NaN);
        }
    }

    Peaks(Solved solved, NodalStates states) {
        this.solved = solved;
        this.states = states;
        geometry = solved.model().geometry();
        topology = geometry.topology();
        surfaces = topology.realFacesBySurface();
        scalars = new Derived(
                solved.model(), field -> field.onBoundary() && field.quantity().components() == 1);
    }

    /** Returns the names of the derived scalars, and last that of the value. */
    List<String> quantities() {
        return Stream.concat(
                        scalars.quantities().stream(), Stream.of(solved.model().quantity()))
                .map(Quantity::name)
                .toList();
    }

    private int[] faces(Optional<String> surface) {
        return surface.map(surfaces::get).orElseGet(topology::shown);
    }

    /** A real derived scalar keeps its sign. */
    private double value(String quantity, int face, LocalState state) {
        double number = scalars.field(solved.model().regionOf(face), quantity)
                .map(field -> field.quantity().isComplex()
                        ? field.formula().apply(state).norm()
                        : field.formula().apply(state).re(0))
                .orElseGet(() -> state.value().norm());
        return Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
    }

    private double[] atNodes(String quantity) {
        double[] values = new double[2 * topology.nodeCount()];
        for (int node : topology.nodesOf(topology.shown())) {
            values[node] = value(quantity, topology.fan(node)[0], states.at(node));
        }
        return values;
    }

    private Stream<Spot> nodes(String quantity, int face) {
        double[] values = atNodes.apply(quantity);
        Face shape = geometry.faces().get(face);
        return IntStream.range(0, shape.size())
                .mapToObj(
                        local -> new Spot(face, shape.xi(local), shape.eta(local), values[topology.node(face, local)]));
    }

    private Spot bestNode(String quantity, int face) {
        return nodes(quantity, face).max(Spot.BY_VALUE).orElseThrow();
    }

    /** Returns the peak on one surface, or on all. */
    Spot highest(String quantity, Optional<String> surface) {
        return surface.map(Set::of).orElse(surfaces.keySet()).stream()
                .map(name -> onSurface.apply(List.of(quantity, name)))
                .max(Spot.BY_VALUE)
                .orElseThrow();
    }

    private Spot search(String quantity, int[] faces) {
        double[] best = IntStream.of(faces)
                .mapToDouble(face -> bestNode(quantity, face).value)
                .toArray();
        double least = DoubleStream.of(best).sorted().toArray()[Math.max(0, best.length - FACES)];
        return IntStream.concat(
                        IntStream.range(0, faces.length).filter(i -> best[i] > least),
                        IntStream.range(0, faces.length).filter(i -> best[i] == least))
                .limit(FACES)
                .mapToObj(i -> climb(quantity, bestNode(quantity, faces[i])))
                .max(Spot.BY_VALUE)
                .orElseThrow();
    }

    /** Returns the largest local peak that is not at a singular edge. Such a node is the highest in each of its faces. */
    Optional<Spot> highestFinite(String quantity, Optional<String> surface) {
        int[] faces = faces(surface);
        double[] values = atNodes.apply(quantity);
        Map<Integer, Double> highestAround = new HashMap<>();
        for (int face : faces) {
            double best = bestNode(quantity, face).value;
            for (int local = 0; local < topology.size(face); local++) {
                highestAround.merge(topology.original(topology.node(face, local)), best, Math::max);
            }
        }
        return IntStream.of(faces)
                .filter(face -> IntStream.range(0, topology.size(face))
                        .map(local -> topology.node(face, local))
                        .anyMatch(node ->
                                values[node] >= Objects.requireNonNull(highestAround.get(topology.original(node)))))
                .mapToObj(face -> bestNode(quantity, face))
                .filter(node -> !solved.derivatives().hasNoLimit(node))
                .sorted(Spot.BY_VALUE.reversed())
                .map(node -> climb(quantity, node))
                .filter(spot -> !solved.derivatives().hasNoLimit(spot)
                        && !(geometry instanceof CellGeometry && risesBeyond(quantity, faces, spot)))
                .limit(FACES)
                .max(Spot.BY_VALUE);
    }

    /** Cells share few nodes, so the highest point of one is a peak only if none of some others goes higher from there. */
    private boolean risesBeyond(String quantity, int[] faces, Spot spot) {
        int side = spot.face - topology.element(spot.face);
        return geometry.around(point(spot), WallState.ON_RIM * geometry.faces().width(spot.face)).stream()
                .filter(hit -> hit.element() + side != spot.face
                        && IntStream.of(faces).anyMatch(face -> face == hit.element() + side))
                .anyMatch(hit -> climb(quantity, new Spot(hit.element() + side, hit.xi(), hit.eta(), spot.value)).value
                        > spot.value);
    }

    /** Returns the local peak beside a place of another solution. */
    Spot around(String quantity, Answer.Place place) {
        return IntStream.of(faces(Optional.of(place.surface())))
                .filter(face -> geometry.faces()
                                .centre(face)
                                .plus(geometry.origin())
                                .minus(place.point())
                                .norm()
                        < 2 * geometry.faces().radius(face))
                .boxed()
                .flatMap(face -> nodes(quantity, face))
                .min(Comparator.comparingDouble(
                                (Spot node) -> point(node).minus(place.point()).norm())
                        .thenComparing(Spot.BY_VALUE.reversed()))
                .map(node -> climb(quantity, node))
                .orElseGet(() -> highest(quantity, Optional.of(place.surface())));
    }

    /** Returns the points at which a peak may lie, for all that is known. */
    List<Vector3> rivals(String quantity, Optional<String> surface, Spot peak) {
        Stream<Spot> nearlyAsHigh = IntStream.of(faces(surface))
                .mapToObj(face -> bestNode(quantity, face))
                .filter(node -> Math.abs(node.value - peak.value) <= RIVAL * Math.abs(peak.value))
                .filter(node -> peak.equals(highest(quantity, surface)));
        return Stream.concat(Stream.of(peak), nearlyAsHigh).map(this::point).toList();
    }

    private Vector3 point(Spot spot) {
        return geometry.faces().get(spot.face).point(spot.xi, spot.eta).plus(geometry.origin());
    }

    Answer.Place place(Spot spot) {
        return new Answer.Place(point(spot), topology.surface(spot.face).name());
    }

    private Spot climb(String quantity, Spot start) {
        return climbs.apply(Map.entry(quantity, start));
    }

    /** Steps along the directions of the edges while that gains, and then halves the step, until it is well within the tolerance. */
    private Spot ascend(String quantity, Spot start) {
        int[][] directions = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
        Face shape = geometry.faces().get(start.face);
        NodalStates.OnFace onFace = states.on(start.face);
        double least = Math.max(LEAST_STEP, solved.problem().settings().tolerance() / 10);
        Spot best = start;
        for (double step = 0.25; step > least; step /= 2) {
            Spot before = null;
            for (int round = 0; round < 2 && !best.equals(before); round++) {
                before = best;
                for (int[] direction : directions) {
                    double xi = best.xi + step * direction[0];
                    double eta = best.eta + step * direction[1];
                    if (StatUtils.min(shape.cornerWeights(xi, eta)) >= -1e-12) {
                        double value = value(quantity, best.face, onFace.at(xi, eta));
                        best = value > best.value ? new Spot(best.face, xi, eta, value) : best;
                    }
                }
            }
        }
        return best;
    }
}
