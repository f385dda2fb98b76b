package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivityTest {
    /** Two unequal sources, 20 radians of phase apart. */
    private static double square(double angle) {
        return 1.25 + Math.cos(20 * Math.cos(angle - 0.3));
    }

    @ParameterizedTest
    @CsvSource({"34, 70", "3, 200", "400, 720"})
    void interpolatesFromFewDirectionsEvenIfTheDegreeIsMisjudged(int degree, int mostDirections) {
        AtomicInteger directions = new AtomicInteger();
        List<Double> cut = Directivity.cut(
                count -> {
                    directions.addAndGet(count);
                    return IntStream.range(0, count)
                            .mapToDouble(i -> square(2 * Math.PI * i / count))
                            .toArray();
                },
                degree);
        for (int i = 0; i < Directivity.ANGLES; i++) {
            assertThat(cut.get(i)).isCloseTo(Math.sqrt(square(2 * Math.PI * i / Directivity.ANGLES)), within(1e-4));
        }
        assertThat(directions.get()).isLessThanOrEqualTo(mostDirections);
    }
}
