package org.nsbim.assembly.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Quantity;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Analysis;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.topology.ElementTree;

/** How much two solutions of one problem differ, in the measure that a requested accuracy refers to. */
public final class Difference {
    private Difference() {}

    /** Returns the relative difference of their matrices if they have them, and else of their fields and totals. */
    public static double between(Solved coarse, Solved fine) {
        return fine.matrix().isPresent()
                ? ofMatrices(coarse, fine)
                : Math.max(ofFields(coarse, fine), ofTotals(coarse, fine));
    }

    /**
     * Returns what each diagonal entry of the matrix is measured against: the largest entry, but less for a mode that
     * is small only by its unit, as a translation is beside the rotation of a large body.
     */
    static double[] scales(Solved solved) {
        Solution.BodyMatrix matrix = solved.matrix().orElseThrow();
        List<Analysis.Mode> modes = solved.model().analysis().orElseThrow().modes();
        double radius = solved.model().geometry().diameter() / 2;
        double[] units = new double[matrix.rows().size()];
        for (int i = 0; i < 9 * units.length; i++) {
            Value sample = modes.get(i / 9 % modes.size())
                    .shape()
                    .at(Vector3.axis(i % 3).times(radius), Vector3.axis(i / 3 % 3));
            units[i / 9] += sample.norm() * sample.norm();
        }
        double largest = Double.MIN_NORMAL;
        double perUnit = Double.MIN_NORMAL;
        for (int i = 0; i < units.length; i++) {
            largest = Math.max(largest, Math.abs(matrix.get(i, i)));
            perUnit = units[i] > 0 ? Math.max(perUnit, Math.abs(matrix.get(i, i)) / units[i]) : perUnit;
        }
        for (int i = 0; i < units.length; i++) {
            units[i] = units[i] > 0 ? Math.min(largest, units[i] * perUnit) : largest;
        }
        return units;
    }

    /** Returns the flux if any of it is unknown, or else the value, with its mean magnitude on the boundary. */
    public static Map.Entry<Quantity, Double> size(Solved solved) {
        Model model = solved.model();
        Geometry geometry = model.geometry();
        int[] real = IntStream.range(0, geometry.topology().elementCount())
                .filter(geometry.topology()::isReal)
                .toArray();
        Layer layer = IntStream.of(real).anyMatch(face -> LoadFields.isUnknown(model, face, Layer.FLUX))
                ? Layer.FLUX
                : Layer.VALUE;
        FaceRule rule = new FaceRule(geometry.faces());
        double sum = 0;
        double area = 0;
        for (int face : real) {
            Points points = rule.on(face);
            Value[] nodal = solved.trace(0).total(face, layer);
            for (int i = 0; i < points.size(); i++) {
                sum += points.weights()[i] * points.interpolate(i, nodal).norm();
                area += points.weights()[i];
            }
        }
        return Map.entry(
                layer == Layer.VALUE
                        ? model.quantity()
                        : model.problem().kernel().flux(),
                sum / area);
    }

    private static double ofMatrices(Solved coarse, Solved fine) {
        double[] scales = scales(fine);
        Solution.BodyMatrix before = coarse.matrix().orElseThrow();
        Solution.BodyMatrix after = fine.matrix().orElseThrow();
        double largest = 0;
        for (int i = 0; i < scales.length; i++) {
            for (int j = 0; j < scales.length; j++) {
                double scale = Math.sqrt(scales[i]) * Math.sqrt(scales[j]);
                largest = Math.max(largest, Math.abs(after.get(i, j) - before.get(i, j)) / scale);
            }
        }
        return largest;
    }

    /**
     * Compares the fields at the coarse nodes, by the root mean square with the clearance as weight. On a body with
     * edges the flux is left to {@link #ofTotals}: it is infinite along them, and converges slowly all around.
     */
    private static double ofFields(Solved coarse, Solved fine) {
        Geometry geometry = coarse.model().geometry();
        Stencils stencils = new Stencils(geometry);
        Clearance clearance = new Clearance(stencils);
        LoadFields before = new LoadFields(coarse.model(), stencils, clearance, coarse.trace(0));
        Trace after = fine.trace(0);

        double[] sums = new double[2];
        for (int face : stencils.real()) {
            Value[][] own = {before.trace.onFace(face, Layer.VALUE), before.trace.onFace(face, Layer.FLUX)};
            for (int local = 0; local < stencils.nodes; local++) {
                int node = geometry.topology().node(face, local);
                double weight = clearance.weight(face, geometry.faces().position(node));
                if (geometry.topology().isShared(node) || weight < 1e-6) {
                    continue;
                }
                ElementTree.Hit hit = fine.model().geometry().tree().nearest(geometry.position(node));
                double[] shape = fine.model().geometry().topology().reference().values(hit.xi(), hit.eta());
                for (Layer layer : before.hasPointwiseFlux(face) ? Layer.BOTH : List.of(Layer.VALUE)) {
                    Value change = Value.combination(shape, after.onFace(hit.element(), layer))
                            .minus(own[layer.index][local]);
                    sums[layer.index] += stencils.area(face)
                            / stencils.nodes
                            * Math.pow(weight * change.norm() / before.norm(layer), 2);
                }
            }
        }
        return Math.sqrt(Math.max(sums[0], sums[1]));
    }

    /**
     * Compares, on each surface, the integrals against the monomials up to the third degree: the total, the moments, and
     * what else is felt from a distance. Each is measured against that of the magnitude over the whole boundary.
     */
    private static double ofTotals(Solved coarse, Solved fine) {
        Stencils stencils = new Stencils(fine.model().geometry());
        LoadFields fields = new LoadFields(fine.model(), stencils, new Clearance(stencils), fine.trace(0));
        double area = IntStream.of(stencils.real()).mapToDouble(stencils::area).sum();
        double largest = 0;
        for (Layer layer : Layer.BOTH) {
            SurfaceMoments before =
                    new SurfaceMoments(coarse, layer, fine.model().geometry());
            SurfaceMoments after = new SurfaceMoments(fine, layer, fine.model().geometry());
            double scale = Math.max(fields.norm(layer) * Math.sqrt(area), after.largestTotal());
            largest = Math.max(largest, after.distance(before) / scale);
        }
        return largest;
    }
}
