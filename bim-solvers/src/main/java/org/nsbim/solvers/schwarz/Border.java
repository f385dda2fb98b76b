package org.nsbim.solvers.schwarz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.solvers.dense.Vectors;

/**
 * Extends an approximate inverse P of A to a bordered matrix [A B; C D], through D − C P B. Neither A nor D need be
 * regular.
 *
 * <p>The cost does not grow with the number of bodies. A column of the border lies on one body, so one product gives a
 * column for every body at once. The complement is taken for groups of neighbouring bodies, and for all groups at once.
 */
final class Border {
    /** The most unknowns in a group, unless one body has more. */
    private static final int LARGEST_GROUP = 192;

    private static final int VECTORS_AT_ONCE = 16;

    private final BlockEntries system;
    private final UnaryOperator<double[][]> local;
    private final int leading;

    /** For each unknown, those of the border that belong to its body. */
    private final int[][] kin;

    /** The sum of the columns of every body's first unknown of the border, then of the second ones, and so on. */
    private final double[][] columns;

    private final List<int[]> groups = new ArrayList<>();
    private final List<double[][]> inverses = new ArrayList<>();

    /** The map applies P, and leaves zeros in the border. */
    Border(BlockEntries system, UnaryOperator<double[][]> local) {
        this.system = system;
        this.local = local;
        leading = system.blocks() * system.blockLength();
        Map<Integer, int[]> byBody = new HashMap<>();
        for (int unknown = leading; unknown < system.length(); unknown++) {
            byBody.merge(system.body(unknown), new int[] {unknown}, Border::join);
        }
        kin = new int[byBody.isEmpty() ? 0 : system.length()][];
        Arrays.setAll(kin, unknown -> byBody.getOrDefault(system.body(unknown), new int[0]));
        // The unknowns are in spatial order, so bodies that first occur in turn are neighbours.
        List<int[]> bodies =
                Stream.of(kin).filter(own -> own.length > 0).distinct().toList();
        for (int[] own : bodies) {
            int last = groups.size() - 1;
            if (last >= 0 && groups.get(last).length + own.length <= LARGEST_GROUP) {
                groups.set(last, join(groups.get(last), own));
            } else {
                groups.add(own);
            }
        }
        columns = bodies.isEmpty() ? new double[0][] : system.operator().multiply(units(bodies, 0, longest(bodies)));
        invertComplement();
    }

    private static int[] join(int[] first, int[] second) {
        return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
    }

    private static int longest(List<int[]> lists) {
        return lists.stream().mapToInt(list -> list.length).max().orElse(0);
    }

    /** Returns, for each place in a range, the vector that is one at the unknown in that place of every list. */
    private double[][] units(List<int[]> lists, int from, int to) {
        double[][] units = new double[to - from][system.length()];
        for (int[] list : lists) {
            for (int place = from; place < Math.min(to, list.length); place++) {
                units[place - from][list[place]] = 1;
            }
        }
        return units;
    }

    private void invertComplement() {
        List<double[][]> complements =
                groups.stream().map(group -> new double[group.length][]).toList();
        for (int from = 0; from < longest(groups); from += VECTORS_AT_ONCE) {
            double[][] units = units(groups, from, Math.min(longest(groups), from + VECTORS_AT_ONCE));
            double[][] residuals =
                    residuals(Stream.of(units).map(this::timesBorder).toArray(double[][]::new));
            for (int index = 0; index < groups.size(); index++) {
                int[] group = groups.get(index);
                for (int place = from; place < Math.min(group.length, from + units.length); place++) {
                    complements.get(index)[place] = gather(residuals[place - from], group);
                }
            }
        }
        complements.forEach(complement -> inverses.add(PartialInverse.of(complement, complement.length)));
    }

    /** Returns the approximate inverse of the whole matrix times each vector. */
    double[][] apply(double[][] vectors) {
        if (groups.isEmpty()) {
            return local.apply(vectors);
        }
        double[][] residuals = residuals(vectors);
        double[][] tails = new double[vectors.length][system.length()];
        double[][] rests = new double[vectors.length][];
        for (int k = 0; k < vectors.length; k++) {
            for (int index = 0; index < groups.size(); index++) {
                int[] group = groups.get(index);
                double[] amounts = new double[group.length];
                Vectors.combine(
                        amounts, 0, group.length, inverses.get(index), group.length, gather(residuals[k], group), 0, 1);
                for (int place = 0; place < group.length; place++) {
                    tails[k][group[place]] = amounts[place];
                }
            }
            rests[k] = vectors[k].clone();
            Vectors.add(rests[k], -1, timesBorder(tails[k]));
        }
        double[][] results = local.apply(rests);
        for (int k = 0; k < results.length; k++) {
            Vectors.add(results[k], 1, tails[k]);
        }
        return results;
    }

    /** Returns the border's columns times the border's part of a vector. */
    private double[] timesBorder(double[] vector) {
        double[] product = new double[vector.length];
        for (int row = 0; row < product.length; row++) {
            for (int place = 0; place < kin[row].length; place++) {
                product[row] += columns[place][row] * vector[kin[row][place]];
            }
        }
        return product;
    }

    /** Returns the border's rows of b − A P b for each vector. */
    private double[][] residuals(double[][] vectors) {
        double[][] residuals = system.operator().multiplyBorder(local.apply(vectors));
        for (int k = 0; k < vectors.length; k++) {
            for (int i = 0; i < residuals[k].length; i++) {
                residuals[k][i] = vectors[k][leading + i] - residuals[k][i];
            }
        }
        return residuals;
    }

    private double[] gather(double[] rows, int[] unknowns) {
        return IntStream.of(unknowns)
                .mapToDouble(unknown -> rows[unknown - leading])
                .toArray();
    }
}
