package org.nsbim.io.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.nsbim.api.Value;

/**
 * A value with the error of each component, written to the digit at which the error begins.
 *
 * @param value the value
 * @param error the errors, which are finite
 */
record Uncertain(Value value, Value error) {
    private static final MathContext MOST = new MathContext(13);

    static Uncertain of(double value, double error) {
        return new Uncertain(Value.of(value), Value.of(error));
    }

    /**
     * Returns the components, then the largest error.
     *
     * @param showsNoise whether a component that is smaller than its error keeps a digit, rather than reads 0
     */
    String text(boolean showsNoise) {
        double largest =
                IntStream.range(0, error.size()).mapToDouble(error::re).max().orElseThrow();
        String components = Digits.nested(
                value.size(),
                k -> Digits.complex(
                        number(value.re(k), error.re(k), showsNoise), number(value.im(k), error.re(k), showsNoise)));
        return largest == 0
                ? components
                : components + " ± "
                        + Digits.text(BigDecimal.valueOf(largest).round(new MathContext(1, RoundingMode.UP)));
    }

    private static String number(double number, double error, boolean showsNoise) {
        if (!Double.isFinite(number) || error == 0) {
            return Digits.EXACT.of(number, 0);
        }
        if (Math.abs(number) <= error && (!showsNoise || Math.abs(number) < error / 100)) {
            return "0";
        }
        int place = (int) Math.floor(Math.log10(Math.min(error, Math.abs(number))));
        return Digits.text(
                new BigDecimal(number).setScale(-place, RoundingMode.HALF_EVEN).round(MOST));
    }
}
