package org.nsbim.assembly.quadrature;

/**
 * The map u(s) of [0, 1] onto itself that crowds a cell's points towards its ends: u grows as a power of s from each. It is
 * the polynomial whose slope is a multiple of s^(a − 1) (1 − s)^(b − 1), such as s³ or 3s² − 2s³.
 *
 * @param atStart a, which is 1 for an end that is not graded
 * @param atEnd b
 */
public record Grading(int atStart, int atEnd) {
    /** No grading. */
    public static final Grading EVEN = new Grading(1, 1);

    /** Returns the degree of the map. */
    public int degree() {
        return atStart + atEnd - 1;
    }

    private static double power(double x, int exponent) {
        double product = 1;
        for (int k = 0; k < exponent; k++) {
            product *= x;
        }
        return product;
    }

    private double binomial(int k) {
        double count = 1;
        for (int i = 1; i <= k; i++) {
            count = count * (degree() - k + i) / i;
        }
        return count;
    }

    /** Returns u. */
    public double at(double s) {
        double sum = 0;
        for (int k = atStart; k <= degree(); k++) {
            sum += binomial(k) * power(s, k) * power(1 - s, degree() - k);
        }
        return sum;
    }

    /** Returns du / ds. */
    public double slope(double s) {
        return atStart * binomial(atStart) * power(s, atStart - 1) * power(1 - s, atEnd - 1);
    }

    /** Returns s. */
    public double inverse(double u) {
        if (degree() == 1 || u <= 0 || u >= 1) {
            return u;
        }
        if (u > 0.5) {
            return 1 - new Grading(atEnd, atStart).inverse(1 - u);
        }
        double s = Math.pow(u / binomial(atStart), 1.0 / atStart);
        for (double step = s; Math.abs(step) > 1e-9 * s; s -= step) {
            step = (at(s) - u) / slope(s);
        }
        return s;
    }
}
