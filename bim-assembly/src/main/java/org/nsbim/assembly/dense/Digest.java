package org.nsbim.assembly.dense;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.formulation.TestPoints;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.quadrature.Face;

/** A 64-bit digest of all that some integrals depend on. It tells things apart, and is no defence against anyone who tries to match it. */
final class Digest {
    private static final int SAMPLES = 32;

    private long state = 1;

    /** The mixing is that of {@link SplittableRandom}. */
    Digest add(long number) {
        state = new SplittableRandom(state + number).nextLong();
        return this;
    }

    Digest add(double... numbers) {
        for (double number : numbers) {
            add(Double.doubleToLongBits(number));
        }
        return this;
    }

    Digest add(Vector3 point) {
        return add(point.x(), point.y(), point.z());
    }

    Digest add(@Nullable Value value) {
        add(value == null ? 0 : value.size());
        for (int k = 0; value != null && k < value.size(); k++) {
            add(value.re(k), value.im(k));
        }
        return this;
    }

    long value() {
        return state;
    }

    /** Returns that of a face's shape, side and shape functions. */
    static long of(Face face) {
        Digest digest = new Digest().add(face.centre()).add(face.centralNormal());
        IntStream.range(0, face.size()).forEach(local -> digest.add(face.point(face.xi(local), face.eta(local))));
        face.corners().forEach(corner -> digest.add(face.point(corner)));
        return digest.state;
    }

    /** Returns that of some points, apart from the rows that they enter. */
    static long of(TestPoints test) {
        Digest digest = new Digest().add(Value.of(test.factor()));
        test.targets().forEach(target -> digest.add(target.point()).add(Integer.signum(target.node() + 1)));
        test.mixing().forEach(digest::add);
        return digest.state;
    }

    /** Returns that of a function and its rules. Its samples lie in all directions, from some distance down to a millionth of it. */
    static long of(Green green, Quantity quantity, double distance) {
        Digest digest =
                new Digest().add(green.rules().tolerance(), green.rules().rate());
        Batch batch = new Batch(quantity, SAMPLES);
        SplittableRandom random = new SplittableRandom(1);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.setAll(
                    batch.r(axis), j -> random.nextDouble(-1, 1) * distance * Math.pow(1e-6, (double) j / SAMPLES));
            Arrays.fill(batch.n(axis), Math.sqrt(1.0 / 3));
        }
        batch.request(SAMPLES, true, true);
        green.function().accept(batch);
        for (int entry = 0; entry < quantity.components() * quantity.components(); entry++) {
            int row = entry / quantity.components();
            int column = entry % quantity.components();
            digest.add(batch.value(row, column)).add(batch.flux(row, column));
            if (quantity.isComplex()) {
                digest.add(batch.valueIm(row, column)).add(batch.fluxIm(row, column));
            }
        }
        return digest.state;
    }
}
