package org.nsbim.mesh.join;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.nsbim.api.Vector3;

/** Finds the pairs of things in a plane whose boxes overlap. */
final class Sweep {
    private Sweep() {}

    /** Returns the least and the greatest x, then y, of some points, with a margin. */
    static double[] box(List<Vector3> points, double margin) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Vector3::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Vector3::y).summaryStatistics();
        return new double[] {x.getMin() - margin, x.getMax() + margin, y.getMin() - margin, y.getMax() + margin};
    }

    static <T> void forEach(List<T> things, Function<T, double[]> boxOf, BiConsumer<T, T> visitor) {
        List<Map.Entry<T, double[]>> sorted = things.stream()
                .map(thing -> Map.entry(thing, boxOf.apply(thing)))
                .sorted(Comparator.comparingDouble(entry -> entry.getValue()[0]))
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            double[] own = sorted.get(i).getValue();
            for (int j = i + 1; j < sorted.size() && sorted.get(j).getValue()[0] <= own[1]; j++) {
                if (sorted.get(j).getValue()[2] <= own[3]
                        && own[2] <= sorted.get(j).getValue()[3]) {
                    visitor.accept(sorted.get(i).getKey(), sorted.get(j).getKey());
                }
            }
        }
    }
}
