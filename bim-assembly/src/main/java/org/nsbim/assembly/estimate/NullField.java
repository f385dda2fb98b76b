package org.nsbim.assembly.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.support.Workers;

/**
 * The residual of the integral equation just beyond the boundary, where the field of an exact solution vanishes. It is
 * the residual between the collocation points, averaged over about an element, and needs no singular integral. It is
 * sampled at a bounded number of faces, so its cost is linear in the mesh.
 */
final class NullField {
    private static final int SAMPLES = 64;

    /** How far beyond a face a sample lies, as a part of its width. */
    private static final double DEPTH = 0.5;

    /** The integral is cut into at most this many parts for the threads, and no part has fewer faces than this. */
    private static final int PARTS = 256;

    /**
     * One residual.
     *
     * @param face the face that it lies beyond
     * @param count the number of faces that it stands for
     * @param depth how far beyond it lies
     * @param residual its size, in the unit of the value
     */
    record Sample(int face, double count, double depth, double residual) {}

    private NullField() {}

    /** Samples faces with a chance in proportion to their importance, which is positive for real faces alone. */
    static List<Sample> of(Model model, Trace trace, double[] importance, Workers workers) {
        double step = Arrays.stream(importance).sum() / SAMPLES;
        List<Sample> samples = new ArrayList<>();
        double due = step / 2;
        for (Region region : model.regions()) {
            List<Sample> chosen = new ArrayList<>();
            for (int face :
                    region.faces().filter(each -> each < importance.length).toArray()) {
                due -= importance[face];
                if (due < 0) {
                    due += step * Math.ceil(-due / step);
                    chosen.add(
                            new Sample(face, Math.max(1, step / importance[face]), depth(model.geometry(), face), 0));
                }
            }
            if (!chosen.isEmpty()) {
                samples.addAll(evaluate(model, region, trace, chosen, workers));
            }
        }
        return samples;
    }

    private static Vector3 normal(Geometry geometry, int face) {
        return geometry.faces().triangle(face).normal(1.0 / 3, 1.0 / 3);
    }

    private static double depth(Geometry geometry, int face) {
        double thickness = geometry.thickness(geometry.faces().centre(face), normal(geometry, face), face);
        return Math.min(DEPTH * geometry.faces().width(face), thickness / 4);
    }

    private static List<Sample> evaluate(
            Model model, Region region, Trace trace, List<Sample> chosen, Workers workers) {
        Geometry geometry = model.geometry();
        Quantity quantity = model.quantity();
        List<Target> targets = chosen.stream()
                .map(at -> Target.at(geometry.faces()
                        .centre(at.face)
                        .plus(normal(geometry, at.face).times(at.depth))))
                .toList();
        Rules rules = region.green().rules();
        Green green = new Green(region.green().function(), rules.isPlain() ? rules.forDerivatives() : rules);
        int[] faces = region.faces().toArray();
        int[] starts = SpatialOrder.tiles(faces.length, Math.max(PARTS, faces.length / PARTS));
        double[][] parts = new double[starts.length - 1][quantity.width() * targets.size()];
        workers.forEach(
                "estimating",
                parts.length,
                () -> new LayerIntegrator(geometry.faces(), quantity),
                (integrator, part) -> integrator.integrate(
                        green,
                        targets,
                        Arrays.copyOfRange(faces, starts[part], starts[part + 1]),
                        new Known(trace),
                        (column, planes) -> {},
                        (load, planes) ->
                                Loops.interleave(planes, 0, targets.size(), new double[][] {parts[part]}, 0)));
        List<Sample> samples = new ArrayList<>();
        for (int j = 0; j < targets.size(); j++) {
            Value miss = model.backgrounds()
                    .at(region, targets.get(j).point().plus(geometry.origin()))
                    .value();
            for (double[] part : parts) {
                miss = miss.minus(Algebra.slice(part, quantity.isComplex(), j * miss.size(), miss.size()));
            }
            Sample at = chosen.get(j);
            samples.add(new Sample(at.face, at.count, at.depth, miss.norm()));
        }
        return samples;
    }

    /** A solved trace as one known load. */
    private record Known(Trace trace) implements Densities {
        @Override
        public Link[] links(int node) {
            return Link.NONE;
        }

        @Override
        public FaceLoad[] loads(int face) {
            return new FaceLoad[] {new FaceLoad(0, trace.onFace(face, Layer.VALUE), trace.onFace(face, Layer.FLUX))};
        }

        @Override
        public int loadCount() {
            return 1;
        }
    }
}
