package org.nsbim.io.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Settings;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * Writes numbers that have no estimated error for people, without the digits that are noise. A number is rounded against a scale, the size of the
 * terms that it came from, so a force that cancels reads 0 and not 3.1e-13.
 *
 * @param resolution the fraction of a scale below which digits are dropped
 */
record Digits(double resolution) {
    /** For what the user gave, which has no noise. */
    static final Digits EXACT = new Digits(0);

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
        return text(rounded.round(new MathContext(
                        resolution > 0 ? Math.max(6, (int) Math.round(1 - Math.log10(resolution))) : 6))
                .stripTrailingZeros());
    }

    /** Returns all the digits that a number has, with an exponent if it is very large or small. */
    static String text(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a value, whose components are rounded against its norm too. */
    String of(Value value, double scale) {
        return components(value, Math.max(scale, value.norm()));
    }

    /** Returns a point, rounded against the size of the body that it lies on. */
    String place(Vector3 point, double size) {
        return components(Value.of(point), size);
    }

    private String components(Value value, double scale) {
        return nested(value.size(), k -> complex(of(value.re(k), scale), of(value.im(k), scale)));
    }

    /** Brackets 1, 3 or 9 components. */
    static String nested(int count, IntFunction<String> component) {
        return count == 1
                ? component.apply(0)
                : IntStream.range(0, 3)
                        .mapToObj(third -> nested(count / 3, k -> component.apply(third * count / 3 + k)))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    static String complex(String re, String im) {
        return im.equals("0") ? re : (re.equals("0") ? "" : im.startsWith("-") ? re : re + "+") + im + "i";
    }
}
