package org.nsbim.assembly.output;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.nsbim.api.Complex;
import org.nsbim.api.Field;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/** How large the terms are that a solution's numbers are sums of. A number that cancels is measured against them. */
public final class Sizes {
    /** A layer that is below this part of what the other implies is zero but for noise. */
    private static final double FAINT = 0.01;

    /** So is a layer on one surface that is below this part of its mean over the whole boundary. */
    private static final double SILENT = 1e-3;

    /** A field below this part of its usual size cannot be told from one that vanishes. */
    private static final double NOTHING = 1e-9;

    /** The flux on a surface is measured against at least this part of that along it. */
    private static final double ALONG = 0.05;

    private final Solved solved;
    private final Trace trace;
    private final double softest;
    private final Geometry geometry;
    private final int[] real;

    /** For each layer and face, the mean magnitude. */
    private final double[][] onFace;

    private final IdentityHashMap<BitSet, Double> totalsOfContacts = new IdentityHashMap<>();
    private final double[] overall = new double[2];

    Sizes(Solved solved, int load) {
        this.solved = solved;
        geometry = solved.model().geometry();
        real = geometry.topology().shown();
        onFace = new double[2][2 * geometry.topology().elementCount()];
        softest = solved.model().regions().stream()
                .mapToDouble(Region::stiffness)
                .min()
                .orElseThrow();
        trace = solved.trace(load);
        for (int face : real) {
            double[] shares = IntStream.range(0, geometry.topology().size(face))
                    .mapToDouble(geometry.faces().get(face)::share)
                    .toArray();
            for (Layer layer : Layer.BOTH) {
                Value[] nodal = trace.total(face, layer);
                onFace[layer.index][face] = new Mean()
                        .evaluate(Stream.of(nodal).mapToDouble(Value::norm).toArray(), shares);
            }
        }
        // The flux on a contact is known only as a total.
        for (int face : real) {
            trace.contact(face).ifPresent(faces -> onFace[1][face] = meanFlux(trace, faces));
        }
        overall[0] = mean(real, face -> onFace[0][face] + FAINT * onFace[1][face] / stiffness(face));
        overall[1] = mean(real, face -> onFace[1][face] + FAINT * onFace[0][face] * stiffness(face) / contrast(face));
    }

    private double meanFlux(Trace trace, BitSet contact) {
        return totalsOfContacts.computeIfAbsent(contact, any -> {
            int[] faces = IntStream.of(real).filter(contact::get).toArray();
            Value total = Functional.of(geometry.faces(), faces, Layer.FLUX, SurfaceFunction.constant(1), 1)
                    .apply(trace::total);
            return total.norm() / IntStream.of(faces).mapToDouble(this::area).sum();
        });
    }

    /** Returns how many times stiffer than the softest region that of a face is. Between such regions, the softest sets the flux. */
    private double contrast(int face) {
        return solved.model().regionOf(face).stiffness() / softest;
    }

    /** Returns the shown faces. */
    public int[] real() {
        return real;
    }

    /** Returns about the area of a face. */
    public double area(int face) {
        return geometry.faces().get(face).area();
    }

    private double mean(int[] faces, IntToDoubleFunction ofFace) {
        return IntStream.of(faces)
                        .mapToDouble(face -> area(face) * ofFace.applyAsDouble(face))
                        .sum()
                / IntStream.of(faces).mapToDouble(this::area).sum();
    }

    /** Returns the radius of the sphere that has the area of a face's body. */
    double length(int face) {
        return Math.sqrt(geometry.body(geometry.topology().patch(face).body()).area() / (4 * Math.PI));
    }

    /** Returns the flux that a unit value implies on a face. */
    public double stiffness(int face) {
        return solved.model().regionOf(face).modulus() / length(face);
    }

    /** Returns the mean magnitude of a layer on a face. */
    public double on(int face, Layer layer) {
        return onFace[layer.index][face];
    }

    /**
     * Returns the same on some faces, or the noise of the whole boundary if that is more. A scalar field that runs along them has no flux there,
     * but errs in that as much as any.
     */
    double on(int[] faces, Layer layer) {
        double along = layer == Layer.FLUX && solved.model().quantity().components() == 1
                ? ALONG * spread(faces) * mean(faces, face -> stiffness(face) / contrast(face))
                : 0;
        return Math.max(Math.max(mean(faces, face -> on(face, layer)), along), SILENT * overall(layer));
    }

    /** Returns by how much the magnitude of the value varies over some faces. */
    private double spread(int[] faces) {
        DoubleSummaryStatistics range = IntStream.of(faces)
                .boxed()
                .flatMap(face -> Stream.of(trace.total(face, Layer.VALUE)))
                .mapToDouble(Value::norm)
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Returns the same on the whole boundary. */
    public double overall(Layer layer) {
        return overall[layer.index];
    }

    /**
     * Returns the size of a layer on some faces alone, however little of the field reaches them. Symmetry can make one
     * layer vanish there, but not both.
     */
    double local(int[] faces, Layer layer) {
        IntToDoubleFunction size = layer == Layer.VALUE
                ? face -> Math.min(
                        overall[0],
                        contrast(face) * (on(face, layer) + FAINT * on(face, layer.other()) / stiffness(face)))
                : face -> FAINT * on(face, layer.other()) * stiffness(face) / contrast(face);
        return Math.max(mean(faces, face -> on(face, layer)), mean(faces, size)) + NOTHING * overall(layer);
    }

    /** Returns the part of the field's usual size that reaches a face, or the real one whose image it is. */
    double reach(int face) {
        int[] own = {
            geometry.topology().symmetry().sourceOfElement(geometry.topology().element(face))
        };
        return Math.min(1, local(own, Layer.VALUE) / overall[0] + local(own, Layer.FLUX) / overall[1]);
    }

    /** Returns the flux in a region that cannot be told from none. */
    double noise(Region region) {
        return overall[1] * region.stiffness() / softest;
    }

    /** Returns the part of its size on the boundary that a field keeps at a point, if it falls as fast as any does. */
    double decay(Vector3 point) {
        return Math.min(
                1,
                Math.pow(
                        geometry.diameter() / 2 / point.minus(geometry.origin()).norm(), 3));
    }

    /** Returns the usual size of a derived field: its median on the boundary, or what the two layers imply. */
    double typical(DerivedField field) {
        double slope =
                mean(real, face -> (on(face, Layer.VALUE) + on(face, Layer.FLUX) / stiffness(face)) / length(face));
        double implied = implied(field, slope, overall[1]);
        if (!field.onBoundary()) {
            return implied;
        }
        Field nodal = solved.boundary().field(field.quantity().name());
        // The median passes over the nodes that crowd a singular edge.
        double[] norms = IntStream.range(0, nodal.size())
                .mapToDouble(node -> nodal.get(node).norm())
                .sorted()
                .toArray();
        double ofFlux = implied(
                field,
                mean(real, face -> on(face, Layer.FLUX) / stiffness(face) / length(face)),
                mean(real, face -> on(face, Layer.FLUX)));
        return Math.max(norms[norms.length / 2], Math.max(ofFlux, SILENT * implied));
    }

    private double implied(DerivedField field, double slope, double pressure) {
        int size = solved.model().quantity().components();
        return field.formula()
                .apply(new LocalState(
                        Algebra.of(size, k -> Complex.of(overall[0])),
                        Algebra.of(3 * size, k -> Complex.of(slope / size)),
                        Complex.of(pressure)))
                .norm();
    }
}
