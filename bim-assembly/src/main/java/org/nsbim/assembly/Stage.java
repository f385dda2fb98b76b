package org.nsbim.assembly;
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
 * @param indicators where they are too coarse
 * @param errors what its lower orders show, and the noise that was last measured
 */
record Stage(CellGeometry geometry, Indicators indicators, Assessment errors) {
    /** Assesses a solution, given those at one order less and, if there is one, at two less. */
    static Stage of(CellGeometry geometry, Solved solved, List<Solved> lower, Optional<Comparison> noise, boolean dropsEdges, Monitor monitor) {
        Indicators indicators = new Indicators(solved, geometry);
        double[] factors = {Double.parseDouble(System.getProperty("f1", "0.7")), Double.parseDouble(System.getProperty("f2", "0.05"))};
        Debug.stage(solved, lower, indicators, geometry);
        return new Stage(
                geometry,
                indicators,
                new Assessment(
                        Stream.concat(IntStream.range(0, lower.size()).mapToObj(i -> new Comparison(solved, lower.get(i), factors[i])), noise.stream()).toList(),
                        dropsEdges,
                        monitor));
    }

    Solved solution() {
        return errors.solution();
    }

    Strategy.Outcome outcome() {
        return new Strategy.Outcome(solution().statistics().unknowns(), errors.largest(), errors.largestOffEdges());
    }

    /** Returns it with other errors. */
    Stage with(Assessment others) {
        return new Stage(geometry, indicators, others);
    }
}
