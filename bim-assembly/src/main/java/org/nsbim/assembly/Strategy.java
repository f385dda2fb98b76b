package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;

/**
 * Chooses each move towards an accuracy from the outcomes of those before. It raises the order where the solution is
 * smooth, cuts layers at singular edges, and halves the elements where only a few hold the error.
 *
 * @param accuracy the relative error to reach
 * @param mostUnknowns the largest system that may be solved
 * @param uncutOrder the order up to which the first mesh is not cut
 * @param isPrepared whether that mesh already has the cuts that need no solve to see
 */
record Strategy(double accuracy, int mostUnknowns, int uncutOrder, boolean isPrepared) {
    /** Where the solution is smooth, a cut gains so much that it takes this share of the indicators. */
    static final double SMOOTH_SHARE = 0.99;

    /** Rounding keeps a solve from meeting a smaller tolerance than this. */
    static final double TIGHTEST = 1e-12;

    /** The width of a layer at a singular edge, as a part of the one that it is cut from. */
    static final double GENTLE = 0.25;

    /** The same for a steep cut, which needs fewer layers. */
    static final double STEEP = 0.125;

    /** A steep cut leaves up to a thousandth of the error in the wide layer, so it waits until that is little enough. */
    private static final double WITHIN_STEEP = 1000;

    /** The share that a cut takes where the solution is singular. */
    private static final double SHARE = 0.9;

    /** Cutting is cheaper than raising the order while it takes fewer than this part of the elements. */
    private static final double FEW = 0.35;

    /** The solution is singular if this part of the indicators lies where raising the order gains little. */
    private static final double ROUGH = 0.3;

    /** A step that keeps this part of the error has gained nothing. */
    private static final double IDLE = 0.6;

    /** The part of the accuracy that the tolerance may cause. */
    private static final double NOISE = 0.2;

    /** A derivative at an edge has no limit if its error does not halve in this many steps that only it asks for. */
    private static final int PATIENCE = 2;

    /** Refinement is given up if this many steps do not halve the error. */
    private static final int STALL = 6;

    /** Steps that come near this many are chasing something that has no limit. */
    private static final int MOST_STEPS = 60;

    /** Returns the move after some outcomes, of which the first is that of {@link Move.Start}. */
    Move next(List<Outcome> history) {
        Outcome now = last(history, 0);
        if (now.error() <= accuracy) {
            return new Move.Stop(Optional.empty());
        }
        List<Outcome> steps = steps(history);
        return repair(history, steps)
                .or(() -> obstacle(steps).map(cause -> new Move.Stop(Optional.of(cause))))
                .orElseGet(() -> refine(history, steps));
    }

    private static Outcome last(List<Outcome> outcomes, int back) {
        return outcomes.get(outcomes.size() - 1 - back);
    }

    private static long count(List<Outcome> outcomes, Class<? extends Move> kind) {
        return outcomes.stream()
                .filter(outcome -> kind.isInstance(outcome.move()))
                .count();
    }

    /** Returns the outcome of each move that gave a new solution. */
    private static List<Outcome> steps(List<Outcome> history) {
        return history.stream().filter(outcome -> outcome.move().isStep()).toList();
    }

    private static boolean wasIdle(List<Outcome> steps) {
        return steps.size() > 1
                && last(steps, 0).ofOrder() > IDLE * last(steps, 1).ofOrder();
    }

    /** Returns whether most of the error lies at singular edges with no layer, which keeps a higher order from gaining. */
    private static boolean awaitsLayer(List<Outcome> steps) {
        Outcome.Spread spread = last(steps, 0).spread();
        return spread.hasSingularEdge() && spread.rough() > 1 - ROUGH && count(steps, Move.Layer.class) == 0;
    }

    /** Returns a move that mends what is known of the last solution, if one is due. Each costs less than a finer mesh. */
    private Optional<Move> repair(List<Outcome> history, List<Outcome> steps) {
        Outcome now = last(history, 0);
        Move step = last(steps, 0).move();
        List<Outcome> since = history.subList(history.lastIndexOf(last(steps, 0)), history.size());
        if (now.noise() > NOISE * accuracy && now.tolerance() > TIGHTEST) {
            return Optional.of(
                    new Move.Tighten(Math.max(TIGHTEST, now.tolerance() * NOISE * accuracy / now.noise() / 2)));
        }
        // At a lower order, a layer also changed what that order missed.
        boolean followsLayer = steps.stream()
                .map(Outcome::move)
                .filter(move -> move instanceof Move.Layer || move instanceof Move.Halve)
                .reduce((earlier, later) -> later)
                .filter(Move.Layer.class::isInstance)
                .isPresent();
        if (step instanceof Move.Raise && followsLayer && now.ofOrder() < accuracy && since.size() == 1) {
            return Optional.of(new Move.Recheck());
        }
        if (count(history, Move.DropEdges.class) == 0 && isStuckAtEdges(steps)) {
            return Optional.of(new Move.DropEdges());
        }
        // What a finer solve does not lessen may be noise, and so may what a smaller tolerance has left.
        boolean mayBeNoise = step instanceof Move.Tighten || (wasIdle(steps) && !awaitsLayer(steps));
        return mayBeNoise && now.ofOrder() > accuracy && count(since, Move.Measure.class) == 0
                ? Optional.of(new Move.Measure())
                : Optional.empty();
    }

    private boolean isStuckAtEdges(List<Outcome> steps) {
        return steps.size() > PATIENCE
                && last(steps, 0).error() > last(steps, PATIENCE).error() / 2
                && steps.subList(steps.size() - 1 - PATIENCE, steps.size()).stream()
                        .allMatch(step -> step.offEdges() <= Math.max(accuracy, step.error() / 10));
    }

    private static Optional<String> obstacle(List<Outcome> steps) {
        if (steps.size() >= MOST_STEPS) {
            return Optional.of("the answer has not settled in " + MOST_STEPS + " steps.");
        }
        boolean isStalled = steps.size() > STALL
                && IntStream.range(0, STALL)
                        .allMatch(back ->
                                last(steps, back).error() > last(steps, STALL).error() / 2);
        return isStalled && (steps.size() > 2 * STALL || last(steps, 0).error() < 1)
                ? Optional.of("its error has not halved in " + STALL
                        + " steps. It may have no limit, or be too small to tell from zero.")
                : Optional.empty();
    }

    private Move refine(List<Outcome> history, List<Outcome> steps) {
        Outcome now = last(history, 0);
        Outcome.Spread spread = now.spread();
        int order = now.order();
        boolean canRaise = order < Mesh.MAX_ORDER && SecondSolve.raised(now.unknowns(), order) <= mostUnknowns;
        // Two more orders cost less than one layer, which multiplies the elements and takes two solves.
        double kept = last(steps, 0).move() instanceof Move.Raise
                ? Math.pow(now.ofOrder() / last(steps, 1).ofOrder(), 2)
                : 0.5;
        boolean raisingPays = now.error() - (1 - kept) * now.ofOrder() < accuracy
                && !(order > 3 && awaitsLayer(steps))
                && !spread.isLocal();
        if (order < 3 || (canRaise && (order < uncutOrder || raisingPays))) {
            return new Move.Raise();
        }
        if (!isPrepared && count(steps, Move.Prepare.class) == 0) {
            return new Move.Prepare();
        }
        long layers = count(steps, Move.Layer.class);
        boolean needsLayer =
                spread.hasSingularEdge() && layers > 0 && now.ofOrder() < Math.max(accuracy, now.error() / 2);
        boolean isSingular = needsLayer || (spread.hasSingularEdge() && spread.rough() > ROUGH);
        // Layers cost far less at a low order, so they come first.
        boolean isUnlayered = isSingular && order > 3 && layers < order - 1;
        // A cut that gained nothing shows an error that the indicators miss. A higher order improves everything.
        boolean cutWasIdle = wasIdle(steps)
                && (last(steps, 0).move() instanceof Move.Layer
                        || last(steps, 0).move() instanceof Move.Halve);
        boolean cuts = needsLayer
                || isUnlayered
                || !canRaise
                || (order > 3 && spread.isLocal() && (!cutWasIdle || spread.elements() < FEW / 2))
                || (!cutWasIdle && (spread.rough() > ROUGH || spread.elements() < FEW));
        if (!cuts) {
            return new Move.Raise();
        }
        // Indicators are squares, and a step that may be the last aims at half the accuracy.
        return isSingular
                ? new Move.Layer(
                        needsLayer || (isUnlayered && spread.rough() > 1 - ROUGH) ? 0 : SHARE,
                        now.error() < WITHIN_STEEP * accuracy ? STEEP : GENTLE)
                : new Move.Halve(Math.min(SMOOTH_SHARE, 1 - Math.pow(accuracy / (2 * now.error()), 2)));
    }
}
