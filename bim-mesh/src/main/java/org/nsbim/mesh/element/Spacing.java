package org.nsbim.mesh.element;

import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/** Moves a mesh's nodes between the even and the Lobatto places. Its elements keep their shapes and their numbers. */
public final class Spacing {
    private Spacing() {}

    /** Returns the mesh with Lobatto nodes. It breaks the contract of a mesh, so it must not reach a user. */
    public static Mesh toLobatto(Mesh even) {
        return moved(even, ReferenceElement.even(even.order()), ReferenceElement.lobatto(even.order()));
    }

    /** Returns a proper mesh for one with Lobatto nodes. */
    public static Mesh toEven(Mesh lobatto) {
        return moved(lobatto, ReferenceElement.lobatto(lobatto.order()), ReferenceElement.even(lobatto.order()));
    }

    /** Returns a field at the even nodes of a mesh, given it at the Lobatto nodes. */
    public static Value[] toEven(Mesh mesh, Value[] atLobatto) {
        if (mesh.order() <= 2) {
            return atLobatto;
        }
        double[][] weights = ReferenceElement.lobatto(mesh.order()).valuesAt(ReferenceElement.even(mesh.order()));
        Value[] even = atLobatto.clone();
        Value[] own = new Value[weights.length];
        for (int element = 0; element < mesh.elementCount(); element++) {
            // Differences from a corner keep a constant exact.
            Value corner = atLobatto[mesh.nodeOf(element, 0)];
            for (int local = 0; local < own.length; local++) {
                own[local] = atLobatto[mesh.nodeOf(element, local)].minus(corner);
            }
            for (int local = 3; local < own.length; local++) {
                even[mesh.nodeOf(element, local)] = corner.plus(Value.combination(weights[local], own));
            }
        }
        return even;
    }

    private static Mesh moved(Mesh mesh, ReferenceElement from, ReferenceElement to) {
        if (mesh.order() <= 2) {
            return mesh;
        }
        double[][] weights = from.valuesAt(to);
        double[] coordinates = mesh.coordinates();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int local = 3; local < weights.length; local++) {
                // A node of an edge follows from that edge alone, so an edge in a mirror plane stays exactly in it.
                int edge = (local - 3) / (mesh.order() - 1);
                Vector3 start = mesh.node(mesh.nodeOf(element, edge < 3 ? edge : 0));
                Vector3 step = Vector3.ZERO;
                for (int other = 0; other < weights.length; other++) {
                    if (edge >= 3 || from.isOnEdge(other, edge)) {
                        step = step.plus(mesh.node(mesh.nodeOf(element, other))
                                .minus(start)
                                .times(weights[local][other]));
                    }
                }
                for (int axis = 0; axis < 3; axis++) {
                    coordinates[3 * mesh.nodeOf(element, local) + axis] = start.get(axis) + step.get(axis);
                }
            }
        }
        return Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces());
    }
}
