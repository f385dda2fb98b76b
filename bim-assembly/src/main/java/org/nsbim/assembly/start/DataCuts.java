package org.nsbim.assembly.start;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Problem;
import org.nsbim.api.Value;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Cuts;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Unknowns;
import org.nsbim.assembly.support.Layer;

/** Cuts the cells under a narrow load. No order resolves it before they are about as small as it is. */
final class DataCuts {
    /** Cells are too large for a load if they miss this part of its mean square. */
    private static final double MISSED = 0.3;

    private DataCuts() {}

    /** Returns cells that hold the data of a model on a mesh. */
    static List<Cell> made(Model model, List<Cell> start) {
        MeshGeometry geometry = model.geometry().mesh();
        List<Cell> cells = start;
        for (int before = 0; model.unknowns().varies() && before < cells.size(); ) {
            before = cells.size();
            Set<Cell> coarse = missing(model.problem(), new CellGeometry(geometry, cells));
            cells = Cuts.halved(
                    cells,
                    1,
                    Cuts.FEW - before + start.size(),
                    cell -> coarse.contains(cell) && cell.length() > Cuts.FINEST * geometry.diameter());
        }
        return cells;
    }

    /** Returns the cells that miss the most of a layer's data, if too much of those is missed. */
    private static Set<Cell> missing(Problem problem, CellGeometry cells) {
        Unknowns data = Model.of(problem, cells, Monitor.NONE).unknowns();
        int[] faces = cells.topology().shown();
        Set<Cell> coarse = new HashSet<>();
        for (Layer layer : Layer.BOTH) {
            IntToDoubleFunction missed = face -> layer == Layer.VALUE
                    ? data.shortfall(face).value()
                    : data.shortfall(face).flux();
            DoubleSummaryStatistics lack =
                    IntStream.of(faces).mapToDouble(missed).summaryStatistics();
            if (lack.getSum() > 0 && lack.getSum() > MISSED * (lack.getSum() + held(cells, data, layer))) {
                IntStream.of(faces)
                        .filter(face -> missed.applyAsDouble(face) > MISSED * lack.getMax())
                        .mapToObj(cells::cell)
                        .forEach(coarse::add);
            }
        }
        return coarse;
    }

    /** Returns the integral of the square of a layer's data, as the faces hold them. */
    private static double held(Geometry cells, Unknowns data, Layer layer) {
        FaceRule rule = new FaceRule(cells.faces());
        double sum = 0;
        for (int face : cells.topology().shown()) {
            for (FaceLoad load : data.loads(face)) {
                Value[] nodal = load.data(layer);
                Points points = rule.on(face);
                for (int i = 0; nodal != null && i < points.size(); i++) {
                    sum += points.weights()[i]
                            * Math.pow(points.interpolate(i, Layer.VALUE, nodal).norm(), 2);
                }
            }
        }
        return sum;
    }
}
