package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.CurlForm;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.support.Algebra;

/**
 * The integrand of the symmetric form between two kinds of density. It is a sum over a few planes of numbers: the entries of U
 * on and above its diagonal, and then the solid angle's kernel with the normal at the source, and with that at the target.
 */
final class Coupling {

    private static final Vector3 OBLIQUE = new Vector3(Math.E, -Math.PI, Math.sqrt(2)).unit();

    final int components;

    /** The number of the planes of U, which is also the index of the first of the other two. */
    final int entries;

    private final CurlForm form;

    /** By the kind at the target, that at the source, the pair of components and the plane. */
    private final double[][][][] factors;

    /** Takes the form of a medium, and the weight of its equation. */
    Coupling(CurlForm form, int components, double weight) {
        this.form = form;
        this.components = components;
        entries = components * (components + 1) / 2;
        factors = new double[Kind.ALL.size()][Kind.ALL.size()][components * components][entries + 2];
        for (Kind target : Kind.ALL) {
            for (Kind source : Kind.ALL) {
                IntStream.range(0, components * components)
                        .forEach(pair -> Arrays.setAll(
                                factors(target, source, pair),
                                plane -> weight * factor(target, pair % components, source, pair / components, plane)));
            }
        }
    }

    /** Returns the factor on each plane. In a pair of components, that at the target runs fastest. */
    double[] factors(Kind target, Kind source, int pair) {
        return factors[target.index][source.index][pair];
    }

    /** Returns how many of the planes a pair needs. */
    int planes(Carrier target, Carrier source) {
        return entries
                + (target.has(Kind.VALUE) && source.has(Kind.FLUX)
                        ? 2
                        : target.has(Kind.FLUX) && source.has(Kind.VALUE) ? 1 : 0);
    }

    /** Returns the row of the entry of U that a plane holds. */
    int row(int plane) {
        return plane < components ? plane : plane - components;
    }

    /** Returns its column. */
    int column(int plane) {
        return plane < components ? plane : (plane + 1) % components;
    }

    /** Returns what takes the planes of an isotropic U to those of a step that lies in other axes as its own does in some. */
    double[][] turning(List<Vector3> from, List<Vector3> to) {
        double[][] turn = new double[3][3];
        for (int i = 0; i < 27; i++) {
            turn[i / 9][i % 3] +=
                    to.get(i / 3 % 3).get(i / 9) * from.get(i / 3 % 3).get(i % 3);
        }
        double[][] turning = new double[entries][entries];
        for (int i = 0; i < entries * entries; i++) {
            double[] first = turn[row(i / entries)];
            double[] second = turn[column(i / entries)];
            int k = row(i % entries);
            int l = column(i % entries);
            turning[i / entries][i % entries] =
                    components == 1 ? 1 : first[k] * second[l] + (k == l ? 0 : first[l] * second[k]);
        }
        return turning;
    }

    /** Returns whether a region's U follows that under a reflection in an oblique plane. */
    boolean isIsotropic(Region region) {
        UnaryOperator<Vector3> image = step -> step.minus(OBLIQUE.times(2 * OBLIQUE.dot(step)));
        List<Vector3> axes = List.of(Vector3.axis(0), Vector3.axis(1), Vector3.axis(2));
        Function<Vector3, double[]> planes = step -> {
            Value green = Algebra.evaluate(region.medium()::green, components, step, OBLIQUE)[0];
            return IntStream.range(0, entries)
                    .mapToDouble(plane -> green.re(row(plane) * components + column(plane)))
                    .toArray();
        };
        Vector3 step = new Vector3(1, 2, -4).times(region.size());
        double[] own = planes.apply(step);
        double[] turned = MatrixUtils.createRealMatrix(
                        turning(axes, axes.stream().map(image).toList()))
                .operate(own);
        return MathArrays.distance(turned, planes.apply(image.apply(step))) < 1e-12 * MathArrays.safeNorm(own);
    }

    private double factor(Kind target, int i, Kind source, int j, int plane) {
        if (plane >= entries) {
            boolean couples = plane == entries
                    ? target == Kind.FLUX && source == Kind.VALUE
                    : target == Kind.VALUE && source == Kind.FLUX;
            return couples && i == j ? 1 : 0;
        }
        if (target == Kind.VALUE || source == Kind.VALUE) {
            return 0;
        }
        double[] unit = new double[components * components];
        unit[row(plane) * components + column(plane)] = 1;
        unit[column(plane) * components + row(plane)] = 1;
        Value green = Value.of(unit);
        if (target.isCurl()) {
            return source.isCurl()
                    ? form.energy(green, curl(target, i), curl(source, j))
                    : form.doubleLayer(green, curl(target, i)).re(j);
        }
        return source.isCurl() ? form.doubleLayer(green, curl(source, j)).re(i) : -unit[i * components + j];
    }

    private Value curl(Kind kind, int component) {
        double[] unit = new double[3 * components];
        unit[3 * component + kind.index] = 1;
        return Value.of(unit);
    }
}
