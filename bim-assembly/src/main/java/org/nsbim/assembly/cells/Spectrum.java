package org.nsbim.assembly.cells;

/**
 * The energies of the highest modes of a solution along one direction of a cell. Totals err by the energy of the error, and
 * these stand for what the cell misses. Only their ratios are used.
 *
 * @param top that of the highest degree
 * @param second that of the next
 * @param below that of the two after those
 */
public record Spectrum(double top, double second, double below) {
    /** No modes. */
    public static final Spectrum ZERO = new Spectrum(0, 0, 0);

    /** Returns the sum of two. */
    public Spectrum plus(Spectrum other) {
        return new Spectrum(top + other.top, second + other.second, below + other.below);
    }

    /** Returns a multiple. */
    public Spectrum times(double factor) {
        return new Spectrum(factor * top, factor * second, factor * below);
    }

    /** Returns the geometric mean of two. */
    public Spectrum mean(Spectrum other) {
        return new Spectrum(
                Math.sqrt(top * other.top), Math.sqrt(second * other.second), Math.sqrt(below * other.below));
    }

    /** Returns what the stated error owes to it. A symmetric field lacks every other mode, so the second counts too. */
    public double weight() {
        return top + 0.1 * second;
    }
}
