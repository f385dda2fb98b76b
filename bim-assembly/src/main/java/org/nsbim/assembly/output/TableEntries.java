package org.nsbim.assembly.output;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.Table;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.conditions.Walls;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.support.Layer;

/** What is known of each entry of a table, from the loads that made it. */
final class TableEntries implements IntFunction<Reading.Entry> {
    private final Solved own;
    private final Model model;
    private final int width;
    private final Table.Entries<Double> scales;
    private final Supplier<Double> worstLeast;

    TableEntries(Solved own, Table table) {
        this.own = own;
        model = own.model();
        width = Math.max(1, table.columns().size());
        scales = table.scales().orElseGet(() -> largest(table.entries()));
        worstLeast = Memo.of(() -> IntStream.range(0, model.unknowns().loadCount())
                .mapToDouble(own::leastError)
                .max()
                .orElse(0));
    }

    private static Table.Entries<Double> largest(Field entries) {
        double largest = IntStream.range(0, entries.size())
                .mapToDouble(i -> entries.get(i).norm())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return (row, column) -> largest;
    }

    @Override
    public Reading.Entry apply(int entry) {
        int row = entry / width;
        int column = entry % width;
        double scale = scales.at(row, column);
        if (model.transfer().isPresent()) {
            // By reciprocity, an entry comes of a source on a wall, whose own flux no mesh resolves.
            boolean isSwapped = model.transfer().get().isSwapped();
            return new Reading.Entry(
                    Reading.Kind.PLAIN,
                    scale,
                    () -> scale,
                    () -> List.of(
                            own.problem().probes().get(row),
                            own.problem().sources().get(column).position()),
                    () -> isSwapped ? 0 : own.leastError(column));
        }
        Analysis analysis = model.analysis().orElseThrow();
        return analysis.tables().isPresent()
                ? new Reading.Entry(Reading.Kind.PLAIN, scale, () -> scale, List::of, worstLeast::get)
                : ofModes(analysis, row, column, scale);
    }

    /** An entry is the work of one mode in the load of another. It has no limit if both jump at one edge. */
    private Reading.Entry ofModes(Analysis analysis, int row, int column, double scale) {
        int first = Walls.firstMode(analysis);
        IntToDoubleFunction response = mode -> own.sizes(first + column)
                .local(
                        model.geometry()
                                .topology()
                                .shown(model.loadedBodies()[
                                        mode / analysis.modes().size()]),
                        analysis.prescribesValue() ? Layer.FLUX : Layer.VALUE);
        return new Reading.Entry(
                own.singularities()
                                .jumps(first + row)
                                .intersects(own.singularities().jumps(first + column))
                        ? Reading.Kind.NO_LIMIT
                        : Reading.Kind.PLAIN,
                scale,
                () -> scale * Math.min(1, response.applyAsDouble(row) / response.applyAsDouble(column)),
                List::of,
                () -> own.leastError(first + column),
                () -> 0,
                List.of(first + row, first + column));
    }
}
