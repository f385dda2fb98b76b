package org.nsbim.assembly.estimate;

import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.support.Layer;

/**
 * Where refinement of a mesh of order 2 pays, and in which direction. An error in the value, in the flux or in the
 * shape acts as a residual, and a residual changes a total by its integral against the dual solution. For a matrix of
 * responses the dual solutions are the loads' own, and for other totals they are as singular as the solution is.
 */
public final class Indicators {
    /** Beside a crease there is no jump to see, so each layer errs by at least this part of its bend there. */
    private static final double[] BESIDE_CREASE = {0.02, 0.09};

    private final Stencils stencils;
    private final Interpolant shape;
    private final Clearance clearance;
    private final int[] real;
    private final double[] errors;
    private final double[] alongEdges;

    /** Measures a solution: for its matrix, if it has one, and else for its fields. */
    public Indicators(Solved solved) {
        Model model = solved.model();
        stencils = new Stencils(model.geometry());
        shape = Interpolant.ofShape(stencils);
        clearance = new Clearance(stencils);
        real = stencils.real();
        errors = new double[real.length];
        alongEdges = new double[3 * real.length];
        if (solved.matrix().isPresent()) {
            double[] scales = Difference.scales(solved);
            for (int load = 0; load < scales.length; load++) {
                addTotal(new LoadFields(model, stencils, clearance, solved.trace(load)), scales[load], false);
            }
        } else {
            LoadFields fields = new LoadFields(model, stencils, clearance, solved.trace(0));
            addTotal(fields, fields.work(), true);
            addFields(fields);
        }
    }

    /** Returns the part of the relative error that arises on each element of the solution's mesh. */
    public double[] errors() {
        return errors.clone();
    }

    /** Returns, at 3e + k, the error that comes from the length of the edge from corner k of element e. */
    public double[] alongEdges() {
        return alongEdges.clone();
    }

    private double error(LoadFields fields, Layer layer, int face) {
        Interpolant function = fields.layer(layer);
        double error = function.error(face);
        if (!stencils.touchesCrease(face)) {
            return error;
        }
        double bend = function.largestBend(face);
        return bend == 0
                ? 0
                : Math.max(error, BESIDE_CREASE[layer.index] * bend * Math.sqrt(bend / function.size(face)));
    }

    /** Refinement mends the shape only where the true one is known. */
    private double shapeError(int face) {
        return stencils.geometry.topology().surface(face).projection().isPresent() ? shape.error(face) : 0;
    }

    private void addTotal(LoadFields fields, double scale, boolean mayAmplify) {
        for (int i = 0; i < real.length; i++) {
            int face = real[i];
            double dual = stencils.area(face)
                    * (mayAmplify ? fields.dual(face) : fields.modulus(face) * fields.gradient(face))
                    / scale;
            double reach = stencils.geometry.faces().width(face) / (10 * fields.modulus(face));
            add(i, fields.layer(Layer.VALUE), dual / 2 * error(fields, Layer.VALUE, face));
            add(i, fields.layer(Layer.FLUX), dual * reach * error(fields, Layer.FLUX, face));
            add(
                    i,
                    shape,
                    stencils.area(face)
                            * fields.modulus(face)
                            * Math.pow(fields.strain(face), 2)
                            * shapeError(face)
                            / scale);
        }
    }

    /** The squares of these errors add up, so each takes its share of their root. */
    private void addFields(LoadFields fields) {
        Interpolant[] sources = {fields.layer(Layer.VALUE), fields.layer(Layer.FLUX), shape};
        double[][] squares = new double[sources.length][real.length];
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < real.length; i++) {
            int face = real[i];
            double shift = shapeError(face) * fields.gradient(face);
            boolean movesFlux = shift > 0 && fields.hasPointwiseFlux(face);
            double[] relative = {
                error(fields, Layer.VALUE, face) / fields.norm(Layer.VALUE),
                fields.hasPointwiseFlux(face) ? error(fields, Layer.FLUX, face) / fields.norm(Layer.FLUX) : 0,
                movesFlux
                        ? shift * fields.modulus(face) * fields.sensitivity(face) / fields.norm(Layer.FLUX)
                        : shift
                                / (fields.norm(Layer.VALUE)
                                        + fields.norm(Layer.FLUX) * fields.length(face) / fields.modulus(face))
            };
            for (int k = 0; k < sources.length; k++) {
                squares[k][i] = stencils.area(face) * Math.pow(clearance.weight(face) * relative[k], 2);
                sum += squares[k][i];
            }
        }
        for (int k = 0; k < sources.length; k++) {
            for (int i = 0; i < real.length; i++) {
                add(i, sources[k], squares[k][i] / Math.sqrt(sum));
            }
        }
    }

    /** The error along an edge goes as the square of the function's bend along it. */
    private void add(int index, Interpolant function, double error) {
        if (error > 0) {
            errors[index] += error;
            double largest = function.largestBend(real[index]);
            for (int k = 0; k < 3; k++) {
                double part = function.bend(3 * real[index] + k) / largest;
                alongEdges[3 * index + k] += error * part * part;
            }
        }
    }
}
