package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Monitor;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;

/**
 * Estimates the relative error of one solve, in time linear in its mesh. On each face it adds up what the solution's
 * roughness and the mesh's shape imply for the unknown layers, and a sample of true residuals sets a floor.
 *
 * <p>The factors are fitted to the error at the nodes, on point sources in spheres and cubes for the built-in kernels.
 * Where they are pairs, those are for order 1 and for the higher ones.
 */
public final class Estimator {
    /** The estimate from which the user is warned. */
    private static final double LARGE = 0.05;

    private static final double VALUE_FROM_VALUE = 1.2;
    private static final double VALUE_FROM_SHAPE = 1.6;
    private static final double VALUE_FROM_WORK = 0.2;
    private static final double VALUE_FROM_RESIDUAL = 1.3;
    private static final double[] FLUX_FROM_FLUX = {2, 2.5};
    private static final double[] FLUX_FROM_VALUE = {0.5, 3.5};
    private static final double[] FLUX_FROM_SHAPE = {4.5, 3.7};
    private static final double[] FLUX_BESIDE_CREASE = {1, 3.5};
    private static final double FLUX_FROM_RESIDUAL = 3;

    private final Model model;
    private final Stencils stencils;
    private final Clearance clearance;
    private final LoadFields fields;
    private final int[] real;

    /** For each layer and face, the square of its part of the relative error. */
    private final double[][] squares;

    private Estimator(Solved solved) {
        model = solved.model();
        stencils = new Stencils(model.geometry());
        clearance = new Clearance(stencils);
        fields = new LoadFields(model, stencils, clearance, solved.trace(0));
        real = stencils.real();
        squares = new double[2][stencils.count];
    }

    /** Returns a solution with its estimate, and with a warning if that is large. */
    public static Solved estimated(Solved solved) {
        Estimator estimator = new Estimator(solved);
        estimator.addRoughness();
        double[] totals = estimator.residuals();
        Arrays.setAll(
                totals,
                i -> Math.max(totals[i], Arrays.stream(estimator.squares[i]).sum()));
        Layer layer = totals[1] > totals[0] ? Layer.FLUX : Layer.VALUE;
        double[] own = estimator.squares[layer.index];
        Estimate estimate = new Estimate(
                Math.sqrt(totals[layer.index]),
                IntStream.of(estimator.real).mapToDouble(face -> own[face]).toArray());
        return solved.with(
                estimate,
                Optional.empty(),
                estimate.relative() < LARGE ? List.of() : List.of(estimator.warning(estimate, layer)));
    }

    private void addRoughness() {
        Interpolant shape = Interpolant.ofShape(stencils);
        int order = Math.min(2, stencils.order) - 1;
        for (int face : real) {
            double value = fields.layer(Layer.VALUE).error(face);
            double shift = model.geometry().topology().surface(face).isSmooth()
                    ? shape.error(face) * fields.gradient(face)
                    : 0;
            double flux = new Vector3(
                            FLUX_FROM_FLUX[order] * fields.layer(Layer.FLUX).error(face) / fields.modulus(face),
                            FLUX_FROM_VALUE[order]
                                    * value
                                    / model.geometry().faces().width(face),
                            FLUX_FROM_SHAPE[order] * (shift > 0 ? shift * fields.sensitivity(face) : 0))
                    .norm();
            double[] parts = parts(
                    face,
                    new Vector3(VALUE_FROM_VALUE * value, VALUE_FROM_SHAPE * shift, 0).norm(),
                    flux * fields.modulus(face) * (stencils.touchesCrease(face) ? FLUX_BESIDE_CREASE[order] : 1));
            squares[0][face] = parts[0];
            squares[1][face] = parts[1];
        }
    }

    /** Returns a face's part of each layer's squared error, given the errors that the layers have if they are free. */
    private double[] parts(int face, double value, double flux) {
        double[] errors = new double[2];
        for (Link link : model.unknowns().links(model.geometry().topology().node(face, 0))) {
            Value toValue = link.value();
            Value toFlux = link.flux();
            if (link.block() < model.unknowns().nodeBlocks()) {
                errors[0] = toValue == null ? errors[0] : value;
                if (toFlux != null) {
                    // Where the whole value is the unknown, the condition ties the flux to it.
                    boolean isTied =
                            Algebra.identity(model.quantity().components(), 1).equals(toValue);
                    errors[1] = isTied
                            ? value * toFlux.norm() / Math.sqrt(model.quantity().components())
                            : flux;
                }
            }
        }
        Arrays.setAll(
                errors,
                i -> stencils.area(face)
                        * Math.pow(clearance.weight(face) * errors[i] / fields.norm(Layer.BOTH.get(i)), 2));
        return errors;
    }

    /** Returns each layer's squared error as the residuals have it. Half the samples follow the area, half the error. */
    private double[] residuals() {
        double area = IntStream.of(real).mapToDouble(stencils::area).sum();
        double rough =
                Arrays.stream(squares[0]).sum() + Arrays.stream(squares[1]).sum() + Double.MIN_NORMAL;
        double[] importance = new double[stencils.count];
        for (int face : real) {
            importance[face] = stencils.area(face) / area + (squares[0][face] + squares[1][face]) / rough;
        }
        double[] totals = new double[2];
        double change = 0;
        try (Workers workers = new Workers(model.problem().settings().threads(), Monitor.NONE)) {
            for (NullField.Sample sample : NullField.of(model, fields.trace, importance, workers)) {
                int face = sample.face();
                change += LoadFields.isUnknown(model, face, Layer.VALUE)
                        ? sample.count() * stencils.area(face) * fields.dual(face) * sample.residual()
                        : 0;
                double[] parts = parts(
                        face,
                        VALUE_FROM_RESIDUAL * sample.residual(),
                        FLUX_FROM_RESIDUAL * sample.residual() * fields.modulus(face) / fields.length(face));
                Arrays.setAll(totals, i -> totals[i] + sample.count() * parts[i]);
            }
        }
        // A slender body amplifies its residuals, which shows in how they would change the work.
        totals[0] = Math.max(totals[0], Math.pow(VALUE_FROM_WORK * change / fields.work(), 2));
        return totals;
    }

    private String warning(Estimate estimate, Layer layer) {
        int worst = real[0];
        for (int face : real) {
            worst = squares[layer.index][face] > squares[layer.index][worst] ? face : worst;
        }
        Kernel kernel = model.problem().kernel();
        Geometry geometry = model.geometry();
        return String.format(
                Locale.ROOT,
                "The mesh is too coarse for this solution: the %s on the boundary may be off by %s, most of all on"
                        + " \"%s\" near %s. Totals are often closer. Refine the mesh, or ask for an accuracy.",
                (layer == Layer.VALUE ? kernel.value() : kernel.flux()).name(),
                estimate.relative() < 1 ? "about " + Math.round(100 * estimate.relative()) + "%" : "its whole size",
                geometry.topology().surface(worst).name(),
                geometry.faces().centre(worst).plus(geometry.origin()));
    }
}
