package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.support.Algebra;

/**
 * Points at which the integral equation is taken, with their weights in some rows. A row is the sum over all the test
 * points that name it: one point of weight 1 for collocation, or the Gauss points of each face around its node.
 *
 * @param targets the points
 * @param rows the first row of each block that they enter
 * @param weights for each of those blocks, the weight of each point
 * @param factor what multiplies all the weights
 * @param mixing for each point, the matrix that its components pass through first; empty for none
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared
public record TestPoints(List<Target> targets, int[] rows, double[][] weights, Complex factor, List<Value> mixing) {
    private static final double[][] UNIT = {{1}};

    /** Creates points whose components enter the rows as they are. */
    public TestPoints(List<Target> targets, int[] rows, double[][] weights, Complex factor) {
        this(targets, rows, weights, factor, List.of());
    }

    /** Returns one point that enters one block of rows. */
    public static TestPoints single(Target target, int row, Complex factor) {
        return new TestPoints(List.of(target), new int[] {row}, UNIT, factor);
    }

    /** Returns the part that enters some of its blocks, if any, under the new numbers of their rows; −1 leaves one out. */
    Optional<TestPoints> only(IntUnaryOperator renumbered) {
        int[] newRows = new int[rows.length];
        double[][] kept = new double[newRows.length][];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = renumbered.applyAsInt(rows[i]);
            if (row >= 0) {
                newRows[count] = row;
                kept[count++] = weights[i];
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new TestPoints(
                        targets, Arrays.copyOf(newRows, count), Arrays.copyOf(kept, count), factor, mixing));
    }

    /** Returns the same rows with the targets for which a function is integrated. */
    TestPoints placedFor(Green green) {
        return new TestPoints(targets.stream().map(green::place).toList(), rows, weights, factor, mixing);
    }

    /** Returns the mean of the points. */
    public Vector3 centre() {
        Vector3 sum = Vector3.ZERO;
        for (Target target : targets) {
            sum = sum.plus(target.point());
        }
        return sum.times(1.0 / targets.size());
    }

    /** Returns the distance from the centre to the farthest point, after a stretch. */
    public double radius(Metric metric) {
        Vector3 centre = centre();
        double radius = 0;
        for (Target target : targets) {
            radius = Math.max(radius, metric.map(target.point().minus(centre)).norm());
        }
        return radius;
    }

    /** Returns, for each block, the weighted sum of a field that is given at each point. */
    Value[] sums(Function<Target, Value> field) {
        Value[] values = new Value[targets.size()];
        Arrays.setAll(
                values,
                i -> mixing.isEmpty()
                        ? field.apply(targets.get(i))
                        : Algebra.times(mixing.get(i), field.apply(targets.get(i))));
        Value[] sums = new Value[rows.length];
        Arrays.setAll(sums, i -> Value.combination(weights[i], values).times(factor));
        return sums;
    }
}
