package org.nsbim.assembly.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

class RulesTest {
    private static final Vector3 A = new Vector3(0, 0, 0);
    private static final Vector3 B = new Vector3(1, 0, 0);

    @Test
    void fixedRulesAreExactToTheirDegree() {
        Triangle reference = new Triangle(ReferenceElement.even(1), new Vector3[] {A, B, new Vector3(0, 1, 0)}, 1);
        for (TriangleRule rule : TriangleRule.LADDER) {
            Points points = rule.place(reference, new Points());

            for (int p = 0; p <= rule.degree(); p++) {
                int powerX = p;
                int powerY = rule.degree() - p;
                double exact = factorial(powerX) * factorial(powerY) / factorial(rule.degree() + 2);
                assertThat(sum(points, x -> Math.pow(x.x(), powerX) * Math.pow(x.y(), powerY)) / exact)
                        .isCloseTo(1, within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
    void solidAnglesOfNearbySliversFollowTheTolerance(double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        Rules rules = rules(tolerance);
        for (int trial = 0; trial < 300; trial++) {
            double width = Math.pow(10, random.nextDouble(-5, 0));
            Vector3 c = new Vector3(random.nextDouble(-0.2, 1.2), width, 0);
            Vector3 target = new Vector3(
                    random.nextDouble(-0.1, 1.1),
                    width * random.nextDouble(-1, 2),
                    Math.pow(10, random.nextDouble(-7, -0.5)));
            Points points = near(
                    rules, new Triangle(ReferenceElement.even(1), new Vector3[] {A, B, c}, 1), target, new Points());
            double angle =
                    sum(points, x -> target.z() / Math.pow(x.minus(target).norm(), 3));
            assertThat(angle / (4 * Math.PI))
                    .as("%s from %s", c, target)
                    .isCloseTo(solidAngle(c, target) / (4 * Math.PI), within(10 * tolerance));
            assertThat(points.size()).isLessThan(30_000);
        }
    }

    /** On the unit cylinder, the integral across the sliver is an inverse hyperbolic sine. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-5})
    void aSliverRoundACylinderIsCutAlongItsLengthAlone(double height) {
        ReferenceElement reference = ReferenceElement.lobatto(7);
        Vector3[] nodes = new Vector3[reference.size()];
        Arrays.setAll(
                nodes,
                local -> new Vector3(
                        Math.cos(reference.xi(local)), Math.sin(reference.xi(local)), height * reference.eta(local)));
        Vector3 target = new Vector3(Math.cos(0.4), Math.sin(0.4), 0).times(1.02);
        Points points = near(rules(1e-7), new Triangle(reference, nodes, 1), target, new Points());
        double exact = new IterativeLegendreGaussIntegrator(10, 1e-10, 0)
                .integrate(
                        100_000,
                        angle -> FastMath.asinh(height
                                * (1 - angle)
                                / target.minus(new Vector3(Math.cos(angle), Math.sin(angle), 0))
                                        .norm()),
                        0,
                        1);
        assertThat(sum(points, x -> 1 / x.minus(target).norm()) / exact).isCloseTo(1, within(1e-6));
        assertThat(points.size()).isLessThan(1500);
    }

    @Test
    void targetsThatShareBoxesEachMeetTheToleranceOnFewerPoints() {
        SplittableRandom random = new SplittableRandom(2);
        Rules rules = rules(1e-7);
        Vector3 c = new Vector3(0.8, 0.05, 0);
        Triangle sliver = new Triangle(ReferenceElement.even(1), new Vector3[] {A, B, c}, 1);
        double[][] xyz = {
            random.doubles(100, -0.1, 1.1).toArray(),
            random.doubles(100, -0.05, 0.1).toArray(),
            random.doubles(100, -3, -0.5).map(z -> Math.pow(10, z)).toArray()
        };
        List<Vector3> targets = IntStream.range(0, 100)
                .mapToObj(j -> new Vector3(xyz[0][j], xyz[1][j], xyz[2][j]))
                .toList();
        double[] angles = new double[100];
        int[] placed = new int[1];
        Points points = new Points();
        rules.of(sliver).addNear(sliver, xyz, IntStream.range(0, 100).toArray(), 100, points, (sharing, from, to) -> {
            placed[0] += points.onto(sliver).size();
            for (int i = from; i < to; i++) {
                Vector3 target = targets.get(sharing[i]);
                angles[sharing[i]] +=
                        sum(points, x -> target.z() / Math.pow(x.minus(target).norm(), 3));
            }
            points.clear();
        });
        IntStream.range(0, 100)
                .forEach(j -> assertThat(angles[j]).isCloseTo(solidAngle(c, targets.get(j)), within(1e-5)));
        assertThat(3 * placed[0] / 2)
                .isLessThan(targets.stream()
                        .mapToInt(target -> near(rules, sliver, target, points).size())
                        .sum());
    }

    /** The principal value of x / r³ is the integral of −nₓ / r round the rim. */
    @Test
    void thePrincipalPartCompletesTheTouchingRule() {
        Triangle right = new Triangle(ReferenceElement.even(1), new Vector3[] {A, B, new Vector3(0, 1, 0)}, 1);
        Rules rules = rules(1e-10);
        Vector3 target = new Vector3(0.1, 0.3, 0);
        ToDoubleFunction<Vector3> odd = r -> r.x() / Math.pow(r.norm(), 3);
        double found = sum(touching(rules, right, 0.1, 0.3), x -> odd.applyAsDouble(x.minus(target)))
                + sum(rules.principalPart(new TriangleFace(right), 0.1, 0.3, new Points()), odd);
        assertThat(found)
                .isCloseTo(
                        FastMath.asinh(3)
                                + FastMath.asinh(7)
                                - (FastMath.asinh(2) + FastMath.asinh(4.0 / 3)) / Math.sqrt(2),
                        within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-2, 1e-5})
    void theTouchingRuleIntegratesOneOverR(double height) {
        Triangle triangle =
                new Triangle(ReferenceElement.even(1), new Vector3[] {new Vector3(0.3, height, 0), A, B}, 1);
        Points points = touching(rules(1e-8), triangle, 0, 0);
        double exact = height
                * Math.log((0.7 + Math.hypot(0.7, height)) * (0.3 + Math.hypot(0.3, height)) / (height * height));
        assertThat(sum(points, x -> 1 / x.minus(triangle.corner(0)).norm()) / exact)
                .isCloseTo(1, within(1e-8));
    }

    @Test
    void aTargetSquareToTheApexOfACurvedTriangleTakesFewPoints() {
        Vector3 c = new Vector3(1, 0.4, 0);
        Vector3 lift = new Vector3(0, 0, 0.02);
        Triangle curved = new Triangle(
                ReferenceElement.even(2),
                new Vector3[] {A, B, c, B.times(0.5), B.plus(c).times(0.5).plus(lift), c.times(0.5)},
                1);
        Points points = near(rules(1e-6), curved, new Vector3(1e-17, 0, 0.5), new Points());
        assertThat(points.size()).isLessThan(1000);
    }

    /** Van Oosterom and Strackee's formula. */
    private static double solidAngle(Vector3 corner, Vector3 target) {
        Vector3 a = A.minus(target);
        Vector3 b = B.minus(target);
        Vector3 c = corner.minus(target);
        double below = a.norm() * b.norm() * c.norm() + a.dot(b) * c.norm() + a.dot(c) * b.norm() + b.dot(c) * a.norm();
        return 2 * Math.atan2(corner.y() * target.z(), below);
    }

    private static double sum(Points points, ToDoubleFunction<Vector3> function) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> points.weights()[i] * function.applyAsDouble(points.pointAt(i)))
                .sum();
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    private static Rules rules(double tolerance) {
        return Rules.adaptive(tolerance, 0, false, Metric.ROUND);
    }

    private static Points near(Rules rules, Triangle triangle, Vector3 target, Points into) {
        return rules.of(triangle).near(triangle, target, into);
    }

    private static Points touching(Rules rules, Triangle triangle, double xi, double eta) {
        return rules.of(triangle).addTouching(triangle, xi, eta, new Points()).onto(triangle);
    }
}
