package org.nsbim.assembly.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.mesh.adapt.Vertex;
import org.nsbim.mesh.element.ReferenceElement;

/** Numbers the nodes of cells. Triangles share those at their common corners, and along a common side if they have one order. */
public final class Numbering {
    private final Map<List<Long>, Integer> shared = new HashMap<>();
    private int count;

    private Numbering() {}

    /** Returns nodes of its own for each cell. */
    public static int[][] apart(List<Cell> cells) {
        Numbering numbering = new Numbering();
        return cells.stream()
                .map(cell -> IntStream.generate(() -> numbering.count++)
                        .limit(cell.face().size())
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Returns the nodes of each cell. */
    public static int[][] of(List<Cell> cells) {
        Numbering numbering = new Numbering();
        return cells.stream().map(cell -> numbering.number(cell, cell.face())).toArray(int[][]::new);
    }

    private int[] number(Cell cell, Face face) {
        int[] nodes = new int[face.size()];
        Arrays.fill(nodes, -1);
        List<Vertex> vertices = cell.vertices();
        for (int side = 0; cell.isTriangle() && side < 3; side++) {
            long from = vertices.get(side).id();
            long to = vertices.get((side + 1) % 3).id();
            int order = face.order();
            nodes[side] = node(List.of(from));
            for (int step = 1; step < order; step++) {
                nodes[ReferenceElement.lobatto(order).onEdge(side, step)] =
                        node(List.of(Math.min(from, to), Math.max(from, to), (long) order, (long)
                                (from < to ? step : order - step)));
            }
        }
        Arrays.setAll(nodes, local -> nodes[local] < 0 ? count++ : nodes[local]);
        return nodes;
    }

    private int node(List<Long> key) {
        return shared.computeIfAbsent(key, any -> count++);
    }
}
