package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Subtraction;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.SubtractionSums;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.Shapes;
import org.nsbim.mesh.element.Triangle;

class SurfaceIntegralsTest {
    private static final double TOLERANCE = 1e-9;

    private static double integral(
            Faces faces, Rules rules, Target target, ToDoubleBiFunction<Vector3, Vector3> ofArmAndNormal) {
        double sum = 0;
        Points points = new Points();
        for (int face = 0; face < faces.topology().elementCount(); face++) {
            Triangle triangle = ((TriangleFace) faces.get(face)).triangle();
            if (face == target.face()) {
                rules.of(triangle)
                        .addTouching(triangle, target.xi(), target.eta(), points.clear())
                        .onto(triangle);
            } else {
                rules.of(triangle).near(triangle, target.point(), points);
            }
            for (int i = 0; i < points.size(); i++) {
                sum += points.weights()[i]
                        * ofArmAndNormal.applyAsDouble(points.pointAt(i).minus(target.point()), points.normalAt(i));
            }
        }
        return sum;
    }

    /** Gauss's integral is exact on any closed surface, however coarse and curved its elements are. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8})
    void curvedElementsSubtendTheExactSolidAngle(int order) {
        Faces faces = Equation.LAPLACE
                .outside(Shapes.torus(1, 0.4, 1, order), Condition.value(1), TOLERANCE)
                .geometry()
                .faces();
        Rules rules = Rules.adaptive(TOLERANCE, 0, false, Metric.ROUND);
        SplittableRandom random = new SplittableRandom(order);
        ToDoubleBiFunction<Vector3, Vector3> angle = (r, n) -> -r.dot(n) / (4 * Math.PI * r.norm() * r.dot(r));
        for (int trial = 0; trial < 6; trial++) {
            Target on = Target.inside(
                    faces,
                    random.nextInt(faces.topology().elementCount()),
                    random.nextDouble(0.01, 0.49),
                    random.nextDouble(0.01, 0.49));
            Vector3 step = faces.get(on.face()).normal(on.xi(), on.eta()).times(Math.pow(10, -1 - trial));
            assertThat(integral(faces, rules, on, angle)).isCloseTo(0.5, within(20 * TOLERANCE));
            assertThat(integral(faces, rules, Target.at(on.point().plus(step)), angle))
                    .isCloseTo(1, within(20 * TOLERANCE));
            assertThat(integral(faces, rules, Target.at(on.point().minus(step)), angle))
                    .isCloseTo(0, within(20 * TOLERANCE));
        }
    }

    @Test
    void aSphereOfUniformChargeHasThePotentialOneOnItself() {
        Faces faces = Equation.LAPLACE
                .outside(Shapes.sphere(1, 2, 8), Condition.value(1), TOLERANCE)
                .geometry()
                .faces();
        Target target = Target.inside(faces, 7, 0.02, 0.6);
        assertThat(integral(
                        faces,
                        Rules.adaptive(TOLERANCE, 0, false, Metric.ROUND),
                        target,
                        (r, n) -> 1 / (4 * Math.PI * r.norm())))
                .isCloseTo(1, within(1e-8));
    }

    /** For each of u₀ and q₀ along an axis, the sum is c u₀ − ∫ (Tᵀ ψ − Uᵀ flux of ψ) dS, with c = 1. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4", "3, 2", "3, 3"})
    void theConeStandsForTheRestOfTheBoundary(int components, int order) {
        Equation equation = components == 1 ? Equation.LAPLACE : Equation.STOKES;
        Faces faces = equation.outside(
                        Shapes.torus(1, 0.4, 1, order), Condition.value(new double[components]), TOLERANCE)
                .geometry()
                .faces();
        Rules rules = Rules.adaptive(TOLERANCE, 0, false, Metric.ROUND);
        for (int face : new int[] {0, 3, 5}) {
            Target target = Target.inside(faces, face, 0.1, 0.3);
            Vector3 normal = faces.get(face).normal(0.1, 0.3);
            SubtractionSums.Terms cone = new SubtractionSums(faces, equation.value())
                    .withValue(true)
                    .local(equation.only(), new Green(equation.only()::green, rules), target, normal, new int[] {face});
            for (Layer layer : Layer.BOTH) {
                double global = (layer == Layer.VALUE ? 1 : 0)
                        - integral(faces, rules, target, (r, n) -> firstEntry(equation, layer, r, n, normal));
                assertThat(cone.on(layer).re(0)).isCloseTo(global, within(50 * TOLERANCE));
            }
        }
    }

    private static double firstEntry(Equation equation, Layer source, Vector3 r, Vector3 n, Vector3 n0) {
        Block u = new Block(equation.components());
        Block t = new Block(equation.components());
        Subtraction field = new Subtraction(equation.components());
        equation.only().green(r, n, u, t);
        equation.only().subtraction(r, n, n0, field);
        Block value = source == Layer.VALUE ? field.valueFromValue() : field.valueFromFlux();
        Block flux = source == Layer.VALUE ? field.fluxFromValue() : field.fluxFromFlux();
        return IntStream.range(0, equation.components())
                .mapToDouble(k -> t.re(k, 0) * value.re(k, 0) - u.re(k, 0) * flux.re(k, 0))
                .sum();
    }
}
