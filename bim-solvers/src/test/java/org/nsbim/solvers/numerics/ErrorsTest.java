package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.inside;
import static org.nsbim.solvers.numerics.Cases.outside;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Condition;
import org.nsbim.api.Errors;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Meshes;
import org.nsbim.mesh.Shapes;

/** Stated errors against true ones. */
class ErrorsTest {
    private static Solution solve(Problem.Builder problem) {
        return Cases.BIM.solve(problem.build());
    }

    private static void covers(double stated, double found, double exact) {
        assertThat(stated / Math.abs(found - exact)).isBetween(0.5, 20.0);
    }

    private static double stated(Solution solution, String path) {
        return solution.answer(path).error().orElseThrow().scalar();
    }

    /** Returns a shape as a file would give it: its nodes alone. */
    private static Mesh asFile(Mesh shape, Surface surface) {
        return Mesh.of(
                shape.order(), shape.coordinates(), shape.elements(), new int[shape.elementCount()], List.of(surface));
    }

    private static Problem.Builder cantilever(int cells, int order) {
        return inside("elastic", Shapes.box(new Vector3(100, 1, 1), cells, 1, 1, order))
                .parameter("young_modulus", 1000)
                .parameter("poisson_ratio", 0)
                .boundary("xmin", Condition.value(0, 0, 0))
                .boundary("xmax", Condition.flux(0, 0, 1))
                .boundary(ALL, Condition.flux(0, 0, 0));
    }

    @Test
    void aBeamOfTooLowAnOrderIsUnreliableAndItsRootIsSingular() {
        Solution solution = solve(cantilever(8, 2));
        covers(
                stated(solution, "surfaces.xmax.mean.displacement.2"),
                solution.surfaces().get("xmax").mean("displacement").re(2),
                4000.24);
        assertThat(solution.warnings().get(0)).contains("unreliable", "the mesh");
    }

    /** The orders 4 and 5 agree here, and are both 0.5% off. The force at the root gives that away. */
    @Test
    @Tag("slow")
    void aForceThatDoesNotBalanceBoundsTheError() {
        Solution solution = solve(cantilever(8, 4));
        Errors errors = solution.errors().orElseThrow();
        assertThat(errors.balances().get("force"))
                .isCloseTo(
                        Math.abs(solution.surfaces()
                                        .get("xmin")
                                        .force()
                                        .orElseThrow()
                                        .re(2)
                                - 1),
                        withinPercentage(20));
        covers(
                stated(solution, "surfaces.xmax.mean.displacement.2"),
                solution.surfaces().get("xmax").mean("displacement").re(2),
                4000.24);
        assertThat(stated(solution, "peaks.von_mises.value")).isNaN();
        assertThat(stated(solution, "peaks.displacement")).isPositive();
    }

    @Test
    void aPipeAtResonanceHasNoAnswer() {
        Solution solution = solve(inside("helmholtz", Shapes.box(new Vector3(Math.PI, 0.3, 0.3), 8, 1, 1, 2))
                .boundary("xmin", Condition.flux(1))
                .boundary(ALL, Condition.flux(0)));
        assertThat(solution.warnings().get(0)).contains("unreliable", "resonance");
    }

    @Test
    void aCoarseRadiatorIsNotTakenForAResonator() {
        Solution solution = solve(outside("helmholtz", Shapes.sphere(1, 1, 1))
                .parameter("wavenumber", 0.5)
                .boundary(ALL, Condition.flux(1)));
        assertThat(solution.warnings().get(0))
                .contains("unreliable", "the mesh")
                .doesNotContain("resonance");
    }

    @Test
    void aThinGapIsNamed() {
        Solution solution = solve(outside("laplace", Cases.ball("ball", 1, 2, new Vector3(0, 0, 1.0001)))
                .mirror(new Mirror(2, 0, false))
                .analysis("capacitance"));
        covers(
                stated(solution, "results.capacitance"),
                solution.table("capacitance").get(0, 0).scalar(),
                69.481348);
        assertThat(solution.warnings().get(0)).contains("unreliable", "thin gap");
    }

    /** The gap is narrowest between the nodes, where no order has a point. */
    @Test
    void theFluxThroughAGapOfAMillionthIsCounted() {
        Mesh ball = Meshes.rotate(Cases.ball("ball", 1, 4, Vector3.ZERO), new Vector3(1, 2, 0), 17);
        Solution solution = solve(outside("laplace", Meshes.translate(ball, new Vector3(0, 0, 1 + 1e-6)))
                .mirror(new Mirror(2, 0, false))
                .analysis("capacitance"));
        double[] pair = Cases.twoSpheres(2 + 2e-6);
        covers(
                stated(solution, "results.capacitance"),
                solution.table("capacitance").get(0, 0).scalar(),
                pair[0] - pair[1]);
    }

    @Test
    void refiningFacetsOfASmoothPartDoesNotConverge() {
        Mesh facets = asFile(Shapes.sphere(1, 1, 1), Surface.faceted("ball").withFacetAngle(45));
        Solution solution =
                solve(outside("laplace", facets).analysis("capacitance").settings(Settings.DEFAULT.withAccuracy(1e-2)));
        covers(
                stated(solution, "results.capacitance"),
                solution.table("capacitance").get(0, 0).scalar(),
                4 * Math.PI);
        assertThat(solution.refinement().orElseThrow().isConverged()).isFalse();
        assertThat(solution.warnings().get(0)).contains("Not converged", "the shape");
    }

    @Test
    void aPolyhedronConvergesAndSaysWhatItMayStandFor() {
        Solution solution = solve(outside("laplace", asFile(Shapes.sphere(1, 2, 1), Surface.faceted("ball")))
                .analysis("capacitance")
                .settings(Settings.DEFAULT.withAccuracy(1e-2)));
        assertThat(solution.refinement().orElseThrow().isConverged()).isTrue();
        assertThat(solution.warnings().get(0)).contains("polyhedron", "curved: true");
    }

    @Test
    void aLargeSolveIsCheckedAtItsOwnOrder() {
        Solution solution = solve(outside("laplace", Shapes.sphere(1, 23, 1)).analysis("capacitance"));
        covers(
                stated(solution, "results.capacitance"),
                solution.table("capacitance").get(0, 0).scalar(),
                4 * Math.PI);
    }

    @Test
    void anAccuracyHoldsForASmallFarConductorAndForAPeakBetweenNodes() {
        Mesh pair = Meshes.merge(
                List.of(Cases.ball("large", 1, 1, Vector3.ZERO), Cases.ball("small", 1e-3, 1, new Vector3(0, 0, 5))));
        Solution solution = solve(outside("laplace", pair)
                .boundary("large", Condition.value(1))
                .boundary("small", Condition.value(0))
                .settings(Settings.DEFAULT.withAccuracy(1e-3)));
        assertThat(solution.surfaces().get("small").integral("flux").scalar())
                .isCloseTo(-4e-3 * Math.PI / 5, withinPercentage(0.1));
        Vector3 way = new Vector3(2, -3, 6).unit();
        Solution moving = solve(outside("laplace", Cases.sphere(1))
                .boundary(ALL, Condition.flux((x, n) -> Value.of(-n.dot(way))))
                .settings(Settings.DEFAULT.withAccuracy(1e-3).withAnswers(List.of("peaks"))));
        assertThat(moving.answer("peaks.potential").value().scalar()).isCloseTo(0.5, withinPercentage(0.1));
    }
}
