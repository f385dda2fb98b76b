package org.nsbim.assembly.system;

import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.SubtractionSums;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.mesh.topology.ShapeFunctions;

/**
 * The terms of collocation equations in the value and the flux at their own points: the subtraction sums. Where
 * constants are solutions, the sum for the value is taken over the whole boundary through the operator itself, as the
 * method's paper does, so that quadrature and compression leave constants exact. An instance is one thread's.
 */
public final class Diagonal {
    private final Model model;
    private final Equations rows;
    private final double[][] constants;
    private final boolean admitsConstants;
    private final SubtractionSums sums;
    private final int[] boundary;
    private final double[] shape;

    /** Takes the product of a weight with the value (layer 0) or the flux (layer 1) at a face's node. */
    @FunctionalInterface
    public interface Sink {
        /** Adds that product to a row. */
        void add(int row, int face, int local, int layer, Value weight);
    }

    /** The constants are the integrals, in every row, of a unit value along each axis. */
    public Diagonal(Model model, Equations rows, double[][] constants) {
        this.model = model;
        this.rows = rows;
        this.constants = constants;
        admitsConstants = rows.region().admitsConstants(rows.width());
        sums = new SubtractionSums(model.geometry().faces(), model.quantity(), !admitsConstants);
        boundary = rows.green().rules().isPlain() ? rows.region().faces().toArray() : new int[0];
        shape = new double[model.geometry().welded().nodesPerElement()];
    }

    /** Writes the terms of one target's rows. */
    public void write(int index, Sink sink) {
        Geometry geometry = model.geometry();
        Region region = rows.region();
        Target target = rows.targets().get(index);
        Vector3 normal = Collocation.normal(geometry, target);
        Rules rules = rows.green().rules();
        SubtractionSums.Terms terms = rules.isPlain()
                ? sums.global(region.medium(), rules, target, normal, boundary, !region.isBounded())
                : sums.local(
                        region.medium(),
                        rules,
                        target,
                        normal,
                        target.node() < 0 ? new int[] {target.face()} : geometry.fan(target.node()));
        ShapeFunctions.values(geometry.welded().order(), target.xi(), target.eta(), shape);
        for (int k = 0; k < rows.width(); k++) {
            int row = rows.firstRow() + index * rows.width() + k;
            Value[] weights = {
                admitsConstants ? exactForConstants(row, k) : Algebra.row(terms.onValue(), k),
                Algebra.row(terms.onFlux(), k)
            };
            for (int local = 0; local < shape.length; local++) {
                for (int layer = 0; shape[local] != 0 && layer < 2; layer++) {
                    sink.add(row, target.face(), local, layer, weights[layer].times(shape[local]));
                }
            }
        }
    }

    private Value exactForConstants(int row, int component) {
        Complex fromInfinity = rows.region().isBounded() ? Complex.ZERO : Complex.ONE;
        return Algebra.of(
                rows.width(),
                k -> (k == component ? fromInfinity : Complex.ZERO)
                        .minus(Algebra.slice(constants[k], model.quantity().isComplex(), row, 1)
                                .get(0)));
    }
}
