package org.nsbim.assembly.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.mesh.geometry.Contour;

/** Integrates a function of the place on each of some faces. Where it states that it breaks, it is integrated up to that line. */
public final class FaceIntegrals {

    private FaceIntegrals() {}

    /** How closely it is integrated. The difference between the two shows the error of the finer. */
    public enum Rule {
        FINE(6, 1),
        COARSE(2, 0.5);

        /** What it allows for beside a product of two fields. */
        final int degree;

        /** Its points for each node, towards a graded side. */
        final double share;

        Rule(int degree, double share) {
            this.degree = degree;
            this.share = share;
        }
    }

    /** What is integrated. */
    @FunctionalInterface
    public interface Integrand {
        /** Returns its value at the place (ξ, η, 0) of a face, and gives the levels at whose zeros it breaks. */
        Value at(int face, Vector3 place, DoubleConsumer levels);
    }

    /**
     * The result.
     *
     * @param total the integral
     * @param magnitude that of the integrand's norm
     */
    public record Sum(Value total, double magnitude) {
        Sum plus(Sum other) {
            return new Sum(total.plus(other.total), magnitude + other.magnitude);
        }
    }

    /** Returns the integral over at least one face. */
    public static Sum of(
            Geometry geometry, int[] faces, Integrand integrand, Rule rule, double tolerance, Workers workers) {
        DoubleStream.Builder stated = DoubleStream.builder();
        Value zero = Value.zero(integrand
                .at(faces[0], geometry.faces().get(faces[0]).middle(), stated)
                .size());
        int levels = (int) stated.build().count();
        Sum sum = new Sum(zero, 0);
        List<FaceData> broken = new ArrayList<>();
        Points points = new Points();
        for (int face : faces) {
            FaceData data = new FaceData(
                    geometry,
                    face,
                    point -> integrand.at(face, point.place(), point::breaksAt),
                    node -> 0,
                    Collections.nCopies(geometry.topology().size(face), zero).toArray(Value[]::new),
                    levels,
                    Layer.FLUX);
            if (levels > 0 && data.pieces().stream().anyMatch(piece -> data.contour(piece) != Contour.NONE)) {
                broken.add(data);
                continue;
            }
            geometry.faces().get(face).ruleWithinNodes(rule.degree, rule.share, points);
            for (int i = 0; i < points.size(); i++) {
                Value term = integrand
                        .at(face, new Vector3(points.xi()[i], points.eta()[i], 0), level -> {})
                        .times(points.weights()[i]);
                sum = sum.plus(new Sum(term, term.norm()));
            }
        }
        return DataIntegrals.of(broken, tolerance, workers).stream()
                .map(own -> new Sum(
                        Algebra.of(
                                zero.size(),
                                k -> new Complex(
                                        StatUtils.sum(own.moments[2 * k]), StatUtils.sum(own.moments[2 * k + 1]))),
                        own.magnitude))
                .reduce(sum, Sum::plus);
    }
}
