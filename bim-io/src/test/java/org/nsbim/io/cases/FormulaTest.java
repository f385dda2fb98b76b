package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.api.InputException;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Vector3;

class FormulaTest {
    private static final Place PLACE = new Place(Path.of("case.yaml"), 7);
    private static final Vector3 NORMAL = new Vector3(0, 0.6, -0.8);
    private static final Point POINT = new Point(new Vector3(2, 3, 5), NORMAL, 0);

    private record Point(Vector3 position, Vector3 normal, double curvature) implements SurfacePoint {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2               | -4
            -2^2               | -4
            2^-1               | 0.5
            2^-1*3             | 1.5
            2^3^2              | 512
            2^-x^2             | 0.0625
            z*-x^2             | -20
            12/-x*y            | -18
            12/-x/y            | -2
            z - -x - y         | 4
            x**y               | 8
            \u2212z*nz         | 4
            1-x-y              | -4
            12/x/y             | 2
            .5 + 1. + 1e-1*x   | 1.7
            1E+2               | 100
            cos(pi) + ln(e)    | 0
            exp(0)*e/e         | 1
            log(e^2)+log10(100)| 4
            atan2(1, -1)/pi    | 0.75
            max(-x, min(y, z)) | 3
            hypot(ny, nz) + nx | 1
            step(x-y)+sign(-z) | -1
            sqrt (x*8)         | 4
            -sin(pi/2)^2       | -1
            """)
    void followsTheRulesOfArithmetic(String text, double expected) {
        assertThat(Formula.parse(text, PLACE).at(POINT)).isCloseTo(expected, within(1e-14));
    }

    @Test
    void hasEveryFunctionThatItLists() {
        for (String name : Formula.FUNCTIONS) {
            String arguments = Set.of("atan2", "min", "max", "pow", "hypot").contains(name) ? "(ny, x)" : "(ny)";
            assertThat(Formula.parse(name + arguments, PLACE).at(POINT))
                    .as(name)
                    .isFinite();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin x + 1    | sin needs its argument in brackets
            2x           | an operator such as * is missing before "x"
            2 3 +        | an operator such as * is missing before "3"
            x(y)         | an operator such as * is missing after x
            (x)(y)       | an operator such as * is missing
            xy           | no variable "xy"
            sqr(x)       | Did you mean "sqrt"?
            2*i          | {re: ..., im: ...}
            0,5          | decimals with a point
            (x           | do not match up
            x)           | do not match up
            x +          | do not match up
            ()           | do not match up
            pow(x)       | do not match up
            sin(x, y)    | do not match up
            50%          | "%" has no meaning
            1/0          | no finite value
            1e999        | no finite value
            sqrt(-x)     | "sqrt(-x)" has no finite value at the point (2, 3, 5)
            1/(x-2)      | has no finite value at the point
            """)
    void refusesWithTheLineAndTheCause(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text, PLACE).at(POINT))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("case.yaml line 7: ")
                .hasMessageContaining(cause);
    }

    @Test
    void takesManyThreadsAtOnce() {
        Formula formula = Formula.parse("x + 2*x", PLACE);
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .filter(i -> formula.at(new Point(new Vector3(i, 0, 0), NORMAL, 0)) != 3.0 * i)
                        .count())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 < x < 3, true
            0 < z < 3, false
            x >= 2 and x <= 2, true
            x > 2 or x < 2, false
            x > 9 and y > 9 or nz < 0, true
            nz < 0 or x > 9 and y > 9, true
            floor(x) > 1 && ny > 1, false
            """)
    void comparesInChains(String text, boolean expected) {
        Entry entry = new Entry("top", PLACE, Entry.Kind.TEXT, text, List.of(), Map.of());
        assertThat(new Inequality(entry, 1).test(POINT)).isEqualTo(expected);
    }
}
