package org.nsbim.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.cells.Numbering;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.space.Gains;
import org.nsbim.assembly.support.Entries;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.SparseRows;
import org.nsbim.assembly.topology.Topology;

/**
 * The unknowns and the rows of a model on cells, with every order one lower. Each lower shape function is a sum of
 * the model's own, so the lower system is R A P, and needs no integral of its own. The border stays as it is.
 */
final class Subspace {

    /** Below this, a shape function at another's node is rounding. */
    private static final double ROUNDING = 1e-13;

    private final Model model;
    private final CellGeometry geometry;
    private final int components;
    private final int parts;

    /** For each lower block, the model's block that lies nearest. */
    private final List<Integer> nearest = new ArrayList<>();

    private final Entries lifts = new Entries();
    private final Entries tests = new Entries();
    private final Gains gains;

    /** P, its transpose, and R. */
    final SparseRows lift;

    final SparseRows columns;
    final SparseRows rows;

    Subspace(Model model, CellGeometry geometry) {
        this.model = model;
        this.geometry = geometry;
        components = model.quantity().components();
        gains = new Gains(model.unknowns(), components);
        parts = model.quantity().isComplex() ? 2 : 1;
        Topology topology = geometry.topology();
        List<Cell> lowered = geometry.cells().stream().map(Cell::lowered).toList();
        int[][] nodes = Numbering.of(lowered);
        Map<Integer, Integer> blockOfNode = new HashMap<>();
        BitSet done = new BitSet();
        for (int face : model.integrated().stream()
                .flatMapToInt(Region::faces)
                .filter(face -> topology.isReal(face) && model.unknowns().hasBlock(topology.node(face, 0)))
                .toArray()) {
            Face lower = lowered.get(topology.element(face)).face();
            int side = face == topology.element(face) ? 0 : 1;
            int[] blocks = new int[lower.size()];
            Arrays.setAll(
                    blocks,
                    local -> blockOfNode.computeIfAbsent(
                            2 * nodes[topology.element(face)][local] + side, any -> add(face, lower, local)));
            for (int local = 0; local < topology.size(face); local++) {
                if (!done.get(topology.node(face, local))) {
                    done.set(topology.node(face, local));
                    express(face, local, lower, blocks);
                }
            }
        }
        for (int unknown = model.border().first(); unknown < model.size(); unknown++) {
            int own = unknown - model.border().first() + blocks() * components;
            lifts.add(unknown, own, Complex.ONE);
            tests.add(own, unknown, Complex.ONE);
        }
        lift = new SparseRows(List.of(lifts), model.size(), parts);
        Entries turned = new Entries();
        lifts.forEach((whole, lower, re, im) -> turned.add(lower, whole, new Complex(re, im)));
        columns = new SparseRows(List.of(turned), size(), parts);
        rows = new SparseRows(List.of(normalised(tests)), size(), parts);
    }

    /** Makes the block of a lower node, and returns it. */
    private int add(int face, Face lower, int local) {
        double[] shares = geometry.faces().get(face).values(Layer.VALUE, lower.xi(local), lower.eta(local));
        nearest.add(model.unknowns()
                .block(geometry.topology().node(face, new ArrayRealVector(shares, false).getMaxIndex())));
        return nearest.size() - 1;
    }

    /** Writes one of the model's nodes in terms of the lower ones of a face. */
    private void express(int face, int local, Face lower, int[] blocks) {
        Face shape = geometry.faces().get(face);
        int node = geometry.topology().node(face, local);
        int first = model.unknowns().block(node) * components;
        double[] ofValue = lower.values(Layer.VALUE, shape.xi(local), shape.eta(local));
        double[] ofFlux = lower.values(Layer.FLUX, shape.xi(local), shape.eta(local));
        double spacing = geometry.spacing(node);
        double share = geometry.faces().share(node);
        Value[] gain = gains.at(node, model.fluxScale(face, node));
        for (int j = 0; j < blocks.length; j++) {
            if (Math.abs(ofValue[j]) > ROUNDING) {
                // The unknowns of a flux are scaled by the spacing at their node.
                double scale = shape instanceof QuadFace
                        ? 1
                        : spacing / geometry.spacing(model.unknowns().node(nearest.get(blocks[j])));
                Value entry = gain[0].times(ofValue[j]).plus(gain[1].times(ofFlux[j] * scale));
                for (int i = 0; i < entry.size(); i++) {
                    lifts.add(first + i / components, blocks[j] * components + i % components, entry.get(i));
                }
                for (int k = 0; k < components; k++) {
                    tests.add(blocks[j] * components + k, first + k, Complex.of(share * ofFlux[j]));
                }
            }
        }
    }

    /** Brings each row to the size of those that it is a sum of. */
    private Entries normalised(Entries all) {
        double[] sums = new double[size()];
        all.forEach((row, column, re, im) -> sums[row] += Math.abs(re));
        Entries scaled = new Entries();
        all.forEach((row, column, re, im) -> scaled.add(row, column, Complex.of(re / sums[row])));
        return scaled;
    }

    /** Returns the number of lower blocks. */
    int blocks() {
        return nearest.size();
    }

    /** Returns the number of lower unknowns, with the border. */
    int size() {
        return blocks() * components + model.size() - model.border().first();
    }

    /** Returns the model's block that lies nearest to a lower one. */
    int nearest(int block) {
        return nearest.get(block);
    }

    /** Returns P y for each vector. */
    double[][] lifted(double[][] vectors) {
        return lift.multiply(vectors);
    }

    /** Returns R b for each. */
    double[][] tested(double[][] vectors) {
        return rows.multiply(vectors);
    }
}
