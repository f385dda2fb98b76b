package org.nsbim.assembly.quadrature;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.support.Layer;

/** An element from one side: its shape, and the shape functions of its nodes. A place on it has the coordinates (ξ, η). */
public sealed interface Face permits TriangleFace, QuadFace {
    /** Returns a point. */
    Vector3 point(double xi, double eta);

    /** Returns the unit normal. */
    Vector3 normal(double xi, double eta);

    /** Returns the area for a unit of ξ and η. */
    double jacobian(double xi, double eta);

    /** Returns the places (ξ, η, 0) of its three or four corners. */
    List<Vector3> corners();

    /** Returns each corner's share in a place. */
    double[] cornerWeights(double xi, double eta);

    /** Returns the place of its centre. */
    Vector3 middle();

    /** Returns the place of the point that is nearest to another. */
    Vector3 foot(Vector3 point);

    /** Returns about its area. */
    double area();

    /** Returns about its longest extent. */
    double length();

    /** Returns about its least extent. */
    double width();

    /** Returns the distance from its centre to its farthest corner, after a stretch. */
    double radius(Metric metric);

    /** Returns about how far it lies from a flat polygon, at most; exactly zero if it is one. */
    double bulge();

    /** Returns the highest degree of its shape functions along a line. */
    int order();

    /** Returns the distance between its nodes, where they lie farthest apart. */
    double spacing();

    /** Returns the number of nodes. */
    int size();

    /** Returns about how many nodes it adds to a closed surface of like faces. */
    double ownNodes();

    /** Returns ξ of a node. */
    double xi(int local);

    /** Returns η of a node. */
    double eta(int local);

    /** Returns the part of its area that a node stands for. */
    double share(int local);

    /** Returns each node's shape function of a layer. At a graded side, that of the flux is infinite. */
    double[] values(Layer layer, double xi, double eta);

    /** Returns the gradient along it of a value that is given at its nodes. */
    Value tangential(Value[] nodal, double xi, double eta);

    /** Replaces a list's points with a rule for two shape functions times a polynomial of some degree, and returns the list. */
    Points rule(int degree, Points into);

    /** Does the same for a function of the flux that need not be linear. Towards a graded side the flux is known only as far as the
     * nodes, so in that direction the rule has some share of their number.
     */
    Points ruleWithinNodes(int degree, double share, Points into);

    /** Does the same with the rule at whose points weighted rows take the equation. */
    Points outerRule(Points into);

    /** Returns it from its other side. */
    Face flipped();

    /** Returns its image in some mirror planes, with a sign of −1 if their number is odd. The nodes keep their numbers. */
    Face reflected(UnaryOperator<Vector3> image, int sign);

    /** Returns the point at a place (ξ, η, 0). */
    default Vector3 point(Vector3 place) {
        return point(place.x(), place.y());
    }

    /** Returns its centre. */
    default Vector3 centre() {
        return point(middle());
    }

    /** Returns the unit normal there. */
    default Vector3 centralNormal() {
        return normal(middle().x(), middle().y());
    }

    /** Returns a layer at a place, given it at the nodes. At a graded side, the flux is as at the nearest nodes. */
    default Value interpolate(Layer layer, Value[] nodal, double xi, double eta) {
        return Value.combination(values(layer, xi, eta), nodal);
    }
}
