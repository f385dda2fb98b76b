package org.nsbim.assembly.conditions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.VolumeLoad;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.space.DataPoint;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.space.Projection;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;

/**
 * The uniform loads in the regions. The solution less a particular one of its load solves the equation with no load, so
 * the integrals take that difference, while conditions and results keep the totals.
 */
public final class VolumeLoads {
    private final Geometry geometry;
    private final int size;
    private final Map<Region, Particular> byRegion = new HashMap<>();
    private final Densities offsets;

    /** One solution of a region's load, with the symmetry of the region. It gives its value, then its flux. */
    private record Particular(Value load, BiFunction<Vector3, Vector3, Value[]> field) {}

    /** Finds each region's load, or refuses it. */
    public VolumeLoads(Problem problem, Geometry geometry, List<Region> regions, Monitor monitor) {
        this.geometry = geometry;
        size = problem.kernel().value().components();
        for (Region region : regions) {
            Optional<String> own = region.name().filter(problem.regionLoads()::containsKey);
            own.map(problem.regionLoads()::get)
                    .or(problem::volumeLoad)
                    .filter(load -> load.norm() != 0 && region.nodeCount() > 0)
                    .ifPresent(load -> {
                        try {
                            byRegion.put(region, particular(problem, region, load));
                        } catch (InputException mistake) {
                            throw own.isPresent() ? mistake.about("regions", own.get()) : mistake;
                        }
                    });
        }
        UnknownsBuilder builder = new UnknownsBuilder(geometry, new int[0], size);
        byRegion.forEach((region, particular) -> {
            int[] faces = region.faces().filter(geometry.topology()::isReal).toArray();
            Function<DataPoint, Value[]> field =
                    point -> particular.field.apply(point.position().minus(geometry.origin()), point.normal());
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
        });
        offsets = builder.build();
    }

    private Particular particular(Problem problem, Region region, Value load) {
        VolumeLoad kind = region.medium()
                .volumeLoad()
                .orElseThrow(() -> new InputException("the kernel "
                        + problem.kernel().name() + " takes no load in the volume with these parameters"));
        if (load.size() != size
                || !Double.isFinite(load.norm())
                || !(problem.kernel().flux().isComplex() || load.isReal())) {
            throw new InputException(kind.name() + " must be finite and have the shape of the "
                            + problem.kernel().flux() + ", but is " + load)
                    .about(kind.name());
        }
        Symmetry symmetry = geometry.topology().symmetry();
        int planes = region.symmetric();
        for (int plane = 0; plane < symmetry.mirrors().size(); plane++) {
            if (symmetry.image(load, planes & 1 << plane).minus(load).norm() > Symmetry.ROUNDING * load.norm()) {
                Mirror mirror = symmetry.mirrors().get(plane);
                throw new InputException(
                                "the " + kind.name() + " " + load + " is not " + (mirror.isEven() ? "even" : "odd")
                                        + " about the mirror plane " + mirror
                                        + ", so it is not uniform beyond it. Mesh the plane as a wall, or give the mirror parity: both if only the shape is symmetric.")
                        .about(kind.name());
            }
        }
        // In open space the user's origin is the one point that does not depend on the mesh.
        Vector3 centre = (region.isBounded() ? region.outline().centroid() : Vector3.ZERO).minus(geometry.origin());
        int[] images = IntStream.rangeClosed(0, planes)
                .filter(some -> (some & ~planes) == 0)
                .toArray();
        BiFunction<Vector3, Vector3, Value[]> field = (point, normal) -> {
            Value[] mean = {Value.zero(size), Value.zero(size)};
            for (int image : images) {
                Vector3 turned = symmetry.reflect(normal, image).minus(symmetry.reflect(Vector3.ZERO, image));
                Value[] unit = Algebra.evaluate(
                        kind.solution(), size, geometry.reflect(point, image).minus(centre), turned);
                Arrays.setAll(
                        mean,
                        i -> mean[i].plus(symmetry.image(Algebra.times(unit[i], load), image)
                                .times(1.0 / images.length)));
            }
            return mean;
        };
        checkReach(kind.name(), region, field);
        return new Particular(load, field);
    }

    /** Where no mesh closes a region, the particular solution is itself the answer, so it must not be an arbitrary one. */
    private static void checkReach(String name, Region region, BiFunction<Vector3, Vector3, Value[]> field) {
        SurfaceFunction value = (point, normal) -> field.apply(point, normal)[0];
        if (!region.isBounded()
                && GreenTraits.directions()
                        .anyMatch(direction -> value.at(direction.times(region.size()), direction)
                                        .minus(value.at(Vector3.ZERO, direction))
                                        .norm()
                                > 0)) {
            throw new InputException(
                            "a " + name
                                    + " throughout an unbounded domain gives a field with no limit. Give it to a closed region under regions.")
                    .about(name);
        }
        if (region.remainder()
                .filter(rest -> !rest.admits(value, (point, normal) -> field.apply(point, normal)[1], region.size()))
                .isPresent()) {
            throw new InputException(
                            "the kernel's field of a " + name
                                    + " does not meet the condition on the plane that bounds the domain. Mesh that plane as a wall.")
                    .about(name);
        }
    }

    /** Returns whether no region has a load. */
    public boolean isEmpty() {
        return byRegion.isEmpty();
    }

    /** Returns a region's load, if it has one. */
    public Optional<Value> in(Region region) {
        return Optional.ofNullable(byRegion.get(region)).map(Particular::load);
    }

    /** Returns minus the particular solutions on the boundary, as the first load. */
    public Densities offsets() {
        return offsets;
    }

    /** Returns some totals less the particular solutions. */
    public Densities subtractFrom(Densities totals) {
        return isEmpty()
                ? totals
                : new Densities() {
                    @Override
                    public Link[] links(int node) {
                        return totals.links(node);
                    }

                    @Override
                    public FaceLoad[] loads(int face) {
                        return Stream.concat(Stream.of(totals.loads(face)), Stream.of(offsets.loads(face)))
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
        if (particular == null) {
            return state;
        }
        Vector3 normal = Vector3.axis(2);
        Value gradient = Value.zero(3 * size);
        for (int axis = 0; axis < 3; axis++) {
            Value slope = Pole.slope(point, axis, at -> particular.field.apply(at, normal)[0], region.size());
            gradient = gradient.plus(Algebra.outer(slope, Vector3.axis(axis)));
        }
        Value[] own = particular.field.apply(point, normal);
        Complex pressure = region.medium().volumeSource().isEmpty()
                ? Complex.ZERO
                : region.medium()
                        .stateOnBoundary(
                                own[0], own[1], normal, gradient.minus(Algebra.outer(gradient.dot(normal), normal)))
                        .pressure();
        return state.plus(new LocalState(own[0], gradient, pressure));
    }
}
