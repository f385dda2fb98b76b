package org.nsbim.assembly.symmetric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.assembly.support.Loops;

/** Picks, from some vectors in turn, those that the earlier ones do not span, and gives each as a sum of those. */
final class PickedVectors {

    /** A rest below this part of a vector is rounding. */
    private static final double ROUNDING = 1e-11;

    private final List<double[]> picked = new ArrayList<>();

    /** An orthonormal basis, and each of its vectors as a sum of those that were picked. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> sums = new ArrayList<>();

    /** Returns the vectors that it has picked, each of length one. */
    List<double[]> picked() {
        return picked;
    }

    /** Returns the factor on each vector that has been picked by now. Those that are rounding are zero. */
    double[] add(double[] vector) {
        double[] rest = vector.clone();
        double[] factors = new double[picked.size()];
        double length = Math.sqrt(Loops.dot(vector, vector));
        for (int pass = 0; pass < 2 && Loops.dot(rest, rest) > ROUNDING * ROUNDING * length * length; pass++) {
            for (int k = 0; k < basis.size(); k++) {
                double part = Loops.dot(basis.get(k), rest);
                Loops.add(rest, -part, basis.get(k), rest.length);
                Loops.add(factors, part, sums.get(k), k + 1);
            }
        }
        double left = Math.sqrt(Loops.dot(rest, rest));
        if (left <= ROUNDING * length) {
            Arrays.setAll(factors, k -> Math.abs(factors[k]) > ROUNDING * length ? factors[k] : 0);
            return factors;
        }
        picked.add(MathArrays.scale(1 / length, vector));
        basis.add(MathArrays.scale(1 / left, rest));
        double[] sum = Arrays.copyOf(MathArrays.scale(-1 / left, factors), picked.size());
        sum[factors.length] = length / left;
        sums.add(sum);
        double[] own = new double[picked.size()];
        own[factors.length] = length;
        return own;
    }
}
