package org.nsbim.assembly.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.Quadrilateral;

class QuadRulesTest {
    private static QuadFace face(Parametrisation shape, Grading grading, int order) {
        return new QuadFace(
                new QuadShape(Quadrilateral.of(shape, 1e-13), false),
                Axis.of(grading, order),
                Axis.of(Grading.EVEN, 2));
    }

    private static QuadFace rectangle(double width, Grading grading, int order) {
        return face((u, v) -> new Vector3(u, width * v, 0), grading, order);
    }

    private static Value[] nodal(Face face, ToDoubleFunction<Vector3> function) {
        return IntStream.range(0, face.size())
                .mapToObj(local -> Value.of(function.applyAsDouble(face.point(face.xi(local), face.eta(local)))))
                .toArray(Value[]::new);
    }

    private static double sum(Points points, Layer layer, Value[] nodal, ToDoubleFunction<Vector3> kernel) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> points.weights()[i]
                        * points.interpolate(i, layer, nodal).re(0)
                        * kernel.applyAsDouble(points.pointAt(i)))
                .sum();
    }

    private static double near(
            Face face, Vector3 target, double tolerance, Value[] flux, ToDoubleFunction<Vector3> kernel) {
        double[] total = new double[1];
        Rules.adaptive(tolerance, 0, false, Metric.ROUND)
                .near(face, target, new Points(), part -> total[0] += sum(part, Layer.FLUX, flux, kernel));
        return total[0];
    }

    /** Sums a function's values at the corners of a rectangle, as a double integral does. */
    private static double overCorners(double width, Vector3 target, DoubleBinaryOperator primitive) {
        return IntStream.range(0, 4)
                .mapToDouble(k -> (k % 3 == 0 ? 1 : -1)
                        * primitive.applyAsDouble((k & 1) - target.x(), width * (k >> 1) - target.y()))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 3", "2, 2", "3, 3"})
    void aGradingIsInvertedAndHasItsSlope(int atStart, int atEnd) {
        Grading grading = new Grading(atStart, atEnd);
        assertThat(grading.at(1)).isEqualTo(1);
        for (double s : new double[] {1e-3, 0.2, 0.5, 0.9}) {
            assertThat(grading.inverse(grading.at(s))).isCloseTo(s, withinPercentage(1e-8));
            assertThat((grading.at(s + 1e-6) - grading.at(s - 1e-6)) / 2e-6)
                    .isCloseTo(grading.slope(s), withinPercentage(1e-3));
        }
    }

    @Test
    void aGradedFaceHoldsTheValueAndTheFluxAtAReentrantEdge() {
        QuadFace face = rectangle(1, new Grading(3, 1), 2);
        Value[] value = nodal(face, x -> Math.pow(x.x(), 2.0 / 3));
        Value[] flux = nodal(face, x -> Math.pow(x.x(), -1.0 / 3));
        assertThat(face.interpolate(Layer.VALUE, value, 0.01, 0.3).re(0)).isCloseTo(1e-4, within(1e-14));
        assertThat(sum(face.rule(0, new Points()), Layer.FLUX, flux, x -> 1)).isCloseTo(1.5, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7})
    void solidAnglesOfNearbyRectanglesFollowTheTolerance(double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 150; trial++) {
            double width = Math.pow(10, random.nextDouble(-3, 0));
            QuadFace face =
                    rectangle(width, new Grading(random.nextInt(1, 3), random.nextInt(1, 3)), random.nextInt(2, 6));
            Vector3 target = new Vector3(
                    random.nextDouble(-0.1, 1.1),
                    width * random.nextDouble(-1, 2),
                    Math.pow(10, random.nextDouble(-5, -0.5)));
            double z = target.z();
            assertThat(near(
                                    face,
                                    target,
                                    tolerance,
                                    nodal(face, x -> 1),
                                    x -> z / Math.pow(x.minus(target).norm(), 3))
                            / (4 * Math.PI))
                    .as("%s from %s", width, target)
                    .isCloseTo(
                            overCorners(
                                            width,
                                            target,
                                            (x, y) -> Math.atan(x * y / (z * Math.sqrt(x * x + y * y + z * z))))
                                    / (4 * Math.PI),
                            within(10 * tolerance));
        }
    }

    /** With u = s², the flux 1 / √u leaves a smooth integral along the face, and an inverse hyperbolic sine across it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1e-2})
    void aSingularFluxOnACylinderIsIntegratedBesideItsEdge(double gap) {
        QuadFace face = face((u, v) -> new Vector3(Math.cos(u), Math.sin(u), v), new Grading(2, 1), 3);
        Vector3 target = new Vector3(Math.cos(0.02), Math.sin(0.02), 0).times(1 + gap);
        double exact = new IterativeLegendreGaussIntegrator(10, 1e-11, 0)
                .integrate(
                        1_000_000,
                        s -> 2
                                * FastMath.asinh(1
                                        / target.minus(new Vector3(Math.cos(s * s), Math.sin(s * s), 0))
                                                .norm()),
                        0,
                        1);
        Value[] flux = nodal(face, x -> 1 / Math.sqrt(Math.atan2(x.y(), x.x())));
        assertThat(near(face, target, 1e-8, flux, x -> 1 / x.minus(target).norm()) / exact)
                .isCloseTo(1, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.5", "1e-3, 1, 0.2", "1, 2, 0.05", "0.1, 3, 0.9"})
    void theCoreAndTheBoxesAroundItIntegrateOneOverR(double width, int power, double xi) {
        QuadFace face = rectangle(width, new Grading(power, 1), 3);
        QuadRules rules = Rules.adaptive(1e-8, 0, false, Metric.ROUND).ofQuads();
        Vector3 target = face.point(xi, 0.3);
        Value[] one = nodal(face, x -> 1);
        ToDoubleFunction<Vector3> kernel = x -> 1 / x.minus(target).norm();
        Core core = rules.core(face, xi, 0.3);
        double[] total = {sum(rules.within(face, core, new Points()), Layer.FLUX, one, kernel)};
        rules.cover(
                face,
                new double[][] {{target.x()}, {target.y()}, {0}},
                new int[1],
                1,
                any -> core,
                0,
                (first, second, targets, from, to) -> total[0] +=
                        sum(new Points().onGrid(face, first, second).withProducts(), Layer.FLUX, one, kernel));
        assertThat(total[0]
                        / overCorners(
                                width,
                                target,
                                (x, y) -> x * FastMath.asinh(y / Math.abs(x)) + y * FastMath.asinh(x / Math.abs(y))))
                .isCloseTo(1, within(1e-7));
    }
}
