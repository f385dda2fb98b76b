package org.nsbim.assembly.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdedRuleTest {
    private static double sum(CrowdedRule rule, double[] weights, DoubleUnaryOperator function) {
        return IntStream.range(0, weights.length)
                .mapToDouble(point -> weights[point] * function.applyAsDouble(rule.line().u[point]))
                .sum();
    }

    private static double error(int points) {
        CrowdedRule rule = Axis.of(Grading.EVEN, 0).crowded(points);
        return Math.abs(sum(rule, rule.line().moments()[0], u -> u * Math.log(u)) + 0.25);
    }

    @Test
    void aPotentialBesideASideConvergesAsTheEighthPower() {
        assertThat(Math.log(error(8) / error(16)) / Math.log(2)).isCloseTo(8, within(0.7));
    }

    /** The shape functions of the flux, with their weights of the nodes, sum to 1. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2"})
    void theLogarithmsAtBothEndsAreIntegratedExactly(int atStart, int atEnd) {
        Axis axis = Axis.of(new Grading(atStart, atEnd), 4);
        CrowdedRule rule = axis.crowded(9);
        double total = IntStream.range(0, axis.size())
                .mapToDouble(
                        node -> sum(rule, rule.momentsOfLogarithms()[node], u -> 2 * Math.log(u) + Math.log(1 - u)))
                .sum();
        assertThat(total).isCloseTo(-3, within(1e-7));
    }

    @Test
    void theValueAtAnEndIsFoundThroughItsSingularity() {
        CrowdedRule rule = Axis.of(Grading.EVEN, 2).crowded(10);
        assertThat(sum(rule, rule.atEnd(0), u -> 2 + u + u * Math.log(u))).isCloseTo(2, within(1e-9));
    }
}
