package org.nsbim.assembly.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.nsbim.api.Complex;
import org.nsbim.api.InputException;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.support.Algebra;

/**
 * How the flux of a medium follows from the gradient of its value, and from its pressure. The kernel does not say, so the
 * law is fitted to its Green's function, which it must match to the digits of a central difference.
 */
final class FluxLaw {
    /** The index of the pressure, after the three axes of the gradient. */
    static final int PRESSURE = 3;

    private static final int POINTS = 12;
    private static final double STEP = 1e-5;

    /** Singular values below this part of the largest are a constraint on the gradient, such as that it has no trace. */
    private static final double CONSTRAINED = 1e-7;

    private static final double MISFIT = 1e-6;

    /** Beyond this many times the modulus, a term magnifies the error of the gradient, and the pressure stands in for it. */
    private static final double STIFF = 100;

    private final int size;

    /** For each axis of the normal and each component of the flux, the two parts of the coefficient of each of the {@link #samples}. */
    private final RealVector[][] coefficients = new RealVector[3][];

    private final boolean hasPressure;
    private double misfit;

    private FluxLaw(Region region, int size, double length, boolean hasPressure) {
        this.size = size;
        this.hasPressure = hasPressure;
        SplittableRandom random = new SplittableRandom(1);
        List<Vector3> points = Stream.generate(
                        () -> new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                                .unit()
                                .times(length))
                .limit(POINTS)
                .toList();
        List<List<Complex>> states = points.stream()
                .flatMap(point -> IntStream.range(0, size).mapToObj(source -> samples(region, point, source)))
                .toList();
        int count = states.get(0).size();
        RealMatrix matrix = MatrixUtils.createRealMatrix(2 * states.size(), 2 * count);
        for (int i = 0; i < states.size() * count; i++) {
            Complex entry = states.get(i / count).get(i % count);
            matrix.setSubMatrix(
                    new double[][] {{entry.re(), -entry.im()}, {entry.im(), entry.re()}}, i / count * 2, i % count * 2);
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(matrix);
        double[] inverted = Arrays.stream(decomposition.getSingularValues())
                .map(value -> value > CONSTRAINED * decomposition.getNorm() ? 1 / value : 0)
                .toArray();
        RealMatrix inverse = decomposition
                .getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverted))
                .multiply(decomposition.getUT());
        for (int axis = 0; axis < 3; axis++) {
            Vector3 normal = Vector3.axis(axis);
            coefficients[axis] = IntStream.range(0, size)
                    .mapToObj(component -> fit(
                            matrix,
                            inverse,
                            points.stream()
                                    .flatMap(point -> IntStream.range(0, size)
                                            .mapToObj(source ->
                                                    green(region.medium(), point, normal)[1].get(component, source)))
                                    .toList()))
                    .toArray(RealVector[]::new);
        }
    }

    /**
     * Returns a region's law, from its Green's function at some distance.
     *
     * @throws InputException if the flux is no linear function of the gradient and the pressure
     */
    static FluxLaw of(Region region, int size, double length) {
        FluxLaw law = new FluxLaw(region, size, length, false);
        boolean isStiff = Stream.of(law.coefficients)
                .flatMap(Stream::of)
                .anyMatch(row -> row.getNorm() > STIFF * region.modulus());
        if ((law.misfit > MISFIT || isStiff) && region.medium().volumeSource().isPresent()) {
            law = new FluxLaw(region, size, length, true);
        }
        if (!(law.misfit <= MISFIT)) {
            throw new InputException(
                            "this kernel's flux is no linear function of the gradient and the pressure, so it cannot have sheets. Give them a thickness.")
                    .about("sheets");
        }
        return law;
    }

    private Block[] green(Medium medium, Vector3 point, Vector3 normal) {
        Block[] blocks = {new Block(size), new Block(size)};
        medium.green(point, normal, blocks[0], blocks[1]);
        return blocks;
    }

    /** Returns the gradient of a source's field, axis by axis, and then its pressure over the modulus. */
    private List<Complex> samples(Region region, Vector3 point, int source) {
        double step = STEP * point.norm();
        return IntStream.range(0, 3 * size + (hasPressure ? 1 : 0))
                .mapToObj(i -> {
                    if (i < 3 * size) {
                        Vector3 along = Vector3.axis(i / size).times(step);
                        return green(region.medium(), point.plus(along), along.unit())[0]
                                .get(i % size, source)
                                .minus(green(region.medium(), point.minus(along), along.unit())[0].get(
                                        i % size, source))
                                .times(0.5 / step);
                    }
                    // By reciprocity, it is the field that a source of volume at the point has at the source.
                    Block value = new Block(size);
                    region.medium()
                            .volumeSource()
                            .orElseThrow()
                            .evaluate(point.times(-1), Vector3.axis(2), value, new Block(size));
                    return value.get(source, 0).times(1 / region.modulus());
                })
                .toList();
    }

    private RealVector fit(RealMatrix matrix, RealMatrix inverse, List<Complex> fluxes) {
        RealVector wanted = new ArrayRealVector(fluxes.stream()
                .flatMapToDouble(flux -> DoubleStream.of(flux.re(), flux.im()))
                .toArray());
        RealVector found = inverse.operate(wanted);
        misfit = Math.max(misfit, matrix.operate(found).getDistance(wanted) / wanted.getNorm());
        // What the differences leave of a term that is not there would cost a whole integral.
        return found.map(term -> Math.abs(term) < 1e-9 * found.getLInfNorm() ? 0 : term);
    }

    private static Complex coefficient(RealVector parts, int index) {
        return new Complex(parts.getEntry(2 * index), parts.getEntry(2 * index + 1));
    }

    /** Returns the number of its terms: the three axes, and perhaps the pressure. */
    int terms() {
        return hasPressure ? 4 : 3;
    }

    /** Returns the matrix that takes the derivative along an axis, or the pressure over the modulus, to the flux through a normal. */
    Value matrix(int term, Vector3 normal) {
        return Algebra.of(
                size * size,
                i -> term == PRESSURE && i % size > 0
                        ? Complex.ZERO
                        : IntStream.range(0, 3)
                                .mapToObj(axis -> coefficient(coefficients[axis][i / size], term * size + i % size)
                                        .times(normal.get(axis)))
                                .reduce(Complex.ZERO, Complex::plus));
    }
}
