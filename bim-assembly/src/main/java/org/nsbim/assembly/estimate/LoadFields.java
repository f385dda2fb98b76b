package org.nsbim.assembly.estimate;

import java.util.Arrays;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Layer;

/** The value and the flux of one solved load, with their sizes. */
final class LoadFields {
    /** A layer that is below this part of what the other implies counts as zero, and is not measured by itself. */
    private static final double FAINT = 0.01;

    final Trace trace;
    private final Model model;
    private final Stencils stencils;
    private final Clearance clearance;
    private final Interpolant[] layers = new Interpolant[2];
    private final double[] norms = new double[2];

    LoadFields(Model model, Stencils stencils, Clearance clearance, Trace trace) {
        this.model = model;
        this.stencils = stencils;
        this.clearance = clearance;
        this.trace = trace;
        Arrays.setAll(
                layers, i -> Interpolant.of(stencils, model.quantity(), face -> trace.onFace(face, Layer.BOTH.get(i))));
        double[] own = new double[2];
        double[] implied = new double[2];
        for (int face : stencils.real()) {
            double weight = clearance.weight(face) * Math.sqrt(stencils.area(face));
            double value = weight * layers[0].size(face);
            double flux = weight * layers[1].size(face);
            double stiffness = modulus(face) / length(face);
            own[0] += value * value;
            own[1] += flux * flux;
            implied[0] += flux * flux / (stiffness * stiffness);
            implied[1] += value * value * stiffness * stiffness;
        }
        Arrays.setAll(norms, i -> Math.max(Double.MIN_NORMAL, Math.sqrt(own[i] + FAINT * FAINT * implied[i])));
    }

    /** Returns whether the solve found any of a layer on a face, rather than was given it. */
    static boolean isUnknown(Model model, int face, Layer layer) {
        for (Link link : model.unknowns().links(model.geometry().topology().node(face, 0))) {
            if (link.block() < model.unknowns().nodeBlocks() && link.gain(layer) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an accuracy holds for the flux on a face point by point: it is unknown, on a body with no edge. */
    boolean hasPointwiseFlux(int face) {
        return !clearance.hasEdges(face) && isUnknown(model, face, Layer.FLUX);
    }

    Interpolant layer(Layer layer) {
        return layers[layer.index];
    }

    /** Returns the root of the integral of a layer's square, weighted by the clearance. */
    double norm(Layer layer) {
        return norms[layer.index];
    }

    double modulus(int face) {
        return model.regionOf(face).modulus();
    }

    /** Returns the radius of the sphere that has the area of a face's body. */
    double length(int face) {

        return Math.sqrt(model.geometry()
                        .body(model.geometry().topology().patch(face).body())
                        .area()
                / (4 * Math.PI));
    }

    /** Returns the relative error of the flux on a face that lies a unit length from the true shape. */
    double sensitivity(int face) {
        return 1 / (2 * stencils.gap(face, length(face) / 2));
    }

    /** Like {@link #gradient}, but without a pressure, which can be huge in a gap and strains nothing. */
    double strain(int face) {
        if (model.regionOf(face).medium().volumeSource().isEmpty()) {
            return gradient(face);
        }
        Value[] flux = trace.onFace(face, Layer.FLUX);
        double sum = 0;
        for (int local = 0; local < flux.length; local++) {
            Vector3 normal = model.geometry().normal(model.geometry().topology().node(face, local));
            sum += Math.pow(flux[local].norm(), 2)
                    - Math.pow(flux[local].dot(normal).norm(), 2);
        }
        return layers[0].gradient(face) + Math.sqrt(Math.max(0, sum) / flux.length) / modulus(face);
    }

    /**
     * Returns about the size of the density by which a residual on a face changes the work. An unknown value counts in
     * full: a slender beam, or a cavity near resonance, moves far more than its load suggests, and errs by as much more.
     */
    double dual(int face) {
        double free = isUnknown(model, face, Layer.VALUE) ? layers[0].size(face) / length(face) : 0;
        return modulus(face) * (gradient(face) + free);
    }

    /** Returns the work of the flux in the value, if nothing cancelled and neither were zero. */
    double work() {
        double alone = model.problem().backgrounds().isEmpty() ? FAINT * FAINT : 1;
        double sum = Double.MIN_NORMAL;
        for (int face : stencils.real()) {
            double value = layers[0].size(face);
            double flux = layers[1].size(face);
            double stiffness = modulus(face) / length(face);
            sum += stencils.area(face)
                    * (value * flux + alone * stiffness * value * value + 0.1 * flux * flux / stiffness);
        }
        return sum;
    }

    /** Returns about the size of the value's whole gradient on a face. */
    double gradient(int face) {
        return layers[0].gradient(face) + layers[1].size(face) / modulus(face);
    }
}
