package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Layer;

/** The matrix of an analysis: each load's data, integrated against the response to each load. */
final class AnalysisMatrix {
    private AnalysisMatrix() {}

    static Solution.BodyMatrix of(Model model, Analysis analysis, double[][] x) {
        Layer prescribed = analysis.prescribesValue() ? Layer.VALUE : Layer.FLUX;
        int[] bodies = model.loadedBodies();
        int modes = analysis.modes().size();
        List<Functional> works = IntStream.range(0, x.length)
                .mapToObj(load -> work(model, bodies[load / modes], load, prescribed))
                .toList();
        double[][] matrix = new double[x.length][x.length];
        for (int column = 0; column < x.length; column++) {
            Trace trace = new Trace(model, x[column], column);
            for (int row = 0; row < x.length; row++) {
                matrix[row][column] = works.get(row).apply(trace::total).re(0);
            }
        }
        return new Solution.BodyMatrix(
                IntStream.of(bodies)
                        .mapToObj(model.geometry().topology().bodies()::name)
                        .toList(),
                analysis.modes().stream().map(Analysis.Mode::name).toList(),
                Stream.of(matrix)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
    }

    /** Returns the work of the other layer against a load's data. */
    private static Functional work(Model model, int body, int load, Layer prescribed) {
        Value zero = Value.zero(model.quantity().components());
        return Functional.of(
                model.geometry().faces(),
                model.geometry().topology().shown(body),
                prescribed.other(),
                (face, points, i) -> {
                    for (FaceLoad known : model.unknowns().loads(face)) {
                        if (known.load() == load) {
                            return points.interpolate(i, Objects.requireNonNull(known.data(prescribed)));
                        }
                    }
                    return zero;
                });
    }
}
