package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Transfer;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Sizes;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.output.Trace;
import org.nsbim.assembly.output.Unheld;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.ReferenceElement;

/**
 * Where a solution of order 2 or more is least resolved, and in which direction. The part of the value, the flux and
 * the shape that has the highest degree on an element stands for what the element misses. Its energy is the indicator,
 * since totals err by the energy of the error. Only the ratios between elements are used.
 */
public final class Indicators {
    /** Raising the order gains little on an element whose highest part keeps this much of the energy of the one below. */
    private static final double ROUGH = 0.1;

    /** Of more sources than this in a transfer analysis, an even sample stands for the rest. */
    private static final int MOST_SOURCES = 32;

    /** A body with less than this part of a load's energy is silent. */
    private static final double FAINT = 1e-6;

    private final Solved solved;
    private final Geometry geometry;
    private final ReferenceElement reference;
    private final int[] real;
    private final IntPredicate isSingular;
    private final boolean isLocal;
    private final double[] errors;
    private final double[] below;
    private final double[] alongEdges;

    /** The matrices that interpolate a field through the nodes of the next three lower orders. */
    private final double[][][] lowered;

    /**
     * Measures every load. Half the weight goes to the elements around some points, if there are any.
     *
     * @param isSingular whether a face touches a singular edge
     * @param isLocal whether only derivatives at those points matter, so that all the weight goes there
     */
    Indicators(Solved solved, IntPredicate isSingular, List<Vector3> near, boolean isLocal) {
        this.isSingular = isSingular;
        this.solved = solved;
        this.isLocal = isLocal && !near.isEmpty();
        geometry = solved.model().geometry();
        reference = geometry.topology().reference();
        real = geometry.topology().shown();
        errors = new double[real.length];
        below = new double[real.length];
        alongEdges = new double[3 * real.length];
        lowered = new double[][][] {
            lowering(reference.order() - 1), lowering(reference.order() - 2), lowering(reference.order() - 3)
        };
        // A source at a probe on a wall gives a peak that no mesh resolves, and that the answers do not need.
        int loads = solved.model()
                .transfer()
                .map(Transfer::direct)
                .orElse(solved.model().unknowns().loadCount());
        int stride = solved.model().transfer().isPresent() ? 1 + loads / MOST_SOURCES : 1;
        for (int load = 0; load < loads; load += stride) {
            add(load);
        }
        if (!near.isEmpty()) {
            favour(near);
        }
    }

    private double[][] lowering(int order) {
        double[][] matrix = new double[reference.size()][reference.size()];
        if (order < 1) {
            Stream.of(matrix).forEach(row -> Arrays.fill(row, 1.0 / row.length));
            return matrix;
        }
        double[][] down = reference.valuesAt(ReferenceElement.lobatto(order));
        double[][] up = ReferenceElement.lobatto(order).valuesAt(reference);
        return MatrixUtils.createRealMatrix(up)
                .multiply(MatrixUtils.createRealMatrix(down))
                .getData();
    }

    private void add(int load) {
        Sizes sizes = solved.sizes(load);
        Trace trace = solved.trace(load);
        double[] works = works(sizes);
        for (int i = 0; i < real.length; i++) {
            int face = real[i];
            double work = works[geometry.topology().patch(face).body()];
            double modulus = solved.model().regionOf(face).modulus();
            double spacing = geometry.faces().width(face) / (2 * reference.order());
            double ofValue = sizes.area(face) * modulus / spacing / work;
            add(i, trace.onFace(face, Layer.VALUE), ofValue);
            add(i, trace.onFace(face, Layer.FLUX), sizes.area(face) * spacing / modulus / work);
            if (load == 0) {
                Unheld unheld = new Unheld(solved);
                addUnheld(
                        i,
                        (unheld.square(face, Layer.VALUE) * modulus / spacing
                                        + unheld.square(face, Layer.FLUX) * spacing / modulus)
                                / work);
            }
            Vector3 normal = geometry.faces().triangle(face).normal(1.0 / 3, 1.0 / 3);
            Value[] heights = new Value[reference.size()];
            Arrays.setAll(
                    heights,
                    local -> Value.of(geometry.faces()
                            .position(geometry.topology().node(face, local))
                            .dot(normal)));
            add(i, heights, ofValue * Math.pow(sizes.on(face, Layer.FLUX) / modulus, 2));
        }
    }

    /**
     * Returns what the energies on each body are measured against. That is the whole load's, but a transfer analysis reads
     * the field where a soft layer may have left little of it, so there it is the body's own.
     */
    private double[] works(Sizes sizes) {
        double[] works = new double[geometry.topology().bodies().count()];
        double whole = Double.MIN_NORMAL;
        for (int face : real) {
            double value = sizes.on(face, Layer.VALUE);
            double flux = sizes.on(face, Layer.FLUX);
            whole += sizes.area(face) * (value * flux + 1e-3 * sizes.overall(Layer.VALUE) * sizes.overall(Layer.FLUX));
            works[geometry.topology().patch(face).body()] +=
                    sizes.area(face) * (value * value * sizes.stiffness(face) + flux * flux / sizes.stiffness(face));
        }
        double floor = solved.model().transfer().isPresent() ? FAINT * whole : 0;
        for (int body = 0; body < works.length; body++) {
            works[body] = floor > 0 ? works[body] + floor : whole;
        }
        return works;
    }

    /** Data that an element cannot hold have no direction that it could show. */
    private void addUnheld(int index, double energy) {
        errors[index] += energy;
        for (int edge = 0; edge < 3; edge++) {
            alongEdges[3 * index + edge] += energy
                    / 3
                    * geometry.faces().triangle(real[index]).edge(edge)
                    / geometry.faces().triangle(real[index]).length();
        }
    }

    private void add(int index, Value[] nodal, double weight) {
        for (int local = 0; local < nodal.length; local++) {
            Value lower = Value.combination(lowered[0][local], nodal);
            double top = weight * Math.pow(nodal[local].minus(lower).norm(), 2) / nodal.length;
            errors[index] += top;
            Value lowest = Value.combination(lowered[1][local], nodal);
            // An even function has no part of odd degree, so the one below that counts too.
            below[index] += weight
                    * (Math.pow(lower.minus(lowest).norm(), 2)
                            + ROUGH
                                    * Math.pow(
                                            lowest.minus(Value.combination(lowered[2][local], nodal))
                                                    .norm(),
                                            2))
                    / nodal.length;
            for (int edge = 0; edge < 3; edge++) {
                alongEdges[3 * index + edge] += reference.isOnEdge(local, edge) ? top : 0;
            }
        }
    }

    /** An element's residual is felt at a distance as a source of a higher order is. */
    private void favour(List<Vector3> near) {
        List<Vector3> some = IntStream.range(0, near.size())
                .filter(i -> i % (1 + near.size() / 500) == 0)
                .mapToObj(near::get)
                .toList();
        double[] felt = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            Vector3 centre = geometry.faces().centre(real[i]).plus(geometry.origin());
            double radius = geometry.faces().radius(real[i]);
            double distance = some.stream()
                    .mapToDouble(point -> point.minus(centre).norm())
                    .min()
                    .orElseThrow();
            double width = geometry.faces().width(real[i]);
            // A derivative errs by the density of the energy.
            felt[i] = errors[i]
                    * Math.pow(radius / Math.max(radius, distance), isLocal ? 8 : 4)
                    / (isLocal ? radius * width * width : 1);
        }
        double scale = Arrays.stream(errors).sum() / (Arrays.stream(felt).sum() + Double.MIN_NORMAL);
        for (int i = 0; i < real.length; i++) {
            double gain = felt[i] > 0 ? (isLocal ? 0 : 1) + scale * felt[i] / errors[i] : 1;
            errors[i] *= gain;
            below[i] *= gain;
        }
    }

    /** Returns whether only derivatives at some points fall short. Cuts around those gain more than a higher order. */
    public boolean isLocal() {
        return isLocal;
    }

    /** Returns the indicator of each element of the solution's mesh. */
    public double[] errors() {
        return byElement(errors, 1);
    }

    /** Adds the numbers of the back of each sheet, that many for a face, to those of its front. */
    private double[] byElement(double[] numbers, int each) {
        int fronts = (int) IntStream.of(real)
                .filter(face -> face < geometry.topology().elementCount())
                .count();
        double[] sums = Arrays.copyOf(numbers, fronts * each);
        for (int i = sums.length; i < numbers.length; i++) {
            sums[Arrays.binarySearch(real, 0, fronts, geometry.topology().element(real[i / each])) * each + i % each] +=
                    numbers[i];
        }
        return sums;
    }

    /** Returns, at 3e + k, the part that shows along the edge from corner k of element e. */
    public double[] alongEdges() {
        return byElement(alongEdges, 3);
    }

    /** Returns the share of the error that lies on elements where raising the order gains little. */
    public double roughShare() {
        return IntStream.range(0, errors.length)
                        .filter(i -> errors[i] > ROUGH * below[i] || isSingular.test(real[i]))
                        .mapToDouble(i -> errors[i])
                        .sum()
                / Arrays.stream(errors).sum();
    }

    /** Returns the part of the elements that holds a share of the error. */
    public double spread(double share) {
        double[] rising = errors.clone();
        Arrays.sort(rising);
        int count = 0;
        for (double wanted = share * Arrays.stream(errors).sum(); wanted > 0 && count < rising.length; count++) {
            wanted -= rising[rising.length - 1 - count];
        }
        return (double) count / rising.length;
    }

    /** Returns the elements that touch a singular edge. */
    public BitSet singular() {
        BitSet all = new BitSet();
        IntStream.range(0, real.length)
                .filter(i -> real[i] < geometry.topology().elementCount() && isSingular.test(real[i]))
                .forEach(all::set);
        return all;
    }
}
