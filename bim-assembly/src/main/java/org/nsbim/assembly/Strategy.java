package org.nsbim.assembly;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Optional;

/**
 * Chooses each move towards an accuracy from the outcomes of the steps so far.
 *
 * @param accuracy the relative error to reach
 */
record Strategy(double accuracy) {
    /** No cell shorter than this part of the model's size is cut. */
    static final double FINEST = 1e-5;

    /** Rounding keeps a solve from meeting a smaller tolerance than this. */
    private static final double TIGHTEST = 1e-12;

    /** A step aims at this part of the accuracy, since it may be the last. */
    private static final double MARGIN = 0.5;

    /** The part of the accuracy that the tolerance may cause. */
    private static final double NOISE = 0.2;

    /** A step may multiply the unknowns by this, and add at least that many, since so few cost nothing. */
    private static final double GROWTH = 2.2;

    private static final int FEW_UNKNOWNS = 1500;



    /** A derivative at an edge has no limit if its error does not halve in this many steps that only it asks for. */
    private static final int PATIENCE = 3;

    /** Refinement is given up if this many steps do not halve the error. */
    private static final int STALL = 8;

    /**
     * What is known of one step. Errors are relative, and those of the worst answer.
     *
     * @param unknowns the size of its system
     * @param error its error
     * @param offEdges that without the derivatives at edges
     */
    record Outcome(int unknowns, double error, double offEdges) {}

    private static Outcome last(List<Outcome> steps, int back) {
        return steps.get(steps.size() - 1 - back);
    }



    /** Returns the tolerance of the next step, given that of the last and the error that it caused. */
    double tolerance(double last, double noise) {
        return noise > NOISE * accuracy ? Math.max(Math.min(TIGHTEST, last), last * Math.max(0.1, NOISE * accuracy / noise)) : last;
    }

    /** Returns whether the derivatives at all edges are to be taken to have no limit. */
    boolean dropsEdges(List<Outcome> steps) {
        return steps.size() > PATIENCE
                && last(steps, 0).error > last(steps, PATIENCE).error / 2
                && IntStream.rangeClosed(0, PATIENCE).mapToObj(back -> last(steps, back)).allMatch(step -> step.offEdges <= Math.max(accuracy, step.error / 10));
    }

    /** Returns why refinement is to be given up, if it is. */
    Optional<String> obstacle(List<Outcome> steps) {
        boolean isStalled = steps.size() > STALL && IntStream.range(0, STALL).allMatch(back -> last(steps, back).error > last(steps, STALL).error / 2);
        return isStalled && (steps.size() > 2 * STALL || last(steps, 0).error < 1)
                ? Optional.of("its error has not halved in " + STALL + " steps. It may have no limit, or be too small to tell from zero.")
                : Optional.empty();
    }

    /** Returns the part of the indicators that the next step is to keep. A derivative errs by the root of their energy. */
    double kept(Outcome now, boolean isLocal) {
        return Math.pow(MARGIN * accuracy / now.error, isLocal ? 2 : 1);
    }

    /** Returns the most by which it may multiply the unknowns. */
    double growth(Outcome now) {
        if (System.getProperty("growth") != null) return Double.parseDouble(System.getProperty("growth"));
 return Math.max(GROWTH, 1 + (double) FEW_UNKNOWNS / 2 / now.unknowns);
    }
}
