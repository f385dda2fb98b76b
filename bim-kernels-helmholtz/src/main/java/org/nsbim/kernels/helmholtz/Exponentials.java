package org.nsbim.kernels.helmholtz;

/**
 * Sine, cosine and the exponential of whole arrays, to about 1e-13. They are polynomials because the JIT vectorises
 * no loop that calls {@link Math#sin} or {@link Math#exp}.
 */
final class Exponentials {
    /** exp(−x) underflows to zero beyond this. */
    private static final double UNDERFLOW = 750;

    /** With so many terms, Taylor's series of exp(y) is exact to rounding for |y| ≤ 3/4. */
    private static final int TERMS = 17;

    private Exponentials() {}

    /**
     * Gives a cos(rate·x) and a sin(rate·x). The polynomials interpolate cos 2πt and sin(2πt) / t at Chebyshev points
     * of t², for |t| ≤ 1/2. Each is in two halves, which the processor works on at once. The last array is scratch.
     */
    static void turn(int count, double rate, double[] x, double[] a, double[] cos, double[] sin, double[] t) {
        double turnRate = rate / (2 * Math.PI);
        for (int j = 0; j < count; j++) {
            double turns = turnRate * x[j];
            t[j] = turns - Math.rint(turns);
        }
        for (int j = 0; j < count; j++) {
            double s = t[j] * t[j];
            double q = s * s;
            double even =
                    64.93939402260354 + q * (60.2446410876684 + q * (7.9034684453179835 + q * 0.2801554382171265));
            double odd =
                    -85.45681719978207 + q * (-26.42625092448244 + q * (-1.7139271983490258 + q * -0.0323606421740617));
            cos[j] = a[j] * (1 - 19.739208802178617 * s + q * (even + s * odd));
        }
        for (int j = 0; j < count; j++) {
            double s = t[j] * t[j];
            double q = s * s;
            double even =
                    81.60524925428469 + q * (42.05867546716389 + q * (3.818489477376753 + q * 0.09149676486165692));
            double odd =
                    -41.34170224019563 + q * (-76.7058588569207 + q * (-15.094428279965628 + q * -0.7122755144318456));
            sin[j] = a[j] * t[j] * (6.283185307179272 + s * odd + q * even);
        }
    }

    /** Gives exp(−rate·x) for rate·x ≥ 0, as exp(−rate·x / 1024) squared ten times. The last array is scratch. */
    static void decay(int count, double rate, double[] x, double[] result, double[] y) {
        for (int j = 0; j < count; j++) {
            y[j] = Math.min(rate * x[j], UNDERFLOW) * (-1.0 / 1024);
            result[j] = 1;
        }
        for (int term = TERMS - 1; term > 0; term -= 4) {
            fourTerms(count, term, y, result);
        }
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

    /** Four steps of the nested series 1 + y (1 + y/2 (1 + y/3 (…))), outwards from a term. */
    private static void fourTerms(int count, int term, double[] y, double[] sum) {
        double a = 1.0 / (term - 3);
        double b = a / (term - 2);
        double c = b / (term - 1);
        double d = c / term;
        for (int j = 0; j < count; j++) {
            sum[j] = 1 + y[j] * (a + y[j] * (b + y[j] * (c + y[j] * d * sum[j])));
        }
    }
}
