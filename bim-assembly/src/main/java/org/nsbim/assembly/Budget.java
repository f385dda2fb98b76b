package org.nsbim.assembly;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.nsbim.api.SolveException;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Numbering;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Axis;
import org.nsbim.assembly.topology.Partition;

/**
 * Keeps cells within the most unknowns that a problem allows.
 * @param most that number
 * @param counts gives the unknowns of any cells
 */
record Budget(int most, ToLongFunction<List<Cell>> counts) {

    /** A step that grows less than this is not worth a smaller one. */
    private static final double LEAST_GROWTH = 1.1;

    /** Returns some cells with their highest orders lowered, as far as it takes and as they can be. */
    List<Cell> lowered(List<Cell> start) {
        List<Cell> cells = start;
        for (int highest = Axis.MAX_ORDER; highest > 0 && isPassed(cells); highest--) {
            int order = highest;
            cells = cells.stream()
                    .map(cell -> cell.withOrder(0, Math.min(order, cell.order(0)))
                            .withOrder(1, Math.min(order, cell.order(1))))
                    .toList();
        }
        return cells;
    }

    /** Returns the cells that some unknowns grow to by a factor, or by less if it takes that. */
    List<Cell> grown(int unknowns, double wanted, DoubleFunction<List<Cell>> byGrowth) {
        List<Cell> cells = byGrowth.apply(wanted);
        for (double growth = Math.min(wanted, (double) most / unknowns);
                growth > LEAST_GROWTH && isPassed(cells);
                growth = Math.pow(growth, 0.8)) {
            cells = byGrowth.apply(growth);
        }
        return cells;
    }

    /**
     * Checks the cells of a step.
     *
     * @throws SolveException if they have too many unknowns
     */
    void require(List<Cell> cells) {
        if (isPassed(cells)) {
            throw new SolveException("its " + cells.size() + " cells have " + counts.applyAsLong(cells)
                    + " unknowns, and max_unknowns is " + most + ".");
        }
    }

    private boolean isPassed(List<Cell> cells) {
        return most < Integer.MAX_VALUE && counts.applyAsLong(cells) > most;
    }

    /** Returns the unknowns of some cells in the direct form, or in the sum of the regions, given the model on their mesh. */
    static long unknowns(Model model, List<Cell> cells, boolean isSummed) {
        int[][] nodes = Numbering.of(cells);
        long count = IntStream.range(0, nodes.length)
                .flatMap(cell -> {
                    int sides = isSummed
                                    || model.geometry()
                                                    .topology()
                                                    .patch(cells.get(cell)
                                                            .elements()
                                                            .get(0))
                                                    .back()
                                            == Partition.NONE
                            ? 1
                            : 2;
                    return IntStream.range(0, sides * nodes[cell].length)
                            .map(i -> 2 * nodes[cell][i / sides] + i % sides);
                })
                .distinct()
                .count();
        return count * model.quantity().components()
                + model.size()
                - model.border().first();
    }
}
