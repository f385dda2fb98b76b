package org.nsbim.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.assembly.Strategy.Outcome;

class StrategyTest {
    private static final Strategy STRATEGY = new Strategy(1e-3);

    private static Outcome outcome(double error, double energy) {
        return new Outcome(5000, error, error, false, energy, 0);
    }

    private static List<Outcome> atEdges(double offEdges, double... errors) {
        return DoubleStream.of(errors)
                .mapToObj(error -> new Outcome(5000, error, offEdges, false, 1, 0))
                .toList();
    }

    @Test
    void aStepAimsBelowTheAccuracyAndASmallOneFurtherBelow() {
        assertThat(STRATEGY.goal(List.of(outcome(0.1, 1)), 1).kept() * 0.1).isBetween(3e-4, 6e-4);
        assertThat(STRATEGY.goal(List.of(new Outcome(500, 0.1, 0.1, false, 1, 0)), 1)
                                .kept()
                        * 0.1)
                .isBetween(1e-4, 3e-4);
    }

    @Test
    void aSmallSystemMayGrowMoreThanALargeOne() {
        double large = STRATEGY.goal(List.of(outcome(0.1, 1)), 1).growth();
        assertThat(large).isBetween(1.5, 3.0);
        assertThat(STRATEGY.goal(List.of(new Outcome(100, 0.1, 0.1, false, 1, 0)), 1)
                        .growth())
                .isGreaterThan(2 * large);
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-4, 1", "1, 1e-2, 0.5", "0.5, 1e-4, 0.5", "1, 1, 0.25", "1, 2, 0.25"})
    void theErrorIsTakenToFollowTheEnergyAsItDidInTheLastStep(double fastest, double errorKept, double power) {
        assertThat(STRATEGY.goal(List.of(outcome(100, 1), outcome(100 * errorKept, 1e-4)), fastest)
                        .power())
                .isCloseTo(power, within(1e-12));
    }

    @Test
    void aSensitiveSystemStartsWithATighterTolerance() {
        assertThat(STRATEGY.firstTolerance(1)).isLessThan(1e-4);
        assertThat(1000 * STRATEGY.firstTolerance(1000)).isLessThan(5e-4);
        assertThat(new Strategy(0.5).firstTolerance(1)).isLessThan(1e-3);
    }

    @Test
    void theToleranceTightensOnlyWhereItsNoiseMatters() {
        assertThat(STRATEGY.tolerance(1e-5, 1e-4)).isEqualTo(1e-5);
        assertThat(STRATEGY.tolerance(1e-5, 4e-4)).isCloseTo(5e-6, withinPercentage(1));
        assertThat(STRATEGY.tolerance(1e-12, 1)).isEqualTo(1e-12);
    }

    @Test
    void aStepIsCheckedIfItMeetsTheAccuracyOrGainsNothing() {
        assertThat(STRATEGY.needsCheck(List.of(outcome(1e-3, 1)))).isTrue();
        assertThat(STRATEGY.needsCheck(List.of(outcome(0.1, 1)))).isFalse();
        assertThat(STRATEGY.needsCheck(List.of(outcome(0.1, 1), outcome(0.05, 1))))
                .isFalse();
        assertThat(STRATEGY.needsCheck(List.of(outcome(0.1, 1), outcome(0.1, 1))))
                .isTrue();
    }

    @Test
    void aChangeFarBeyondTheStatedErrorMakesTheNextTwoLarger() {
        Outcome honest = new Outcome(5000, 0.01, 0.01, false, 1, 0.015);
        Outcome surprised = new Outcome(5000, 0.01, 0.01, false, 1, 0.03);
        assertThat(Strategy.distrust(List.of(honest))).isEqualTo(1);
        assertThat(Strategy.distrust(List.of(surprised, honest))).isCloseTo(3, within(1e-12));
        assertThat(Strategy.distrust(List.of(surprised, honest, honest))).isEqualTo(1);
    }

    @Test
    void aDerivativeAtAnEdgeThatWillNotSettleIsGivenUpForGood() {
        assertThat(STRATEGY.dropsEdges(atEdges(0.01, 0.2, 0.2, 0.2))).isFalse();
        assertThat(STRATEGY.dropsEdges(atEdges(0.01, 0.2, 0.2, 0.2, 0.15))).isTrue();
        assertThat(STRATEGY.dropsEdges(atEdges(0.01, 0.2, 0.2, 0.2, 0.09))).isFalse();
        assertThat(STRATEGY.dropsEdges(atEdges(0.2, 0.2, 0.2, 0.2, 0.2))).isFalse();
        assertThat(STRATEGY.dropsEdges(atEdges(1e-4, 1.5e-3, 1.4e-3, 1.2e-3, 9e-4)))
                .isFalse();
        assertThat(STRATEGY.dropsEdges(List.of(new Outcome(5000, 0.01, 0.01, true, 1, 0), outcome(0.001, 1))))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1, true", "5, 1, true", "0.1, 0.8, false"})
    void anErrorThatNeverFallsEndsTheSteps(double first, double kept, boolean ends) {
        List<Outcome> history = DoubleStream.iterate(first, error -> kept * error)
                .limit(20)
                .mapToObj(error -> outcome(error, 1))
                .toList();
        assertThat(STRATEGY.obstacle(history.subList(0, 4))).isEmpty();
        assertThat(STRATEGY.obstacle(history)
                        .filter(cause -> cause.contains("not halved"))
                        .isPresent())
                .isEqualTo(ends);
    }
}
