package org.nsbim.assembly.quadrature;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Foot;

/**
 * A triangle with nodes on Lobatto's grid, which it may share with its neighbours.
 *
 * @param triangle its shape, side and order
 */
public record TriangleFace(Triangle triangle) implements Face {
    private static final Vector3 MIDDLE = new Vector3(1.0 / 3, 1.0 / 3, 0);

    private ReferenceElement reference() {
        return ReferenceElement.lobatto(triangle.order());
    }

    @Override
    public Vector3 point(double xi, double eta) {
        return triangle.point(xi, eta);
    }

    @Override
    public Vector3 normal(double xi, double eta) {
        return triangle.normal(xi, eta);
    }

    @Override
    public double jacobian(double xi, double eta) {
        return triangle.across(xi, eta).norm();
    }

    @Override
    public List<Vector3> corners() {
        return Piece.WHOLE.corners();
    }

    @Override
    public double[] cornerWeights(double xi, double eta) {
        return new double[] {1 - xi - eta, xi, eta};
    }

    @Override
    public Vector3 middle() {
        return MIDDLE;
    }

    @Override
    public Vector3 foot(Vector3 point) {
        return Foot.placeOn(triangle, point, MIDDLE);
    }

    @Override
    public double area() {
        return triangle.flatArea();
    }

    @Override
    public double length() {
        return triangle.length();
    }

    @Override
    public double width() {
        return triangle.width();
    }

    @Override
    public double radius(Metric metric) {
        Vector3 centre = centre();
        double radius = 0;
        for (int corner = 0; corner < 3; corner++) {
            radius = Math.max(
                    radius, metric.map(triangle.corner(corner).minus(centre)).norm());
        }
        return radius;
    }

    @Override
    public double bulge() {
        return triangle.bulge();
    }

    @Override
    public int order() {
        return triangle.order();
    }

    @Override
    public double spacing() {
        return length() / order();
    }

    @Override
    public int size() {
        return (order() + 1) * (order() + 2) / 2;
    }

    @Override
    public double ownNodes() {
        return order() * order() / 2.0;
    }

    @Override
    public double xi(int local) {
        return reference().xi(local);
    }

    @Override
    public double eta(int local) {
        return reference().eta(local);
    }

    @Override
    public double share(int local) {
        return area() / size();
    }

    @Override
    public double[] values(Layer layer, double xi, double eta) {
        return reference().values(xi, eta);
    }

    @Override
    public Value tangential(Value[] nodal, double xi, double eta) {
        return Algebra.tangential(
                reference().slopes(xi, eta), nodal, triangle.tangent(xi, eta, 1, 0), triangle.tangent(xi, eta, 0, 1));
    }

    @Override
    public Points rule(int degree, Points into) {
        return TriangleRule.ofDegree(2 * order() + degree).place(triangle, into);
    }

    @Override
    public Points ruleWithinNodes(int degree, double share, Points into) {
        return rule(degree, into);
    }

    /** It has two degrees to spare, which thin parts need. */
    @Override
    public Points outerRule(Points into) {
        return rule(2, into);
    }

    @Override
    public Face flipped() {
        return reflected(UnaryOperator.identity(), -1);
    }

    @Override
    public Face reflected(UnaryOperator<Vector3> image, int sign) {
        return new TriangleFace(triangle.mapped(image, sign * triangle.side(), order()));
    }
}
