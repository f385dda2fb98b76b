package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.SubtractionSums;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.topology.Topology;

/**
 * The terms of the equation at a point in the value and the flux at that very point, which the subtraction field gives.
 *
 * <p>Where constants are solutions, they go through the operator itself, as the sum over the whole boundary does in the
 * method's paper. What a row then lacks is added at its own node, so quadrature and compression leave constants exact.
 * An instance is one thread's.
 */
public final class SubtractionTerms {
    /**
     * The term in the flux only cancels the error of the rule on the faces at the point. From this tolerance on, that is
     * not worth a sum which costs as much as the rest of a compressed row.
     */
    private static final double ROUGH = 1e-3;

    private final Model model;
    private final Topology topology;
    private final Testing testing;
    private final Region region;
    private final int size;
    private final boolean admitsConstants;
    private final SubtractionSums sums;
    private final int[] boundary;

    /** Takes the product of a weight with the value or the flux at a face's node. */
    @FunctionalInterface
    public interface Sink {
        /** Adds that product to a row. */
        void add(int row, int face, int local, Layer layer, Value weight);
    }

    SubtractionTerms(Model model, Testing testing, Region region) {
        this.model = model;
        this.testing = testing;
        this.region = region;
        topology = model.geometry().topology();
        size = model.quantity().components();
        admitsConstants = region.admitsConstants();
        sums = new SubtractionSums(model.geometry().faces(), model.quantity());
        boundary = region.green().rules().isPlain() ? region.faces().toArray() : new int[0];
    }

    /**
     * Writes the terms of some test points. Those off the boundary have only that of the constants.
     *
     * @param constants the integrals, in every row, of a unit value along each axis
     */
    public void write(TestPoints test, double[][] constants, Sink sink) {
        Target first = test.targets().get(0);
        if (first.face() >= 0 && test.targets().size() == 1) {
            collocate(first, test.rows()[0], constants, sink);
        } else if (first.face() >= 0) {
            weigh(test, first.face(), constants, sink);
        } else if (admitsConstants) {
            beyond(test, sink);
        }
    }

    /** At a dual point, too, a constant gives its term from infinity, which is no error of the row. */
    private void beyond(TestPoints test, Sink sink) {
        for (int i = 0; i < test.rows().length; i++) {
            int node = model.unknowns().node(test.rows()[i] / size);
            int face = topology.fan(node)[0];
            Value term = fromInfinity(Arrays.stream(test.weights()[i]).sum()).times(test.factor());
            add(test.rows()[i], face, topology.local(face, node), Layer.VALUE, term, sink);
        }
    }

    private SubtractionSums.Terms at(Target target, boolean withValue) {
        Green green = region.green();
        Vector3 normal = testing.normal(target);
        return green.rules().isPlain()
                ? sums.withValue(withValue)
                        .global(region.medium(), green, target, normal, boundary, !region.isBounded())
                : sums.withValue(withValue)
                        .local(
                                region.medium(),
                                green,
                                target,
                                normal,
                                target.node() < 0 ? new int[] {target.face()} : topology.fan(target.node()));
    }

    private void collocate(Target target, int row, double[][] constants, Sink sink) {
        SubtractionSums.Terms terms = admitsConstants && region.green().rules().tolerance() >= ROUGH
                ? new SubtractionSums.Terms(Value.zero(size * size), Value.zero(size * size))
                : at(target, !admitsConstants);
        Value onValue = admitsConstants
                ? fromInfinity(1).minus(ofConstants(model.quantity(), constants, row))
                : terms.onValue();
        double[] shape = model.geometry().faces().get(target.face()).values(Layer.VALUE, target.xi(), target.eta());
        for (int local = 0; local < shape.length; local++) {
            if (shape[local] != 0) {
                add(row, target.face(), local, Layer.VALUE, onValue.times(shape[local]), sink);
                add(row, target.face(), local, Layer.FLUX, terms.onFlux().times(shape[local]), sink);
            }
        }
    }

    private void weigh(TestPoints test, int face, double[][] constants, Sink sink) {
        int count = test.targets().size();
        Value[] terms = new Value[count];
        Face shape = model.geometry().faces().get(face);
        double[][] shapes = new double[shape.size()][count];
        for (int k = 0; k < count; k++) {
            Target target = test.targets().get(k);
            Value own = sums.insideFace(region.medium(), region.green(), target, testing.normal(target));
            terms[k] = model.sum()
                    .map(sum ->
                            own.times(sum.front(face) - sum.back(face)).plus(Algebra.identity(size, sum.back(face))))
                    .orElse(own);
            double[] values = shape.values(Layer.VALUE, target.xi(), target.eta());
            for (int local = 0; local < values.length; local++) {
                shapes[local][k] = values[local];
            }
        }
        double[] products = new double[count];
        for (int i = 0; i < test.rows().length; i++) {
            int row = test.rows()[i];
            double[] weights = test.weights()[i];
            for (int local = 0; local < shapes.length; local++) {
                Loops.product(products, 1, weights, shapes[local], count);
                Value own = Value.combination(products, terms);
                add(row, face, local, Layer.VALUE, own, sink);
                if (topology.isFolded(face)) {
                    // The terms are those of the jump, and with the other side's value they make the mean of the two.
                    addBehind(
                            topology,
                            row,
                            face,
                            local,
                            Layer.VALUE,
                            Algebra.identity(size, Arrays.stream(products).sum())
                                    .minus(own),
                            sink);
                }
            }
            if (admitsConstants) {
                int node = model.unknowns().node(row / size);
                double total = Arrays.stream(weights).sum();
                Value lack = fromInfinity(total)
                        .minus(
                                topology.isFolded(face)
                                        ? Algebra.identity(size, total)
                                        : Value.combination(weights, terms));
                boolean isFirstFace = IntStream.of(topology.fan(node))
                                .filter(topology::isReal)
                                .findFirst()
                                .orElseThrow()
                        == face;
                add(
                        row,
                        face,
                        topology.local(face, node),
                        Layer.VALUE,
                        isFirstFace ? lack.minus(ofConstants(model.quantity(), constants, row)) : lack,
                        sink);
            }
        }
    }

    /** Adds the product of a matrix with a layer at a face's node to a block of rows. */
    static void add(int row, int face, int local, Layer layer, Value matrix, Sink sink) {
        for (int k = 0; k * k < matrix.size(); k++) {
            sink.add(row + k, face, local, layer, Algebra.row(matrix, k));
        }
    }

    /** Does the same for the other side of a folded face. */
    static void addBehind(Topology topology, int row, int face, int local, Layer layer, Value matrix, Sink sink) {
        int flush = topology.flush(face);
        add(
                row,
                flush == 0 ? topology.opposite(face) : face,
                local,
                layer,
                matrix,
                (to, side, node, own, weight) ->
                        sink.add(to, side, node, own, topology.symmetry().image(weight, flush)));
    }

    /** Returns what a block of rows with that total weight must give for the constants. */
    private Value fromInfinity(double weight) {
        return Algebra.identity(size, region.isBounded() ? 0 : weight);
    }

    /** Returns the integrals of the constants in a block of rows. */
    static Value ofConstants(Quantity quantity, double[][] constants, int row) {
        int size = quantity.components();
        return Algebra.of(
                size * size,
                i -> Algebra.slice(constants[i % size], quantity.isComplex(), row + i / size, 1)
                        .get(0));
    }
}
