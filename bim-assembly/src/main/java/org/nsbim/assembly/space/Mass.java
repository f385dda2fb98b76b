package org.nsbim.assembly.space;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Layer;

/** The integrals of the products of the shape functions on some faces, by the rule that totals take. */
final class Mass {
    private final RealMatrix[] matrices;

    private Mass(RealMatrix[] matrices) {
        this.matrices = matrices;
    }

    static Mass of(Faces all, int[] faces) {
        FaceRule rule = new FaceRule(all);

        RealMatrix[] matrices = new RealMatrix[faces.length];
        for (int face = 0; face < faces.length; face++) {
            Points points = rule.on(faces[face]);
            int size = all.topology().size(faces[face]);
            double[][] products = new double[size][size];
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    double sum = 0;
                    for (int k = 0; k < points.size(); k++) {
                        sum += points.weights()[k] * points.shape(Layer.VALUE, i)[k] * points.shape(Layer.VALUE, j)[k];
                    }
                    products[i][j] = sum;
                    products[j][i] = sum;
                }
            }
            matrices[face] = new Array2DRowRealMatrix(products, false);
        }
        return new Mass(matrices);
    }

    /** Returns the same for other shape functions, which are the columns of a matrix for each face. */
    Mass in(RealMatrix[] bases) {
        return new Mass(IntStream.range(0, bases.length)
                .mapToObj(
                        face -> bases[face].transpose().multiply(matrices[face]).multiply(bases[face]))
                .toArray(RealMatrix[]::new));
    }

    /** Returns the integrals of a polynomial on one of the faces times each shape function. */
    double[] moments(int face, double[] nodal) {
        return matrices[face].operate(nodal);
    }

    /** Returns the nodal values of the polynomials on one of the faces that have these moments, a row for each. */
    double[][] fit(int face, double[][] moments) {
        DecompositionSolver solver = new CholeskyDecomposition(matrices[face], 0, 0).getSolver();
        return Stream.of(moments)
                .map(row -> solver.solve(new ArrayRealVector(row, false)).toArray())
                .toArray(double[][]::new);
    }

    /** Returns the integral of the square of a polynomial on one of the faces. */
    double square(int face, double[] nodal) {
        return MathArrays.linearCombination(nodal, matrices[face].operate(nodal));
    }

    /**
     * Returns the continuous function whose moments are the sums of those that are given for each face.
     *
     * @param slots for each node of each face, the index of its value; negative where that is to be zero
     */
    double[] solve(IntFunction<double[]> moments, int[][] slots, int count) {
        double[] diagonal = gather(
                slots,
                count,
                face -> IntStream.range(0, slots[face].length)
                        .mapToDouble(local -> matrices[face].getEntry(local, local))
                        .toArray());
        // On a unit diagonal, the condition does not grow with the number of faces or the spread of their sizes.
        double[] scales = Arrays.stream(diagonal)
                .map(entry -> entry > 0 ? 1 / Math.sqrt(entry) : 0)
                .toArray();
        double[] side = gather(slots, count, moments);
        RealLinearOperator scaled = new RealLinearOperator() {
            @Override
            public int getRowDimension() {
                return count;
            }

            @Override
            public int getColumnDimension() {
                return count;
            }

            @Override
            public RealVector operate(RealVector x) {
                double[] values = MathArrays.ebeMultiply(x.toArray(), scales);
                double[] product = gather(slots, count, face -> matrices[face].operate(scatter(values, slots[face])));
                return new ArrayRealVector(MathArrays.ebeMultiply(product, scales), false);
            }
        };
        RealVector solution = new ConjugateGradient(Integer.MAX_VALUE, 1e-10, false)
                .solve(scaled, new ArrayRealVector(MathArrays.ebeMultiply(side, scales), false));
        return MathArrays.ebeMultiply(solution.toArray(), scales);
    }

    /** Returns the values at the nodes of a face that has these slots. */
    static double[] scatter(double[] values, int[] slots) {
        double[] own = new double[slots.length];
        Arrays.setAll(own, local -> slots[local] < 0 ? 0 : values[slots[local]]);
        return own;
    }

    private static double[] gather(int[][] slots, int count, IntFunction<double[]> onFace) {
        double[] sums = new double[count];
        for (int face = 0; face < slots.length; face++) {
            double[] own = onFace.apply(face);
            for (int local = 0; local < own.length; local++) {
                if (slots[face][local] >= 0) {
                    sums[slots[face][local]] += own[local];
                }
            }
        }
        return sums;
    }
}
