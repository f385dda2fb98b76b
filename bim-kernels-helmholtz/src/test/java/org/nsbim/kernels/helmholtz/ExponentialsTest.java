package org.nsbim.kernels.helmholtz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialsTest {
    private static final int COUNT = 5000;

    private final double[] x = new SplittableRandom(1).doubles(COUNT, 0, 100).toArray();
    private final double[][] out = new double[4][COUNT];

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 0.01, 1})
    void sineAndCosineAreWithinTheirBudget(double rate) {
        Arrays.fill(out[3], 1);
        Exponentials.turn(COUNT, rate, x, out[3], out[0], out[1], out[2]);
        for (int j = 0; j < COUNT; j++) {
            assertThat(out[0][j]).isCloseTo(Math.cos(rate * x[j]), within(1e-13));
            assertThat(out[1][j]).isCloseTo(Math.sin(rate * x[j]), within(2e-13 * Math.min(1, rate * x[j])));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.1, 7, 1e6})
    void theExponentialKeepsItsRelativeAccuracyUntilItUnderflows(double rate) {
        Exponentials.decay(COUNT, rate, x, out[0], out[1]);
        for (int j = 0; j < COUNT; j++) {
            double exact = Math.exp(-rate * x[j]);
            assertThat(out[0][j]).isCloseTo(exact, within(4e-13 * exact + Double.MIN_NORMAL));
        }
    }
}
