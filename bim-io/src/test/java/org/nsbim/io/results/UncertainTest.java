package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;

class UncertainTest {
    @ParameterizedTest
    @CsvSource({
        "-8.6312, 0.021, false, -8.63 ± 0.03",
        "12.566370614, 2e-8, false, 12.56637061 ± 2e-8",
        "1.48787e-12, 4e-16, false, 1.4879e-12 ± 4e-16",
        "4012.3, 60, false, 4010 ± 60",
        "1e-9, 3e-9, false, 0 ± 3e-9",
        "-8.6, 30, true, -9 ± 30",
        "0, 0, false, 0"
    })
    void aNumberEndsWhereItsErrorBegins(double value, double error, boolean showsNoise, String text) {
        assertThat(Uncertain.of(value, error).text(showsNoise)).isEqualTo(text);
    }

    @Test
    void aVectorHasItsLargestError() {
        assertThat(new Uncertain(Value.of(1e-7, 0.25, -18.8496), Value.of(1e-6, 1e-3, 0.02)).text(false))
                .isEqualTo("(0, 0.250, -18.85) ± 0.02");
        assertThat(new Uncertain(Value.of(new Complex(1.234, -0.567)), Value.of(0.01)).text(false))
                .isEqualTo("1.23-0.57i ± 0.01");
    }
}
