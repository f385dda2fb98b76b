package org.nsbim.mesh.element;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;

/** Interpolates a map on the unit square at Chebyshev's points, doubling their number in each direction that needs it. */
final class ChebyshevFit {
    /** This holds the curve of a CAD edge exactly, so that the cells on its two sides meet. */
    private static final int MOST = 16;

    private static final int FEWEST = 4;
    private static final double[] COSINES = IntStream.range(0, 2 * MOST)
            .mapToDouble(k -> StrictMath.cos(Math.PI * k / MOST))
            .toArray();

    /** The coefficients of the powers in each of Chebyshev's polynomials. */
    private static final double[][] POWERS = IntStream.rangeClosed(0, MOST)
            .mapToObj(
                    degree -> PolynomialsUtils.createChebyshevPolynomial(degree).getCoefficients())
            .toArray(double[][]::new);

    private final Parametrisation map;
    private final Vector3 middle;
    private final @Nullable Vector3[][] samples = new Vector3[MOST + 1][MOST + 1];

    private ChebyshevFit(Parametrisation map) {
        this.map = map;
        middle = map.at(0.5, 0.5);
    }

    static Quadrilateral of(Parametrisation map, double distance) {
        ChebyshevFit fit = new ChebyshevFit(map);
        for (int countU = FEWEST, countV = FEWEST; ; ) {
            Vector3[][] modes = fit.modes(countU, countV);
            int degreeU = degree(modes, distance);
            int degreeV = degree(transpose(modes), distance);
            // An even or an odd function lacks every other mode, so the last two must be small.
            int nextU = degreeU < countU - 1 ? countU : Math.min(MOST, 2 * countU);
            int nextV = degreeV < countV - 1 ? countV : Math.min(MOST, 2 * countV);
            if (nextU == countU && nextV == countV) {
                return fit.polynomial(modes, degreeU, degreeV);
            }
            countU = nextU;
            countV = nextV;
        }
    }

    private Vector3 sample(int i, int j) {
        Vector3 sample = samples[i][j];
        if (sample == null) {
            sample = map.at((1 + COSINES[i]) / 2, (1 + COSINES[j]) / 2).minus(middle);
            samples[i][j] = sample;
        }
        return sample;
    }

    private Vector3[][] modes(int countU, int countV) {
        Vector3[][] values = new Vector3[countU + 1][countV + 1];
        for (int i = 0; i <= countU; i++) {
            for (int j = 0; j <= countV; j++) {
                values[i][j] = sample(i * MOST / countU, j * MOST / countV);
            }
        }
        return transpose(transform(transpose(transform(values))));
    }

    /** Takes each row from values to modes. */
    private static Vector3[][] transform(Vector3[][] rows) {
        int count = rows[0].length - 1;
        Vector3[][] modes = new Vector3[rows.length][count + 1];
        for (int row = 0; row < rows.length; row++) {
            for (int k = 0; k <= count; k++) {
                Vector3 sum = Vector3.ZERO;
                for (int j = 0; j <= count; j++) {
                    sum = sum.plus(rows[row][j].times(
                            (j % count == 0 ? 0.5 : 1) * COSINES[j * k * (MOST / count) % (2 * MOST)]));
                }
                modes[row][k] = sum.times((k % count == 0 ? 1.0 : 2.0) / count);
            }
        }
        return modes;
    }

    private static Vector3[][] transpose(Vector3[][] rows) {
        Vector3[][] columns = new Vector3[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }

    private static int degree(Vector3[][] modes, double distance) {
        int degree = modes.length - 1;
        while (degree > 1 && Stream.of(modes[degree]).allMatch(mode -> mode.norm() <= distance)) {
            degree--;
        }
        return degree;
    }

    private Quadrilateral polynomial(Vector3[][] modes, int degreeU, int degreeV) {
        double[] terms = new double[3 * (degreeU + 1) * (degreeV + 1)];
        for (int i = 0; i <= degreeU; i++) {
            for (int j = 0; j <= degreeV; j++) {
                Vector3 sum = Vector3.ZERO;
                for (int k = i; k <= degreeU; k += 2) {
                    for (int l = j; l <= degreeV; l += 2) {
                        sum = sum.plus(modes[k][l].times(POWERS[k][i] * POWERS[l][j]));
                    }
                }
                for (int axis = 0; axis < 3; axis++) {
                    terms[3 * (i * (degreeV + 1) + j) + axis] = sum.get(axis) + (i + j == 0 ? middle.get(axis) : 0);
                }
            }
        }
        return new Quadrilateral(terms, degreeU, degreeV);
    }
}
