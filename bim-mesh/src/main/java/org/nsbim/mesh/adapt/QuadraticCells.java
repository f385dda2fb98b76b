package org.nsbim.mesh.adapt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Elevation;

/** The elements of a mesh of any order, each divided into quadratic cells that have at least as many nodes. */
public final class QuadraticCells {
    private final Mesh whole;
    private final Mesh even;
    private final Mesh cells;

    /** Divides a mesh, which may be open. */
    public QuadraticCells(Mesh whole) {
        this.whole = whole;
        int across = (whole.order() + 1) / 2;
        Mesh flat = Elevation.corners(whole);
        even = whole.order() % 2 == 0
                ? whole
                : Elevation.of(flat, Edges.of(flat), 2 * across, element -> Elevation.shapeOf(whole, element), false);
        int[] pattern = pattern(across);
        int[] elements = new int[whole.elementCount() * pattern.length];
        Arrays.setAll(elements, i -> even.nodeOf(i / pattern.length, pattern[i % pattern.length]));
        int[] surfaceOf = new int[elements.length / 6];
        Arrays.setAll(surfaceOf, cell -> whole.surfaceOf(cell / (across * across)));
        cells = Mesh.of(2, even.coordinates(), elements, surfaceOf, whole.surfaces());
    }

    /** Returns the six local nodes of each cell in turn. */
    private static int[] pattern(int across) {
        ReferenceElement reference = ReferenceElement.even(2 * across);
        int[][] at = new int[2 * across + 1][2 * across + 1];
        for (int local = 0; local < reference.size(); local++) {
            at[(int) Math.round(2 * across * reference.xi(local))][
                    (int) Math.round(2 * across * reference.eta(local))] = local;
        }
        IntStream.Builder nodes = IntStream.builder();
        for (int i = 0; i < 2 * across; i += 2) {
            for (int j = 0; i + j < 2 * across; j += 2) {
                addCell(at, i, j, 1, nodes);
                if (i + j + 2 < 2 * across) {
                    addCell(at, i + 2, j + 2, -1, nodes);
                }
            }
        }
        return nodes.build().toArray();
    }

    private static void addCell(int[][] at, int i, int j, int step, IntStream.Builder nodes) {
        nodes.add(at[i][j])
                .add(at[i + 2 * step][j])
                .add(at[i][j + 2 * step])
                .add(at[i + step][j])
                .add(at[i + step][j + step])
                .add(at[i][j + step]);
    }

    /** Returns the cells, those of each element in turn. */
    public Mesh mesh() {
        return cells;
    }

    /** Returns a field at the nodes of the cells, given it at the Lobatto nodes of the elements. */
    public Value[] sample(Value[] atLobatto) {
        double[][] weights = ReferenceElement.lobatto(whole.order()).valuesAt(ReferenceElement.even(even.order()));
        Value[] sampled = new Value[even.nodeCount()];
        Value[] own = new Value[whole.nodesPerElement()];
        for (int element = 0; element < whole.elementCount(); element++) {
            // Differences from a corner keep a constant exact.
            Value corner = atLobatto[whole.nodeOf(element, 0)];
            for (int local = 0; local < own.length; local++) {
                own[local] = atLobatto[whole.nodeOf(element, local)].minus(corner);
            }
            for (int local = 0; local < weights.length; local++) {
                sampled[even.nodeOf(element, local)] = corner.plus(Value.combination(weights[local], own));
            }
        }
        return sampled;
    }
}
