package org.nsbim.assembly.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Moments;
import org.nsbim.assembly.quadrature.Points;

/** The matrix of an analysis: each load's data, integrated against the response to each load. */
final class AnalysisMatrix {
    private AnalysisMatrix() {}

    static Solution.BodyMatrix of(Model model, Analysis analysis, double[][] x) {
        Geometry geometry = model.geometry();
        int prescribed = analysis.prescribesValue() ? 0 : 1;
        int[] faces = IntStream.of(model.loadedBodies())
                .flatMap(body -> IntStream.of(geometry.realFaces(body, false)))
                .toArray();
        Moments moments = new Moments(geometry.faces());
        List<List<FaceLoad>> weights = IntStream.of(faces)
                .mapToObj(face -> Stream.of(model.unknowns().loads(face))
                        .map(load -> weigh(moments.rule(face), load, prescribed))
                        .toList())
                .toList();
        double[][] matrix = new double[x.length][x.length];
        for (int column = 0; column < x.length; column++) {
            Trace trace = new Trace(model, x[column], column);
            for (int i = 0; i < faces.length; i++) {
                Value[] response = trace.total(faces[i], 1 - prescribed);
                for (FaceLoad load : weights.get(i)) {
                    Value[] weight = load.data(0);
                    for (int local = 0; weight != null && local < weight.length; local++) {
                        matrix[load.load()][column] +=
                                Algebra.dot(weight[local], response[local]).re();
                    }
                }
            }
        }
        return new Solution.BodyMatrix(
                IntStream.of(model.loadedBodies())
                        .mapToObj(geometry.bodies()::name)
                        .toList(),
                analysis.modes().stream().map(Analysis.Mode::name).toList(),
                Stream.of(matrix)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
    }

    /** Returns the integral of a load's data times each shape function. */
    private static FaceLoad weigh(Points points, FaceLoad load, int layer) {
        Value[] data = Objects.requireNonNull(load.data(layer));
        Value[] at = new Value[points.size()];
        Arrays.setAll(at, i -> points.interpolate(i, data));
        Value[] weights = new Value[data.length];
        Arrays.setAll(weights, local -> Value.combination(points.weights(local), at));
        return new FaceLoad(load.load(), weights, null);
    }
}
