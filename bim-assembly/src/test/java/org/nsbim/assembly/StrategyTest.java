package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrategyTest {
    private static final double TOLERANCE = 1e-5;
    private static final Strategy MESH = new Strategy(1e-3, Integer.MAX_VALUE, 3, true);
    private static final Strategy CAD = new Strategy(1e-3, Integer.MAX_VALUE, 4, true);

    private static final Outcome.Spread SMOOTH = new Outcome.Spread(false, 0, 0.9, false);
    private static final Outcome.Spread LOCAL = new Outcome.Spread(false, 0, 0.05, false);
    private static final Outcome.Spread AT_EDGES = new Outcome.Spread(true, 1, 0.5, false);

    private static final Move START = new Move.Start();
    private static final Move RAISE = new Move.Raise();
    private static final Move HALVE = new Move.Halve(0.9);
    private static final Move LAYER = new Move.Layer(0.9, Strategy.STEEP);
    private static final Move MEASURE = new Move.Measure();

    private static Outcome after(Move move, int order, double error, Outcome.Spread spread) {
        return new Outcome(move, order, 1000, TOLERANCE, error, error, error, 0, spread);
    }

    private static Move next(Strategy strategy, Outcome... history) {
        return strategy.next(List.of(history));
    }

    @Test
    void itStopsAtTheFirstSolveThatMeetsTheAccuracyEvenAtASingularEdge() {
        assertThat(next(MESH, after(START, 2, 1e-3, AT_EDGES))).isEqualTo(new Move.Stop(Optional.empty()));
        assertThat(next(MESH, after(START, 2, 1.1e-3, AT_EDGES))).isEqualTo(RAISE);
    }

    @Test
    void cadHasItsOrderRaisedBeforeItIsCut() {
        assertThat(next(MESH, after(START, 3, 0.1, AT_EDGES))).isInstanceOf(Move.Layer.class);
        assertThat(next(CAD, after(START, 3, 0.1, AT_EDGES))).isEqualTo(RAISE);
        assertThat(next(CAD, after(START, 3, 0.1, AT_EDGES), after(RAISE, 4, 0.05, AT_EDGES)))
                .isInstanceOf(Move.Layer.class);
    }

    @Test
    void aSmoothErrorRaisesTheOrderAndALocalOneHalvesElements() {
        assertThat(next(MESH, after(START, 3, 0.1, SMOOTH))).isEqualTo(RAISE);
        assertThat(next(MESH, after(START, 3, 0.1, LOCAL))).isInstanceOf(Move.Halve.class);
    }

    @Test
    void theOrderRisesWhileTwoMoreLikeTheLastWouldDo() {
        Outcome.Spread partly = new Outcome.Spread(true, 0.5, 0.5, false);
        assertThat(next(CAD, after(START, 3, 0.1, partly), after(RAISE, 4, 0.02, partly)))
                .isEqualTo(RAISE);
        assertThat(next(CAD, after(START, 3, 0.1, partly), after(RAISE, 4, 0.05, partly)))
                .isInstanceOf(Move.Layer.class);
    }

    @Test
    void butNotWhereItsErrorLiesAtBareEdges() {
        assertThat(next(CAD, after(START, 3, 0.1, AT_EDGES), after(RAISE, 4, 0.02, AT_EDGES)))
                .isInstanceOf(Move.Layer.class);
    }

    @Test
    void aNearMissAfterALayerRaisesTheOrderUnlessTheLayerCausesIt() {
        Outcome first = after(START, 3, 0.1, AT_EDGES);
        Function<Double, Outcome> layered =
                ofOrder -> new Outcome(LAYER, 3, 1000, TOLERANCE, 1.2e-3, ofOrder, 1.2e-3, 0, AT_EDGES);
        assertThat(next(MESH, first, layered.apply(8e-4))).isEqualTo(RAISE);
        assertThat(next(MESH, first, layered.apply(2e-4))).isInstanceOf(Move.Layer.class);
    }

    @Test
    void elementsAreCutWhereTheOrderCannotRise() {
        assertThat(next(MESH, after(START, 8, 0.1, SMOOTH))).isInstanceOf(Move.Halve.class);
        assertThat(next(new Strategy(1e-3, 1500, 4, true), after(START, 3, 0.1, SMOOTH)))
                .isInstanceOf(Move.Halve.class);
    }

    @Test
    void theCutsThatNeedNoSolveComeOnceAndBeforeAnyOthers() {
        Strategy unprepared = new Strategy(1e-3, Integer.MAX_VALUE, 3, false);
        Move prepare = next(unprepared, after(START, 3, 0.1, LOCAL));
        assertThat(prepare).isEqualTo(new Move.Prepare());
        assertThat(next(unprepared, after(START, 3, 0.1, LOCAL), after(prepare, 3, 0.01, LOCAL)))
                .isInstanceOf(Move.Halve.class);
    }

    @Test
    void aStepThatGainsNothingHasItsNoiseMeasured() {
        Outcome first = after(START, 3, 0.1, SMOOTH);
        Outcome idle = after(RAISE, 4, 0.09, SMOOTH);
        assertThat(next(MESH, first, idle)).isEqualTo(MEASURE);
        assertThat(next(MESH, first, idle, after(MEASURE, 4, 0.09, SMOOTH))).isEqualTo(RAISE);
        double noise = 0.05;
        Move cure = next(MESH, first, idle, new Outcome(MEASURE, 4, 1000, TOLERANCE, 0.09, 0.09, 0.09, noise, SMOOTH));
        assertThat(noise * ((Move.Tighten) cure).tolerance() / TOLERANCE).isBetween(1e-5, 2e-4);
    }

    @Test
    void aCutThatGainsNothingIsFollowedByAHigherOrder() {
        assertThat(next(
                        MESH,
                        after(START, 3, 0.1, LOCAL),
                        after(HALVE, 3, 0.09, LOCAL),
                        after(MEASURE, 3, 0.09, LOCAL)))
                .isEqualTo(RAISE);
    }

    @Test
    void aLayerThatWasJudgedAtALowerOrderIsJudgedAgainBeforeAnotherIsCut() {
        Outcome first = after(START, 3, 0.1, AT_EDGES);
        Outcome layered = after(LAYER, 3, 0.01, AT_EDGES);
        Outcome raised = new Outcome(RAISE, 4, 1000, TOLERANCE, 5e-3, 1e-4, 5e-3, 0, AT_EDGES);
        Move recheck = next(MESH, first, layered, raised);
        assertThat(recheck).isEqualTo(new Move.Recheck());
        assertThat(next(
                        MESH,
                        first,
                        layered,
                        raised,
                        new Outcome(recheck, 4, 1000, TOLERANCE, 4e-3, 1e-4, 4e-3, 0, AT_EDGES)))
                .isInstanceOf(Move.Layer.class);
    }

    @Test
    void aDerivativeAtAnEdgeThatAloneWillNotSettleIsGivenUp() {
        Function<Move, Outcome> stuck = move -> new Outcome(move, 3, 1000, TOLERANCE, 0.2, 0.2, 1e-4, 0, LOCAL);
        assertThat(next(MESH, stuck.apply(START), stuck.apply(HALVE))).isNotEqualTo(new Move.DropEdges());
        assertThat(next(MESH, stuck.apply(START), stuck.apply(HALVE), stuck.apply(RAISE)))
                .isEqualTo(new Move.DropEdges());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 5})
    void anErrorThatNeverFallsEndsTheSteps(double error) {
        List<Outcome> history = new ArrayList<>(List.of(after(START, 3, error, LOCAL)));
        while (!(MESH.next(history) instanceof Move.Stop) && history.size() < 30) {
            history.add(after(MESH.next(history), 3, error, LOCAL));
        }
        assertThat(((Move.Stop) MESH.next(history)).obstacle()).get().asString().contains("not halved");
    }
}
