package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.output.Sizes;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;

/**
 * The root mean square error of the unknown value and flux at the nodes, from the difference between two solutions.
 * Faces near an edge count less, since the flux may be infinite there.
 */
final class FieldError {
    /** A layer that is below this part of its usual size counts as zero. */
    private static final double FAINT = 0.01;

    /** For each layer and element, the square of its part of the relative error. */
    private final double[][] squares;

    FieldError(Comparison comparison) {
        Sizes sizes = comparison.first().sizes(0);
        Model model = comparison.first().model();
        Clearance clearance = new Clearance(model.geometry().mesh());
        int[] real = sizes.real();
        double[] clear = IntStream.of(real)
                .mapToDouble(face -> clearance.weight(model.geometry(), face))
                .toArray();
        squares = new double[2][real.length];
        for (Layer layer : Layer.BOTH) {
            double norm = Double.MIN_NORMAL;
            for (int i = 0; i < real.length; i++) {
                Value[] own = comparison.first().trace(0).total(real[i], layer);
                Value[] other = comparison.second().trace(0).total(real[i], layer);
                Face face = model.geometry().faces().get(real[i]);
                Face others = comparison.second().model().geometry().faces().get(real[i]);
                double implied = FAINT
                        * sizes.on(real[i], layer.other())
                        * Math.pow(sizes.stiffness(real[i]), layer == Layer.FLUX ? 1 : -1);
                boolean counts = model.unknowns().isUnknown(real[i], layer)
                        || model.geometry().topology().patch(real[i]).isInterface();
                for (int local = 0; local < own.length; local++) {
                    double xi = face.xi(local);
                    double eta = face.eta(local);
                    // A grading crowds its nodes at an edge, where they count less still.
                    double weight = face.share(local)
                            * Math.pow(clear[i] * Math.min(1, face.jacobian(xi, eta) / face.area()), 2);
                    double miss = counts
                            ? comparison.factor()
                                    * own[local]
                                            .minus(Value.combination(others.values(layer, xi, eta), other))
                                            .norm()
                            : 0;
                    squares[layer.index][i] += weight * miss * miss;
                    norm += weight * (Math.pow(own[local].norm(), 2) + implied * implied);
                }
            }
            for (int i = 0; i < real.length; i++) {
                squares[layer.index][i] /= norm;
            }
        }
    }

    /** Returns the relative error of the layer that errs more. */
    double relative() {
        return of(worse());
    }

    private double of(Layer layer) {
        return Math.sqrt(Arrays.stream(squares[layer.index]).sum());
    }

    private Layer worse() {
        return of(Layer.FLUX) > of(Layer.VALUE) ? Layer.FLUX : Layer.VALUE;
    }

    /** Returns the square of each element's part of that layer's error. */
    double[] squares() {
        return squares[worse().index].clone();
    }
}
