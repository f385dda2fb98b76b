package org.nsbim.assembly.symmetric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.CurlForm;

/**
 * The integrand of the symmetric form between two kinds of density. It is a sum over a few planes of numbers: the entries of U
 * on and above its diagonal, and then the solid angle's kernel with the normal at the source, and with that at the target.
 */
final class Coupling {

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

    /** Returns the row of the entry of U that a plane holds. */
    int row(int plane) {
        return plane < components ? plane : plane - components;
    }

    /** Returns its column. */
    int column(int plane) {
        return plane < components ? plane : (plane + 1) % components;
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
