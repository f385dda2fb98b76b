package org.nsbim.assembly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.nsbim.api.Monitor;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.estimate.Assessment;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.estimate.Indicators;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.output.Solved;

/**
 * One solution on the way to an accuracy, with its errors.
 *
 * @param geometry its cells
 * @param lower the solution at one order less, from the same integrals
 * @param plainest the smallest solution so far that has an assembly of its own
 * @param indicators where the cells are too coarse
 * @param errors what is known of its errors
 * @param noise the part of those that its rules cause, once that has been measured
 * @param earlier the outcomes of the steps before it
 */
record Stage(
        CellGeometry geometry,
        Solved lower,
        Solved plainest,
        Indicators indicators,
        Assessment errors,
        OptionalDouble noise,
        List<Strategy.Outcome> earlier) {
    /** The error is taken to be this part of the change from the order below. */
    private static final double OF_ORDER = 0.6;

    /** That of the rules is taken to be this part of the change that coarser ones make at that order. */
    private static final double OF_RULES = 0.35;

    /** Two more orders are taken to leave at most this part of a change. */
    private static final double SLOWEST = 1.0 / 3;

    /** The top mode shows once it has one part in this many of the energy that is expected of it. */
    private static final double SHOWN = 100;

    /** Compares a solution with that at one order less, given the step before it if there is one. */
    static Stage of(CellGeometry geometry, Solved solved, Solved lower, Optional<Stage> before, Monitor monitor) {
        Assessment errors = new Assessment(new Comparison(solved, lower, OF_ORDER), monitor);
        List<Strategy.Outcome> earlier = before.map(last -> last.history(errors.changeFrom(last.errors.solution())))
                .orElse(List.of());
        double distrust = Strategy.distrust(earlier);
        return new Stage(
                geometry,
                lower,
                before.map(Stage::plainest).orElse(solved),
                new Indicators(solved, geometry),
                distrust > 1 ? new Assessment(new Comparison(solved, lower, distrust * OF_ORDER), monitor) : errors,
                OptionalDouble.empty(),
                earlier);
    }

    /** Returns the outcomes so far, with its own last. */
    List<Strategy.Outcome> history() {
        return history(0);
    }

    private List<Strategy.Outcome> history(double change) {
        Strategy.Outcome own = new Strategy.Outcome(
                errors.solution().statistics().unknowns(),
                errors.urgency(),
                errors.urgencyOffEdges(),
                errors.dropsEdges(),
                indicators.whole().weight(),
                change);
        return Stream.concat(earlier.stream(), Stream.of(own)).toList();
    }

    double tolerance() {
        return errors.solution().problem().settings().tolerance();
    }

    /** Returns whether its top modes are no more than the rules' noise, so that finer cells have nothing to add. */
    boolean isNoise() {
        return errors.solution().model().regions().stream()
                .allMatch(region -> Math.sqrt(indicators.whole().weight())
                        < region.green().rules().tolerance());
    }

    /**
     * Returns the factor on the change between the two lower orders. A symmetric field lacks every other mode, so its highest order may
     * change nothing. The factor is then the sum of the changes that are still to come, and it vanishes as the top mode shows.
     */
    double parity() {
        Spectrum whole = indicators.whole();
        double ratio = Math.min(SLOWEST, Math.sqrt(whole.second() / (whole.below() + Double.MIN_NORMAL)));
        double hidden = ratio * whole.second() / (ratio * whole.second() + SHOWN * whole.top() + Double.MIN_NORMAL);
        return hidden * ratio / (1 - ratio);
    }

    /** Returns it, given that derivatives at edges have no limit. */
    Stage withoutEdges() {
        return new Stage(geometry, lower, plainest, indicators, errors.withoutEdges(), noise, earlier);
    }

    /** Returns it with the errors that show in a solve at one order less with coarser rules, and perhaps in one at two orders less. The change to that counts for a derivative by some factor at least. */
    Stage checked(Solved apart, Optional<Solved> lowest, double alternation) {
        Comparison byRules = new Comparison(lower, apart, OF_RULES);
        Assessment both = errors.and(byRules);
        Assessment all = lowest.map(
                        other -> both.and(new Comparison(apart, other, parity(), Math.max(parity(), alternation))))
                .orElse(both);
        return new Stage(
                geometry,
                lower,
                apart.model().size() < plainest.model().size() ? apart : plainest,
                indicators,
                all,
                OptionalDouble.of(errors.noise(List.of(byRules))),
                earlier);
    }
}
