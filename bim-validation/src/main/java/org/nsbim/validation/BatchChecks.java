package org.nsbim.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Subtraction;

/** Checks the form of the Green's function that the assembler calls, and the way that it calls it. */
final class BatchChecks {
    private static final int CAPACITY = 512;
    private static final int[] COUNTS = {1, 16, 37, CAPACITY};

    private final Specimen specimen;
    private final Quantity quantity;

    BatchChecks(Specimen specimen) {
        this.specimen = specimen;
        quantity = specimen.kernel().value();
    }

    void run(Findings findings) {
        findings.check(
                "the batch form equals the pointwise one",
                () -> Comparison.worst(Arrays.stream(COUNTS)
                        .boxed()
                        .flatMap(count -> Stream.of(
                                compare(count, true, true),
                                compare(count, true, false),
                                compare(count, false, true)))));
        findings.check("threads do not disturb each other", this::concurrent);
    }

    private Comparison compare(int count, boolean value, boolean flux) {
        Batch batch = filled(count, count, value, flux);
        Batch untouched = arguments(count, count);
        for (int axis = 0; axis < 3; axis++) {
            if (!Arrays.equals(batch.r(axis), untouched.r(axis)) || !Arrays.equals(batch.n(axis), untouched.n(axis))) {
                return Comparison.holds(false, "green(Batch) changes r or n. Work in the scratch arrays.");
            }
        }
        List<Comparison> all = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            Vector3 r = new Vector3(batch.r(0)[j], batch.r(1)[j], batch.r(2)[j]);
            Trial.Trace exact = specimen.green(r, new Vector3(batch.n(0)[j], batch.n(1)[j], batch.n(2)[j]));
            // Both layers pass through zero, so each is measured against its size nearby too.
            Trial.Trace nearby = specimen.green(r.times(0.97), r.unit());
            String where = " of green(Batch) differs from the pointwise one at r = " + r + ", point " + j + " of "
                    + count + (value && flux ? "." : ", when only that layer is needed.");
            if (value) {
                double scale = exact.value().norm() + nearby.value().norm();
                all.add(Comparison.of(layer(batch, false, j), exact.value(), scale, 1e-10, "The value" + where));
            }
            if (flux) {
                double scale = exact.flux().norm() + nearby.flux().norm();
                all.add(Comparison.of(layer(batch, true, j), exact.flux(), scale, 1e-10, "The flux" + where));
            }
        }
        return Comparison.worst(all.stream());
    }

    private Comparison concurrent() {
        double[] alone = IntStream.range(0, 64).mapToDouble(this::digest).toArray();
        double[] together =
                IntStream.range(0, 64).parallel().mapToDouble(this::digest).toArray();
        // Compiled and interpreted code may round a library function differently.
        return Comparison.holds(
                IntStream.range(0, 64).noneMatch(i -> Math.abs(together[i] / alone[i] - 1) > 1e-9),
                "The medium gives other results when threads call it at once. It must keep nothing between calls.");
    }

    private double digest(int seed) {
        Batch batch = filled(seed, CAPACITY, true, true);
        Subtraction field = new Subtraction(quantity.components());
        double sum = 0;
        for (int j = 0; j < CAPACITY; j++) {
            Vector3 n = new Vector3(batch.n(0)[j], batch.n(1)[j], batch.n(2)[j]);
            field.clear();
            specimen.medium().subtraction(n.times(specimen.size()), n, Sphere.OBLIQUE, field);
            sum += Math.abs(Math.cbrt(batch.value(0, 0)[j]
                    * batch.flux(0, 0)[j]
                    * field.valueFromFlux().re(0, 0)));
        }
        return sum;
    }

    /** The results start as NaN, as stale as those that the assembler passes. */
    private Batch filled(int seed, int count, boolean value, boolean flux) {
        Batch batch = arguments(seed, count);
        batch.request(count, value, flux);
        for (int i = 0; i < quantity.components(); i++) {
            for (int k = 0; k < quantity.components(); k++) {
                Arrays.fill(batch.value(i, k), Double.NaN);
                Arrays.fill(batch.flux(i, k), Double.NaN);
                if (quantity.isComplex()) {
                    Arrays.fill(batch.valueIm(i, k), Double.NaN);
                    Arrays.fill(batch.fluxIm(i, k), Double.NaN);
                }
            }
        }
        specimen.medium().green(batch);
        return batch;
    }

    /** Points from a millionth of a body's size to thirty times it. */
    private Batch arguments(int seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        Batch batch = new Batch(quantity, CAPACITY);
        for (int j = 0; j < count; j++) {
            Vector3 r = direction(random).times(specimen.size() * Math.pow(10, random.nextDouble(-6, 1.5)));
            Vector3 n = direction(random);
            for (int axis = 0; axis < 3; axis++) {
                batch.r(axis)[j] = r.get(axis);
                batch.n(axis)[j] = n.get(axis);
            }
        }
        return batch;
    }

    private static Vector3 direction(SplittableRandom random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private Matrix layer(Batch batch, boolean flux, int j) {
        return Matrix.of(quantity.components(), quantity.components(), (i, k) -> {
            double re = (flux ? batch.flux(i, k) : batch.value(i, k))[j];
            return new Complex(re, quantity.isComplex() ? (flux ? batch.fluxIm(i, k) : batch.valueIm(i, k))[j] : 0);
        });
    }
}
