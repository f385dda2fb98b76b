package org.nsbim.solvers.schwarz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nsbim.solvers.dense.Vectors;

class PartialInverseTest {
    private static double[][] random(int size) {
        return IntStream.range(0, size).mapToObj(j -> Vectors.random(size, j)).toArray(double[][]::new);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "7, 2", "38, 17", "41, 41"})
    void givesTheLastRowsOfTheInverse(int size, int rows) {
        double[][] inverse = PartialInverse.of(random(size), rows);
        double[][] matrix = random(size);
        for (int j = 0; j < size; j++) {
            double[] product = new double[rows];
            for (int k = 0; k < size; k++) {
                Vectors.add(product, matrix[j][k], inverse[k]);
            }
            for (int i = 0; i < rows; i++) {
                assertThat(product[i]).isCloseTo(size - rows + i == j ? 1 : 0, within(1e-11));
            }
        }
    }

    @Test
    void staysBoundedOnASingularMatrix() {
        double[][] matrix = random(20);
        matrix[11] = matrix[4].clone();
        matrix[15] = new double[20];
        for (double[] column : PartialInverse.of(matrix, 20)) {
            assertThat(Vectors.norm(column)).isLessThan(1e5);
        }
    }
}
