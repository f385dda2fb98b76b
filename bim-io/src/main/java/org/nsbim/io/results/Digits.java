package org.nsbim.io.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * Writes numbers for people, without the digits that are noise. A number is rounded against a scale, the size of the
 * terms that it came from, so a force that cancels reads 0 and not 3.1e-13.
 *
 * @param resolution the fraction of a scale below which digits are dropped
 */
record Digits(double resolution) {
    /** For what the user gave, which has no noise. */
    static final Digits EXACT = new Digits(0);

    private static final MathContext MOST = new MathContext(6);

    /** Returns the digits that a solve to these settings can stand behind, its mesh apart. */
    static Digits of(Settings settings) {
        return new Digits(Math.min(10 * settings.tolerance(), 1e-2));
    }

    /** Returns a number to that many digits at most. */
    static String brief(double number, int digits) {
        return new Digits(Math.pow(10, 1 - digits)).of(number, 0);
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns the name of a quantity as words. */
    static String words(String name) {
        return name.replace('_', ' ');
    }

    String of(double number, double scale) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "undefined" : number > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded = new BigDecimal(number);
        double least = resolution * Math.max(Double.isFinite(scale) ? scale : 0, Math.abs(number));
        if (Math.abs(number) < least) {
            return "0";
        }
        if (least > 0) {
            rounded = rounded.setScale(-(int) Math.floor(Math.log10(least)), RoundingMode.HALF_EVEN);
        }
        rounded = rounded.round(MOST).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Returns a value, whose components are rounded against its norm too. */
    String of(Value value, double scale) {
        return components(value, 0, value.size(), Math.max(scale, value.norm()));
    }

    /** Returns a point, rounded against the size of the body that it lies on. */
    String place(Vector3 point, double size) {
        return components(Value.of(point), 0, 3, size);
    }

    private String components(Value value, int first, int count, double scale) {
        if (count > 1) {
            return IntStream.range(0, 3)
                    .mapToObj(third -> components(value, first + third * count / 3, count / 3, scale))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        String re = of(value.re(first), scale);
        String im = of(value.im(first), scale);
        return im.equals("0") ? re : (re.equals("0") ? "" : im.startsWith("-") ? re : re + "+") + im + "i";
    }
}
