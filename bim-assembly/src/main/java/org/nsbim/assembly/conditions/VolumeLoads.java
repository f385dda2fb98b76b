package org.nsbim.assembly.conditions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Monitor;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Keyword;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.Vocabulary;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.DataPoint;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.space.Projection;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Layer;

/**
 * The loads throughout the regions. The solution less a {@link Particular} one solves the equation with no load, so the integrals
 * take that difference, while conditions and results keep the totals.
 */
public final class VolumeLoads {
    private final Map<Region, Particular> byRegion = new HashMap<>();
    private final Densities offsets;

    private VolumeLoads() {
        offsets = Densities.unloaded(node -> Link.NONE);
    }

    /** Finds each region's loads, or refuses them. */
    public VolumeLoads(Problem problem, Geometry geometry, List<Region> regions, Monitor monitor) {
        UnknownsBuilder builder = new UnknownsBuilder(
                geometry, new int[0], problem.kernel().value().components());
        for (Region region : regions) {
            Particular particular = particular(problem, geometry, region);
            if (particular.isEmpty()) {
                continue;
            }
            byRegion.put(region, particular);
            int[] faces = region.faces().filter(geometry.topology()::isReal).toArray();
            Function<DataPoint, Value[]> field =
                    point -> particular.at(point.position().minus(geometry.origin()), point.normal());
            builder.load(0, Projection.atNodes(geometry, faces, Layer.VALUE, point -> field.apply(point)[0].times(-1)));

            // The flux is projected, so that its total is the whole load in the region.
            builder.load(
                    0,
                    Projection.of(
                            geometry,
                            faces,
                            Layer.FLUX,
                            point -> field.apply(point)[1].times(-1),
                            problem.settings(),
                            monitor));
        }
        offsets = builder.build();
    }

    private static Particular particular(Problem problem, Geometry geometry, Region region) {
        Particular particular =
                new Particular(geometry, region, problem.kernel().value().components());
        Map<String, Parameters> own = region.name().map(problem::loads).orElse(Map.of());
        Map<String, Parameters> all = new LinkedHashMap<>(problem.loads());
        all.putAll(own);
        for (String name : region.nodeCount() > 0 ? all.keySet() : Set.<String>of()) {
            try {
                particular.add(
                        name,
                        InputException.find(
                                        "load",
                                        name,
                                        Vocabulary.loads(problem.kernel(), region.medium()),
                                        Keyword::name)
                                .create(Objects.requireNonNull(all.get(name))));
            } catch (InputException mistake) {
                InputException named = mistake.subject().isEmpty() ? mistake.about(name) : mistake;
                throw own.containsKey(name)
                        ? named.about("regions", region.name().orElseThrow())
                        : named;
            }
        }
        return particular;
    }

    /** Returns none. */
    VolumeLoads none() {
        return new VolumeLoads();
    }

    /** Returns whether no region has a load. */
    public boolean isEmpty() {
        return byRegion.isEmpty();
    }

    /** Returns whether a region has one. */
    public boolean has(Region region) {
        return byRegion.containsKey(region);
    }

    /** Returns about the integral of the magnitude of a bounded region's loads, with its images. */
    public double magnitude(Region region) {
        return has(region) ? Objects.requireNonNull(byRegion.get(region)).density() * region.volume() : 0;
    }

    /** Returns the part of the gradient in a region that gives no flux, if it has one. */
    public Optional<Value> freeGradient(Region region) {
        return Optional.ofNullable(byRegion.get(region)).flatMap(Particular::freeGradient);
    }

    /** Returns minus the particular solutions on the boundary, as the first load. */
    public Densities offsets() {
        return offsets;
    }

    /** Returns minus one layer of those at the nodes of a face, added to some totals there. */
    public Value[] subtractFrom(Value[] totals, int face, Layer layer) {
        Value[] rest = totals.clone();
        for (FaceLoad load : offsets.loads(face)) {
            Value[] data = load.data(layer);
            if (data != null) {
                Arrays.setAll(rest, local -> rest[local].plus(data[local]));
            }
        }
        return rest;
    }

    /** Returns some totals less the particular solutions, which belong to one of their loads. */
    public Densities subtractFrom(Densities totals, int load) {
        return isEmpty()
                ? totals
                : new Densities() {
                    @Override
                    public Link[] links(int node) {
                        return totals.links(node);
                    }

                    @Override
                    public FaceLoad[] loads(int face) {
                        return Stream.concat(
                                        Stream.of(totals.loads(face)),
                                        Stream.of(offsets.loads(face)).map(own -> own.as(load)))
                                .toArray(FaceLoad[]::new);
                    }

                    @Override
                    public int loadCount() {
                        return totals.loadCount();
                    }
                };
    }

    /** Adds a region's particular solution to a state, at a point measured as the faces are. */
    public LocalState addTo(LocalState state, Region region, Vector3 point) {
        Particular particular = byRegion.get(region);
        return particular == null ? state : state.plus(particular.state(point));
    }
}
