package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Axis;

/**
 * A carrier under one of the eight symmetries of its square, so that two of the same shape can be told to be alike.
 *
 * @param carrier the carrier
 * @param turn as bits: whether its first direction is reversed, whether its second is, and whether the two then change places
 */
record Pose(Carrier carrier, int turn) {

    private static final int LAST = Carrier.SAMPLES - 1;

    /** Returns the pose of a carrier that has the most of some measure. */
    static Pose best(Carrier carrier, ToLongFunction<Pose> measure) {
        long[] measures = IntStream.range(0, 8)
                .mapToLong(turn -> measure.applyAsLong(new Pose(carrier, turn)))
                .toArray();
        return new Pose(
                carrier,
                Collections.max(
                        IntStream.range(0, 8).boxed().toList(), Comparator.comparingLong(turn -> measures[turn])));
    }

    private boolean isSwapped() {
        return (turn & 4) != 0;
    }

    private int flipped(int direction, int index, int count) {
        return (turn >> direction & 1) == 0 ? index : count - 1 - index;
    }

    /** Returns the carrier's sample that lies at some place in this pose. */
    Vector3 sample(int i, int j) {
        return carrier.samples.get(
                flipped(0, isSwapped() ? j : i, LAST + 1) * (LAST + 1) + flipped(1, isSwapped() ? i : j, LAST + 1));
    }

    /** Returns three of its corners. */
    List<Vector3> corners() {
        return List.of(sample(0, 0), sample(LAST, 0), sample(0, LAST));
    }

    /** Returns the place that this pose gives to each entry of a table over the square, whose second direction runs fastest. */
    int[] places(int first, int second) {
        int[] places = new int[first * second];
        Arrays.setAll(places, entry -> {
            int i = flipped(0, entry / second, first);
            int j = flipped(1, entry % second, second);
            return isSwapped() ? j * first + i : i * second + j;
        });
        return places;
    }

    /** Returns what its grid and its outer rule depend on. */
    List<Integer> rules() {
        List<Integer> all = new ArrayList<>();
        for (int direction : isSwapped() ? new int[] {1, 0} : new int[] {0, 1}) {
            Axis axis = carrier.square.grid.axis(direction);
            int[] powers = {axis.grading().atStart(), axis.grading().atEnd()};
            all.addAll(List.of(
                    axis.order(),
                    powers[flipped(direction, 0, 2)],
                    powers[flipped(direction, 1, 2)],
                    carrier.outer(direction).line().size()));
        }
        return all;
    }

    /** Returns axes along its two directions and its normal. Those of a mirror image have the opposite hand. */
    List<Vector3> frame() {
        Vector3 along = sample(LAST, LAST / 2).minus(sample(0, LAST / 2)).unit();
        Vector3 normal =
                along.cross(sample(LAST / 2, LAST).minus(sample(LAST / 2, 0))).unit();
        return List.of(along, normal.cross(along), normal.times(Math.signum(normal.dot(carrier.normal))));
    }
}
