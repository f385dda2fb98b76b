package org.nsbim.assembly.conditions;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.nsbim.api.Complex;
import org.nsbim.api.Mirror;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/** What a Green's function shows of its medium near the source, where it is about (1 − rate·r) / (4π modulus·r). */
final class GreenTraits {
    /** A slope that changes the function by less than this across the region is the rounding of the probe. */
    private static final double NO_RATE = 1e-9;

    /** The function is probed at this part of a region's size, where its leading term outweighs the next but both keep their digits. */
    private static final double PROBE = 1e-5;

    private static final int DIRECTIONS = 24;

    private static final double ROUNDING = 1e-15;

    /** Two functions that differ by less are the same but for rounding. */
    private static final double ALIKE = 1e-12;

    /** A medium counts as round while its Green's function differs by less than this between directions. */
    private static final double ROUND = 1.05;

    final double modulus;

    /** The argument of the modulus, which losses make complex. */
    final double phase;

    final Metric metric;

    /** The wavenumber or the rate of decay, after the stretch. */
    final double rate;

    /** By how much the function still differs between directions after the stretch; 1 for a scalar kernel. */
    final double unevenness;

    private final PointSource green;
    private final int components;
    private final double size;

    /** Probes a function for a region of some size. Its traits are not finite if it is zero or not finite there. */
    GreenTraits(PointSource green, int components, double size) {
        this.green = green;
        this.components = components;
        this.size = size;
        double r = PROBE * size;
        Complex leading = strength(new Vector3(0, 0, r)).get(0);
        modulus = 1 / (4 * Math.PI * leading.abs());
        phase = -Math.atan2(leading.im(), leading.re());
        // So near the source little decay shows, and terms that cancel in the function have not yet lost their digits.
        double tiny = 10 * r;
        metric = spread(Metric.ROUND, tiny) > ROUND ? fit(tiny) : Metric.ROUND;
        double left = spread(metric, tiny);
        unevenness = left > ROUND ? left : 1;
        double slope = IntStream.range(0, 6)
                .mapToObj(i -> metric.unmap(Vector3.axis(i / 2).times(i % 2 == 0 ? r : -r)))
                .mapToDouble(
                        step -> strength(step.times(2)).minus(strength(step)).norm()
                                / strength(step).norm()
                                / r)
                .max()
                .orElseThrow();
        rate = slope * size < NO_RATE ? 0 : slope;
    }

    /** Returns directions that cover the sphere evenly, and that no plane of the axes mirrors. */
    static Stream<Vector3> directions() {
        return IntStream.range(0, DIRECTIONS).mapToObj(i -> {
            double z = 1 - (2 * i + 1.0) / DIRECTIONS;
            double angle = (i + 0.5) * Math.PI * (3 - Math.sqrt(5));
            return new Vector3(Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z);
        });
    }

    /** Returns the layers whose blocks equal their transposes to rounding, in many directions and at every scale. */
    Set<Layer> symmetricLayers() {
        Set<Layer> symmetric = EnumSet.allOf(Layer.class);
        List<Vector3> all = components == 1 ? List.of() : directions().toList();
        for (int i = 0; i < all.size(); i++) {
            Vector3 r = all.get(i).times(size * Math.pow(PROBE, i / (all.size() - 1.0)));
            Value[] blocks = Algebra.evaluate(green, components, r, all.get((i + all.size() / 3) % all.size()));
            // U multiplies the flux, and T the value.
            symmetric.removeIf(layer -> {
                Value block = blocks[layer.other().index];
                return !(block.minus(Algebra.transpose(block)).norm() <= ROUNDING * block.norm());
            });
        }
        return symmetric;
    }

    /** Returns whether the function's flux points away from its source, in many directions and at every scale. */
    boolean hasRadialFlux() {
        List<Vector3> all = directions().toList();
        return IntStream.range(0, all.size()).allMatch(i -> {
            Vector3 r = all.get(i).times(size * Math.pow(PROBE, i / (all.size() - 1.0)));
            Vector3 across = r.cross(all.get((i + all.size() / 3) % all.size())).unit();
            return Algebra.evaluate(green, components, r, across)[1].norm()
                    <= ALIKE * Algebra.evaluate(green, components, r, r.unit())[1].norm();
        });
    }

    /** Returns whether another function differs from it only by the modulus, in many directions and at every scale. */
    boolean isMultipleOf(GreenTraits other) {
        List<Vector3> all = directions().toList();
        return IntStream.range(0, all.size()).allMatch(i -> {
            Vector3 r = all.get(i).times(Math.max(size, other.size) * Math.pow(PROBE, i / (all.size() - 1.0)));
            Vector3 normal = all.get((i + all.size() / 3) % all.size());
            Value[] own = Algebra.evaluate(green, components, r, normal);
            Value[] others = Algebra.evaluate(other.green, components, r, normal);
            return own[0].minus(others[0].times(other.modulus / modulus)).norm() <= ALIKE * own[0].norm()
                    && own[1].minus(others[1]).norm() <= ALIKE * own[1].norm();
        });
    }

    private Value strength(Vector3 r) {
        return Algebra.evaluate(green, components, r, Vector3.axis(2))[0].times(r.norm());
    }

    private double spread(Metric stretch, double r) {
        DoubleSummaryStatistics range = directions()
                .map(direction -> stretch.unmap(direction.times(r)))
                .mapToDouble(step -> strength(step).norm() / step.norm())
                .summaryStatistics();
        return range.getMax() / range.getMin();
    }

    /** One over the square of an anisotropic conductor's Green's function is a quadratic form. */
    private Metric fit(double r) {
        double unit = strength(new Vector3(0, 0, r)).norm();
        RealMatrix terms = MatrixUtils.createRealMatrix(directions()
                .map(d -> new double[] {
                    d.x() * d.x(), d.y() * d.y(), d.z() * d.z(), 2 * d.y() * d.z(), 2 * d.z() * d.x(), 2 * d.x() * d.y()
                })
                .toArray(double[][]::new));
        double[] squares = directions()
                .mapToDouble(d -> Math.pow(unit / strength(d.times(r)).norm(), 2))
                .toArray();
        if (!Arrays.stream(squares).allMatch(Double::isFinite)) {
            return Metric.ROUND;
        }
        double[] m = new QRDecomposition(terms)
                .getSolver()
                .solve(new ArrayRealVector(squares))
                .toArray();
        return Metric.of(MatrixUtils.createRealMatrix(
                new double[][] {{m[0], m[5], m[4]}, {m[5], m[1], m[3]}, {m[4], m[3], m[2]}}));
    }

    /** Returns whether the flux of a vector kernel is a traction, which is so if it comes from a symmetric stress. */
    static boolean isTraction(PointSource green, int components, double r) {
        Vector3 point = new Vector3(2, -3, 6).times(r / 7);
        List<Value> fluxes = IntStream.range(0, 3)
                .mapToObj(axis -> Algebra.evaluate(green, components, point, Vector3.axis(axis))[1])
                .toList();
        return components == 3
                && IntStream.range(0, 3)
                        .allMatch(i -> Algebra.row(fluxes.get(i), (i + 1) % 3)
                                        .minus(Algebra.row(fluxes.get((i + 1) % 3), i))
                                        .norm()
                                <= 1e-4 * fluxes.get(i).norm());
    }

    /** Returns whether a function is its own mirror image across an axis, at some distances and on one side of another. */
    static boolean isSymmetric(PointSource green, int components, int axis, double size, UnaryOperator<Vector3> side) {
        Mirror mirror = new Mirror(axis, 0, true);
        Vector3 normal = new Vector3(-8, 1, 4).unit();
        return DoubleStream.of(1e-4 * size, 1e-2 * size, size)
                .allMatch(r -> directions().limit(DIRECTIONS / 2).allMatch(direction -> {
                    Vector3 point = side.apply(direction.times(r));
                    Value[] here = Algebra.evaluate(green, components, point, normal);
                    Value[] there = Algebra.evaluate(green, components, mirror.reflect(point), mirror.reflect(normal));
                    return IntStream.range(0, 2).allMatch(layer -> {
                        Value image = Algebra.of(
                                here[layer].size(),
                                i -> here[layer]
                                        .get(i)
                                        .times(components == 3 && (i / 3 == axis) != (i % 3 == axis) ? -1 : 1));
                        return !(image.minus(there[layer]).norm() > 1e-6 * image.norm());
                    });
                }));
    }
}
