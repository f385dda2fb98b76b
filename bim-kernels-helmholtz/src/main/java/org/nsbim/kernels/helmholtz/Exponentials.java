package org.nsbim.kernels.helmholtz;

/**
 * Sine, cosine and the exponential of whole arrays, to about 1e-13. They are polynomials because the JIT vectorises
 * no loop that calls {@link Math#sin} or {@link Math#exp}.
 */
final class Exponentials {
    /** sin(2πt) / t in powers of t², interpolated at Chebyshev points of |t| ≤ 1/2. */
    private static final double[] SINE = {
        6.283185307179272, -41.34170224019563, 81.60524925428469, -76.7058588569207, 42.05867546716389,
        -15.094428279965628, 3.818489477376753, -0.7122755144318456, 0.09149676486165692, 0
    };

    /** cos(2πt) in powers of t², likewise. */
    private static final double[] COSINE = {
        1, -19.739208802178617, 64.93939402260354, -85.45681719978207, 60.2446410876684, -26.42625092448244,
        7.9034684453179835, -1.7139271983490258, 0.2801554382171265, -0.0323606421740617
    };

    /** Taylor's series of exp(y), which is exact to rounding for |y| ≤ 3/4. */
    private static final double[] EXPONENTIAL = new double[20];

    /** exp(−x) underflows to zero beyond this. */
    private static final double UNDERFLOW = 750;

    static {
        EXPONENTIAL[0] = 1;
        for (int i = 1; i < EXPONENTIAL.length; i++) {
            EXPONENTIAL[i] = EXPONENTIAL[i - 1] / i;
        }
    }

    private Exponentials() {}

    /** Gives cos(rate·x) and sin(rate·x). The last two arrays are scratch. */
    static void turn(int count, double rate, double[] x, double[] cos, double[] sin, double[] t, double[] square) {
        double turnRate = rate / (2 * Math.PI);
        for (int j = 0; j < count; j++) {
            double turns = turnRate * x[j];
            double fraction = turns - Math.rint(turns);
            t[j] = fraction;
            square[j] = fraction * fraction;
        }
        polynomial(count, COSINE, square, cos);
        polynomial(count, SINE, square, sin);
        for (int j = 0; j < count; j++) {
            sin[j] *= t[j];
        }
    }

    /** Gives exp(−rate·x) for rate·x ≥ 0, as exp(−rate·x / 1024) squared ten times. The last array is scratch. */
    static void decay(int count, double rate, double[] x, double[] result, double[] y) {
        for (int j = 0; j < count; j++) {
            y[j] = Math.min(rate * x[j], UNDERFLOW) * (-1.0 / 1024);
        }
        polynomial(count, EXPONENTIAL, y, result);
        for (int j = 0; j < count; j++) {
            double power = result[j] * result[j];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            result[j] = power * power;
        }
    }

    /** Horner's rule, five coefficients a loop. Their number is a multiple of five. */
    private static void polynomial(int count, double[] coefficients, double[] x, double[] sum) {
        int at = coefficients.length - 5;
        highest(count, coefficients, at, x, sum);
        while (at > 0) {
            at -= 5;
            lower(count, coefficients, at, x, sum);
        }
    }

    private static void highest(int count, double[] coefficients, int at, double[] x, double[] sum) {
        double a = coefficients[at];
        double b = coefficients[at + 1];
        double c = coefficients[at + 2];
        double d = coefficients[at + 3];
        double e = coefficients[at + 4];
        for (int j = 0; j < count; j++) {
            sum[j] = a + x[j] * (b + x[j] * (c + x[j] * (d + x[j] * e)));
        }
    }

    private static void lower(int count, double[] coefficients, int at, double[] x, double[] sum) {
        double a = coefficients[at];
        double b = coefficients[at + 1];
        double c = coefficients[at + 2];
        double d = coefficients[at + 3];
        double e = coefficients[at + 4];
        for (int j = 0; j < count; j++) {
            sum[j] = a + x[j] * (b + x[j] * (c + x[j] * (d + x[j] * (e + x[j] * sum[j]))));
        }
    }
}
