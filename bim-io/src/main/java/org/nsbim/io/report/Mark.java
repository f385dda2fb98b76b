package org.nsbim.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;

/**
 * The symbol of a support or of a load on a solid.
 *
 * @param vertex where it stands
 * @param isSupport whether the surface is held there
 * @param pushes whether it points at the surface from outside, rather than away from it
 * @param along the way that it points. A load's has its traction's part of the largest
 */
record Mark(int vertex, boolean isSupport, boolean pushes, Vector3 along) {
    /** The marks on a surface keep this part of the model's radius apart, and are at most so many. */
    private static final double APART = 0.1;

    private static final int MOST = 40;

    /** A traction below this part of the largest on its surface gets no arrow. */
    private static final double FAINT = 0.15;

    /** Returns those of a solution, given the sample of each vertex and the radius of the model. */
    static List<Mark> all(Solution solution, int[] sources, double radius) {
        SurfaceSamples boundary = solution.boundary();
        Field traction = boundary.fields().get(1);
        Map<String, List<Integer>> vertices = IntStream.range(0, sources.length)
                .boxed()
                .collect(Collectors.groupingBy(vertex -> boundary.surface(sources[vertex])));
        List<Mark> marks = new ArrayList<>();
        solution.surfaces().forEach((name, totals) -> {
            List<Integer> own =
                    totals.role() == Solution.Role.INTERFACE ? List.of() : vertices.getOrDefault(name, List.of());
            boolean isSupport = totals.role() == Solution.Role.HELD;
            double largest = own.stream()
                    .mapToDouble(vertex -> traction.get(sources[vertex]).norm())
                    .max()
                    .orElse(0);
            List<Integer> marked = own.stream()
                    .filter(vertex -> isSupport || traction.get(sources[vertex]).norm() > FAINT * largest)
                    .toList();
            for (int vertex : spaced(marked, each -> boundary.point(sources[each]), APART * radius)) {
                Vector3 normal = boundary.normal(sources[vertex]);
                Vector3 along = isSupport
                        ? normal.times(-1)
                        : traction.get(sources[vertex]).vector().times(1 / largest);
                marks.add(new Mark(vertex, isSupport, along.dot(normal) < -FAINT * along.norm(), along));
            }
        });
        return marks;
    }

    /** Picks some vertices, each as far as can be from those before it. */
    private static List<Integer> spaced(List<Integer> vertices, IntFunction<Vector3> place, double apart) {
        List<Integer> picked = new ArrayList<>();
        double[] distances = new double[vertices.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int next = 0; picked.size() < MOST && next < distances.length && distances[next] > apart; ) {
            picked.add(vertices.get(next));
            Vector3 point = place.apply(vertices.get(next));
            for (int i = 0; i < distances.length; i++) {
                distances[i] = Math.min(
                        distances[i], place.apply(vertices.get(i)).minus(point).norm());
            }
            next = IntStream.range(0, distances.length)
                    .reduce(0, (best, i) -> distances[i] > distances[best] ? i : best);
        }
        return picked;
    }
}
