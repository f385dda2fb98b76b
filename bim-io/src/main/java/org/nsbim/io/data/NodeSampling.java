package org.nsbim.io.data;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Element;

/** Data on the nodes of cells. A surface cell has its own shape functions, and a solid one a fit through its nodes. */
final class NodeSampling implements Sampling {
    private final Cells cells;
    private final CellSearch search;
    private final int rows;

    /** The faces' nodes beyond the rows of the file are those that a cell lacked, as the middle of an 8-node quadrilateral. */
    NodeSampling(Cells cells, CellSearch search, int rows) {
        this.cells = cells;
        this.search = search;
        this.rows = rows;
    }

    @Override
    public double detail(Vector3 point) {
        return search.detail(point);
    }

    @Override
    public Value at(Site.Query query, IntFunction<Value> values) {
        CellSearch.Hit hit = search.find(query);
        Mesh faces = cells.faces();
        int[] own = cells.nodesOf(hit.cell());
        if (cells.isSolid(hit.cell())) {
            return LocalFit.inVolume(own, faces::node, query.point()).stencil().apply(values);
        }
        int[] nodes = IntStream.range(0, faces.nodesPerElement())
                .map(local -> faces.nodeOf(hit.face(), local))
                .toArray();
        return new Stencil(nodes, search.shapes(hit.face(), query.point()))
                .apply(node -> node < rows
                        ? values.apply(node)
                        : LocalFit.onSurface(
                                        own,
                                        faces::node,
                                        faces.node(node),
                                        Element.of(faces, hit.face())
                                                .flatJacobian()
                                                .unit())
                                .stencil()
                                .apply(values));
    }
}
