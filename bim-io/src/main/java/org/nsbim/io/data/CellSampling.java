package org.nsbim.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Element;

/**
 * One value for each cell. It holds at the cell's centre, with the slope that best fits the cells around. Where no slope
 * explains them, it is limited so as to make no new extreme, as in finite volumes. So a jump stays sharp.
 */
final class CellSampling implements Sampling {
    /** The cosine of 30 degrees, beyond which a neighbour lies across a crease. */
    private static final double CREASE = 0.87;
    /** The share of the neighbours' differences that a slope leaves unexplained. A straight jump leaves more than this. */
    private static final double ROUGH = 0.3;

    private static final double SMOOTH = 0.2;

    private final Cells cells;
    private final CellSearch search;
    private final int[][] cellsAt;
    private final Vector3[] normals;

    CellSampling(Cells cells, CellSearch search) {
        this.cells = cells;
        this.search = search;
        int[] counts = new int[cells.faces().nodeCount()];
        IntStream.range(0, cells.count())
                .forEach(cell -> Arrays.stream(cells.nodesOf(cell)).forEach(node -> counts[node]++));
        cellsAt = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        IntStream.range(0, cells.count())
                .forEach(cell ->
                        Arrays.stream(cells.nodesOf(cell)).forEach(node -> cellsAt[node][--counts[node]] = cell));
        normals = new Vector3[cells.count()];
        Arrays.fill(normals, Vector3.ZERO);
        for (int face = 0; face < cells.faces().elementCount(); face++) {
            Vector3 across = Element.of(cells.faces(), face).flatJacobian();
            if (across.norm() > 0) {
                normals[cells.cellOf(face)] = across.unit();
            }
        }
    }

    private IntStream around(int cell, int like) {
        return Arrays.stream(cells.nodesOf(cell))
                .flatMap(node -> Arrays.stream(cellsAt[node]))
                .distinct()
                .filter(other -> cells.isSolid(like)
                        ? cells.isSolid(other)
                        : !cells.isSolid(other) && Math.abs(normals[other].dot(normals[like])) > CREASE);
    }

    @Override
    public double detail(Vector3 point) {
        return search.detail(point);
    }

    @Override
    public Value at(Site.Query query, IntFunction<Value> values) {
        int cell = search.find(query).cell();
        int[] others = around(cell, cell).filter(other -> other != cell).toArray();
        // Any few neighbours fit a slope, so they could not show a jump.
        if (others.length < 6) {
            others = Arrays.stream(others)
                    .flatMap(other -> around(other, cell))
                    .distinct()
                    .filter(other -> other != cell)
                    .toArray();
        }
        Value own = values.apply(cell);
        Vector3 centre = cells.centre(cell);
        Vector3 normal = cells.isSolid(cell) ? Vector3.ZERO : normals[cell];
        List<Vector3> arms = new ArrayList<>();
        List<Value> rises = new ArrayList<>();
        List<Value> differences = new ArrayList<>();
        for (int other : others) {
            Vector3 arm = cells.centre(other).minus(centre);
            if (arm.norm() > 0) {
                arms.add(arm.minus(normal.times(arm.dot(normal))).times(1 / arm.norm()));
                Value difference = values.apply(other).minus(own);
                differences.add(difference);
                rises.add(difference.times(1 / arm.norm()));
            }
        }
        return arms.isEmpty()
                ? own
                : own.plus(rise(
                        arms,
                        rises.toArray(Value[]::new),
                        differences,
                        query.point().minus(centre)));
    }

    /** Fits a slope by least squares, and returns its rise along a step. Directions that no arm has get no slope. */
    private static Value rise(List<Vector3> arms, Value[] rises, List<Value> differences, Vector3 step) {
        int count = arms.size();
        double[] weights = new double[count];
        Value[] left = rises.clone();
        List<Vector3> axes = new ArrayList<>(List.of(Vector3.axis(0), Vector3.axis(1), Vector3.axis(2)));
        // Gram and Schmidt, on the axes as the arms measure them, with the best measured first.
        while (!axes.isEmpty()) {
            Vector3 axis = Collections.max(axes, Comparator.comparingDouble(each -> product(arms, each, each)));
            double square = product(arms, axis, axis);
            if (square < 1e-8) {
                break;
            }
            axes.remove(axis);
            axes.replaceAll(other -> other.minus(axis.times(product(arms, other, axis) / square)));
            double[] shares =
                    arms.stream().mapToDouble(arm -> arm.dot(axis) / square).toArray();
            Value slope = Value.combination(shares, rises);
            for (int i = 0; i < count; i++) {
                weights[i] += shares[i] * step.dot(axis);
                left[i] = left[i].minus(slope.times(arms.get(i).dot(axis)));
            }
        }
        double roughness = size(left) / Math.max(size(rises), Double.MIN_NORMAL);
        double trust = Math.max(0, Math.min(1, (ROUGH - roughness) / (ROUGH - SMOOTH)));
        Value full = Value.combination(weights, rises);
        Complex[] limited = new Complex[full.size()];
        Arrays.setAll(
                limited,
                c -> new Complex(
                        limited(full.re(c), differences.stream().mapToDouble(each -> each.re(c))),
                        limited(full.im(c), differences.stream().mapToDouble(each -> each.im(c)))));
        return full.times(trust).plus(Value.of(limited).times(1 - trust));
    }

    private static double limited(double rise, DoubleStream differences) {
        DoubleSummaryStatistics range = differences.summaryStatistics();
        return Math.copySign(Math.max(0, Math.min(Math.abs(rise), Math.min(range.getMax(), -range.getMin()))), rise);
    }

    private static double product(List<Vector3> arms, Vector3 a, Vector3 b) {
        return arms.stream().mapToDouble(arm -> arm.dot(a) * arm.dot(b)).sum();
    }

    private static double size(Value[] values) {
        return Math.sqrt(Arrays.stream(values)
                .mapToDouble(value -> value.norm() * value.norm())
                .sum());
    }
}
