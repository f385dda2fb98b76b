package org.nsbim.solvers.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nsbim.solvers.numerics.Cases.ALL;
import static org.nsbim.solvers.numerics.Cases.BIM;
import static org.nsbim.solvers.numerics.Cases.X;
import static org.nsbim.solvers.numerics.Cases.Z;
import static org.nsbim.solvers.numerics.Cases.ball;
import static org.nsbim.solvers.numerics.Cases.error;
import static org.nsbim.solvers.numerics.Cases.outside;
import static org.nsbim.solvers.numerics.Cases.solve;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Answer;
import org.nsbim.api.Condition;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Parameters;
import org.nsbim.api.Problem;
import org.nsbim.api.Solution;
import org.nsbim.api.Source;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.Shapes;

/** Loads and totals at a mirror belong to the part or to the whole, as the mirror says. */
class CountsTest {
    private static final Vector3 CENTRE = new Vector3(1, 2, 3);
    private static final Mesh BALL = ball("ball", 1, 2, CENTRE);
    private static final double DRAG = 6 * Math.PI;

    private static Mirror through(int axis, boolean isEven) {
        return new Mirror(axis, CENTRE.get(axis), isEven).withSide(Mirror.Side.ABOVE);
    }

    private static Mirror whole(int axis, boolean isEven) {
        return through(axis, isEven).withCounts(Mirror.Counts.WHOLE);
    }

    private static Problem.Builder pushed(Parameters load) {
        return outside("stokes", BALL).boundary(ALL, Condition.named("rigid", load));
    }

    private static Source charge(Vector3 offset, double strength) {
        return Source.point(CENTRE.plus(offset), Value.of(strength));
    }

    private static Problem.Builder grounded(Source... sources) {
        return outside("laplace", BALL).boundary(ALL, Condition.value(0)).sources(List.of(sources));
    }

    private static double flux(Problem.Builder problem) {
        return solve(problem).surfaces().get("ball").integral("flux").scalar();
    }

    @Test
    void anEighthOfABallSinksAsTheWholeDoes() {
        Solution solution = BIM.solve(pushed(Parameters.of("force", 0, 0, -DRAG))
                .mirror(whole(0, true))
                .mirror(whole(1, true))
                .mirror(whole(2, false))
                .build());
        Solution.Totals totals = solution.surfaces().get("ball");
        assertThat(error(solution.motions().get("ball").translation(), Value.of(0, 0, -1)))
                .isLessThan(2e-3);
        assertThat(totals.area()).isCloseTo(4 * Math.PI, withinPercentage(0.3));
        assertThat(error(totals.force().orElseThrow(), Value.of(0, 0, DRAG))).isLessThan(1e-6);
        assertThat(error(totals.torque().orElseThrow(), Value.of(CENTRE.cross(Z.times(DRAG)))))
                .isLessThan(1e-6);
        assertThat(totals.cuts()).isEmpty();
        Answer area = solution.answer("surfaces.ball.area");
        assertThat(area.error().orElseThrow().scalar() / (4 * Math.PI - totals.area()))
                .isBetween(0.9, 5.0);
    }

    @Test
    void aTorqueIsTheWholeBodysToo() {
        Solution solution = solve(pushed(Parameters.of("torque", 0, 8 * Math.PI, 0))
                .mirror(whole(0, false))
                .mirror(whole(1, true)));
        assertThat(error(solution.motions().get("ball").rotation().orElseThrow(), Value.of(0, 1, 0)))
                .isLessThan(4e-3);
        assertThat(error(solution.surfaces().get("ball").torque().orElseThrow(), Value.of(0, -8 * Math.PI, 0)))
                .isLessThan(1e-6);
    }

    /** The face ymax and its image are one surface, as they are with both parities. */
    @Test
    void aFaceSharesItsLoadWithItsImageOnTheSameBody() {
        Solution solution = solve(outside("laplace", Cases.box(1, 1, 1, 1, 1))
                .boundary("ymax", Condition.named("floating", Parameters.of("total_flux", 3)))
                .boundary(ALL, Condition.flux(0))
                .mirror(new Mirror(1, 0, true).withCounts(Mirror.Counts.WHOLE)));
        assertThat(solution.surfaces().get("ymax").integral("flux").scalar()).isCloseTo(3, within(1e-5));
    }

    @Test
    void eachPlaneCountsForItself() {
        Solution solution = solve(outside("laplace", BALL)
                .boundary(ALL, Condition.named("floating", Parameters.of("total_flux", 2 * Math.PI)))
                .mirror(whole(0, true))
                .mirror(through(1, true).withCounts(Mirror.Counts.PART)));
        assertThat(solution.motions().get("ball").translation().scalar()).isCloseTo(1, within(2e-3));
        assertThat(solution.surfaces().get("ball").integral("flux").scalar()).isCloseTo(2 * Math.PI, within(1e-5));
        assertThat(solution.surfaces().get("ball").cuts()).singleElement().hasToString("y = 2");
    }

    @Test
    void aLoadOnACutBodyMustSayWhatItMeansAndBeSymmetric() {
        assertThatThrownBy(() -> solve(pushed(Parameters.of("force", 0, 0, 1)).mirror(through(1, true))))
                .hasMessageContainingAll("counts: whole", "counts: part");
        for (Mirror.Counts counts : Mirror.Counts.values()) {
            for (Parameters load : List.of(Parameters.of("force", 0, 1, 9), Parameters.of("torque", 1, 9, 0))) {
                assertThatThrownBy(
                                () -> solve(pushed(load).mirror(through(1, true).withCounts(counts))))
                        .hasMessageContainingAll("force", "not even");
            }
        }
        assertThatThrownBy(() -> solve(outside("laplace", BALL)
                        .boundary(ALL, Condition.named("floating", Parameters.of("total_flux", 1)))
                        .mirror(through(1, false))))
                .hasMessageContainingAll("total flux", "not odd");
    }

    @Test
    void matricesAndPowerAreTheWholeModels() {
        Solution charged = solve(outside("laplace", BALL)
                .analysis("capacitance")
                .mirror(whole(0, true))
                .mirror(whole(1, true)));
        assertThat(charged.table("capacitance").get(0, 0).scalar()).isCloseTo(4 * Math.PI, withinPercentage(0.2));
        assertThat(charged.mesh().elementCount()).isLessThan(BALL.elementCount() / 2);
        Solution moved = BIM.solve(outside("laplace", BALL)
                .analysis("added_mass")
                .mirror(whole(1, true))
                .build());
        for (int axis = 0; axis < 3; axis++) {
            assertThat(moved.table("added_mass").get(axis, axis).scalar())
                    .isCloseTo(2 * Math.PI / 3, withinPercentage(1));
        }
        assertThat(moved.warnings()).isEmpty();
        Solution pulsing = solve(outside("helmholtz", BALL)
                .parameters(Parameters.of("sound_speed", 1).with("density", 1))
                .boundary(ALL, Condition.flux(1))
                .mirror(whole(2, true)));
        assertThat(pulsing.results().get("radiated_power")).isCloseTo(Math.PI, withinPercentage(0.5));
    }

    @Test
    void bothSidesOfASheetInThePlaneCount() {
        Mirror mirror = new Mirror(2, 0, true).withSide(Mirror.Side.ABOVE).withCounts(Mirror.Counts.WHOLE);
        Solution disc = solve(outside("laplace", Shapes.disc(1, 3, 2))
                .boundary(ALL, Condition.named("floating", Parameters.of("total_flux", 8)))
                .mirror(mirror));
        assertThat(disc.motions().get("disc").translation().scalar()).isCloseTo(1, withinPercentage(2));
        assertThat(disc.surfaces().get("disc").integral("flux").scalar()).isCloseTo(8, within(1e-4));
        assertThatThrownBy(() -> solve(outside("stokes", Shapes.disc(1, 1, 2))
                        .boundary(ALL, Condition.value(0, 0, 1))
                        .mirror(mirror)))
                .hasMessageContaining("not even");
    }

    /** A unit charge at the distance d induces −1 / d on a grounded ball. */
    @Test
    void aSourceInThePlaneActsAsOneJustInsideUnlessTheWholeCounts() {
        Source inPlane = charge(Z.times(2), 1);
        assertThat(flux(grounded(inPlane).mirror(through(0, true))))
                .isCloseTo(-0.5, withinPercentage(0.2))
                .isCloseTo(flux(grounded(charge(new Vector3(1e-6, 0, 2), 1)).mirror(through(0, true))), within(1e-6));
        assertThat(flux(grounded(inPlane, charge(X.times(4), 1), charge(X.times(-4), 1))
                        .mirror(whole(0, true))))
                .isCloseTo(-1, withinPercentage(0.2));
    }

    @Test
    void soDoesTheSourceOfABackground() {
        DoubleFunction<Value> at = x -> solve(outside("helmholtz", BALL)
                        .boundary(ALL, Condition.flux(0))
                        .background("point_source", Parameters.of("position", x, 2, 6))
                        .mirror(through(0, true)))
                .surfaces()
                .get("ball")
                .mean("pressure");
        assertThat(error(at.apply(1), at.apply(1 + 1e-3))).isLessThan(1e-5);
    }

    @Test
    void loadsOfTheWholeNeedItsSymmetry() {
        Mirror mirror = whole(0, true);
        assertThatThrownBy(() -> flux(grounded(charge(X.times(4), 1)).mirror(mirror)))
                .hasMessageContainingAll("lacks its image", "(-3, 2, 3)");
        assertThatThrownBy(() -> flux(
                        grounded(charge(X.times(4), 1), charge(X.times(-4), -1)).mirror(mirror)))
                .hasMessageContaining("lacks its image");
        assertThatThrownBy(() -> flux(grounded()
                        .boundary(ALL, Condition.value((point, normal) -> Value.of(normal.x())))
                        .mirror(mirror)))
                .hasMessageContainingAll("data on \"ball\"", "not even");
        assertThatThrownBy(() -> solve(outside("stokes", BALL)
                        .boundary(ALL, Condition.value(1, 0, 0))
                        .mirror(mirror)))
                .hasMessageContaining("not even");
        assertThatThrownBy(() -> solve(outside("helmholtz", BALL)
                        .boundary(ALL, Condition.flux(0))
                        .background("plane_wave", Parameters.of("direction", 1, 0, 1))
                        .mirror(mirror)))
                .hasMessageContainingAll("background", "not even");
        Solution bubble = solve(outside("stokes", BALL)
                .boundary(ALL, Condition.named("slide", Parameters.NONE.with("slide", "true")))
                .background("velocity", Parameters.of("velocity", 0, 0, 1))
                .mirror(mirror));
        assertThat(error(bubble.surfaces().get("ball").force().orElseThrow(), Value.of(0, 0, 4 * Math.PI)))
                .isLessThan(1e-2);
    }
}
