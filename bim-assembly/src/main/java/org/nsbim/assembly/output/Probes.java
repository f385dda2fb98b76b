package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Field;
import org.nsbim.api.InputException;
import org.nsbim.api.Samples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.Location;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Patch;
import org.nsbim.mesh.topology.ElementTree;

/** The fields of a solution at any points. */
final class Probes implements Samples {
    /** Within this part of an element's width, the state is continued from the wall: the integrals lose digits there. */
    private static final double SKIN = 1e-3;

    private static final int RUN = 256;

    private final Model model;
    private final Trace trace;
    private final List<Vector3> points;
    private final boolean reachesOut;
    private final int[] volumes;
    private final @Nullable LocalState[] states;
    private final List<Field> fields = new ArrayList<>();

    /** If it reaches out, a point outside the domain takes the solution as continued from the nearest wall. */
    Probes(Model model, Trace trace, List<Vector3> points, boolean reachesOut, Workers workers) {
        this.reachesOut = reachesOut;
        this.model = model;
        this.trace = trace;
        this.points = List.copyOf(points);
        volumes = new int[points.size()];
        states = new LocalState[points.size()];
        Derived derived = new Derived(model, any -> true);
        locate(!derived.isEmpty(), workers);
        Map<Integer, List<Integer>> remaining = IntStream.range(0, states.length)
                .filter(i -> states[i] == null && inDomain(i))
                .boxed()
                .collect(Collectors.groupingBy(i -> volumes[i]));
        if (!remaining.isEmpty()) {
            Densities sealed = SealedTrace.of(model, trace);
            remaining.forEach((volume, indices) ->
                    integrate(model.regions().get(volume), indices, sealed, !derived.isEmpty(), workers));
        }
        fields.add(Field.of(model.quantity(), states.length, i -> {
            LocalState state = states[i];
            return state == null ? Derived.missing(model.quantity()) : state.value();
        }));
        fields.addAll(derived.fields(states.length, i -> model.regions().get(volumes[i]), i -> states[i]));
    }

    /** Neighbours in space come in turn, and one that lies well within the clear ball about another needs no search. */
    private void locate(boolean withDerivatives, Workers workers) {
        for (int i = 0; i < points.size(); i++) {
            if (!Double.isFinite(points.get(i).norm())) {
                throw new InputException("probe " + (i + 1) + " is at " + points.get(i) + ", which is not finite")
                        .about("probes");
            }
        }
        Geometry geometry = model.geometry();
        double margin = IntStream.range(0, geometry.topology().elementCount())
                        .mapToDouble(geometry.faces()::radius)
                        .max()
                        .orElseThrow()
                / 2;
        int[] order = SpatialOrder.of(IntStream.range(0, points.size()).toArray(), points::get);
        int[] starts = SpatialOrder.tiles(order.length, RUN);
        workers.forEach(starts.length - 1, run -> {
            int searched = 0;
            double clear = 0;
            for (int i = starts[run]; i < starts[run + 1]; i++) {
                Vector3 point = points.get(order[i]);
                boolean isBeyond = geometry.topology().symmetry().isBeyond(point);
                if (isBeyond && !geometry.topology().symmetry().isBehindMouths(point)) {
                    volumes[order[i]] = Partition.NONE;
                } else if (!isBeyond && point.minus(points.get(searched)).norm() < clear) {
                    volumes[order[i]] = volumes[searched];
                } else {
                    searched = order[i];
                    Location location = Location.of(geometry, point);
                    clear = isBeyond ? 0 : location.nearest().distance() - margin;
                    if (reachesOut && location.volume() == Partition.NONE) {
                        location = new Location(
                                geometry.topology().volume(location.nearest().element()), location.nearest(), true);
                        clear = 0;
                    }
                    volumes[searched] = location.volume();
                    continueFromWall(searched, location, withDerivatives);
                }
            }
        });
    }

    private void continueFromWall(int index, Location location, boolean withDerivatives) {
        Geometry geometry = model.geometry();
        Vector3 point = points.get(index);
        ElementTree.Hit hit = location.onWall() ? onKnownSide(location.nearest()) : location.nearest();
        if (location.volume() == Partition.NONE
                || !(location.onWall()
                        || hit.distance() < SKIN * geometry.faces().width(hit.element()))) {
            return;
        }
        Region region = model.regions().get(location.volume());
        Patch patch = geometry.topology().patch(hit.element());
        double height =
                point.minus(hit.point()).dot(geometry.faces().get(hit.element()).normal(hit.xi(), hit.eta()));
        boolean isInFront =
                patch.front() == patch.back() ? height <= 0 || location.onWall() : location.volume() == patch.front();
        // Beside a rim or a junction, the nearest face may not be one that the point lies over.
        if (!location.onWall()
                && ((patch.front() == patch.back() && Math.abs(height) < hit.distance() / 2)
                        || (!isInFront && location.volume() != patch.back()))) {
            return;
        }
        int face = isInFront ? hit.element() : geometry.topology().back(hit.element());
        LocalState state;
        if (withDerivatives) {
            LocalState wall = WallState.at(geometry, region.medium(), trace, face, hit.xi(), hit.eta());
            Vector3 step = location.onWall() && !reachesOut ? Vector3.ZERO : point.minus(hit.point());
            state = new LocalState(
                    wall.value()
                            .plus(model.load(0)
                                    .volumeLoads()
                                    .freeGradient(region)
                                    .map(wall.gradient()::plus)
                                    .orElse(wall.gradient())
                                    .dot(step)),
                    wall.gradient(),
                    wall.pressure());
        } else if (location.onWall()) {
            Value value = geometry.faces()
                    .get(face)
                    .interpolate(Layer.VALUE, trace.onFace(face, Layer.VALUE), hit.xi(), hit.eta());
            state = new LocalState(value, Value.zero(3 * value.size()), Complex.ZERO);
        } else {
            return;
        }
        states[index] = trace.atRest(state, region, point.minus(geometry.origin()));
    }

    /** A point on an edge is taken on the side whose flux is prescribed, where the state is known best. */
    private ElementTree.Hit onKnownSide(ElementTree.Hit hit) {
        Geometry geometry = model.geometry();
        if (!model.unknowns().isUnknown(hit.element(), Layer.FLUX)
                || !WallState.isOnRim(geometry.faces().get(hit.element()), hit.xi(), hit.eta())) {
            return hit;
        }
        // Only a point that is on the edge, as nearly as it is on the wall, belongs to both sides.
        return geometry.around(hit.point(), 2 * hit.distance() + 1e-9 * geometry.diameter()).stream()
                .filter(other -> geometry.topology().isReal(other.element())
                        && geometry.topology().volume(other.element())
                                == geometry.topology().volume(hit.element())
                        && !model.unknowns().isUnknown(other.element(), Layer.FLUX))
                .findFirst()
                .map(other ->
                        new ElementTree.Hit(other.element(), other.xi(), other.eta(), other.point(), hit.distance()))
                .orElse(hit);
    }

    private void integrate(
            Region region, List<Integer> indices, Densities sealed, boolean withDerivatives, Workers workers) {
        Vector3 origin = model.geometry().origin();
        List<Target> targets = indices.stream()
                .map(i -> Target.at(points.get(i).minus(origin)))
                .toList();
        Potentials potentials = new Potentials(
                model,
                region,
                sealed,
                Emitter.poles(model.load(0).sources(), region),
                targets,
                withDerivatives,
                workers);
        workers.forEach(targets.size(), j -> {
            int index = indices.get(j);
            states[index] = trace.atRest(
                    model.load(0)
                            .volumeLoads()
                            .addTo(potentials.at(j), region, targets.get(j).point())
                            .plus(model.load(0).backgrounds().at(region, points.get(index))),
                    region,
                    targets.get(j).point());
        });
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public Vector3 point(int index) {
        return points.get(index);
    }

    @Override
    public boolean inDomain(int index) {
        return volumes[index] != Partition.NONE;
    }

    @Override
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }
}
