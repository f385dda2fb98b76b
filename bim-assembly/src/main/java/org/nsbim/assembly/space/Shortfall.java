package org.nsbim.assembly.space;

/**
 * The part of the prescribed data that a face cannot hold. Each of the first three numbers is the integral
 * over the face of a squared modulus.
 *
 * @param value that of the prescribed value
 * @param flux that of the prescribed flux
 * @param admittance that of a / b in a·value + b·flux = c, so the value times it is a flux
 * @param tallestValue the largest magnitude of a prescribed value that it cannot hold
 * @param tallestFlux the same of a prescribed flux
 */
public record Shortfall(double value, double flux, double admittance, double tallestValue, double tallestFlux) {
    /** The face holds all. */
    public static final Shortfall NONE = ofAdmittance(0);

    /** Returns that of a / b alone. */
    public static Shortfall ofAdmittance(double square) {
        return new Shortfall(0, 0, square, 0, 0);
    }

    Shortfall plus(Shortfall other) {
        return new Shortfall(
                value + other.value,
                flux + other.flux,
                admittance + other.admittance,
                Math.max(tallestValue, other.tallestValue),
                Math.max(tallestFlux, other.tallestFlux));
    }
}
