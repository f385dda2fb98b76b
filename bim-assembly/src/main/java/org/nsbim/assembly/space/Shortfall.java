package org.nsbim.assembly.space;

/**
 * The part of the prescribed data that a face cannot hold. Each number is the integral over the face of a squared modulus.
 * The part has no total and no low moments, so it matters near the face alone.
 *
 * @param value that of the prescribed value
 * @param flux that of the prescribed flux
 * @param admittance that of a / b in a·value + b·flux = c, so the value times it is a flux
 */
public record Shortfall(double value, double flux, double admittance) {
    /** The face holds all. */
    public static final Shortfall NONE = new Shortfall(0, 0, 0);

    Shortfall plus(Shortfall other) {
        return new Shortfall(value + other.value, flux + other.flux, admittance + other.admittance);
    }
}
