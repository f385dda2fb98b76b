package org.nsbim.assembly.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The level of the value in a sealed part of the domain that is small beside its kernel's length, as the pressure in a box at
 * a low frequency. A constant is then nearly a null mode, and the solution nearly a large constant c, beside which the
 * equations would lose the rest to rounding.
 *
 * <p>So c is an unknown of its own, and the nodes' unknowns are the rest v, whose mean is zero. Each region has an exact
 * solution φ near 1, which its equation need not see. That takes the value v + c (1 − φ) and the flux q − c ∂φ/∂n, which are
 * both as small as v.
 */
final class Level {
    /** The size of (k L)² below which the level is taken apart. Above it, rounding costs the plain equations little. */
    private static final double NEARLY_NULL = 1e-4;

    private final Geometry geometry;
    private final Enclosure enclosure;
    private final Vector3 centre;
    private final int index;

    /** The size of 1 − φ, which the unknown is c times. */
    private final double smallness;

    private Level(Geometry geometry, Enclosure enclosure, int index) {
        this.geometry = geometry;
        this.enclosure = enclosure;
        this.index = index;
        centre = enclosure.centre();
        smallness = enclosure.regions.stream()
                .flatMapToDouble(region -> region.nodes().mapToDouble(node -> {
                    Value[] rest = rest(region, geometry.faces().position(node), geometry.normal(node));
                    return Math.max(rest[0].norm(), rest[1].norm() * region.size() / region.modulus());
                }))
                .max()
                .orElse(0);
    }

    /** Returns the level of some bounded regions of a scalar kernel if they need one, and links their nodes to it. */
    static Optional<Level> of(Geometry geometry, Enclosure enclosure, int index, UnknownsBuilder unknowns) {
        if (enclosure.regions.stream().allMatch(Region::admitsConstants)
                || !enclosure.isReciprocal()
                || enclosure.regions.stream()
                        .anyMatch(region -> region.remainder().isPresent())
                || geometry.topology().symmetry().vanishes(enclosure.cuts(), 1, 0)
                || enclosure.walls.stream()
                        .flatMapToInt(wall -> IntStream.of(geometry.topology().nodesOf(wall.faces)))
                        .anyMatch(unknowns::linksFlux)) {
            return Optional.empty();
        }
        Optional<Level> level = Optional.of(new Level(geometry, enclosure, index))
                .filter(own -> own.smallness > 0 && own.smallness < NEARLY_NULL);
        level.ifPresent(own -> enclosure.regions.forEach(region -> own.link(region, unknowns)));
        return level;
    }

    /**
     * Returns 1 − φ and its flux. φ is the mean of the kernel's subtraction fields along the six directions of the axes, so it
     * has the symmetry of any mirror. A kernel with no such field gives 1, which is not small.
     */
    private Value[] rest(Region region, Vector3 point, Vector3 normal) {
        Complex value = Complex.ZERO;
        Complex flux = Complex.ZERO;
        for (int i = 0; i < 6; i++) {
            Subtraction field = new Subtraction(1);
            region.medium()
                    .subtraction(
                            point.minus(centre), normal, Vector3.axis(i / 2).times(1 - i % 2 * 2), field);
            value = value.plus(Complex.ONE.minus(field.valueFromValue().get(0, 0)));
            flux = flux.minus(field.fluxFromValue().get(0, 0));
        }
        return new Value[] {Value.of(value.times(1.0 / 6)), Value.of(flux.times(1.0 / 6))};
    }

    private void link(Region region, UnknownsBuilder unknowns) {
        Map<Integer, Value[]> nodal = new HashMap<>();
        region.nodes()
                .forEach(node -> nodal.put(node, rest(region, geometry.faces().position(node), geometry.normal(node))));
        Complex fit = fit(region, node -> Objects.requireNonNull(nodal.get(node))[1]);
        nodal.forEach((node, rest) -> unknowns.link(
                node,
                new Link(index, rest[0].times(1 / smallness), rest[1].times(fit).times(1 / smallness))));
    }

    /** The total flux alone sets the level, so the flux at the nodes is scaled to the total that the facets' own normals give. */
    private Complex fit(Region region, IntFunction<Value> atNode) {
        Topology topology = geometry.topology();
        FaceRule rule = new FaceRule(geometry.faces());
        Value exact = Value.zero(1);
        Value interpolated = Value.zero(1);
        for (int face : region.faces().filter(topology::isReal).toArray()) {
            Value[] nodal = new Value[topology.size(face)];
            Arrays.setAll(nodal, local -> atNode.apply(topology.node(face, local)));
            Points points = rule.on(face);
            for (int i = 0; i < points.size(); i++) {
                double weight = points.weights()[i] / smallness;
                exact = exact.plus(rest(region, points.pointAt(i), points.normalAt(i))[1].times(weight));
                interpolated = interpolated.plus(
                        points.interpolate(i, Layer.FLUX, nodal).times(weight));
            }
        }
        return interpolated.norm() == 0 ? Complex.ONE : exact.get(0).dividedBy(interpolated.get(0));
    }

    /** Returns the row that sets the mean of the rest to zero. */
    Constraint mean() {
        return Constraint.balance(
                enclosure.body(),
                Functional.of(
                        geometry.faces(),
                        enclosure.outside(),
                        Layer.VALUE,
                        SurfaceFunction.constant(1),
                        1 / enclosure.area()),
                Complex.ZERO);
    }

    /** Moves the level of one solved load into the nodes' unknowns, so that the links give the whole value and flux. */
    void settle(double[] x, Unknowns unknowns, Quantity quantity) {
        Complex level = Algebra.slice(x, quantity.isComplex(), index, 1).get(0).times(1 / smallness);
        int width = quantity.width();
        Arrays.fill(x, width * index, width * (index + 1), 0);
        enclosure.regions.stream().flatMapToInt(Region::nodes).forEach(node -> {
            for (Link link : unknowns.links(node)) {
                Value gain = link.value();
                if (link.block() == unknowns.block(node) && gain != null) {
                    Complex step = level.dividedBy(gain.get(0));
                    for (int part = 0; part < width; part++) {
                        x[width * link.block() + part] += part == 0 ? step.re() : step.im();
                    }
                }
            }
        });
    }
}
