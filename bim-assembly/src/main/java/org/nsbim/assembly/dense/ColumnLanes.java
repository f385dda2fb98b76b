package org.nsbim.assembly.dense;

import org.nsbim.assembly.formulation.RowSums;

/** Gathers a tile's columns side by side, so that their sums into weighted rows vectorise. It is one thread's scratch space. */
final class ColumnLanes {
    /** Fewer make the vector loops slow to start, and more push one face's points out of the cache. */
    private static final int LANES = 192;

    /** With its header, an array of this length fills whole cache lines, so arrays made in turn are aligned alike. */
    private static final int ROOM = LANES + 6;

    private double[][] atPoints = {};
    private double[][] inRows = {};
    private final int[] columns = new int[LANES];
    private int count;

    /** Takes one column's sums, which start at some lane of each block's array. */
    @FunctionalInterface
    interface Sink {
        void add(int column, double[][] blocks, int lane);
    }

    /** Takes a column at the points of a tile, and hands on those that it holds once it is full. */
    void add(RowSums tile, int column, double[][] planes, Sink sink) {
        if (atPoints.length < tile.points()) {
            atPoints = new double[tile.points()][ROOM];
        }
        tile.toLanes(planes, atPoints, count * planes.length);
        columns[count++] = column;
        if ((count + 1) * planes.length > LANES) {
            flush(tile, planes.length, sink);
        }
    }

    /** Hands on the columns that it holds, each of that many planes. */
    void flush(RowSums tile, int planes, Sink sink) {
        if (count == 0) {
            return;
        }
        if (inRows.length < tile.size()) {
            inRows = new double[tile.size()][ROOM];
        }
        tile.sumLanes(atPoints, count * planes, inRows);
        for (int i = 0; i < count; i++) {
            sink.add(columns[i], inRows, i * planes);
        }
        count = 0;
    }
}
