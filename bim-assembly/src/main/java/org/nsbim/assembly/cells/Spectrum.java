package org.nsbim.assembly.cells;

/**
 * The energies of the highest modes of a solution along one direction of a cell. Totals err by the energy of the error, and
 * these stand for what the cell misses. Only their ratios are used.
 *
 * @param top that of the highest degree
 * @param second that of the next
 * @param below that of the two after those
 * @param lean the first moment of the energy of the top two, with the direction running from −1 to 1
 */
public record Spectrum(double top, double second, double below, double lean) {
    /** No modes. */
    public static final Spectrum ZERO = new Spectrum(0, 0, 0, 0);

    /** Returns the sum of two. */
    public Spectrum plus(Spectrum other) {
        return new Spectrum(top + other.top, second + other.second, below + other.below, lean + other.lean);
    }

    /** Returns a multiple. */
    public Spectrum times(double factor) {
        return new Spectrum(factor * top, factor * second, factor * below, factor * lean);
    }

    /** Returns the geometric mean of two. */
    public Spectrum mean(Spectrum other) {
        double highest = Math.sqrt(top * other.top);
        double next = Math.sqrt(second * other.second);
        return new Spectrum(
                highest, next, Math.sqrt(below * other.below), (highest + next) * (side() + other.side()) / 2);
    }

    /** Returns towards which end the top two modes lie: up to 1/2 for the end of the direction, and down to −1/2 for its start. */
    public double side() {
        return lean / (top + second + Double.MIN_NORMAL);
    }

    /** Returns what the stated error owes to it. A symmetric field lacks every other mode, so the second counts too. */
    public double weight() {
        return top + 0.1 * second;
    }
}
