package org.nsbim.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nsbim.solvers.dense.Vectors;

class SpanTest {
    private static final double GOAL = 1e-6;

    private static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = first.clone();
        Vectors.add(sum, factor, second);
        return sum;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesOnlyWhatEachSideAddsAndOnlyAsFarAsThatShows(boolean isComplex) {
        double[] a = Vectors.random(40, 1);
        double[] b = Vectors.random(40, 2);
        double[][] sides = {
            a, b, plus(a, 3, isComplex ? Vectors.timesI(b) : b), new double[40], plus(a, 1e-3, Vectors.random(40, 3))
        };
        Span span = new Span(sides, isComplex, any -> GOAL);
        assertThat(Vectors.norm(span.basis()[2])).isZero();
        assertThat(span.goal(4)).isGreaterThan(100 * GOAL);

        // The matrix is the identity, and each solution is as wrong as its goal allows.
        double[][] solutions = new double[sides.length][];
        Arrays.setAll(solutions, j -> span.basis()[j].clone());
        IntStream.range(0, sides.length)
                .forEach(j -> solutions[j][2 * j] += span.goal(j) * Vectors.norm(span.basis()[j]));
        double[][] found = span.combined(solutions);
        for (int k = 0; k < sides.length; k++) {
            assertThat(Vectors.norm(plus(found[k], -1, sides[k])))
                    .isLessThanOrEqualTo(1.001 * GOAL * Vectors.norm(sides[k]));
        }
    }
}
