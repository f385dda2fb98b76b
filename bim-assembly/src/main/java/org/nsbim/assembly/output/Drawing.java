package org.nsbim.assembly.output;

import java.util.function.IntFunction;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Layer;

/** The shown faces of a geometry as a mesh, on whose nodes a solution's fields are given. */
interface Drawing {
    /** Returns the drawing of a geometry. */
    static Drawing of(Geometry geometry) {
        return geometry instanceof CellGeometry cells ? new CellDrawing(cells) : new MeshDrawing(geometry.mesh());
    }

    /** Returns the mesh, which is cut open along the creases. The backs of sheets come last, and are wound the other way. */
    Mesh mesh();

    /** Returns the mesh that a solution says it was solved on, whose elements are the first of those. */
    Mesh solved();

    /** Returns the face that an element shows. */
    int face(int element);

    /** Returns whether the side of an element from one corner to the next lies on an edge of the part. */
    boolean isEdge(int element, int side);

    /** Returns a field at the mesh's nodes, given it at the geometry's. It varies over a face as a layer does. */
    Value[] sample(Layer like, IntFunction<Value> atNode);
}
