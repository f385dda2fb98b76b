package org.nsbim.assembly;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/**
 * The method on one page, for Laplace's equation outside a smooth body with the flux q = 1. At a point x₀,
 *
 * <pre>u₀ + ∫ T (u − u₀) dS = ∫ U q dS</pre>
 *
 * <p>A node's row is that equation at the node, or its mean over the node's faces with the shape function as the
 * weight. It is slow, and shares no singular or near rule with the real assembler.
 */
final class PlainAssembler {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);
    private static final double[][] CORNERS = {{0, 0}, {1, 0}, {0, 1}};

    private final Model model;
    private final Faces faces;
    private final Topology topology;

    PlainAssembler(Model model) {
        this.model = model;
        faces = model.geometry().faces();
        topology = faces.topology();
    }

    /** Returns a node's row, with the right-hand side last. */
    double[] row(int node, Settings.Rows kind) {
        double[] row = new double[model.size() + 1];
        int[] fan = topology.fan(node);
        if (kind == Settings.Rows.NODES) {
            addEquation(Target.atNode(faces, fan[0], topology.local(fan[0], node)), 1, row);
            return row;
        }
        double share =
                IntStream.of(fan).mapToDouble(face -> faces.get(face).area()).sum() / topology.size(fan[0]);
        for (int face : fan) {
            Points outer = faces.get(face).outerRule(new Points());
            for (int k = 0; k < outer.size(); k++) {
                double weight = outer.weights()[k] * outer.shape(Layer.VALUE, topology.local(face, node))[k] / share;
                addEquation(Target.inside(faces, face, outer.xi()[k], outer.eta()[k]), weight, row);
            }
        }
        return row;
    }

    private void addEquation(Target x0, double weight, double[] row) {
        double[] integrals = new double[row.length];
        for (int face = 0; face < topology.elementCount(); face++) {
            int local = x0.node() < 0 ? -1 : topology.local(face, x0.node());
            double[] apex = local >= 0
                    ? new double[] {faces.get(face).xi(local), faces.get(face).eta(local)}
                    : face == x0.face() ? new double[] {x0.xi(), x0.eta()} : CORNERS[0];
            for (int edge = 0; edge < 3; edge++) {
                integrate(face, x0.point(), apex, CORNERS[edge], CORNERS[(edge + 1) % 3], integrals);
            }
        }
        double ofOne = Arrays.stream(integrals, 0, model.size()).sum();
        addValue(x0.face(), x0.xi(), x0.eta(), 1 - ofOne, integrals);
        Arrays.setAll(row, i -> row[i] + weight * integrals[i]);
    }

    /** Integrates over the part a, b, c of a face. It is halved until it is far from x₀, or has x₀ at a and is narrow. */
    private void integrate(int face, Vector3 x0, double[] a, double[] b, double[] c, double[] into) {
        Face shape = faces.get(face);
        double area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
        if (Math.abs(area) < 1e-14) {
            return;
        }
        double[] distances = Stream.of(a, b, c)
                .mapToDouble(at -> shape.point(at[0], at[1]).minus(x0).norm())
                .toArray();
        double base = shape.point(b[0], b[1]).minus(shape.point(c[0], c[1])).norm();
        double side = shape.point(a[0], a[1]).minus(shape.point(b[0], b[1])).norm();
        if (distances[0] < 1e-12 && base > Math.min(distances[1], distances[2])) {
            integrate(face, x0, a, b, middle(b, c), into);
            integrate(face, x0, a, middle(b, c), c, into);
        } else if (distances[0] >= 1e-12 && Math.max(base, side) > Math.min(distances[1], distances[2])) {
            integrate(face, x0, a, middle(a, b), middle(a, c), into);
            integrate(face, x0, middle(a, b), b, middle(b, c), into);
            integrate(face, x0, middle(a, c), middle(b, c), c, into);
            integrate(face, x0, middle(b, c), middle(a, c), middle(a, b), into);
        } else {
            for (int i = 0; i < 64; i++) {
                double u = GAUSS.getPoint(i / 8);
                double v = GAUSS.getPoint(i % 8);
                double xi = a[0] + u * (b[0] - a[0] + v * (c[0] - b[0]));
                double eta = a[1] + u * (b[1] - a[1] + v * (c[1] - b[1]));
                double dS = GAUSS.getWeight(i / 8) * GAUSS.getWeight(i % 8) * u * area * shape.jacobian(xi, eta);
                Vector3 r = shape.point(xi, eta).minus(x0);
                addValue(face, xi, eta, -dS * r.dot(shape.normal(xi, eta)) / (4 * Math.PI * r.norm() * r.dot(r)), into);
                into[model.size()] += dS / (4 * Math.PI * r.norm());
            }
        }
    }

    private static double[] middle(double[] a, double[] b) {
        return new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
    }

    private void addValue(int face, double xi, double eta, double factor, double[] row) {
        double[] shapes = faces.get(face).values(Layer.VALUE, xi, eta);
        for (int local = 0; local < shapes.length; local++) {
            row[model.unknowns().block(topology.node(face, local))] += factor * shapes[local];
        }
    }
}
