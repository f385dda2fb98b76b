package org.nsbim.assembly.space;

import java.util.Objects;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/**
 * The integral over some faces of a weight times one layer, held as a weight for each node of each face. Totals, the
 * entries of an analysis and the rows of constraints are all of this form.
 *
 * <p>A scalar weight scales the layer, a vector takes the scalar product with it, and a tensor multiplies it.
 */
public final class Functional {
    private final Layer layer;
    private final int[] faces;
    private final Value[][] weights;

    /** What multiplies the layer. */
    @FunctionalInterface
    public interface Weight {
        /** Returns the weight at one of a face's points, which are measured as the faces are. */
        Value at(int face, Points points, int index);
    }

    /** Takes one node's weight. */
    @FunctionalInterface
    public interface Visitor {
        /** Takes the weight of a layer at a face's node. */
        void accept(int face, int local, Layer layer, Value weight);
    }

    /** The nodal values of both layers. */
    @FunctionalInterface
    public interface Nodal {
        /** Returns a layer at the nodes of a face. */
        Value[] on(int face, Layer layer);
    }

    private Functional(Layer layer, int[] faces, Value[][] weights) {
        this.layer = layer;
        this.faces = faces;
        this.weights = weights;
    }

    /** Integrates a weight against each shape function of some faces. */
    public static Functional of(Faces all, int[] faces, Layer layer, Weight weight) {
        FaceRule rule = new FaceRule(all);
        Value[][] weights = new Value[faces.length][];
        for (int i = 0; i < faces.length; i++) {
            Points points = rule.on(faces[i]);
            weights[i] = new Value[all.topology().size(faces[i])];
            Value[] at = new Value[points.size()];
            for (int j = 0; j < at.length; j++) {
                at[j] = weight.at(faces[i], points, j).times(points.weights()[j]);
            }
            for (int local = 0; local < weights[i].length; local++) {
                weights[i][local] = Value.combination(points.shape(layer, local), at);
            }
        }
        return new Functional(layer, faces, weights);
    }

    /** Returns the functional whose weight is a multiple of a function of the point and the normal. */
    public static Functional of(Faces all, int[] faces, Layer layer, SurfaceFunction weight, double factor) {
        return of(
                all,
                faces,
                layer,
                (face, points, i) ->
                        weight.at(points.pointAt(i), points.normalAt(i)).times(factor));
    }

    /** Visits the weight of each node of each face. */
    public void forEach(Visitor visitor) {
        for (int i = 0; i < faces.length; i++) {
            for (int local = 0; local < weights[i].length; local++) {
                visitor.accept(faces[i], local, layer, weights[i][local]);
            }
        }
    }

    /** Returns the integral for some nodal values. There is at least one face. */
    public Value apply(Nodal values) {
        Value sum = null;
        for (int i = 0; i < faces.length; i++) {
            Value[] nodal = values.on(faces[i], layer);
            for (int local = 0; local < nodal.length; local++) {
                Value weight = weights[i][local];
                Value term = weight.size() == 1
                        ? nodal[local].times(weight.get(0))
                        : weight.size() == 3
                                ? Value.of(Algebra.dot(weight, nodal[local]))
                                : Algebra.times(weight, nodal[local]);
                sum = sum == null ? term : sum.plus(term);
            }
        }
        return Objects.requireNonNull(sum);
    }
}
