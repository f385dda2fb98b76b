package org.nsbim.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.api.Condition;
import org.nsbim.api.Domain;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Samples;
import org.nsbim.api.Settings;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Table;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;
import org.nsbim.solvers.Bim;

/** A unit sphere by the no-slip wall of the Stokes kernel, against exact values. */
class WallSolvesTest {
    private static final Bim BIM = Bim.create();
    private static final double MU = 2;
    private static final double WALL = -3;
    private static final double HEIGHT = Math.cosh(1);
    private static final Vector3 CENTRE = new Vector3(0, 0, WALL + HEIGHT);
    private static final Parameters FLUID = Parameters.of("viscosity", MU).with("wall", WALL);
    private static final Specimen BLAKE = new Specimen(BIM.kernel("stokes"), FLUID);
    private static final double STOKES_DRAG = 6 * Math.PI * MU;
    private static final double BRENNER = 3.0361;
    private static final Percentage COARSE = withinPercentage(0.3);

    /** Along the wall by O'Neill, rolling by Dean and O'Neill, and towards it by Brenner. */
    @ParameterizedTest
    @EnumSource(names = {"DENSE", "COMPRESSED"})
    void resistance(Settings.Operator operator) {
        Table matrix = solve(sphere().analysis("resistance"), operator).table("resistance");
        assertThat(matrix.get(0, 0).scalar() / STOKES_DRAG).isCloseTo(1.5675, COARSE);
        assertThat(matrix.get(2, 2).scalar() / STOKES_DRAG).isCloseTo(BRENNER, COARSE);
        assertThat(matrix.get(4, 4).scalar() / (8 * Math.PI * MU)).isCloseTo(1.0998, COARSE);
    }

    /** Goldman, Cox and Brenner. */
    @Test
    void aFreeSphereLagsBehindAShear() {
        Solution.Motion motion = solve(
                        sphere().background("gradient", Parameters.of("gradient", 0, 0, 1, 0, 0, 0, 0, 0, 0))
                                .boundary("sphere", Condition.named("rigid", Parameters.NONE)))
                .motions()
                .get("sphere");
        assertThat(motion.translation().re(0) / HEIGHT).isCloseTo(0.92185, COARSE);
        assertThat(2 * motion.rotation().orElseThrow().re(1)).isCloseTo(0.92368, COARSE);
    }

    /** The wall cuts the sphere in half. Price gives the force on that bump as 4.30 πμ. */
    @Test
    void aBumpInAShear() {
        Problem.Builder bump = BLAKE.problem(Domain.EXTERIOR, Shapes.sphere(1, 2, 2), new Vector3(0, 0, WALL))
                .background("gradient", Parameters.of("gradient", 0, 0, 1, 0, 0, 0, 0, 0, 0))
                .boundary("sphere", Condition.value(0, 0, 0));
        assertThat(solve(bump).surfaces().get("sphere").force().orElseThrow().re(0) / (Math.PI * MU))
                .isCloseTo(4.30, withinPercentage(1));
    }

    /** The flow is that of two opposite forces on one line within the swimmer, so it is free of force and torque. */
    @Test
    void aSwimmerMovesAsItsSlipDemands() {
        Vector3 axis = Sphere.OBLIQUE;
        Trial pair = force(CENTRE.plus(axis.times(0.1)), axis.times(100))
                .plus(force(CENTRE.minus(axis.times(0.1)), axis.times(-100)));
        Value velocity = Value.of(0.3, 0, -0.2);
        SurfaceFunction slip = (x, n) -> pair.at(x, n).value().column(0).minus(velocity);
        Solution.Motion motion = solve(sphere().boundary("sphere", Condition.rigid(Value.zero(3), Vector3.ZERO, slip)))
                .motions()
                .get("sphere");
        assertThat(motion.translation().minus(velocity).norm()).isLessThan(COARSE.value / 100);
        assertThat(motion.rotation().orElseThrow().norm()).isLessThan(COARSE.value / 100);
    }

    /**
     * A drop of the fluid's own viscosity is a ball of forces, whose images act as (1 + ∇²/10) times that of one. A very
     * viscous drop is Brenner's sphere.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e5})
    void aDropSettles(double ratio) {
        Solution solution = solve(sphere().region("sphere", Parameters.of("viscosity", ratio * MU))
                .volumeLoad("sphere", Value.of(0, 0, -STOKES_DRAG / (4 * Math.PI / 3))));
        double exact = ratio == 1 ? 1.5 - 9 / (8 * HEIGHT) + 0.15 / Math.pow(HEIGHT, 3) : 1 / BRENNER;
        assertThat(-solution.probe(List.of(CENTRE)).field("velocity").get(0).re(2))
                .isCloseTo(exact, COARSE);
    }

    /** The sphere's velocity is that of a force outside it and one within, so the pressure is Blake's for the two. */
    @Test
    void aPointForceAndAProbesPressure() {
        Vector3 outside = new Vector3(3, 0, WALL + 1);
        Vector3 up = Vector3.axis(2);
        Trial both = force(outside, up).plus(force(CENTRE, up));
        Vector3 point = new Vector3(1, 1.2, WALL + 0.4);
        Samples probe = solve(sphere().sources(List.of(Source.point(outside, Value.of(up))))
                        .boundary(
                                "sphere",
                                Condition.value((x, n) -> both.at(x, n).value().column(0))))
                .probe(List.of(point, new Vector3(1, 1, WALL)));
        assertThat(probe.field("pressure").re(0, 0))
                .isCloseTo(pressure(outside, point) + pressure(CENTRE, point), COARSE);
        assertThat(probe.field("velocity").get(1).norm()).isLessThan(1e-12);
    }

    /** For a unit force away from the wall, 4πp = r₃/r³ − R₃/R³ + 2h ∂(R₃/R³)/∂R₃, with R from the image. */
    private static double pressure(Vector3 source, Vector3 point) {
        double h = source.z() - WALL;
        Vector3 r = point.minus(source);
        Vector3 image = r.plus(new Vector3(0, 0, 2 * h));
        double cosine = image.unit().z();
        return (r.z() / Math.pow(r.norm(), 3)
                        + (2 * h * (1 - 3 * cosine * cosine) - image.z()) / Math.pow(image.norm(), 3))
                / (4 * Math.PI);
    }

    private static Trial force(Vector3 position, Vector3 force) {
        return BLAKE.wholeSource(position).combined(Matrix.of(Value.of(force)));
    }

    private static Problem.Builder sphere() {
        return BLAKE.problem(Domain.EXTERIOR, Shapes.sphere(1, 2, 2), CENTRE);
    }

    private static Solution solve(Problem.Builder problem) {
        return solve(problem, Settings.Operator.DENSE);
    }

    private static Solution solve(Problem.Builder problem, Settings.Operator operator) {
        return BIM.solve(
                problem.settings(Settings.DEFAULT.withErrorEstimate(false).withOperator(operator))
                        .build());
    }
}
