package org.nsbim.assembly.integral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;

/**
 * The field of poles at many targets. A source of strength s is a single layer at one point, so it gives Uᵀ s for any
 * function U of the form of a Green's function. An instance is one thread's scratch space.
 */
public final class PoleField {
    private final int size;
    private final int parts;
    private final Planes planes;
    private final double[][] targets = new double[3][LayerIntegrator.ROOM];
    private final double[] steps = new double[LayerIntegrator.ROOM];
    private final double[] factors = new double[LayerIntegrator.ROOM];
    private int count;

    /** Creates scratch space for a kernel with that value. */
    public PoleField(Quantity quantity) {
        size = quantity.components();
        parts = quantity.isComplex() ? 2 : 1;
        planes = new Planes(quantity, LayerIntegrator.ROOM);
    }

    /** Takes a tile of targets, which have been placed for the functions to come. */
    public void aim(List<Target> tile) {
        count = tile.size();
        for (int j = 0; j < count; j++) {
            for (int axis = 0; axis < 3; axis++) {
                targets[axis][j] = tile.get(j).point().get(axis);
            }
        }
    }

    /** Takes a run of a rule's points as the targets. */
    public void aim(Points points, int from, int length) {
        count = length;
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(points.position(axis), from, targets[axis], 0, count);
        }
    }

    /** Adds a pole's field to a plane for each real number of the kernel's value. */
    public void add(Green green, Pole pole, double[][] sums) {
        if (green.isRemainder() && pole.isBeyond()) {
            return;
        }
        Batch batch = planes.batch;
        green.setHeights(batch, targets, count);
        for (int axis = 0; axis < 3; axis++) {
            Loops.subtract(batch.r(axis), pole.position().get(axis), targets[axis], count);
            Arrays.fill(batch.n(axis), 0, count, axis == 2 ? 1 : 0);
        }
        batch.request(count, true, false);
        if (pole.axis() == Pole.PLAIN) {
            green.function().accept(batch);
            weigh(pole.strength(), 1, sums);
            return;
        }
        double longest = 1 / green.rules().rate();
        for (int j = 0; j < count; j++) {
            steps[j] = Pole.STEP
                    * Math.min(longest, Math.abs(batch.r(0)[j]) + Math.abs(batch.r(1)[j]) + Math.abs(batch.r(2)[j]));
            factors[j] = 1 / steps[j];
        }
        for (int i = 0; i < Pole.STENCIL[0].length; i++) {
            Loops.subtract(batch.r(pole.axis()), pole.position().get(pole.axis()), targets[pole.axis()], count);
            Loops.add(batch.r(pole.axis()), Pole.STENCIL[0][i], steps, count);
            green.function().accept(batch);
            for (double[] plane : planes.layers[Layer.FLUX.index]) {
                Loops.multiply(plane, factors, 0, count);
            }
            weigh(pole.strength(), Pole.STENCIL[1][i], sums);
        }
    }

    /** Does the same, but gives nothing to a target within some distance of the pole. A remainder has no part there to leave out. */
    public void addBesideOwn(Green green, Pole pole, double distance, double[][] sums) {
        Vector3 at = pole.position();
        int[] own = IntStream.range(0, green.isRemainder() ? 0 : count)
                .filter(j -> Math.abs(targets[0][j] - at.x())
                                + Math.abs(targets[1][j] - at.y())
                                + Math.abs(targets[2][j] - at.z())
                        <= distance)
                .toArray();
        double[][] before = Columns.gather(sums, own);
        add(green, pole, sums);
        for (int i = 0; i < sums.length * own.length; i++) {
            sums[i / own.length][own[i % own.length]] = before[i / own.length][i % own.length];
        }
    }

    private void weigh(Value strength, double weight, double[][] sums) {
        double[][] value = planes.layers[Layer.FLUX.index];
        for (int k = 0; k < size; k++) {
            for (int at = 0; at < size * parts; at++) {
                if (strength.re(k) != 0) {
                    Loops.add(sums[at], weight * strength.re(k), value[k * size * parts + at], count);
                }
                if (strength.im(k) != 0) {
                    Loops.add(
                            sums[at],
                            (at % 2 == 0 ? -weight : weight) * strength.im(k),
                            value[k * size * parts + (at ^ 1)],
                            count);
                }
            }
        }
    }
}
