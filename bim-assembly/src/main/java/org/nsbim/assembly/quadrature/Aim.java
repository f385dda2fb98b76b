package org.nsbim.assembly.quadrature;

/**
 * What the rules for one function aim at.
 *
 * @param tolerance the relative error on a face that is far from the target
 * @param nearTolerance that on a face near it
 * @param rate the function's wavenumber or rate of decay
 * @param oscillates whether it keeps that rate at any distance
 * @param takesFinitePart whether its integral over a face that holds the target is a finite part
 * @param metric the stretch after which distances are measured
 */
record Aim(
        double tolerance,
        double nearTolerance,
        double rate,
        boolean oscillates,
        boolean takesFinitePart,
        Metric metric) {
    /** Returns the distance beyond which the rate no longer matters. */
    double range() {
        return oscillates ? Double.POSITIVE_INFINITY : -Math.log(tolerance) / rate;
    }

    NearRule near(int order) {
        return new NearRule(nearTolerance, rate, range(), order);
    }

    PolarRule polar() {
        return new PolarRule(takesFinitePart ? nearTolerance : tolerance, takesFinitePart);
    }
}
