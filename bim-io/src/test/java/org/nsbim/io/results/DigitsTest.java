package org.nsbim.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.Complex;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;

class DigitsTest {
    private final Digits digits = Digits.of(Settings.DEFAULT);

    @ParameterizedTest
    @CsvSource({
        "113.0973355, 0, 113.097",
        "3.1e-13, 1, 0",
        "-0.0, 0, 0",
        "3.1e-13, 0, 3.1e-13",
        "0.0123456, 10, 0.0123",
        "-1.4878712e-12, 0, -1.48787e-12",
        "999999.9, 0, 1e6",
        "145321.48, 0, 145321",
        "-Infinity, 1, -inf"
    })
    void roundsAgainstTheScale(double number, double scale, String expected) {
        assertThat(digits.of(number, scale)).isEqualTo(expected);
    }

    @Test
    void roundsPartsAgainstTheWhole() {
        assertThat(digits.of(Value.of(new Complex(2, 1e-9), new Complex(1e-9, -1), new Complex(1, -1)), 0))
                .isEqualTo("(2, -1i, 1-1i)");
    }
}
