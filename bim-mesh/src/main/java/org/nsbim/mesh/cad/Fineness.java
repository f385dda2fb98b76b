package org.nsbim.mesh.cad;

/**
 * How large cells may be.
 *
 * @param turn the angle in radians for each of which a curve is cut
 * @param length the length for each of which a curve is cut
 * @param longest the longest side of a cell
 */
record Fineness(double turn, double length, double longest) {

    /** A side within a face may be this much longer than one on a curve, as the diagonal of a square is. */
    private static final double SLACK = 1.6;

    /** Elements of orders 1 and 2 follow a bend less well, so they turn by 15 and 30 degrees in place of 45. */
    static Fineness of(double length, int order, double size) {
        return new Fineness(
                Math.toRadians(15 * Math.min(order, 3)),
                Math.min(length, size),
                Math.min(SLACK * length, size * (1 + 1e-6)));
    }

    /** Returns how many times too large a side is. One of 1 or less may stay. */
    double excess(CellSide side) {
        return Math.max(side.turn() / (1.35 * turn), side.length() / longest);
    }
}
