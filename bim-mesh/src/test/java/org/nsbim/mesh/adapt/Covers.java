package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.SplitMesh;

/** Measures charts by Gauss's rule, apart from any mesh. */
public final class Covers {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10, 0, 1);
    private static final double STEP = 1e-5;

    private Covers() {}

    /** Returns the charts of a mesh whose creases are singular edges. */
    public static List<Chart> of(Mesh given) {
        Mesh mesh = ClosedMesh.of(given).mesh();
        SplitMesh split = SplitMesh.of(mesh, any -> false);
        return Charts.of(mesh, any -> true, corner -> {
            Sharpness along = split.isSharp(corner) ? Sharpness.SINGULAR : Sharpness.SMOOTH;
            return new Vertex(mesh.nodeOf(corner / 3, corner % 3), along, along);
        });
    }

    public static double volume(List<Chart> charts) {
        return charts.stream()
                .mapToDouble(chart -> integral(chart, (point, across) -> point.dot(across) / 3))
                .sum();
    }

    public static double area(List<Chart> charts) {
        return charts.stream()
                .mapToDouble(chart -> integral(chart, (point, across) -> across.norm()))
                .sum();
    }

    /** Returns points all over some charts, and on their sides. */
    public static List<Vector3> points(List<Chart> charts) {
        return charts.stream()
                .flatMap(chart ->
                        IntStream.range(0, 25).mapToObj(i -> square(chart).at(i % 5 / 4.0, Math.floorDiv(i, 5) / 4.0)))
                .toList();
    }

    private static Parametrisation square(Chart chart) {
        return chart.vertices().size() == 4
                ? chart.map()
                : (u, v) -> chart.map().at(u * (1 - v), u * v);
    }

    private static double integral(Chart chart, ToDoubleBiFunction<Vector3, Vector3> integrand) {
        Parametrisation map = square(chart);
        double sum = 0;
        for (int i = 0; i < 100; i++) {
            double u = GAUSS.getPoint(i / 10);
            double v = GAUSS.getPoint(i % 10);
            Vector3 across = map.at(u + STEP, v)
                    .minus(map.at(u - STEP, v))
                    .cross(map.at(u, v + STEP).minus(map.at(u, v - STEP)));
            sum += GAUSS.getWeight(i / 10)
                    * GAUSS.getWeight(i % 10)
                    * integrand.applyAsDouble(map.at(u, v), across)
                    / (4 * STEP * STEP);
        }
        return sum;
    }
}
