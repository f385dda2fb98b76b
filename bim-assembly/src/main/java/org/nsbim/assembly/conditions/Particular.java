package org.nsbim.assembly.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.RegionLoad;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Symmetry;

/** One solution of all the loads throughout a region, with the symmetry of that region. Points are measured as the faces are. */
final class Particular {
    private final Geometry geometry;
    private final Symmetry symmetry;
    private final Region region;
    private final int size;
    private final List<RegionLoad> loads = new ArrayList<>();
    private final List<PointSource> solutions = new ArrayList<>();
    private final Vector3 centre;

    /** Starts with no load. */
    Particular(Geometry geometry, Region region, int components) {
        this.geometry = geometry;
        this.region = region;
        size = components;
        symmetry = geometry.topology().symmetry();

        // In open space the user's origin is the one point that does not depend on the mesh.
        centre = (region.isBounded() ? region.outline().centroid() : Vector3.ZERO).minus(geometry.origin());
    }

    /** Adds a load unless it is zero, or refuses it. */
    void add(String name, RegionLoad load) {
        if (load.freeGradient().filter(own -> own.norm() > 0).isEmpty()
                && samples().allMatch(point -> load.density(point).norm() == 0)) {
            return;
        }
        for (int plane = 0; plane < symmetry.mirrors().size(); plane++) {
            if (!isSymmetric(load, region.symmetric() & 1 << plane)) {
                Mirror mirror = symmetry.mirrors().get(plane);
                throw new InputException("the " + name + " is not " + (mirror.isEven() ? "even" : "odd")
                                + " about the mirror plane " + mirror
                                + ", so its image is another load. Mesh the plane as a"
                                + " wall, or give the mirror parity: both if only the shape is symmetric.")
                        .about(name);
            }
        }
        loads.add(load);
        solutions.add(load.solution(centre.plus(geometry.origin())));
        checkReach(name);
    }

    /** Returns points around the region, in the user's coordinates. */
    private Stream<Vector3> samples() {
        return GreenTraits.directions()
                .map(direction -> centre.plus(geometry.origin()).plus(direction.times(region.size() / 4)));
    }

    private boolean isSymmetric(RegionLoad load, int planes) {
        double largest =
                samples().mapToDouble(point -> load.density(point).norm()).max().orElseThrow();
        Value free = load.freeGradient().orElse(Value.zero(3 * size));
        Value image = symmetry.image(new LocalState(Value.zero(size), free, Complex.ZERO), planes)
                .gradient();
        return image.minus(free).norm() <= Symmetry.ROUNDING * free.norm()
                && samples()
                        .allMatch(point -> symmetry.image(load.density(point), planes)
                                        .minus(load.density(symmetry.reflect(point, planes)))
                                        .norm()
                                <= Symmetry.ROUNDING * largest);
    }

    /** Where no mesh closes a region, the particular solution is itself the answer, so it must not be an arbitrary one. */
    private void checkReach(String name) {
        SurfaceFunction value = (point, normal) -> at(point, normal)[0];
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
                .filter(rest -> !rest.admits(value, (point, normal) -> at(point, normal)[1], region.size()))
                .isPresent()) {
            throw new InputException(
                            "the kernel's field of a " + name
                                    + " does not meet the condition on the plane that bounds the domain. Mesh that plane as a wall.")
                    .about(name);
        }
    }

    boolean isEmpty() {
        return loads.isEmpty();
    }

    /** Returns its value, then its flux. */
    Value[] at(Vector3 point, Vector3 normal) {
        int planes = region.symmetric();
        double share = 1.0 / (1 << Integer.bitCount(planes));
        Value[] mean = {Value.zero(size), Value.zero(size)};
        for (int image = 0; image <= planes; image++) {
            for (PointSource solution : (image & ~planes) == 0 ? solutions : List.<PointSource>of()) {
                Value[] blocks = Algebra.evaluate(
                        solution, size, geometry.reflect(point, image).minus(centre), symmetry.turn(normal, image));
                for (int layer = 0; layer < 2; layer++) {
                    mean[layer] =
                            mean[layer].plus(symmetry.image(Algebra.row(Algebra.transpose(blocks[layer]), 0), image)
                                    .times(share));
                }
            }
        }
        return mean;
    }

    /** Returns about the mean magnitude of the loads' density. */
    double density() {
        return samples()
                .mapToDouble(point -> loads.stream()
                        .mapToDouble(load -> load.density(point).norm())
                        .sum())
                .average()
                .orElseThrow();
    }

    /** Returns the part of the gradient that gives no flux, if the loads have one. */
    Optional<Value> freeGradient() {
        return loads.stream().flatMap(load -> load.freeGradient().stream()).reduce(Value::plus);
    }

    /** Returns its state, without that part. */
    LocalState state(Vector3 point) {
        Vector3 normal = Vector3.axis(2);
        Value gradient = freeGradient().orElse(Value.zero(3 * size)).times(-1);
        for (int axis = 0; axis < 3; axis++) {
            Value slope = Pole.slope(point, axis, near -> at(near, normal)[0], region.size());
            gradient = gradient.plus(Algebra.outer(slope, Vector3.axis(axis)));
        }
        Value[] own = at(point, normal);
        Complex pressure = region.medium().volumeSource().isEmpty()
                ? Complex.ZERO
                : region.medium()
                        .stateOnBoundary(
                                own[0], own[1], normal, gradient.minus(Algebra.outer(gradient.dot(normal), normal)))
                        .pressure();
        return new LocalState(own[0], gradient, pressure);
    }
}
