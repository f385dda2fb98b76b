package org.nsbim.assembly.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Batch;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.Rules;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Loops;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;

/**
 * The terms that the subtraction field ψ adds to the equation at a point x₀ of the boundary:
 *
 * <pre>c u₀ − ∫ (Tᵀ ψ − Uᵀ flux of ψ) dS = onValue u₀ + onFlux q₀</pre>
 *
 * <p>On the faces that touch x₀ it uses the very points that {@link LayerIntegrator} does, so the two sums together
 * are a sum of the bounded integrand. Beyond those faces the integrand is the flux of a field with no divergence, so
 * the rest of the boundary is replaced by a cone on the same rim. That makes the cost independent of the mesh's size,
 * and needs ψ near x₀ alone. With plain rules, the sum runs over the whole boundary as in the method's paper.
 */
public final class SubtractionSums {
    private static final int CAPACITY = 256;

    private final Faces faces;
    private boolean wantsValue;

    private final int size;

    private final Planes planes;
    private final Points points;
    private final SubtractionPlanes field;
    private final double[][] sums;

    /** The matrices that multiply u₀ and q₀. */
    public record Terms(Value onValue, Value onFlux) {
        /** Returns the matrix for the value or the flux. */
        public Value on(Layer layer) {
            return layer == Layer.VALUE ? onValue : onFlux;
        }
    }

    /** Creates one thread's scratch space for a kernel with that value. */
    public SubtractionSums(Faces faces, Quantity quantity) {
        this.faces = faces;
        size = quantity.components();

        planes = new Planes(quantity, CAPACITY);
        points = new Points();
        field = new SubtractionPlanes(quantity, CAPACITY);
        sums = new double[2][2 * size * size];
    }

    /** Sets whether the next sums include the term in u₀, which may be found another way, and returns these sums. */
    public SubtractionSums withValue(boolean wanted) {
        wantsValue = wanted;
        return this;
    }

    /**
     * Returns the term in u₀ at a target inside a face. The rule there integrates a singularity of order 1 / r as it is, so
     * the term in q₀ vanishes, and this one is u₀ / 2 unless T has a stronger one, as an elastic solid's has.
     */
    public Value insideFace(Medium medium, Green green, Target target, Vector3 normal) {
        return isWeaklySingular(medium, normal) ? Algebra.identity(size, 0.5) : ofConstant(green, target);
    }

    /** Along the surface, a weakly singular T is smaller than across it by a factor of the distance. */
    private boolean isWeaklySingular(Medium medium, Vector3 normal) {
        Vector3 along =
                normal.cross(Vector3.axis(Math.abs(normal.x()) < 0.5 ? 0 : 1)).unit();
        double[] sizes = new double[2];
        for (int k = 0; k < 2; k++) {
            Block flux = new Block(size);
            medium.green((k == 0 ? along : normal).times(0x1p-100), normal, new Block(size), flux);
            for (int i = 0; i < size * size; i++) {
                sizes[k] += flux.get(i / size, i % size).abs();
            }
        }
        return sizes[0] < 1e-14 * sizes[1];
    }

    /** Returns the terms at a target with that normal, given the faces that touch it. */
    public Terms local(Medium medium, Green green, Target target, Vector3 normal, int[] touching) {
        Rules rules = green.rules();
        start(medium, rules, target, normal, touching);
        List<Triangle> rim = new ArrayList<>();
        List<Integer> edges = new ArrayList<>();
        double reach = 0;
        double solidAngle = 0;
        for (int face : touching) {
            Triangle triangle = triangle(face);
            add(
                    medium,
                    green,
                    target.addRule(rules, faces, face, triangle, points.clear()).onto(triangle),
                    target.point(),
                    normal);
            solidAngle += wantsValue ? solidAngle(points, target.point()) : 0;
            int local = target.node() < 0 ? -1 : faces.topology().local(face, target.node());
            for (int edge = 0; edge < 3; edge++) {
                if (local < 0 || !ReferenceElement.lobatto(triangle.order()).isOnEdge(local, edge)) {
                    rim.add(triangle);
                    edges.add(edge);
                    reach += rules.metric()
                            .map(triangle.corner(edge).minus(target.point()))
                            .norm();
                }
            }
        }
        Metric metric = rules.metric();
        Vector3 apex = target.point()
                .minus(
                        metric.isRound()
                                ? normal.times(reach / rim.size())
                                : metric.unmap(metric.unmap(normal).unit()).times(reach / rim.size()));
        for (int i = 0; i < rim.size(); i++) {
            Triangle side = cone(rim.get(i), edges.get(i), apex);
            add(medium, green, rules.of(side).near(side, target.point(), points), target.point(), normal);
            solidAngle += wantsValue ? solidAngle(points, target.point()) : 0;
        }
        // The closed surface is seen from inside if the apex lies in the domain. If not, it is a body, with c = 1.
        return terms(solidAngle < 0);
    }

    /** Returns the terms at a target with that normal, summed over a whole boundary. */
    public Terms global(Medium medium, Green green, Target target, Vector3 normal, int[] boundary, boolean unbounded) {
        Rules rules = green.rules();
        start(medium, rules, target, normal, boundary);
        for (int face : boundary) {
            Triangle triangle = triangle(face);
            add(
                    medium,
                    green,
                    rules.of(triangle)
                            .addTouching(triangle, 0, 0, points.clear())
                            .onto(triangle),
                    target.point(),
                    normal);
        }
        return terms(unbounded);
    }

    /** Only the triangles of a mesh have rows at single points. */
    private Triangle triangle(int face) {
        return ((TriangleFace) faces.get(face)).triangle();
    }

    private static Triangle cone(Triangle base, int edge, Vector3 apex) {
        Vector3 from = base.corner((edge + 1) % 3);
        Vector3 to = base.corner(edge);
        ReferenceElement reference = ReferenceElement.lobatto(base.degree());
        Vector3[] nodes = Arrays.copyOf(new Vector3[] {from, to, apex}, reference.size());
        DoubleFunction<Vector3> bow =
                t -> base.alongEdge(edge, 1 - t).minus(from.plus(to.minus(from).times(t)));
        for (int local = 3; local < nodes.length; local++) {
            double xi = reference.xi(local);
            double eta = reference.eta(local);
            nodes[local] = from.plus(to.minus(from).times(xi))
                    .plus(apex.minus(from).times(eta))
                    .plus(ReferenceElement.blend(0, xi, eta, bow));
        }
        return new Triangle(reference, nodes, base.side());
    }

    private static double solidAngle(Points rule, Vector3 origin) {
        double sum = 0;
        for (int j = 0; j < rule.size(); j++) {
            double x = rule.position(0)[j] - origin.x();
            double y = rule.position(1)[j] - origin.y();
            double z = rule.position(2)[j] - origin.z();
            double square = x * x + y * y + z * z;
            sum += rule.weights()[j]
                    * (x * rule.normal(0)[j] + y * rule.normal(1)[j] + z * rule.normal(2)[j])
                    / (square * Math.sqrt(square));
        }
        return sum;
    }

    private void start(Medium medium, Rules rules, Target target, Vector3 normal, int[] over) {
        Metric metric = rules.metric();
        field.aim(
                medium,
                rules,
                normal,
                () -> IntStream.of(over)
                        .mapToDouble(face -> metric.map(faces.centre(face).minus(target.point()))
                                        .norm()
                                + faces.radius(face, metric))
                        .max()
                        .orElseThrow());
        Arrays.fill(sums[0], 0);
        Arrays.fill(sums[1], 0);
    }

    private void add(Medium medium, Green green, Points rule, Vector3 origin, Vector3 normal) {
        Batch batch = planes.batch;
        for (int from = 0; from < rule.size(); from += CAPACITY) {
            int count = Math.min(CAPACITY, rule.size() - from);
            rule.copyTo(batch, 0, from, count, origin);
            batch.request(count, true, true);
            green.function().accept(batch);
            field.fill(medium, batch, rule, from, normal, wantsValue ? Layer.VALUE : Layer.FLUX);
            field.sum(Layer.FLUX, planes, count, sums[Layer.FLUX.index]);
            if (wantsValue) {
                field.sum(Layer.VALUE, planes, count, sums[Layer.VALUE.index]);
            }
        }
    }

    /** To leading order ψ is the constant u₀, whose term is u₀ / 2 and what the face's rule lacks of the principal value of T. */
    private Value ofConstant(Green green, Target target) {
        green.rules().principalPart(faces.get(target.face()), target.xi(), target.eta(), points);
        double[][] fluxes = planes.layers[Layer.VALUE.index];
        double[] products = new double[fluxes.length];
        double[] sum = new double[2 * size * size];
        int parts = fluxes.length / (size * size);
        for (int from = 0; from < points.size(); from += CAPACITY) {
            int count = Math.min(CAPACITY, points.size() - from);
            points.copyTo(planes.batch, 0, from, count, Vector3.ZERO);
            planes.batch.request(count, false, true);
            green.function().accept(planes.batch);
            Loops.dots(fluxes, points.weights(), from, 0, count, products);
            for (int plane = 0; plane < fluxes.length; plane++) {
                int entry = plane / parts;
                sum[2 * (entry % size * size + entry / size) + plane % parts] += products[plane];
            }
        }
        return matrix(sum).plus(Algebra.identity(size, 0.5));
    }

    private Terms terms(boolean outside) {
        for (int i = 0; outside && i < size; i++) {
            sums[0][2 * i * (size + 1)] += 1;
        }
        return new Terms(matrix(sums[0]), matrix(sums[1]));
    }

    private static Value matrix(double[] interleaved) {
        Complex[] entries = new Complex[interleaved.length / 2];
        Arrays.setAll(entries, i -> new Complex(interleaved[2 * i], interleaved[2 * i + 1]));
        return Value.of(entries);
    }
}
