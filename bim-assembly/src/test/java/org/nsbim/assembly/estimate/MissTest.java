package org.nsbim.assembly.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nsbim.api.Value;
import org.nsbim.assembly.output.Reading;

class MissTest {
    private static final double AIM = 1e-2;

    /** A number whose kind usually has the size 1, and that is a sum of terms of some size. */
    private static double relative(double number, double error, double terms, boolean isSingled) {
        Reading.Entry entry = new Reading.Entry(Reading.Kind.PLAIN, 1, () -> terms, List::of, () -> 0);
        return Miss.measure(Value.of(number), 0, error, entry, isSingled, AIM);
    }

    @Test
    void aNumberIsMeasuredAgainstItself() {
        assertThat(relative(0.2, 0.004, 1, false)).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void aZeroByCancellationIsMeasuredAgainstItsTerms() {
        assertThat(relative(1e-5, 1e-3, 1, false)).isLessThan(AIM);
    }

    @Test
    void aTinyNumberWhoseTermsAreAsTinyNeedsACorrectDigit() {
        assertThat(relative(1e-7, 1e-7, 1e-7, false)).isGreaterThan(0.5);
        assertThat(relative(1e-7, 1e-8, 1e-7, false)).isLessThan(AIM);
    }

    @Test
    void oneThatIsNamedAloneIsMeasuredAgainstItselfHoweverSmall() {
        assertThat(relative(1e-7, 1e-8, 1, true)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void oneWithNoLimitAsksForNothing() {
        assertThat(relative(5, Double.NaN, 1, true)).isZero();
    }

    @Test
    void oneThatOnlyLacksItsFirstDigitAsksForNoMoreThanThat() {
        Reading.Entry entry = new Reading.Entry(Reading.Kind.PLAIN, 1, () -> 1e-7, List::of, () -> 0);
        assertThat(Miss.urgency(Value.of(1e-7), 0, 1.5e-7, entry, false, AIM)).isCloseTo(3 * AIM, within(1e-12));
        assertThat(Miss.urgency(Value.of(1e-7), 0, 0.4e-7, entry, false, AIM)).isCloseTo(0.8 * AIM, within(1e-12));
        assertThat(Miss.urgency(Value.of(0.2), 0, 0.004, entry, false, AIM)).isCloseTo(0.02, within(1e-12));
    }
}
