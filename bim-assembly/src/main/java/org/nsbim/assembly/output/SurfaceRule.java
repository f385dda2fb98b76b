package org.nsbim.assembly.output;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.PointSource;
import org.nsbim.api.kernel.SolvedBoundary;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;

/**
 * Quadrature points on the boundary of a region, in the user's coordinates, with the totals there. They lie in one array,
 * since a far field passes over them once for each direction.
 */
final class SurfaceRule {
    /** The point, the normal and the weight, which the value and the flux follow. */
    private static final int GEOMETRY = 7;

    private final int components;
    private final int stride;
    private final double[] numbers;

    SurfaceRule(Model model, Region region, Trace trace) {
        components = model.quantity().components();
        stride = GEOMETRY + 4 * components;
        DoubleStream.Builder all = DoubleStream.builder();
        Faces faces = model.geometry().faces();
        Symmetry symmetry = faces.topology().symmetry();
        Points points = new Points();
        region.faces().forEach(face -> {
            int flush = faces.topology().flush(face);
            region.green().rules().distant(faces.get(face), points);
            Value[] values = trace.onFace(face, Layer.VALUE);
            Value[] fluxes = trace.onFace(face, Layer.FLUX);
            for (int i = 0; i < points.size(); i++) {
                Vector3 point = points.pointAt(i).plus(model.geometry().origin());
                Value value = points.interpolate(i, Layer.VALUE, values);
                Value flux = points.interpolate(i, Layer.FLUX, fluxes);
                append(all, point, points.normalAt(i), points.weights()[i], value, flux);
                if (flush != 0) {
                    append(
                            all,
                            point,
                            points.normalAt(i).times(-1),
                            points.weights()[i],
                            symmetry.image(value, flush),
                            symmetry.image(flux, flush));
                }
            }
        });
        numbers = all.build().toArray();
    }

    private static void append(
            DoubleStream.Builder all, Vector3 point, Vector3 normal, double weight, Value value, Value flux) {
        all.add(point.x())
                .add(point.y())
                .add(point.z())
                .add(normal.x())
                .add(normal.y())
                .add(normal.z())
                .add(weight);
        for (Value layer : List.of(value, flux)) {
            for (int k = 0; k < layer.size(); k++) {
                all.add(layer.re(k)).add(layer.im(k));
            }
        }
    }

    private Vector3 vector(int at) {
        return new Vector3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }

    private double weight(int point) {
        return numbers[point + GEOMETRY - 1];
    }

    private int start(int point, Layer layer) {
        return point + GEOMETRY + 2 * components * layer.index;
    }

    private Value total(int point, Layer layer) {
        int from = start(point, layer);
        return Algebra.of(components, k -> new Complex(numbers[from + 2 * k], numbers[from + 2 * k + 1]));
    }

    double integrate(SolvedBoundary.Density density) {
        return IntStream.range(0, numbers.length / stride)
                .map(index -> index * stride)
                .mapToDouble(at -> weight(at)
                        * density.at(vector(at), vector(at + 3), total(at, Layer.VALUE), total(at, Layer.FLUX)))
                .sum();
    }

    /** Returns ∫ (Uᵀ q − Tᵀ u) dS for a smooth function U with the flux T. */
    Value layers(PointSource source) {
        Block value = new Block(components);
        Block flux = new Block(components);
        double[] sum = new double[2 * components];
        for (int at = 0; at < numbers.length; at += stride) {
            value.clear();
            flux.clear();
            source.evaluate(vector(at), vector(at + 3), value, flux);
            for (int i = 0; i < components; i++) {
                for (int j = 0; j < components; j++) {
                    add(weight(at), value, i, j, start(at, Layer.FLUX) + 2 * i, sum);
                    add(-weight(at), flux, i, j, start(at, Layer.VALUE) + 2 * i, sum);
                }
            }
        }
        return Algebra.slice(sum, true, 0, components);
    }

    private void add(double weight, Block block, int row, int column, int density, double[] sum) {
        double re = weight * block.re(row, column);
        double im = weight * block.im(row, column);
        sum[2 * column] += re * numbers[density] - im * numbers[density + 1];
        sum[2 * column + 1] += re * numbers[density + 1] + im * numbers[density];
    }
}
