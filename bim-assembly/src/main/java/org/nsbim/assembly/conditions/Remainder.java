package org.nsbim.assembly.conditions;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mirror;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.HalfSpace;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.Plane;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.topology.Symmetry;

/** What the plane of a half space adds to a region's Green's function, beside the mirror image. */
public final class Remainder {
    private final HalfSpace space;
    private final Medium integrated;
    private final Plane plane;
    private final Symmetry symmetry;
    private final int components;
    private final int[] faces;

    /** The least distance of a face from the plane. */
    private final double clearance;

    /** The medium is the one whose Green's function is integrated, and the faces are all those of its region. */
    Remainder(Medium integrated, Geometry geometry, int components, int[] carriers) {
        this.integrated = integrated;
        this.components = components;
        space = integrated
                .halfSpace()
                .orElseThrow(() ->
                        new InputException("a medium with a half space has an adjoint with none").about("kernel"));
        Mirror mirror = space.plane();
        plane = new Plane(
                mirror.axis(),
                mirror.at() - geometry.origin().get(mirror.axis()),
                mirror.side().orElseThrow() == Mirror.Side.ABOVE ? 1 : -1);
        symmetry = geometry.topology().symmetry();
        faces = IntStream.of(carriers)
                .filter(face ->
                        (symmetry.planesOfElement(geometry.topology().element(face)) & symmetry.bounding()) == 0)
                .toArray();
        Plane own = plane;
        clearance = IntStream.of(faces)
                .mapToDouble(face -> own.height(geometry.faces().centre(face))
                        - geometry.faces().radius(face))
                .min()
                .orElse(0);
    }

    /** Returns the plane, measured as the faces are. */
    public Plane plane() {
        return plane;
    }

    /** Returns the wavenumber of the waves that run along the plane. */
    public double wavenumber() {
        return space.surfaceWavenumber();
    }

    /** Returns the faces that it is integrated over: those on the domain's side. */
    int[] faces() {
        return faces;
    }

    /** Returns it with rules like the free part's. Those follow its waves, unless these have died away before any face. */
    Green green(Rules free) {
        double rate = clearance * wavenumber() > -Math.log(free.tolerance()) ? 0 : wavenumber();
        return new Green(
                space::remainder,
                Rules.adaptive(free.tolerance(), Math.max(free.rate(), rate), true, free.metric()),
                Optional.of(plane),
                Set.of(),
                false);
    }

    /** Returns the same for the source of volume. */
    Consumer<Batch> ofVolumeSource() {
        return batch -> batch.fillByHeight(space::volumeSourceRemainder);
    }

    /** Returns whether it is its own mirror image across an axis along the plane. */
    boolean isSymmetric(int axis, double size) {
        return GreenTraits.isSymmetric(
                space.remainder(1e-5 * size),
                components,
                axis,
                size,
                r -> r.plus(Vector3.axis(plane.axis())
                        .times(plane.side() * (r.norm() - plane.side() * r.get(plane.axis())))));
    }

    /**
     * Returns whether the plane's condition holds point by point, as a wall's does and an interface's does not. Only then
     * may a body cover a part of the plane.
     */
    boolean isLocal(Medium forward, double size) {
        Vector3 source = above(size).plus(Vector3.axis((plane.axis() + 1) % 3).times(size / 7));
        return IntStream.range(0, components)
                .allMatch(axis -> admits(
                        (point, normal) -> Algebra.row(whole(forward, source, point, normal)[0], axis),
                        (point, normal) -> Algebra.row(whole(forward, source, point, normal)[1], axis),
                        size));
    }

    /** Returns a point on the domain's side, within a wave's reach of the plane. */
    private Vector3 above(double size) {
        return Vector3.axis(plane.axis()).times(plane.at() + plane.side() * size / (3 + size * wavenumber()));
    }

    /** Returns the transposes of a medium's whole Green's function and of its flux. */
    private Value[] whole(Medium medium, Vector3 source, Vector3 point, Vector3 normal) {
        Vector3 fromImage = point.minus(plane.reflect(source));
        Value[] direct = Algebra.evaluate(medium::green, components, point.minus(source), normal);
        Value[] image = Algebra.evaluate(medium::green, components, fromImage, normal);
        Value[] rest = Algebra.evaluate(
                medium.halfSpace().orElseThrow().remainder(plane.height(source)), components, fromImage, normal);
        Value[] whole = new Value[2];
        Arrays.setAll(
                whole,
                i -> Algebra.transpose(direct[i].plus(rest[i]))
                        .plus(symmetry.image(Algebra.transpose(image[i]), symmetry.bounding())));
        return whole;
    }

    /**
     * Returns whether a solution meets the plane's condition, for points measured as the faces are. It does if the plane
     * adds nothing to its integral equation.
     */
    public boolean admits(SurfaceFunction value, SurfaceFunction flux, double size) {
        Vector3 normal = Vector3.axis(plane.axis()).times(-plane.side());
        Vector3 source = above(size);
        double[] sums = new double[2];
        GreenTraits.directions().forEach(direction -> {
            Vector3 aside = source.plus(direction.times(3 * plane.height(source)));
            Vector3 point = aside.plus(plane.reflect(aside)).times(0.5);
            Value[] whole = whole(integrated, source, point, normal);
            Value[] direct = Algebra.evaluate(integrated::green, components, point.minus(source), normal);
            Value u = value.at(point, normal);
            Value q = flux.at(point, normal);
            sums[0] +=
                    Algebra.times(whole[1], u).minus(Algebra.times(whole[0], q)).norm();
            sums[1] += direct[1].norm() * u.norm() + direct[0].norm() * q.norm();
        });
        return sums[0] <= 1e-6 * sums[1];
    }
}
