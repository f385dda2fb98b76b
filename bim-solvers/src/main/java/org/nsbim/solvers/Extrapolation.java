package org.nsbim.solvers;

import java.util.ArrayDeque;
import java.util.Deque;
import org.nsbim.assembly.Adaptation;

/**
 * The error of the last of a sequence of answers. The error is taken to be in proportion to an indicator, so the change
 * between two answers, over the fall of the indicator, measures the factor. Errors of opposite signs can make one
 * change small by chance, so the largest factor over two earlier answers counts, with a margin.
 */
final class Extrapolation {
    private static final int EARLIER_ANSWERS = 2;
    private static final int FEWEST_ANSWERS = 3;
    private static final double MARGIN = 2;

    /** An indicator that falls by less than this part of itself is noise, or belongs to an error that stays. */
    private static final double LEAST_FALL = 0.2;

    /** The factor is about one where nothing cancels. What was not refined has not been tested, so it is never less than this. */
    private static final double LEAST_FACTOR = 0.5;

    private record Entry(double indicator, Adaptation.Assessment answer) {}

    private final Deque<Entry> earlier = new ArrayDeque<>();
    private int count;
    private double error;

    void add(double indicator, Adaptation.Assessment answer) {
        double largest = 0;
        for (Entry entry : earlier) {
            double fall = indicator > 0 ? Math.max(LEAST_FALL, entry.indicator / indicator - 1) : LEAST_FALL;
            double change = answer.changeFrom(entry.answer);
            largest = Math.max(largest, change / fall);
        }
        error = MARGIN * Math.max(largest, (earlier.isEmpty() ? 1 : LEAST_FACTOR) * indicator);
        earlier.addFirst(new Entry(indicator, answer));
        if (earlier.size() > EARLIER_ANSWERS) {
            earlier.removeLast();
        }
        count++;
    }

    double error() {
        return error;
    }

    /** Returns whether there are enough answers for the error to be claimed. */
    boolean isTested() {
        return count >= FEWEST_ANSWERS;
    }
}
