package org.nsbim.assembly.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.topology.Bodies;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.topology.ElementTree;

/** A topology with a place for each node, and the measures and searches that follow. */
public interface Geometry {
    /** Returns how the faces are connected. */
    Topology topology();

    /** Returns the elements from either side, measured from {@link #origin()}. */
    Faces faces();

    /** Returns the geometry of the mesh that its faces cover. */
    MeshGeometry mesh();

    /** Returns the unit normal at a node of either side. */
    Vector3 normal(int node);

    /** Returns the elements that may overlap one of {@link #mesh()}. */
    IntStream over(int element);

    /** Returns the nearest point of an element, given that of {@link #mesh()}. All are in the user's coordinates. */
    ElementTree.Hit onFace(ElementTree.Hit ofMesh, Vector3 point);

    /** Returns how far a ray from a point of a face runs before it meets the boundary again; infinity beyond a reach. */
    double meets(Vector3 point, Vector3 direction, int face, double reach);

    /** Returns the user's coordinates of the point from which {@link #faces()} are measured. */
    default Vector3 origin() {
        return mesh().origin();
    }

    /** Returns the diagonal of the bounding box. */
    default double diameter() {
        return mesh().diameter();
    }

    /** Returns the user's coordinates of a node of either side. */
    default Vector3 position(int node) {
        return faces().position(node).plus(origin());
    }

    /** Returns a body's measures. */
    default Bodies.Measures body(int body) {
        return topology().bodies().measures(body);
    }

    /** Returns the image in some mirror planes, given as bits, of a point of {@link #faces()}. */
    default Vector3 reflect(Vector3 point, int planes) {
        return topology().symmetry().reflect(point.plus(origin()), planes).minus(origin());
    }

    /** Returns the nearest point of the boundary, in the user's coordinates. */
    default ElementTree.Hit nearest(Vector3 point) {
        return onFace(mesh().tree().nearest(point), point);
    }

    /** Returns the nearest point of one element. */
    default ElementTree.Hit nearest(int element, Vector3 point) {
        Face face = faces().get(element);
        Vector3 place = face.foot(point.minus(origin()));
        Vector3 foot = face.point(place).plus(origin());
        return new ElementTree.Hit(
                element, place.x(), place.y(), foot, foot.minus(point).norm());
    }

    /** Returns the nearest point of each element that comes within a distance. Elements need not conform, so that is what makes them neighbours. */
    default List<ElementTree.Hit> around(Vector3 point, double distance) {
        Vector3 own = point.minus(origin());
        return mesh().tree()
                .around(point, distance + mesh().tree().nearest(point).distance())
                .flatMap(this::over)
                .distinct()
                .filter(element -> faces().centre(element).minus(own).norm()
                        <= faces().radius(element) + faces().get(element).bulge() + distance)
                .mapToObj(element -> nearest(element, point))
                .filter(hit -> hit.distance() <= distance)
                .toList();
    }

    /** Returns the mean distance between the nodes across the elements at a node. */
    default double spacing(int node) {
        double sum = 0;
        int[] fan = topology().fan(node);
        for (int face : fan) {
            sum += faces().width(face);
        }
        return sum / fan.length / Math.max(1, faces().get(fan[0]).order());
    }

    /** Returns how far a ray along a normal runs from a point of a face before it meets the boundary again. */
    default double thickness(Vector3 point, Vector3 normal, int face) {
        return Math.min(diameter(), meets(point, normal, face, diameter()));
    }

    /** Returns where a face is, for a message: its surface, and its centre without the noise of rounding. */
    default String describe(int face) {
        Vector3 centre = faces().centre(face).plus(origin());
        DoubleUnaryOperator clean = x -> Math.abs(x) < 1e-12 * diameter() ? 0 : x;
        return "\"" + topology().surface(face).name() + "\" near "
                + new Vector3(
                        clean.applyAsDouble(centre.x()),
                        clean.applyAsDouble(centre.y()),
                        clean.applyAsDouble(centre.z()));
    }
}
