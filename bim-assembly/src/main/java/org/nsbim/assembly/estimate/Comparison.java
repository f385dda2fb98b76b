package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Field;
import org.nsbim.api.Value;
import org.nsbim.assembly.output.Reading;
import org.nsbim.assembly.output.Solved;

/**
 * Two solutions of one problem. Any number errs by at most a factor times its difference between them.
 *
 * <p>If the better one has at most a part ρ of the other's error, then the other errs by at most 1 / (1 − ρ) times the
 * difference, and the better one by ρ / (1 − ρ) times. A knife edge, where raising the order gains least, has
 * ρ = (p / (p + 1))² from order p. ρ is never taken below 1/2, which also serves for solutions of one order.
 *
 * @param first the solution whose elements the error is shared among
 * @param second the other
 * @param factor what multiplies the difference
 * @param ofDerivatives what multiplies that of a derivative at a point
 */
public record Comparison(Solved first, Solved second, double factor, double ofDerivatives) {
    /** From this order on, what the rows' Gauss points miss of a singular edge leads, and that falls only as 1 / p. */
    private static final int SLOW = 5;

    /** Creates one with the same factor for any number. */
    public Comparison(Solved first, Solved second, double factor) {
        this(first, second, factor, factor);
    }

    /** Returns the same comparison in one load case. */
    Comparison inCase(int index) {
        return new Comparison(first.cases().get(index), second.cases().get(index), factor, ofDerivatives);
    }

    /** Compares the solution on a mesh whose error is wanted with another. */
    public static Comparison of(Solved own, Solved other) {
        int order = own.model().geometry().faces().order();
        int otherOrder = other.model().geometry().faces().order();
        double ratio = (double) Math.min(order, otherOrder) / Math.max(order, otherOrder);
        boolean isSlow =
                Math.max(order, otherOrder) >= SLOW && own.singularities().hasSingularEdge();
        double kept = Math.max(0.5, order == otherOrder ? 0 : isSlow ? ratio : ratio * ratio);
        return new Comparison(own, other, (order <= otherOrder ? 1 : kept) / (1 - kept));
    }

    /**
     * Adds the error of each component of some entries, given the two solutions' values. One that agrees by chance is
     * still as uncertain as all of them together, for its size.
     */
    void addErrors(Field ofFirst, Field ofSecond, int[] entries, List<Reading.Entry> about, double[] errors) {
        int size = ofFirst.quantity().components();
        double[] changes = new double[errors.length];
        double[] sizes = new double[errors.length];
        double[] squares = new double[2];
        for (int i = 0; i < entries.length; i++) {
            Value one = ofFirst.get(entries[i]);
            Value other = ofSecond.get(entries[i]);
            double scale =
                    Math.max(Double.MIN_NORMAL, Math.max(about.get(i).scale(), Math.max(one.norm(), other.norm())));
            for (int k = 0; k < size; k++) {
                int at = i * size + k;
                changes[at] = one.get(k).minus(other.get(k)).abs();
                sizes[at] = one.get(k).abs();
                squares[0] += Math.pow(changes[at] / scale, 2);
                squares[1] += Math.pow(Math.max(sizes[at], changes[at]) / scale, 2);
            }
        }
        double share = squares[0] > 0 ? Math.sqrt(squares[0] / squares[1]) : 0;
        Arrays.setAll(
                errors,
                i -> Math.hypot(
                        errors[i],
                        (about.get(i / size).isDerivative() ? ofDerivatives : factor)
                                * Math.max(changes[i], share * sizes[i])));
    }
}
