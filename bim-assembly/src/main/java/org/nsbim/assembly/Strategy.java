package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.assembly.cells.Marking;

/**
 * Chooses each move towards an accuracy from the outcomes of the steps so far.
 *
 * @param accuracy the relative error to reach
 */
record Strategy(double accuracy) {

    /** The part of the accuracy that the tolerance may cause. */
    private static final double NOISE = 0.2;

    /** The least factor by which any system is taken to magnify the tolerance. */
    private static final double MAGNIFIED = 4;

    /** Rules are not reliable at a looser tolerance, and rounding keeps a solve from meeting a tighter one. */
    private static final double LOOSEST = 5e-4;

    private static final double TIGHTEST = 1e-12;

    /** A step aims at this part of the accuracy, since it may be the last. */
    private static final double MARGIN = 0.4;

    /** With fewer unknowns than this, a further step costs more than a larger one does, so it aims at that part. */
    private static final int SMALL = 2000;

    private static final double MARGIN_IF_SMALL = 0.22;

    /** A step may multiply the unknowns by this, and add at least that many, since so few cost nothing. */
    private static final double GROWTH = 2.2;

    private static final int FEW_UNKNOWNS = 750;

    /** An error is taken to fall at least as this power of the indicators. */
    private static final double SLOWEST = 0.25;

    /** A step that keeps this part of the error has gained nothing. */
    private static final double IDLE = 0.9;

    /** A derivative at an edge has no limit if its error does not halve in this many steps. */
    private static final int PATIENCE = 3;

    /** A step that changes an answer by this many times its stated error has shown that the errors are too small. */
    private static final double SURPRISE = 2;

    /** They are then multiplied by that ratio, up to this, for so many steps. */
    private static final double MOST_DISTRUST = 4;

    private static final int REMEMBERED = 2;

    /** Refinement is given up if this many steps do not halve the error. */
    private static final int STALL = 8;

    /**
     * What is known of one step. Errors are relative, and those of the worst answer.
     *
     * @param unknowns the size of its system
     * @param error its error
     * @param offEdges that without the derivatives at edges
     * @param dropsEdges whether those have been taken to have no limit
     * @param energy the sum of its indicators
     * @param change the most by which the next step changed an answer off the edges, or 0 until it has
     */
    record Outcome(int unknowns, double error, double offEdges, boolean dropsEdges, double energy, double change) {}

    private static Outcome last(List<Outcome> steps, int back) {
        return steps.get(steps.size() - 1 - back);
    }

    /** Returns whether an error is small enough. */
    boolean isMet(double error) {
        return error <= accuracy;
    }

    /** Returns the factor on the errors of the next step. Where no order reaches the cause, as in a very narrow gap, they are too small. */
    static double distrust(List<Outcome> steps) {
        return steps.stream()
                .skip(Math.max(0, steps.size() - REMEMBERED))
                .filter(step -> step.change > SURPRISE * step.error)
                .mapToDouble(step -> Math.min(MOST_DISTRUST, step.change / step.error))
                .reduce(1, Math::max);
    }

    /** Returns whether the errors of the last step are to be checked: it is the last, or it gained so little that noise may be the cause. */
    boolean needsCheck(List<Outcome> steps) {
        return isMet(last(steps, 0).error) || (steps.size() > 1 && last(steps, 0).error > IDLE * last(steps, 1).error);
    }

    /** Returns the tolerance of the first step, for a system that magnifies the errors of its entries by some factor. */
    double firstTolerance(double sensitivity) {
        return Math.max(TIGHTEST, Math.min(LOOSEST, NOISE * accuracy / Math.max(MAGNIFIED, sensitivity)));
    }

    /** Returns the tolerance of the next step, given that of the last and the error that it caused. */
    double tolerance(double last, double noise) {
        return noise > NOISE * accuracy
                ? Math.max(Math.min(TIGHTEST, last), last * Math.max(0.1, NOISE * accuracy / noise))
                : last;
    }

    /** Returns whether the derivatives at all edges are to be taken to have no limit. Once they are, they stay so. */
    boolean dropsEdges(List<Outcome> steps) {
        return steps.stream().anyMatch(Outcome::dropsEdges) || isStuckAtEdges(steps, PATIENCE);
    }

    /** Returns whether such a derivative has had the largest error for some steps, which have not halved it. */
    boolean isStuckAtEdges(List<Outcome> steps, int count) {
        return steps.size() > count
                && !isMet(last(steps, 0).error)
                && last(steps, 0).error > last(steps, count).error / 2
                && IntStream.rangeClosed(0, count)
                        .mapToObj(back -> last(steps, back))
                        .allMatch(step -> step.offEdges < step.error);
    }

    /** Returns why refinement is to be given up, if it is. */
    Optional<String> obstacle(List<Outcome> steps) {
        boolean isStalled = steps.size() > STALL
                && IntStream.range(0, STALL).allMatch(back -> last(steps, back).error > last(steps, STALL).error / 2);
        return isStalled && (steps.size() > 2 * STALL || last(steps, 0).error < 1)
                ? Optional.of("its error has not halved in " + STALL
                        + " steps. It may have no limit, or be too small to tell from zero.")
                : Optional.empty();
    }

    /**
     * Returns what the next step is to do.
     *
     * @param fastest the power of the energy as which the error falls, unless the last step has shown a lower one
     */
    Marking.Goal goal(List<Outcome> steps, double fastest) {
        Outcome now = last(steps, 0);
        Outcome before = last(steps, Math.min(1, steps.size() - 1));
        double shown = now.energy < before.energy
                ? Math.log(now.error / before.error) / Math.log(now.energy / before.energy)
                : fastest;
        return new Marking.Goal(
                (now.unknowns < SMALL ? MARGIN_IF_SMALL : MARGIN) * accuracy / now.error,
                Math.max(SLOWEST, Math.min(fastest, shown)),
                Math.max(GROWTH, 1 + (double) FEW_UNKNOWNS / now.unknowns));
    }
}
