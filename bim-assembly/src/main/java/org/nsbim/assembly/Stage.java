package org.nsbim.assembly;
import org.nsbim.assembly.cells.Spectrum;
import org.nsbim.assembly.estimate.Assessment;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.estimate.Comparison;
import org.nsbim.assembly.estimate.Indicators;
import java.util.stream.IntStream;
import java.util.List;
import org.nsbim.api.Monitor;
import java.util.Optional;
import org.nsbim.assembly.output.Solved;
import java.util.stream.Stream;

/**
 * One solution on the way to an accuracy, with its errors.
 *
 * @param geometry its cells
 * @param lower the solution at one order less, from the same integrals
 * @param indicators where the cells are too coarse
 * @param errors what is known of its errors
 */
record Stage(CellGeometry geometry, Solved lower, Indicators indicators, Assessment errors) {
    private static final double OF_ORDER = Double.parseDouble(System.getProperty("f1", "0.6"));
    private static final double OF_RULES = Double.parseDouble(System.getProperty("fq", "0.35"));

    /** Two more orders are taken to leave at most this part of the change. */
    private static final double SLOWEST = 1.0 / 3;

    /** The top mode shows once it has one part in this many of the energy that is expected of it. */
    private static final double SHOWN = 100;

    static Stage of(CellGeometry geometry, Solved solved, Solved lower, boolean dropsEdges, Monitor monitor) {
        return new Stage(geometry, lower, new Indicators(solved, geometry), new Assessment(List.of(new Comparison(solved, lower, OF_ORDER)), dropsEdges, monitor));
    }

    Solved solution() {
        return errors.solution();
    }

    Strategy.Outcome outcome() {
        return new Strategy.Outcome(solution().statistics().unknowns(), errors.largest(), errors.largestOffEdges(), indicators.whole().weight());
    }

    Comparison byRules(Solved apart) {
        return new Comparison(lower, apart, OF_RULES);
    }

    /**
     * Returns the factor on the change between the two lower orders. A symmetric field lacks every other mode, so its highest order may change nothing.
     * The factor is then the sum of the changes that are still to come, and it vanishes as the top mode shows.
     */
    double parity() {
        Spectrum whole = indicators.whole();
        double ratio = Math.min(SLOWEST, Math.sqrt(whole.second() / (whole.below() + Double.MIN_NORMAL)));
        double hidden = ratio * whole.second() / (ratio * whole.second() + SHOWN * whole.top() + Double.MIN_NORMAL);
        return hidden * ratio / (1 - ratio);
    }

    /** Returns it with other errors. */
    Stage with(Assessment others) {
        return new Stage(geometry, lower, indicators, others);
    }
}
