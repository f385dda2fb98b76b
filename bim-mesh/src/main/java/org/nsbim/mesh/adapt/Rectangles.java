package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/** Covers a flat face whose sides all run in two directions at right angles. No corner of it lies within a side of a rectangle. */
final class Rectangles {
    /** The lines through the corners may make this many boxes. */
    private static final int MOST_BOXES = 250_000;

    private static final Vertex INNER = new Vertex(0, Sharpness.SMOOTH, Sharpness.SMOOTH);

    private final Vector3 origin;
    private final Vector3[] axes;
    private final double[][] lines = new double[2][];
    private final double slack;

    /** By their places on the lines, the face's corners, and the sharpness of each step along its outline. */
    private final Map<List<Integer>, Vertex> corners = new HashMap<>();

    private final Map<List<List<Integer>>, Sharpness> steps = new HashMap<>();

    /** One side of the outline, which has the face on its left. */
    record Side(Vector3 from, Vector3 to, Vertex vertex) {}

    private Rectangles(List<Side> outline, Vector3 normal) {
        Side longest = Collections.max(
                outline,
                Comparator.comparingDouble(side -> side.to.minus(side.from).norm()));
        origin = longest.from;
        Vector3 first = longest.to.minus(origin).unit();
        axes = new Vector3[] {first, normal.cross(first).unit()};
        slack = ChartMaps.FLAT * longest.to.minus(origin).norm();
        Arrays.setAll(lines, axis -> {
            double[] all = outline.stream()
                    .mapToDouble(side -> side.from.minus(origin).dot(axes[axis]))
                    .sorted()
                    .toArray();
            return IntStream.range(0, all.length)
                    .filter(i -> i == 0 || all[i] - all[i - 1] > slack)
                    .mapToDouble(i -> all[i])
                    .toArray();
        });
    }

    /** Returns the charts of a face, if it is such a one. */
    static Optional<List<Chart>> of(List<Side> outline, Vector3 normal, List<Integer> elements) {
        return Optional.of(new Rectangles(outline, normal))
                .filter(face -> (long) face.lines[0].length * face.lines[1].length <= MOST_BOXES
                        && outline.stream().allMatch(face::trace))
                .map(face -> face.charts(elements));
    }

    private List<Integer> place(Vector3 point) {
        return IntStream.range(0, 2)
                .mapToObj(axis -> {
                    int found =
                            Arrays.binarySearch(lines[axis], point.minus(origin).dot(axes[axis]));
                    return found >= 0 ? found : -found - 2;
                })
                .toList();
    }

    /** Notes a side, and returns whether it runs along one line. */
    private boolean trace(Side side) {
        List<Integer> from = place(side.from);
        List<Integer> to = place(side.to);
        int di = Integer.signum(to.get(0) - from.get(0));
        int dj = Integer.signum(to.get(1) - from.get(1));
        corners.put(from, side.vertex);
        for (List<Integer> at = from, next; di * dj == 0 && !at.equals(to); at = next) {
            next = List.of(at.get(0) + di, at.get(1) + dj);
            steps.put(List.of(at, next), side.vertex.along());
        }
        return Math.abs(di) + Math.abs(dj) == 1;
    }

    private boolean runs(int i, int j, int nextI, int nextJ) {
        return steps.containsKey(List.of(List.of(i, j), List.of(nextI, nextJ)));
    }

    private List<Chart> charts(List<Integer> elements) {
        int width = lines[0].length - 1;
        int height = lines[1].length - 1;
        boolean[][] open = new boolean[width + 1][height + 1];
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                open[i][j] = runs(i, j + 1, i, j) || (i > 0 && open[i - 1][j] && !runs(i, j, i, j + 1));
            }
        }
        List<Chart> charts = new ArrayList<>();
        for (int box = 0; box < width * height; box++) {
            int i = box % width;
            int j = box / width;
            if (open[i][j]) {
                int right = i + 1;
                while (open[right][j] && !isParted(right, j, right, j + 1)) {
                    right++;
                }
                int top = j + 1;
                while (rises(open, i, right, top)) {
                    top++;
                }
                for (int column = i; column < right; column++) {
                    Arrays.fill(open[column], j, top, false);
                }
                charts.add(chart(
                        elements, List.of(List.of(i, j), List.of(right, j), List.of(right, top), List.of(i, top))));
            }
        }
        return charts;
    }

    /** Returns whether a rectangle must end at the step between two places. */
    private boolean isParted(int i, int j, int nextI, int nextJ) {
        return corners.containsKey(List.of(i, j))
                || corners.containsKey(List.of(nextI, nextJ))
                || runs(i, j, nextI, nextJ);
    }

    private boolean rises(boolean[][] open, int left, int right, int row) {
        return IntStream.range(left, right)
                .allMatch(i ->
                        open[i][row] && !isParted(i, row, i + 1, row) && (i == left || !isParted(i, row, i, row + 1)));
    }

    private Chart chart(List<Integer> elements, List<List<Integer>> places) {
        Sharpness[] sides = new Sharpness[4];
        Arrays.setAll(sides, k -> {
            List<Integer> at = places.get(k);
            return steps.getOrDefault(
                    List.of(at, List.of(at.get(0) + (k % 2 == 0 ? 1 - k : 0), at.get(1) + (k % 2 == 1 ? 2 - k : 0))),
                    Sharpness.SMOOTH);
        });
        List<Vertex> vertices = IntStream.range(0, 4)
                .mapToObj(k -> new Vertex(
                        0,
                        corners.getOrDefault(places.get(k), INNER)
                                .at()
                                .or(sides[k])
                                .or(sides[(k + 3) % 4]),
                        sides[k]))
                .toList();
        Vector3 start = point(places.get(0));
        Vector3 first = point(places.get(1)).minus(start);
        Vector3 second = point(places.get(3)).minus(start);
        return new Chart(
                elements, vertices, (u, v) -> start.plus(first.times(u)).plus(second.times(v)));
    }

    private Vector3 point(List<Integer> place) {
        return origin.plus(axes[0].times(lines[0][place.get(0)])).plus(axes[1].times(lines[1][place.get(1)]));
    }
}
