package org.nsbim.assembly.dense;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Batch;
import org.nsbim.assembly.formulation.Equations;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.formulation.TestPoints;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Layer;

/** A digest of all that the integrals of some equations depend on. The Green's function enters by samples. */
final class Digest {
    private static final int SAMPLES = 32;

    private final MessageDigest hash;
    private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES);

    private Digest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    static String of(Model model, List<Equations> equations, Function<Equations, Densities> densities) {
        Digest digest = new Digest();
        digest.add(model.size(), model.unknowns().loadCount());
        for (Equations each : equations) {
            digest.add(
                    each.width(),
                    each.tests().size(),
                    each.green().rules().tolerance(),
                    each.green().rules().rate());
            digest.addSamples(model, each.green());
            each.tests().forEach(digest::add);
            Densities own = densities.apply(each);
            IntStream.of(each.region().carriers())
                    .forEach(face -> digest.addFace(model.geometry().faces(), face, own));
        }
        return HexFormat.of().formatHex(digest.hash.digest());
    }

    private void add(double... numbers) {
        for (double number : numbers) {
            hash.update(buffer.putDouble(0, number).array());
        }
    }

    private void add(@Nullable Value value) {
        add(value == null ? 0 : value.size());
        for (int k = 0; value != null && k < value.size(); k++) {
            add(value.re(k), value.im(k));
        }
    }

    private void add(TestPoints test) {
        test.targets()
                .forEach(target -> add(
                        target.point().x(), target.point().y(), target.point().z(), target.face(), target.node()));
        IntStream.of(test.rows()).forEach(this::add);
        Stream.of(test.weights()).forEach(this::add);
        add(Value.of(test.factor()));
        test.mixing().forEach(this::add);
    }

    private void addFace(Faces faces, int face, Densities densities) {
        add(face);
        for (int local = 0; local < faces.topology().size(face); local++) {
            int node = faces.topology().node(face, local);
            add(Value.of(faces.position(node)));
            for (Link link : densities.links(node)) {
                add(link.block());
                Layer.BOTH.forEach(layer -> add(link.gain(layer)));
            }
            for (FaceLoad load : densities.loads(face)) {
                add(load.load());
                for (Layer layer : Layer.BOTH) {
                    Value[] data = load.data(layer);
                    add(data == null ? null : data[local]);
                }
            }
        }
    }

    /** The samples lie in all directions, at distances from the model's size down to a millionth of it. */
    private void addSamples(Model model, Green green) {
        Quantity quantity = model.quantity();
        Batch batch = new Batch(quantity, SAMPLES);
        SplittableRandom random = new SplittableRandom(1);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.setAll(
                    batch.r(axis),
                    j -> random.nextDouble(-1, 1) * model.geometry().diameter() * Math.pow(1e-6, (double) j / SAMPLES));
            Arrays.fill(batch.n(axis), Math.sqrt(1.0 / 3));
        }
        batch.request(SAMPLES, true, true);
        green.function().accept(batch);
        for (int entry = 0; entry < quantity.components() * quantity.components(); entry++) {
            int row = entry / quantity.components();
            int column = entry % quantity.components();
            add(batch.value(row, column));
            add(batch.flux(row, column));
            if (quantity.isComplex()) {
                add(batch.valueIm(row, column));
                add(batch.fluxIm(row, column));
            }
        }
    }
}
