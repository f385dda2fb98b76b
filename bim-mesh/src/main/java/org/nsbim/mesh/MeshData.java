package org.nsbim.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/**
 * Boundary data that are given by the nodes or the elements of a mesh. They are found by position, so they hold through
 * welding, creases and refinement.
 */
public final class MeshData {
    private final Mesh mesh;
    private final Field values;
    private final ElementTree tree;

    private MeshData(Mesh mesh, Field values, int count, String kind) {
        if (values.size() != count) {
            throw new InputException("the mesh has " + count + " " + kind + ", but the data "
                    + values.quantity().name() + " have " + values.size() + " values");
        }
        this.mesh = mesh;
        this.values = values;
        tree = ElementTree.of(mesh);
    }

    /**
     * Returns data with a value for each node, which the elements interpolate. Nodes in one place may differ, as on the
     * sides of a crease.
     *
     * @throws InputException if the number of values is not that of the nodes
     */
    public static SurfaceFunction atNodes(Mesh mesh, Field values) {
        MeshData data = new MeshData(mesh, values, mesh.nodeCount(), "nodes");
        Map<Vector3, Value> byPlace = new HashMap<>();
        Set<Vector3> doubtful = new HashSet<>();
        for (int node : IntStream.of(mesh.elements()).distinct().toArray()) {
            Value other = byPlace.put(mesh.node(node), values.get(node));
            if (other != null && !other.equals(values.get(node))) {
                doubtful.add(mesh.node(node));
            }
        }
        byPlace.keySet().removeAll(doubtful);
        return SurfaceFunction.of(point -> {
            point.staysAtNodes();
            Value known = byPlace.get(point.position());
            return known != null
                    ? known
                    : data.interpolate(doubtful.isEmpty() ? point.position() : point.withinElement());
        });
    }

    /**
     * Returns data with a value for each element.
     *
     * @throws InputException if the number of values is not that of the elements
     */
    public static SurfaceFunction onElements(Mesh mesh, Field values) {
        MeshData data = new MeshData(mesh, values, mesh.elementCount(), "elements");
        return SurfaceFunction.of(point -> {
            point.staysAtNodes();
            return values.get(data.find(point.withinElement()).element());
        });
    }

    private ElementTree.Hit find(Vector3 point) {
        ElementTree.Hit hit = tree.nearest(point);
        if (hit.distance() > Triangle.of(mesh, hit.element(), 1).length() / 4) {
            throw new InputException("the data " + values.quantity().name() + " are wanted at " + point + ", which is "
                    + Value.of(hit.distance())
                    + " from the mesh that they are given on. Give them on the whole surface, where it is now.");
        }
        return hit;
    }

    private Value interpolate(Vector3 point) {
        ElementTree.Hit hit = find(point);
        Value[] nodal = new Value[mesh.nodesPerElement()];
        Arrays.setAll(nodal, local -> values.get(mesh.nodeOf(hit.element(), local)));
        return Value.combination(ReferenceElement.even(mesh.order()).values(hit.xi(), hit.eta()), nodal);
    }
}
